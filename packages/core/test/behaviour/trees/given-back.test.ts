import { clone, define, update } from 'antlers';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { owners } from './support.js';

const cents = z.number().transform((n) => n * 100);
const rows = z.array(z.object({ price: cents }));
const pricesOf = (all) => [...all].map(({ price }) => price);

describe.each(owners)('with %s, a stored member that is given back is not transformed again', (_style, own) => {
  test.each([
    ['a filter', (owner) => (owner.x = owner.x.filter(({ price }) => price > 100)), [200]],
    ['the value itself', (owner) => update(owner, { x: owner.x }), [100, 200]],
    ['a spread with a new member', (owner) => (owner.x = [...owner.x, { price: 3 }]), [100, 200, 300]],
    ['a removed member', (owner) => (owner.x = [owner.x.pop()]), [200]],
  ])('by %s', (_route, change, prices) => {
    const owner = own(rows, [{ price: 1 }, { price: 2 }]);
    change(owner);
    expect(pricesOf(owner.x)).toEqual(prices);
  });

  test('to a constructor or to clone', () => {
    const owner = own(rows, [{ price: 1 }, { price: 2 }]);
    expect(pricesOf(new owner.constructor({ x: owner.x.slice(1) }).x)).toEqual([200]);
    expect(pricesOf(clone(owner, { x: owner.x.toReversed() }).x)).toEqual([200, 100]);
  });

  test('inside a new member, a set or a map', () => {
    const groups = own(z.array(z.object({ rows })), [{ rows: [{ price: 1 }] }]);
    groups.x.push({ rows: [...groups.x[0].rows] });
    expect(pricesOf(groups.x[1].rows)).toEqual([100]);
    const byName = own(z.map(z.string(), rows.element), new Map([['a', { price: 1 }]]));
    byName.x = new Map([...byName.x, ['b', { price: 2 }]]);
    expect(pricesOf(byName.x.values())).toEqual([100, 200]);
  });

  test('if it is a list of primitives, or an instance that a transform has made', () => {
    const prices = own(z.array(cents), [1]);
    update(prices, { x: prices.x });
    expect(prices.x).toEqual([100]);
    const links = own(z.array(z.string().transform((text) => new URL(text))), [
      'https://example.com/a',
      'https://example.com/b',
    ]);
    links.x = [...links.x.slice(1), 'https://example.com/c'];
    expect(links.x.map(({ pathname }) => pathname)).toEqual(['/b', '/c']);
  });

  test('while the rules around it still hold', () => {
    const owner = own(rows.min(2), [{ price: 1 }, { price: 2 }]);
    expect(() => (owner.x = owner.x.slice(1))).toThrow(/Too small/);
  });
});

test('a member that another schema has parsed is transformed', () => {
  const Holder = define({
    raw: { isa: z.array(z.object({ price: z.number() })), owns: true },
    rows: { isa: rows, owns: true },
  });
  const holder = new Holder({ raw: [{ price: 1 }] });
  holder.rows = holder.raw;
  expect(pricesOf(holder.rows)).toEqual([100]);
});

test.each([
  ['a transform of the whole', rows.transform((all) => all.toReversed())],
  ['a preprocess', z.preprocess((all) => all, rows)],
  ['a union', rows.or(z.array(z.string()))],
  ['no wrapper', rows],
])('a member is known again under %s, by a write and by parse', (_name, isa) => {
  const Holder = define({ rows: { isa, owns: true } });
  const holder = new Holder({ rows: [{ price: 1 }, { price: 2 }] });
  const kept = holder.rows.filter(({ price }) => price > 100);
  expect(pricesOf(Holder.parse({ rows: kept }).rows)).toEqual([200]);
  holder.rows = kept;
  expect(pricesOf(holder.rows)).toEqual([200]);
});

test('a member is known again by a schema that is made from its own', () => {
  const best = rows.element.refine(({ price }) => price > 0).nullable();
  const holder = new (define({ rows: { isa: rows, owns: true }, best: { isa: best, owns: true } }))({
    rows: [{ price: 1 }],
  });
  holder.best = holder.rows[0];
  holder.rows.push(holder.best);
  expect(pricesOf([holder.best, ...holder.rows])).toEqual([100, 100, 100]);
});
