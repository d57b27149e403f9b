import { defineConfig } from 'vitest/config';
import { bundledLibrary } from '../../tooling/bundled-library.js';
import { fromRoot } from '../../tooling/root.js';

const HOMES = { 18: 'packages/react-18', 19: 'packages/react-tests' };

export default defineConfig({
  test: {
    projects: Object.entries(HOMES).map(([major, home]) => ({
      // The two entries are bundled apart, as they are published.
      plugins: [bundledLibrary(`react-${major}`, { react: fromRoot(`${home}/node_modules/react/index.js`) })],
      resolve: { alias: [{ find: /^(react|react-dom)(?=$|\/)/, replacement: fromRoot(`${home}/node_modules/$1`) }] },
      test: {
        name: `react-${major}`,
        include: ['test/*.test.ts'],
        environment: 'happy-dom',
        execArgv: ['--expose-gc'],
        env: { REACT_MAJOR: major },
        testTimeout: 60_000,
      },
    })),
  },
});
