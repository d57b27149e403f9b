// The same operations by a trait, with and without `owns`.
import { define, meta, transaction } from 'antlers';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { Random } from '../operations/random.js';

const MEMBERS = [
  z.int().max(50),
  z
    .int()
    .max(50)
    .transform((n) => n * 100),
];
const key = (random) => random.pick([...'abcdef']);
const member = (random) => random.below(55);
const index = (random) => random.below(7) - 2;
const KEYED = { set: (random) => [key(random), member(random)], delete: (random) => [key(random)], clear: () => [] };

const KINDS = {
  array: {
    schema: (each) => z.array(each),
    empty: () => [],
    operations: {
      push: (random) => random.list(0, 2, () => member(random)),
      unshift: (random) => random.list(0, 2, () => member(random)),
      splice: (random) => [index(random), random.below(3), ...random.list(0, 2, () => member(random))],
      set: (random) => [index(random), member(random)],
      fill: (random) => [member(random), index(random)],
      copyWithin: (random) => [index(random), index(random)],
      ...Object.fromEntries(['pop', 'shift', 'reverse', 'sort', 'clear'].map((name) => [name, () => []])),
    },
  },
  map: { schema: (each) => z.map(z.string(), each), empty: () => new Map(), operations: KEYED },
  record: { schema: (each) => z.record(z.string(), each), empty: () => ({}), operations: KEYED },
  set: {
    schema: (each) => z.set(each),
    empty: () => new Set(),
    operations: {
      add: (random) => [random.pick([1, 2, 3, 4, 13, 51])],
      delete: (random) => [random.pick([1, 2, 3, 100, 200])],
      clear: () => [],
    },
  },
};

const entriesOf = (value) => (value.entries ? [...value.entries()] : Object.entries(value));
const shown = (value) => (typeof value === 'object' && value !== null ? entriesOf(value) : value);
const WRAPPERS = [
  (schema) => schema,
  (schema) => schema.optional(),
  (schema) => schema.or(z.null()),
  (schema) => schema.readonly(),
  (schema) => schema.refine((all) => entriesOf(all).length < 5),
];

function createPair(random, trait) {
  const { schema, empty, operations } = KINDS[trait];
  const isa = random.pick(WRAPPERS)(schema(random.pick(MEMBERS)));
  const [hasTrigger, hasCoerce, hasAround, hasOwner] = random.list(4, 4, () => random.chance(30));
  return [true, false].map((owns) => {
    const state = { isRefusing: false, calls: [] };
    const invariants = { refused: () => !state.isRefusing };
    const v = { isa, owns, trait, default: empty, handles: Object.keys(operations) };
    if (hasTrigger) v.trigger = (_self, value, old) => state.calls.push([shown(value), shown(old)]);
    if (hasCoerce) v.coerce = (value) => value;
    const Holder = define({ v }, hasOwner ? {} : { invariants });
    if (hasAround) meta(Holder).addModifier('around', 'v', (next, value) => next(value));
    state.holder = new Holder();
    if (hasOwner) new (define({ child: { owns: true } }, { invariants }))({ child: state.holder });
    return state;
  });
}

function outcomeOf(work) {
  try {
    return shown(work());
  } catch (error) {
    if (error instanceof TypeError) throw error;
    return [error.name, error.issues?.map(({ code }) => code)[0]];
  }
}

test.each(Object.keys(KINDS))(
  'the %s trait gives the same results, order and undoing with and without owns',
  (trait) => {
    const { operations } = KINDS[trait];
    let undone = 0;
    for (let seed = 0; seed < 120; seed++) {
      const random = new Random(seed);
      const pair = createPair(random, trait);
      for (let step = 0; step < 25; step++) {
        const calls = random
          .list(1, 4, () => random.pick(Object.keys(operations)))
          .map((name) => [name, operations[name](random)]);
        const [isRefused, isTogether] = [random.chance(30), random.chance(50)];
        const [owned, plain] = pair.map((state) => {
          const { holder } = state;
          const before = shown(holder.v);
          const run = () => calls.map(([name, args]) => outcomeOf(() => holder[name](...args)));
          state.isRefusing = isRefused;
          const results = isTogether ? outcomeOf(() => transaction(holder, run)) : run();
          if (isRefused) expect(shown(holder.v), `seed ${seed}`).toEqual(before);
          if (isRefused && before.length > 1) undone++;
          return { results, value: shown(holder.v), triggers: state.calls.splice(0) };
        });
        expect(plain, `seed ${seed}: ${JSON.stringify(calls)}`).toEqual(owned);
      }
    }
    expect(undone).toBeGreaterThan(50);
  },
);
