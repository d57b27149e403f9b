import { AntlersError, DefinitionError, define, dtoOf, schemaOf, toObject } from 'antlers';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import * as z3 from 'zod/v3';
import { holderOf, messages, refusal, summary } from './support.js';

const cents = z.codec(z.number(), z.int(), { decode: (euros) => Math.round(euros * 100), encode: (n) => n / 100 });

describe('a schema whose levels look alike', () => {
  const nest = (levels, leaf, wrap) => (levels === 0 ? leaf : wrap(nest(levels - 1, leaf, wrap)));
  const inData = (data) => ({ data });
  const WRAPPERS = { objects: (data) => z.object({ data }), 'lazy ones': (data) => z.lazy(() => z.object({ data })) };
  const owning = (deep) =>
    holderOf(z.union([z.object({ n: z.int(), deep }), z.object({ other: z.string() })]), { owns: true });

  describe.each(Object.entries(WRAPPERS))('made of %s', (_, wrap) => {
    test('is not taken to hold a transform', () => {
      const holder = new (owning(nest(12, z.int(), wrap)))({ value: { n: 1, deep: nest(12, 1, inData) } });
      holder.value.n = 2;
      expect(holder.value.n).toBe(2);
    });

    test('is searched to the bottom', () => {
      const value = nest(12, 2, inData);
      const holder = new (owning(nest(12, z.int().transform(String), wrap)))({ value: { n: 1, deep: value } });
      expect(() => Object.assign(holder.value, { n: 2 })).toThrow(/one-way transform/);
      expect(
        holderOf(nest(12, cents, wrap))
          .parse({ value })
          .toJSON(),
      ).toEqual({ value });
    });
  });

  test('is not taken to hold one because it has no end', () => {
    const chain = () => z.object({ next: z.lazy(chain).optional() });
    const holder = new (owning(chain()))({ value: { n: 1, deep: {} } });
    holder.value.n = 2;
    expect(holder.value.n).toBe(2);
  });
});

test('a tag may be the text of a bigint that is another tag', () => {
  const isa = z.discriminatedUnion(
    'tag',
    ['1', 1, 1n, 2n].map((tag) => z.object({ tag: z.literal(tag) })),
  );
  const Holder = holderOf(isa);
  expect(['1', 1, 1n, '2'].map((tag) => Holder.parse({ value: { tag } }).value.tag)).toEqual(['1', 1, 1n, 2n]);
  expect(dtoOf(Holder).parse({ value: { tag: '1' } })).toEqual({ value: { tag: '1' } });
});

test('a model is not read after an earlier stage has met an unknown key', () => {
  const Inner = define({ a: { isa: z.int(), required: true } });
  const Holder = holderOf(z.strictObject({ a: z.int().optional() }).pipe(schemaOf(Inner)));
  expect(summary(refusal(Holder, { value: { b: 1 } }))).toEqual(['value.b unknown']);
});

describe('a schema of zod 3', () => {
  test("throws its callback's own error", async () => {
    const Holder = holderOf(z3.string().transform((text) => JSON.parse(text)));
    expect(() => Holder.parse({ value: '{' })).toThrow(SyntaxError);
    expect(() => new Holder({ value: '{' })).toThrow(SyntaxError);
    await expect(Holder.parseAsync({ value: '{' })).rejects.toThrow(SyntaxError);
    expect(Holder.parse({ value: '[1]' }).value).toEqual([1]);
    expect(summary(refusal(Holder, { value: 1 }))).toEqual(['value invalid']);
  });

  test.each(['refine', 'transform'])('needs parseAsync for an async %s', async (method) => {
    const Holder = holderOf(z3.string()[method](async (text) => text));
    expect(() => Holder.parse({ value: 'a' })).toThrow(/asynchronous rule/);
    expect((await Holder.parseAsync({ value: 'a' })).value).toBe('a');
  });
});

test("a member of another library's set is no step in a path", () => {
  const path = [{ type: 'object', key: 'tags' }, { type: 'set', key: null }, 'name'];
  const isa = { '~standard': { version: 1, vendor: 'other', validate: () => ({ issues: [{ message: 'No', path }] }) } };
  expect(summary(refusal(holderOf(isa), { value: {} }))).toEqual(['value.tags.name invalid']);
});

