import { inspect, isDeepStrictEqual } from 'node:util';
import { AccessError, observe, toObject } from 'antlers';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { issuesOf } from '../core/support.js';
import { aborted, owners } from './support.js';

const list = z.array(z.int().max(9));
const everything = z.object({ list, map: z.map(z.string(), list), set: z.set(z.int()), date: z.date() });
const sample = () => ({ list: [1], map: new Map([['a', [1]]]), set: new Set([1]), date: new Date(1) });

const changes = [
  (x) => x.list.push(2),
  (x) => x.map.get('a').push(2),
  (x) => x.map.clear(),
  (x) => x.set.add(2),
  (x) => x.date.setTime(2),
  (x) => (x.list = []),
];

/** Tries every change, and does not mind which are refused. */
function tamperWith(value) {
  for (const change of changes) {
    try {
      change(value);
    } catch {}
  }
}

describe.each(owners)('with %s', (_style, own) => {
  describe.each([
    ['a schema', everything],
    ['z.any()', z.any()],
    ['z.custom()', z.custom(() => true)],
    ['no schema', undefined],
  ])('under %s, data is copied on the way in', (_kind, isa) => {
    test('by the constructor, a default and an assignment', () => {
      const given = sample();
      const all = [own(isa, given), own(isa, undefined, { default: () => given }), own(isa, undefined)];
      all[2].x = given;
      for (const change of changes) change(given);
      expect(all.map(({ x }) => x)).toEqual([sample(), sample(), sample()]);
    });

    test('by a change in place and a trait', () => {
      const given = sample();
      const owner = own(z.array(isa ?? z.unknown()), [], { trait: 'array', handles: { add: 'push' } });
      owner.x.push(given);
      owner.x[1] = given;
      owner.add(given);
      for (const change of changes) change(given);
      expect(owner.x).toEqual([sample(), sample(), sample()]);
    });

    test('from another owner', () => {
      const first = own(isa, sample());
      const second = own(isa, first.x);
      for (const change of changes) change(first.x);
      expect(second.x).toEqual(sample());
    });
  });

  test('no route hands out the storage', () => {
    const handed = [];
    let locked = false;
    const owner = own(z.array(everything), [sample()], {
      rule: () => !locked,
      trigger: (_self, value, old) => handed.push(...value, ...(old ?? [])),
      reader: 'read',
      writer: 'write',
      trait: 'array',
      handles: ['at', 'forEach', 'values', 'reverse'],
    });
    observe(owner, (all) => handed.push(...all.flatMap(({ value, old }) => [value, old].flat())));
    handed.push(...owner.write([sample()]));
    owner.x.push(sample());
    handed.push(...owner.reverse(), ...owner.read(), owner.at(0), ...owner.values(), ...toObject(owner).x);
    handed.push(
      ...Object.values(owner.x),
      Object.getOwnPropertyDescriptor(owner.x, 0).value,
      ...({ ...owner }.x ?? []),
    );
    owner.forEach((member, _index, all) => {
      handed.push(member, ...all);
    });

    locked = true;
    for (const value of handed.splice(0)) tamperWith(value);
    expect(owner.x).toEqual([sample(), sample()]);
  });

  describe.each([
    ['without a trigger', {}],
    ['with a trigger', { trigger: () => {} }],
  ])('%s, a reference', (_name, options) => {
    test('stays live across changes in place', () => {
      const owner = own(everything, sample(), options);
      const held = { ...owner.x };
      for (const [index, x] of [owner.x, held].entries()) {
        x.list.push(index + 2);
        x.map.set(`${index}`, []);
        x.set.add(index + 2);
        x.date.setTime(x.date.getTime() + 1);
      }
      expect(held).toEqual(owner.x);
      expect([held.list, held.map.size, held.set.size, held.date]).toEqual([[1, 2, 3], 3, 3, new Date(3)]);
    });

    test('stays live across a trait, a refusal and an undone replacement', () => {
      const owner = own(list, [1], { ...options, trait: 'array', handles: { add: 'push' } });
      const held = owner.x;
      owner.add(2);
      expect(() => held.push(10)).toThrow();
      aborted(owner, () => (owner.x = []));
      held.push(3);
      expect([held, owner.x].map(String)).toEqual(['1,2,3', '1,2,3']);
    });

    test('follows a member that moves', () => {
      const owner = own(z.array(list), [[1], [2]], options);
      const held = owner.x[0];
      owner.x.reverse();
      owner.x.unshift([]);
      held.push(3);
      expect(issuesOf(() => held.push(10))).toEqual(['invalid x.2.2']);
      expect(owner.x).toEqual([[], [2], [1, 3]]);
    });

    test.each([
      ['its attribute was assigned', (owner) => (owner.x = [sample()])],
      ['its attribute was cleared', (owner) => owner.clear()],
      ['it was replaced', (owner) => (owner.x[0] = sample())],
      ['it was removed', (owner) => owner.x.pop()],
    ])('can be read but not changed once %s', (_how, remove) => {
      const owner = own(z.array(everything), [sample()], { ...options, clearer: 'clear' });
      const held = owner.x[0];
      remove(owner);
      const before = toObject(owner);
      for (const change of changes) expect(() => change(held)).toThrow(AccessError);
      expect([held, toObject(owner)]).toEqual([sample(), before]);
    });

    test('to a container whose arrival was undone cannot be changed', () => {
      const owner = own(z.array(list), [], options);
      let held: number[];
      aborted(owner, () => (held = owner.x[owner.x.push([1]) - 1]));
      expect(() => held.push(2)).toThrow(AccessError);
      expect(owner.x).toEqual([]);
    });
  });

  test('a member that was read is found again', () => {
    const point = z.object({ n: z.int() });
    const owner = own(z.tuple([z.array(point), z.set(point)]), [[{ n: 1 }, { n: 2 }], new Set([{ n: 1 }])]);
    const [array, set] = owner.x;
    expect([array.indexOf(array[1]), array.includes(array[0]), array.at(0) === array[0]]).toEqual([1, true, true]);
    const [member] = set;
    expect([set.has(member), set.delete(member), set.size]).toEqual([true, true, 0]);
  });

  test('plain members can be swapped', () => {
    const { x } = own(z.array(list), [[1], [2]]);
    [x[0], x[1]] = [x[1], x[0]];
    x[0].push(3);
    expect(x).toEqual([[2, 3], [1]]);
  });

  test('Array.isArray, instanceof, console.log and deep equality see plain values', () => {
    const owner = own(everything, sample());
    const { list, map, set, date } = owner.x;
    expect([Array.isArray(list), map instanceof Map, set instanceof Set, date instanceof Date]).not.toContain(false);
    expect(inspect(owner.x)).toBe(inspect(sample()));
    expect(inspect(owner, { depth: 5 }).replace(/\s+/g, ' ')).toContain(inspect(sample()).replace(/\s+/g, ' '));
    expect(owner.x).toStrictEqual(sample());
    expect(isDeepStrictEqual(owner.x, sample())).toBe(true);

    const other = new owner.constructor({ x: sample() });
    expect(isDeepStrictEqual(owner, other)).toBe(true);
    other.x.list.push(2);
    expect(isDeepStrictEqual(owner, other)).toBe(false);
  });

  test('toJSON and toObject give plain values that are not tied to the object', () => {
    const owner = own(everything, sample());
    const unowned = own(everything, sample(), { owns: false });
    expect(structuredClone(owner.toJSON())).toEqual(unowned.toJSON());
    const { x } = toObject(owner);
    expect(structuredClone(x)).toEqual(sample());
    for (const change of changes) change(x);
    expect(owner.x).toEqual(sample());
  });
});
