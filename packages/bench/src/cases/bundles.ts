import { BUNDLERS, gzippedSize } from '../../../../tooling/bundle.js';
import { zodSchemas } from '../programs/peers.js';
import { flat } from '../programs/shapes.js';
import { type Case, capped, type ExactSubject } from './case.js';

const CORE = `export { Model, model, has } from 'antlers';`;
const SCHEMAS = `${zodSchemas.imports}\nexport ${zodSchemas.declare(flat)}`;
const MINI_SCHEMA = `import * as z from 'zod/mini';
export const person = z.object({ name: z.string().check(z.minLength(1)), age: z.int().check(z.minimum(0)) });`;

function bundled(name: string, bundler: keyof typeof BUNDLERS, entry: string, withZod: boolean): ExactSubject {
  return { name, figure: async (home) => gzippedSize(await BUNDLERS[bundler]({ entry, withZod, home })) };
}

const byBundler = (['esbuild', 'Vite'] as const).map((bundler) => ({
  zod: bundled(`${bundler}: zod alone`, bundler, SCHEMAS, true),
  whole: bundled(`${bundler}: antlers with zod`, bundler, `${SCHEMAS}\n${CORE}`, true),
  mini: bundled(`${bundler}: antlers with zod/mini`, bundler, `${MINI_SCHEMA}\n${CORE}`, true),
  share: bundled(`${bundler}: antlers' own share`, bundler, CORE, false),
}));

export const bundleCases: Case[] = [
  {
    id: 'bundle-model',
    title: 'Bundle of Model, model and has, minified and gzipped',
    measure: 'bundle',
    subjects: byBundler.flatMap(({ zod, whole, mini, share }) => [zod, whole, mini, share]),
    targets: byBundler.map(({ share }) => capped('bundle', share, 57_000)),
  },
  {
    id: 'bundle-entries',
    title: 'Other bundles by esbuild, minified and gzipped, without zod',
    measure: 'bundle',
    subjects: [
      bundled('define', 'esbuild', `export { define } from 'antlers';`, false),
      ...['antlers', 'antlers/accessors', 'antlers/wrap'].map((entry) =>
        bundled(`all of ${entry}`, 'esbuild', `export * from '${entry}';`, false),
      ),
    ],
    targets: [],
  },
];
