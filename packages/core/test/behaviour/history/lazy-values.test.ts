import { applyChanges, define, reload, schemaOf, ValidationError } from 'antlers';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { owned, Task } from './support.js';

const Column = define(
  {
    id: { key: true, isa: z.string() },
    tasks: owned(z.array(schemaOf(Task))),
    load: { lazy: true, default: ({ tasks }) => tasks.reduce((sum, { points }) => sum + points, 0) },
  },
  { invariants: { 'is not overloaded': ({ load }) => load < 10 } },
);
const Wall = define({ columns: owned(z.array(schemaOf(Column))) });
const task = { id: 'a', points: 2 };
const wallOf = () => new Wall({ columns: [{ id: 'x', tasks: [task] }, { id: 'y' }] });
const loadsOf = ({ columns }) => columns.map(({ load }) => load);

describe('built lazy values', () => {
  test('are built again for the invariants of what applyChanges changes', () => {
    const wall = wallOf();
    const setPoints = (value) => applyChanges(wall, [{ op: 'replace', path: '/columns/0/tasks/0/points', value }]);
    expect(() => setPoints(50)).toThrow(ValidationError);
    expect(loadsOf(wall)).toEqual([2, 0]);
    expect(loadsOf(setPoints(5))).toEqual([5, 0]);
  });

  test('are dropped in a model that another only moves out of', () => {
    const move = { op: 'move', from: '/columns/0/tasks/0', path: '/columns/1/tasks/0' };
    expect(loadsOf(applyChanges(wallOf(), [move]))).toEqual([0, 2]);
    const columns = [
      { id: 'x', tasks: [] },
      { id: 'y', tasks: [task] },
    ];
    expect(loadsOf(reload(wallOf(), { columns }))).toEqual([0, 2]);
  });
});
