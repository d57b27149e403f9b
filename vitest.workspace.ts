import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import type { TestProjectInlineConfiguration } from 'vitest/config';
import { bundledLibrary, type Variant } from './tooling/bundled-library.js';
import { type Compiler, compilers } from './tooling/compilers.js';
import { entries } from './tooling/entries.js';
import { fromRoot } from './tooling/root.js';
import { compileWith, minifyTests } from './tooling/test-plugins.js';

const NO_CODE_GENERATION = '--disallow-code-generation-from-strings';
const BEHAVIOUR = 'packages/core/test/behaviour';

/** The set-ups that run every behaviour test. `npm run soak -- set-ups` has all the others do so too. */
const MAIN_SET_UPS = ['tsc-standard', 'swc-legacy', 'no-jit', 'oldest-zod', 'minified'];

const asksForCompiler = (file: string): boolean =>
  file.endsWith('.test.ts') && readFileSync(fromRoot(`${BEHAVIOUR}/${file}`), 'utf8').includes("/compiler.js'");

/** What depends on how a class is compiled, and so runs in every set-up. */
const COMPILER_DEPENDENT = [
  '*.test.ts',
  '{core,composition,integrity}/**/*.test.ts',
  'data/constructors.test.ts',
  'trees/life-cycle.test.ts',
  ...readdirSync(fromRoot(BEHAVIOUR), { recursive: true, encoding: 'utf8' })
    .filter(asksForCompiler)
    .map((file) => file.replaceAll('\\', '/')),
];

const alias = entries.map(({ specifier, source }) => ({
  find: new RegExp(`^${specifier}$`),
  replacement: fromRoot(source),
}));

const tsc = compilers[0] as Compiler;

interface SetUp extends Variant {
  readonly compiler?: Compiler;
  readonly codeGeneration?: boolean;
  readonly optimize?: boolean;
}

function project(name: string, include: string[], setUp: SetUp = {}): TestProjectInlineConfiguration {
  const { compiler = tsc, codeGeneration = true, optimize = true, minify = false } = setUp;
  const { compile: _, ...facts } = compiler;
  // `npm run watch` follows the source files, so its project takes them one by one.
  const isBundled = name !== tsc.name;
  return {
    resolve: { alias: isBundled ? [] : alias },
    plugins: [compileWith(compiler), isBundled && bundledLibrary(name, setUp), minify && minifyTests],
    test: {
      name,
      include,
      execArgv: ['--expose-gc', ...(codeGeneration ? [] : [NO_CODE_GENERATION]), ...(optimize ? [] : ['--max-opt=1'])],
      provide: { compiler: { ...facts, codeGeneration, minified: minify } } as object,
      isolate: false,
      testTimeout: 60_000,
    },
  };
}

function behaviour(name: string, setUp: SetUp): TestProjectInlineConfiguration {
  const runsAll = MAIN_SET_UPS.includes(name) || process.env.ANTLERS_EVERY_SET_UP;
  const include = (runsAll ? ['**/*.test.ts'] : COMPILER_DEPENDENT).map((files) => `${BEHAVIOUR}/${files}`);
  // These tests end before V8's optimizing compiler pays off, and it takes a quarter of their time. One set-up keeps it.
  return project(name, include, { ...setUp, optimize: name === tsc.name });
}

const projects: TestProjectInlineConfiguration[] = [
  ...compilers.map((compiler) => behaviour(compiler.name, { compiler })),
  behaviour('no-code-generation', { codeGeneration: false }),
  behaviour('no-jit', { codeGeneration: false, withoutJit: true }),
  behaviour('oldest-zod', { zod: 'zod-oldest' }),
  behaviour('minified', { minify: true }),
  project('properties', ['packages/core/test/properties/**/*.test.ts']),
  {
    resolve: { alias },
    test: {
      name: 'accessor-family',
      include: ['packages/{accessors,wrap}/test/**/*.test.ts'],
      execArgv: [NO_CODE_GENERATION],
    },
  },
  {
    resolve: { alias },
    test: { name: 'docs', include: ['test/docs/*.test.ts'], execArgv: ['--expose-gc'], testTimeout: 120_000 },
  },
  {
    resolve: { alias },
    plugins: [compileWith(tsc)],
    test: {
      name: 'examples',
      include: ['examples/**/*.test.ts'],
      exclude: ['examples/shop/**', '**/node_modules/**'],
      testTimeout: 120_000,
    },
  },
  {
    test: {
      name: 'package',
      include: ['test/package/*.test.ts'],
      globalSetup: 'tooling/pack.ts',
      // Each of these tests keeps a core busy with npm or a compiler.
      maxConcurrency: availableParallelism(),
      testTimeout: 600_000,
      hookTimeout: 600_000,
    },
  },
];
export default projects;
