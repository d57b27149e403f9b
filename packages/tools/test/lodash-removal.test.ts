import { define, transaction } from 'antlers';
import _ from 'lodash';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';

const Budget = define(
  { costs: { isa: z.array(z.int()), owns: true } },
  { invariants: { 'over the limit': (self) => _.sum(self.costs) <= 10 } },
);

describe.each([
  ['pull', (costs) => _.pull(costs, 3)],
  ['pullAt', (costs) => _.pullAt(costs, 0)],
  ['remove', (costs) => _.remove(costs, (cost) => cost === 3)],
])('%s on an owned list with a limit on its sum', (_name, remove) => {
  test('is refused half-way, and leaves a member twice', () => {
    const budget = new Budget({ costs: [3, 1, 5] });
    expect(() => remove(budget.costs)).toThrow('over the limit');
    expect(budget.costs).toEqual([1, 1, 5]);
  });

  test('works in a transaction', () => {
    const budget = new Budget({ costs: [3, 1, 5] });
    transaction(budget, () => remove(budget.costs));
    expect(budget.costs).toEqual([1, 5]);
  });
});
