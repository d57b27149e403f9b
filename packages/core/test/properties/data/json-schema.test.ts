import { DefinitionError, define, jsonSchemaOf, schemaOf } from 'antlers';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { holderOf } from '../../behaviour/data/support.js';
import { validatorOf } from './validators.js';

const propertyOf = (isa, options) => jsonSchemaOf(holderOf(isa, options)).properties.value;
const outputOf = (Class) => jsonSchemaOf(Class, { io: 'output' });

describe('keys', () => {
  const Account = define(
    {
      name: { isa: z.string(), required: true, json: 'user_name' },
      level: { isa: z.int(), required: true, default: 1, initArg: 'rank' },
      nickname: { isa: z.string() },
      password: { is: 'wo', isa: z.string(), required: true },
      greeting: { isa: z.string(), initArg: null, json: true, lazy: true, default: () => 'hello' },
      cache: { json: false },
      id: { initArg: null },
      owner: { weak: true },
    },
    { name: 'Account' },
  );

  it('of the input are those that parse accepts', () => {
    const { title, properties, required, additionalProperties } = jsonSchemaOf(Account);
    expect(Object.keys(properties)).toEqual(['user_name', 'rank', 'nickname', 'password', 'greeting']);
    expect([title, required, additionalProperties]).toEqual(['Account', ['user_name', 'password'], false]);
    expect(properties.password).toEqual({ type: 'string', writeOnly: true });
    expect(properties.greeting).toEqual({ readOnly: true });
  });

  it('of the output are those that toJSON writes', () => {
    const { properties, required } = outputOf(Account);
    expect(Object.keys(properties)).toEqual(['user_name', 'rank', 'nickname', 'greeting']);
    expect(required).toEqual(['user_name', 'rank', 'greeting']);
    expect(properties.greeting).toMatchObject({ type: 'string' });
  });

  it("are open under unknown: 'ignore'", () => {
    expect(validatorOf(jsonSchemaOf(define({}, { unknown: 'ignore' })))({ any: 1 })).toBe(true);
  });

  it('are required even where the schema takes undefined', () => {
    for (const options of [{}, { isa: z.any() }, { isa: z.string().optional() }]) {
      expect(jsonSchemaOf(define({ value: { ...options, required: true } })).required).toEqual(['value']);
    }
  });

  it.each([
    ['may hold undefined', { isa: z.string().optional(), required: true }],
    ['can be cleared', { isa: z.int(), default: 1, clearer: 'clear' }],
    ['is lazy', { isa: z.int(), default: 1, lazy: true }],
  ])('of the output are not required where the attribute %s', (_, value) => {
    expect(outputOf(define({ value }))).not.toHaveProperty('required');
  });
});

describe('defaults', () => {
  it('are not shown when they need an instance, or are secret', () => {
    expect(propertyOf(z.int(), { default: () => 3 })).not.toHaveProperty('default');
    expect(propertyOf(z.string(), { is: 'wo', default: 'secret' })).not.toHaveProperty('default');
    expect(propertyOf(z.string().default('secret'), { is: 'wo' })).not.toHaveProperty('default');
  });

  it('are not shown when parse would use another, or would not read them', () => {
    expect(propertyOf(z.int().default(1), { default: () => 3 })).not.toHaveProperty('default');
    expect(propertyOf(z.string().transform(Number).default(1))).not.toHaveProperty('default');
  });
});

