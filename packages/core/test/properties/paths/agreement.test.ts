import fc from 'fast-check';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { run } from './run.js';
import { scenario } from './scenarios.js';

async function runPlain(described) {
  z.config({ jitless: true });
  try {
    return await run(described);
  } finally {
    z.config({ jitless: false });
  }
}

it('gives the same values, errors and order of callbacks with and without generated code', async () => {
  await fc.assert(
    fc.asyncProperty(scenario, async (described) => {
      expect(await run(described)).toEqual(await runPlain(described));
    }),
    { seed: 1, numRuns: 1000 },
  );
});
