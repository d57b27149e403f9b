import { format } from 'node:util';
import { expect, test, vi } from 'vitest';
import { Project, quote, run } from '../../tooling/project.js';
import { fromRoot } from '../../tooling/root.js';

async function outputOf(example: () => Promise<unknown>): Promise<string[]> {
  using log = vi.spyOn(console, 'log').mockImplementation(() => {});
  await example();
  return log.mock.calls.map((args) => format(...args));
}

test('roles', async () => {
  expect(await outputOf(() => import('./roles.js'))).toEqual([
    'true true changed 2 times',
    expect.stringMatching(/^DefinitionError(?=.*compare)(?=.*amount)(?=.*describe)/s),
  ]);
});

test('delegation', async () => {
  expect(await outputOf(() => import('./delegation.js'))).toEqual([
    expect.stringContaining('tracks'),
    '2 tracks from example.com: Intro, Theme; played 1',
  ]);
});

test('define', async () => {
  expect(await outputOf(() => import('./define.js'))).toEqual([
    expect.stringContaining('the bonus must not exceed the pay'),
    'Ann earns 1100; has an email: false',
  ]);
});

test('introspection', async () => {
  expect(await outputOf(() => import('./introspection.js'))).toEqual([
    '--root     the folder to serve (required)',
    '--port     the port to listen on',
    '--verbose  log each request',
  ]);
});

test('foreign bases', async () => {
  expect(await outputOf(() => import('./foreign-bases.js'))).toEqual([
    '40%',
    'HttpError: The server answered 503 {"status":503}',
  ]);
});

test('the plain JavaScript file runs on Node as it is', async () => {
  // A build of its own, since the package tests may be replacing dist/ meanwhile.
  using project = new Project();
  const tsup = quote(fromRoot('node_modules/tsup/dist/cli-default.js'));
  await run(`node ${tsup} --silent --no-dts --format esm --out-dir ${quote(project.path('dist'))}`, fromRoot());
  project.copy('package.json', 'package.json');
  project.copy('node_modules/zod/', 'node_modules/zod');
  project.copy('examples/composition/plain-javascript.js', 'example.js');
  expect(await project.run('node example.js')).toMatch(/balance.*\nwithdrew 30; balance 70 true\n?$/s);
});
