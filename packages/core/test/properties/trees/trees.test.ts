import { afterAll, expect, test } from 'vitest';
import * as z from 'zod';
import { Random } from '../operations/random.js';
import { randomBlueprints } from './blueprint.js';
import { Planner } from './planner.js';
import { lastSteps, Trial } from './trial.js';
import { show } from './values.js';

const QUICK_ROUND = 15_000;
const QUICK_SEEDS = 100;
const OPERATIONS = Number(process.env.ANTLERS_OPERATIONS ?? QUICK_ROUND);
const FIRST_SEED = Number(process.env.ANTLERS_SEED ?? 1);

/** New classes cost more than a short run of steps, so only the seeds of the quick round go for variety. */
const stepsOf = (seed: number) => (seed <= QUICK_SEEDS ? QUICK_ROUND / QUICK_SEEDS : 800);

const CONTAINERS = ['array', 'tuple', 'object', 'record', 'map', 'set', 'date'];
const ROUTES = ['method', 'trait', 'borrowed', 'index', 'key', 'length', 'delete', 'held', 'assignment', 'update'];
const combine = (kinds, verdicts) => kinds.flatMap((kind) => verdicts.map((verdict) => `${kind}: ${verdict}`));

/** A round in which one of these never happens proves less than it seems to. */
const MUST_OCCUR = [
  ...combine([...CONTAINERS, ...ROUTES, 'transaction', 'several', 'new'], ['done', 'invalid', 'invariant', 'access']),
  ...combine(['method', 'trait', 'assignment', 'update', 'transaction', 'several'], ['thrown']),
  ...combine(['nested'], ['done', 'invalid', 'access', 'thrown']),
  ...combine(['key'], ['done', 'access', 'invariant']),
  ...combine(['swap', 'clear'], ['done', 'invariant']),
  ...combine(['move', 'clone', 'dispose', 'read'], ['done']),
];

function trySeed(seed: number, steps: number, seen: Set<string>): void {
  const random = new Random(seed);
  const blueprints = randomBlueprints(random);
  const jitless = random.chance(40);
  z.config({ jitless });
  let step = 0;
  try {
    const trial = new Trial(blueprints, seed);
    for (; step < steps; step++) for (const label of trial.step()) seen.add(label);
  } catch (error) {
    const report = [
      error.message,
      `Repeat with ANTLERS_SEED=${seed} ANTLERS_OPERATIONS=${step + 1} (${jitless ? 'plain' : 'generated'} path).`,
      ...blueprints.map(show),
      'The last steps, each under the state that it began in:',
      ...lastSteps(blueprints, seed, step + 1),
    ];
    throw new Error(report.join('\n'), { cause: error });
  }
}

afterAll(() => void z.config({ jitless: false }));

test('the reference keeps its own rules, and meets every kind of step and verdict', () => {
  const seen = new Set<string>();
  for (let seed = 1; seed <= QUICK_SEEDS; seed++) {
    const planner = new Planner(randomBlueprints(new Random(seed)), new Random(~seed));
    for (let step = 0; step < stepsOf(seed); step++) {
      planner.prepare();
      planner.next();
      for (const label of planner.labels) seen.add(label);
    }
  }
  expect(MUST_OCCUR.filter((label) => !seen.has(label))).toEqual([]);
});

test(`${OPERATIONS} random operations on trees keep every promise and match the reference`, {
  timeout: 0,
}, async () => {
  expect(OPERATIONS).toBeGreaterThan(0);
  const seen = new Set<string>();
  for (let done = 0, seed = FIRST_SEED; done < OPERATIONS; done += stepsOf(seed), seed++) {
    trySeed(seed, Math.min(stepsOf(seed), OPERATIONS - done), seen);
    // A long round must not starve the test runner's own messages.
    await new Promise((resolve) => setImmediate(resolve));
  }
  if (OPERATIONS >= QUICK_ROUND) expect(MUST_OCCUR.filter((label) => !seen.has(label))).toEqual([]);
});
