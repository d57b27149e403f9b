import { AccessError, meta } from 'antlers';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { issuesOf } from '../core/support.js';
import { aborted, owners } from './support.js';

const small = z.int().max(9);
const list = z.array(small);
const day = z.date().max(new Date(9));

/** A schema, a value, a change that puts in a number, the value after putting in 5, and the path of a refused one. */
const routes = {
  'a method of an array': [list, () => [1], (x, n) => x.push(n), [1, 5], 'x.1'],
  'a method that moves members': [list, () => [1, 2], (x, n) => x.splice(1, 0, 3, n), [1, 3, 5, 2], 'x.2'],
  'an index': [list, () => [1], (x, n) => (x[0] = n), [5], 'x.0'],
  'the next index': [list, () => [1], (x, n) => (x[1] = n), [1, 5], 'x.1'],
  'an index of a tuple': [z.tuple([z.string(), small]), () => ['a', 1], (x, n) => (x[1] = n), ['a', 5], 'x.1'],
  'a key of an object': [z.object({ a: small }), () => ({ a: 1 }), (x, n) => (x.a = n), { a: 5 }, 'x.a'],
  'a key of a record': [z.record(z.string(), small), () => ({}), (x, n) => (x.a = n), { a: 5 }, 'x.a'],
  'a method of a map': [z.map(z.string(), small), () => new Map(), (x, n) => x.set('a', n), new Map([['a', 5]]), 'x.a'],
  'a method of a set': [z.set(small), () => new Set(), (x, n) => x.add(n), new Set([5]), 'x'],
  'a method of a date': [day, () => new Date(1), (x, n) => x.setTime(n), new Date(5), 'x'],
  'a method three containers down': [
    z.object({ a: z.map(z.string(), z.array(day)) }),
    () => ({ a: new Map([['k', [new Date(1)]]]) }),
    (x, n) => x.a.get('k')[0].setTime(n),
    { a: new Map([['k', [new Date(5)]]]) },
    'x.a.k.0',
  ],
  'a method behind optional and nullable': [list.nullable().optional(), () => [1], (x, n) => x.push(n), [1, 5], 'x.1'],
};

describe.each(owners)('with %s', (_style, own) => {
  describe.each(Object.entries(routes))('a change by %s', (_route, [isa, initial, put, expected, path]) => {
    test('is stored, and drops what depends on the attribute', () => {
      const owner = own(isa, initial());
      const { stamp } = owner;
      put(owner.x, 5);
      expect(owner.x).toEqual(expected);
      expect(owner.stamp).not.toBe(stamp);
    });

    test('is checked, and changes nothing if it is refused', () => {
      const owner = own(isa, initial());
      const { stamp } = owner;
      expect(issuesOf(() => put(owner.x, 10))).toEqual([`invalid ${path}`]);
      expect([owner.x, owner.stamp]).toEqual([initial(), stamp]);
    });

    test('is undone if an invariant breaks', () => {
      let holds = true;
      const owner = own(isa, initial(), { rule: () => holds });
      holds = false;
      expect(issuesOf(() => put(owner.x, 5))).toEqual(['invariant']);
      expect(owner.x).toEqual(initial());
    });

    test('is undone with its transaction', () => {
      const owner = own(isa, initial());
      aborted(owner, () => put(owner.x, 5));
      expect(owner.x).toEqual(initial());
    });

    test('fires the trigger once, with the whole value and the true old one', () => {
      const calls = [];
      const owner = own(isa, initial(), { trigger: (_self, value, old) => calls.push([value, old]) });
      calls.length = 0;
      put(owner.x, 5);
      expect(calls).toEqual([[expected, initial()]]);
    });

    test('is an AccessError on an ro attribute', () => {
      const owner = own(isa, initial(), { is: 'ro' });
      expect(() => put(owner.x, 5)).toThrow(AccessError);
      expect(owner.x).toEqual(initial());
    });

    test('is an AccessError on a frozen object', () => {
      const owner = Object.freeze(own(isa, initial()));
      expect(() => put(owner.x, 5)).toThrow(AccessError);
      expect(owner.x).toEqual(initial());
    });
  });

  test('length shortens an array, as far as its schema allows', () => {
    const owner = own(list.min(1), [1, 2, 3]);
    owner.x.length = 1;
    expect(issuesOf(() => (owner.x.length = 0))).toEqual(['invalid x']);
    expect(owner.x).toEqual([1]);
  });

  test('delete removes a key that may be missing, and no other', () => {
    const owner = own(z.object({ a: small, b: small.optional() }), { a: 1, b: 2 });
    delete owner.x.b;
    expect(issuesOf(() => delete owner.x.a)).toEqual([expect.stringMatching(/ x\.a$/)]);
    expect(owner.x).toStrictEqual({ a: 1 });
  });

  test('an undone removal keeps the order of keys', () => {
    const entries = Object.entries({ a: 1, b: 2 });
    const isa = z.tuple([z.record(z.string(), small), z.map(z.string(), small), z.set(small)]);
    const owner = own(isa, [Object.fromEntries(entries), new Map(entries), new Set([1, 2])]);
    aborted(owner, () => [delete owner.x[0].a, owner.x[1].delete('a'), owner.x[2].delete(1)]);
    expect([Object.entries(owner.x[0]), [...owner.x[1]], [...owner.x[2]]]).toEqual([entries, entries, [1, 2]]);
  });

  test('one call of a method is one write', () => {
    const seen = [];
    const owner = own(list, [3, 2, 1], { rule: (x) => seen.push([...x]) > 0 });
    owner.x.sort();
    owner.x.unshift(8, 9);
    expect(() => owner.x.push(4, 10)).toThrow();
    expect(seen.map(String)).toEqual(['3,2,1', '1,2,3', '8,9,1,2,3']);
    expect(owner.x).toEqual([8, 9, 1, 2, 3]);
  });

  test('a comparison that throws leaves the order as it was', () => {
    const owner = own(list, [4, 3, 2, 1]);
    let calls = 0;
    expect(() => owner.x.sort((a, b) => (++calls < 3 ? a - b : BigInt(0.5)))).toThrow(RangeError);
    expect(owner.x).toEqual([4, 3, 2, 1]);
  });

  test('a trait changes an ro attribute', () => {
    const owner = own(list, [1], { is: 'ro', trait: 'array', handles: { add: 'push' } });
    owner.add(2);
    expect(issuesOf(() => owner.add(10))).toEqual(['invalid x.2']);
    expect(owner.x).toEqual([1, 2]);
  });

  test('a default is owned', () => {
    const owner = own(list, undefined, { default: () => [1] });
    expect(issuesOf(() => owner.x.push(10))).toEqual(['invalid x.1']);
  });

  test('a change passes the modifiers, which get the whole new value and can refuse it', () => {
    const seen = [];
    class Guarded extends own(list, []).constructor {}
    for (const kind of ['before', 'after']) {
      meta(Guarded).addModifier(kind, 'x', (value) => {
        seen.push(`${kind} ${value}`);
        if (kind === 'after' && value.length > 2) throw new RangeError('too long');
      });
    }
    const owner = new Guarded({ x: [1] });
    owner.x.push(2);
    expect(seen).toEqual(['before 1,2', 'after 1,2']);
    expect(() => owner.x.push(3)).toThrow(RangeError);
    expect(owner.x).toEqual([1, 2]);
  });
});
