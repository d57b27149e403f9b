import { relative } from 'node:path';
import type { Plugin } from 'vitest/config';
import { type Compiler, minify } from './compilers.js';
import { fromRoot } from './root.js';

const isTestOrExample = (id: string): boolean =>
  /\b(test|examples)[\\/].*\.ts$/.test(relative(fromRoot(), id)) && !id.includes('node_modules');

/** By compiler and file. Several projects share a compiler, and would each compile every test again. */
const compiled = new Map<string, { source: string; output: ReturnType<Compiler['compile']> }>();

/** Compiles tests and examples. Where the compiler cannot decorate an `accessor`, each becomes a field. */
export function compileWith(compiler: Compiler): Plugin {
  return {
    name: compiler.name,
    enforce: 'pre',
    transform(source, id) {
      if (!isTestOrExample(id)) return;
      const asFields = (): string => source.replace(/\baccessor (?=[\w#$]+[!?]?(?::| =|;))/g, '');
      const key = `${compiler.name} ${id}`;
      if (compiled.get(key)?.source !== source) {
        compiled.set(key, { source, output: compiler.compile(compiler.accessors ? source : asFields(), id) });
      }
      return compiled.get(key)?.output;
    },
  };
}

/** Runs after Vite, which would lay the code out again. Names are kept, since error messages quote them. */
export const minifyTests: Plugin = {
  name: 'minify',
  enforce: 'post',
  transform: (source, sourcefile) =>
    isTestOrExample(sourcefile) ? minify(source, { keepNames: true, sourcemap: true, sourcefile }) : undefined,
};
