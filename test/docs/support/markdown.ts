import { readdirSync, readFileSync } from 'node:fs';
import { fromRoot } from '../../../tooling/root.js';

/** A fenced block. Its opening line is the language, then markers: ```ts legacy file=src/main.ts */
export interface Block {
  readonly page: string;
  /** The line of the opening fence, so line n of the code is line `line + n` of the page. */
  readonly line: number;
  /** The nearest heading above. */
  readonly heading: string;
  readonly language: string;
  readonly markers: readonly string[];
  /** Where a set-up recipe saves the block. */
  readonly file: string | undefined;
  readonly code: string;
}

export interface Page {
  readonly path: string;
  readonly headings: readonly string[];
  readonly blocks: readonly Block[];
  /** Everything outside the blocks. */
  readonly prose: string;
}

export function parsePage(path: string, text: string): Page {
  const lines = text.split(/\r?\n/);
  const headings: string[] = [];
  const blocks: Block[] = [];
  const prose: string[] = [];
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] ?? '';
    // The indent may be that of a list item or a quotation.
    const [, indent = '', fence, info = ''] = /^([\s>]*)(`{3,}|~{3,})([^`]*)$/.exec(line) ?? [];
    if (!fence) {
      const heading = /^#+ (.*)/.exec(line)?.[1];
      if (heading) headings.push(heading);
      prose.push(line);
      continue;
    }
    const end = lines.findIndex((other, at) => at > index && other.slice(indent.length).trim() === fence);
    if (end < 0) throw new Error(`${path}:${index + 1}: this block is never closed`);
    const [language = '', ...words] = info.trim().split(/\s+/);
    blocks.push({
      page: path,
      line: index + 1,
      heading: headings.at(-1) ?? '',
      language,
      markers: words.filter((word) => !word.startsWith('file=')),
      file: words.find((word) => word.startsWith('file='))?.slice('file='.length),
      code: lines
        .slice(index + 1, end)
        .map((code) => `${code.slice(indent.length)}\n`)
        .join(''),
    });
    index = end;
  }
  return { path, headings, blocks, prose: prose.join('\n') };
}

export function readPage(path: string): Page {
  return parsePage(path, readFileSync(fromRoot(path), 'utf8'));
}

/** The README and every page under docs. */
export function readManual(): Page[] {
  const pagesIn = (folder: string): string[] =>
    readdirSync(fromRoot(folder))
      .filter((name) => name.endsWith('.md'))
      .map((name) => folder + name);
  return [...pagesIn(''), ...pagesIn('docs/')].map(readPage);
}
