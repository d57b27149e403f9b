import type { Changes, CloneChanges } from './data.js';

/**
 * Inside a method `T` is `this`, whose members TypeScript will not list, so `Changes<T>` would accept nothing.
 * `Shape` is inferred through a mapped type, which yields the members of the class. That type lists private members as
 * public ones, so it sits in a branch that is never taken: the object must not be checked against it.
 */
export type Shaped<T, Shape> = T & ([Shape] extends [unknown] ? unknown : { [K in keyof Shape]: Shape[K] });

/** The type of `update`. */
export type Update = <T extends object, Shape = T>(object: Shaped<T, Shape>, changes: Changes<Shape>) => T;

/** The type of `clone`. */
export type Clone = <T extends object, Shape = T>(object: Shaped<T, Shape>, changes?: CloneChanges<Shape>) => T;
