// The number changes whenever the shape of any shared value does, so that unlike versions stay apart.
const KEY = Symbol.for('antlers.shared.3');

const host = globalThis as { [KEY]?: Record<string, unknown> };

/** One value for every loaded copy of the library (ESM and CJS), so that their models work together. */
/* @__NO_SIDE_EFFECTS__ */
export function share<T>(name: string, value: T): T {
  if (!host[KEY]) Object.defineProperty(host, KEY, { value: {} });
  const values = host[KEY] as Record<string, unknown>;
  values[name] ??= value;
  return values[name] as T;
}

/** A cache with one entry for each key, the same in every loaded copy of the library. */
/* @__NO_SIDE_EFFECTS__ */
export function cacheOf<Value>(name: string): WeakMap<object, Value> {
  return share(name, new WeakMap<object, Value>());
}
