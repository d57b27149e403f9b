// The random-operations test at full length. A script, because shells do not agree on how to set a variable.
import { node } from './run.mjs';

const test = 'packages/core/test/properties/operations';

process.exitCode = node(
  ['node_modules/vitest/vitest.mjs', 'run', '--project=properties', '--testTimeout=0', test, ...process.argv.slice(2)],
  { env: { ANTLERS_OPERATIONS: '1000000', ...process.env } },
);
