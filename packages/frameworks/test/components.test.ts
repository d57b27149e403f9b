import { createRoute, OpenAPIHono } from '@hono/zod-openapi';
import { componentsOf, define, dtoOf, schemaOf, ValidationError } from 'antlers';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { headerOf, judgeOf, TARGETS } from './openapi.js';
import { postOf } from './orders.js';

const Money = define({ cents: { isa: z.bigint().min(0n), required: true } }, { name: 'Money' });
const Line = define(
  { price: { isa: Money, required: true }, qty: { isa: z.int().positive(), default: 1 } },
  { name: 'Line' },
);
const Part: z.ZodType = schemaOf(define({ parts: { isa: () => z.array(Part), default: () => [] } }, { name: 'Part' }));
const Invoice = define(
  {
    due: { isa: z.date(), required: true },
    pin: { isa: z.string(), is: 'wo' },
    lines: { isa: z.array(schemaOf(Line)), default: () => [] },
    gift: { isa: schemaOf(Line).nullable() },
    part: { isa: Part },
    status: { isa: z.enum(['new', 'paid']).nullable(), default: null },
  },
  { name: 'Invoice' },
);
const NewInvoice = dtoOf(Invoice)
  .pick({ due: true, lines: true, part: true })
  .extend({ customer: z.int().default(1) });
const Changes = dtoOf(Invoice, { io: 'patch' }).omit({ pin: true });
const Page = z.object({ items: z.array(dtoOf(Invoice, { io: 'output' })) });

const due = '2030-05-01';
const line = { price: { cents: '5' } };
const BODIES = [
  {},
  { due },
  { due: '2030-02-30' },
  { due, pin: '1', gift: null, status: null },
  { due, status: 'old' },
  { due, customer: 2 },
  { due, lines: [line], part: { parts: [{}] } },
  { due, lines: [{ ...line, qty: 0 }] },
  { due, lines: [{ qty: 1 }] },
  { due, gift: { qty: 2 } },
  { due, gift: { price: { cents: 5 } } },
  { due, part: { parts: [{ other: 1 }] } },
  { due: null },
];

const tagged = (kind: z.ZodType, name: string) => schemaOf(define({ kind: { isa: kind, required: true } }, { name }));
const [a, b] = [z.object({ a: z.int() }), z.object({ b: z.int() })];
const caught = z.literal('a').catch('a');
const KINDS = [{ kind: 'a' }, { kind: 'b' }];

/** A schema, values that it takes, and values that it refuses. */
const VALUES: [string, z.ZodType, unknown[], unknown[]?][] = [
  ['a nullable enum', z.enum(['a']).nullable(), ['a', null], ['b']],
  ['a nullable literal', z.literal('a').nullable().describe('A'), ['a', null], ['b']],
  ['a null literal', z.literal(null), [null], ['a']],
  ['a nullable union', z.union([z.int(), z.boolean()]).nullable(), [1, null], ['a']],
  ['a nullable model', schemaOf(Money).nullable().describe('Sum'), [{ cents: '1' }, null], [{}]],
  ['a nullable date', z.date().nullable(), [due, null], ['soon']],
  ['a nullable anything', z.unknown().nullable(), [1, null]],
  ['a nullable string of two patterns', z.string().regex(/a/).regex(/b/).nullable(), ['ab', null], ['a']],
  ['a nullable intersection', a.and(z.record(z.string(), z.int())).nullable(), [{ a: 1, b: 2 }, null], [{}]],
  ['base64', z.base64(), ['YQ=='], ['?']],
  ['examples', z.string().meta({ examples: ['a'] }), ['b'], [1]],
  ['an empty tuple', z.tuple([]), [[]], [[1]]],
  ['a tuple of only a rest', z.tuple([]).rest(z.int()), [[], [1]], [['a']]],
  ['a pattern without case', z.string().regex(/^a+$/i), ['A'], [1]],
  ['a pattern over lines', z.string().regex(/^a$/m).regex(/b/), ['a\nb'], ['a']],
  ['a URL with an accent', z.url(), ['https://example.com/é'], [1]],
  ['an address with an accent', z.email({ pattern: z.regexes.unicodeEmail }), ['é@example.com'], [1]],
  ['a duration with a fraction', z.iso.duration(), ['PT1.5S'], ['soon']],
  ['a time without a zone', z.iso.datetime({ local: true }), ['2030-05-01T12:00:00'], ['soon']],
  ['a check before trim', z.string().min(2).trim(), ['a '], ['a']],
  ['an intersection', a.describe('A').and(b), [{ a: 1, b: 2 }], [{ a: 1 }]],
  ['a deep intersection', z.object({ in: a }).and(z.object({ in: b })), [{ in: { a: 1, b: 2 } }], [{ in: { a: 1 } }]],
  [
    'an intersection with a union',
    z.union([a, z.object({ c: z.int() })]).and(b.describe('B')),
    [{ a: 1, b: 2 }],
    [{ b: 2 }],
  ],
  ['a loose record', z.looseRecord(z.string().min(2), z.int()), [{ a: 'x', bb: 1 }], [1]],
  ['a loose record of patterns', z.looseRecord(z.string().regex(/^a/).regex(/z$/), z.int()), [{ a: 'x', az: 1 }], [1]],
  ['a loose record of names', z.looseRecord(z.enum(['a']), z.int()), [{ a: 1, b: 'x' }], [{}]],
  [
    'an intersection with listed keys',
    z.strictObject({ a: z.int() }).and(z.record(z.enum(['b']), z.int())),
    [{ a: 1, b: 2 }],
    [{ a: 1 }],
  ],
  ['an intersection of optional keys', a.partial().and(a.partial()), [{}], [{ a: 'x' }]],
  ['a key that is converted', z.record(z.string().regex(/^a/).toUpperCase(), z.int()), [{ a: 1 }], [{ a: 'x' }]],
  [
    'a number that is converted',
    z
      .int()
      .max(1)
      .overwrite((n) => n * 5),
    [1],
    [2],
  ],
  [
    'a prefault of nothing',
    z.object({ a: z.int().optional().prefault(undefined), b: z.any().prefault(undefined) }),
    [{}],
  ],
  ['a prefault', z.object({ a: z.int().prefault(1) }), [{}, { a: 2 }], [{ a: 'x' }]],
  [
    'a prefault that gives nothing',
    z.object({
      a: z
        .string()
        .transform((text) => text || undefined)
        .prefault(''),
    }),
    [{}],
  ],
  ['a default that does not fit', z.object({ a: z.string().min(1).default('') }), [{}], [{ a: '' }]],
  ['a fallback that does not fit', z.int().min(1).catch(0), [1, 'a']],
  ['options that code tells apart', z.xor([z.int().refine((n) => n > 0), z.int().refine((n) => n < 0)]), [1], ['a']],
  [
    'a caught tag',
    z.discriminatedUnion('kind', [z.object({ kind: caught }), z.object({ kind: z.literal('b') })]),
    KINDS,
    [{ kind: 'c' }],
  ],
  [
    'a caught tag of a model',
    z.discriminatedUnion('kind', [tagged(caught, 'A'), tagged(z.literal('b'), 'B')]),
    KINDS,
    [{ kind: 'c' }],
  ],
];

