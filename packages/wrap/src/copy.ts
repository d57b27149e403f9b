import { addKey, type Data, isPlainObject, withoutView } from './data.js';

/**
 * Copies linked objects without recursion, so depth is no limit, and cycles and shared parts keep their shape.
 * `createEmpty` starts the copy of a value, or returns nothing for one that is kept as it is. `fill` completes it.
 */
export function copyGraph<Copy>(
  root: unknown,
  createEmpty: (source: unknown) => Copy | undefined,
  fill: (copy: Copy, source: unknown, copyOf: (value: unknown) => unknown) => void,
): unknown {
  const copies = new Map<unknown, Copy>();
  const copyOf = (value: unknown): unknown => {
    const source = withoutView(value);
    const copy = copies.get(source) ?? createEmpty(source);
    if (copy) copies.set(source, copy);
    return copy ?? value;
  };
  const result = copyOf(root);
  // A map's iterator also visits the entries that are added on the way.
  for (const [source, copy] of copies) fill(copy, source, copyOf);
  return result;
}

export function shallowCopy(data: object, prototype: object | null = Object.getPrototypeOf(data)): Data {
  return Object.setPrototypeOf({ ...data }, prototype);
}

export function deepCopy(data: Data): unknown {
  const createEmpty = (source: unknown): object | undefined => {
    if (source === data || isPlainObject(source)) return Object.create(Object.getPrototypeOf(source));
    if (Array.isArray(source)) return new Array(source.length);
    // An instance of a subclass may have private state, which no copy would get.
    const Class = source?.constructor;
    if (Class === Date) return new Date(source as Date);
    if (Class === Map) return new Map();
    return Class === Set ? new Set() : undefined;
  };
  return copyGraph(data, createEmpty, (copy, source, copyOf) => {
    if (copy instanceof Map) for (const [key, value] of source as typeof copy) copy.set(copyOf(key), copyOf(value));
    if (copy instanceof Set) for (const member of source as typeof copy) copy.add(copyOf(member));
    const entries = { ...(source as Data) };
    for (const key of Reflect.ownKeys(entries)) addKey(copy, key, copyOf(entries[key]));
  });
}
