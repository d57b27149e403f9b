import { compile } from 'svelte/compiler';
import { defineConfig } from 'vitest/config';
import { compilers } from '../../tooling/compilers.js';

// The ORMs need this dialect. Jest's tests use the other.
const legacy = compilers.find(({ name }) => name === 'tsc-legacy');

function transform(source: string, filename: string) {
  if (filename.endsWith('.svelte')) return compile(source, { filename }).js;
  return filename.endsWith('.ts') ? legacy?.compile(source, filename) : undefined;
}

export default defineConfig({
  plugins: [{ name: 'compilers', enforce: 'pre', transform }],
  resolve: { conditions: ['browser'] },
  test: {
    include: ['test/*.test.ts'],
    globalSetup: ['../../tooling/pack.ts', 'install.ts'],
    server: { deps: { inline: ['svelte'] } },
    testTimeout: 120_000,
  },
});
