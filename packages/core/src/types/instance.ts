import type { NoMembers } from './utility.js';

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

/**
 * How an instance type carries the facts of its attributes from `define`, for functions that get no class. It adds an
 * overload and no member, so `keyof` is unaffected, and any object fits its `this`, so assignability is too.
 * Without the unusable parameter, TypeScript would drop it as a repeat of the plain signature.
 */
export type Describing<Facts> = {
  [Symbol.dispose](this: NoMembers | { readonly '~facts': Facts }, none?: never): void;
};

type FactsInThis<This> = This extends { readonly '~facts': infer Facts } ? Facts : never;

/** The facts that an instance type carries. Inference takes the last overload, which is the nearest class's. */
export type FactsIn<T> = T extends { [Symbol.dispose](this: infer This): void }
  ? [FactsInThis<This>] extends [never]
    ? NoMembers
    : FactsInThis<This>
  : NoMembers;
