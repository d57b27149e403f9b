import { availableParallelism } from 'node:os';
import { relative } from 'node:path';
import type { Plugin, TestProjectInlineConfiguration } from 'vitest/config';
import { type Compiler, compilers } from './tooling/compilers.js';
import { entries } from './tooling/entries.js';
import { fromRoot } from './tooling/root.js';

const NO_CODE_GENERATION = '--disallow-code-generation-from-strings';

const alias = entries.map(({ specifier, source }) => ({
  find: new RegExp(`^${specifier}$`),
  replacement: fromRoot(source),
}));

/** Compiles tests and examples. Where the compiler cannot decorate an `accessor`, each becomes a field. */
function compileWith(compiler: Compiler): Plugin {
  return {
    name: compiler.name,
    enforce: 'pre',
    transform(source, id) {
      if (!/\b(test|examples)[\\/].*\.ts$/.test(relative(fromRoot(), id)) || id.includes('node_modules')) return;
      const asFields = (): string => source.replace(/\baccessor (?=[\w#$]+[!?]?(?::| =|;))/g, '');
      return compiler.compile(compiler.accessors ? source : asFields(), id);
    },
  };
}

function project(name: string, folder: string, compiler: Compiler, flags: string[]): TestProjectInlineConfiguration {
  const { compile: _, ...facts } = compiler;
  return {
    resolve: { alias },
    plugins: [compileWith(compiler)],
    test: {
      name,
      include: [`packages/core/test/${folder}/**/*.test.ts`],
      execArgv: ['--expose-gc', ...flags],
      provide: { compiler: { ...facts, codeGeneration: !flags.includes(NO_CODE_GENERATION) } } as object,
      isolate: false,
      testTimeout: 60_000,
    },
  };
}

const tsc = compilers[0] as Compiler;

const projects: TestProjectInlineConfiguration[] = [
  ...compilers.map((compiler) => project(compiler.name, 'behaviour', compiler, [])),
  project('no-code-generation', 'behaviour', tsc, [NO_CODE_GENERATION]),
  {
    ...project('oldest-zod', 'behaviour', tsc, []),
    resolve: { alias: [...alias, { find: /^zod(?=$|\/)/, replacement: 'zod-oldest' }] },
  },
  {
    ...project('no-jit', 'behaviour', tsc, [NO_CODE_GENERATION]),
    resolve: { alias: [...alias, { find: '../jit/index.js', replacement: fromRoot('tooling/without-jit.ts') }] },
  },
  project('properties', 'properties', tsc, []),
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
