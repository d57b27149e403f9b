import { defineConfig } from 'vitest/config';

export default defineConfig({
  // One file at a time, since more than one may install Chromium.
  test: { globalSetup: '../../tooling/pack.ts', fileParallelism: false, testTimeout: 120_000, hookTimeout: 900_000 },
});
