import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, inject, test } from 'vitest';
import { Project, pinned, quote, readJson, TSC } from '../../../tooling/project.js';
import { expectedReport } from './expected-report.js';

const runtimes = new Project();
const project = new Project();

const bin = (path: string): string => quote(runtimes.path(`node_modules/${path}`));
const node20 = bin('node-20/bin/node');
const node24 = bin('node-24/bin/node');
const bun = `${bin('.bin/bun')} --no-install`;
const deno = `DENO_NO_UPDATE_CHECK=1 ${bin('.bin/deno')}`;

afterAll(() => {
  runtimes.remove();
  project.remove();
});

beforeAll(async () => {
  runtimes.copy('packages/platforms/fixtures/runtimes');
  await Promise.all([runtimes.run('npm install'), project.install(inject('tarball'), pinned('zod'))]);
  project.copy('packages/platforms/fixtures/scenario', 'standard');
  project.copy('packages/platforms/fixtures/scenario', 'legacy');
  project.write('legacy/tsconfig.json', { compilerOptions: { experimentalDecorators: true } });
  // Deno cannot put a legacy decorator on an `accessor`.
  const withAccessors = readFileSync(project.path('legacy/decorators.ts'), 'utf8');
  project.write('legacy/fields.ts', withAccessors.replaceAll(' accessor ', ' '));
  project.write('legacy/deno.json', { compilerOptions: { experimentalDecorators: true } });
  project.write('legacy/package.json', readJson(project.path('package.json')));

  const tsc = `${TSC['5.9']} --noCheck --target es2022`;
  const sources = '--rewriteRelativeImportExtensions standard/decorators.ts standard/define.ts';
  await project.run(`${tsc} --module esnext --outDir esm ${sources}`);
  await project.run(`${tsc} --module commonjs --outDir cjs --experimentalDecorators ${sources}`);
  project.write('cjs/package.json', { type: 'commonjs' });
});

test.each([
  ['v20.', node20],
  ['v24.', node24],
])('the Node under test is %s', async (version, node) => {
  expect(await project.run(`${node} --version`)).toContain(version);
});

test.each([
  ['Node 20, standard decorators, ES module', `${node20} esm/decorators.js`],
  ['Node 20, legacy decorators, CommonJS', `${node20} cjs/decorators.js`],
  ['Node 20, define', `${node20} esm/define.js`],
  ['Node 24, standard decorators, ES module', `${node24} esm/decorators.js`],
  ['Node 24, legacy decorators, CommonJS', `${node24} cjs/decorators.js`],
  ['Node 24, define, types stripped by Node', `${node24} standard/define.ts`],
  ['Bun, standard decorators', `${bun} standard/decorators.ts`],
  ['Bun, legacy decorators', `cd legacy && ${bun} decorators.ts`],
  ['Bun, define', `${bun} standard/define.ts`],
  ['Deno, standard decorators', `${deno} run standard/decorators.ts`],
  ['Deno, legacy decorators on fields', `cd legacy && ${deno} run fields.ts`],
  ['Deno, define', `${deno} run standard/define.ts`],
])('%s', async (_title, command) => {
  expect(JSON.parse(await project.run(command))).toEqual(expectedReport);
});

test('Deno refuses a legacy decorator on an accessor, as the manual says', async () => {
  await expect(project.run(`cd legacy && ${deno} run decorators.ts`)).rejects.toThrow('SyntaxError');
});