describe('values', () => {
  const seconds = z.codec(z.int(), z.date(), { decode: (n) => new Date(n * 1000), encode: (date) => date / 1000 });
  const Tree = z.object({
    at: z.date(),
    get children() {
      return z.array(Tree);
    },
  });
  const dates = [
    ...['2021-03-04T05:06:07.089Z', '2021-03-04T05:06Z', '2021-03-04 05:06:07+0530', '2021-03-04t05:06:07z'],
    ...['2021-03-04T05:06:07', '2021-03-04T24:00:00Z', '2021-03-04T23:59:60Z', '2021-03-04T05:06:07+24:00', '2021-3-4'],
    ...['0000', '1900', '2000', '2020', '2021', '+010000', '+010100', '-000004', '+02020', '20200'].flatMap((year) =>
      ['00-01', '01-00', '01-31', '02-28', '02-29', '02-30', '04-30', '04-31', '12-31', '13-01'].map(
        (day) => `${year}-${day}`,
      ),
    ),
  ];

  it.each([
    ['a date', z.date(), dates],
    ['the Date class', Date, ['2021-03-04', 'x']],
    ['the primitive classes', Number, [1, '1']],
    ['a bigint', z.bigint(), ['1', '-1', '1.5', '', 1]],
    ['a bigint literal', z.literal([1n, 'a']), ['1', 'a', '2', 1]],
    ['a set', z.set(z.string()).min(1).max(2), [[], ['a'], ['a', 'a'], ['a', 'b', 'c'], [1]]],
    ['a set of objects', z.set(z.object({})).size(2), [[{}], [{}, {}]]],
    [
      'a map',
      z.map(z.int(), z.date()).check(z.maxSize(1)),
      [[], [[1, '2021-03-04']], [[1]], [['1', '2021-03-04']], {}],
    ],
    ['a codec', seconds, [1, '2021-03-04']],
    ['a transform', z.string().transform(Number), ['1', 1]],
    ['a preprocess', z.preprocess((value) => value, z.bigint()), ['1', 1]],
    [
      'a recursive object',
      Tree,
      [
        { at: '2021-03-04', children: [] },
        { at: '2021-03-04', children: [{}] },
      ],
    ],
    ['z.json()', z.object({ a: z.json() }), [{ a: [{ b: null }] }, 1]],
    ['an intersection', z.object({ a: z.bigint() }).and(z.object({ b: z.int() })), [{ a: '1', b: 1 }, { a: '1' }]],
    ['a union with undefined', z.union([z.undefined(), z.int()]), [1, null]],
    ['a union with a plain class', z.union([z.instanceof(RegExp), z.int()]), [1, {}]],
  ])('Ajv and parse agree on %s', (_, isa, values) => {
    const Holder = holderOf(isa);
    const accepts = validatorOf(jsonSchemaOf(Holder));
    const verdicts = values.map((value) => [value, Holder.safeParse({ value }).success]);
    expect(values.map((value) => [value, accepts({ value })])).toEqual(verdicts);
    expect(new Set(verdicts.map(([, success]) => success)).size).toBe(2);
  });

  it('a codec is described by its input side in the output too', () => {
    expect(outputOf(holderOf(seconds)).properties.value.type).toBe('integer');
  });

  it('the result of a transform is not guessed', () => {
    expect(outputOf(holderOf(z.string().transform(Number))).properties.value).toEqual({});
  });

  it('keep their descriptions', () => {
    expect(propertyOf(z.date().describe('When')).description).toBe('When');
    expect(propertyOf(z.array(z.date()).describe('Days').min(1))).toMatchObject({ description: 'Days', minItems: 1 });
    expect(propertyOf(schemaOf(holderOf(z.int())).describe('Inner')).description).toBe('Inner');
  });

  it('are not marked readOnly when frozen, which would tell a client not to send them', () => {
    expect(propertyOf(z.array(z.string()).readonly())).toEqual({ type: 'array', items: { type: 'string' } });
  });

  it('of another library use its Standard JSON Schema, if it has one', () => {
    const standard = { version: 1, vendor: 'other', validate: (value) => ({ value }) };
    expect(propertyOf({ '~standard': standard })).toEqual({});
    const jsonSchema = { input: ({ target }) => ({ $schema: target, type: 'string', description: target }) };
    expect(propertyOf({ '~standard': { ...standard, jsonSchema } })).toEqual({
      type: 'string',
      description: 'draft-2020-12',
    });
  });

  it('of another library keep the meaning of their references, up to where they recur', () => {
    const input = () => ({
      type: 'object',
      properties: { name: { $ref: '#/$defs/a~1b' }, next: { $ref: '#' } },
      $defs: { 'a/b': { type: 'string' } },
    });
    const isa = {
      '~standard': { version: 1, vendor: 'other', validate: (value) => ({ value }), jsonSchema: { input } },
    };
    expect(propertyOf(isa)).toEqual({ type: 'object', properties: { name: { type: 'string' }, next: {} } });
  });
});

describe('definitions', () => {
  const Tree = define({ children: { isa: () => z.array(schemaOf(Tree)) }, at: { isa: z.date() } }, { name: 'Tree' });
  const items = () => [z.string(), z.int()].map((isa) => define({ id: { isa } }, { name: 'Item' }));

  it('keep two classes of one name apart, and one class together', () => {
    const [Text, Count] = items();
    const schema = jsonSchemaOf(define({ a: { isa: Text }, b: { isa: Count }, c: { isa: schemaOf(Text) } }));
    expect(Object.keys(schema.$defs)).toEqual(['Item', 'Item_2']);
    const accepts = validatorOf(schema);
    expect(accepts({ a: { id: 'x' }, b: { id: 1 }, c: { id: 'x' } })).toBe(true);
    expect([accepts({ a: { id: 1 } }), accepts({ b: { id: 'x' } })]).toEqual([false, false]);
  });

  it('keep two classes of one name apart across calls for OpenAPI', () => {
    const namesOf = (Item) => Object.keys(jsonSchemaOf(holderOf(Item), { target: 'openapi-3.0' }).definitions);
    const [Text, Count] = items();
    expect([Text, Count, Text].flatMap(namesOf)).toEqual(['Item', 'Item_2', 'Item']);
  });

  it('have names that are safe in a reference', () => {
    const schema = jsonSchemaOf(holderOf(define({ n: { isa: z.int() } }, { name: 'a/b #ü%' })));
    expect(Object.keys(schema.$defs)[0]).toMatch(/^[\w.-]+$/);
    expect(validatorOf(schema)({ value: { n: 'x' } })).toBe(false);
  });

  it.each(['input', 'output'])('work inside z.toJSONSchema, for the %s', (io) => {
    const [Text, Count] = items();
    const id = z.string().meta({ id: 'Shared' });
    const outer = z.object({
      trees: z.array(schemaOf(Tree)),
      item: z.union([schemaOf(Text), schemaOf(Count)]),
      id,
      held: schemaOf(holderOf(id)).optional(),
    });
    const accepts = validatorOf(z.toJSONSchema(outer, { io }));
    expect(accepts({ trees: [{ children: [{ at: '2021-03-04T00:00:00.000Z' }] }], item: { id: 1 }, id: 'a' })).toBe(
      true,
    );
    expect(accepts({ trees: [{ children: [{ at: 1 }] }], item: { id: 1 }, id: 'a' })).toBe(false);
    expect(accepts({ trees: [], item: { id: null }, id: 'a' })).toBe(false);
  });
});

it('jsonSchemaOf refuses an unknown target, and what is not a model', () => {
  expect(() => jsonSchemaOf(holderOf(z.int()), { target: 'draft-99' })).toThrow(/draft-07/);
  expect(() => jsonSchemaOf(Date)).toThrow(DefinitionError);
});
