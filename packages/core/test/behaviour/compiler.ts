import { inject } from 'vitest';

/** The set-up under test: `name`, `legacy`, `accessors`, `metadata`, `defineFields` and `codeGeneration`. */
export const compiler = inject('compiler');
