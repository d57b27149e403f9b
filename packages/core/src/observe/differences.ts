// An edit, as the changes that an observer can replay. Their paths start at what was edited.

import type { InPlaceChange } from '../collections/change.js';
import { containerOf } from '../collections/container.js';
import { copyData, isSameData } from '../collections/data.js';
import type { Edit } from '../collections/edit.js';
import { entriesOf, entryAt, hasEntry } from '../collections/kinds.js';
import type { ResolvedAttribute } from '../kernel/class/layout.js';
import { hasStoredValue, storedValue } from '../kernel/state/slot-values.js';
import { copyContainer, type Instance } from '../support/objects.js';
import type { ObservedChange } from '../types/observe.js';
import { describeLargeSet, isLargeSet } from './large-sets.js';

/** A copy of an owned container at every depth, or of a trait's collection, which is not owned, one level deep. */
export const copyOfWhole = (value: unknown): unknown => (containerOf(value) ? copyData(value) : copyContainer(value));

/** What is at one key, or `undefined` if nothing is. */
type Found = { readonly value: unknown } | undefined;

const foundAt = (container: object, key: unknown): Found =>
  hasEntry(container, key) ? { value: entryAt(container, key) } : undefined;

/** The change at one key. */
function difference(path: unknown[], before: Found, after: Found): ObservedChange[] {
  if (!before) return after ? [{ op: 'add', path, value: after.value }] : [];
  const old = before.value;
  if (!after) return [{ op: 'remove', path, old }];
  return isUnchanged(old, after.value) ? [] : [{ op: 'replace', path, value: after.value, old }];
}

/** What is not owned is compared by identity, since someone may hold it. */
const isUnchanged = (old: unknown, value: unknown): boolean =>
  containerOf(old) ? isSameData(old, value, true) : Object.is(old, value);

/** To be called before the edit. The function that it gives is to be called after. */
export function describeSlot(model: Instance, attribute: ResolvedAttribute): () => ObservedChange[] {
  const look = (): Found => {
    if (!hasStoredValue(model, attribute)) return undefined;
    const value = storedValue(model, attribute);
    // A trait may go on to change it in place.
    return { value: attribute.options.trait && !attribute.options.owns ? copyContainer(value) : value };
  };
  const before = look();
  return () => difference([], before, look());
}

/** Like `describeSlot`, for an edit of a container. */
export function describeEdit(change: InPlaceChange): () => ObservedChange[] {
  const { container, edit, inverse } = change;
  const target = container.value;
  if (edit.kind === 'splice') return () => describeSplice((inverse as typeof edit).items, edit);
  if (isLargeSet(container) && 'key' in edit) {
    const describe = describeLargeSet(container, edit.key);
    return () => describe().filter(() => edit.kind !== inverse.kind);
  }
  const isWhole = container.kind === 'set' || container.kind === 'date';
  if (!isWhole && (edit.kind === 'put' || edit.kind === 'remove')) {
    const before = foundAt(target, edit.key);
    return () => difference([edit.key], before, foundAt(target, edit.key));
  }
  const old = copyOfWhole(target) as object;
  const before = isWhole ? old : copyContainer(target);
  return () => {
    const changes = isWhole ? undefined : describeRefill(before, target);
    if (changes || isSameData(old, target, true)) return changes ?? [];
    return [{ op: 'replace', path: [], value: containerOf(target) ? target : copyContainer(target), old }];
  };
}

/** Gives `undefined` if changes of single keys would not leave the keys in their order. */
function describeRefill(before: object, after: object): ObservedChange[] | undefined {
  const [oldKeys, keys] = [before, after].map((each) => entriesOf(each).map(([key]) => key)) as [unknown[], unknown[]];
  const kept = oldKeys.filter((key) => hasEntry(after, key));
  if (kept.some((key, index) => key !== keys[index])) return undefined;
  return [...new Set([...oldKeys, ...keys])].flatMap((key) =>
    difference([key], foundAt(before, key), foundAt(after, key)),
  );
}

/** Leaves out the members at either end that are as they were. */
function describeSplice(removed: readonly unknown[], { start, items }: Edit & { kind: 'splice' }): ObservedChange[] {
  let [oldCount, count] = [removed.length, items.length];
  let first = 0;
  while (first < oldCount && first < count && isUnchanged(removed[first], items[first])) first++;
  while (first < oldCount && first < count && isUnchanged(removed[oldCount - 1], items[count - 1])) {
    oldCount--;
    count--;
  }
  const changes: ObservedChange[] = [];
  for (let index = first; index < Math.max(oldCount, count); index++) {
    const before = index < oldCount ? { value: removed[index] } : undefined;
    const after = index < count ? { value: items[index] } : undefined;
    // Each removal moves the next member up, so all have the same index.
    changes.push(...difference([start + Math.min(index, count)], before, after));
  }
  return changes;
}
