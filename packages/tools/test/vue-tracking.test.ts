import { define, schemaOf } from 'antlers';
import { expect, onTestFinished, test } from 'vitest';
import { effect, isReactive, reactive, readonly, stop, toRaw } from 'vue';
import * as z from 'zod';

const tracked = (build) => ({ lazy: true, dependsOn: 'auto', default: build });

class Line extends define({ qty: { isa: z.int(), default: 1 }, cost: tracked((self) => self.qty * 2) }) {}

class Order extends define(
  {
    lines: { isa: z.array(schemaOf(Line)), owns: true, default: () => [{}] },
    total: tracked((self) => self.lines.reduce((sum, line) => sum + line.cost, 0)),
    first: tracked((self) => self.lines[0]),
  },
  { invariants: { 'over the limit': (self) => self.total < 100 } },
) {}

function valuesOf(read) {
  const values = [];
  const runner = effect(() => {
    const value = read();
    if (value !== values.at(-1)) values.push(value);
  });
  onTestFinished(() => stop(runner));
  return values;
}

test.each([
  ['reactive', (order) => order],
  ['readonly', readonly],
])('an effect follows a tracked value that was built without Vue, through %s', (_, view) => {
  const order = reactive(new Order());
  const totals = valuesOf(() => view(order).total);
  order.lines[0].qty = 2;
  order.lines.push(new Line());
  order.lines[1].qty = 3;
  expect(totals).toEqual([2, 4, 6, 10]);
  expect(() => (order.lines[0].qty = 99)).toThrow('over the limit');
  expect([totals.at(-1), toRaw(order).total]).toEqual([10, 10]);
});

test('a tracked value is handed out as the object is, however it was built', () => {
  const order = reactive(new Order());
  expect([order.first, toRaw(order).first, order.first].map(isReactive)).toEqual([true, false, true]);
});
