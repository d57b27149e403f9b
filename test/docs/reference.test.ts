import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fromRoot } from '../../tooling/root.js';
import { publicApi } from '../package/public-api.js';

const sections = readFileSync(fromRoot('docs/reference.md'), 'utf8').split(/^## /m);

test.each(Object.entries(publicApi))('the reference names every export of %s', (entry, { values, types }) => {
  const section = sections.find((text) => text.startsWith(`\`${entry}\`\n`)) ?? '';
  expect([...values, ...types].filter((name) => !section.includes(`\`${name}\``))).toEqual([]);
});
