// The few ways in which a collection is altered. Undoing an edit is applying its inverse.

import { type Instance, isKeyed } from '../support/objects.js';
import { CONTAINER, type CollectionKind, type Entry, entriesOf, entryAt, hasEntry, KEYLESS } from './kinds.js';

export type Edit =
  /** An entry of a map, a set or a plain object. With `rank`, it goes back to where it was removed from. */
  | { readonly kind: 'put'; readonly key: unknown; readonly value: unknown; readonly rank?: number | undefined }
  | { readonly kind: 'remove'; readonly key: unknown }
  /** What an array holds from `start` on, apart from its last `kept` members. */
  | { readonly kind: 'splice'; readonly start: number; readonly kept: number; readonly items: readonly unknown[] }
  /** All the entries of a map, a set or a plain object. */
  | { readonly kind: 'refill'; readonly entries: readonly Entry[]; readonly ranks?: Ranks | undefined }
  | { readonly kind: 'time'; readonly time: number }
  /** Sorts the entries by their ranks, once all that were removed are back. */
  | { readonly kind: 'reorder' };

/** The order of a collection's keys. With it, a removal can be undone without noting all the other keys each time. */
export interface Ranks {
  readonly byKey: Map<unknown, number>;
  next: number;
  isDisturbed: boolean;
}

export interface Editable {
  readonly kind: CollectionKind;
  readonly storage: object;
  ranks?: Ranks | undefined;
}

/** The edit that gives a collection these entries and no others. */
export function refilling(collection: object, entries: readonly Entry[]): Edit {
  if (!Array.isArray(collection)) return { kind: 'refill', entries };
  return { kind: 'splice', start: 0, kept: 0, items: entries.map(([, member]) => member) };
}

/** More than these could take too much of the stack. */
const MOST_ARGUMENTS = 100;

/** It calls nothing but itself and built-in methods, since it also undoes: see `onUndo`. */
export function applyEdit(target: Editable, edit: Edit): void {
  const { kind, storage, ranks } = target;
  const record = storage as Instance;
  // The methods of a map or a set, or else `false`. Those that a container's value has would check the edit again.
  const methods =
    (kind === 'map' || kind === 'set') && (CONTAINER in storage ? Object.getPrototypeOf(storage) : storage);
  if (edit.kind === 'splice') {
    const { start, kept, items } = edit;
    const array = storage as unknown[];
    const count = array.length - kept - start;
    if (count === items.length || kept === 0) {
      if (count > items.length) array.length = start + items.length;
      for (let index = 0; index < items.length; index++) array[start + index] = items[index];
    } else if (start === 0 && count === 1 && items.length === 0) array.shift();
    else if (items.length <= MOST_ARGUMENTS) array.splice(start, count, ...items);
    else applyEdit(target, { kind: 'splice', start, kept: 0, items: items.concat(array.slice(start + count)) });
  } else if (edit.kind === 'time') Date.prototype.setTime.call(storage, edit.time);
  else if (edit.kind === 'refill') {
    target.ranks = undefined;
    // The keys that are in order stay, so that a loop over the collection does not meet them again.
    let kept = 0;
    for (const key of methods ? methods.keys.call(storage) : Object.keys(record)) {
      if (kept < edit.entries.length && Object.is(key, edit.entries[kept]?.[0])) kept++;
      else applyEdit(target, { kind: 'remove', key });
    }
    for (const [key, value] of edit.entries) applyEdit(target, { kind: 'put', key, value });
    target.ranks = edit.ranks;
  } else if (edit.kind === 'remove') {
    if (methods) methods.delete.call(storage, edit.key);
    else delete record[edit.key as string];
    ranks?.byKey.delete(edit.key);
  } else if (edit.kind === 'put') {
    const { key, value, rank } = edit;
    if (methods) (methods.set ?? methods.add).call(storage, key, value);
    else if (key !== '__proto__') record[key as string] = value;
    else Object.defineProperty(record, key, { value, writable: true, enumerable: true, configurable: true });
    if (ranks && !ranks.byKey.has(key)) ranks.byKey.set(key, rank ?? ranks.next++);
    if (ranks && rank !== undefined) ranks.isDisturbed = true;
  } else if (ranks?.isDisturbed) {
    const byRank = new Map<number, Entry>();
    for (const entry of methods ? methods.entries.call(storage) : Object.entries(record))
      byRank.set(ranks.byKey.get(entry[0]) ?? ranks.next++, entry);
    const entries: Entry[] = [];
    for (const rank of Float64Array.from(byRank.keys()).sort()) entries.push(byRank.get(rank) as Entry);
    applyEdit(target, { kind: 'refill', entries, ranks });
    ranks.isDisturbed = false;
  }
}

/** The edit that will undo `edit`, even one that was cut short. */
export function inverseOf({ storage, ranks }: Editable, edit: Edit): Edit {
  if (edit.kind === 'reorder') return edit;
  if (edit.kind === 'time') return { kind: 'time', time: (storage as Date).getTime() };
  if (edit.kind === 'refill') return { kind: 'refill', entries: entriesOf(storage), ranks };
  if (edit.kind === 'splice') {
    const { start, kept } = edit;
    const array = storage as unknown[];
    return { kind: 'splice', start, kept, items: start < array.length ? array.slice(start, array.length - kept) : [] };
  }
  const { key } = edit;
  if (!hasEntry(storage, key)) return { kind: 'remove', key };
  return {
    kind: 'put',
    key,
    value: entryAt(storage, key),
    rank: edit.kind === 'remove' ? ranks?.byKey.get(key) : undefined,
  };
}

export function ranksOf(collection: object): Ranks {
  const byKey = new Map<unknown, number>();
  for (const key of isKeyed(collection) ? collection.keys() : Object.keys(collection)) byKey.set(key, byKey.size);
  return { byKey, next: byKey.size, isDisturbed: false };
}

/** What an edit puts in a collection, each under its key. The keys of a map count as members. */
export function membersPutBy(kind: CollectionKind, edit: Edit): readonly Entry[] {
  if (edit.kind === 'splice') return edit.items.map((item, index) => [edit.start + index, item]);
  const entries: readonly Entry[] =
    edit.kind === 'refill' ? edit.entries : edit.kind === 'put' ? [[edit.key, edit.value]] : [];
  if (kind === 'object') return entries;
  const keys = entries.map(([key]): Entry => [KEYLESS, key]);
  return kind === 'map' ? [...keys, ...entries] : keys;
}
