// The five kinds of collection, and one way to read them all.

import { CONSTRUCTION } from '../schema/models.js';
import { builtInNameOf, copyContainer, type Instance, isDirectInstance, isKeyed, isPlain } from '../support/objects.js';

export type CollectionKind = 'array' | 'object' | 'map' | 'set' | 'date';

export type Entry = [key: unknown, value: unknown];

/** The key under which what users hold leads to its container. */
export const CONTAINER = Symbol.for('antlers.container');

/** Stands for the key of what has none: a member of a set, or a key of a map. */
export const KEYLESS = Symbol.for('antlers.keyless');

/** Gives `undefined` for a primitive and for an instance of any other class, a subclass of `Map` included. */
export function collectionKindOf(value: unknown): CollectionKind | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (Array.isArray(value)) return Array.isArray(Object.getPrototypeOf(value)) ? 'array' : undefined;
  if (isPlain(value)) return Symbol.toStringTag in value ? undefined : 'object';
  // By name, since another realm has its own classes, and fake timers replace `Date`.
  const name = CONSTRUCTION in value ? undefined : builtInNameOf(value);
  return name && isDirectInstance(value, name) ? (name.toLowerCase() as CollectionKind) : undefined;
}

export function entriesOf(collection: object): Entry[] {
  return Array.isArray(collection) || isKeyed(collection) ? [...collection.entries()] : Object.entries(collection);
}

export function hasEntry(collection: object, key: unknown): boolean {
  return isKeyed(collection) ? collection.has(key) : Object.hasOwn(collection, key as string);
}

export function entryAt(collection: object, key: unknown): unknown {
  if (isKeyed(collection)) return 'get' in collection ? collection.get(key) : key;
  return Object.hasOwn(collection, key as string) ? (collection as Instance)[key as string] : undefined;
}

/** Calls `visit` for all that a collection holds. */
export function forEachMember(collection: object, visit: (member: unknown, key: unknown) => void): void {
  if (Array.isArray(collection))
    for (let index = 0; index < collection.length; index++) visit(collection[index], index);
  else if (!isKeyed(collection)) for (const [key, member] of Object.entries(collection)) visit(member, key);
  else {
    for (const [key, member] of collection.entries()) {
      visit(key, KEYLESS);
      if ('get' in collection) visit(member, key);
    }
  }
}

/** A new collection like `source`, whose members have gone through `convert`. */
export function mapCollection(
  source: object,
  kind: CollectionKind,
  convert: (member: unknown, key: unknown) => unknown = (member) => member,
): object {
  if (kind === 'date') return new Date((source as Date).getTime());
  if (kind === 'set') return new Set(Array.from(source as Set<unknown>, (member) => convert(member, KEYLESS)));
  if (kind === 'array') {
    const array = source as unknown[];
    const copy = [];
    for (let index = 0; index < array.length; index++) copy.push(convert(array[index], index));
    return copy;
  }
  if (kind === 'map') {
    const copy = new Map();
    for (const [given, member] of source as Map<unknown, unknown>) {
      const key = convert(given, KEYLESS);
      copy.set(key, convert(member, key));
    }
    return copy;
  }
  const copy = copyContainer(source as Instance);
  for (const key of Object.keys(copy)) copy[key] = convert(copy[key], key);
  return copy;
}