describe.each(TARGETS)('the components for %s', (target) => {
  it('take what parse and the DTOs take, and what toJSON writes', async () => {
    const takes = await judgeOf(target, componentsOf({ Invoice, NewInvoice, Changes, Page }, { target }));
    for (const [name, schema] of Object.entries({ Invoice: schemaOf(Invoice), NewInvoice, Changes })) {
      const verdicts = BODIES.map((body) => schema.safeParse(body).success);
      expect(
        BODIES.map((body) => takes(name, body)),
        name,
      ).toEqual(verdicts);
      expect(verdicts).toContain(true);
    }
    const items = BODIES.flatMap((body) => Invoice.safeParse(body).data?.toJSON() ?? []);
    expect([takes('Page', { items }), takes('InvoiceOutput', items[0]), takes('InvoiceOutput', { due })]).toEqual([
      true,
      true,
      false,
    ]);
  });

  it.each(VALUES)('describe %s', async (_, isa, good, bad = []) => {
    const Holder = define({ value: { isa, required: true } });
    const [In, Out] = (['input', 'output'] as const).map((io) => dtoOf(Holder, { io }).extend({})) as unknown as [
      z.ZodType,
      z.ZodType,
    ];
    const takes = await judgeOf(target, componentsOf({ Holder, In, Out }, { target }));
    for (const value of good) {
      const written = Holder.parse({ value }).toJSON();
      const verdicts = [
        takes('Holder', { value }),
        takes('In', { value }),
        takes('HolderOutput', written),
        takes('Out', written),
      ];
      expect(verdicts, JSON.stringify(value)).toEqual([true, true, true, true]);
    }
    for (const value of bad)
      expect([Holder.safeParse({ value }).success, takes('Holder', { value })]).toEqual([false, false]);
  });
});

describe('@hono/zod-openapi', () => {
  const appFor = (schema: z.ZodType) =>
    new OpenAPIHono({
      defaultHook: (result, c) => (result.success ? undefined : c.json(ValidationError.from(result.error).issues, 400)),
    }).openapi(
      createRoute({
        method: 'post',
        path: '/invoices',
        request: { body: { content: { 'application/json': { schema } } } },
        responses: { 204: { description: 'Done' } },
      }),
      (c) => c.body(null, 204),
    );
  const reference = { type: 'object', allOf: [{ $ref: '#/components/schemas/Body' }] };

  describe.each([
    ['a DTO', NewInvoice as z.ZodType],
    ['schemaOf', schemaOf(Invoice) as z.ZodType],
  ])('with %s', (_, Body) => {
    it.each(TARGETS)('writes a document for %s that refers to the components', async (target) => {
      const app = appFor(Body.meta(reference));
      const { paths } = app[target === 'openapi-3.0' ? 'getOpenAPIDocument' : 'getOpenAPI31Document'](headerOf(target));
      expect(paths?.['/invoices']?.post?.requestBody).toEqual({
        content: { 'application/json': { schema: reference } },
      });
      await judgeOf(target, componentsOf({ Body }, { target }), paths);
    });

    it('answers a bad bigint with a 400', async () => {
      const body = { due, lines: [{ price: { cents: '-1' } }] };
      const response = await appFor(Body.meta(reference)).request('/invoices', postOf(body));
      expect([response.status, await response.json()]).toEqual([400, Invoice.safeParse(body).error?.issues]);
    });

    it('refuses to describe it alone', () => {
      expect(() => appFor(Body).getOpenAPI31Document(headerOf('openapi-3.1'))).toThrow(/Unknown zod object type/);
    });
  });
});
