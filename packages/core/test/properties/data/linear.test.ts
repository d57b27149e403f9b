// Work is counted in runs of a callback, which no machine's speed can change.
import { define, schemaOf, ValidationError } from 'antlers';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';

/** A rule that stops runaway work, so that a failure is quick too. */
function countedRule(budget) {
  const rule = (n) => {
    if (++rule.runs > budget) throw new Error(`The rule ran more than ${budget} times`);
    return n >= 0;
  };
  return Object.assign(rule, { runs: 0 });
}

const nestings = {
  'a class': [(Node) => Node, (child) => child],
  'an array': [(Node) => z.array(schemaOf(Node)), (child) => [child]],
  'a nullable object': [(Node) => z.object({ to: schemaOf(Node) }).nullable(), (to) => ({ to })],
  'a record': [(Node) => z.record(z.string(), schemaOf(Node)), (a) => ({ a })],
  'a union of arrays': [
    (Node) => z.union([z.array(schemaOf(Node)).min(2), z.array(schemaOf(Node))]),
    (child) => [child],
  ],
};

const routes = {
  safeParse: (Node, data) => Node.safeParse(data).success,
  safeParseAsync: async (Node, data) => (await Node.safeParseAsync(data)).success,
  '~standard': async (Node, data) => !(await schemaOf(Node)['~standard'].validate(data)).issues,
  new(Node, data) {
    try {
      return new Node(data) instanceof Node;
    } catch (error) {
      if (error instanceof ValidationError) return false;
      throw error;
    }
  },
};

function chain(depth, leaf, link) {
  let data = leaf;
  for (let level = 1; level < depth; level++) data = link(data);
  return data;
}

describe.each(Object.entries(routes))('%s', (name, accepts) => {
  // The one value that a compiled check refuses is checked once more, to collect its issues.
  const slackFor = (n) => (n < 0 && name !== 'safeParseAsync' ? 1 : 0);

  it.each(Object.entries(nestings))('checks each level of a chain through %s once', async (_, [isaOf, wrap]) => {
    for (const depth of [40, 400]) {
      for (const n of [1, -1]) {
        const rule = countedRule(depth + slackFor(n));
        const Node = define({ n: { isa: z.number().refine(rule) }, next: { isa: () => isaOf(Node) } });
        const data = chain(depth, { n }, (child) => ({ n: 1, next: wrap(child) }));
        expect(await accepts(Node, data)).toBe(n > 0);
        expect(rule.runs).toBeGreaterThanOrEqual(depth);
      }
    }
  });

  it('tries each member of a union of recursive models at most once a level', async () => {
    for (const n of [1, -1]) {
      const rule = countedRule(2 * (400 + slackFor(n)));
      const variant = (tag) =>
        define({ next: { isa: () => either }, n: { isa: z.number().refine(rule) }, tag: { isa: z.literal(tag) } });
      const [Left, Right] = [variant('left'), variant('right')];
      const either = z.union([schemaOf(Left), schemaOf(Right)]);
      const data = chain(400, { n, tag: 'right' }, (next) => ({ next, n: 1, tag: 'right' }));
      expect(await accepts(Right, data)).toBe(n > 0);
    }
  });

  it('checks each member of a long list at most once', async () => {
    for (const last of [1, -1]) {
      const rule = countedRule(10_000 + slackFor(last));
      const Item = define({ n: { isa: z.number().refine(rule) } });
      const List = define({ items: { isa: z.array(schemaOf(Item)) } });
      const items = Array.from({ length: 10_000 }, (_, index) => ({ n: index === 9_999 ? last : 1 }));
      expect(await accepts(List, { items })).toBe(last > 0);
      expect(rule.runs).toBeGreaterThanOrEqual(10_000);
    }
  });
});

it('toJSON encodes each level of a chain through a union once', () => {
  const rule = countedRule(400);
  const counted = z.codec(z.number(), z.number(), { decode: (n) => n, encode: (n) => Number(rule(n)) });
  const Node = define({ n: { isa: counted }, next: { isa: () => z.union([z.string(), z.array(schemaOf(Node))]) } });
  const data = chain(400, { n: 1 }, (child) => ({ n: 1, next: [child] }));
  expect(JSON.stringify(Node.parse(data))).toBe(JSON.stringify(data));
  expect(rule.runs).toBe(400);
});
