import { AntlersError, define, schemaOf, ValidationError } from 'antlers';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { holderOf, refusal, summary, throughJson, thrownBy } from '../../behaviour/data/support.js';

const read = (isa, value) => holderOf(isa).parse({ value }).value;
const refused = (isa, value) => summary(refusal(holderOf(isa), { value }));

describe('dates', () => {
  it.each([
    ['2021-03-04T05:06:07.089Z', '2021-03-04T05:06:07.089Z'],
    ['2021-03-04T05:06:07Z', '2021-03-04T05:06:07.000Z'],
    ['2021-03-04T05:06Z', '2021-03-04T05:06:00.000Z'],
    ['2021-03-04T05:06:07.5Z', '2021-03-04T05:06:07.500Z'],
    ['2021-03-04T05:06:07.123456+00:00', '2021-03-04T05:06:07.123Z'],
    ['2021-03-04T05:06:07.999999999Z', '2021-03-04T05:06:07.999Z'],
    ['2021-03-04T05:06:07+05:30', '2021-03-03T23:36:07.000Z'],
    ['2021-03-04T05:06:07-0800', '2021-03-04T13:06:07.000Z'],
    ['2021-03-04T05:06:07+02', '2021-03-04T03:06:07.000Z'],
    ['2021-03-04 05:06:07+00:00', '2021-03-04T05:06:07.000Z'],
    ['2021-03-04t05:06:07z', '2021-03-04T05:06:07.000Z'],
    ['2021-03-04', '2021-03-04T00:00:00.000Z'],
    ['2000-02-29', '2000-02-29T00:00:00.000Z'],
    ['0001-01-01T00:00:00Z', '0001-01-01T00:00:00.000Z'],
    ['-000001-12-31T00:00:00.000Z', '-000001-12-31T00:00:00.000Z'],
  ])('reads %s', (text, instant) => {
    expect(read(z.date(), text).toISOString()).toBe(instant);
  });

  it.each([
    ['2021-02-30', /exist/],
    ['1900-02-29T00:00:00Z', /exist/],
    ['2021-04-31T00:00:00+02:00', /exist/],
    ['2021-13-01', /exist/],
    ['2021-03-04T25:00:00Z', /exist/],
    ['2021-03-04T05:60:00Z', /exist/],
    ['2021-03-04T05:06:07+25:00', /exist/],
    ['2021-03-04T05:06:07', /zone/],
    ['03/04/2021', /ISO 8601/],
    ['March 4, 2021', /ISO 8601/],
    ['1614834367', /ISO 8601/],
    [' 2021-03-04', /ISO 8601/],
  ])('refuses %s and names the cause', (text, cause) => {
    const error = refusal(holderOf(z.date()), { value: text });
    expect(summary(error)).toEqual(['value invalid']);
    expect(error.issues[0].message).toMatch(cause);
    expect(error.message).not.toContain(text);
  });

  it.each([[0], [null], [true], [{}], [new Date(Number.NaN)]])('refuses %o', (value) => {
    expect(refused(z.date(), value)).toEqual(['value invalid']);
  });

  it("applies the schema's checks to the date", () => {
    expect(refused(z.date().min(new Date(0)), '1969-12-31')).toEqual(['value invalid']);
  });

  it('names the cause behind nullable and optional too', () => {
    expect(refusal(holderOf(z.date().nullish()), { value: '2021-02-30' }).message).toMatch(/exist/);
  });

  it('reads the Date class as z.date()', () => {
    expect(read(Date, '1970-01-01')).toEqual(new Date(0));
  });

  it('leaves z.coerce.date() its own, looser reading', () => {
    expect(read(z.coerce.date(), 5)).toEqual(new Date(5));
  });
});

describe('bigints', () => {
  it('reads a decimal string', () => {
    expect(read(z.bigint(), '-123456789012345678901234567890')).toBe(-123456789012345678901234567890n);
    expect(read(BigInt, '1')).toBe(1n);
    expect(refused(z.bigint().positive(), '0')).toEqual(['value invalid']);
  });

  it.each([[''], [' 1'], ['0x10'], ['1.5'], ['1e3'], ['1n'], [1], [true]])('refuses %o', (value) => {
    expect(refused(z.bigint(), value)).toEqual(['value invalid']);
  });
});

describe('maps and sets', () => {
  it('refuses duplicates, which would be lost', () => {
    expect(refusal(holderOf(z.set(z.string())), { value: ['a', 'a'] }).message).toMatch(/duplicate/i);
    expect(refusal(holderOf(z.set(z.bigint())), { value: ['1', '01'] }).message).toMatch(/duplicate/i);
    const twice = JSON.parse('[["a", 1], ["a", 2]]');
    expect(refusal(holderOf(z.map(z.string(), z.number())), { value: twice }).message).toMatch(/duplicate/i);
  });

  it('gives the position of a bad member in the JSON', () => {
    expect(refused(z.set(z.number()), [1, 'x'])).toEqual(['value.1 invalid']);
    expect(refused(z.map(z.string(), z.date()), [['a', 'x']])).toEqual(['value.0.1 invalid']);
    expect(refused(z.map(z.string(), z.number()), [['a']])).toEqual(['value.0 invalid']);
    expect(refused(z.map(z.string(), z.number()), { a: 1 })).toEqual(['value invalid']);
  });

  it('applies size checks and refinements', () => {
    expect(refused(z.set(z.number()).min(2), [1])).toEqual(['value invalid']);
    const withOne = z.set(z.number()).refine((set) => set.has(1));
    expect([read(withOne, [1]), refused(withOne, [2])]).toEqual([new Set([1]), ['value invalid']]);
  });
});

