// Generates model classes together with values that fit them. A kind is `{ label, isa, values }`.
import { define, schemaOf } from 'antlers';
import fc from 'fast-check';
import { z } from 'zod';

const kind = (label, isa, values) => ({ label, isa, values, [fc.toStringMethod]: () => label });
const few = { maxLength: 3 };
const word = fc.stringMatching(/^[a-z]{1,5}$/);
const date = fc.date({ noInvalidDate: true });
// JSON has no negative zero.
const double = fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => n + 0);

const hex = z.codec(z.string().regex(/^[0-9a-f]{1,6}$/), z.int(), {
  decode: (text) => Number.parseInt(text, 16),
  encode: (n) => n.toString(16),
});
const negated = z.codec(z.boolean(), z.boolean(), { decode: (flag) => !flag, encode: (flag) => !flag });

const leaves = {
  string: kind('string', z.string(), fc.string({ unit: 'binary', maxLength: 5 })),
  word: kind(
    'word',
    z
      .string()
      .regex(/^[a-z]+$/)
      .max(5),
    word,
  ),
  number: kind('number', z.number(), double),
  int: kind('int', z.int().min(-5).lt(100), fc.integer({ min: -5, max: 99 })),
  boolean: kind('boolean', z.boolean(), fc.boolean()),
  enum: kind('enum', z.enum(['a', 'b']), fc.constantFrom('a', 'b')),
  date: kind('date', z.date(), date),
  bigint: kind('bigint', z.bigint(), fc.bigInt()),
  hex: kind('hex codec', hex, fc.nat(0xffffff)),
  negated: kind('negated codec', negated, fc.boolean()),
};
const leaf = fc.constantFrom(...Object.values(leaves));

const arrayOf = (of) => kind(`array(${of.label})`, z.array(of.isa).max(3), fc.array(of.values, few));
const setOf = (of) =>
  kind(
    `set(${of.label})`,
    z.set(of.isa).max(3),
    fc.array(of.values, few).map((members) => new Set(members)),
  );
const mapOf = ([key, of]) =>
  kind(
    `map(${key.label}, ${of.label})`,
    z.map(key.isa, of.isa),
    fc.array(fc.tuple(key.values, of.values), few).map((pairs) => new Map(pairs)),
  );
const recordOf = (of) =>
  kind(
    `record(${of.label})`,
    z.record(z.string(), of.isa),
    fc.dictionary(word, of.values, { maxKeys: 3, noNullPrototype: true }),
  );
const tupleOf = ([a, b]) =>
  kind(`tuple(${a.label}, ${b.label})`, z.tuple([a.isa, b.isa]), fc.tuple(a.values, b.values));
const nullable = (of) => kind(`nullable(${of.label})`, of.isa.nullable(), fc.option(of.values));
const objectOf = ([a, b]) =>
  kind(
    `object(${a.label}, optional ${b.label})`,
    z.strictObject({ a: a.isa, b: b.isa.optional() }),
    fc.record({ a: a.values, b: b.values }, { requiredKeys: ['a'], noNullPrototype: true }),
  );
/** The members differ in their JSON type, so the union is not ambiguous. */
const unionOf = (members) =>
  kind(
    `union(${members.map(({ label }) => label)})`,
    z.union(members.map(({ isa }) => isa)),
    fc.oneof(...members.map(({ values }) => values)),
  );

const instancesOf = (Class, fields, requiredKeys) => fc.record(fields, { requiredKeys }).map((args) => new Class(args));
const modelKind = (label, Class, values) => ({ ...kind(label, schemaOf(Class), values), Class });

// Every class is called Generated, so JSON Schema has to tell classes of one name apart.
const name = 'Generated';

function plainModel([a, b]) {
  const Class = define(
    { a: { isa: a.Class ?? a.isa, required: true }, b: { isa: b.isa, json: 'b/outside' } },
    { name },
  );
  return modelKind(`model(${a.label}, ${b.label})`, Class, instancesOf(Class, { a: a.values, b: b.values }, ['a']));
}

function inheritedModel([a, b]) {
  const Parent = define({ a: { isa: a.isa, json: 'A' }, count: { isa: z.int(), default: 7 } }, { name });
  const Class = define({ b: { isa: b.isa, is: 'ro', initArg: 'bee', required: true } }, { name, extends: Parent });
  const values = instancesOf(Class, { a: a.values, count: fc.nat(), bee: b.values }, ['bee']);
  return modelKind(`inherited(${a.label}, ${b.label})`, Class, values);
}

function recursiveModel(of) {
  const Class = define(
    { value: { isa: of.isa }, next: { isa: () => Class }, children: { isa: () => z.array(schemaOf(Class)) } },
    { name },
  );
  const upTo = (depth) => {
    const below = depth > 0 && upTo(depth - 1);
    return instancesOf(
      Class,
      { value: of.values, ...(below && { next: below, children: fc.array(below, { maxLength: 2 }) }) },
      [],
    );
  };
  return modelKind(`recursive(${of.label})`, Class, upTo(2));
}

function unionOfModels([discriminated, ...members]) {
  const variants = members.map((of, tag) => {
    const Class = define({ tag: { isa: z.literal(tag), required: true }, value: { isa: of.isa } }, { name });
    return modelKind(
      `variant(${of.label})`,
      Class,
      instancesOf(Class, { tag: fc.constant(tag), value: of.values }, ['tag']),
    );
  });
  const union = unionOf(variants);
  if (!discriminated) return union;
  return kind(`discriminated ${union.label}`, z.discriminatedUnion('tag', union.isa.options), union.values);
}

function modelsOf(member) {
  const pair = fc.tuple(member, member);
  return fc.oneof(pair.map(plainModel), pair.map(inheritedModel), member.map(recursiveModel));
}

function kindsUpTo(depth) {
  if (depth === 0) return leaf;
  const member = kindsUpTo(depth - 1);
  const pair = fc.tuple(member, member);
  const textual = fc.constantFrom(leaves.date, leaves.bigint, leaves.string);
  return fc.oneof(
    { arbitrary: leaf, weight: 2 },
    ...[arrayOf, setOf, recordOf, nullable].map((wrap) => member.map(wrap)),
    ...[mapOf, tupleOf, objectOf].map((wrap) => pair.map(wrap)),
    fc.tuple(fc.constant(leaves.number), textual, member.map(setOf)).map(unionOf),
    fc.tuple(fc.boolean(), member, member).map(unionOfModels),
    modelsOf(member),
  );
}

/** A model class, and some instances of it. */
export const modelsWithInstances = modelsOf(kindsUpTo(3)).chain((model) =>
  fc.tuple(fc.constant(model), fc.array(model.values, { minLength: 3, maxLength: 3 })),
);
