import { AccessError, transaction, ValidationError } from 'antlers';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { issuesOf } from '../core/support.js';
import { owners } from './support.js';

const small = z.int().max(9);
const list = z.array(small);
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

describe.each(owners)('with %s', (_style, own) => {
  test('new members are parsed, and stored ones never again', () => {
    const doubled = z.int().transform((n) => n * 2);
    const isa = z.object({ a: doubled, list: z.array(doubled).refine(() => true) }).refine(() => true);
    const owner = own(isa, { a: 1, list: [1] });
    owner.x.list.push(2);
    owner.x.list.reverse();
    owner.x.list[2] = 3;
    expect(owner.x).toEqual({ a: 2, list: [4, 2, 6] });
  });

  test('the keys of a map and of a record are checked', () => {
    const key = z.string().max(1);
    const owner = own(z.tuple([z.map(key, small), z.record(key, small)]), [new Map(), {}]);
    expect(() => owner.x[0].set('long', 1)).toThrow(ValidationError);
    expect(() => (owner.x[1].long = 1)).toThrow(ValidationError);
    expect(owner.x).toEqual([new Map(), {}]);
  });

  test('sizes are checked on the way up and on the way down', () => {
    const owner = own(z.object({ list: list.length(1), set: z.set(small).size(1) }), { list: [1], set: new Set([1]) });
    expect(issuesOf(() => owner.x.list.push(2))).toEqual(['invalid x.list']);
    expect(issuesOf(() => owner.x.list.pop())).toEqual(['invalid x.list']);
    expect(issuesOf(() => owner.x.set.add(2))).toEqual(['invalid x.set']);
    expect(issuesOf(() => owner.x.set.clear())).toEqual(['invalid x.set']);
    expect(owner.x).toEqual({ list: [1], set: new Set([1]) });
  });

  test('the refinements of every container around a change are checked', () => {
    const row = list.refine((numbers) => !numbers.includes(7));
    const rows = z.array(row).refine((all) => sum(all.flat()) < 9);
    const isa = z.object({ rows }).refine((x) => x.rows[0].length < 3);
    const owner = own(isa, { rows: [[0, 0], [1]] });
    expect(issuesOf(() => owner.x.rows[1].push(7))).toEqual(['invalid x.rows.1']);
    expect(issuesOf(() => owner.x.rows[1].push(8))).toEqual(['invalid x.rows']);
    expect(issuesOf(() => owner.x.rows[0].push(0))).toEqual(['invalid x']);
    expect(owner.x).toEqual({ rows: [[0, 0], [1]] });
  });

  test.each([
    ['an index past the end', (x) => (x[3] = 1)],
    ['a greater length', (x) => (x.length = 3)],
    ['deleting an index before the last', (x) => delete x[0]],
  ])('a hole is refused, even where undefined is a member: %s', (_how, change) => {
    const owner = own(z.array(small.optional()), [1, 2]);
    expect(() => change(owner.x)).toThrow(ValidationError);
    expect(owner.x).toStrictEqual([1, 2]);
  });

  test('a key that the schema would strip is refused, and one that it keeps is not', () => {
    const owner = own(z.tuple([z.object({}), z.object({}).catchall(small), list]), [{}, {}, []]);
    expect(issuesOf(() => (owner.x[0].a = 1))).toEqual([expect.stringMatching(/ x\.0(\.a)?$/)]);
    expect(() => (owner.x[2].a = 1)).toThrow(ValidationError);
    expect(issuesOf(() => (owner.x[1].a = 10))).toEqual(['invalid x.1.a']);
    owner.x[1].a = 1;
    expect(owner.x).toEqual([{}, { a: 1 }, []]);
  });

  test('a tuple keeps its length, and each place its type', () => {
    const owner = own(z.tuple([z.string(), small]), ['a', 1]);
    for (const change of [(x) => x.push(1), (x) => x.pop(), (x) => x.reverse()]) {
      expect(() => change(owner.x)).toThrow(ValidationError);
    }
    expect(owner.x).toEqual(['a', 1]);
  });

  test.each([
    ['defineProperty', (x) => Object.defineProperty(x, 'a', { value: 10 })],
    ['a getter', (x) => Object.defineProperty(x, 'a', { get: () => 10 })],
    ['Object.assign', (x) => Object.assign(x, { a: 10 })],
    ['a new prototype', (x) => Object.setPrototypeOf(x, { a: 10 })],
  ])('%s does not get round the schema', (_how, change) => {
    const owner = own(z.object({ a: small.optional() }), {});
    expect(() => change(owner.x)).toThrow();
    expect(owner.x.a).toBeUndefined();
  });

  test('a readonly container cannot be changed, but what it holds is still owned', () => {
    const isa = z.tuple([z.array(list).readonly(), z.map(z.string(), list).readonly(), z.set(small).readonly()]);
    const owner = own(isa, [[[1]], new Map([['a', [1]]]), new Set()]);
    const [array, map, set] = owner.x;
    for (const change of [() => array.push([]), () => (array[0] = []), () => map.clear(), () => set.add(1)]) {
      expect(change).toThrow();
    }
    array[0].push(2);
    expect(issuesOf(() => array[0].push(10))).toEqual(['invalid x.0.0.2']);
    expect(issuesOf(() => map.get('a').push(10))).toEqual(['invalid x.1.a.1']);
    expect(owner.x).toEqual([[[1, 2]], new Map([['a', [1]]]), new Set()]);
  });

  const isShort = (value) => Array.isArray(value) && value.every((n) => n <= 9);
  const validate = (value) => (isShort(value) ? { value } : { issues: [{ message: 'too big' }] });

  test.each([
    ['a union', z.union([list, z.array(z.string())])],
    ['an intersection', z.intersection(z.array(z.number()), list)],
    ['a custom check', z.custom(isShort)],
    ["another library's schema", { '~standard': { version: 1, vendor: 'test', validate } }],
  ])('under %s, the whole changed value is checked', (_kind, isa) => {
    const owner = own(isa, [1]);
    owner.x.push(2);
    expect(() => owner.x.push(10)).toThrow(ValidationError);
    expect(owner.x).toEqual([1, 2]);
  });

  test('a union does not let the members of its options mix', () => {
    const owner = own(z.union([list, z.array(z.string())]), [1]);
    expect(() => owner.x.push('a')).toThrow(ValidationError);
    owner.x[0] = 'a';
    expect(owner.x).toEqual(['a']);
  });

  test('under a one-way transform of the container, a change is an AccessError', () => {
    const owner = own(z.object({ a: z.string().transform((text) => text.split(',')) }), { a: 'p,q' });
    expect(() => owner.x.a.push('r')).toThrow(AccessError);
    expect(owner.x.a).toEqual(['p', 'q']);
    owner.x.a = 'r';
    expect(owner.x.a).toEqual(['r']);
  });

  test.each([
    ['no schema', undefined],
    ['z.any()', z.any()],
  ])('with %s, the invariants still see every change', (_kind, isa) => {
    const owner = own(isa, { a: [1] }, { rule: (x) => x.a.length < 3 });
    owner.x.a.push(2);
    expect(issuesOf(() => owner.x.a.push(3))).toEqual(['invariant']);
    expect(owner.x).toEqual({ a: [1, 2] });
  });

  test('an instance of another class is held as it is, unwatched', () => {
    const url = new URL('https://example.com/');
    const owner = own(z.array(z.instanceof(URL)), [url], { rule: ([first]) => first.pathname === '/' });
    const { stamp } = owner;
    owner.x[0].pathname = '/other';
    expect(owner.x[0]).toBe(url);
    expect([url.pathname, owner.stamp]).toEqual(['/other', stamp]);
  });

  describe('a borrowed array method', () => {
    test.each([
      ['push', [4, 5]],
      ['pop', []],
      ['shift', []],
      ['unshift', [0]],
      ['splice', [0, 2]],
      ['splice', [1, 1, 7, 8]],
      ['reverse', []],
      ['sort', [(a, b) => b - a]],
      ['fill', [0, 1]],
      ['copyWithin', [0, 1]],
    ])('works: %s(%j)', (method, args) => {
      const [owner, plain] = [own(list, [1, 2, 3]), [1, 2, 3]];
      expect(Array.prototype[method].apply(owner.x, args)).toEqual(plain[method](...args));
      expect(owner.x).toEqual(plain);
    });

    test('is several checked writes, all or nothing only in a transaction', () => {
      const owner = own(list, [1]);
      const pushTwo = () => Array.prototype.push.call(owner.x, 2, 10);
      expect(() => transaction(owner, pushTwo)).toThrow(ValidationError);
      expect(owner.x).toEqual([1]);
      expect(issuesOf(pushTwo)).toEqual(['invalid x.2']);
      expect(owner.x).toEqual([1, 2]);
    });

    test('can delete the last index, which shortens the array', () => {
      const owner = own(list.min(1), [1, 2]);
      delete owner.x[1];
      expect(issuesOf(() => delete owner.x[0])).toEqual(['invalid x']);
      expect(owner.x).toStrictEqual([1]);
    });
  });
});