describe('native values', () => {
  const forms = [
    ['date', z.date(), new Date(0), '1970-01-01'],
    ['bigint', z.bigint(), 1n, '1'],
    ['set', z.set(z.date()), new Set([new Date(0)]), ['1970-01-01']],
    ['map', z.map(z.number(), z.number()), new Map([[1, 2]]), [[1, 2]]],
  ];

  it.each(forms)('parse takes a %s as it is too', (_, isa, native) => {
    expect(read(isa, native)).toEqual(native);
  });

  it.each(forms)('new and writes do not convert to a %s', (_, isa, native, wire) => {
    const Holder = holderOf(isa);
    expect(() => new Holder({ value: wire })).toThrow(ValidationError);
    const holder = Holder.parse({ value: wire });
    expect(() => Reflect.set(holder, 'value', wire)).toThrow(ValidationError);
    expect(holder.value).toEqual(native);
  });
});

describe('codecs', () => {
  const seconds = z.codec(z.int(), z.date(), { decode: (n) => new Date(n * 1000), encode: (date) => date / 1000 });
  const cents = z.codec(z.int(), z.number(), { decode: (n) => n / 100, encode: (n) => Math.round(n * 100) });

  it('take their output side first in new and writes, and decode anything else', () => {
    const holder = new (holderOf(z.array(seconds)))({ value: [new Date(1000), 2] });
    expect(holder.value).toEqual([new Date(1000), new Date(2000)]);
    holder.value = [3, new Date(4000)];
    expect(holder.toJSON()).toEqual({ value: [3, 4] });
  });

  it('are always decoded by parse', () => {
    const Price = holderOf(cents);
    expect(new Price({ value: 5 }).toJSON()).toEqual({ value: 500 });
    expect(Price.parse({ value: 500 }).value).toBe(5);
    expect(refused(seconds, new Date(0))).toEqual(['value invalid']);
  });

  it('keep their own refinements on both routes', () => {
    const Holder = holderOf(seconds.refine((date) => date > 0));
    expect(() => new Holder({ value: new Date(0) })).toThrow(ValidationError);
    expect(() => Holder.parse({ value: 0 })).toThrow(ValidationError);
  });
});

describe('the round trip', () => {
  const Tree = z.object({
    at: z.date(),
    get children() {
      return z.array(Tree);
    },
  });
  const Nested = z.lazy(() => z.union([z.bigint(), z.array(Nested)]));
  const at = new Date(5);
  const viaBigint = z.codec(z.bigint(), z.number(), { decode: Number, encode: BigInt });

  it.each([
    ['a recursive object', Tree, { at, children: [{ at, children: [] }] }],
    ['a lazy schema', Nested, [1n, [2n]]],
    ['z.json()', z.json(), { a: [1, null, 'x'] }],
    ['an intersection', z.object({ at: z.date() }).and(z.object({ n: z.bigint() })), { at, n: 1n }],
    ['a catchall', z.object({ n: z.number() }).catchall(z.date()), { n: 1, at }],
    ['a loose object', z.looseObject({ at: z.date() }), { at, more: [1] }],
    ['a rest tuple', z.tuple([z.string()], z.date()), ['a', at, at]],
    ['number keys', z.record(z.number(), z.date()), { 1: at }],
    ['a default', z.object({ at: z.date().default(at) }), {}],
    ['a prefault', z.object({ at: z.date().prefault(at) }), {}],
    ['a catch', z.date().catch(new Date(0)), at],
    ['readonly', z.array(z.date()).readonly(), [at]],
    ['a brand', z.bigint().brand(), 1n],
    ['int64', z.int64(), 1n],
    ['a bigint literal', z.literal([1n, 2n]), 2n],
    ['a pipe', z.date().pipe(z.date().min(new Date(0))), at],
    ['a preprocess', z.preprocess((value) => value, z.date()), at],
    ['an idempotent transform', z.date().transform((date) => new Date(date)), at],
    ['a string transform', z.string().transform((text) => text.trim()), ' a '],
    ['stringbool', z.stringbool(), true],
    ['a codec whose input is not JSON', viaBigint, 5],
    ['a union told apart by a check', z.union([z.email(), z.date()]), at],
    [
      'a union of objects',
      z.union([z.object({ k: z.literal(1), v: z.string() }), z.object({ k: z.literal(2), v: z.date() })]),
      { k: 2, v: at },
    ],
    [
      'a discriminated union',
      z.discriminatedUnion('k', [
        z.object({ k: z.literal(1), v: z.bigint() }),
        z.object({ k: z.literal(2), v: z.date() }),
      ]),
      { k: 2, v: at },
    ],
  ])('holds for %s', (_, isa, value) => {
    const Holder = holderOf(isa);
    const holder = new Holder({ value });
    expect(Holder.parse(throughJson(holder))).toStrictEqual(holder);
  });

  it('takes the first match of an ambiguous union', () => {
    const text = at.toISOString();
    expect(read(z.union([z.string(), z.date()]), text)).toBe(text);
    expect(read(z.union([z.date(), z.string()]), text)).toEqual(at);
  });

  it('runs coerce and one-way transforms again', () => {
    const Doubled = holderOf(
      z.number().transform((n) => n * 2),
      { coerce: (n) => n + 1 },
    );
    const doubled = new Doubled({ value: 1 });
    expect([doubled.value, Doubled.parse(throughJson(doubled)).value]).toEqual([4, 10]);
  });

  it('refuses to write a model that nothing would read back', () => {
    const Inner = define({ n: {} });
    const error = thrownBy(() => new (holderOf(z.unknown()))({ value: new Inner({ n: 1 }) }).toJSON());
    expect(error).toBeInstanceOf(AntlersError);
    expect(new (holderOf(schemaOf(Inner)))({ value: new Inner({ n: 1 }) }).toJSON()).toEqual({ value: { n: 1 } });
  });
});
