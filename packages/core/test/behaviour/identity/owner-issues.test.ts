import { applyChanges, patch, reload } from 'antlers';
import { expect, test } from 'vitest';
import { Board } from '../history/support.js';
import { thrownBy } from '../thrown-by.js';

test.each([
  ['patch', (task) => patch(task, { id: 'a' })],
  ['reload', (task) => reload(task, { id: 'a' })],
  ['applyChanges', (task) => applyChanges(task, [{ op: 'replace', path: '/id', value: 'a' }])],
])("%s reports a sibling's key at the model that it was given", (_, change) => {
  const { tasks } = new Board({ tasks: [{ id: 'a' }, {}] });
  const error = thrownBy(() => change(tasks[1]));
  expect(error.issues).toMatchObject([{ code: 'duplicate', path: [] }]);
  expect(error.message).toContain('Board.tasks[1]');
  expect(tasks[1].id).toBeUndefined();
});
