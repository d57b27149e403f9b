import { define, jsonSchemaOf, restore, schemaOf, snapshot, ValidationError } from 'antlers';
import { describe, expect, it, vi } from 'vitest';
import * as z from 'zod';
import { holderOf, messages, refusal, summary, throughJson, thrownBy } from './support.js';

const messagesOf = (isa, value) => messages(refusal(holderOf(isa), { value }));
const zodMessagesOf = (isa, value) =>
  isa.safeParse(value).error.issues.map(({ path, message }) => [path.join('.'), message]);

describe.each([
  [
    'getters',
    (Tree, item) =>
      z.object({
        item,
        get kids() {
          return z.array(Tree(item));
        },
      }),
  ],
  ['z.lazy', (Tree, item) => z.object({ item, kids: z.array(z.lazy(() => Tree(item))) })],
])('a schema that makes new ones without end, by %s', (_, make) => {
  function counted() {
    const Tree = vi.fn((item) => make(Tree, item));
    return Tree;
  }
  const at = new Date(0);
  const value = { item: at, kids: [{ item: at, kids: [] }] };

  it('is expanded about as far as the data goes', async () => {
    const Tree = counted();
    const Holder = holderOf(Tree(z.date()));
    const holder = new Holder({ value });
    holder.value = value;
    expect((await Holder.parseAsync({ value })).value).toEqual(value);
    expect(Tree.mock.calls.length).toBeLessThan(6);
    expect(Holder.parse(throughJson(holder)).value).toEqual(value);
    expect(Tree.mock.calls.length).toBeLessThan(20);
    expect(summary(refusal(Holder, { value: { ...value, kids: [{ item: 1, kids: [] }] } }))).toEqual([
      'value.kids.0.item invalid',
    ]);
  });

  it('is stored and restored without being expanded further', () => {
    const Tree = vi.fn((item) =>
      make(
        Tree,
        z.object({
          at: item,
          get other() {
            return Tree(item).optional();
          },
        }),
      ),
    );
    const Holder = holderOf(Tree(z.date()));
    const holder = new Holder({ value: { item: { at }, kids: [] } });
    expect(restore(Holder, throughJson(snapshot(holder)))).toEqual(holder);
    expect(Tree.mock.calls.length).toBeLessThan(500);
  });

  it('is written as an option of a union, and takes a default', () => {
    const Holder = holderOf(z.union([counted()(z.date()), z.string().transform(String)]).default(value));
    expect(Holder.parse(throughJson(new Holder())).value).toEqual(value);
  });

  it('has no JSON Schema, and says so', () => {
    expect(() => jsonSchemaOf(holderOf(counted()(z.int())))).toThrow(/without end/);
  });
});

describe('a union', () => {
  it('says what zod says of the one option that the value nearly fits', () => {
    const isa = z.union([z.literal('all'), z.array(z.string()).min(1, 'Pick one')]);
    expect(messagesOf(isa, [])).toEqual([['', 'Pick one']]);
  });

  it('names all that it expects', () => {
    const letters = z.union([z.literal('a'), z.literal('b')]);
    expect(messagesOf(letters, 'c')).toEqual([['', 'Invalid input: expected "a" or "b"']]);
    expect(messagesOf(z.union([letters, z.int()]), 'c')).toEqual([
      ['', 'Invalid input: expected "a" or "b" or number'],
    ]);
  });

  it('names all that it expects where an option is a model', () => {
    const Part = define({ n: { isa: z.int('No n') } });
    const isa = z.union([schemaOf(Part), z.string()]);
    for (const value of [1, null, []]) {
      expect(messagesOf(isa, value)).toEqual([['', 'Invalid input: expected object or string']]);
    }
    expect(messagesOf(isa, { n: 'x' })).toEqual([['n', 'No n']]);
  });

  it('keeps a message of its own, over models too', () => {
    const options = [schemaOf(define({ n: { isa: z.int() } })), z.null()];
    expect(messagesOf(z.union(options, 'Pick a part'), { n: 'x' })).toEqual([['', 'Pick a part']]);
    expect(messagesOf(z.union([z.int(), z.null()], 'Invalid input'), 'x')).toEqual([['', 'Invalid input']]);
  });
});

describe('refinements, error maps and catch see what they see under zod', () => {
  it('a refinement runs beside an issue that does not abort', () => {
    const isa = z
      .object({ tags: z.array(z.string()).min(1), a: z.int(), b: z.int() })
      .refine(({ a, b }) => a === b, 'Differ');
    const value = { tags: [], a: 1, b: 2 };
    expect(messagesOf(isa, value)).toEqual(zodMessagesOf(isa, value));
    expect(messagesOf(isa, value)).toHaveLength(2);
  });

  it('an error map is given the whole path, and the input', () => {
    const isa = z.object({
      list: z.array(z.int({ error: ({ path, input }) => `${path.join('/')} is ${typeof input}` })),
    });
    expect(messagesOf(isa, { list: [1, 'x'] })).toEqual([['list.1', 'list/1 is string']]);
  });

  it('catch is given each issue of a model', () => {
    const Pair = define({ a: { isa: z.int('No a') }, b: { isa: z.int('No b') } });
    const isa = z
      .array(schemaOf(Pair))
      .catch(({ error }) => error.issues.map(({ path, message }) => `${path} ${message}`));
    const value = [{ a: 'x', b: 'x' }];
    expect(holderOf(isa).parse({ value }).value).toEqual(['0,a No a', '0,b No b']);
    expect(isa.parse(value)).toEqual(['0,a No a', '0,b No b']);
  });

  it('a refinement of a model is given no data that the model has refused', () => {
    const rule = vi.fn(() => false);
    const Part = schemaOf(define({ n: { isa: z.int('No n') } }));
    const isa = Part.optional().refine(rule, { when: () => true });
    expect(messagesOf(isa, { n: 'x' })).toEqual(zodMessagesOf(isa, { n: 'x' }));
    expect(messagesOf(Part.catch(null).refine(rule, 'Never'), { n: 'x' })).toEqual([['', 'Never']]);
  });

  it('a refused array is not frozen', () => {
    const value = [{ n: 'x' }];
    refusal(holderOf(z.array(schemaOf(define({ n: { isa: z.int() } }))).readonly()), { value });
    expect(Object.isFrozen(value)).toBe(false);
  });
});

