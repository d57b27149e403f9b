import { define, schemaOf, transaction } from 'antlers';
import { afterEach, describe, expect, test } from 'vitest';
import * as z from 'zod';

const COUNT = 500;

/** Counts the members that pass through the built-in ways of copying or walking a whole collection. */
function countBulkReads(action): number {
  let members = 0;
  const watched = [
    [Array.prototype, ['slice', 'concat', 'map', 'flat', 'flatMap', 'filter', 'forEach', 'values', 'entries']],
    [Map.prototype, ['forEach', 'keys', 'values', 'entries']],
    [Set.prototype, ['forEach', 'keys', 'values', 'entries']],
  ].flatMap(([prototype, names]) =>
    [...names, Symbol.iterator].map((name) => ({ prototype, name, original: prototype[name] })),
  );
  for (let index = 0; index < watched.length; index++) {
    const { prototype, name, original } = watched[index];
    prototype[name] = function (...args) {
      const size = this.length ?? this.size;
      // Short lists are arguments, paths and the like.
      if (size > COUNT / 5) members += size;
      return Reflect.apply(original, this, args);
    };
  }
  try {
    action();
  } finally {
    for (let index = 0; index < watched.length; index++)
      watched[index].prototype[watched[index].name] = watched[index].original;
  }
  return members;
}

test('the count sees a copy', () => {
  const list = Array(COUNT).fill(0);
  expect(countBulkReads(() => [list.slice(), [...list], Array.from(list)])).toBe(3 * COUNT);
});

afterEach(() => void z.config({ jitless: false }));

describe.each([false, true])('with jitless: %s', (jitless) => {
  let checks = 0;
  const member = z.int().refine(() => ++checks);
  class Item extends define({ n: { isa: member } }) {}

  const additions = {
    'an array': [z.array(member), () => [], (list, n) => list.push(n)],
    'an array with a size limit': [z.array(member).max(COUNT), () => [], (list, n) => list.push(n)],
    'an array of objects': [z.array(z.object({ n: member })), () => [], (list, n) => list.push({ n })],
    'an array of models': [z.array(schemaOf(Item)), () => [], (list, n) => list.push(new Item({ n }))],
    'a nested array': [z.object({ list: z.array(member) }), () => ({ list: [] }), ({ list }, n) => list.push(n)],
    'a map': [z.map(z.int(), member), () => new Map(), (map, n) => map.set(n, n)],
    'a set': [z.set(member), () => new Set(), (set, n) => set.add(n)],
  };

  describe.each(Object.entries(additions))(
    'n additions to %s check n members and copy nothing',
    (_name, [isa, empty, add]) => {
      test.each([
        ['one by one', (_box, fill) => fill()],
        ['in a transaction', transaction],
      ])('%s', (_how, run) => {
        z.config({ jitless });
        const box = new (define({ value: { isa, owns: true, default: empty } }))();
        checks = 0;
        const fill = () => {
          for (let n = 0; n < COUNT; n++) add(box.value, n);
        };
        const copied = countBulkReads(() => run(box, fill));
        expect(checks).toBe(COUNT);
        // A transaction may walk its log, or save the collection, a few times. A copy for each addition is hundreds.
        expect(copied).toBeLessThanOrEqual(run === transaction ? 10 * COUNT : 0);
        const filled = box.value.list ?? box.value;
        expect(filled.length ?? filled.size).toBe(COUNT);
      });
    },
  );
});
