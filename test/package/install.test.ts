import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, inject, test } from 'vitest';
import { Project, pinned, readJson, run, TSC } from '../../tooling/project.js';
import { fromRoot } from '../../tooling/root.js';

/** Compiles `Thing` as an ES module and as CommonJS, and runs both. */
async function expectThingToRun(project: Project, tsc: string): Promise<void> {
  for (const file of ['thing.mts', 'thing.cts']) project.copy('test/package/fixtures/thing/thing.ts', file);
  await project.run(`${tsc} --strict --skipLibCheck --module nodenext --target es2022 thing.mts thing.cts`);
  for (const file of ['thing.mjs', 'thing.cjs']) {
    expect(JSON.parse(await project.run(`node ${file}`)), file).toEqual({
      built: 'Ann Lee',
      readOnly: 'AccessError',
      modifier: 'Error: First name must begin with an uppercase letter',
      wrongType: ['lastName: invalid'],
      badArguments: expect.toSatisfy(
        (issues: string[]) => issues.toSorted().join() === 'firstName: invalid,lastName: required,surname: unknown',
      ),
      roundTrip: { firstName: 'Bob', lastName: 'Lee', name: 'Bob Lee' },
    });
  }
}

/** A repository that holds the working tree as it is now, committed or not. */
async function commitWorkingTree(repository: Project): Promise<void> {
  const files = await run('git ls-files -z --cached --others --exclude-standard', fromRoot());
  for (const file of files.split('\0')) if (file && existsSync(fromRoot(file))) repository.copy(file, file);
  const settings = '-c user.name=test -c user.email=test@example.com -c commit.gpgsign=false';
  await repository.run(`git init --quiet && git add . && git ${settings} commit --quiet --message snapshot`);
}

test.concurrent('Thing runs from the tarball, which needs zod alone, in both decorator dialects', async () => {
  using project = new Project();
  await project.install(inject('tarball'), pinned('zod'));
  const installed = Object.keys(readJson(project.path('package-lock.json')).packages);
  expect(installed).toEqual(['', 'node_modules/antlers', 'node_modules/zod']);
  await expectThingToRun(project, TSC['5.9']);
  await expectThingToRun(project, `${TSC['5.9']} --experimentalDecorators`);
});

test.concurrent('Thing runs with the oldest zod of the peer range', async () => {
  const { peerDependencies, devDependencies } = readJson(fromRoot('package.json'));
  const oldest = peerDependencies.zod.replace('^', 'zod@');
  expect(devDependencies['zod-oldest'], 'the zod of the oldest-zod test project').toBe(`npm:${oldest}`);
  using project = new Project();
  await project.install(inject('tarball'), oldest);
  await expectThingToRun(project, TSC[7]);
});

test.concurrent('Thing runs from a git URL', async () => {
  using repository = new Project();
  await commitWorkingTree(repository);
  using project = new Project();
  await project.install(`git+${pathToFileURL(repository.folder)}`, pinned('zod'));
  await expectThingToRun(project, TSC[7]);
});

test.concurrent('the accessor entries run where zod is not installed', async () => {
  using project = new Project();
  await project.install(inject('tarball'), '--omit=peer');
  expect(existsSync(project.path('node_modules/zod'))).toBe(false);
  const body = `
    class Point extends accessors()({ rw: ['x'] }) {}
    console.log(new Point({ x: 1 }).x(), wrap({ y: 2 }).y);`;
  project.write('a.mjs', `import { accessors } from 'antlers/accessors'; import { wrap } from 'antlers/wrap'; ${body}`);
  project.write(
    'a.cjs',
    `const { accessors } = require('antlers/accessors'), { wrap } = require('antlers/wrap'); ${body}`,
  );
  expect(await project.run('node a.mjs && node a.cjs')).toBe('1 2\n1 2\n');
});
