import { afterAll, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { Trial } from './trial.js';

const QUICK_ROUND = 3000;
const QUICK_SEEDS = 20;
const OPERATIONS = Number(process.env.ANTLERS_OPERATIONS ?? QUICK_ROUND);
const FIRST_SEED = Number(process.env.ANTLERS_SEED ?? 1);

/** New classes cost more than a short run of steps, so only the seeds of the quick round go for variety. */
const operationsOf = (seed: number) => (seed <= QUICK_SEEDS ? QUICK_ROUND / QUICK_SEEDS : 1000);

/** A round in which one of these never happens proves less than it seems to. */
const MUST_OCCUR = [
  ...['add', 'remove'].flatMap((op) => ['string', 'number', 'object'].map((step) => `${op} at ${step}`)),
  ...['replace at string', 'replace at number', 'move at number', 'move at object'],
  ...['kept instance', 'redacted value', 'redacted change'],
];

afterAll(() => {
  z.config({ jitless: false });
  vi.unstubAllGlobals();
});

test('recorded changes patch the snapshot, keep a replica equal, can be undone, and hide secrets', () => {
  const [seen, uncaught] = [new Set<string>(), []];
  vi.stubGlobal('reportError', (error) => uncaught.push(error));
  for (let [seed, done] = [FIRST_SEED, 0]; done < OPERATIONS; seed++) {
    z.config({ jitless: seed % 4 === 0 });
    let trial: Trial | undefined;
    try {
      trial = new Trial(seed, seen);
      while (trial.editor.operations < operationsOf(seed)) trial.step();
      trial.travel();
      if (uncaught.length > 0) throw uncaught[0];
    } catch (error) {
      const repeat = `Repeat with ANTLERS_SEED=${seed} ANTLERS_OPERATIONS=1. The latest list:`;
      const changes = trial?.latest?.map((change) => JSON.stringify(change)) ?? [];
      const cause = uncaught[0] ?? error;
      throw new Error([cause.message, repeat, ...changes].join('\n'), { cause });
    }
    done += trial.editor.operations;
  }
  if (OPERATIONS >= QUICK_ROUND) expect(MUST_OCCUR.filter((label) => !seen.has(label))).toEqual([]);
});
