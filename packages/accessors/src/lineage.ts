import { isClass } from './checks.js';
import type { AnyClass } from './types.js';

/**
 * The ancestors of a class, nearest first, without the class itself. An `inherited` read visits them in this order.
 * The base class that `accessors()` made is one of them.
 */
export function superPaths(Class: AnyClass): AnyClass[] {
  if (!isClass(Class)) throw new TypeError('superPaths() takes a class.');
  const ancestors: AnyClass[] = [];
  for (let parent = Object.getPrototypeOf(Class); isClass(parent); parent = Object.getPrototypeOf(parent)) {
    ancestors.push(parent);
  }
  return ancestors;
}

/** What a class and its ancestors each hold under a symbol, nearest first. */
export function heldAlongLineage<Value>(Class: AnyClass | undefined, key: symbol): Value[] {
  return (isClass(Class) ? [Class, ...superPaths(Class)] : [])
    .filter((holder) => Object.hasOwn(holder, key))
    .map((holder) => Reflect.get(holder, key));
}
