import { define, jsonSchemaOf, restore, schemaOf, snapshot, ValidationError } from 'antlers';
import { describe, expect, it, vi } from 'vitest';
import * as z from 'zod';
import * as mini from 'zod/mini';
import { holderOf, refusal, summary, throughJson, thrownBy } from './support.js';

const messages = (error) => error.issues.map(({ path, message }) => [path.slice(1).join('.'), message]);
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

describe('parseAsync reads its data at once', () => {
  const Address = define({ id: { isa: z.int().refine((id) => id >= 0) } });

  it('at every depth, where no rule is async', async () => {
    const Row = define({
      name: {
        isa: mini.pipe(
          mini.string(),
          mini.transform((name) => name.trim()),
        ),
      },
      addresses: { isa: z.array(schemaOf(Address)) },
    });
    const row = { name: 'a', addresses: [{ id: 0 }] };
    const rows = [0, 1, 2].map((id) => Object.assign(row.addresses[0], { id }) && Row.parseAsync(row));
    expect((await Promise.all(rows)).map(({ addresses }) => addresses[0].id)).toEqual([0, 1, 2]);
  });

  it('and its own keys, where one is', async () => {
    const Row = define({ name: { isa: z.string().refine(async () => true) }, id: { isa: z.int() } });
    const row = { name: 'a' };
    const rows = await Promise.all([0, 1, 2].map((id) => Row.parseAsync(Object.assign(row, { id }))));
    expect(rows.map(({ id }) => id)).toEqual([0, 1, 2]);
  });

  it.each([
    ['an object', z.object({ id: z.int() }), () => ({}), (part, id) => Object.assign(part, { id })],
    ['a model', Address, () => ({}), (part, id) => Object.assign(part, { id })],
    ['a tuple', z.tuple([z.int()]), () => [], (part, id) => part.splice(0, 1, id)],
    ['a set', z.set(z.int()), () => new Set(), (part, id) => part.add(id)],
    [
      'a tagged union',
      z.discriminatedUnion(
        'id',
        [0, 1, 2].map((id) => z.object({ id: z.literal(id) })),
      ),
      () => ({}),
      (part, id) => Object.assign(part, { id }),
    ],
  ])('and %s that comes after an async rule', async (_, isa, make, change) => {
    const Row = define({ name: { isa: z.string().refine(async () => true) }, part: { isa } });
    const part = make();
    const expected = [];
    const rows = [0, 1, 2].map((id) => {
      change(part, id);
      expected.push(holderOf(isa).parse({ value: part }).value);
      return Row.parseAsync({ name: 'a', part });
    });
    expect((await Promise.all(rows)).map((row) => row.part)).toEqual(expected);
  });

  it('and a model that is nested too deeply to be reached at once', async () => {
    const Link = define({ id: { isa: z.int() }, next: { isa: () => Link } });
    const last = {};
    const chain = Array.from({ length: 120 }).reduce((next) => ({ next }), last);
    const idOf = (link) => (link.next ? idOf(link.next) : link.id);
    const links = [0, 1, 2].map((id) => Object.assign(last, { id }) && Link.parseAsync(chain));
    expect((await Promise.all(links)).map(idOf)).toEqual([0, 1, 2]);
  });

  it('and keeps a value that its schema passes on as it is', async () => {
    const kept = { any: [] };
    const Holder = holderOf(z.object({ name: z.string().refine(async () => true), kept: z.unknown() }));
    expect((await Holder.parseAsync({ value: { name: 'a', kept } })).value.kept).toBe(kept);
  });

  it('and keeps a promise that is a value', async () => {
    const value = Promise.resolve(1);
    expect((await holderOf(z.instanceof(Promise)).parseAsync({ value })).value).toBe(value);
  });
});

