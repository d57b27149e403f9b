import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { globalSetup: '../../tooling/pack.ts', testTimeout: 120_000, hookTimeout: 900_000 },
});
