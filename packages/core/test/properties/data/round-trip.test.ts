import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { afterEach, it } from 'vitest';
import { z } from 'zod';
import { throughJson } from '../../behaviour/data/support.js';
import { modelsWithInstances } from './generated-models.js';

afterEach(() => z.config({ jitless: false }));

it.each([
  ['with generated code', false],
  ['without', true],
])('parse reads back what toJSON wrote, %s', (_, jitless) => {
  z.config({ jitless });
  const roundTrip = fc.property(modelsWithInstances, ([{ Class }, instances]) => {
    for (const instance of instances) {
      const data = throughJson(instance);
      deepStrictEqual(instance.toJSON(), data);
      deepStrictEqual(Class.parse(data), instance);
    }
  });
  fc.assert(roundTrip, { seed: 7001, numRuns: 300 });
});

it('parseAsync reads back what toJSON wrote', async () => {
  const roundTrip = fc.asyncProperty(modelsWithInstances, async ([{ Class }, instances]) => {
    for (const instance of instances) deepStrictEqual(await Class.parseAsync(throughJson(instance)), instance);
  });
  await fc.assert(roundTrip, { seed: 7002, numRuns: 100 });
});
