/** A small seeded generator (xorshift), so that a seed stands for one class and all that is done to it. */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = Math.imul(seed + 1, 0x9e3779b1) || 1;
    // Neighbouring seeds start out alike.
    for (let round = 0; round < 8; round++) this.below(1);
  }

  below(limit: number): number {
    this.#state ^= this.#state << 13;
    this.#state ^= this.#state >>> 17;
    this.#state ^= this.#state << 5;
    return Math.floor(((this.#state >>> 0) / 2 ** 32) * limit);
  }

  chance(percent: number): boolean {
    return this.below(100) < percent;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)] as T;
  }

  list<T>(least: number, most: number, make: (index: number) => T): T[] {
    return Array.from({ length: least + this.below(most - least + 1) }, (_, index) => make(index));
  }

  /** Up to `most` different choices, in any order, and at least one if there is any. */
  some<T>(choices: readonly T[], most: number): T[] {
    return choices.length ? [...new Set(this.list(1, most, () => this.pick(choices)))] : [];
  }
}
