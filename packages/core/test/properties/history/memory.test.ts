import { define, recordChanges, undoHistory } from 'antlers';
import { expect, test } from 'vitest';
import { boardOf } from '../../behaviour/history/support.js';
import { collectGarbage } from '../../behaviour/integrity/support.js';

const STEP_BYTES = 200_000;

async function heapUsed(): Promise<number> {
  await collectGarbage();
  return process.memoryUsage().heapUsed;
}

test('a history holds as much as its limit of steps, however many there have been', async () => {
  const page = new (define({ text: { default: '' } }))();
  const history = undoHistory(page, { limit: 10 });
  const start = await heapUsed();
  for (let step = 0; step < 1000; step++) {
    // Through JSON, so that each text is flat and shares nothing with the others.
    page.text = JSON.parse(JSON.stringify(String(step).padEnd(STEP_BYTES)));
    if (step % 7 === 0 && history.undo()) history.redo();
  }
  expect((await heapUsed()) - start).toBeLessThan(30 * STEP_BYTES);
  expect(history.canUndo).toBe(true);
});

test('a step keeps no removed model alive, nor does a stopped recorder its object', async () => {
  const board = boardOf('a');
  const history = undoHistory(board);
  const removed = new WeakRef(board.tasks.pop());
  const recorded = new WeakRef(boardOf('a'));
  const stop = recordChanges(recorded.deref(), () => {});
  recorded.deref().title = 'T';
  stop();
  await collectGarbage();
  expect([removed.deref(), recorded.deref(), stop()]).toEqual([undefined, undefined, undefined]);
  expect(history.undo()).toBe(true);
});
