// The published declarations, under the strictest settings that users have.
import { cpSync, readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest';
import { Project, pinned, quote, readJson } from '../../tooling/project.js';
import { fromRoot } from '../../tooling/root.js';
import { expectedErrors, MISTAKES, reportedErrors } from './type-mistakes.js';

const project = new Project();
afterAll(() => project.remove());
beforeAll(async () => {
  const tools = ['typescript@7.1.2', 'expect-type@1.4.0'];
  await project.install(inject('tarball'), pinned('zod'), pinned('reflect-metadata'), ...tools);
  // All that the type tests take from Vitest, whose own declarations would need Node's and a bundler's.
  project.write('node_modules/vitest/package.json', { type: 'module', exports: './index.js' });
  project.write(
    'node_modules/vitest/index.d.ts',
    "export { expectTypeOf } from 'expect-type'; export function test(title: string, body: () => unknown): void;",
  );
  project.copy('test/package/fixtures/types/library.ts', 'src/library.ts');
  project.copy('test/package/fixtures/types/library.ts', 'src/commonjs/library.ts');
  project.write('src/commonjs/package.json', { type: 'commonjs' });
  project.copy(MISTAKES, 'mistakes');
  project.copy('packages/core/test/types', 'src/core');
  for (const name of ['accessors', 'wrap']) project.copy(`packages/${name}/test/types.test-d.ts`, `src/${name}.ts`);
});

const compilers = [
  { version: '5.9', tsc: fromRoot('node_modules/typescript/bin/tsc') },
  { version: '7', tsc: project.path('node_modules/typescript/bin/tsc') },
];

const strictest = {
  target: 'es2022',
  lib: ['es2022'],
  types: [],
  strict: true,
  exactOptionalPropertyTypes: true,
  skipLibCheck: false,
  skipDefaultLibCheck: true,
};

describe.concurrent.each(compilers)('TypeScript $version', ({ version, tsc }) => {
  async function compile(name: string, compilerOptions: object, include: string[]): Promise<string> {
    project.write(`${name}.json`, { compilerOptions: { ...strictest, ...compilerOptions }, include });
    return project.run(`node ${quote(tsc)} --project ${name}.json`);
  }

  test('is the version it claims', async () => {
    expect(await project.run(`node ${quote(tsc)} --version`)).toContain(`Version ${version}.`);
  });

  test.each(['standard', 'legacy'])('explains each mistake in its first lines, %s decorators', async (dialect) => {
    const options = {
      module: 'nodenext',
      experimentalDecorators: dialect === 'legacy',
      skipLibCheck: true,
      noEmit: true,
    };
    const output = await compile(`mistakes-${version}-${dialect}`, options, ['mistakes']).catch(String);
    const [expected, reported] = [expectedErrors(), reportedErrors(output)];

    expect([...reported.keys()].sort(), output).toEqual([...expected.keys()].sort());
    const unexplained = [...expected]
      .filter(([place, phrases]) => !phrases.every((phrase) => reported.get(place)?.includes(phrase)))
      .map(([place]) => `${place}: ${reported.get(place)}`);
    expect(unexplained).toEqual([]);
  });

  describe.each([
    { moduleResolution: 'nodenext', module: 'nodenext' },
    { moduleResolution: 'bundler', module: 'esnext' },
  ])('$moduleResolution', (resolution) => {
    test.each(['standard', 'legacy'])(
      'passes the type tests and writes declarations, %s decorators',
      async (dialect) => {
        const outDir = `out-${version}-${resolution.moduleResolution}-${dialect}`;
        const options = { ...resolution, experimentalDecorators: dialect === 'legacy' };
        const emit = { declaration: true, emitDeclarationOnly: true, rootDir: 'src', outDir };
        expect(
          await compile(outDir, { ...options, ...emit, lib: ['es2023', 'dom', 'esnext.disposable'] }, ['src']),
        ).toBe('');

        const declarations = readFileSync(project.path(`${outDir}/library.d.ts`), 'utf8');
        expect(declarations, 'types that could not be named').not.toMatch(/elided|safeParseAsync|antlers\/dist/);

        cpSync(fromRoot('test/package/fixtures/types/consumer.ts'), project.path(`${outDir}/consumer.ts`));
        if (dialect === 'standard') {
          expect(
            await compile(outDir, { ...options, lib: ['es2022', 'dom'], noEmit: true }, [`${outDir}/consumer.ts`]),
          ).toBe('');
        }
      },
    );
  });
});

test.concurrent('the declarations suit the oldest zod of the peer range', async () => {
  using oldest = new Project();
  const zod = readJson(fromRoot('package.json')).peerDependencies.zod.replace('^', 'zod@');
  await oldest.install(inject('tarball'), zod, pinned('reflect-metadata'));
  for (const file of ['library.ts', 'consumer.ts']) oldest.copy(`test/package/fixtures/types/${file}`, file);
  const options = { lib: ['es2022', 'dom'], module: 'nodenext', noEmit: true };
  oldest.write('tsconfig.json', { compilerOptions: { ...strictest, ...options } });
  expect(await oldest.run(`node ${quote(project.path('node_modules/typescript/bin/tsc'))}`)).toBe('');
});
