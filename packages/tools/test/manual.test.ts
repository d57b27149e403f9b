import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readPage } from '../../../test/docs/support/markdown.js';
import { fromRoot } from '../../../tooling/root.js';

test('the blocks of docs/tools.md are the recipes that these tests run', () => {
  const folder = fromRoot('packages/tools/recipes');
  const files = readdirSync(folder).map((file) => [file, readFileSync(`${folder}/${file}`, 'utf8')]);
  const blocks = readPage('docs/tools.md').blocks.map(({ file, code }) => [file, code]);
  expect(blocks.sort()).toEqual(files.sort());
});
