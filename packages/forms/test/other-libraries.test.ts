import { define, ValidationError } from 'antlers';
import { type } from 'arktype';
import { type as type2 } from 'arktype2';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z as z3 } from 'zod3';

type Schema = v.GenericSchema | type.Any | type2.Any | z3.ZodTypeAny;
type Found = [path: string, message: string][];

const SMS = 'Enter the code you received by SMS';

/** The issues by each route, which all have to agree. */
async function issuesOf(isa: Schema, value: unknown): Promise<ValidationError['issues']> {
  const Holder = define({ value: { isa: isa as v.GenericSchema<unknown> } });
  const { error } = await Holder.safeParseAsync({ value });
  for (const route of [
    () => Holder.parse({ value }),
    () => new Holder({ value }),
    () => Object.assign(new Holder(), { value }),
  ]) {
    expect(route).toThrow(ValidationError);
    expect(route).toThrow(expect.objectContaining({ issues: error?.issues }));
  }
  return error?.issues ?? [];
}

async function throughAntlers(isa: Schema, value: unknown): Promise<Found> {
  return (await issuesOf(isa, value)).map(({ path, message }) => [path.slice(1).join('.'), message]);
}

async function alone(schema: Schema, value: unknown): Promise<Found> {
  const { issues = [] } = await schema['~standard'].validate(value);
  return Array.from(issues, ({ path = [], message }) => [
    Array.from(path, (segment) => String(typeof segment === 'object' ? segment.key : segment)).join('.'),
    message,
  ]);
}

const order = { lines: [{ sku: 'ab', count: 1 }, { count: 2 }] };

describe('messages and paths are kept whole', () => {
  it.each<[string, Schema, unknown]>([
    ["valibot, with the user's message", v.pipe(v.string(), v.length(6, SMS)), '123'],
    ['valibot, where the value is the bound', v.pipe(v.number(), v.gtValue(100, 'Must be over 100')), 100],
    ['valibot, where the value is a word of the rule', v.literal(false, 'Answer true or false'), true],
    ['valibot, with a quotation beside an object', v.string('Paste what you received: "code"'), {}],
    ['valibot, nested', v.object({ lines: v.array(v.object({ sku: v.pipe(v.string(), v.minLength(3)) })) }), order],
    ["ArkType, with the user's message", type('string == 6').configure({ message: SMS }), '123'],
    ['ArkType, nested', type({ lines: type({ sku: 'string >= 3', count: 'string' }).array() }), order],
    ["zod 3, with the user's message", z3.string().length(6, SMS), '123'],
    [
      'zod 3, nested',
      z3.object({ lines: z3.array(z3.object({ sku: z3.string().min(3), count: z3.string() })) }),
      order,
    ],
  ])('%s', async (_, isa, value) => {
    const expected = await alone(isa, value);
    expect(expected.length).toBeGreaterThan(0);
    expect(await throughAntlers(isa, value)).toEqual(expected);
  });
});

// ArkType 3 quotes no values.
describe('the refused value is cut out', () => {
  it.each<[string, Schema, unknown, Found]>([
    ['valibot', v.object({ pin: v.number() }), { pin: 'hunter2' }, [['pin', 'Invalid type: Expected number']]],
    ['valibot, a number', v.pipe(v.number(), v.maxValue(99)), 1234, [['', 'Invalid value: Expected <=99']]],
    ['valibot, after a transform', v.pipe(v.string(), v.toUpperCase(), v.email()), 'hunter2', [['', 'Invalid email']]],
    [
      "valibot, in the user's message",
      v.pipe(
        v.string(),
        v.email(({ input }) => `${input} is no address`),
      ),
      'hunter2',
      [['', '… is no address']],
    ],
    ['ArkType 2', type2({ mail: 'string.email' }), { mail: 'hunter2' }, [['mail', 'mail must be an email address']]],
    ['ArkType 2, a number', type2('number < 99'), 1234, [['', 'must be less than 99']]],
    ['ArkType 2, a bigint', type2('1n'), 12345n, [['', 'must be 1n']]],
    [
      'zod 3, after a transform',
      z3
        .string()
        .trim()
        .pipe(z3.enum(['a'])),
      '  hunter2',
      [['', "Invalid enum value. Expected 'a'"]],
    ],
    ['zod 3', z3.enum(['a', 'b']), 'hunter2', [['', "Invalid enum value. Expected 'a' | 'b'"]]],
  ])('%s', async (_, isa, value, expected) => expect(await throughAntlers(isa, value)).toEqual(expected));

  it.each<[string, Schema, unknown]>([
    ['several faults', type2({ mail: 'string.email & string >= 20' }), { mail: 'hunter2' }],
    ['an object', type2("'a' | 'b'"), { secret: 'hunter2' }],
    ['a union of objects', type2({ a: "'x'" }).or({ b: 'number' }), { a: 'hunter2', b: 'hunter2' }],
  ])('ArkType 2, with %s', async (_, isa, value) => {
    expect(JSON.stringify(await alone(isa, value))).toContain('hunter2');
    const issues = await issuesOf(isa, value);
    expect(JSON.stringify([issues, issues.map(({ rule }) => rule)])).not.toContain('hunter2');
  });
});

it.each<[string, Schema, object]>([
  ['valibot', v.pipe(v.string(), v.minLength(3)), { code: 'min_length', requirement: 3 }],
  ['ArkType', type('string >= 3'), { code: 'minLength', rule: 3 }],
  ['zod 3', z3.string().min(3), { code: 'too_small', minimum: 3 }],
])("issue.rule has %s's code and bound", async (_, isa, rule) => {
  expect((await issuesOf(isa, 'ab'))[0]?.rule).toEqual(rule);
});
