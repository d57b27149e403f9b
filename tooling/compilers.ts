import { createRequire } from 'node:module';
import swc from '@swc/core';
import { type TransformOptions, transformSync } from 'esbuild';
import ts from 'typescript';
import { transformWithOxc } from 'vite';
import { fromRoot } from './root.js';

export interface Compiler {
  readonly name: string;
  readonly legacy: boolean;
  /** False where a decorated `accessor` is a syntax error. */
  readonly accessors: boolean;
  /** Whether it emits `design:type`. */
  readonly metadata: boolean;
  /** The value of `useDefineForClassFields`. */
  readonly defineFields: boolean;
  compile(source: string, file: string): Output | Promise<Output>;
}

interface Output {
  code: string;
  map?: string | undefined;
}

function withTsc(name: string, legacy: boolean, defineFields: boolean): Compiler {
  const compilerOptions: ts.CompilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    sourceMap: true,
    experimentalDecorators: legacy,
    emitDecoratorMetadata: legacy,
    useDefineForClassFields: defineFields,
  };
  const compile = (source: string, fileName: string): Output => {
    const output = ts.transpileModule(source, { fileName, compilerOptions });
    return { code: output.outputText.replace(/\/\/# sourceMappingURL.*/, ''), map: output.sourceMapText };
  };
  return { name, legacy, accessors: true, metadata: legacy, defineFields, compile };
}

function withEsbuild(name: string, legacy: boolean): Compiler {
  const tsconfigRaw = { compilerOptions: { experimentalDecorators: legacy, useDefineForClassFields: true } };
  const compile = (source: string, sourcefile: string): Output =>
    transformSync(source, { loader: 'ts', target: 'es2022', sourcemap: true, sourcefile, tsconfigRaw });
  return { name, legacy, accessors: true, metadata: false, defineFields: true, compile };
}

function withSwc(name: string, legacy: boolean): Compiler {
  const dialect = legacy
    ? { legacyDecorator: true, decoratorMetadata: true }
    : { decoratorVersion: '2023-11' as const };
  const compile = (source: string, filename: string): Output =>
    swc.transformSync(source, {
      filename,
      swcrc: false,
      sourceMaps: true,
      jsc: {
        target: 'es2022',
        parser: { syntax: 'typescript', decorators: true },
        transform: { ...dialect, useDefineForClassFields: true },
      },
    });
  return { name, legacy, accessors: !legacy, metadata: legacy, defineFields: true, compile };
}

function withOxc(name: string): Compiler {
  const compile = async (source: string, file: string): Promise<Output> => {
    const decorator = { legacy: true, emitDecoratorMetadata: true };
    const { code, map } = await transformWithOxc(source, file, { target: 'es2022', decorator });
    return { code, map: map && JSON.stringify(map) };
  };
  return { name, legacy: true, accessors: true, metadata: true, defineFields: true, compile };
}

function withBabel(name: string, legacy: boolean): Compiler {
  // Babel is a dependency of that package, since an install from git fetches all of the root's.
  const cwd = fromRoot('packages/tools');
  const plugins = [
    ['@babel/plugin-transform-typescript', { allowDeclareFields: true }],
    ['@babel/plugin-proposal-decorators', { version: legacy ? 'legacy' : '2023-11' }],
    ...(legacy ? ['class-properties', 'private-methods', 'class-static-block'] : []).map(
      (feature) => `@babel/plugin-transform-${feature}`,
    ),
  ];
  const compile = (source: string, filename: string): Output => {
    const { transformSync } = createRequire(`${cwd}/`)('@babel/core');
    const options = { cwd, filename, plugins, babelrc: false, configFile: false, sourceMaps: true };
    const { code, map } = transformSync(source, options);
    return { code, map: JSON.stringify(map) };
  };
  return { name, legacy, accessors: !legacy, metadata: false, defineFields: true, compile };
}

/** With `keepNames`, classes and functions are renamed in the text like any local, and then given back their `name`. */
export function minify(
  code: string,
  options: Pick<TransformOptions, 'keepNames' | 'sourcemap' | 'sourcefile'> = {},
): Output {
  return transformSync(code, { ...options, minify: true, legalComments: 'none', format: 'esm', target: 'es2022' });
}

/** Every compiler set-up that antlers supports. The tests and the benchmark run under each. */
export const compilers: readonly Compiler[] = [
  withTsc('tsc-standard', false, true),
  withEsbuild('esbuild-standard', false),
  withSwc('swc-standard', false),
  withTsc('tsc-legacy', true, true),
  withTsc('tsc-legacy-assign', true, false),
  withEsbuild('esbuild-legacy', true),
  withSwc('swc-legacy', true),
  withOxc('oxc-legacy'),
  withBabel('babel-standard', false),
  withBabel('babel-legacy', true),
];
