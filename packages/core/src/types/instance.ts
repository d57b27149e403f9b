declare global {
  // Lets these declarations compile in a project whose `lib` is older than `Symbol.dispose`.
  interface SymbolConstructor {
    readonly dispose: unique symbol;
  }
}

/** What every instance of a model has, besides its attributes. */
export type ModelInstance = {
  /** JSON-safe data under the outside names, which `parse` reads back. `JSON.stringify` calls it. */
  toJSON(): Record<string, unknown>;
  /** Runs each class's `DEMOLISH()` once, child first. A `using` declaration calls it. */
  [Symbol.dispose](): void;
};
