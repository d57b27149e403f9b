import { readdirSync, readFileSync } from 'node:fs';
import { build } from 'esbuild';
import ts from 'typescript';
import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest';
import { entries } from '../../tooling/entries.js';
import { Project, pinned, quote, run } from '../../tooling/project.js';
import { fromRoot } from '../../tooling/root.js';
import { publicApi } from './public-api.js';

const JSDOC_TAGS = ['example', 'param', 'returns', 'throws'];

const tarball = inject('tarball');
const project = new Project();
const installed = (file: string): string => project.path(`node_modules/antlers/${file}`);

let program: ts.Program;
afterAll(() => project.remove());
beforeAll(async () => {
  await project.install(
    tarball,
    pinned('zod'),
    pinned('reflect-metadata'),
    pinned('react', 'packages/react-tests/package.json'),
  );
  const declarations = entries.flatMap(({ name }) => [`dist/${name}.d.ts`, `dist/${name}.d.cts`]).map(installed);
  program = ts.createProgram(declarations, { module: ts.ModuleKind.NodeNext, types: [] });
});

function declaredExports(file: string): { name: string; isValue: boolean; comment: string; tags: string[] }[] {
  const checker = program.getTypeChecker();
  const entry = checker.getSymbolAtLocation(program.getSourceFile(installed(file)) as ts.SourceFile) as ts.Symbol;
  return checker.getExportsOfModule(entry).map((symbol) => {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    const typeOnly = symbol.declarations?.some(ts.isTypeOnlyExportDeclaration);
    return {
      name: symbol.name,
      isValue: !typeOnly && (target.flags & ts.SymbolFlags.Value) !== 0,
      comment: ts.displayPartsToString(target.getDocumentationComment(checker)),
      tags: target.getJsDocTags(checker).map((tag) => tag.name),
    };
  });
}

describe.each(entries)('$specifier', ({ specifier, name }) => {
  const { values, types, needs } = publicApi[specifier];

  test.each([
    ['module', `await import('${specifier}')`],
    ['commonjs', `require('${specifier}')`],
  ])('exports exactly these values as %s', async (type, load) => {
    const names = await project.run(`node --input-type=${type} -e "console.log(Object.keys(${load}).join())"`);
    expect(names.trim().split(',').sort()).toEqual(values.toSorted());
  });

  test.each(['d.ts', 'd.cts'])('declares exactly these values and types in its %s', (extension) => {
    const declared = declaredExports(`dist/${name}.${extension}`);
    const names = (isValue: boolean) => declared.filter((one) => one.isValue === isValue).map((one) => one.name);
    expect(names(true).sort()).toEqual(values.toSorted());
    expect(names(false).sort()).toEqual(types.toSorted());
  });

  test('has a doc comment on every export', () => {
    expect(declaredExports(`dist/${name}.d.ts`).filter(({ comment }) => comment === '')).toEqual([]);
  });

  test('has no doc comment that an editor cuts up at a decorator', () => {
    // Only backticks keep TypeScript from reading `@has` as a tag. A fence or `@example` does not.
    const cut = declaredExports(`dist/${name}.d.ts`).filter(({ tags }) =>
      tags.some((tag) => !JSDOC_TAGS.includes(tag)),
    );
    expect(cut.map((one) => one.name)).toEqual([]);
  });

  test('has every export in the reference', () => {
    const reference = readFileSync(fromRoot('docs/reference.md'), 'utf8');
    expect([...values, ...types].filter((one) => !new RegExp(`\`(@|new )?${one}\\b`).test(reference))).toEqual([]);
  });

  test.each(['js', 'cjs'])('imports its peers and nothing of Node in its %s', async (extension) => {
    const entryPoints = [installed(`dist/${name}.${extension}`)];
    const { metafile } = await build({ entryPoints, bundle: true, packages: 'external', write: false, metafile: true });
    const imports = Object.values(metafile.inputs).flatMap((input) => input.imports);
    const packages = imports.filter(({ external }) => external).map(({ path }) => path.split('/')[0]);
    expect([...new Set(packages)]).toEqual(needs);
  });
});

test('the CommonJS build is strict, and as direct as the ES module one', () => {
  for (const { name } of entries) {
    const code = readFileSync(installed(`dist/${name}.cjs`), 'utf8');
    expect(code.slice(0, 13), name).toBe('"use strict";');
    // With these helpers, construction takes twice as long.
    expect(code.match(/_optionalChain|_nullishCoalesce/)?.[0], name).toBeUndefined();
  }
});

test.each([
  ['module', "await import('antlers')"],
  ['commonjs', "require('antlers')"],
])('a stack trace leads to the source, which the package holds, as %s', async (type, load) => {
  const program = `try { (${load}).clone(1) } catch (error) { console.log(error.stack) }`;
  const stack = await project.run(`node --enable-source-maps --input-type=${type} -e "${program}"`);
  const [, file = '', line = ''] = /src\W([\w\\/-]+\.ts):(\d+)/.exec(stack) ?? [];
  const map = JSON.parse(readFileSync(installed(`dist/index.${type === 'module' ? 'js' : 'cjs'}.map`), 'utf8'));
  const index = map.sources.findIndex((source: string) => source.endsWith(file.replaceAll('\\', '/')));
  expect(map.sourcesContent[index].split('\n')[Number(line) - 1]).toContain('throw new AccessError');
});

test('the tarball holds the build, the licence and the README', () => {
  expect(readdirSync(installed('.')).sort()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);
});

test('publint has nothing to say', async () => {
  expect(await run(`npx publint run ${quote(tarball)} --strict`, fromRoot())).toContain('All good');
});

test('Are the Types Wrong finds no problem', async () => {
  expect(await run(`npx attw ${quote(tarball)} --no-definitely-typed`, fromRoot())).toContain('No problems found');
});

test('the lockfile holds no download address, so it works with any registry', () => {
  const lines = readFileSync(fromRoot('pnpm-lock.yaml'), 'utf8').split('\n');
  expect(lines.filter((line) => /:\/\/|\btarball:/.test(line) && !/^\s+deprecated:/.test(line))).toEqual([]);
});
