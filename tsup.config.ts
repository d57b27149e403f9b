import { defineConfig } from 'tsup';
import { entries } from './tooling/entries.js';

export default defineConfig({
  entry: Object.fromEntries(entries.map(({ name, source }) => [name, source])),
  format: ['esm', 'cjs'],
  platform: 'neutral',
  target: 'es2022',
  // To split CommonJS, tsup rewrites each `?.` and `??` into a call with closures. The entries share no state.
  splitting: false,
  dts: true,
  sourcemap: true,
  clean: true,
});
