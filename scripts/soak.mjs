// The tests that are too long for every change: all, or those that are named, as in `npm run soak -- fuzz trees`.
// A script, because shells do not agree on how to set a variable.
import { node } from './run.mjs';

/** A random test, and how many operations or inputs it tries unless ANTLERS_OPERATIONS says otherwise. */
const random = (path, length) => ({
  filters: ['--project=properties', `packages/core/test/properties/${path}`],
  env: { ANTLERS_OPERATIONS: String(length) },
});

const SUITES = {
  operations: random('operations', 1_000_000),
  trees: random('trees/trees.test.ts', 1_000_000),
  history: random('history', 1_000_000),
  reload: random('reload', 20_000),
  differential: random('zod/differential.test.ts', 300_000),
  fuzz: random('zod/fuzz.test.ts', 100_000),
  'set-ups': { filters: ['packages/core/test/behaviour'], env: { ANTLERS_EVERY_SET_UP: '1' } },
};

const args = process.argv.slice(2);
const flags = args.filter((arg) => arg.startsWith('-'));
const named = args.filter((arg) => !arg.startsWith('-'));
const stranger = named.find((name) => !Object.hasOwn(SUITES, name));
if (stranger) {
  console.error(`There is no suite "${stranger}". Choose from ${Object.keys(SUITES).join(', ')}.`);
  process.exit(2);
}

for (const name of named.length > 0 ? named : Object.keys(SUITES)) {
  const { filters, env } = SUITES[name];
  const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--testTimeout=0', ...filters, ...flags];
  const status = node(vitest, { env: { ...env, ...process.env } });
  if (status !== 0) process.exitCode = status;
}
