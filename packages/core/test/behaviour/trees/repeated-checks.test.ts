import { AccessError, define, patch, schemaOf } from 'antlers';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { issuesOf } from '../core/support.js';
import { owners } from './support.js';

describe.each(owners)('with %s', (_style, own) => {
  const swap = (list) => ([list[0], list[1]] = [list[1], list[0]]);

  describe.each([
    ['no coerce', {}],
    ['coerce', { coerce: (list) => list }],
  ])('and %s', (_coerce, options) => {
    test.each([
      ['transform', z.number().transform((n) => n * 100)],
      ['overwrite', z.number().overwrite((n) => n * 100)],
      ['preprocess', z.preprocess((n: number) => n * 100, z.number())],
    ])('a swap never puts a stored number through its %s again', (_how, member) => {
      const { x } = own(z.array(member), [1, 2], options);
      expect(() => swap(x)).toThrow(AccessError);
      x[1] = 3;
      expect(x).toEqual([100, 300]);
    });

    test('a swap works where the schema leaves its own output alone', () => {
      const { x } = own(z.array(z.string().trim()), [' a', ' b'], options);
      swap(x);
      expect(x).toEqual(['b', 'a']);
    });

    test('each place of a tuple has its own rules for an equal value', () => {
      const { x } = own(z.tuple([z.string().toLowerCase(), z.string()]), ['x', 'A'], options);
      x[0] = 'A';
      expect(x).toEqual(['a', 'A']);
    });
  });

  test('an owner’s refinement sees what an invariant has written', () => {
    const copy = (self) => {
      if (self.shadow !== self.n) self.shadow = self.n;
      return true;
    };
    const Child = define({ n: { default: 0 }, shadow: { default: 0 } }, { invariants: { copy } });
    const { x } = own(
      schemaOf(Child).refine(({ shadow }) => shadow < 5),
      {},
    );
    x.n = 4;
    expect(issuesOf(() => (x.n = 5))).toEqual(['invalid x']);
    expect([x.n, x.shadow]).toEqual([4, 4]);
  });

  test('a patch of many models runs the refinement around them no more often than one of few', () => {
    const Child = define({ n: { isa: z.int() } });
    const runsFor = (count) => {
      const body = (n) => Object.fromEntries(Array.from({ length: count }, (_, key) => [`k${key}`, { n }]));
      let runs = 0;
      const owner = own(
        z.record(z.string(), schemaOf(Child)).refine((all) => ++runs > 0 && all[`k${count - 1}`].n < 5),
        body(1),
      );
      runs = 0;
      patch(owner, { x: body(2) });
      const counted = runs;
      expect(issuesOf(() => patch(owner, { x: body(5) }))).toEqual(['invalid x']);
      return counted;
    };
    expect(runsFor(20)).toBe(runsFor(2));
  });
});
