// Bundles a small program as a user's build would.
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import * as esbuild from 'esbuild';
import * as vite from 'vite';

export interface Bundling {
  /** Source of the module to bundle. */
  readonly entry: string;
  /** The folder from which its imports are looked up. */
  readonly home: string;
  readonly withZod: boolean;
  readonly minify?: boolean;
}

export interface Bundle {
  readonly code: string;
  /** The files of which some code is left. */
  readonly files: readonly string[];
}

async function byEsbuild({ entry, home, withZod, minify = true }: Bundling): Promise<Bundle> {
  const { outputFiles, metafile } = await esbuild.build({
    stdin: { contents: entry, resolveDir: home },
    // Without this, the paths in tsconfig.json would lead to the sources and not to the built package.
    tsconfigRaw: {},
    external: withZod ? [] : ['zod'],
    bundle: true,
    minify,
    format: 'esm',
    target: 'es2022',
    write: false,
    metafile: true,
    logLevel: 'silent',
  });
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.entries(output.inputs));
  return {
    code: outputFiles.map(({ text }) => text).join(''),
    files: inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([file]) => file),
  };
}

/** As an application, since Vite does not fully minify a library. */
async function byVite({ entry, home, withZod, minify = true }: Bundling): Promise<Bundle> {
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
      minify,
      target: 'es2022',
      rolldownOptions: { input, external: withZod ? [] : [/^zod($|\/)/], preserveEntrySignatures: 'strict' },
    },
  });
  if (!('output' in built)) throw new Error('Vite did not give one bundle.');
  const chunks = built.output.filter((file) => file.type === 'chunk');
  const modules = chunks.flatMap((chunk) => Object.entries(chunk.modules));
  return {
    code: chunks.map(({ code }) => code).join(''),
    files: modules.filter(([, { renderedLength }]) => renderedLength > 0).map(([file]) => file),
  };
}

export const BUNDLERS = { esbuild: byEsbuild, Vite: byVite };

/** In bytes, at gzip's highest level. */
export const gzippedSize = ({ code }: Bundle): number => gzipSync(code, { level: 9 }).length;
