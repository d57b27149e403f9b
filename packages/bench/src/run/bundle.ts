import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** The bytes that `entry` adds to an application that already has zod. */
export async function bundleSize(entry: string, home: string): Promise<number> {
  const { outputFiles } = await build({
    stdin: { contents: entry, resolveDir: home },
    // Without this, the paths in tsconfig.json would lead to the sources and not to the built package.
    tsconfigRaw: {},
    external: ['zod'],
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
    logLevel: 'silent',
  });
  return gzipSync(Buffer.concat(outputFiles.map(({ contents }) => contents)), { level: 9 }).length;
}
