import { DefinitionError, define, dtoOf, patch, schemaOf, ValidationError } from 'antlers';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { thrownBy } from '../thrown-by.js';

const tagged = (kind) =>
  define({ kind: { isa: z.literal(kind), required: true }, n: { isa: z.int() } }, { name: kind });
const [Card, Cash] = ['card', 'cash'].map(tagged);
const Line = define(
  { sku: { isa: z.string().min(2), required: true }, qty: { isa: z.int().min(1), default: 1 } },
  { name: 'Line' },
);
const Order = define(
  {
    name: { isa: z.string('Give a name'), required: true },
    code: { isa: z.string(), required: true, coerce: (text) => text.trim() },
    due: { isa: z.date(), required: true, json: 'due_at' },
    cents: { isa: z.bigint().min(0n) },
    unit: { isa: z.literal([1n, 2n]) },
    even: { isa: z.int().refine((n) => n % 2 === 0, { error: 'Odd', params: { step: 2n } }) },
    status: { isa: z.enum(['new', 'paid']), default: 'new' },
    tags: { isa: z.set(z.string()) },
    size: { isa: z.strictObject({ w: z.int() }) },
    either: { isa: z.union([z.int(), z.string()]) },
    gift: { isa: Line },
    lines: { isa: z.array(schemaOf(Line)) },
    box: { isa: z.strictObject({ line: schemaOf(Line) }) },
    payment: { isa: z.discriminatedUnion('kind', [schemaOf(Card), schemaOf(Cash)]) },
    item: { isa: z.union([z.int(), schemaOf(Line)]) },
    secrets: { isa: z.record(z.string(), schemaOf(Line)), is: 'wo' },
  },
  { name: 'Order' },
);
const good = { name: 'Ann', code: 'a', due_at: '2030-05-01' };
const manyKeys = Object.fromEntries(Array.from({ length: 150 }, (_, index) => [`k${index}`, 1]));

const told = ({ issues, truncated }) => ({
  truncated,
  issues: issues.map((issue) => ({ ...issue, rule: issue.rule })),
});
const refusalBy = (schema, body) => ValidationError.from(schema.safeParse(body).error);

describe('ValidationError.from', () => {
  it.each([
    ['missing keys', {}],
    ['no object', 5],
    ['JSON text', '{}'],
    ['a list', []],
    ['unknown keys', { ...good, nmae: 1, due: 1, other: 1 }],
    ['wrong types', { ...good, name: 1, due_at: 5, status: 'old', either: true }],
    ['rules about bigints', { ...good, cents: '-1', unit: '3', even: 1 }],
    ['plain values', { ...good, tags: ['a', 'a'], size: { h: 1 } }],
    ['nested models', { ...good, gift: { qty: 0, skus: 1 }, lines: [{ sku: 'a' }, null], box: { x: 1 } }],
    ['an unknown tag', { ...good, payment: { kind: 'gold' } }],
    ['a tagged model', { ...good, payment: { kind: 'card', n: 'x', m: 1 } }],
    ['a model in a union', { ...good, item: { qty: 0 } }],
    ['no option of a union', { ...good, item: true }],
    ['a secret', { ...good, secrets: { hunter2: { hunter3: 1 } } }],
    ['too many values', { ...good, lines: Array.from({ length: 150 }, () => ({})) }],
    ['just enough values', { ...good, lines: Array.from({ length: 100 }, () => ({})) }],
    ['too many members', { ...good, tags: Array.from({ length: 150 }, (_, index) => index) }],
    ['too many keys', { ...good, ...manyKeys }],
  ])('gives what parse does for %s', async (_, body) => {
    const expected = told(Order.safeParse(body).error);
    for (const schema of [dtoOf(Order), dtoOf(Order).extend({}), schemaOf(Order)]) {
      expect(told(refusalBy(schema, body))).toEqual(expected);
      const { issues } = await schema['~standard'].validate(body);
      expect(told(ValidationError.from(issues)).issues).toEqual(expected.issues);
      expect(JSON.stringify([issues, ValidationError.from(issues)])).not.toContain('hunter');
    }
  });

  it.each([[{ name: null, due_at: null, status: null }], [{ cents: '-1', nmae: 1 }], [{ lines: [{}] }]])(
    'gives what patch does for %j',
    (body) => {
      const expected = thrownBy(() => patch(Order.parse(good), body));
      expect(refusalBy(dtoOf(Order, { io: 'patch' }), body).issues).toEqual(expected.issues);
    },
  );

  it('knows the keys of a derived DTO, and suggests none that it has lost', () => {
    const NewOrder = dtoOf(Order).pick({ name: true }).extend({ customer: z.uuid() });
    expect(refusalBy(z.array(NewOrder), [{ name: 'Ann', due: 1, custmer: 1 }]).issues).toEqual([
      { path: [0, 'customer'], code: 'required', message: 'Required: pass a value' },
      { path: [0, 'due'], code: 'unknown', message: 'Unknown key. Leave it out' },
      { path: [0, 'custmer'], code: 'unknown', message: 'Unknown key. Did you mean "customer"?' },
    ]);
  });

  it('keeps the limit on depth', () => {
    const Tree = define({ next: { isa: () => Tree } });
    const body = {};
    body.next = body;
    expect(refusalBy(dtoOf(Tree), body).issues.map(({ code }) => code)).toEqual(['limit']);
  });

  it('takes the error of any zod schema, and leaves out the input', () => {
    const schema = z.strictObject({ n: z.bigint().min(0n) });
    const error = ValidationError.from(schema.safeParse({ n: -7n, a: 1, b: 2 }, { reportInput: true }).error);
    expect(error).toBeInstanceOf(ValidationError);
    expect(JSON.parse(JSON.stringify(error.issues)).map(({ path, code }) => [path, code])).toEqual([
      [['n'], 'invalid'],
      [['a'], 'unknown'],
      [['b'], 'unknown'],
    ]);
    expect(error.issues[0].rule).toEqual({ code: 'too_small', origin: 'bigint', minimum: 0n, inclusive: true });
  });

  it('returns a ValidationError as it is, and refuses anything else', () => {
    const { error } = Order.safeParse({});
    expect(ValidationError.from(error)).toBe(error);
    for (const other of [new Error('down'), undefined, 'text']) {
      const refusal = thrownBy(() => ValidationError.from(other));
      expect([refusal instanceof DefinitionError, refusal.cause]).toEqual([true, other]);
    }
  });
});