describe('async rules', () => {
  const doubled = z.int().transform(async (n) => n * 2);

  it('leave each member of a tuple in its place', async () => {
    const Holder = holderOf(z.tuple([doubled, doubled], doubled));
    expect((await Holder.parseAsync({ value: [1, 2, 3, 4] })).value).toEqual([2, 4, 6, 8]);
    expect(summary((await Holder.safeParseAsync({ value: [1, 2, 'x', 4] })).error)).toEqual(['value.2 invalid']);
  });

  it.each([
    ['an object', (rule) => z.object({ a: rule, b: rule }), { a: 1, b: 2 }],
    ['a record', (rule) => z.record(z.string(), rule), { a: 1, b: 2 }],
    ['a set', (rule) => z.set(rule), [1, 2]],
  ])('run one after another in %s', async (_, around, value) => {
    const steps = [];
    const rule = z.int().refine(async (n) => steps.push(`start ${n}`) && (await 1) && steps.push(`end ${n}`));
    await holderOf(around(rule)).parseAsync({ value });
    expect(steps).toEqual(['start 1', 'end 1', 'start 2', 'end 2']);
  });

  const failure = new Error('down');
  const down = () => Promise.reject(failure);
  const broken = () => {
    throw failure;
  };
  it.each([
    ['two rules on one value', z.int().refine(down).refine(down), 1],
    ['a rule that throws after one that is awaited', z.int().refine(down).refine(broken), 1],
    [
      'a member that throws after one that is awaited',
      z.object({ a: z.int().refine(down), b: z.int().refine(broken) }),
      { a: 1, b: 1 },
    ],
    ['the options of a union', z.union([z.int().refine(down), z.int().refine(down)]), 1],
    ['a rule inside catch', z.array(z.int().refine(down)).catch([]), [1, 2]],
    ['the sides of an intersection', z.int().refine(down).and(z.int().refine(broken)), 1],
  ])('leave no rejection unhandled with %s', async (_, isa, value) => {
    const unhandled = vi.fn();
    process.on('unhandledRejection', unhandled);
    await expect(holderOf(holderOf(isa)).safeParseAsync({ value: { value } })).rejects.toBe(failure);
    await new Promise((resolve) => setTimeout(resolve));
    process.off('unhandledRejection', unhandled);
    expect(unhandled).not.toHaveBeenCalled();
  });

  it('leave no rejection unhandled where zod is told not to wait for a model', async () => {
    const unhandled = vi.fn();
    process.on('unhandledRejection', unhandled);
    const schema = z.array(schemaOf(holderOf(z.int().refine(down))).describe('A holder'));
    expect(() => schema.safeParse([{ value: 1 }])).toThrow('parseAsync');
    await expect(schema.safeParseAsync([{ value: 1 }])).rejects.toBe(failure);
    await new Promise((resolve) => setTimeout(resolve));
    process.off('unhandledRejection', unhandled);
    expect(unhandled).not.toHaveBeenCalled();
  });

  it('report the first issues of a rule that adds very many', async () => {
    const each = (list, context) => {
      for (const index of list.keys()) context.addIssue({ code: 'custom', path: [index] });
    };
    const Holder = holderOf(z.object({ list: z.array(z.int()).superRefine(each) }));
    const { error } = await Holder.safeParseAsync({ value: { list: Array(150_000).fill(0) } });
    expect([summary(error).at(-1), error.truncated]).toEqual(['value.list.99 invalid', true]);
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

describe('an abstract class as an isa', () => {
  const Shape = define({ name: { isa: z.string() } }, { name: 'Shape', abstract: true });
  const Circle = define({ radius: { isa: z.int() } }, { extends: Shape });
  const Holder = holderOf(z.array(schemaOf(Shape)));

  it('takes and writes instances of subclasses', () => {
    expect(Holder.parse({ value: [new Circle({ radius: 1 })] }).toJSON()).toEqual({ value: [{ radius: 1 }] });
    expect(jsonSchemaOf(Holder, { io: 'output' }).$defs.ShapeOutput).not.toHaveProperty('additionalProperties');
  });

  it('refuses plain data, and points to a union', async () => {
    const data = { value: [{ name: 'a' }] };
    for (const error of [
      refusal(Holder, data),
      (await Holder.safeParseAsync(data)).error,
      thrownBy(() => new Holder(data)),
    ]) {
      expect(messages(error)).toEqual([['0', expect.stringContaining('union')]]);
    }
    expect(jsonSchemaOf(Holder).$defs.Shape).toEqual({ not: {} });
  });
});

describe('a JSON Schema', () => {
  const secret = z.string().default('s3cret');
  const Keys = define({ key: { isa: z.string(), default: 's3cret' }, other: { isa: secret } }, { name: 'Keys' });

  it.each([
    ['an object', z.object({ key: secret })],
    ['a prefault in a list', z.array(z.string().prefault('s3cret'))],
    ['metadata', z.object({ key: z.string().meta({ default: 's3cret' }) })],
    ['a model', z.array(schemaOf(Keys))],
  ])('shows no default inside a wo value: %s', (_, isa) => {
    const Vault = holderOf(isa, { is: 'wo' });
    const written = [jsonSchemaOf(Vault), z.toJSONSchema(z.array(schemaOf(Vault)), { io: 'input' })];
    expect(JSON.stringify(written)).not.toContain('s3cret');
    expect(JSON.stringify(jsonSchemaOf(holderOf(isa)))).toContain('s3cret');
  });

  it('describes a class twice that is both in a wo value and elsewhere', () => {
    const { $defs } = jsonSchemaOf(define({ open: { isa: Keys }, hidden: { isa: Keys, is: 'wo' } }));
    expect(Object.values($defs).map(({ properties }) => properties.key.default)).toEqual(['s3cret', undefined]);
  });

  it.each([
    ['a record over an enum', z.record(z.enum(['a', 'b']), z.string().optional())],
    ['an unknown value', z.object({ a: z.string().optional(), b: z.unknown() })],
    ['a union with undefined', z.object({ a: z.string().optional(), b: z.union([z.int(), z.undefined()]) })],
  ])('for output requires no key that toJSON leaves out: %s', (_, isa) => {
    const Holder = holderOf(isa);
    expect(new Holder({ value: { a: 'x', b: undefined } }).toJSON()).toEqual({ value: { a: 'x' } });
    expect(JSON.stringify(jsonSchemaOf(Holder, { io: 'output' }))).not.toContain('required');
    expect(JSON.stringify(z.toJSONSchema(schemaOf(Holder)))).not.toContain('required');
  });
});
