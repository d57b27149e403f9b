import { defineConfig } from 'tsup';
import { entries } from './tooling/entries.js';

export default defineConfig({
  entry: Object.fromEntries(entries.map(({ name, source }) => [name, source])),
  format: ['esm', 'cjs'],
  platform: 'neutral',
  target: 'es2022',
  // Without it, each CommonJS entry would carry its own copy of what the entries share.
  splitting: true,
  dts: true,
  clean: true,
});
