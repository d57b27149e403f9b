// The published declarations, under the strictest settings that users have.
import { cpSync, readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest';
import { Project, pinned, readJson, TSC } from '../../tooling/project.js';
import { fromRoot } from '../../tooling/root.js';
import { expectedErrors, MISTAKES, reportedErrors } from './type-mistakes.js';

const project = new Project();
afterAll(() => project.remove());
beforeAll(async () => {
  await project.install(inject('tarball'), pinned('zod'), pinned('reflect-metadata'), 'expect-type@1.4.0');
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

const RESOLUTIONS = {
  nodenext: { moduleResolution: 'nodenext', module: 'nodenext' },
  bundler: { moduleResolution: 'bundler', module: 'esnext' },
};

type Setting = [resolution: keyof typeof RESOLUTIONS, dialect: string];

const EACH_ONCE: Setting[] = [
  ['nodenext', 'standard'],
  ['bundler', 'legacy'],
];
const EVERY_PAIR: Setting[] = [...EACH_ONCE, ['nodenext', 'legacy'], ['bundler', 'standard']];

// 5.9 takes several times as long, and how a module is found has no bearing on how a decorator is typed.
const compilers = [
  { version: '5.9', tsc: TSC['5.9'], settings: EACH_ONCE },
  { version: '7', tsc: TSC[7], settings: EVERY_PAIR },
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

describe.concurrent.each(compilers)('TypeScript $version', ({ version, tsc, settings }) => {
  async function compile(name: string, compilerOptions: object, include: string[]): Promise<string> {
    project.write(`${name}.json`, { compilerOptions: { ...strictest, ...compilerOptions }, include });
    return project.run(`${tsc} --project ${name}.json`);
  }

  test('is the version it claims', async () => {
    expect(await project.run(`${tsc} --version`)).toContain(`Version ${version}.`);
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

  test.each(settings)(
    'passes the type tests and writes declarations, %s, %s decorators',
    async (resolution, dialect) => {
      const outDir = `out-${version}-${resolution}-${dialect}`;
      const options = { ...RESOLUTIONS[resolution], experimentalDecorators: dialect === 'legacy' };
      const emit = { declaration: true, emitDeclarationOnly: true, rootDir: 'src', outDir };
      expect(await compile(outDir, { ...options, ...emit, lib: ['es2023', 'dom', 'esnext.disposable'] }, ['src'])).toBe(
        '',
      );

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

test.concurrent('the declarations suit the oldest zod of the peer range', async () => {
  using oldest = new Project();
  const zod = readJson(fromRoot('package.json')).peerDependencies.zod.replace('^', 'zod@');
  await oldest.install(inject('tarball'), zod, pinned('reflect-metadata'));
  for (const file of ['library.ts', 'consumer.ts']) oldest.copy(`test/package/fixtures/types/${file}`, file);
  const options = { lib: ['es2022', 'dom'], module: 'nodenext', noEmit: true };
  oldest.write('tsconfig.json', { compilerOptions: { ...strictest, ...options } });
  expect(await oldest.run(TSC[7])).toBe('');
});
