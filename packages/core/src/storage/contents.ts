import { branchKindOf } from '../owns/branch.js';
import { applyEdit, entriesOf, refilling } from '../owns/edit.js';

/** Puts back what has changed, and tells whether anything had. */
export type PutBack = () => boolean;

/**
 * Notes what the containers and dates in some values hold. A `BUILD` may push to an array that nothing watches, and
 * would then add to it at every restore. It gives nothing if there are none.
 */
export function keepContents(values: readonly unknown[]): PutBack | undefined {
  if (!values.some((value) => value instanceof Date || branchKindOf(value))) return undefined;
  const kept: PutBack[] = [];
  const found = new Set(values);
  for (const value of found) {
    if (value instanceof Date) kept.push(keepTime(value));
    else if (branchKindOf(value)) {
      kept.push(keepEntries(value as object));
      for (const entry of entriesOf(value as object))
        for (const part of entry) if (typeof part === 'object') found.add(part);
    }
  }
  return () => kept.filter((putBack) => putBack()).length > 0;
}

function keepTime(date: Date): PutBack {
  const time = date.getTime();
  return () => {
    if (Object.is(date.getTime(), time)) return false;
    date.setTime(time);
    return true;
  };
}

function keepEntries(container: object): PutBack {
  const before = entriesOf(container);
  return () => {
    const after = entriesOf(container);
    const isSame =
      after.length === before.length &&
      before.every(([key, member], at) => Object.is(key, after[at]?.[0]) && Object.is(member, after[at]?.[1]));
    if (!isSame) applyEdit(container, refilling(container, before));
    return !isSame;
  };
}
