import { expect, test } from 'vitest';
import { run } from '../../../tooling/project.js';
import { fromRoot } from '../../../tooling/root.js';

test.each(['ts-jest', 'babel-jest'])('the tests in ./jest pass under %s', async (transformer) => {
  const command = `node node_modules/jest/bin/jest.js --json --runInBand --selectProjects ${transformer}`;
  const result = JSON.parse(await run(command, fromRoot('packages/tools')));
  expect(result).toMatchObject({ success: true, numPendingTests: 0 });
  expect(result.numPassedTests).toBeGreaterThan(0);
});