describe('a missing key takes the value that its schema supplies', () => {
  it.each([
    ['a preprocess', z.preprocess((value) => value, z.string().default('x'))],
    ['a union', z.union([z.int(), z.string().default('x')])],
    ['the second stage of a pipe', z.string().optional().pipe(z.string().default('x'))],
    ['catch', z.string().catch('x')],
    [
      'a transform of an optional',
      z
        .string()
        .optional()
        .transform((text) => text ?? 'x'),
    ],
  ])('through %s', (_, isa) => {
    expect([holderOf(isa).parse({}).value, new (holderOf(isa))().value]).toEqual(['x', 'x']);
  });

  it('and runs no function that does not expect it', async () => {
    expect(holderOf(z.preprocess((text) => text.trim(), z.string())).parse({}).value).toBeUndefined();
    expect(
      (
        await holderOf(
          z
            .string()
            .optional()
            .transform(async (text) => text),
        ).parseAsync({})
      ).value,
    ).toBeUndefined();
  });
});

describe('a discriminated union of models', () => {
  const variant = (tag) => define({ tag, n: { isa: z.int() } });
  const Right = variant({ isa: z.literal('r'), required: true });
  const holding = (Left) => holderOf(z.discriminatedUnion('tag', [schemaOf(Left), schemaOf(Right)]));

  it('finds a tag whose isa is a function', () => {
    const Left = variant({ isa: () => z.literal('l'), required: true });
    expect(holding(Left).parse({ value: { tag: 'l' } }).value).toBeInstanceOf(Left);
    expect(z.discriminatedUnion('tag', [schemaOf(Left), schemaOf(Right)]).parse({ tag: 'l' })).toBeInstanceOf(Left);
  });

  it.each([
    ['the attribute', { isa: z.literal('l'), default: 'l' }],
    ['the schema', { isa: z.literal('l').default('l') }],
  ])('treats a tag with a default in %s as zod does for objects', (_, tag) => {
    const objects = z.discriminatedUnion('tag', [
      z.object({ tag: z.literal('l').default('l') }),
      z.object({ tag: z.literal('r') }),
    ]);
    expect(holding(variant(tag)).safeParse({ value: {} }).data?.value.tag).toBe(objects.safeParse({}).data?.tag);
  });

  it('works where every tag has a default', () => {
    const classes = ['l', 'r'].map((tag) => variant({ isa: z.literal(tag), default: tag }));
    const Holder = holderOf(z.discriminatedUnion('tag', classes.map(schemaOf)));
    expect(Holder.parse({ value: { tag: 'r' } }).value).toBeInstanceOf(classes[1]);
    expect(summary(refusal(Holder, { value: {} }))).toEqual(['value.tag invalid']);
  });
});

describe('data that makes zod throw is an issue', () => {
  const hostile = { length: { toString: 1 }, size: { toString: 1 } };
  it.each([
    ['the length of a string', z.string().min(1), hostile],
    ['the length of an array', z.array(z.int()).max(1), hostile],
    ['the size of a file', z.file().min(1), hostile],
    ['the length of anything', z.any().check(z.minLength(1)), hostile],
    ['a bound on anything', z.any().check(z.gt(1)), { toString: 1, valueOf: 1 }],
    ['a multiple of anything', z.object({ a: z.any().check(z.multipleOf(2)) }), { a: {} }],
    ['the start of anything', z.unknown().check(z.startsWith('a')), 1],
    ['a text that cannot be coerced', z.object({ a: z.coerce.string().min(1) }), { a: { ...hostile, toString: 1 } }],
    ['an intersection that cannot be merged', z.string().trim().and(z.string()), ' a'],
  ])('in %s', async (_, isa, value) => {
    const Holder = holderOf(isa);
    expect(refusal(Holder, { value }).issues[0].code).toBe('invalid');
    expect((await Holder.safeParseAsync({ value })).error.issues[0].code).toBe('invalid');
    expect(thrownBy(() => new Holder({ value }))).toBeInstanceOf(ValidationError);
  });

  it('in a record with a symbol for a key', () => {
    const Holder = holderOf(z.array(z.partialRecord(z.enum(['a']), z.int())));
    const { issues } = thrownBy(() => new Holder({ value: [{ [Symbol('b')]: 1 }] }));
    expect(issues.map(({ path }) => path)).toEqual([['value', 0, 'Symbol(b)']]);
  });
});

it.each([
  ['a loose object', z.looseObject({}), '__proto__'],
  ['a catchall', z.object({}).catchall(z.object({ admin: z.int() })), '__proto__'],
  ['a record that changes its keys', z.record(z.string().toLowerCase(), z.unknown()), '__PROTO__'],
])('no key becomes the prototype of %s', (_, isa, key) => {
  const { value } = holderOf(isa).parse({ value: JSON.parse(`{"${key}":{"admin":1}}`) });
  expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
});
