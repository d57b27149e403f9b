import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fromRoot } from '../../tooling/root.js';

const SOURCE = 'packages/core/src';

const page = readFileSync(fromRoot('docs/architecture.md'), 'utf8');
const table = page.slice(page.indexOf('| Folder | Job |'), page.indexOf('## Decisions'));
const layers = [...table.matchAll(/^\| `([\w-]+)` \|/gm)].map(([, folder = '']) => folder);

test('the page lists every folder of the core', () => {
  const folders = readdirSync(fromRoot(SOURCE)).filter((name) => !name.endsWith('.ts'));
  expect([...layers, 'types'].sort()).toEqual(folders.sort());
});

test.each(layers)('%s imports from no folder above it', (folder) => {
  const above = layers.slice(0, layers.indexOf(folder));
  for (const file of readdirSync(fromRoot(`${SOURCE}/${folder}`))) {
    const source = readFileSync(fromRoot(`${SOURCE}/${folder}/${file}`), 'utf8');
    expect(
      above.filter((other) => source.includes(`from '../${other}/`)),
      file,
    ).toEqual([]);
  }
});
