import { z } from 'zod';
import type { Random } from './random.js';

/** A type of value: a schema for antlers, and the same rule written without zod for the reference. */
export interface Kind {
  isa?: z.ZodType;
  trait?: string;
  holds(value: unknown): boolean;
  /** A value that passes. */
  good(random: Random): unknown;
}

const KEYS = ['p', 'q', 'r', 's'];
const member = z.int().min(0).max(20);
const isMember = (value) => Number.isInteger(value) && value >= 0 && value <= 20;
const isList = (value) => Array.isArray(value) && Array.from(value).every(isMember);
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

const goodMember = (random) => random.below(12);
const goodList = (random) => random.list(1, 3, () => random.below(10));
const goodEntries = (random) => random.list(0, 3, () => [random.pick(KEYS), goodMember(random)]);

export const anyKey = (random: Random) => random.pick(KEYS);
export const anyMember = (random: Random) => (random.chance(85) ? goodMember(random) : random.pick([-1, 0.5, 21, 'x']));

/** Values that most kinds refuse. Whether one does is for `holds` to say. */
export const DOUBTFUL = [
  ...[-1, 21, 0.5, '7', 'far too long', null, true],
  ...[[], [1, -1], [1, 2, 3, 4, 5, 6], [20, 20], { p: 'x' }, new Map([['p', -1]]), new Set([1, 2, 3, 4, 5])],
];

export const kinds: Record<string, Kind> = {
  unchecked: { holds: () => true, good: goodMember },
  count: { isa: member, trait: 'counter', holds: isMember, good: goodMember },
  flag: {
    isa: z.boolean(),
    trait: 'boolean',
    holds: (value) => typeof value === 'boolean',
    good: (random) => random.chance(50),
  },
  word: {
    isa: z.string().max(6),
    trait: 'string',
    holds: (value) => typeof value === 'string' && value.length <= 6,
    good: (random) => random.list(0, 3, () => anyKey(random)).join(''),
  },
  sizedList: {
    isa: z.array(member).min(1).max(5),
    trait: 'array',
    holds: (value) => isList(value) && value.length >= 1 && value.length <= 5,
    good: goodList,
  },
  refinedList: {
    isa: z.array(member).refine((list) => sum(list) <= 30),
    trait: 'array',
    holds: (value) => isList(value) && sum(value) <= 30,
    good: goodList,
  },
  frozenList: { isa: z.array(member).readonly(), trait: 'array', holds: isList, good: goodList },
  map: {
    isa: z.map(z.string(), member),
    trait: 'map',
    holds: (value) => value instanceof Map && isList([...value.values()]),
    good: (random) => new Map(goodEntries(random)),
  },
  set: {
    isa: z.set(member).max(4),
    trait: 'set',
    holds: (value) => value instanceof Set && value.size <= 4 && isList([...value]),
    good: (random) => new Set(goodList(random)),
  },
  record: {
    isa: z.record(z.string(), member),
    trait: 'record',
    holds: (value) => value?.constructor === Object && isList(Object.values(value)),
    good: (random) => Object.fromEntries(goodEntries(random)),
  },
};

export const coerceDigits = (value) => (typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : value);

/** A copy one level deep, which is as deep as these values go. */
export function copyOf(value) {
  if (value instanceof Map) return new Map(value);
  if (value instanceof Set) return new Set(value);
  if (Array.isArray(value)) return [...value];
  return value?.constructor === Object ? { ...value } : value;
}

/** A text that differs whenever two values do, even in the order of their members. */
export function show(value): string {
  const spelt = (_key, part) =>
    part instanceof Map || part instanceof Set ? { [part.constructor.name]: [...part] } : part;
  return JSON.stringify(value, spelt) ?? 'undefined';
}

/** Boils a value down to a number, from which builders, invariants and conditions are made. */
export function digest(value): number {
  let hash = 0;
  for (const character of show(value)) hash = (hash * 31 + character.charCodeAt(0)) % 1009;
  return hash;
}
