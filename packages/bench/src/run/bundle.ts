import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import * as esbuild from 'esbuild';
import * as vite from 'vite';

export interface Bundling {
  /** Source of the module to bundle. */
  readonly entry: string;
  readonly withZod: boolean;
  /** The folder from which its imports are looked up. */
  readonly home: string;
}

async function byEsbuild({ entry, withZod, home }: Bundling): Promise<string> {
  const { outputFiles } = await esbuild.build({
    stdin: { contents: entry, resolveDir: home },
    // Without this, the paths in tsconfig.json would lead to the sources and not to the built package.
    tsconfigRaw: {},
    external: withZod ? [] : ['zod'],
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
    logLevel: 'silent',
  });
  return outputFiles.map(({ text }) => text).join('');
}

/** As an application, since Vite does not fully minify a library. */
async function byVite({ entry, withZod, home }: Bundling): Promise<string> {
  const input = join(home, 'bundle-entry.js');
  const built = await vite.build({
    root: home,
    configFile: false,
    logLevel: 'silent',
    plugins: [
      {
        name: 'entry',
        enforce: 'pre',
        resolveId: (id) => (id === input ? id : undefined),
        load: (id) => (id === input ? entry : undefined),
      },
    ],
    build: {
      write: false,
      target: 'es2022',
      rolldownOptions: { input, external: withZod ? [] : [/^zod($|\/)/], preserveEntrySignatures: 'strict' },
    },
  });
  if (!('output' in built)) throw new Error('Vite did not give one bundle.');
  return built.output.map((file) => (file.type === 'chunk' ? file.code : '')).join('');
}

const BUNDLERS = { esbuild: byEsbuild, Vite: byVite };
export type Bundler = keyof typeof BUNDLERS;

/** In bytes, minified and gzipped. */
export async function bundleSize(bundler: Bundler, bundling: Bundling): Promise<number> {
  return gzipSync(await BUNDLERS[bundler](bundling), { level: 9 }).length;
}
