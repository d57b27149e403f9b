// Generates model classes together with JSON that they parse. A kind is `{ label, isa, json }`.
import { define, schemaOf } from 'antlers';
import fc from 'fast-check';
import * as z from 'zod';

const kind = (label, isa, json) => ({ label, isa, json, [fc.toStringMethod]: () => label });
const few = { maxLength: 3 };
const word = fc.constantFrom('a', 'b', 'cd', '12', 'constructor');
const day = fc.date({ noInvalidDate: true }).map((date) => date.toISOString());
const digits = fc.bigInt().map(String);
const small = fc.nat(9);
const record = (shape, requiredKeys = Object.keys(shape)) => fc.record(shape, { requiredKeys, noNullPrototype: true });
const dictionary = (values) => fc.dictionary(word, values, { maxKeys: 3, noNullPrototype: true });
const negated = z.codec(z.boolean(), z.boolean(), { decode: (flag) => !flag, encode: (flag) => !flag });

/** Their JSON reads back as what wrote it. */
const FAITHFUL = [
  kind('string', z.string(), word),
  kind('int', z.int().max(9), small),
  kind('enum', z.enum(['a', 'b']), fc.constantFrom('a', 'b')),
  kind('date', z.date(), day),
  kind('bigint', z.bigint(), digits),
  kind('nullable', z.int().nullable(), fc.option(small)),
  kind('codec', negated, fc.boolean()),
];

/** Their JSON does not, and some of their values have no snapshot. */
const CONVERTING = [
  kind(
    'transform',
    z.int().transform((n) => n * 100),
    small,
  ),
  kind(
    'piped',
    z
      .int()
      .transform((n) => new Date(n))
      .pipe(z.date()),
    small,
  ),
  kind(
    'unpiped',
    z.int().transform((n) => (n > 7 ? new Date(n) : n)),
    small,
  ),
  kind(
    'overwrite',
    z
      .string()
      .max(2)
      .overwrite((text) => `${text}!`),
    fc.constantFrom('a', 'cd'),
  ),
  kind('coerced', z.coerce.string(), small),
  kind('ambiguous', z.union([z.bigint(), z.int().transform(String).pipe(z.string())]), fc.oneof(digits, small)),
  kind('unknown', z.unknown(), fc.oneof(small, dictionary(fc.array(word, few)))),
];

const containersOf = (of, other) => [
  kind(`array(${of.label})`, z.array(of.isa).max(3), fc.array(of.json, few)),
  kind(`set(${of.label})`, z.set(of.isa), fc.array(of.json, { maxLength: 1 })),
  kind(
    `map(${of.label})`,
    z.map(z.int(), of.isa),
    fc.array(of.json, few).map((members) => [...members.entries()]),
  ),
  kind(`record(${of.label})`, z.record(z.string(), of.isa), dictionary(of.json)),
  kind(`tuple(${of.label}, ${other.label})`, z.tuple([of.isa, other.isa]), fc.tuple(of.json, other.json)),
  kind(
    `object(${of.label}, ${other.label}?)`,
    z.strictObject({ a: of.isa, b: other.isa.optional() }),
    record({ a: of.json, b: other.json }, ['a']),
  ),
];

function modelOf([of, other, options], tag) {
  const Class = define(
    {
      ...(tag && { tag: { isa: z.literal(tag), required: true } }),
      a: { isa: of.isa, required: true, owns: true },
      b: { isa: other.isa, json: 'B', owns: true, ...options },
      n: { isa: z.int(), default: 5 },
    },
    { name: 'Generated', invariants: { unlucky: (self) => self.n !== 13 } },
  );
  const json = record(
    { ...(tag && { tag: fc.constant(tag) }), a: of.json, B: other.json, n: small },
    tag ? ['tag', 'a'] : ['a'],
  );
  return { ...kind(`model(${of.label}, ${other.label} ${JSON.stringify(options)})`, schemaOf(Class), json), Class };
}

function unionOf([isDiscriminated, ...parts]) {
  const variants = parts.map((part, index) => modelOf(part, `t${index}`));
  const options = variants.map(({ isa }) => isa);
  const isa = isDiscriminated ? z.discriminatedUnion('tag', options) : z.union(options);
  return kind(`union(${variants.map(({ label }) => label)})`, isa, fc.oneof(...variants.map(({ json }) => json)));
}

function modelsOver(leaves, options) {
  const leaf = fc.constantFrom(...leaves);
  const partsOf = (member) => fc.tuple(member, member, fc.constantFrom(...options));
  const upTo = (depth) => {
    if (depth === 0) return leaf;
    const member = upTo(depth - 1);
    const container = fc.tuple(member, member, fc.nat(5)).map(([of, other, index]) => containersOf(of, other)[index]);
    const parts = partsOf(member);
    return fc.oneof(
      leaf,
      container,
      container,
      parts.map((each) => modelOf(each)),
      fc.tuple(fc.boolean(), parts, parts).map(unionOf),
    );
  };
  return partsOf(upTo(2))
    .map((parts) => modelOf(parts))
    .chain((model) => fc.tuple(fc.constant(model), model.json, model.json));
}

/** A class whose JSON carries all of its state, and two bodies for it. */
export const faithfulModels = modelsOver(FAITHFUL, [{}, { initArg: 'bee' }]);

/** A class that may hide and convert values, and two bodies for it. */
export const anyModels = modelsOver(
  [...FAITHFUL, ...CONVERTING],
  [{}, { is: 'wo' }, { is: 'ro' }, { clearer: 'clear' }],
);

/** The same data, with one part replaced by something that may not fit, or removed. */
export function damaged(data, [choice, ...choices], junk) {
  const keys = typeof data === 'object' && data !== null ? Object.keys(data) : [];
  if (choice === undefined || keys.length === 0) return junk;
  const key = choice === 0 && !Array.isArray(data) ? 'extra' : keys[choice % keys.length];
  const copy = Object.assign(Array.isArray(data) ? [] : {}, data, { [key]: damaged(data[key], choices, junk) });
  return JSON.parse(JSON.stringify(copy));
}

export const damage = fc.tuple(
  fc.array(fc.nat(8), { minLength: 1, maxLength: 4 }),
  fc.constantFrom(undefined, null, 13, 1.5, 'x', true, [], {}),
);
