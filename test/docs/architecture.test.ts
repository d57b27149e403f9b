// The source keeps the rules of docs/architecture.md.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { define } from 'antlers';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { addFeature } from '../../packages/core/src/kernel/features.js';
import { fromRoot } from '../../tooling/root.js';

const SOURCE = 'packages/core/src';

const page = readFileSync(fromRoot('docs/architecture.md'), 'utf8');
const sectionOf = (heading: string): string => page.split(`## ${heading}\n`)[1]?.split('\n## ')[0] ?? '';
const layers = [...sectionOf('The folders of the core').matchAll(/^\| `([\w-]+)` \|/gm)].map(([, name = '']) => name);

function sourcesIn(folder: string): Map<string, string> {
  const names = readdirSync(fromRoot(folder), { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.ts'),
  );
  return new Map(
    names.map((name) => [name.replaceAll('\\', '/'), readFileSync(fromRoot(`${folder}/${name}`), 'utf8')]),
  );
}

const sources = sourcesIn(SOURCE);
const folderOf = (file: string): string => file.split('/')[0] as string;
const specifiersIn = (source: string, pattern = /^(?:import|export)\b[^;]*? from '([^']+)'/gm): string[] =>
  [...source.matchAll(pattern)].map(([, specifier = '']) => specifier);

function importsOf(file: string, pattern?: RegExp): string[] {
  return specifiersIn(sources.get(file) ?? '', pattern)
    .filter((specifier) => specifier.startsWith('.'))
    .map((specifier) => posix.join(posix.dirname(file), specifier).replace(/\.js$/, '.ts'));
}

/** The folders with code in which `pattern` occurs. */
const foldersWith = (pattern: RegExp): string[] => [
  ...new Set(
    [...sources]
      .filter(([file, source]) => folderOf(file) !== 'types' && pattern.test(source))
      .map(([file]) => folderOf(file)),
  ),
];

describe('imports', () => {
  test('the page lists every folder of the core', () => {
    const folders = readdirSync(fromRoot(SOURCE)).filter((name) => !name.endsWith('.ts'));
    expect([...layers, 'types'].sort()).toEqual(folders.sort());
  });

  test.each(layers)('%s imports from no folder below it', (folder) => {
    const below = layers.slice(layers.indexOf(folder) + 1);
    for (const file of [...sources.keys()].filter((each) => folderOf(each) === folder)) {
      expect(
        importsOf(file).filter((other) => below.includes(folderOf(other))),
        file,
      ).toEqual([]);
    }
  });

  test('the kernel has only the schemas and the helpers above it', () => {
    expect(layers.slice(0, layers.indexOf('kernel'))).toEqual(['support', 'schema']);
  });

  test('no files need each other at run time', () => {
    const done = new Set<string>();
    const visit = (file: string, trail: string[]): void => {
      expect(trail).not.toContain(file);
      if (done.has(file)) return;
      for (const other of importsOf(file, /^(?:import|export) (?!type)[^;]*? from '([^']+)'/gm))
        visit(other, [...trail, file]);
      done.add(file);
    };
    visit('index.ts', []);
    expect(done.size).toBeGreaterThan(layers.length);
  });

  test.each(['core', 'react', 'reflect', 'accessors', 'wrap', 'suggest'])(
    '%s takes other packages by their declared names',
    (name) => {
      const { dependencies = {} } = JSON.parse(readFileSync(fromRoot(`packages/${name}/package.json`), 'utf8'));
      const declared = [...Object.keys(dependencies), 'zod', 'reflect-metadata', 'react'];
      for (const [file, source] of sourcesIn(`packages/${name}/src`)) {
        const isAllowed = (specifier: string): boolean =>
          specifier.startsWith('.')
            ? !posix.join(posix.dirname(file), specifier).startsWith('..')
            : declared.some((each) => `${specifier}/`.startsWith(`${each}/`));
        expect(
          specifiersIn(source).filter((specifier) => !isAllowed(specifier)),
          file,
        ).toEqual([]);
      }
    },
  );
});

test.each([
  ["reading zod's internals", /\._zod\b/, ['schema']],
  ['generating code', /new Function\(|\beval\(/, ['jit']],
  ['reading source text', /Function\.prototype\.toString/, ['kernel']],
  ['wiring a feature to the kernel', /(?<!function )\baddFeature\(/, ['declare']],
])('%s has one home', (_job, pattern, folders) => {
  expect(foldersWith(pattern)).toEqual(folders);
});

test('generated code steps aside for a hook that it does not know', () => {
  addFeature({
    attributeOptions: { future: [() => true, 'anything'] },
    attribute: ({ options }) => ('future' in options ? ({ future() {} } as object) : undefined),
  });
  /** For `new`, a write and `parse`: whether `coerce` was called by generated code. */
  const routesOf = (options: object): boolean[] => {
    const isGenerated: boolean[] = [];
    const coerce = (value: unknown): unknown => {
      isGenerated.push(/\beval at\b/.test(new Error().stack?.split('\n')[2] ?? ''));
      return value;
    };
    const Subject = define({ n: { isa: z.int(), coerce, ...options } });
    new Subject({ n: 1 }).n = 2;
    Subject.parse({ n: 3 });
    return isGenerated;
  };
  expect(routesOf({})).toEqual([true, true, true]);
  expect(routesOf({ future: true })).toEqual([false, false, false]);
});

test('undoHistory imports only what the package exports', () => {
  const namesIn = (file: string): string[] =>
    [...(sources.get(file) ?? '').matchAll(/^(?:import|export) (?:type )?\{([^}]+)\} from/gm)].flatMap(
      ([, names = '']) => names.match(/\w+/g) ?? [],
    );
  expect(namesIn('undo/undo-history.ts')).toContain('recordChanges');
  expect(namesIn('index.ts')).toEqual(expect.arrayContaining(namesIn('undo/undo-history.ts')));
});
