import { define, schemaOf } from 'antlers';
import { z } from 'zod';

const standard = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } });

function nestedModel(note) {
  const attributes = {
    n: { isa: z.int().min(0), required: true, initArg: 'count', json: 'n', trigger: () => note('nested trigger') },
    at: { isa: z.date() },
    tag: { default: 'nested' },
  };
  return define(attributes, { name: 'Nested' });
}

const ISO = '2020-01-02T03:04:05.000Z';

/**
 * Each kind of `isa`: how to make it, and a function that gives fresh values which mostly pass. The first one always
 * passes, and serves as the default.
 */
export const checks = {
  none: [() => undefined, () => [1, 'a', null, [1], { k: 1 }]],
  string: [() => z.string().min(1).max(5), () => ['a', 'abcde', 'b', 'c', '']],
  int: [() => z.int().min(0).max(100), () => [1, 0, 100, 13, -0, 101]],
  number: [() => z.number(), () => [1.5, -1, 13, 0, Number.POSITIVE_INFINITY]],
  boolean: [() => z.boolean(), () => [true, false]],
  enum: [() => z.enum(['a', 'b']), () => ['a', 'b']],
  optional: [() => z.int().optional(), () => [1, undefined, 13]],
  nullable: [() => z.string().nullable(), () => ['a', null]],
  withDefault: [() => z.int().default(7), () => [1, undefined, 2]],
  withCatch: [() => z.int().catch(9), () => [1, 'a']],
  trimmed: [() => z.string().trim().toUpperCase(), () => [' a ', 'b']],
  transformed: [() => z.int().transform((n) => (n === 2 ? undefined : n + 1)), () => [1, 12, 2]],
  // A refusal is not noted: the compiled check leaves its issues to a second run.
  refined: [(note) => z.int().refine((n) => n !== 3 && note('refine', n)), () => [1, 2, 13, 3]],
  asynchronous: [() => z.union([z.int(), z.string().refine(async () => true)]), () => [1, 2, 3, 'a']],
  codec: [() => z.codec(z.string(), z.int(), { decode: Number, encode: String }), () => [1, '2', '3', 'x']],
  date: [() => z.date(), () => [new Date(ISO), new Date(0), ISO]],
  bigint: [() => z.bigint(), () => [1n, 2n, '3']],
  array: [() => z.array(z.int()).max(3), () => [[1], [], [1, 2, 3], [1, 'a']]],
  frozen: [() => z.array(z.string()).readonly(), () => [['a'], []]],
  object: [() => z.object({ k: z.int(), d: z.int().default(1) }), () => [{ k: 1 }, { k: 2, extra: 1 }, {}]],
  map: [() => z.map(z.string(), z.int()), () => [new Map([['k', 1]]), new Map(), [['k', 2]]]],
  primitiveClass: [() => Number, () => [1, 13, Number.NaN]],
  dateClass: [() => Date, () => [new Date(0), new Date(ISO), ISO, new Date(Number.NaN)]],
  otherClass: [() => RegExp, () => [/a/, /b/]],
  thunk: [() => () => z.string(), () => ['a', 'b']],
  foreign: [
    (note) =>
      standard((n) => (note('foreign', n) && n > 0 ? { value: n * 2 } : { issues: [{ message: 'Too small' }] })),
    () => [1, 2, 0],
  ],
  model: [nestedModel, () => [{ n: 1 }, { n: 2, at: ISO }, { n: 3, tag: 1 }, { n: -1, other: 1 }]],
  models: [
    (note) => z.array(schemaOf(nestedModel(note))),
    () => [[{ n: 1 }], [], [{ n: 1 }, { n: 2 }], [{ n: 1 }, {}]],
  ],
};

const strangers = () => [undefined, null, 13, 'a', -1, 0.5, Number.NaN, true, [], {}, Symbol.iterator, 1n];

/** Turns a generated choice into a fresh value, for an attribute with that kind of check. */
export function valueFor(kind, { fitting, index }) {
  const values = fitting ? checks[kind][1]() : strangers();
  return values[index % values.length];
}
