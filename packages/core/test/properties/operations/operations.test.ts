import { afterAll, expect, test } from 'vitest';
import { z } from 'zod';
import { compilers } from '../../../../../tooling/compilers.js';
import { randomBlueprint } from './blueprint.js';
import { Random } from './random.js';
import { sourceOf } from './source.js';
import { Trial } from './trial.js';
import { show } from './values.js';

const QUICK_ROUND = 20_000;
const STEPS_PER_CLASS = 80;
const OPERATIONS = Number(process.env.ANTLERS_OPERATIONS ?? QUICK_ROUND);
const FIRST_SEED = Number(process.env.ANTLERS_SEED ?? 1);

/** The output of oxc imports its helpers, so it cannot run as the body of a function. */
const standalone = compilers.filter(({ name }) => !name.startsWith('oxc'));

const ROUTES = ['assignment', 'ref', 'writer', 'token', 'update', 'transaction'];
const TRAITS = ['array', 'map', 'set', 'record', 'counter', 'boolean', 'string'];
const combine = (steps, endings) => steps.flatMap((step) => endings.map((ending) => `${step}: ${ending}`));

/** A round in which one of these never happens proves less than it seems to. */
const MUST_OCCUR = [
  ...combine([...ROUTES, ...TRAITS], ['done', 'invalid', 'invariant', 'thrown']),
  ...combine(['new', 'clone', 'clear'], ['done', 'invalid', 'invariant']),
  ...combine(['assignment', 'ref', 'update'], ['access']),
  ...combine(['read'], ['done', 'invalid']),
];

/** Makes the class that `seed` stands for, and takes it through the same steps on the generated and the plain path. */
async function tryClass(seed: number, steps: number, seen: Set<string>): Promise<void> {
  const random = new Random(seed);
  const compiler = random.pick(standalone);
  const blueprint = randomBlueprint(random);
  const source = sourceOf(blueprint, compiler.accessors);
  const { code } = await compiler.compile(source, 'random-class.ts');

  for (const jitless of [false, true]) {
    z.config({ jitless });
    let trial: Trial | undefined;
    try {
      trial = new Trial(blueprint, code, new Random(~seed));
      for (let step = 0; step < steps; step++) seen.add(trial.step());
    } catch (error) {
      error.message = [
        error.message,
        `Repeat with ANTLERS_SEED=${seed} (${compiler.name}, ${jitless ? 'plain' : 'generated'} path).`,
        source,
        ...[...blueprint.attributes, ...blueprint.modifiers, ...blueprint.invariants].map(show),
        'The last steps, each under the state that it began in:',
        ...(trial?.history.slice(-3) ?? []),
      ].join('\n');
      throw error;
    }
  }
}

afterAll(() => void z.config({ jitless: false }));

test(`${OPERATIONS} random operations keep every promise and match the reference`, { timeout: 0 }, async () => {
  expect(OPERATIONS).toBeGreaterThan(0);
  const seen = new Set<string>();
  for (let done = 0, seed = FIRST_SEED; done < OPERATIONS; done += STEPS_PER_CLASS, seed++) {
    await tryClass(seed, Math.min(STEPS_PER_CLASS, OPERATIONS - done), seen);
    // A long round must not starve the test runner's own messages.
    await new Promise((resolve) => setImmediate(resolve));
  }
  if (OPERATIONS >= QUICK_ROUND) expect(MUST_OCCUR.filter((label) => !seen.has(label))).toEqual([]);
});
