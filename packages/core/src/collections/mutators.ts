// Every way to change a collection, each as the edit that it comes to.

import { type Failure, fail, isPathKey } from '../support/failure.js';
import { type Instance, isKeyed, type Method } from '../support/objects.js';
import { type Edit, refilling } from './edit.js';
import { type CollectionKind, hasEntry } from './kinds.js';

/** An edit, and what the method returns. */
export type Planned = [edit: Edit, result: unknown];

export interface Mutator {
  /** Changes nothing yet. */
  plan(collection: never, args: unknown[]): Planned;
  /** What is wrong with the arguments, whatever the schema says. */
  refusal?(collection: never, args: unknown[]): Failure | undefined;
  /** Whether the first argument is a new key. */
  readonly keyed?: boolean;
  /** The range of arguments that are new members. */
  readonly members?: readonly [start: number, end?: number];
  /** The index that the first new member gets, in an array of that length. */
  position?(length: number, args: unknown[]): number;
  /** Whether other members get new indexes. */
  readonly shifts?: boolean;
  /** Whether a "new" member may be one that is stored already, as in a swap. */
  readonly mayMoveMembers?: boolean;
  /** Whether it returns its member, as the schema has left that. */
  readonly givesStored?: boolean;
}

type Mutators = Readonly<Record<string, Mutator>>;

/** What is wrong with a key for a plain object. */
export function refusalOfKey(key: unknown): Failure | undefined {
  if (!isPathKey(key)) return fail('Expected a string as the key');
  return key === '__proto__' ? fail('Invalid key') : undefined;
}

const toInteger = (value: unknown): number => Math.trunc(Number(value)) || 0;

function indexIn(length: number, relative: unknown): number {
  const index = toInteger(relative);
  return index < 0 ? Math.max(length + index, 0) : Math.min(index, length);
}

export function splicing(array: unknown[], start: number, count: number, items: unknown[] = []): Edit {
  return { kind: 'splice', start, kept: Math.max(array.length - start - count, 0), items };
}

const rearranging = (name: 'sort' | 'reverse' | 'fill' | 'copyWithin'): Mutator => ({
  shifts: true,
  plan: (array: unknown[], args) => [
    splicing(array, 0, array.length, (array.slice()[name] as Method)(...args) as []),
    array,
  ],
});

const CLEAR: Mutator = { plan: (collection: object) => [refilling(collection, []), undefined] };
const DELETE: Mutator = {
  plan(collection: object, [given]) {
    const key = isKeyed(collection) || typeof given === 'symbol' ? given : String(given);
    return [{ kind: 'remove', key }, hasEntry(collection, key)];
  },
};
const PUT: Mutator = {
  keyed: true,
  members: [1, 2],
  plan: (collection: object, [key, value]) => [{ kind: 'put', key, value }, collection],
};

const ARRAY: Mutators = {
  push: {
    members: [0],
    position: (length) => length,
    plan: (array: unknown[], items) => [splicing(array, array.length, 0, items), array.length + items.length],
  },
  unshift: {
    members: [0],
    position: () => 0,
    shifts: true,
    plan: (array: unknown[], items) => [splicing(array, 0, 0, items), array.length + items.length],
  },
  pop: { plan: (array: unknown[]) => [splicing(array, Math.max(array.length - 1, 0), 1), array.at(-1)] },
  shift: { shifts: true, plan: (array: unknown[]) => [splicing(array, 0, 1), array[0]] },
  splice: {
    members: [2],
    position: (length, [start]) => indexIn(length, start),
    shifts: true,
    plan(array: unknown[], args) {
      const start = indexIn(array.length, args[0]);
      const count = args.length === 1 ? array.length : Math.max(toInteger(args[1]), 0);
      return [splicing(array, start, count, args.slice(2)), array.slice(start, start + count)];
    },
  },
  fill: { ...rearranging('fill'), members: [0, 1], position: (length, [, start]) => indexIn(length, start) },
  sort: rearranging('sort'),
  reverse: rearranging('reverse'),
  copyWithin: rearranging('copyWithin'),
  // Arrays have no such methods: these two are the trait's own.
  set: {
    members: [1, 2],
    position: (length, [index]) => indexIn(length, index),
    givesStored: true,
    plan: (array: unknown[], [index, member]) => [splicing(array, indexIn(array.length, index), 1, [member]), member],
  },
  clear: CLEAR,
};

const settingDate = (name: string): Mutator => ({
  plan(date: Date, args) {
    const time = ((new Date(date.getTime()) as unknown as Instance)[name] as Method)(...args) as number;
    return [{ kind: 'time', time }, time];
  },
});

/** By the name of the method. */
export const MUTATORS: Readonly<Record<CollectionKind, Mutators>> = {
  array: ARRAY,
  map: { set: PUT, delete: DELETE, clear: CLEAR },
  set: {
    add: { members: [0, 1], plan: (set: object, [value]) => [{ kind: 'put', key: value, value }, set] },
    delete: DELETE,
    clear: CLEAR,
  },
  object: {
    set: {
      ...PUT,
      givesStored: true,
      refusal: (_object, [key]) => refusalOfKey(key),
      plan: (_object, [key, value]) => [{ kind: 'put', key, value }, value],
    },
    delete: DELETE,
    clear: CLEAR,
  },
  date: Object.fromEntries(
    Object.getOwnPropertyNames(Date.prototype)
      .filter((name) => name.startsWith('set'))
      .map((name) => [name, settingDate(name)]),
  ),
};
