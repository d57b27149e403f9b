import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compilers, minify } from '../../../../tooling/compilers.js';
import { CACHE, ROOT } from '../paths.js';
import type { Program } from '../programs/program.js';

/** The manifests pin the compilers and their helpers, and the last file holds their options. */
const TOOLCHAIN = ['package.json', 'packages/bench/package.json', 'tooling/compilers.ts'].map((file) =>
  readFileSync(join(ROOT, file), 'utf8'),
);

/** Oxc imports its helpers, which Vite would supply. Here they come from this package. */
const withOxcHelpers = (code: string) =>
  code.replace(/@oxc-project\/runtime\/[\w/]+/g, (name) => import.meta.resolve(name));

/** Compiles a module into `folder`, unless an earlier run did, and returns the path of the result. */
export async function compileToFile(
  label: string,
  source: string,
  { compiler: compilerName, minified = false }: Pick<Program, 'compiler' | 'minified'>,
  folder = CACHE,
): Promise<string> {
  const compiler = compilers.find(({ name }) => name === compilerName);
  if (!compiler) throw new Error(`No compiler is named ${compilerName}.`);

  const hash = createHash('sha256')
    .update([ROOT, ...TOOLCHAIN, compilerName, minified, source].join())
    .digest('hex')
    .slice(0, 10);
  const file = join(folder, `${label}-${hash}.mjs`);
  if (!existsSync(file)) {
    const { code } = await compiler.compile(source, join(CACHE, `${label}.ts`));
    mkdirSync(folder, { recursive: true });
    // An interrupted run must not leave half a file under the final name.
    writeFileSync(`${file}.${process.pid}`, withOxcHelpers(minified ? minify(code).code : code));
    renameSync(`${file}.${process.pid}`, file);
  }
  return file;
}
