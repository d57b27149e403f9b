// Vitest would transform each source file again for each project, and call across files through getters.
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import * as esbuild from 'esbuild';
import type { Plugin } from 'vitest/config';
import { entries } from './entries.js';
import { fromRoot } from './root.js';

export interface Variant {
  /** The package that stands for zod, in the library and in the tests. */
  readonly zod?: string;
  /** The file that stands for React. */
  readonly react?: string;
  readonly withoutJit?: boolean;
  readonly minify?: boolean;
}

const ZOD = /^zod(?=$|\/)/;

async function bundle(source: string, outfile: string, variant: Variant): Promise<string> {
  const { zod = 'zod', react = 'react', withoutJit = false, minify = false } = variant;
  let jitIsLeft = withoutJit && source === entries[0].source;
  const setup = (build: esbuild.PluginBuild): void => {
    build.onResolve({ filter: /^zod($|\/)/ }, ({ path }) => ({ path: path.replace(ZOD, zod), external: true }));
    build.onResolve({ filter: /^react$/ }, () => ({ path: react, external: true }));
    if (!withoutJit) return;
    build.onLoad({ filter: /src[\\/]jit[\\/]index\.ts$/ }, () => {
      jitIsLeft = false;
      return { contents: readFileSync(fromRoot('tooling/without-jit.ts')), loader: 'ts' };
    });
  };
  const { outputFiles } = await esbuild.build({
    entryPoints: [fromRoot(source)],
    tsconfig: fromRoot('tsconfig.json'),
    external: ['reflect-metadata'],
    plugins: [{ name: 'variant', setup }],
    bundle: true,
    format: 'esm',
    target: 'es2022',
    sourcemap: 'inline',
    sourcesContent: false,
    minify,
    outfile,
    write: false,
  });
  if (jitIsLeft) throw new Error('The core no longer imports jit/index.ts, so nothing stands in for it.');
  mkdirSync(dirname(outfile), { recursive: true });
  // Another run may be reading the file.
  writeFileSync(`${outfile}.${process.pid}`, outputFiles.map(({ text }) => text).join(''));
  renameSync(`${outfile}.${process.pid}`, outfile);
  return outfile;
}

/** Gives a project each entry of antlers as one file, made from the source at first need, which Node runs as it is. */
export function bundledLibrary(project: string, variant: Variant): Plugin {
  const files = new Map<string, Promise<string>>();
  return {
    name: 'bundled-library',
    enforce: 'pre',
    config: () => ({
      resolve: { alias: variant.zod ? [{ find: ZOD, replacement: variant.zod }] : [] },
      test: { server: { deps: { external: [/\.cache\/library\//] } } },
    }),
    resolveId(id) {
      const entry = entries.find(({ specifier }) => specifier === id);
      if (entry && !files.has(id)) {
        files.set(id, bundle(entry.source, fromRoot(`.cache/library/${project}/${entry.name}.mjs`), variant));
      }
      return files.get(id);
    },
  };
}
