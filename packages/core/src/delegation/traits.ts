// The operations of the seven traits.
import { fail } from '../checks/failure.js';
import { AccessError } from '../errors.js';
import { orThrow } from '../pipeline/admit.js';
import { computeDefault, initialValue, schemaDefault } from '../pipeline/defaults.js';
import type { Binding, Operation } from '../pipeline/layout.js';
import { currentValue, read } from '../pipeline/read.js';
import { atomically } from '../pipeline/scope.js';
import { readSide } from '../pipeline/side-table.js';
import { write } from '../pipeline/write.js';
import type { Instance, Method } from '../support/objects.js';
import type { TraitName } from '../types/options.js';
import { type Change, changeCollection } from './collections.js';

interface Trait {
  readonly operations: ReadonlyMap<string, Operation>;
  /** Members of the value that are simply delegated to. */
  readonly readers: readonly string[];
  /** The types of zod schema that suit it. */
  readonly schemaTypes: readonly string[];
}

/** The side-table key under which a counter keeps its initial value. */
export const initialKeyOf = (binding: Binding): string => `initial ${binding.name}`;

function trait(schemaTypes: string[], operations: Record<string, Operation>, readers: string[] = []): Trait {
  return { operations: new Map(Object.entries(operations)), readers, schemaTypes };
}

/** A collection that has a built-in prototype: its `changes` are checked writes, and its other members are reads. */
function builtIn(type: string[], prototype: object, changes: Record<string, Partial<Change>>): Trait {
  const operations = Object.entries(changes).map(([name, change]): [string, Operation] => {
    const apply = (collection: Instance, args: unknown[]): unknown => (collection[name] as Method)(...args);
    return [name, (self, binding, args) => changeCollection(self, binding, args, { apply, ...change })];
  });
  const readers = Object.getOwnPropertyNames(prototype).filter((name) => name !== 'constructor' && !(name in changes));
  // A newer runtime may have methods that insert.
  return trait(
    type,
    Object.fromEntries(operations),
    readers.filter((name) => !name.includes('Insert')),
  );
}

function replacing<T>(
  next: (value: T | undefined, args: unknown[], binding: Binding, self: Instance) => unknown,
): Operation {
  // The scope also covers a lazy value that is built here.
  return (self, binding, args) =>
    atomically(self, binding.layout, undefined, () =>
      write(self, binding, next(currentValue(self, binding) as T, args, binding, self)),
    );
}

function argument<T>(binding: Binding, value: unknown, type: string): T {
  return orThrow(
    binding,
    typeof value === type && !Number.isNaN(value) ? value : fail(`Expected a ${type} as the argument`),
  ) as T;
}

function stepping(sign: 1 | -1): Operation {
  return replacing<number>((value, [by], binding) => {
    const isBig = typeof (value ?? by) === 'bigint';
    const [zero, one] = (isBig ? [0n, 1n] : [0, 1]) as [number, number];
    const step = by === undefined ? one : argument<number>(binding, by, typeof one);
    return (value ?? zero) + (sign === 1 ? step : -step);
  });
}

function startingCount(value: unknown, _args: unknown[], binding: Binding, self: Instance): unknown {
  const initial = readSide(self, initialKeyOf(binding)) ?? initialValue(self, binding);
  if (initial !== undefined) return initial;
  if (binding.makeDefault) return computeDefault(self, binding);
  if (binding.hasSchemaDefault) return schemaDefault(binding);
  return typeof value === 'bigint' ? 0n : 0;
}

function readingRecord(look: (record: Instance, key: string) => unknown): Operation {
  return (self, binding, [key]) => {
    const record = read(self, binding) as Instance | undefined;
    if (record) return look(record, key as string);
    throw new AccessError(`${binding.label} is not set, so there is nothing to read. Give it a default.`);
  };
}

const changing =
  (change: Change): Operation =>
  (self, binding, args) =>
    changeCollection(self, binding, args, change);

function indexIn(length: number, relative: unknown): number {
  const index = Math.trunc(Number(relative)) || 0;
  return index < 0 ? Math.max(length + index, 0) : Math.min(index, length);
}

const undoAdding =
  (remove: string): Change['undoer'] =>
  (_, args) =>
  (array) => {
    for (const _added of args) (array[remove] as Method)();
  };

const undoRemoving =
  (restore: string, index: number): Change['undoer'] =>
  (before) => {
    const removed = before.length ? [(before.at as Method)(index)] : [];
    return (array) => (array[restore] as Method)(...removed);
  };

export const TRAITS: Readonly<Record<TraitName, Trait>> = {
  array: builtIn(['array', 'tuple'], Array.prototype, {
    push: { members: [0], position: (length) => length, undoer: undoAdding('pop') },
    unshift: { members: [0], position: () => 0, undoer: undoAdding('shift') },
    pop: { undoer: undoRemoving('push', -1) },
    shift: { undoer: undoRemoving('unshift', 0) },
    splice: { members: [2], position: (length, [start]) => indexIn(length, start) },
    fill: { members: [0, 1], position: (length, [, start]) => indexIn(length, start) },
    sort: {},
    reverse: {},
    copyWithin: {},
  }),
  map: builtIn(['map'], Map.prototype, {
    set: {
      keyed: true,
      members: [1, 2],
      undoer(collection, [key]) {
        const map = collection as unknown as Map<unknown, unknown>;
        const earlier = map.get(key);
        return map.has(key) ? () => map.set(key, earlier) : () => map.delete(key);
      },
    },
    delete: {},
    clear: {},
  }),
  set: builtIn(['set'], Set.prototype, {
    add: {
      members: [0, 1],
      undoer(collection, [member]) {
        const set = collection as unknown as Set<unknown>;
        return set.has(member) ? () => {} : () => set.delete(member);
      },
    },
    delete: {},
    clear: {},
  }),
  record: trait(['record', 'object'], {
    get: readingRecord((record, key) => (Object.hasOwn(record, key) ? record[key] : undefined)),
    has: readingRecord(Object.hasOwn),
    keys: readingRecord(Object.keys),
    set: changing({
      keyed: true,
      members: [1, 2],
      apply(record, [key, value]) {
        record[key as string] = value;
        return value;
      },
      undoer(record, args) {
        const key = args[0] as string;
        const earlier = record[key];
        return Object.hasOwn(record, key) ? (now) => Reflect.set(now, key, earlier) : (now) => delete now[key];
      },
    }),
    delete: changing({
      apply: (record, [key]) => Object.hasOwn(record, key as string) && delete record[key as string],
    }),
  }),
  counter: trait(['number', 'bigint'], { inc: stepping(1), dec: stepping(-1), reset: replacing(startingCount) }),
  boolean: trait(['boolean'], {
    set: (self, binding) => write(self, binding, true),
    unset: (self, binding) => write(self, binding, false),
    toggle: replacing((value) => !value),
  }),
  string: trait(['string'], {
    append: replacing<string>((value, [text], binding) => (value ?? '') + argument<string>(binding, text, 'string')),
    prepend: replacing<string>((value, [text], binding) => argument<string>(binding, text, 'string') + (value ?? '')),
    replace: replacing<string>((value, [pattern, replacement], binding) => {
      if (typeof replacement !== 'function') argument(binding, replacement, 'string');
      return (value ?? '').replace(pattern as string, replacement as string);
    }),
    clear: (self, binding) => write(self, binding, ''),
  }),
};
