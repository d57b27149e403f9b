import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { fromRoot } from '../../../tooling/root.js';
import type { Examples } from './examples.js';
import type { Block } from './markdown.js';

/** The blocks of these two pages make up whole projects, which test/package/recipes.test.ts builds and runs. */
export const RECIPES_PAGE = 'docs/setup.md';
export const TUTORIAL_PAGE = 'docs/tutorial.md';

const MARKERS_BY_LANGUAGE: Record<string, string[]> = {
  ts: ['legacy', 'frameworks'],
  tsx: [],
  js: ['frameworks'],
  json: [],
  sh: [],
  // Shown, never run: output, diagrams, and the Perl that an example is compared with.
  text: [],
  perl: [],
};

export const isExample = ({ language }: Block): boolean => ['ts', 'tsx', 'js'].includes(language);

/** Joins each example marked `continued` to the one before it. Blank lines between them keep the page's line numbers. */
export function joinContinued(blocks: readonly Block[]): Block[] {
  const joined: Block[] = [];
  for (const block of blocks) {
    const at = joined.findLastIndex(isExample);
    const first = joined[at];
    if (first?.language === block.language && block.markers.join() === 'continued') {
      const gap = block.line - first.line - (first.code.split('\n').length - 1);
      joined[at] = { ...first, code: first.code + '\n'.repeat(gap) + block.code };
    } else {
      joined.push(block);
    }
  }
  return joined;
}

/** Checks a block in the way its language allows, and throws for one that nothing would check. */
export async function checkBlock(block: Block, examples: Examples): Promise<void> {
  const place = `${block.page}:${block.line}`;
  expect(Object.keys(MARKERS_BY_LANGUAGE), `${place}: unknown language`).toContain(block.language);
  for (const marker of block.markers) {
    expect(MARKERS_BY_LANGUAGE[block.language], `${place}: unknown marker`).toContain(marker);
  }
  expect(block.file, `${place}: file= belongs in ${RECIPES_PAGE}`).toBeUndefined();

  if (block.language === 'json') JSON.parse(block.code);
  if (block.language === 'sh') checkScriptsExist(block.code, place);
  if (isExample(block)) {
    const errors = examples.typeErrors(block);
    if (errors.length > 0) throw new Error(errors.join('\n'));
    await examples.run(block);
  }
}

function checkScriptsExist(commands: string, place: string): void {
  for (const [, folder = '.', script] of commands.matchAll(/\bnpm (?:--prefix (\S+) )?run (?:-\S+ )*([\w:-]+)/g)) {
    const { scripts } = JSON.parse(readFileSync(fromRoot(`${folder}/package.json`), 'utf8'));
    expect(Object.keys(scripts), `${place}: unknown script`).toContain(script);
  }
}
