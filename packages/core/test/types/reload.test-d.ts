import { applyChanges, define, type RecordedChange, reload } from 'antlers';
import { expectTypeOf, test } from 'vitest';
import * as z from 'zod';

class Task extends define({ title: { isa: z.string() } }) {}
declare const task: Task;
declare const changes: RecordedChange[];

test('reload and applyChanges give the object back', () => {
  expectTypeOf(reload(task, {} as unknown, { strict: true })).toEqualTypeOf<Task>();
  expectTypeOf(applyChanges(task, changes)).toEqualTypeOf<Task>();
  applyChanges(task, [{ op: 'copy', from: '/title', path: '/title' }]);
  // @ts-expect-error: it takes an instance
  reload(Task, {});
  // @ts-expect-error: no such option
  reload(task, {}, { omit: [] });
  // @ts-expect-error: no such operation
  applyChanges(task, [{ op: 'merge', path: '' }]);
});
