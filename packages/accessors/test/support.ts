import { fileURLToPath } from 'node:url';
import { createContext, runInContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { vi } from 'vitest';

/** The lines that an example prints. */
export async function outputOf(runExample: () => Promise<unknown>): Promise<unknown[]> {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  try {
    await runExample();
    return log.mock.calls.map(([line]) => line);
  } finally {
    log.mockRestore();
  }
}

/** An entry bundled for no platform in particular, and the packages that went into it. */
export function bundle(entry: 'accessors' | 'wrap'): { code: string; packages: string[] } {
  const { outputFiles, metafile } = buildSync({
    absWorkingDir: fileURLToPath(new URL('../..', import.meta.url)),
    entryPoints: [`${entry}/src/index.ts`],
    bundle: true,
    minify: true,
    platform: 'neutral',
    format: 'iife',
    globalName: 'entry',
    metafile: true,
    write: false,
  });
  const packages = Object.keys(metafile.inputs).map((path) => path.replace(/\/src\/.*/, ''));
  return { code: outputFiles[0]?.text ?? '', packages: [...new Set(packages)].sort() };
}

/** The bytes that a user's bundle gains, minified and gzipped, from re-exporting `names`: `*` or `{ wrap }`. */
export function gzippedSize(entry: 'accessors' | 'wrap', names: string): number {
  const { outputFiles } = buildSync({
    stdin: {
      contents: `export ${names} from './${entry}/src/index.ts'`,
      resolveDir: fileURLToPath(new URL('../..', import.meta.url)),
    },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return gzipSync(outputFiles.map(({ text }) => text).join(''), { level: 9 }).length;
}

/** A second, minified copy of an entry in a realm of its own. `compilations` counts its uses of `new Function`. */
export function loadCopy<Entry>(
  entry: 'accessors' | 'wrap',
  codeGeneration: boolean,
): { entry: Entry; compilations: { tried: number; succeeded: number } } {
  const compilations = { tried: 0, succeeded: 0 };
  const context = createContext({}, { codeGeneration: { strings: codeGeneration } });
  context.Function = new Proxy(runInContext('Function', context), {
    construct(Original, args) {
      compilations.tried++;
      const compiled = new Original(...args);
      compilations.succeeded++;
      return compiled;
    },
  });
  return { entry: runInContext(`${bundle(entry).code};entry`, context), compilations };
}

/** Lets a test make the calls that the types refuse, as plain JavaScript can. */
// biome-ignore lint/suspicious/noExplicitAny: switching the types off is its purpose.
export function untyped(value: unknown): any {
  return value;
}
