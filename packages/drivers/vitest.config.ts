import { defineConfig } from 'vitest/config';
import { fromRoot } from '../../tooling/root.js';

export default defineConfig({
  resolve: { alias: { antlers: fromRoot('packages/core/src/index.ts') } },
  // A test sets the time zone of its process, which a thread cannot do.
  test: { pool: 'forks', hookTimeout: 120_000, testTimeout: 30_000 },
});
