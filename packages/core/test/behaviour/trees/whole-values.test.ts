// Changes in place where `coerce`, a modifier or the schema has to see the whole value.
import { AccessError, define, meta, schemaOf, ValidationError } from 'antlers';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { issuesOf } from '../core/support.js';
import { aborted, isFree, listsOf, owners } from './support.js';

const doubled = z.int().transform((n) => n * 2);
const payment = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('card'), last4: z.string().trim().length(4), tags: z.array(z.string()).readonly() }),
  z.object({ kind: z.literal('cash'), coins: z.array(z.object({ n: z.int() })) }),
]);

describe.each(owners)('with %s', (_style, own) => {
  describe('under coerce', () => {
    test('the container stays live, and holds what coerce has made of it', () => {
      const owner = own(z.array(z.string()), ['b'], { coerce: (list) => [...new Set(list)].sort() });
      const [{ x }, lists] = [owner, listsOf(owner)];
      x.push('a');
      x.push('b');
      x.push('c');
      expect([x, owner.x === x]).toEqual([['a', 'b', 'c'], true]);
      expect(lists.map((changes) => changes.map(({ op, path }) => `${op} ${path}`))).toEqual([
        ['add x,0'],
        ['add x,2'],
      ]);
    });

    test('stored members are not parsed again, though they move or equal a new one', () => {
      const owner = own(z.array(doubled), [1], { coerce: (list) => list.toSorted((a, b) => b - a) });
      owner.x.push(2);
      owner.x.push(5);
      expect(owner.x).toEqual([10, 4, 2]);
    });

    test('a reference follows a member that coerce moves', () => {
      const coerce = (list) => list.sort((a, b) => a.n - b.n);
      const owner = own(z.array(z.object({ n: z.int() })), [{ n: 1 }, { n: 2 }], { coerce });
      const [first] = owner.x;
      first.n = 3;
      first.n = 4;
      expect(issuesOf(() => (first.n = 4.5))).toEqual(['invalid x.1.n']);
      expect(owner.x).toEqual([{ n: 2 }, { n: 4 }]);
    });

    test('keys are checked, and none goes missing', () => {
      const isa = z.object({ a: z.int(), b: z.record(z.string().max(1), z.int()) });
      const owner = own(isa, { a: 1, b: {} }, { coerce: structuredClone });
      owner.x.b.k = 1;
      for (const change of [(x) => (x.c = 1), (x) => delete x.a, (x) => (x.b.long = 1), (x) => (x.b.k = 'a')]) {
        expect(() => change(owner.x)).toThrow(ValidationError);
      }
      expect(owner.x).toEqual({ a: 1, b: { k: 1 } });
    });

    test('models are taken and released, and a failure undoes that', () => {
      const Cell = define({ n: {} });
      const [old, fresh] = [new Cell(), new Cell()];
      const owner = own(z.set(schemaOf(Cell)), new Set([old]), { coerce: (set) => new Set([...set].slice(-1)) });
      aborted(owner, () => owner.x.add(fresh));
      expect([isFree(old), isFree(fresh)]).toEqual([false, true]);
      owner.x.add(fresh);
      expect([isFree(old), isFree(fresh), owner.x.size]).toEqual([true, false, 1]);
    });
  });

  test('what an around passes on is checked and stored', () => {
    class Padded extends own(z.array(doubled), []).constructor {}
    let extra = 5;
    meta(Padded).addModifier('around', 'x', (next, list) => next([...list, extra]));
    const owner = new Padded({ x: [1] });
    owner.x.push(2);
    extra = 0.5;
    expect(issuesOf(() => owner.x.pop())).toEqual(['invalid x.2']);
    expect(owner.x).toEqual([2, 4, 10]);
  });

  describe('under a union', () => {
    test('a new member is stored as the schema gives it', () => {
      const { x } = own(payment, { kind: 'card', last4: '1234', tags: [] });
      x.last4 = ' 5678 ';
      expect(issuesOf(() => (x.last4 = '1'))).toEqual(['invalid x.last4']);
      expect(issuesOf(() => (x.coins = []))).toEqual(['unknown x.coins']);
      expect(() => (x.kind = 'cash')).toThrow(ValidationError);
      expect(() => x.tags.push('a')).toThrow(AccessError);
      expect(x).toEqual({ kind: 'card', last4: '5678', tags: [] });
    });

    test('references inside it stay live', () => {
      const { x } = own(payment, { kind: 'cash', coins: [{ n: 1 }, { n: 2 }] });
      const [first] = x.coins;
      x.coins.reverse();
      x.coins.push({ n: 3 });
      first.n = 4;
      expect(x.coins).toEqual([{ n: 2 }, { n: 4 }, { n: 3 }]);
    });

    test("another library's transform never runs on what it has given", () => {
      const validate = (list) => ({ value: list.map((n) => n * 2) });
      const owner = own({ '~standard': { version: 1, vendor: 'test', validate } }, [1]);
      expect(() => owner.x.push(2)).toThrow(AccessError);
      expect(owner.x).toEqual([2]);
    });

    test('z.json() is followed to any depth', () => {
      const { x } = own(z.json(), { a: [{}] });
      x.a[0].b = [1];
      expect(() => x.a[0].b.push(new Date())).toThrow(ValidationError);
      expect(x).toEqual({ a: [{ b: [1] }] });
    });
  });

  describe('members that an assignment moves', () => {
    test.each([
      ['unshift', [7, 8, 9]],
      ['splice', [1, 0, 7, 8]],
    ])('a borrowed %s can add several', (method, args) => {
      const [{ x }, plain] = [own(z.array(z.int()), [1, 2]), [1, 2]];
      expect(Array.prototype[method].apply(x, args)).toEqual(plain[method](...args));
      expect(x).toEqual(plain);
    });

    test('a container is not transformed again', () => {
      const { x } = own(z.array(z.object({ n: doubled })), [{ n: 1 }, { n: 2 }]);
      [x[0], x[1]] = [x[1], x[0]];
      expect(x).toEqual([{ n: 4 }, { n: 2 }]);
    });

    test('a transformed primitive is an error, since it might be new', () => {
      const { x } = own(z.array(doubled), [1, 2]);
      expect(() => ([x[0], x[1]] = [x[1], x[0]])).toThrow(AccessError);
      expect(x).toEqual([2, 4]);
    });
  });

  test('cyclic data is refused', () => {
    const cyclic = [];
    cyclic.push(cyclic);
    expect(issuesOf(() => own(undefined, cyclic))).toEqual(['limit x']);
  });

  test('a record over an enum keeps its keys', () => {
    const { x } = own(z.record(z.enum(['a']), z.int()), { a: 1 });
    expect(issuesOf(() => delete x.a)).toEqual(['required x.a']);
    expect(() => (x.b = 1)).toThrow(ValidationError);
  });
});
