// The operations that turn one value, or one stretch of a list, into another.

import { isSameData } from '../collections/data.js';
import type { ChangeStep } from '../types/changes.js';
import { movesFor } from './moves.js';
import { type Address, below } from './places.js';
import type { Written } from './writing.js';

/** A recorded change that still has its secrets. */
export interface Operation extends Address {
  readonly op: 'add' | 'remove' | 'replace' | 'move';
  readonly from?: string;
  readonly value?: Written | undefined;
  readonly old?: Written | undefined;
}

export function operationsAt({ path, at }: Address, old: Written | undefined, value: Written | undefined): Operation[] {
  if (isSameData(old?.data, value?.data)) return [];
  return [{ op: old ? (value ? 'replace' : 'remove') : 'add', path, at, value, old }];
}

/** The members that a stretch of a list has before or after an edit. For a map, they are the keys. */
export interface Stretch {
  readonly members: readonly unknown[];
  write(member: unknown, index: number): Written;
}

export interface List extends Address {
  stepTo(index: number, member: unknown): ChangeStep;
  isSame(one: unknown, other: unknown): boolean;
}

/** The stretch begins at the index `start`. A member that is in both is not written, if it has a key. */
export function operationsInList(list: List, start: number, before: Stretch, after: Stretch): Operation[] {
  let [first, oldEnd, end] = [0, before.members.length, after.members.length];
  while (first < oldEnd && first < end && list.isSame(before.members[first], after.members[first])) first++;
  while (first < oldEnd && first < end && list.isSame(before.members[oldEnd - 1], after.members[end - 1])) {
    oldEnd--;
    end--;
  }
  const [gone, come] = [before.members.slice(first, oldEnd), after.members.slice(first, end)];
  const offset = start + first;
  const addressOf = (index: number, member: unknown): Address =>
    below(list, offset + index, list.stepTo(offset + index, member));
  const removal = (index: number): Operation => ({
    op: 'remove',
    ...addressOf(index, gone[index]),
    old: before.write(gone[index], offset + index),
  });
  const addition = (index: number): Operation => ({
    op: 'add',
    ...addressOf(index, come[index]),
    value: after.write(come[index], offset + index),
  });

  const sources = sourcesOf(gone, come);
  const kept = sources.filter((source) => source !== undefined).sort((one, other) => one - other);
  const ranks = new Map(kept.map((source, rank) => [source, rank]));
  const paired = kept.length === 0 ? Math.min(gone.length, come.length) : 0;
  const operations: Operation[] = [];
  for (let index = 0; index < paired; index++) operations.push(...exchange(removal(index), addition(index)));
  for (let index = gone.length - 1; index >= paired; index--) if (!ranks.has(index)) operations.push(removal(index));
  for (const { source, from, to } of movesFor(sources.flatMap((each) => ranks.get(each as number) ?? []))) {
    const member = gone[kept[source] as number];
    const address = addressOf(to, member);
    // Without a key, only its value can show that the right member is moved.
    const old = hasKey(address) ? undefined : before.write(member, offset + from);
    operations.push({ op: 'move', ...address, from: below(list, offset + from).path, old });
  }
  for (let index = paired; index < come.length; index++)
    if (sources[index] === undefined) operations.push(addition(index));
  return operations;
}

const hasKey = ({ at }: Address): boolean => typeof at.at(-1) === 'object';

/** One `at` cannot name two keys, and the inverse of a `replace` would need the other. */
function exchange(removal: Operation, addition: Operation): Operation[] {
  const replacement = operationsAt(removal, removal.old, addition.value);
  return replacement.length > 0 && (hasKey(removal) || hasKey(addition)) ? [removal, addition] : replacement;
}

/** For each member of `come`, the index at which `gone` has that very member. No index is given twice. */
function sourcesOf(gone: readonly unknown[], come: readonly unknown[]): (number | undefined)[] {
  const indexes = new Map<unknown, number[]>();
  for (let index = gone.length - 1; index >= 0; index--) {
    if (!indexes.has(gone[index])) indexes.set(gone[index], []);
    indexes.get(gone[index])?.push(index);
  }
  return come.map((member) => indexes.get(member)?.pop());
}
