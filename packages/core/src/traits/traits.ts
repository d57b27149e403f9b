// The operations of the seven traits.

import type { CollectionKind } from '../collections/kinds.js';
import { MUTATORS } from '../collections/mutators.js';
import { AccessError } from '../errors.js';
import type { Operation, ResolvedAttribute } from '../kernel/class/layout.js';
import { defaultOf, initialValue } from '../kernel/state/defaults.js';
import { currentValue, read } from '../kernel/state/read.js';
import { atomically } from '../kernel/state/scope.js';
import { initialKeyOf, readSide } from '../kernel/state/side-table.js';
import { NOTHING } from '../kernel/state/slot-values.js';
import { orThrow } from '../kernel/state/validate.js';
import { write } from '../kernel/state/write.js';
import { fail } from '../support/failure.js';
import type { Instance } from '../support/objects.js';
import type { TraitName } from '../types/options.js';
import { changeCollection } from './collections.js';

interface Trait {
  readonly operations: ReadonlyMap<string, Operation>;
  /** Members of the value that are simply delegated to. */
  readonly reads: readonly string[];
  /** The types of zod schema that suit it. */
  readonly schemaTypes: readonly string[];
}

function trait(schemaTypes: string[], operations: Record<string, Operation>, reads: string[] = []): Trait {
  return { operations: new Map(Object.entries(operations)), reads, schemaTypes };
}

function changesOf(kind: CollectionKind): Record<string, Operation> {
  const operationOf =
    (name: string): Operation =>
    (self, attribute, args) =>
      changeCollection(self, attribute, kind, name, args);
  return Object.fromEntries(Object.keys(MUTATORS[kind]).map((name) => [name, operationOf(name)]));
}

/** A collection that has a built-in prototype: its mutators are checked writes, and its other members are reads. */
function builtIn(type: CollectionKind, prototype: object, ...otherSchemaTypes: string[]): Trait {
  // A newer runtime may have methods that insert.
  const isRead = (name: string): boolean =>
    name !== 'constructor' && !Object.hasOwn(MUTATORS[type], name) && !name.includes('Insert');
  return trait([type, ...otherSchemaTypes], changesOf(type), Object.getOwnPropertyNames(prototype).filter(isRead));
}

function replacing<T>(
  next: (value: T | undefined, args: unknown[], attribute: ResolvedAttribute, self: Instance) => unknown,
): Operation {
  // The scope also covers a lazy value that is built here.
  return (self, attribute, args) =>
    atomically(self, attribute.layout, undefined, () =>
      write(self, attribute, next(currentValue(self, attribute) as T, args, attribute, self)),
    );
}

function argument<T>(attribute: ResolvedAttribute, value: unknown, type: string): T {
  return orThrow(
    attribute,
    typeof value === type && !Number.isNaN(value) ? value : fail(`Expected a ${type} as the argument`),
  ) as T;
}

function stepping(sign: 1 | -1): Operation {
  return replacing<number>((value, [by], attribute) => {
    const isBig = typeof (value ?? by) === 'bigint';
    const [zero, one] = (isBig ? [0n, 1n] : [0, 1]) as [number, number];
    const step = by === undefined ? one : argument<number>(attribute, by, typeof one);
    return (value ?? zero) + (sign === 1 ? step : -step);
  });
}

function startingCount(value: unknown, _args: unknown[], attribute: ResolvedAttribute, self: Instance): unknown {
  const initial = readSide(self, initialKeyOf(attribute)) ?? initialValue(self, attribute);
  const start = defaultOf(self, attribute, initial, (_binding, unchecked) =>
    unchecked === undefined ? NOTHING : unchecked,
  );
  if (start === undefined) return typeof value === 'bigint' ? 0n : 0;
  return start === NOTHING ? undefined : start;
}

function readingRecord(look: (record: Instance, key: string) => unknown): Operation {
  return (self, attribute, [key]) => {
    const record = read(self, attribute) as Instance | undefined;
    if (record) return look(record, key as string);
    throw new AccessError(`${attribute.label} is not set, so there is nothing to read. Give it a default.`);
  };
}

export const TRAITS: Readonly<Record<TraitName, Trait>> = {
  array: builtIn('array', Array.prototype, 'tuple'),
  map: builtIn('map', Map.prototype),
  set: builtIn('set', Set.prototype),
  record: trait(['record', 'object'], {
    get: readingRecord((record, key) => (Object.hasOwn(record, key) ? record[key] : undefined)),
    has: readingRecord(Object.hasOwn),
    keys: readingRecord(Object.keys),
    values: readingRecord(Object.values),
    entries: readingRecord(Object.entries),
    size: readingRecord((record) => Object.keys(record).length),
    ...changesOf('object'),
  }),
  counter: trait(['number', 'bigint'], { inc: stepping(1), dec: stepping(-1), reset: replacing(startingCount) }),
  boolean: trait(['boolean'], {
    set: (self, attribute) => write(self, attribute, true),
    unset: (self, attribute) => write(self, attribute, false),
    toggle: replacing((value) => !value),
  }),
  string: trait(['string'], {
    append: replacing<string>(
      (value, [text], attribute) => (value ?? '') + argument<string>(attribute, text, 'string'),
    ),
    prepend: replacing<string>(
      (value, [text], attribute) => argument<string>(attribute, text, 'string') + (value ?? ''),
    ),
    replace: replacing<string>((value, [pattern, replacement], attribute) => {
      if (typeof replacement !== 'function') argument(attribute, replacement, 'string');
      return (value ?? '').replace(pattern as string, replacement as string);
    }),
    clear: (self, attribute) => write(self, attribute, ''),
  }),
};
