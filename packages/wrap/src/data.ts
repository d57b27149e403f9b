export type Data = Record<PropertyKey, unknown>;

/** A view answers this key with its data. Registered, so that the ESM and CommonJS copies agree. */
export const DATA: unique symbol = Symbol.for('antlers.data');

/** The data behind a view. Any other value is returned as it is. */
export function withoutView(value: unknown): unknown {
  return (value as Data | undefined)?.[DATA] ?? value;
}

/** False for arrays, maps, dates and other built-ins whose contents are not their keys. */
export function isRecord(value: unknown): value is Data {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** Tests the length of the prototype chain, and not for `Object.prototype`, which each realm has its own of. */
export function isPlainObject(value: unknown): value is Data {
  return isRecord(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype);
}

/** Adds a key without assigning to it, since assigning to `__proto__` would change the prototype. */
export function addKey(data: object, key: PropertyKey, value: unknown): boolean {
  return Reflect.defineProperty(data, key, { value, writable: true, enumerable: true, configurable: true });
}

/**
 * Objects as `wrap` and `AutoAccessor` sort them, as nearly as types can: an interface or class counts as plain data
 * unless it has a method.
 */
export type IsPlain<Value> =
  Value extends Record<string, unknown>
    ? true
    : Value extends (...args: never) => unknown
      ? false
      : Value extends object
        ? [Extract<Value[keyof Value], (...args: never) => unknown>] extends [never]
          ? true
          : false
        : false;
