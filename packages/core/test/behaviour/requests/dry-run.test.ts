import { checkPatch, define, observe, ownerOf, patch, schemaOf, transaction } from 'antlers';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { abc, issuesOf, Line, lines, owning, placesOf } from './support.js';

const Stock = define({ n: { isa: z.int(), default: 10 } }, { invariants: { left: (self) => self.n >= 0 } });

const cartWith = (trigger) => new (define({ q: { isa: z.int(), default: 0, trigger: (_self, q) => trigger(q) } }))();

describe("checkPatch, and a trigger's writes outside the tree", () => {
  it.each([false, true])('undoes them, unheard (observed: %s)', (isObserved) => {
    const stock = new Stock();
    const heard = [];
    if (isObserved) observe(stock, (changes) => heard.push(changes));
    const cart = cartWith((q) => {
      stock.n -= q;
      stock.n -= q;
    });
    expect([checkPatch(cart, { q: 2 }), checkPatch(cart, { q: 5 }), stock.n, heard]).toEqual([[], [], 10, []]);
    patch(cart, { q: 2 });
    expect([stock.n, heard.length]).toEqual([6, isObserved ? 1 : 0]);
  });

  it('checks each at once, as patch does', () => {
    const stock = new Stock();
    const cart = cartWith((q) => {
      stock.n -= 1;
      stock.n -= q;
      stock.n += q;
    });
    const issues = placesOf(checkPatch(cart, { q: 10 }));
    expect([issues, stock.n]).toEqual([['invariant'], 10]);
    expect(issuesOf(() => patch(cart, { q: 10 }))).toEqual(issues);
  });

  it('puts back the members of a list, once, also if an error is thrown', () => {
    const [a, b, c] = abc();
    const shelf = owning(lines.max(3), [a, b, c]);
    const cart = cartWith(() => {
      shelf.value.shift();
      shelf.value.push(new Line({ id: 'd', sku: 'D' }));
      expect(() => shelf.value.push(a)).toThrow();
      b.qty = 5;
      throw new RangeError('No');
    });
    expect(() => checkPatch(cart, { q: 1 })).toThrow(RangeError);
    expect([shelf.value.map(({ id }) => id), b.qty, ownerOf(a) === shelf]).toEqual([['a', 'b', 'c'], 1, true]);
  });

  it('undoes them inside a transaction that covers them, and keeps what that has written', () => {
    const stock = new Stock();
    const cart = cartWith((q) => (stock.n -= q));
    transaction(stock, () => {
      stock.n = 7;
      checkPatch(cart, { q: 2 });
    });
    expect(stock.n).toBe(7);
  });

  it('forgets a lazy value that was built from them', () => {
    const stock = new (define({ n: { default: 10 }, twice: { lazy: true, default: (self) => self.n * 2 } }))();
    const cart = cartWith((q) => {
      stock.n -= q;
      expect(stock.twice).toBe(16);
    });
    checkPatch(cart, { q: 2 });
    expect(stock.twice).toBe(20);
  });

  it('leaves a model that the trigger builds as it was built', () => {
    class Depot extends define({ stock: { isa: schemaOf(Stock), owns: true, default: () => new Stock() } }) {
      BUILD() {
        this.stock.n = 3;
      }
    }
    let depot = null;
    const cart = cartWith((q) => {
      depot ??= new Depot();
      depot.stock.n -= q;
    });
    checkPatch(cart, { q: 2 });
    expect([depot.stock.n, ownerOf(depot.stock) === depot]).toEqual([3, true]);
  });
});
