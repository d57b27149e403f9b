// `native` and `sql`. packages/drivers tries them with real drivers.
import { AccessError, define, restore, schemaOf, snapshot } from 'antlers';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { holderOf, issuesOf, thrownBy } from './support.js';

const bytesOf = (type) =>
  z.codec(z.base64(), z.instanceof(type), {
    decode: (text) => type.from(Buffer.from(text, 'base64')),
    encode: (bytes) => Buffer.from(bytes).toString('base64'),
  });

const fromSql = (isa, value) => restore(holderOf(isa), { value }, { sql: true }).value;

describe('a native snapshot', () => {
  it.each([
    ['a date', z.date(), new Date(5)],
    ['a date that could be taken for text', z.union([z.string(), z.date()]), new Date(5)],
    ['a bigint', z.bigint(), 5n],
    ['bytes under a codec', bytesOf(Uint8Array), Uint8Array.of(0, 255)],
    ['a Buffer', bytesOf(Buffer), Buffer.from([0, 255])],
    ['bytes without a codec', z.instanceof(Uint8Array), Uint8Array.of(1)],
  ])('has a copy of %s', (_, isa, value) => {
    for (const owns of [false, true]) {
      const holder = new (holderOf(isa, { owns }))({ value });
      const row = snapshot(holder, { native: true });
      expect([row, snapshot(restore(holder.constructor, row), { native: true })]).toStrictEqual([{ value }, { value }]);
      if (value instanceof Date) row.value.setTime(9);
      else if (value instanceof Uint8Array) row.value.fill(9);
      else continue;
      expect(holder.value).not.toEqual(row.value);
    }
  });

  it('leaves nested values as JSON, and other snapshots as they are', () => {
    const Inner = holderOf(z.date());
    const Outer = define({
      at: { isa: z.date() },
      list: { isa: z.array(z.bigint()) },
      inner: { isa: Inner },
      none: { isa: z.date() },
    });
    const outer = new Outer({ at: new Date(0), list: [1n], inner: { value: new Date(0) } });
    const json = {
      at: '1970-01-01T00:00:00.000Z',
      list: ['1'],
      inner: { value: '1970-01-01T00:00:00.000Z' },
      none: null,
    };
    expect(snapshot(outer, { native: true })).toStrictEqual({ ...json, at: new Date(0) });
    expect([outer].map(snapshot)).toStrictEqual([json]);
    expect(() => snapshot(outer, { native: 1 })).toThrow(AccessError);
  });

  it('refuses a date that was made invalid in place', () => {
    for (const time of [-1, Number.NaN]) {
      const holder = new (holderOf(z.date().min(0)))({ value: new Date(0) });
      holder.value.setTime(time);
      expect(() => snapshot(holder, { native: true })).toThrow(/Holder\.value cannot be written/);
    }
  });
});

describe('a column', () => {
  const Part = define({ on: { isa: z.boolean() } });

  it.each([
    [1, z.boolean(), true],
    [0, z.boolean().nullable(), false],
    [1n, z.boolean(), true],
    [5, z.bigint(), 5n],
    [5n, z.int(), 5],
    ['1.50', z.number(), 1.5],
    ['-0.10', z.number(), -0.1],
    ['9007199254740991', z.int(), 2 ** 53 - 1],
    ['2027-01-02 03:04:05', z.date(), new Date('2027-01-02T03:04:05Z')],
    ['2027-01-02T03:04:05.678', z.iso.datetime(), '2027-01-02T03:04:05.678Z'],
    ['["a"]', z.set(z.string()), new Set(['a'])],
    [' {"n": "12345678901234567890"}', z.object({ n: z.bigint() }), { n: 12345678901234567890n }],
    ['[{"on":true}]', z.array(schemaOf(Part)), [new Part({ on: true })]],
    ['null', z.array(z.int()).nullable(), null],
    [Uint8Array.of(1).buffer, bytesOf(Uint8Array), Uint8Array.of(1)],
    [Uint8Array.of(1), bytesOf(Buffer), Buffer.from([1])],
  ])('%s is read with sql, and without it the message says so', (column, isa, value) => {
    expect(fromSql(isa, column)).toStrictEqual(value);
    expect(() => restore(holderOf(isa), { value: column })).toThrow(/pass \{ sql: true \}$/);
  });

  it.each([
    ['1.50', z.union([z.number(), z.string()])],
    [1, z.union([z.boolean(), z.int()])],
    ['[1]', z.string()],
    ['[see above]', z.unknown()],
  ])('%s stays as it is where the schema takes it', (column, isa) => {
    expect(fromSql(isa, column)).toBe(column);
  });

  it.each([
    [2, z.boolean(), /expected boolean/],
    [2 ** 53, z.bigint(), /may have lost some/],
    [2n ** 53n, z.number(), /expected number/],
    ['9007199254740993', z.number(), /more digits/],
    ['1e-400', z.number(), /more digits/],
    ['[0.12345678901234567891]', z.array(z.number()), /more digits/],
    ['', z.number(), /expected number/],
    ['1,5', z.number(), /expected number/],
    ['1.50', z.number().max(1), /<=1/],
    ['12', z.union([z.string().min(3), z.int()]), />=3/],
    ['2027-02-30 00:00:00', z.date(), /date/],
    ['[1,"x"]', z.array(z.int()), /value\[1\]/],
    ['[1,]', z.array(z.int()), /not valid JSON/],
    ['null', z.enum(['a', 'b']).default('a'), /expected one of/],
    ['{"a":1}', z.unknown(), /text or JSON/],
    ['[1]', z.union([z.string(), z.array(z.int())]), /text or JSON/],
    [new Date(0), z.iso.date(), /Select the column as text/],
  ])('%s is refused with the cause', (column, isa, message) => {
    const error = thrownBy(() => fromSql(isa, column));
    expect(error.message).toMatch(message);
    expect(error.message).not.toContain('sql: true');
  });

  it('is read in the rows of a child table too, and strictly', () => {
    const Whole = define({ parts: { isa: z.array(schemaOf(Part)) }, point: { isa: z.object({ x: z.int() }) } });
    const options = { sql: true, strict: true };
    expect(snapshot(restore(Whole, { parts: [{ on: 1 }], point: 'null' }, options))).toEqual({
      parts: [{ on: true }],
      point: null,
    });
    expect(issuesOf(() => restore(Whole, { point: '{"x":1,"y":2}' }, options))).toEqual(['point.y unknown']);
  });

  it('may hold the version as text', () => {
    const Twice = define({ n: { isa: z.int() } }, { migrations: { 2: ({ n }) => ({ n: n * 2 }) } });
    expect(['1', '2', 2n].map(($version) => restore(Twice, { n: 1, $version }, { sql: true }).n)).toEqual([2, 1, 1]);
    expect(() => restore(Twice, { n: 1, $version: '2' })).toThrow(/sql: true/);
  });

  it("with a driver's Buffer can be saved again", () => {
    expect(snapshot(restore(holderOf(bytesOf(Uint8Array)), { value: Buffer.from([255]) }))).toEqual({ value: '/w==' });
  });
});
