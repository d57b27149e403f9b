import { define } from 'antlers';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';

const nested = (depth) => JSON.parse('['.repeat(depth) + ']'.repeat(depth));

describe('a schema that pipes into itself', () => {
  function holder() {
    const counts = { runs: 0 };
    const Tree = z.lazy(() =>
      z
        .array(Tree)
        .pipe(z.array(Tree))
        .refine(() => ++counts.runs),
    );
    return { counts, Holder: define({ tree: { isa: Tree } }) };
  }

  test('takes shallow data, however wide', () => {
    const tree = Array(2000).fill(nested(3));
    expect(holder().Holder.parse({ tree }).tree).toEqual(tree);
  });

  test.each(['safeParse', 'safeParseAsync'])(
    'has %s refuse deep data, before the work doubles for long',
    async (route) => {
      const { counts, Holder } = holder();
      const { error } = await Holder[route]({ tree: nested(40) });
      expect(error.issues.map(({ code }) => code)).toEqual(['limit']);
      expect(counts.runs).toBeLessThan(1000);
    },
  );

  test('is not confused with one that recurs in one stage', () => {
    const copied = (value) => [...value];
    const Before = z.lazy(() => z.array(Before).transform(copied));
    const After = z.lazy(() => z.preprocess((value) => structuredClone(value), z.array(After)));
    const Holder = define({ before: { isa: Before }, after: { isa: z.lazy(() => After) } });
    expect(Holder.parse({ before: nested(40), after: nested(40) }).after).toEqual(nested(40));
  });
});

test('a set with a greatest size is not filled far past it', () => {
  const sizes = [];
  const ids = z
    .set(z.bigint())
    .max(3)
    .refine((set) => sizes.push(set.size));
  const colliding = Array.from({ length: 50 }, (_, index) => String(BigInt(index) << 64n));
  const { error } = define({ ids: { isa: ids } }).safeParse({ ids: colliding });
  expect(error.issues.map(({ path, rule }) => [path, rule.code])).toEqual([[['ids'], 'too_big']]);
  expect(sizes).toEqual([4]);
});
