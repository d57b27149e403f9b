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
  const args = ['--max-old-space-size=256', '--input-type=module', '-', name];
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
  'depth 500 through arrays, without generated code',
  'a refined tree of depth 300',
  'a pattern that is first met where the stack ends',
  '60,000 objects under a union of ten',
  'the same inside another union',
  'an intersection of two records with 200,000 keys',
  'a recursive intersection, 200 times 200 deep',
  '10 levels of unions that copy',
  'a bigint of 100,000 digits',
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
  'a refined tree of depth 2,000',
  '30 levels of unions that copy',
  '30 levels of exclusive unions that copy, async',
  '15 levels of unions that copy, over a long list',
  'a bigint of 10 million digits',
  'the same to be coerced',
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
  'bad members deep in a tree',
  'misspelt keys in a record of models',
  '300,000 empty objects that lack 30 keys',
  'the same under xor and catch',
  '200,000 keys that an intersection does not know',
])('gives 100 issues for %s', (name) => {
  const result = outcomeOf(name);
  expect(result).toMatchObject({ outcome: 'ValidationError', issues: 100, truncated: true });
  expect(result.length).toBeLessThan(500_000);
});

it('writes no bigint that could not be read back', () => {
  expect(outcomeOf('toJSON of a bigint that could not be read back').outcome).toBe('AntlersError');
});

it('gives a short error for a bad leaf under unions', () => {
  const result = outcomeOf('a bad leaf under unions');
  expect(result).toMatchObject({ outcome: 'ValidationError', codes: ['invalid'] });
  expect(result.length).toBeLessThan(500_000);
});

it("reads another library's message in one pass", () => {
  expect(outcomeOf("a long key in another library's message")).toMatchObject({ codes: ['invalid'] });
});

it.each(['toJSON at depth 100,000', 'toJSON of deep plain data', 'toObject at depth 100,000'])(
  'refuses %s before the stack overflows',
  (name) => expect(outcomeOf(name).outcome).toBe('AntlersError'),
);
