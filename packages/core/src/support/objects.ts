/** An object whose members are not known, or a class that holds class attributes. */
export type Instance = Record<PropertyKey, unknown>;

export type Constructor = new (...args: unknown[]) => Instance;

/** A constructor with its static members. */
export type Class = Constructor & Instance & { prototype: Instance };

export type Method = (this: unknown, ...args: unknown[]) => unknown;

export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

export const quote: (text: string) => string = JSON.stringify;

export function isObject(value: unknown): value is Instance {
  return (typeof value === 'object' && value !== null) || typeof value === 'function';
}

/** True for an object literal of any realm, and for an object without a prototype. */
export function isPlain(value: unknown): value is Instance {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function isPromise(value: unknown): value is Promise<unknown> {
  return typeof (value as Instance | null | undefined)?.then === 'function';
}

export function isStackOverflow(error: unknown): boolean {
  if (error instanceof RangeError) return error.message.startsWith('Maximum call stack');
  return error instanceof Error && error.name === 'InternalError';
}

/** What kind of thing a value is, for messages, which never show the value itself. */
export function kindOf(value: unknown): string {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  return typeof value === 'object' && !isPlain(value) ? value.constructor?.name || 'object' : typeof value;
}

/** What a message calls an argument that should have been some class. */
export function describe(value: unknown): string {
  return (typeof value === 'function' && value.name) || kindOf(value);
}

/** Gives a function the name that stack traces show. */
export function named<T extends object>(name: string, fn: T): T {
  return Object.defineProperty(fn, 'name', { value: name, configurable: true });
}

/** Defines a property the way a class defines a method. A frozen target is left as it is. */
export function defineHidden(target: object, key: PropertyKey, value: unknown): void {
  Reflect.defineProperty(target, key, { value, writable: true, enumerable: false, configurable: true });
}

/** Defines a property the way a class defines a field: no setter runs, not even that of `__proto__`. */
export function defineData(target: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
}

/** The descriptor that a lookup of `key` would find. No getter runs. */
export function findDescriptor(target: object | null, key: PropertyKey): PropertyDescriptor | undefined {
  if (target === null) return undefined;
  return Object.getOwnPropertyDescriptor(target, key) ?? findDescriptor(Object.getPrototypeOf(target), key);
}

export function findMethod(target: object, name: string): Method | undefined {
  const value = findDescriptor(target, name)?.value;
  return typeof value === 'function' ? value : undefined;
}

/** Copies an array, map, set or plain object one level deep. Any other value is returned as it is. */
export function copyContainer<T>(value: T): T {
  if (Array.isArray(value)) return value.slice() as T;
  if (isPlain(value)) return Object.setPrototypeOf({ ...value }, Object.getPrototypeOf(value));
  if (!isKeyed(value) || !isDirectInstance(value, builtInNameOf(value))) return value;
  return ('get' in value ? new Map(value) : new Set(value)) as T;
}

/** `Map`, `Set` or `Date`, for an instance of that class or of a subclass, from any realm. */
export function builtInNameOf(value: object): string | undefined {
  if (value instanceof Map) return 'Map';
  if (value instanceof Set) return 'Set';
  if (value instanceof Date) return 'Date';
  return value instanceof Object
    ? undefined
    : /^\[object (Map|Set|Date)]$/.exec(Object.prototype.toString.call(value))?.[1];
}

/** Whether an instance of the built-in class of that name is of no subclass. */
export function isDirectInstance(value: object, name: string | undefined): boolean {
  return Object.getPrototypeOf(value) === Date.prototype || value.constructor?.name === name;
}

export function isKeyed(value: unknown): value is Map<unknown, unknown> | Set<unknown> {
  const name = isObject(value) && builtInNameOf(value);
  return name === 'Map' || name === 'Set';
}

/** What an object itself has under a key that comes from outside, such as `constructor` or `__proto__`. */
export function ownValue(source: Instance, key: string): unknown {
  return Object.hasOwn(source, key) ? source[key] : undefined;
}
