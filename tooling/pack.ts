// A Vitest global set-up: packs the package once, for the tests that install it.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { entries } from './entries.js';
import { quote, run } from './project.js';
import { fromRoot } from './root.js';

declare module 'vitest' {
  interface ProvidedContext {
    tarball: string;
  }
}

const modified = (path: string): number => (existsSync(path) ? statSync(path).mtimeMs : 0);

function buildIsCurrent(): boolean {
  const sources = readdirSync(fromRoot('packages'))
    .map((name) => fromRoot(`packages/${name}/src`))
    .filter(existsSync)
    .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => join(folder, file)));
  const outputs = entries.flatMap(({ name }) => ['js', 'cjs', 'd.ts', 'd.cts'].map((type) => `dist/${name}.${type}`));
  const built = Math.min(...outputs.map(fromRoot).map(modified));
  return [...sources, fromRoot('tsup.config.ts')].every((source) => modified(source) < built);
}

export default async function pack(project: TestProject): Promise<(() => void) | undefined> {
  // scripts/verify.mjs packs once for all of its runs.
  if (process.env.ANTLERS_TARBALL) return void project.provide('tarball', process.env.ANTLERS_TARBALL);
  if (!buildIsCurrent()) await run('npm run build', fromRoot());
  mkdirSync(fromRoot('.cache'), { recursive: true });
  const folder = mkdtempSync(fromRoot('.cache/pack-'));
  await run(`npm pack --ignore-scripts --pack-destination ${quote(folder)}`, fromRoot());
  project.provide('tarball', join(folder, ...readdirSync(folder)));
  return () => rmSync(folder, { recursive: true });
}
