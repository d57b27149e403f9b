import { fileURLToPath } from 'node:url';
import type { TestProjectInlineConfiguration } from 'vitest/config';

const entries = { antlers: 'core', 'antlers/reflect': 'reflect', 'antlers/accessors': 'accessors', 'antlers/wrap': 'wrap' };
const alias = Object.entries(entries).map(([specifier, folder]) => ({
  find: new RegExp(`^${specifier}$`),
  replacement: fileURLToPath(new URL(`packages/${folder}/src/index.ts`, import.meta.url)),
}));

const projects: TestProjectInlineConfiguration[] = [
  {
    resolve: { alias },
    test: {
      name: 'accessor-family',
      include: ['packages/{accessors,wrap}/test/**/*.test.ts'],
      execArgv: ['--disallow-code-generation-from-strings'],
    },
  },
];
export default projects;
