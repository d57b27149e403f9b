// What a program that imports `Model`, `model` and `has` has to ship.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest';
import { BUNDLERS, gzippedSize } from '../../tooling/bundle.js';
import { Project, pinned } from '../../tooling/project.js';

const CORE = `export { Model, model, has } from 'antlers';`;
const SCHEMA = `import * as z from 'zod';
export const person = z.object({ name: z.string().min(1), age: z.int().min(0), isAdmin: z.boolean() });`;

const WITHOUT_CLASSIC_ZOD = {
  'zod/mini': {
    name: `import * as z from 'zod/mini'; const name = z.string();`,
    message: 'Invalid input: expected string, received number',
  },
  'another library': {
    name: `const name = { '~standard': { version: 1, vendor: 'other', validate: () => ({ issues: [{ message: 'No' }] }) } };`,
    message: 'No',
  },
};

/** These hold the size where it is. The target for antlers alone is 57 kB: see docs/benchmarks.md. */
const MOST_BYTES = { esbuild: { withZod: 102_500, alone: 68_000 }, Vite: { withZod: 96_500, alone: 65_500 } };

/** The files of the core that only these functions need. */
const FILES_OF = {
  'snapshot, restore': /^storage\/|^declare\/accelerated-storage|^jit\/(snapshot|restore)\.|\/(stored-form|tidiness)\./,
  applyChanges: /^apply\//,
  reload: /^reload\//,
  'patch, dtoOf': /^requests\/|\/dto-(types|issues)\./,
  'jsonSchemaOf, schemaOf, componentsOf': /^json-schema\//,
  'Role, withRoles, adapt': /^roles\//,
  observe: /^observe\/(observe|notices|differences|delivery)\./,
  'recordChanges, invertChanges': /^history\//,
  undoHistory: /^undo\//,
  define: /^declare\/define\./,
  extend: /^declare\/extend\./,
  meta: /^declare\/meta\./,
  'before, invariant': /^declare\/method-decorators\./,
  transaction: /\/transaction\./,
  toObject: /^json\/to-object\./,
  'isSet, ref, writer': /\/members\/functions\./,
};

const project = new Project();
const home = project.folder;

const namesIn = (code: string): string[] =>
  Array.from(code.matchAll(/^(?:async )?(?:function\*?|class|var|let|const) (\w+)/gm), ([, name = '']) => name);

/** The source file of each name that the build declares, by the comment that stands above each file's code. */
const origins = new Map<string, string>();

afterAll(() => project.remove());
beforeAll(async () => {
  await project.install(inject('tarball'), pinned('zod'));
  const build = readFileSync(project.path('node_modules/antlers/dist/index.js'), 'utf8');
  for (const section of build.split(/^\/\/ packages\/\w+\/src\//m).slice(1)) {
    for (const name of namesIn(section)) origins.set(name, section.slice(0, section.indexOf('\n')));
  }
});

describe.each(['esbuild', 'Vite'] as const)('by %s', (bundler) => {
  const bundle = BUNDLERS[bundler];

  async function sourcesFor(entry: string): Promise<string[]> {
    const { code } = await bundle({ entry, home, withZod: false, minify: false });
    return [...new Set(namesIn(code).flatMap((name) => origins.get(name) ?? []))];
  }

  async function localesFor(entry: string): Promise<string[]> {
    const { files } = await bundle({ entry, home, withZod: true });
    return files.flatMap((file) => /locales[\\/]([\w-]+)\.js$/.exec(file)?.[1] ?? []).sort();
  }

  test('the bundle stays under its caps, minified and gzipped', async () => {
    const { withZod, alone } = MOST_BYTES[bundler];
    expect(gzippedSize(await bundle({ entry: SCHEMA + CORE, home, withZod: true }))).toBeLessThanOrEqual(withZod);
    expect(gzippedSize(await bundle({ entry: CORE, home, withZod: false }))).toBeLessThanOrEqual(alone);
  });

  test('no part of antlers brings a locale but English', async () => {
    const everything = `${SCHEMA} export * from 'antlers';`;
    expect(await localesFor(everything)).toEqual(['en']);
    expect(await localesFor(`${everything} z.config(z.locales.de());`)).toContain('de');
  });

  test.each(Object.entries(WITHOUT_CLASSIC_ZOD))(
    'a program that uses %s has no classic zod',
    async (_, { name, message }) => {
      const entry = `${name}
      import { define } from 'antlers';
      export { Model, model, has, toObject, snapshot, restore, patch } from 'antlers';
      const Pet = define({ age: { isa: Number } });
      const Person = define({ name: { isa: name }, pet: { isa: Pet } });
      const { issues } = Person.safeParse({ name: 1, pet: { age: '' } }).error;
      console.log(issues.map(({ message }) => message).join('|'));`;
      const { code, files } = await bundle({ entry, home, withZod: true });
      expect(files.filter((file) => /zod[\\/]v4[\\/]classic/.test(file))).toEqual([]);
      // In a process of its own, where nothing else has given zod a locale.
      const printed = execFileSync(process.execPath, ['--input-type=module'], { input: code, encoding: 'utf8' });
      expect(printed.trim()).toBe(`${message}|Invalid input: expected number, received string`);
    },
  );

  test.each(Object.entries(FILES_OF))('the code of %s is there only if it is imported', async (names, pattern) => {
    const ownFilesFor = async (entry: string) => (await sourcesFor(entry)).filter((file) => pattern.test(file));
    expect(await ownFilesFor(CORE)).toEqual([]);
    expect(await ownFilesFor(`export { ${names} } from 'antlers';`)).not.toEqual([]);
  });
});
