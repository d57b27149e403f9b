// The random tests at full length: all, or those that are named, as in `npm run soak -- fuzz trees`.
// A script, because shells do not agree on how to set a variable.
import { node } from './run.mjs';

/** Where each suite is, and how many operations or inputs it tries unless ANTLERS_OPERATIONS says otherwise. */
const SUITES = {
  operations: ['operations', 1_000_000],
  trees: ['trees/trees.test.ts', 1_000_000],
  differential: ['zod/differential.test.ts', 300_000],
  fuzz: ['zod/fuzz.test.ts', 100_000],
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
  const [path, length] = SUITES[name];
  const test = `packages/core/test/properties/${path}`;
  const status = node(
    ['node_modules/vitest/vitest.mjs', 'run', '--project=properties', '--testTimeout=0', test, ...flags],
    {
      env: { ANTLERS_OPERATIONS: String(length), ...process.env },
    },
  );
  if (status !== 0) process.exitCode = status;
}
