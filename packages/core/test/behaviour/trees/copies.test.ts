import { isDeepStrictEqual } from 'node:util';
import { clone, define } from 'antlers';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { issuesOf } from '../core/support.js';
import { isFree, owners, shops } from './support.js';

describe.each([
  ['clone', (original) => clone(original)],
  ['an instance as the arguments', (original) => new original.constructor(original)],
])('%s', (_route, copyOf) => {
  describe.each(shops)('with %s', (_style, shop) => {
    test('copies owned models at every depth, and the copy owns them', () => {
      const Book = define({ order: { isa: shop().Order, owns: true } });
      const book = new Book({ order: { lines: [{ qty: 2, tags: ['a'] }], spare: {} } });
      const [before, copy] = [book.toJSON(), copyOf(book)];
      expect(isDeepStrictEqual(copy, book)).toBe(true);
      const [line] = copy.order.lines;
      line.qty = 3;
      line.tags.push('b');
      copy.order.spare.qty = 4;
      expect(issuesOf(() => (line.qty = 101))).toEqual(['invariant']);
      expect([copy.order.total, book.order.total, book.toJSON()]).toEqual([3, 2, before]);
    });

    test('keeps a model that is only referred to', () => {
      const order = new (shop().Order)({ gift: {} });
      expect(copyOf(order).gift).toBe(order.gift);
    });

    test('leads weak links within the tree to the copies, and keeps the others', () => {
      const { Order } = shop();
      const [order, other] = [new Order({ lines: [{}, {}, {}], spare: {} }), new Order()];
      const targets = (root) => [root, root.spare, other];
      for (const [index, line] of order.lines.entries()) line.order = targets(order)[index];
      const copy = copyOf(order);
      for (const [index, line] of copy.lines.entries()) expect(line.order).toBe(targets(copy)[index]);
      expect(order.lines[0].order).toBe(order);
    });

    test('of an owned model is free, and equal to it', () => {
      const [line] = new (shop().Order)({ lines: [{ tags: ['a'] }] }).lines;
      const copy = copyOf(line);
      expect([isFree(copy), isDeepStrictEqual(copy, line)]).toEqual([true, true]);
    });
  });

  test.each(owners)('with %s, copies plain data at every depth without parsing it again', (_style, own) => {
    const entry = z.object({ n: z.int().transform((n) => n * 2), at: z.date(), seen: z.set(z.int()) });
    const sample = (n) => new Map([['a', [{ n, at: new Date(1), seen: new Set() }]]]);
    const original = own(z.map(z.string(), z.array(entry)), sample(1));
    const copy = copyOf(original);
    expect(copy.x).toEqual(sample(2));
    const [member] = copy.x.get('a');
    member.at.setTime(2);
    member.seen.add(1);
    expect(issuesOf(() => (member.n = 0.5))).toEqual(['invalid x.a.0.n']);
    expect(original.x).toEqual(sample(2));
  });
});
