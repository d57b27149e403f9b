import { type Reads, tracker } from '@antlers/core/tracking';
import { settle } from './copies.js';
import { quietly, subscribe } from './subscriptions.js';

/** The result of one selector, as a store for React. */
export class Selection<T> {
  readonly #select: () => T;
  #value: T | undefined;
  #reads: Reads | undefined;
  #onChange: (() => void) | undefined;
  #stop: (() => void) | undefined;

  /** `earlier` is kept for as long as the result equals it. */
  constructor(select: () => T, earlier: T | undefined) {
    this.#select = select;
    this.#value = earlier;
  }

  readonly get = (): T => {
    if (!this.#isCurrent()) {
      const reads = new tracker.Reads();
      try {
        this.#reads = undefined;
        this.#value = settle(
          quietly(() => reads.follow(this.#select)),
          this.#value,
        );
        this.#reads = reads;
      } finally {
        this.#listen();
      }
    }
    return this.#value as T;
  };

  readonly subscribe = (onChange: () => void): (() => void) => {
    this.#onChange = onChange;
    this.#listen();
    this.#check();
    return () => {
      this.#onChange = undefined;
      this.#listen();
    };
  };

  readonly #check = (): void => {
    if (this.#onChange && !this.#isCurrent()) this.#onChange();
  };

  #isCurrent(): boolean {
    return quietly(() => this.#reads?.isCurrent(true) ?? false);
  }

  #listen(): void {
    this.#stop?.();
    this.#stop = this.#onChange && subscribe(this.#reads?.sources, this.#check);
  }
}
