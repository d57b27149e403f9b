import { fileURLToPath } from 'node:url';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';
import { compilers } from '../../tooling/compilers.js';

/** Runs apps against the built package, so `npm run build` comes first. */
function project(name: string, apps: string[]): TestProjectInlineConfiguration {
  const compiler = compilers.find((candidate) => candidate.name === name);
  if (!compiler) throw new Error(`There is no compiler called ${name}`);
  return {
    resolve: { alias: { antlers: fileURLToPath(new URL('../../dist/index.js', import.meta.url)) } },
    plugins: [
      {
        name,
        enforce: 'pre',
        transform: (source, id) => (id.endsWith('.ts') ? compiler.compile(source, id) : undefined),
      },
    ],
    test: { name, include: apps.map((app) => `test/${app}.test.ts`), testTimeout: 60_000, hookTimeout: 60_000 },
  };
}

export default defineConfig({
  test: { projects: [project('tsc-standard', ['hono', 'trpc', 'components']), project('tsc-legacy', ['nest'])] },
});
