// Every way to change an owned container: the methods that traits have too, and those of indexes and dates.

import { type Failure, fail } from '../support/failure.js';
import type { Instance, Method } from '../support/objects.js';
import type { BranchKind } from './branch.js';
import { DATE_SETTERS, DELETE_INDEX, SET_INDEX, SET_LENGTH } from './methods.js';
import { MUTATORS, type Mutator, refusalOfKey, splicing } from './mutators.js';

export interface OwnedMutator extends Mutator {
  /** What is wrong with the arguments, whatever the schema says. */
  refusal?(storage: never, args: unknown[]): Failure | undefined;
}

const HOLE = fail('An owned array cannot have holes. Use push() or splice()');

function refusalOfIndex(array: unknown[], [key]: unknown[]): Failure | undefined {
  if (typeof key !== 'string' || !/^(0|[1-9]\d*)$/.test(key)) return fail('An owned array has no keys but its indexes');
  return Number(key) > array.length ? HOLE : undefined;
}

function refusalOfLength(array: unknown[], [length]: unknown[]): Failure | undefined {
  if (!Number.isInteger(length) || (length as number) < 0) return fail('Expected a whole number as the length');
  return (length as number) > array.length ? HOLE : undefined;
}

const settingDate = (name: string): OwnedMutator => ({
  plan(date: Date, args) {
    const time = ((new Date(date.getTime()) as unknown as Instance)[name] as Method)(...args) as number;
    return [{ kind: 'time', time }, time];
  },
});

export const OWNED_MUTATORS: Readonly<Record<BranchKind, Readonly<Record<string, OwnedMutator>>>> = {
  array: {
    ...MUTATORS.array,
    [SET_INDEX]: {
      members: [1],
      position: (_length, [key]) => Number(key),
      refusal: refusalOfIndex,
      plan: (array: unknown[], [key, ...items]) => [splicing(array, Number(key), 1, items), undefined],
    },
    [DELETE_INDEX]: {
      refusal: (array: unknown[], [key]) => (Number(key) === array.length - 1 ? undefined : HOLE),
      plan: (array: unknown[]) => [splicing(array, array.length - 1, 1), undefined],
    },
    [SET_LENGTH]: {
      refusal: refusalOfLength,
      plan: (array: unknown[], [length]) => [splicing(array, length as number, array.length), undefined],
    },
  },
  object: {
    ...MUTATORS.record,
    set: { ...(MUTATORS.record.set as Mutator), refusal: (_object, [key]) => refusalOfKey(key) },
  },
  map: MUTATORS.map,
  set: MUTATORS.set,
  date: Object.fromEntries(DATE_SETTERS.map((name) => [name, settingDate(name)])),
};
