import { define, observe, restore, schemaOf } from 'antlers';
import * as z from 'zod';

export const owned = (isa, fallback = () => []) => ({ isa, owns: true, default: fallback });
export const key = { key: true, isa: z.string() };

export const Money = define({ cents: { is: 'ro', isa: z.int(), required: true } }, { name: 'Money' });

export const Task = define(
  { id: key, low: { isa: z.int().min(0), default: 0 }, high: { is: 'ro', isa: z.int(), default: 5 } },
  { name: 'Task', invariants: { 'low is above high': { holds: (self) => self.low <= self.high, path: 'low' } } },
);

export const tasks = z.array(schemaOf(Task));

export const Column = define(
  { id: key, tasks: owned(tasks) },
  { name: 'Column', invariants: { 'a column needs a task': (self) => self.tasks.length > 0 } },
);

export const Board = define(
  { title: { isa: z.string(), default: '' }, todo: owned(tasks), columns: owned(z.array(schemaOf(Column))) },
  { name: 'Board' },
);

export const rows = (ids) => [...ids].map((id) => ({ id, low: 0, high: 5 }));
export const idsOf = (list) => [...list].map(({ id }) => id).join('');
export const boardWith = (ids, rest = {}) => restore(Board, { todo: rows(ids), ...rest });

/** What an observer hears from now on, each change as `op path`. */
export function listenTo(object) {
  const heard = [];
  observe(object, (changes) => heard.push(...changes.map(({ op, path }) => `${op} ${path.join('.')}`)));
  return heard;
}
