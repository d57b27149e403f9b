import { define, recordChanges, schemaOf } from 'antlers';
import { onTestFinished, vi } from 'vitest';
import * as z from 'zod';

export const owned = (isa, make = () => []) => ({ isa, owns: true, default: make });

export class Task extends define({
  id: { key: true, isa: z.string() },
  points: { isa: z.int().min(0), default: 0 },
}) {}

export class Board extends define({
  title: { isa: z.string(), default: '' },
  tasks: owned(z.array(schemaOf(Task))),
  done: owned(z.array(schemaOf(Task))),
}) {}

/** A board with a task for each letter. */
export const boardOf = (ids) => new Board({ tasks: [...ids].map((id) => ({ id })) });

export const idsOf = (tasks) => tasks.map(({ id }) => id).join('');

/** Records the object. Returns the lists that the listener gets. */
export function listsOf(object, options) {
  const lists = [];
  recordChanges(object, (changes) => lists.push(changes), options);
  return lists;
}

/** The errors that are reported as uncaught during this test. */
export function uncaughtErrors() {
  const errors = [];
  vi.stubGlobal('reportError', (error) => errors.push(error));
  onTestFinished(() => void vi.unstubAllGlobals());
  return errors;
}
