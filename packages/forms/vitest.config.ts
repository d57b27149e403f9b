import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

/** Runs against the built package, so `npm run build` comes first. */
export default defineConfig({
  resolve: { alias: { antlers: fileURLToPath(new URL('../../dist/index.js', import.meta.url)) } },
  test: { include: ['test/*.test.{ts,tsx}'], testTimeout: 60_000 },
});
