import { expect } from 'vitest';

/** Checks the claims of one example while it runs. Failures are kept for the end, as the example may catch them. */
export class Witness {
  readonly #page: string;
  readonly #unreached: Set<number>;
  readonly #failures: unknown[] = [];

  constructor(page: string, claims: readonly number[]) {
    this.#page = page;
    this.#unreached = new Set(claims);
  }

  equal(line: number, actual: unknown, expected: unknown): void {
    this.#check(line, (place) => expect(actual, place).toStrictEqual(expected));
  }

  threw(line: number, thrown: { error: Error } | undefined, name: string, words: string): void {
    this.#check(line, (place) => {
      if (!thrown) throw new Error(`${place}: expected ${name}, but nothing was thrown`);
      expect(namesOf(thrown.error), `${place}: got ${thrown.error}`).toContain(name);
      expect(thrown.error.message, place).toContain(words);
    });
  }

  conclude(): void {
    if (this.#failures.length > 0) throw this.#failures[0];
    const [line] = this.#unreached;
    if (line !== undefined) throw new Error(`${this.#page}:${line}: this line never ran, so its claim is unchecked`);
  }

  #check(line: number, assertion: (place: string) => void): void {
    this.#unreached.delete(line);
    try {
      assertion(`${this.#page}:${line}`);
    } catch (failure) {
      this.#failures.push(failure);
    }
  }
}

/** An error's name and classes. Only a plain `Error` counts as one, or any accident would satisfy the claim. */
function namesOf(error: Error): string[] {
  const names = [error.name];
  for (let type = error.constructor; type.prototype instanceof Error; type = Object.getPrototypeOf(type)) {
    names.push(type.name);
  }
  return names;
}
