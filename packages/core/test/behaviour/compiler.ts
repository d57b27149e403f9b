import { inject } from 'vitest';

/** The set-up under test: `name`, `legacy`, `accessors`, `metadata`, `defineFields`, `codeGeneration`, `minified`. */
export const compiler = inject('compiler');
