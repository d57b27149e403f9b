import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { fromRoot } from '../../tooling/root.js';

function greet(line) {
  const args = ['node_modules/tsx/dist/cli.mjs', '--tsconfig', 'tsconfig.node.json', 'examples/getopt/greet.ts'];
  const options = { cwd: fromRoot(), encoding: 'utf8' };
  const { status, stdout, stderr } = spawnSync(process.execPath, [...args, ...line.split(' ')], options);
  return [status, stdout, stderr];
}

test('options and operands reach the model', () => {
  const output = 'HELLO, HELLO, ANN AND BOB! FROM CY.\nCopy: a@example.com\nCopy: b@example.com\n';
  expect(greet('Ann --signed-by Cy -n 2 --loud --copy a@example.com --copy=b@example.com Bob')).toEqual([
    0,
    output,
    '',
  ]);
});

test('--help describes the model', () => {
  const help = `Usage: greet [options] [operands]
Greets everyone who is named.

  -s, --signed-by <string>    Who signs (required)
  -n, --times <integer>       How often to greet (default: 1)
      --copy <string>         Who gets a copy (may be repeated)
      --loud                  Use capitals (default: false)
`;
  expect(greet('--help')).toEqual([0, help, '']);
});

test.each([
  ['Ann --times many', /^greet: --signed-by: Required.*\ngreet: --times: .*expected number.*\n$/],
  ['Ann -s Cy --lound', /^greet: Unknown option '--lound'/],
  ['-s Cy', /^greet: name someone to greet\n$/],
])('%s is refused', (line, complaint) => {
  expect(greet(line)).toEqual([1, '', expect.stringMatching(complaint)]);
});
