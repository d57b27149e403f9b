import { afterAll, beforeAll, expect, inject, test } from 'vitest';
import { Project, pinned } from '../../tooling/project.js';

const project = new Project();
afterAll(() => project.remove());
beforeAll(async () => {
  await project.install(inject('tarball'), pinned('zod'));
  project.copy('test/package/fixtures/two-copies');
});

test.each([
  ['import and require give two copies', 'separate'],
  ["one copy's errors are instances of the other's classes, and of the right ones alone", 'errors'],
  ["one copy's models nest in the other's", 'nesting'],
  ["one copy's classes extend the other's and take its roles", 'inheritance'],
  ["one copy's functions work on the other's objects", 'functions'],
  ["one copy's models own, and are observed through, the other's", 'trees'],
])('%s', async (_title, check) => {
  expect(await project.run(`node copies.js ${check}`)).toBe('passed\n');
});
