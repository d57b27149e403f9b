import { expect, test } from 'vitest';
import { run } from '../../../tooling/project.js';
import { fromRoot } from '../../../tooling/root.js';

const node = (flags, program) => run(`node ${flags} -p "${program}"`, fromRoot('packages/tools'));

test('define works under --frozen-intrinsics', async () => {
  const program = `require('antlers').define({ n: { isa: require('zod').int() } }).safeParse({ n: 0.5 }).error.name`;
  expect(await node('--frozen-intrinsics', program)).toBe('ValidationError\n');
});

test('Symbol.metadata is there, and is not enumerable', async () => {
  const program = `require('antlers'); [typeof Symbol.metadata, Object.keys(Symbol).includes('metadata')].join()`;
  expect(await node('', program)).toBe('symbol,false\n');
});
