// One page alone: npx vitest run --project docs -t docs/roles.md
import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fromRoot } from '../../tooling/root.js';
import { checkBlock, isExample, joinContinued, RECIPES_PAGE, TUTORIAL_PAGE } from './support/blocks.js';
import { Examples } from './support/examples.js';
import { type Page, readManual } from './support/markdown.js';

const manual = readManual();
// The recipes of the last are run by packages/tools.
const RUN_ELSEWHERE = [RECIPES_PAGE, TUTORIAL_PAGE, 'docs/tools.md'];
const blocksOf = (page: Page) => (RUN_ELSEWHERE.includes(page.path) ? [] : joinContinued(page.blocks));
const examples = new Examples(manual.flatMap(blocksOf).filter(isExample));

const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');

function brokenLinks(page: Page): string[] {
  const links = [...page.prose.replace(/`[^`\n]*`/g, '').matchAll(/\]\((?!\w+:)([^)\s]+)\)/g)];
  return links
    .map(([, link = '']) => link)
    .filter((link) => {
      const [file, anchor] = link.split('#');
      const path = file ? posix.join(posix.dirname(page.path), file) : page.path;
      const target = manual.find((other) => other.path === path);
      return target && anchor ? !target.headings.map(anchorOf).includes(anchor) : !existsSync(fromRoot(path));
    });
}

for (const page of manual) {
  describe(page.path, () => {
    for (const block of blocksOf(page)) {
      test(`line ${block.line}, ${block.language}: ${block.heading}`, () => checkBlock(block, examples));
    }
    test('links lead somewhere', () => expect(brokenLinks(page)).toEqual([]));
  });
}
