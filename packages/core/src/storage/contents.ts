import { defineData, type Instance, isPlain } from '../support/objects.js';

/**
 * Notes what the containers and dates in some values hold, and gives the function that puts it back. A `BUILD` may push
 * to an array that nothing watches, and would then add to it at every restore.
 */
export function keepContents(values: readonly unknown[]): () => void {
  const refills: (() => void)[] = [];
  const found = new Set(values);
  for (const value of found) {
    const members = membersOf(value, refills);
    for (const member of members) if (typeof member === 'object') found.add(member);
  }
  return () => {
    for (const refill of refills) refill();
  };
}

function membersOf(value: unknown, refills: (() => void)[]): unknown[] {
  if (value instanceof Date) {
    const time = value.getTime();
    refills.push(() => value.getTime() === time || value.setTime(time));
    return [];
  }
  const entries = entriesOf(value);
  if (!entries) return [];
  const before = entries.flat();
  refills.push(() => {
    const after = (entriesOf(value) as Entry[]).flat();
    const isSame = after.length === before.length && after.every((part, index) => Object.is(part, before[index]));
    if (!isSame) refill(value as object, entries);
  });
  return before;
}

type Entry = [key: unknown, member: unknown];

function entriesOf(value: unknown): Entry[] | undefined {
  if (Array.isArray(value) || value instanceof Map || value instanceof Set) return [...value.entries()];
  return isPlain(value) ? Object.entries(value) : undefined;
}

function refill(container: object, entries: readonly Entry[]): void {
  if (container instanceof Map || container instanceof Set) container.clear();
  else if (Array.isArray(container)) container.length = 0;
  else for (const key of Object.keys(container)) delete (container as Instance)[key];
  for (const [key, member] of entries) {
    if (container instanceof Map) container.set(key, member);
    else if (container instanceof Set) container.add(member);
    else defineData(container, key as string, member);
  }
}
