// Behaviour tests misuse the API on purpose, so they are not type-checked.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { node, npm, root } from './run.mjs';

// By path, because an aliased second TypeScript would take over the `tsc` command.
const tsc = (...args) => node(['node_modules/typescript/bin/tsc', '--project', ...args]);

const checks = {
  'sources, without Node or DOM types': () => tsc('tsconfig.json'),
  'tooling, package tests and examples': () => tsc('tsconfig.node.json'),
  'type tests, standard decorators, exact optional properties, declarations': () =>
    tsc('tsconfig.type-tests.json', '--exactOptionalPropertyTypes', '--declaration'),
  'type tests, legacy decorators': () => tsc('tsconfig.type-tests.json', '--experimentalDecorators'),
  'workspace packages': () => node(['scripts/workspaces.mjs', 'typecheck']),
};

// The Vue form takes antlers as a user does, from the build.
if (!existsSync(join(root, 'dist/index.d.ts'))) npm(['--silent', 'run', 'build']);

for (const [title, check] of Object.entries(checks)) {
  const passed = check() === 0;
  console.log(`${passed ? 'ok  ' : 'FAIL'} ${title}`);
  if (!passed) process.exitCode = 1;
}
