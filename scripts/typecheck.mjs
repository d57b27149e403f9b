// Behaviour tests misuse the API on purpose, so they are not type-checked.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { node, npm, root } from './run.mjs';
import { workspaces } from './workspaces.mjs';

// TypeScript 7 takes a fraction of the time. The build checks the sources with 5.9, and test/package the declarations.
// It is a dependency of that package, since an install from git fetches all of the root's.
const tsc = (...args) => node(['packages/platforms/node_modules/typescript-7/bin/tsc', '--project', ...args]);

const checks = {
  'sources, without Node or DOM types': () => tsc('tsconfig.json'),
  'tooling, package tests and examples': () => tsc('tsconfig.node.json'),
  'type tests, standard decorators, exact optional properties, declarations': () =>
    tsc('tsconfig.type-tests.json', '--exactOptionalPropertyTypes', '--declaration'),
  'type tests, legacy decorators': () => tsc('tsconfig.type-tests.json', '--experimentalDecorators'),
};

for (const { folder, scripts } of workspaces) {
  if (scripts.typecheck) checks[folder] = () => npm(['--silent', '--prefix', folder, 'run', 'typecheck']);
  else if (existsSync(join(root, folder, 'tsconfig.json'))) checks[folder] = () => tsc(`${folder}/tsconfig.json`);
}

// The Vue form takes antlers as a user does, from the build.
if (!existsSync(join(root, 'dist/index.d.ts'))) npm(['--silent', 'run', 'build']);

for (const [title, check] of Object.entries(checks)) {
  const passed = check() === 0;
  console.log(`${passed ? 'ok  ' : 'FAIL'} ${title}`);
  if (!passed) process.exitCode = 1;
}
