import { define, schemaOf } from 'antlers';
import { expect, test } from 'vitest';
import * as z from 'zod';

test('nested unions stop at the limit where only the first option copies its children', () => {
  let calls = 0;
  const variant = (tag, copy) =>
    define({
      tag: { isa: z.literal(tag), required: true },
      kids: {
        isa: () => z.array(either),
        coerce: (kids) => (++calls > 300_000 ? expect.unreachable() : kids.map(copy)),
      },
    });
  const either = z.union([schemaOf(variant('left', (kid) => ({ ...kid }))), schemaOf(variant('right', (kid) => kid))]);
  const nested = (levels) => ({ tag: 'right', kids: levels === 0 ? [] : [nested(levels - 1)] });
  const Holder = define({ root: { isa: either } });
  expect(Holder.safeParse({ root: nested(8) }).success).toBe(true);
  expect(Holder.safeParse({ root: nested(30) }).error.issues).toMatchObject([{ code: 'limit' }]);
});
