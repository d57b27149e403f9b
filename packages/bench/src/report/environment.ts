import { readFileSync } from 'node:fs';
import { arch, availableParallelism, cpus, totalmem, type } from 'node:os';
import { join } from 'node:path';
import { PACKAGE, ROOT } from '../paths.js';

function installed(owner: string, names: string[]): string {
  const versionOf = (name: string): string =>
    JSON.parse(readFileSync(join(owner, 'node_modules', name, 'package.json'), 'utf8')).version;
  return names.map((name) => `${name} ${versionOf(name)}`).join(', ');
}

/** What a reader needs to repeat the run, as label and value. */
export function describeEnvironment(): string[][] {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  const peers = installed(PACKAGE, [
    'effect',
    'arktype',
    'class-validator',
    'class-transformer',
    'mobx',
    'mobx-keystone',
    'mobx-state-tree',
    'zod-class',
    '@preact/signals-core',
  ]);
  return [
    ['Command', '`npm run bench`'],
    ['Hardware', `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${memory}, ${type()} ${arch()}`],
    ['Runtime', `Node ${process.versions.node}, V8 ${process.versions.v8}`],
    ['Libraries', `${installed(ROOT, ['zod'])}, ${peers} (on ${installed(PACKAGE, ['zod'])})`],
    ['Compilers', `${installed(ROOT, ['typescript', 'esbuild', '@swc/core', 'vite'])} (with oxc)`],
  ];
}
