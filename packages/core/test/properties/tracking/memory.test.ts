import { define, schemaOf } from 'antlers';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { collectGarbage } from '../../behaviour/integrity/support.js';

const tracked = (build) => ({ lazy: true, dependsOn: 'auto', default: build });

test('a long-lived model keeps none of a million that have read it alive', async () => {
  const rates = new (define({ tax: { default: 2 }, gross: tracked((self) => self.tax + 1) }))();
  const Quote = define({ price: tracked(() => rates.tax * rates.gross) });
  const heapAfter = async (count) => {
    const samples = [];
    for (let index = 0; index < count; index++) {
      const quote = new Quote();
      if (quote.price !== 6) expect(quote.price).toBe(6);
      if (index % 10_000 === 0) samples.push(new WeakRef(quote));
    }
    await collectGarbage();
    expect(samples.filter((sample) => sample.deref())).toEqual([]);
    return process.memoryUsage().heapUsed;
  };
  const before = await heapAfter(10_000);
  // One pointer for each would be four times this.
  expect((await heapAfter(1_000_000)) - before).toBeLessThan(2_000_000);
  expect(rates.gross).toBe(3);
});

test('what was read through a weak attribute can be collected, and is followed until then', async () => {
  const Child = define({
    parent: { weak: true },
    path: tracked((self) => `${self.parent?.name} ${self.parent?.children.length}`),
  });
  const Parent = define({ name: {}, children: { isa: z.array(schemaOf(Child)), owns: true } });
  const child = new Child();
  const held = [new Parent({ name: 'a', children: [] })];
  [child.parent] = held;
  expect(child.path).toBe('a 0');
  await collectGarbage();
  held[0].name = 'b';
  expect(child.path).toBe('b 0');
  held.pop();
  await collectGarbage();
  expect([child.parent, child.path]).toEqual([undefined, 'undefined undefined']);
});
