// A change of an attribute or a container, as operations on the snapshot.

import type { InPlaceChange } from '../collections/change.js';
import { storageOf } from '../collections/container.js';
import { isSameData } from '../collections/data.js';
import { type Edit, membersPutBy } from '../collections/edit.js';
import { type CollectionKind, collectionKindOf, type Entry, entriesOf, KEYLESS } from '../collections/kinds.js';
import { findLayout } from '../kernel/class/layout.js';
import type { Change } from '../kernel/state/commit.js';
import { storedValue } from '../kernel/state/slot-values.js';
import { type List, type Operation, operationsAt, operationsInList, type Stretch } from './operations.js';
import { below, indexOfKey, type Place, stepTo } from './places.js';
import { type Written, written } from './writing.js';

/** To be called before the change. The function that it gives is to be called after. */
export function beginOperations(place: Place, change: Change): () => Operation[] {
  const { form, value } = place;
  if (!place.isWhole && !change.isInPlace) return () => ofAssignment(place, storedValue(change.self, change.attribute));
  const ofMembers = place.isWhole ? undefined : beginEdit(place, change as InPlaceChange);
  if (ofMembers) return ofMembers;
  const old = written(form, value);
  return () => operationsAt(place, old, written(form, value));
}

/** A list that keeps some of its models, as after `toSorted` or `filter`, counts as edited. */
function ofAssignment(place: Place, value: unknown): Operation[] {
  const { form, value: old } = place;
  if (old === value) return [];
  const kind = collectionKindOf(old);
  const guide = kind && kind !== 'object' && kind === collectionKindOf(value) && form.guideFor(kind);
  if (guide && !guide.tuple) {
    const [before, after] = [entriesOf(storageOf(old as object)), entriesOf(storageOf(value as object))];
    const members = new Set(before.map(([, member]) => member));
    if (after.some(([, member]) => members.has(member) && findLayout(member)))
      return ofEntries(place, kind, 0, before, after);
  }
  return operationsAt(place, written(form, old), written(form, value));
}

/** Gives `undefined` if the container has to be written whole. */
function beginEdit(
  place: Place,
  { container, edit, inverse, isTrusted }: InPlaceChange,
): (() => Operation[]) | undefined {
  const { kind, storage } = container;
  const guide = place.form.guideFor(kind);
  // A trusted load may shift the members of a tuple through places that have other schemas.
  if (!guide || (guide.tuple && isTrusted)) return undefined;
  const [before, after] = [entriesIn(inverse), entriesIn(edit)];
  // Whether `undefined` is written, and as what, is up to the object around it.
  if (kind === 'object' && [...before, ...after].some(([, member]) => member === undefined)) return undefined;
  if (kind === 'object') return () => ofKeys(place, kind, before, after);
  if (edit.kind === 'splice' && edit.start < (guide.tuple?.fixedPlaces ?? 0))
    return before.length === after.length ? () => ofKeys(place, kind, before, after) : undefined;
  let start = edit.kind === 'splice' ? edit.start : 0;
  if (edit.kind === 'put' || edit.kind === 'remove')
    start = before.length > 0 ? indexOfKey(storage, edit.key) : (storage as Set<unknown>).size;
  // A refill may name a key twice.
  return () => ofEntries(place, kind, start, before, edit.kind === 'refill' ? entriesOf(storage) : after);
}

/** The entries that an edit puts in. As for an object, a map's keys do not count as members. */
const entriesIn = (edit: Edit): readonly Entry[] => membersPutBy('object', edit);

/** For a plain object or a tuple, where each key has a place of its own. */
function ofKeys(place: Place, kind: CollectionKind, before: readonly Entry[], after: readonly Entry[]): Operation[] {
  const [old, now] = [new Map(before), new Map(after)];
  return [...new Set([...old.keys(), ...now.keys()])].flatMap((key) => {
    if (old.has(key) === now.has(key) && isSameData(old.get(key), now.get(key), true)) return [];
    const form = place.form.inside(kind, key);
    const writtenIn = (entries: typeof old): Written | undefined =>
      entries.has(key) ? written(form, entries.get(key)) : undefined;
    return operationsAt(below(place, key as string | number), writtenIn(old), writtenIn(now));
  });
}

/** For an array, a set or a map, whose entries from the index `start` on were `before`. */
function ofEntries(
  { path, at, form }: Place,
  kind: CollectionKind,
  start: number,
  before: readonly Entry[],
  after: readonly Entry[],
): Operation[] {
  const list: List = {
    path,
    at,
    stepTo: (index, member) => stepTo(form, kind, index, member),
    isSame: kind === 'map' ? Object.is : (one, other) => isSameData(one, other, true),
  };
  if (kind !== 'map') {
    const stretchOf = (entries: readonly Entry[]): Stretch => ({
      members: entries.map(([, member]) => member),
      write: (member, index) => written(form.inside(kind, kind === 'set' ? KEYLESS : index), member) as Written,
    });
    return operationsInList(list, start, stretchOf(before), stretchOf(after));
  }
  const [old, now] = [new Map(before), new Map(after)];
  const valueIn = (map: typeof old, key: unknown): Written => written(form.inside(kind, key), map.get(key)) as Written;
  const pair = {
    write: (entry: unknown) =>
      (entry as Entry).map((part, index) => form.inside(kind, index === 0 ? KEYLESS : undefined).write(part)),
  };
  const pairsOf = (map: typeof old): Stretch => ({
    members: [...map.keys()],
    write: (key) => written(pair, [key, map.get(key)]) as Written,
  });
  const replacements = after.flatMap(([key, value], index) => {
    if (!old.has(key) || isSameData(old.get(key), value, true)) return [];
    const address = below(list, start + index, list.stepTo(start + index, key));
    return operationsAt(below(address, 1), valueIn(old, key), valueIn(now, key));
  });
  return [...operationsInList(list, start, pairsOf(old), pairsOf(now)), ...replacements];
}