describe('an async string format', () => {
  const lookUp = async (text) => (text === 'down' ? Promise.reject(new Error('No connection')) : text === 'free');
  const FORMS = {
    'as a schema': [z.stringFormat('name', lookUp), (text) => text],
    'as a check': [z.string().check(z.stringFormat('name', (text) => lookUp(text))), (text) => text],
    'in an object': [z.object({ name: z.stringFormat('name', (text) => lookUp(text)) }), (name) => ({ name })],
  };

  test.each(Object.entries(FORMS))('is awaited or refused, %s', async (_, [isa, wrap]) => {
    const Holder = holderOf(isa);
    const data = (text) => ({ value: wrap(text) });
    expect(() => new Holder(data('down'))).toThrow(DefinitionError);
    expect(() => Holder.parse(data('taken'))).toThrow(DefinitionError);
    expect(() => dtoOf(Holder).parse(data('down'))).toThrow(/Promise/);
    expect((await Holder.parseAsync(data('free'))).value).toEqual(wrap('free'));
    expect((await Holder.safeParseAsync(data('taken'))).error.issues[0].rule).toMatchObject({ format: 'name' });
    expect((await dtoOf(Holder).safeParseAsync(data('taken'))).success).toBe(false);
    await expect(Holder.parseAsync(data('down'))).rejects.toThrow('No connection');
  });

  test('leaves the message of a synchronous one as it is', () => {
    const isa = z.stringFormat('name', (text) => text === 'free').min(9);
    const expected = isa.safeParse('taken').error.issues.map(({ message }) => ['', message]);
    expect(messages(refusal(holderOf(isa), { value: 'taken' }))).toEqual(expected);
  });
});

test('the caller gets the error when several async rules of one property reject', async () => {
  const failing = (message) => () => Promise.reject(new Error(message));
  const rules = z.string().refine(failing('First')).refine(failing('Second'));
  for (const [schema, name] of [
    [rules, 'a'],
    [z.lazy(() => z.array(rules)), ['a', 'b']],
  ]) {
    const Holder = holderOf(z.any().check(z.property('name', schema)));
    await expect(Holder.parseAsync({ value: { name } })).rejects.toThrow('First');
    expect(() => Holder.parse({ value: { name } })).toThrow(DefinitionError);
  }
  // The test runner fails on a rejection that nothing has handled by now.
  await new Promise((resolve) => setTimeout(resolve));
});

describe('what toObject gives', () => {
  const Line = define({ price: { isa: cents }, at: { isa: z.date() } });
  const Order = define({ first: { isa: Line }, lines: { isa: z.array(z.union([z.string(), schemaOf(Line)])) } });
  const Shop = define({ order: { isa: () => Order, owns: true } });
  const line = { price: 2, at: new Date(0) };
  const shop = () => Shop.parse({ order: { first: line, lines: [line] } });

  test('makes an equal object, at any depth and by a write too', () => {
    expect(new Shop(toObject(shop()))).toEqual(shop());
    const { order } = shop();
    order.first = toObject(order.first);
    expect(order.first.price).toBe(200);
  });

  test('is checked', () => {
    const data = toObject(shop());
    data.order.first.price = 'free';
    expect(() => new Shop(data)).toThrow(/order\.first\.price/);
  });

  test('is the only nested data that new does not decode, and parse decodes it too', () => {
    expect(new Order({ first: line }).first.price).toBe(200);
    expect(Shop.parse(toObject(shop())).order.first.price).toBe(20_000);
  });
});

describe('writing JSON', () => {
  test('gives the boolean of a z.success, whatever is inside it', () => {
    expect(new (holderOf(z.success(z.stringbool())))({ value: 'no' }).toJSON()).toEqual({ value: true });
  });

  test('refuses clearly where a codec encodes to what is no model, or an intersection to two things', () => {
    const Item = define({ n: { isa: z.int() } });
    const items = z.union([schemaOf(Item), z.array(schemaOf(Item))]);
    const boxed = z.codec(items, z.array(z.any()), { decode: (item) => [item], encode: ([item]) => item });
    const digits = z.codec(z.string(), z.int(), { decode: Number, encode: String });
    const holders = [
      new (holderOf(boxed.refine(() => true)))({ value: [{ n: 1 }] }),
      new (holderOf(z.intersection(digits, z.int())))({ value: 1 }),
    ];
    for (const holder of holders) expect(() => holder.toJSON()).toThrow(AntlersError);
  });
});
