import { define, transaction, ValidationError } from 'antlers';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';

// Each operation runs on a model and on a plain JavaScript value. Where the plain result breaks a rule, the model must
// throw and stay as it was; otherwise both give the same result and contents, in the same order.

const MAX_SIZE = 5;
const UNLUCKY = 7;

const member = fc.oneof({ weight: 9, arbitrary: fc.integer({ min: 0, max: 9 }) }, fc.constantFrom(-1, 'x', undefined));
const index = fc.oneof({ weight: 9, arbitrary: fc.integer({ min: -7, max: 7 }) }, fc.constantFrom(undefined, 1.5, '1'));
const key = fc.constantFrom('a', 'b', 'c', 'd', 'e', 'f', '2', '1', 'constructor');
const text = fc.string({ unit: fc.constantFrom('a', 'b', '7'), maxLength: 3 });
const step = fc.array(fc.integer({ min: -4, max: 4 }), { maxLength: 1 });
const members = fc.array(member, { maxLength: 3 });
const none = fc.constant([]);
const natural = z.int().min(0);

const native = (value, name, args) => [value, typeof value[name] === 'function' ? value[name](...args) : value[name]];
const replacing = (operations) => (value, name, args) => Array(2).fill(operations[name](value, ...args));

const recordOperations = {
  get: (record, name) => (Object.hasOwn(record, name) ? record[name] : undefined),
  set: (record, name, value) => Object.assign(record, { [name]: value })[name],
  has: Object.hasOwn,
  delete: (record, name) => Object.hasOwn(record, name) && delete record[name],
  keys: Object.keys,
};

const traits = {
  array: {
    isa: z.array(natural).min(1).max(MAX_SIZE),
    start: () => [1, 2],
    apply: native,
    operations: {
      push: members,
      unshift: members,
      pop: none,
      shift: none,
      splice: fc.oneof(
        fc.array(index, { maxLength: 2 }),
        fc.tuple(index, index, members).map(([start, count, added]) => [start, count, ...added]),
      ),
      sort: fc.constantFrom([], [(a, b) => b - a]),
      reverse: none,
      fill: fc.tuple(member, index, index),
      copyWithin: fc.tuple(index, index),
      at: fc.tuple(index),
      slice: fc.tuple(index, index),
      indexOf: fc.tuple(member),
      length: none,
    },
  },
  map: {
    isa: z.map(z.string(), natural),
    start: () => new Map([['a', 1]]),
    apply: native,
    operations: { set: fc.tuple(key, member), delete: fc.tuple(key), get: fc.tuple(key), clear: none, size: none },
  },
  set: {
    isa: z.set(natural).max(MAX_SIZE),
    start: () => new Set([1, 2, 3]),
    apply: native,
    operations: { add: fc.tuple(member), delete: fc.tuple(member), has: fc.tuple(member), clear: none, size: none },
  },
  record: {
    isa: z.record(z.string(), natural),
    start: () => ({ a: 1, b: 2 }),
    apply: (record, name, args) => [record, recordOperations[name](record, ...args)],
    operations: {
      set: fc.tuple(key, member),
      delete: fc.tuple(key),
      get: fc.tuple(key),
      has: fc.tuple(key),
      keys: none,
    },
  },
  counter: {
    isa: natural.max(9),
    start: () => 3,
    apply: replacing({ inc: (n, by = 1) => n + by, dec: (n, by = 1) => n - by, reset: () => 3 }),
    operations: { inc: step, dec: step, reset: none },
  },
  boolean: {
    isa: z.boolean(),
    start: () => false,
    apply: replacing({ set: () => true, unset: () => false, toggle: (flag) => !flag }),
    operations: { set: none, unset: none, toggle: none },
  },
  string: {
    isa: z.string().max(MAX_SIZE),
    start: () => 'a',
    apply: replacing({
      append: (old, more) => old + more,
      prepend: (old, more) => more + old,
      replace: (old, pattern, replacement) => old.replace(pattern, replacement),
      clear: () => '',
    }),
    operations: { append: fc.tuple(text), prepend: fc.tuple(text), replace: fc.tuple(text, text), clear: none },
  },
};

/** A copy in which order counts, which it does not in the equality of maps, sets and objects. */
function inOrder(value) {
  if (typeof value !== 'object') return value;
  return Symbol.iterator in value ? [...value] : Object.entries(value);
}

const isLucky = (value) => !String(inOrder(value)).includes(String(UNLUCKY));

const variants = {
  'changed in place': (isa) => ({ isa }),
  frozen: (isa) => ({ isa: isa.readonly() }),
  refined: (isa) => ({ isa: isa.refine(isLucky) }),
  'with a trigger': (isa) => ({ isa, trigger() {} }),
  'with coerce': (isa) => ({ isa, coerce: (value) => value }),
};

class Abandoned extends Error {}

describe.each(Object.entries(traits))('the %s trait acts as JavaScript does', (trait, kind) => {
  const call = fc.oneof(
    ...Object.entries(kind.operations).map(([name, args]) => fc.record({ name: fc.constant(name), args })),
  );
  const group = (inner) => fc.record({ steps: fc.array(inner, { maxLength: 5 }), abandon: fc.boolean() });
  const steps = fc.array(fc.oneof(call, call, group(fc.oneof(call, call, group(call)))), {
    maxLength: 25,
    size: 'max',
  });

  /** Runs one step on the holder, and returns the plain value that it must hold afterwards. */
  function run(holder, plain, next, rules, outermost) {
    if ('steps' in next) return runGroup(holder, plain, next, rules, outermost);
    const [changed, result] = kind.apply(structuredClone(plain), next.name, next.args);
    const act = () => holder[next.name](...next.args);
    // A bad member is refused even where the range that it should fill is empty.
    const fillsBadly = next.name === 'fill' && !natural.safeParse(next.args[0]).success;
    if (fillsBadly || !rules.safeParse(changed).success || (outermost && !isLucky(changed))) {
      expect(act).toThrow(ValidationError);
      return plain;
    }
    expect(inOrder(act())).toEqual(inOrder(result));
    return changed;
  }

  function runGroup(holder, plain, { steps, abandon }, rules, outermost) {
    let current = plain;
    let failure: unknown;
    try {
      transaction(holder, () => {
        for (const next of steps) current = run(holder, current, next, rules, false);
        if (abandon) throw new Abandoned();
      });
    } catch (error) {
      if (!(error instanceof Abandoned || error instanceof ValidationError)) throw error;
      failure = error;
    }
    expect(failure !== undefined).toBe(abandon || (outermost && !isLucky(current)));
    return failure ? plain : current;
  }

  it.each(Object.entries(variants))('%s', (_, variant) => {
    const options = variant(kind.isa);
    const Holder = define(
      { value: { ...options, is: 'ro', default: kind.start, trait, handles: Object.keys(kind.operations) } },
      { invariants: { 'must not hold the unlucky number': (self) => isLucky(self.value) } },
    );
    const property = fc.property(steps, (all) => {
      const holder = new Holder();
      let plain = kind.start();
      for (const next of all) {
        plain = run(holder, plain, next, options.isa, true);
        expect(inOrder(holder.value)).toEqual(inOrder(plain));
      }
    });
    fc.assert(property, { seed: 20261, numRuns: 60 });
  });
});
