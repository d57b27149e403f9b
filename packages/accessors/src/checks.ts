import type { AnyClass } from './types.js';

/** Arrow and async functions have no `prototype`, which is what tells a loader from a class. */
export function isClass(value: unknown): value is AnyClass {
  return typeof value === 'function' && !!value.prototype;
}

/** A prototype is no instance: fields stored on it would be shared by every object of the class. */
export function isInstance(value: unknown): value is object {
  return typeof value === 'object' && !!value && value.constructor?.prototype !== value;
}

/** False for arrays, maps, dates and other built-ins whose contents are not their keys. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

export function classOf(self: object): AnyClass | undefined {
  return isClass(self) ? self : Object.getPrototypeOf(self)?.constructor;
}

/** Throws an error that begins with the name of the class, or of the object's class. */
export function fail(self: object, problem: string): never {
  throw new TypeError(`${classOf(self)?.name || '(anonymous)'}${problem}`);
}
