// The methods that change a collection, each as the edit that it comes to.

import { type Failure, fail, isPathKey } from '../support/failure.js';
import type { Method } from '../support/objects.js';
import { type Edit, hasEntry, refilling } from './edit.js';

export interface Mutator {
  /** Changes nothing yet. It gives the edit, and what the method returns. */
  plan(collection: never, args: unknown[]): [edit: Edit, result: unknown];
  /** Whether the first argument is a new key. */
  readonly keyed?: boolean;
  /** The range of arguments that are new members. */
  readonly members?: readonly [start: number, end?: number];
  /** The index that the first new member gets, in an array of that length. */
  position?(length: number, args: unknown[]): number;
}

/** What is wrong with a key for a plain object, whatever its schema says. */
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

function rearranging(name: 'sort' | 'reverse' | 'fill' | 'copyWithin'): Mutator['plan'] {
  return (array: unknown[], args) => [
    splicing(array, 0, array.length, (array.slice()[name] as Method)(...args) as []),
    array,
  ];
}

const DELETE: Mutator = { plan: (collection: object, [key]) => [{ kind: 'remove', key }, hasEntry(collection, key)] };
const CLEAR: Mutator = { plan: (collection: object) => [refilling(collection, []), undefined] };
const KEYED = { keyed: true, members: [1, 2] } as const;

export const MUTATORS: Readonly<Record<'array' | 'map' | 'set' | 'record', Readonly<Record<string, Mutator>>>> = {
  array: {
    push: {
      members: [0],
      position: (length) => length,
      plan: (array: unknown[], items) => [splicing(array, array.length, 0, items), array.length + items.length],
    },
    unshift: {
      members: [0],
      position: () => 0,
      plan: (array: unknown[], items) => [splicing(array, 0, 0, items), array.length + items.length],
    },
    pop: { plan: (array: unknown[]) => [splicing(array, Math.max(array.length - 1, 0), 1), array.at(-1)] },
    shift: { plan: (array: unknown[]) => [splicing(array, 0, 1), array[0]] },
    splice: {
      members: [2],
      position: (length, [start]) => indexIn(length, start),
      plan(array: unknown[], args) {
        const start = indexIn(array.length, args[0]);
        const count = args.length === 1 ? array.length : Math.max(toInteger(args[1]), 0);
        return [splicing(array, start, count, args.slice(2)), array.slice(start, start + count)];
      },
    },
    fill: { members: [0, 1], position: (length, [, start]) => indexIn(length, start), plan: rearranging('fill') },
    sort: { plan: rearranging('sort') },
    reverse: { plan: rearranging('reverse') },
    copyWithin: { plan: rearranging('copyWithin') },
    // Arrays have no such methods: these two are the trait's own.
    set: {
      members: [1, 2],
      position: (length, [index]) => indexIn(length, index),
      plan: (array: unknown[], [index, member]) => [splicing(array, indexIn(array.length, index), 1, [member]), member],
    },
    clear: CLEAR,
  },
  map: {
    set: { ...KEYED, plan: (map: object, [key, value]) => [{ kind: 'put', key, value }, map] },
    delete: DELETE,
    clear: CLEAR,
  },
  set: {
    add: { members: [0, 1], plan: (set: object, [value]) => [{ kind: 'put', key: value, value }, set] },
    delete: DELETE,
    clear: CLEAR,
  },
  record: {
    set: { ...KEYED, plan: (_: object, [key, value]) => [{ kind: 'put', key, value }, value] },
    delete: DELETE,
    clear: CLEAR,
  },
};
