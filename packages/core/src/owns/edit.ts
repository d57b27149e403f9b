// The few ways in which memory is changed. Undoing an edit is applying its inverse.
import type { Instance } from '../support/objects.js';
import { BRANCH, KEYLESS } from './branch.js';

export type Entry = [key: unknown, value: unknown];

export type Edit =
  /** A property of any object. */
  | { readonly kind: 'assign'; readonly key: PropertyKey; readonly value: unknown }
  /** An entry of a map, a set or a plain object. */
  | { readonly kind: 'put'; readonly key: unknown; readonly value: unknown }
  | { readonly kind: 'remove'; readonly key: unknown }
  /** What an array holds from `start` on, apart from its last `kept` members. */
  | { readonly kind: 'splice'; readonly start: number; readonly kept: number; readonly items: readonly unknown[] }
  /** All the entries of a map, a set or a plain object. */
  | { readonly kind: 'refill'; readonly entries: readonly Entry[] }
  | { readonly kind: 'time'; readonly time: number }
  /** Changes nothing, but makes the target, a reactive proxy of `model`, tell its readers that the property has. */
  | { readonly kind: 'touch'; readonly key: symbol; readonly model: Instance };

export const isKeyed = (value: unknown): value is Map<unknown, unknown> | Set<unknown> =>
  value instanceof Map || value instanceof Set;

export function entriesOf(container: object): Entry[] {
  return Array.isArray(container) || isKeyed(container) ? [...container.entries()] : Object.entries(container);
}

export function hasEntry(container: object, key: unknown): boolean {
  return isKeyed(container) ? container.has(key) : Object.hasOwn(container, key as string);
}

export function entryAt(container: object, key: unknown): unknown {
  if (isKeyed(container)) return container instanceof Map ? container.get(key) : key;
  return hasEntry(container, key) ? (container as Instance)[key as string] : undefined;
}

/** The edit that gives a container these entries and no others. */
export function refilling(container: object, entries: readonly Entry[]): Edit {
  if (!Array.isArray(container)) return { kind: 'refill', entries };
  return { kind: 'splice', start: 0, kept: 0, items: entries.map(([, member]) => member) };
}

/** More than these could take too much of the stack. */
const MOST_ARGUMENTS = 100;

/** It calls nothing but itself and built-in methods: see `close` in journal.ts. */
export function applyEdit(target: object, edit: Edit): void {
  if (edit.kind === 'assign') {
    (target as Instance)[edit.key] = edit.value;
    return;
  }
  // The methods of a map or a set, or else `false`. Those that a view has of its own would check the edit again.
  const methods =
    (target instanceof Map || target instanceof Set) && (BRANCH in target ? Object.getPrototypeOf(target) : target);
  if (edit.kind === 'splice') {
    const { start, kept, items } = edit;
    const array = target as unknown[];
    const count = array.length - kept - start;
    if (count === items.length || kept === 0) {
      if (count > items.length) array.length = start + items.length;
      for (let index = 0; index < items.length; index++) array[start + index] = items[index];
    } else if (start === 0 && count === 1 && items.length === 0) array.shift();
    else if (items.length <= MOST_ARGUMENTS) array.splice(start, count, ...items);
    else applyEdit(array, { kind: 'splice', start, kept: 0, items: items.concat(array.slice(start + count)) });
  } else if (edit.kind === 'time') Date.prototype.setTime.call(target, edit.time);
  else if (edit.kind === 'touch') {
    // The proxy tells nobody of an assignment of the same value, so the old one is removed behind its back.
    const value = edit.model[edit.key];
    edit.model[edit.key] = undefined;
    (target as Instance)[edit.key] = value;
  } else if (edit.kind === 'refill') {
    if (methods) methods.clear.call(target);
    else for (const key of Object.keys(target)) delete (target as Instance)[key];
    for (const [key, value] of edit.entries) applyEdit(target, { kind: 'put', key, value });
  } else if (edit.kind === 'remove') {
    if (methods) methods.delete.call(target, edit.key);
    else delete (target as Instance)[edit.key as string];
  } else if (methods) (methods.set ?? methods.add).call(target, edit.key, edit.value);
  else if (edit.key !== '__proto__') (target as Instance)[edit.key as string] = edit.value;
  else
    Object.defineProperty(target, edit.key, {
      value: edit.value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
}

/**
 * The edit that will undo `edit`, even one that was cut short. To put a removed entry back in its old position takes
 * a list of all the entries, which `keepsOrder` can waive.
 */
export function inverseOf(target: object, edit: Edit, keepsOrder = true): Edit {
  if (edit.kind === 'assign') return { kind: 'assign', key: edit.key, value: (target as Instance)[edit.key] };
  if (edit.kind === 'time') return { kind: 'time', time: (target as Date).getTime() };
  if (edit.kind === 'touch') return edit;
  if (edit.kind === 'splice') {
    const { start, kept } = edit;
    const array = target as unknown[];
    return { kind: 'splice', start, kept, items: start < array.length ? array.slice(start, array.length - kept) : [] };
  }
  if (edit.kind !== 'refill' && !hasEntry(target, edit.key)) return { kind: 'remove', key: edit.key };
  if (edit.kind === 'refill' || (edit.kind === 'remove' && keepsOrder)) return refilling(target, entriesOf(target));
  return { kind: 'put', key: edit.key, value: entryAt(target, edit.key) };
}

/** What an edit puts in a container, each under its key. The keys of a map count as members. */
export function membersPutBy(container: object, edit: Edit): Entry[] {
  if (edit.kind === 'splice') return edit.items.map((item, index) => [edit.start + index, item]);
  const entries: readonly Entry[] =
    edit.kind === 'refill' ? edit.entries : edit.kind === 'put' ? [[edit.key, edit.value]] : [];
  if (!isKeyed(container)) return [...entries];
  const keys = entries.map(([key]): Entry => [KEYLESS, key]);
  return container instanceof Map ? [...keys, ...entries] : keys;
}
