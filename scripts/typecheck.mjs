// Type-checks the sources, the Node-side code and the type tests. Behaviour tests misuse the API on purpose, so they
// are left out.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
// By path, because an aliased second TypeScript would take over the `tsc` command.
const tsc = fileURLToPath(new URL('../node_modules/typescript/bin/tsc', import.meta.url));

const checks = {
  'sources, without Node or DOM types': ['tsconfig.json'],
  'tooling and examples': ['tsconfig.node.json'],
  'type tests, standard decorators, exact optional properties, declarations': [
    'tsconfig.type-tests.json',
    '--exactOptionalPropertyTypes',
    '--declaration',
  ],
  'type tests, legacy decorators': ['tsconfig.type-tests.json', '--experimentalDecorators'],
};

for (const [title, args] of Object.entries(checks)) {
  const { status, error } = spawnSync(process.execPath, [tsc, '--project', ...args], { cwd: root, stdio: 'inherit' });
  if (error) throw error;
  console.log(`${status === 0 ? 'ok  ' : 'FAIL'} ${title}`);
  if (status !== 0) process.exitCode = 1;
}
