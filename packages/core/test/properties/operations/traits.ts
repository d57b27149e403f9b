import type { Random } from './random.js';
import { anyKey, anyMember } from './values.js';

/** One operation of a trait, in plain JavaScript. */
export interface TraitOperation {
  args(random: Random): unknown[];
  /** The arguments that are new members. */
  members?(args): unknown[];
  /** Gets a copy of the value. Returns the value to write and the result, which is the stored value if left out. */
  apply(value, args, byDefault): { next: unknown; result?: unknown };
}

const none = () => [];
const key = (random) => [anyKey(random)];
const oneMember = (random) => [anyMember(random)];
const members = (random) => random.list(0, 3, () => anyMember(random));
const entry = (random) => [anyKey(random), anyMember(random)];
const step = (random) => random.list(0, 1, () => random.below(8));

const native = (method: string, args, ...range): TraitOperation => ({
  args,
  members: (given) => (range.length > 0 ? given.slice(...range) : []),
  apply: (value, given) => ({ next: value, result: value[method](...given) }),
});
const replacing = (args, compute): TraitOperation => ({
  args,
  apply: (value, given, byDefault) => ({ next: compute(value, given, byDefault) }),
});

/** The operations that write, by trait. */
export const traits: Record<string, Record<string, TraitOperation>> = {
  array: {
    push: native('push', members, 0),
    unshift: native('unshift', members, 0),
    pop: native('pop', none),
    shift: native('shift', none),
    splice: native('splice', (random) => [random.below(6) - 2, random.below(3), ...members(random)], 2),
    reverse: native('reverse', none),
    sort: native('sort', none),
    fill: native('fill', (random) => [anyMember(random), random.below(3)], 0, 1),
    copyWithin: native('copyWithin', (random) => [random.below(3), random.below(3)]),
  },
  map: { set: native('set', entry, 1), delete: native('delete', key), clear: native('clear', none) },
  set: { add: native('add', oneMember, 0), delete: native('delete', oneMember), clear: native('clear', none) },
  record: {
    set: {
      args: entry,
      members: (given) => given.slice(1),
      apply: (record, [name, value]) => ({ next: { ...record, [name]: value }, result: value }),
    },
    delete: { args: key, apply: (record, [name]) => ({ next: record, result: name in record && delete record[name] }) },
  },
  counter: {
    inc: replacing(step, (count, [by = 1]) => count + by),
    dec: replacing(step, (count, [by = 1]) => count - by),
    reset: replacing(none, (_count, _args, byDefault) => byDefault ?? 0),
  },
  boolean: {
    set: replacing(none, () => true),
    unset: replacing(none, () => false),
    toggle: replacing(none, (flag) => !flag),
  },
  string: {
    append: replacing(key, (word, [text]) => word + text),
    prepend: replacing(key, (word, [text]) => text + word),
    replace: replacing(
      (random) => [anyKey(random), anyKey(random).repeat(3)],
      (word, [from, to]) => word.replace(from, to),
    ),
    clear: replacing(none, () => ''),
  },
};

/** What a trait starts from when its attribute is unset. */
export const EMPTY = { array: [], map: new Map(), set: new Set(), record: {}, counter: 0, boolean: false, string: '' };
