// The source keeps the rules of docs/architecture.md.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { define } from 'antlers';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { ATTRIBUTE_RULES } from '../../packages/core/src/kernel/class/options.js';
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
const folderOf = (file: string): string => posix.dirname(file);
const specifiersIn = (source: string, pattern = /^(?:import|export)\b[^;]*? from '([^']+)'/gm): string[] =>
  [...source.matchAll(pattern)].map(([, specifier = '']) => specifier);

function importsOf(file: string, pattern?: RegExp): string[] {
  return specifiersIn(sources.get(file) ?? '', pattern)
    .filter((specifier) => specifier.startsWith('.'))
    .map((specifier) => posix.join(folderOf(file), specifier).replace(/\.js$/, '.ts'));
}

/** The files with code in which `pattern` occurs. */
const filesWith = (pattern: RegExp): string[] =>
  [...sources].filter(([file, source]) => folderOf(file) !== 'types' && pattern.test(source)).map(([file]) => file);
const outsideJit = (files: string[]): string[] => files.filter((file) => folderOf(file) !== 'jit').sort();

describe('imports', () => {
  test('the page lists every folder of the core', () => {
    const folders = readdirSync(fromRoot(SOURCE)).filter((name) => !name.endsWith('.ts'));
    expect([...layers, 'types'].sort()).toEqual(folders.sort());
  });

  test.each(layers)('%s imports from no folder above it', (folder) => {
    const above = layers.slice(0, layers.indexOf(folder));
    for (const file of [...sources.keys()].filter((each) => folderOf(each) === folder)) {
      expect(
        importsOf(file).filter((other) => above.includes(folderOf(other))),
        file,
      ).toEqual([]);
    }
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

  test.each(['core', 'reflect', 'accessors', 'wrap', 'suggest'])(
    '%s takes other packages by their declared names',
    (name) => {
      const { dependencies = {} } = JSON.parse(readFileSync(fromRoot(`packages/${name}/package.json`), 'utf8'));
      const declared = [...Object.keys(dependencies), 'zod', 'reflect-metadata'];
      for (const [file, source] of sourcesIn(`packages/${name}/src`)) {
        const isAllowed = (specifier: string): boolean =>
          specifier.startsWith('.')
            ? !posix.join(folderOf(file), specifier).startsWith('..')
            : declared.some((each) => `${specifier}/`.startsWith(`${each}/`));
        expect(
          specifiersIn(source).filter((specifier) => !isAllowed(specifier)),
          file,
        ).toEqual([]);
      }
    },
  );
});

describe('each thing has one home', () => {
  test('_zod is read in one folder', () => {
    expect([...new Set(filesWith(/\b_zod\b/).map(folderOf))]).toEqual(['zod']);
  });

  test.each([
    // Beside the intake: `update`, which takes attribute names, and `patch` for the keys of a plain object.
    [
      'the intake of arguments and data',
      /\bunknownKey\(/,
      ['build/intake.ts', 'change/keys.ts', 'change/update.ts', 'requests/merge.ts'],
    ],
    ['the order of defaults', /\b(computeDefault|schemaDefault)\(/, ['change/defaults.ts']],
    ['the order of modifiers', /\bmodifier\.(call|apply)\(|\baround\.reduce|\bbefore\[index\]/, ['class/modify.ts']],
    ['committing', /\bcommit\(/, ['change/branch-edits.ts', 'change/commit.ts', 'traits/collections.ts']],
    // Beside the commit: the slots of a new object, and those of a copy that a tool has made.
    [
      'writing a slot',
      /\[(binding\.)?slot\] =|key: binding\.slot/,
      ['change/commit.ts', 'change/ownership.ts', 'change/slot-values.ts'],
    ],
  ])('%s', (_job, pattern, files) => {
    expect(outsideJit(filesWith(pattern))).toEqual(files);
  });

  test('the files that the page names for a new option exist', () => {
    const files = [...sectionOf('Adding an option').matchAll(/`([\w/-]+\.ts)`/g)].map(([, file]) => file);
    expect(files.length).toBeGreaterThan(3);
    expect(files.filter((file) => !existsSync(fromRoot(`${SOURCE}/${file}`)))).toEqual([]);
  });
});

describe('generated code', () => {
  test('is made by one emitter, and no other folder has tricks', () => {
    expect(filesWith(/new Function\b|\beval\(/)).toEqual(['jit/emit.ts']);
    expect(outsideJit(filesWith(/\bV8\b|Trick:|stackTraceLimit/))).toEqual([]);
  });

  test('is joined to the plain path in two places, of which one is for storage', () => {
    const importers = [...sources.keys()].filter((file) => importsOf(file).some((other) => folderOf(other) === 'jit'));
    expect(outsideJit(importers)).toEqual(['declare/accelerated-storage.ts', 'declare/roots.ts']);
  });

  test('each trick states a gain of at least a tenth', () => {
    const tricks = [...sources].flatMap(([file, source]) =>
      source
        .split('Trick:')
        .slice(1)
        .map((text) => ({ file, text })),
    );
    expect(tricks.length).toBeGreaterThan(0);
    for (const { file, text } of tricks) {
      const comment = text.split('\n').slice(0, 6).join('\n');
      expect(Number(/Gain: (?:about )?([\d.]+)(?: to [\d.]+)? times/.exec(comment)?.[1]), file).toBeGreaterThanOrEqual(
        1.1,
      );
    }
  });

  test('leaves an attribute with an option that it does not know to the plain path', () => {
    Object.assign(ATTRIBUTE_RULES, { future: [() => true, 'anything'] });
    /** For `new`, a write and `parse`: whether `coerce` was called from the plain path. */
    const routesOf = (options: object): boolean[] => {
      const isPlain: boolean[] = [];
      const coerce = (value: unknown): unknown => {
        isPlain.push(/change[\\/]admit\.ts/.test(new Error().stack ?? ''));
        return value;
      };
      const Subject = define({ n: { isa: z.int(), coerce, ...options } });
      new Subject({ n: 1 }).n = 2;
      Subject.parse({ n: 3 });
      return isPlain;
    };
    expect(routesOf({})).toEqual([false, false, false]);
    expect(routesOf({ future: true })).toEqual([true, true, true]);
  });
});
