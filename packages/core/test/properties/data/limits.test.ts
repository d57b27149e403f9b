import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { expect, it } from 'vitest';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

const [{ text: program }] = buildSync({
  entryPoints: [pathOf('extreme-input.ts')],
  alias: { antlers: pathOf('../../../src/index.ts') },
  bundle: true,
  format: 'esm',
  write: false,
}).outputFiles;

/** A fresh process has the default stack, cold code with its larger frames, and a heap that can be capped. */
function outcomeOf(name) {
  const args = ['--max-old-space-size=512', '--input-type=module', '-', name];
  const child = spawnSync(process.execPath, args, { input: program, encoding: 'utf8', timeout: 50_000 });
  expect(child.status, child.stderr.slice(-2000)).toBe(0);
  return JSON.parse(child.stdout);
}

it.each([
  'depth 500',
  'depth 500 through arrays',
  'depth 150 through five containers each',
  'depth 500, async',
  '100,000 good objects',
])('accepts %s', (name) => expect(outcomeOf(name)).toEqual({ outcome: 'accepted' }));

it.each([
  'depth 501',
  'depth 501, async',
  'depth 100,000',
  'depth 100,000 through containers',
  'depth 100,000 through a union',
  'depth 100,000 in new',
  'depth 100,000 in a write',
  'depth 100,000 of plain JSON',
  'shared references',
  'a cycle',
  'a cycle that branches',
  'a cycle that branches, async',
  'a cycle through a union',
])('gives a limit issue for %s', (name) => {
  expect(outcomeOf(name)).toMatchObject({ outcome: 'ValidationError', codes: ['limit'] });
});

it.each([
  '100,000 bad objects',
  '100,000 bad objects, async',
  '100,000 bad objects at depth 400',
  '500,000 bad numbers',
  '100,000 unknown keys',
  'shared references to a bad leaf',
])('gives 100 issues for %s', (name) => {
  const result = outcomeOf(name);
  expect(result).toMatchObject({ outcome: 'ValidationError', issues: 100, truncated: true });
  expect(result.length).toBeLessThan(500_000);
});

it('gives a short error for a bad leaf under unions', () => {
  const result = outcomeOf('a bad leaf under unions');
  expect(result).toMatchObject({ outcome: 'ValidationError', codes: ['invalid'] });
  expect(result.length).toBeLessThan(500_000);
});

it.each(['toJSON at depth 100,000', 'toJSON of deep plain data', 'toObject at depth 100,000'])(
  'refuses %s before the stack overflows',
  (name) => expect(outcomeOf(name).outcome).toBe('AntlersError'),
);
