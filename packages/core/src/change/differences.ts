// An edit, as the changes that an observer can replay. Their paths start at what was edited.

import type { Binding } from '../class/layout.js';
import { copyContainer, type Instance } from '../support/objects.js';
import { branchOf } from '../tree/branch.js';
import { copyData, isSameData } from '../tree/data.js';
import type { ObservedChange } from '../types/observe.js';
import { type Edit, entriesOf, entryAt, hasEntry } from './edit.js';
import { hasStoredValue, storedValue } from './storage.js';

/** A copy of an owned container at every depth, or of a trait's collection, which is not owned, one level deep. */
export const copyOfWhole = (value: unknown): unknown => (branchOf(value) ? copyData(value) : copyContainer(value));

/** The change at one key. `undefined` in place of a list of one value means that nothing is there. */
function difference(path: unknown[], before?: [unknown], after?: [unknown]): ObservedChange[] {
  if (!before) return after ? [{ op: 'add', path, value: after[0] }] : [];
  const [old] = before;
  if (!after) return [{ op: 'remove', path, old }];
  return isUnchanged(old, after[0]) ? [] : [{ op: 'replace', path, value: after[0], old }];
}

/** What is not owned is compared by identity, since someone may hold it. */
const isUnchanged = (old: unknown, value: unknown): boolean =>
  branchOf(old) ? isSameData(old, value, true) : Object.is(old, value);

/** To be called before the edit. The function that it gives is to be called after. */
export function describeSlot(model: Instance, binding: Binding): () => ObservedChange[] {
  const look = (): [unknown] | undefined => {
    const value = storedValue(model, binding);
    // A trait may go on to change it in place.
    return hasStoredValue(model, binding) ? [binding.trait && !binding.owns ? copyContainer(value) : value] : undefined;
  };
  const before = look();
  return () => difference([], before, look());
}

/** Like `describeSlot`, for an edit of a container. */
export function describeEdit(target: object, edit: Edit): () => ObservedChange[] {
  if (edit.kind === 'splice') {
    const changes = describeSplice(
      (target as unknown[]).slice(edit.start, (target as unknown[]).length - edit.kept),
      edit,
    );
    return () => changes;
  }
  const isWhole = target instanceof Set || target instanceof Date;
  if (!isWhole && (edit.kind === 'put' || edit.kind === 'remove')) {
    const look = (): [unknown] | undefined => (hasEntry(target, edit.key) ? [entryAt(target, edit.key)] : undefined);
    const before = look();
    return () => difference([edit.key], before, look());
  }
  const old = copyOfWhole(target) as object;
  const before = isWhole ? old : copyContainer(target);
  return () => {
    const changes = isWhole ? undefined : describeRefill(before, target);
    if (changes || isSameData(old, target, true)) return changes ?? [];
    return [{ op: 'replace', path: [], value: branchOf(target) ? target : copyContainer(target), old }];
  };
}

/** Gives `undefined` if changes of single keys would not leave the keys in their order. */
function describeRefill(before: object, after: object): ObservedChange[] | undefined {
  const [oldKeys, keys] = [before, after].map((each) => entriesOf(each).map(([key]) => key)) as [unknown[], unknown[]];
  const kept = oldKeys.filter((key) => hasEntry(after, key));
  if (kept.some((key, index) => key !== keys[index])) return undefined;
  const at = (container: object, key: unknown): [unknown] | undefined =>
    hasEntry(container, key) ? [entryAt(container, key)] : undefined;
  return [...new Set([...oldKeys, ...keys])].flatMap((key) => difference([key], at(before, key), at(after, key)));
}

function describeSplice(removed: unknown[], { start, items }: Edit & { kind: 'splice' }): ObservedChange[] {
  let [oldCount, count] = [removed.length, items.length];
  let first = 0;
  while (first < oldCount && first < count && isUnchanged(removed[first], items[first])) first++;
  while (first < oldCount && first < count && isUnchanged(removed[oldCount - 1], items[count - 1])) {
    oldCount--;
    count--;
  }
  const changes: ObservedChange[] = [];
  for (let index = first; index < Math.max(oldCount, count); index++) {
    const [before, after] = [
      index < oldCount ? [removed[index]] : undefined,
      index < count ? [items[index]] : undefined,
    ];
    changes.push(...difference([start + Math.min(index, count)], before as [unknown], after as [unknown]));
  }
  return changes;
}
