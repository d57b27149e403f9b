import { AntlersError, DefinitionError, define, schemaOf } from 'antlers';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { holderOf, refusal, summary, throughJson, thrownBy } from './support.js';

const cents = z.codec(z.number(), z.int(), { decode: (euros) => Math.round(euros * 100), encode: (n) => n / 100 });
const trimmed = z.string().transform((text) => text.trim());
const nullToUndefined = z.codec(z.null(), z.undefined(), { decode: () => undefined, encode: () => null });
const upper = z.codec(z.string(), z.string(), { decode: (key) => `#${key}`, encode: (key) => key.slice(1) });
const tagged = (tag) => z.object({ tag: z.literal(tag), price: cents });

describe('a codec is encoded once', () => {
  it.each([
    ['ahead of a pipe', cents.pipe(z.int().min(0)), 2.5],
    ['behind a pipe', z.number().pipe(cents), 2.5],
    ['in an object ahead of a pipe', z.object({ a: cents }).pipe(z.object({ a: z.int() })), { a: 2.5 }],
    [
      'in an intersection',
      z.object({ a: cents }).and(z.union([z.object({ b: z.int() }), z.object({})])),
      { a: 2.5, b: 1 },
    ],
    ['in a union, behind a transform', z.union([trimmed, cents]), 2.5],
    ['in a union, behind a refinement', z.union([z.number().refine((n) => n < 0), cents]), 2.5],
    ['ahead of a transform that keeps the shape', z.array(cents).transform((list) => list.sort()), [2.5]],
    ['as the key of a record', z.record(upper, z.int()), { a: 1 }],
    ['where it stores undefined', z.object({ a: nullToUndefined }), { a: null }],
    ['in a union with bigint tags', z.discriminatedUnion('tag', [tagged(1n), tagged(2n)]), { tag: '2', price: 2.5 }],
  ])('%s', (_, isa, value) => {
    expect(throughJson(holderOf(isa).parse({ value }))).toEqual({ value });
  });

  it('or refused, ahead of a transform that changes the shape', () => {
    const holder = holderOf(cents.transform((amount) => ({ amount }))).parse({ value: 2.5 });
    const error = thrownBy(() => holder.toJSON());
    expect([error instanceof AntlersError, error.message]).toEqual([
      true,
      expect.stringContaining('one-way transform'),
    ]);
  });
});

describe("a schema's own default is checked", () => {
  const Item = define({ n: { isa: z.int() } });

  it.each([
    ['models', schemaOf(Item)],
    ['codecs', cents],
    ['transforms', trimmed],
  ])('in a list of %s', (_, member) => {
    expect(summary(refusal(holderOf(z.array(member).min(1).default([])), {}))).toEqual(['value invalid']);
  });

  it('and builds its models, but runs no transform or codec', () => {
    expect(new (holderOf(z.array(schemaOf(Item)).default([{ n: 1 }])))().value).toStrictEqual([new Item({ n: 1 })]);
    const doubled = z.int().transform((n) => n * 2);
    expect([new (holderOf(doubled.default(3)))().value, new (holderOf(cents.default(250)))().value]).toEqual([3, 250]);
  });
});

it('a route that cannot wait does not start an async rule', async () => {
  const started = vi.fn();
  const Holder = holderOf(z.array(z.string().refine(async () => started() ?? true)));
  expect(() => new Holder({ value: ['a'] })).toThrow(DefinitionError);
  expect(started).not.toHaveBeenCalled();
  await Holder['~standard'].validate({ value: ['a'] });
  expect(started).toHaveBeenCalledTimes(1);
});

it('the keys inside a wo value stay out of its issues', () => {
  const Vault = holderOf(z.record(z.string(), z.int()), { is: 'wo' });
  const value = { hunter2: 'x' };
  for (const error of [refusal(Vault, { value }), thrownBy(() => Object.assign(new Vault(), { value }))]) {
    expect([summary(error), error.message.includes('hunter2')]).toEqual([['value invalid'], false]);
  }
});

it('a union with an optional member builds each nested model once', () => {
  const built = vi.fn();
  const variant = (tag) =>
    class extends define({ next: { isa: () => z.object({ to: either }) }, tag: { isa: z.literal(tag) } }) {
      BUILD() {
        built();
      }
    };
  const [Left, Right] = [variant('left'), variant('right')];
  const either = z.union([schemaOf(Left).optional(), schemaOf(Right)]);
  let data = { tag: 'right', next: {} };
  for (let level = 1; level < 10; level++) data = { tag: 'right', next: { to: data } };
  Right.parse(data);
  expect(built).toHaveBeenCalledTimes(10);
});
