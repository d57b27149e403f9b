import { checkPatch, patch, schemaOf } from 'antlers';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { abc, holderOf, issuesOf, Line, lines, owning, placesOf, throughJson } from './support.js';

const cents = z.number().transform((n) => n * 100);
const row = z.object({ price: cents, at: z.date().optional() });

describe.each([true, false])('a stored member that is sent back, with owns: %s', (owns) => {
  const holding = (isa, value, options = {}) => new (holderOf(isa, { owns, ...options }))({ value });

  it.each([
    ['an array', z.array(row), (rows) => rows],
    [
      'a refined, nullable array',
      z
        .array(row.readonly())
        .refine((rows) => rows.length < 4)
        .or(z.null()),
      (rows) => rows,
    ],
    ['a set', z.set(row), (rows) => new Set(rows)],
    ['a tuple', z.tuple([row], row), (rows) => rows],
  ])('is not transformed again in %s', (_name, isa, make) => {
    const holder = holding(isa, make([{ price: 1, at: new Date(0) }, { price: 2 }]));
    const [first, second] = throughJson(holder).value;
    patch(holder, { value: [second, { price: 3 }, first] });
    expect([...holder.value]).toEqual([{ price: 200 }, { price: 300 }, { price: 100, at: new Date(0) }]);
  });

  it('is not transformed again in a map, or in a list inside an object', () => {
    const map = holding(
      z.map(
        z.string().transform((key) => `#${key}`),
        cents,
      ),
      new Map([['a', 1]]),
    );
    expect([
      ...patch(map, {
        value: [
          ['#a', 100],
          ['b', 2],
        ],
      }).value,
    ]).toEqual([
      ['#a', 100],
      ['#b', 200],
    ]);
    const nested = holding(z.object({ list: z.array(cents) }), { list: [1] });
    expect(patch(nested, { value: { list: [100, 2] } }).value).toEqual({ list: [100, 200] });
  });

  it('counts once, so that a second one like it is new', () => {
    expect(patch(holding(z.array(cents), [1]), { value: [100, 100] }).value).toEqual([100, 10_000]);
  });

  it('need not pass as input', () => {
    const holder = holding(z.array(z.string().transform((text) => text.length)), ['abc']);
    expect(patch(holder, { value: [3, 'a'] }).value).toEqual([3, 1]);
    expect(issuesOf(() => patch(holder, { value: [3, 2] }))).toEqual(['value.1 invalid']);
  });

  it('shares no model with another member', () => {
    const holder = holding(z.array(z.object({ line: schemaOf(Line), price: cents })), [
      { line: { sku: 'A' }, price: 1 },
    ]);
    const [{ line }] = holder.value;
    const [json] = throughJson(holder).value;
    const [kept, added] = patch(holder, { value: [json, { ...json, price: 2 }] }).value;
    expect([kept.line === line, added.line === line, kept.price, added.price]).toEqual([true, false, 100, 200]);
  });

  it('is new if the value is wo, since no client was given it', () => {
    const seen = [];
    const holder = holding(z.array(cents), [1], { is: 'wo', trigger: (_self, list) => seen.push([...list]) });
    patch(holder, { value: [100, 2] });
    expect(seen.at(-1)).toEqual([10_000, 200]);
  });
});

describe('a null that a record holds', () => {
  it('stays when it is sent back, and goes once the key has had another value', () => {
    const holder = owning(z.record(z.string(), z.int().nullable()), { e: null, f: 1 });
    expect(patch(holder, { value: { e: null, f: 2 } }).value).toStrictEqual({ e: null, f: 2 });
    patch(holder, { value: { e: 0 } });
    expect(patch(holder, { value: { e: null } }).value).toStrictEqual({ f: 2 });
  });
});

describe('a body that would be far larger as a copy', () => {
  const doubling = (wrap) => Array.from({ length: 60 }).reduce(wrap, 1);

  it.each([
    ['shared objects', () => doubling((inner) => ({ a: inner, b: inner }))],
    ['shared arrays', () => doubling((inner) => [inner, inner])],
    ['a sparse array', () => new Array(2 ** 32 - 1)],
  ])('is past the limit if it has %s', (_name, make) => {
    const holder = owning(z.unknown(), { a: { n: 1 } });
    expect(issuesOf(() => patch(holder, { value: make() }))).toEqual(['value limit']);
    expect(placesOf(checkPatch(holder, { value: { a: make() } }))).toEqual(['value limit']);
    expect(holder.value).toEqual({ a: { n: 1 } });
  });

  it.each([[lines], [undefined]])('is past the limit as a list of keyed members', (isa) => {
    expect(issuesOf(() => patch(owning(isa, abc()), { value: new Array(2 ** 32 - 1) }))).toEqual(['value limit']);
  });
});
