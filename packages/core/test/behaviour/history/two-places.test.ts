import { applyChanges, define, recordChanges, reload, schemaOf, snapshot, transaction, undoHistory } from 'antlers';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { thrownBy } from '../thrown-by.js';
import { owned, Task } from './support.js';

const tasks = owned(z.array(schemaOf(Task)));
const picked = owned(schemaOf(Task).nullable(), () => null);
const Picker = define({ picked, tasks, done: tasks, marked: owned(z.set(schemaOf(Task)), () => new Set()) });

function pickerOf() {
  const picker = new Picker({ tasks: [{ id: 'a' }, { id: 'b' }, { id: 'c' }] });
  picker.picked = picker.tasks[0];
  return picker;
}

/** For each place, the first place that has the same instance. */
function sharingIn({ picked, tasks, done, marked }) {
  const all = [picked, ...tasks, ...done, ...marked];
  return all.map((task) => all.indexOf(task));
}

const pick = (picker, task) => Object.assign(picker, { picked: task }).picked;

const STEPS = {
  'picking another': (picker) => (picker.picked = picker.tasks[1]),
  'picking none': (picker) => (picker.picked = null),
  'changing and picking': (picker) => (picker.picked = Object.assign(picker.tasks[1], { points: 3 })),
  'unpicking and changing': (picker) => Object.assign(picker, { picked: null }).tasks[0].points++,
  'adding to two places': (picker) => picker.tasks.push(pick(picker, new Task({ id: 'd' }))),
  'replacing in both places': (picker) => (picker.tasks[0] = picker.picked = new Task({ id: 'a', points: 1 })),
  'removing from both places': (picker) => Object.assign(picker, { picked: null }).tasks.shift(),
  'moving the picked one': (picker) => picker.done.push(picker.tasks.shift()),
  'moving and picking': (picker) => picker.done.push(pick(picker, picker.tasks.pop())),
  'adding to a set': (picker) => picker.marked.add(picker.tasks[2]),
};

describe('a keyed model that stands twice in its owner', () => {
  test.each(Object.entries(STEPS))('stays one after %s', (_, step) => {
    const [picker, replica, reloaded] = [pickerOf(), pickerOf(), pickerOf()];
    const stateOf = (each) => [snapshot(each), sharingIn(each)];
    const history = undoHistory(picker);
    recordChanges(picker, (changes) => applyChanges(replica, changes));
    const before = stateOf(picker);
    transaction(picker, () => step(picker));
    const after = stateOf(picker);
    for (const [travel, state] of [
      [() => {}, after],
      [history.undo, before],
      [history.redo, after],
    ]) {
      travel();
      reload(reloaded, snapshot(picker));
      expect([picker, replica, reloaded].map(stateOf)).toEqual([state, state, state]);
    }
  });

  test('stays one in an owner that is brought back', () => {
    const desk = new (define({ pickers: owned(z.array(schemaOf(Picker))) }))({ pickers: [pickerOf()] });
    const history = undoHistory(desk);
    desk.pickers.pop();
    history.undo();
    expect(sharingIn(desk.pickers[0])).toEqual(sharingIn(pickerOf()));
  });

  test('is not made of two that are there already', () => {
    const [one, other] = [Object.freeze(new Task({ id: 'a' })), Object.freeze(new Task({ id: 'a' }))];
    const picker = new Picker({ picked: one, marked: new Set([other]) });
    reload(picker, snapshot(picker));
    expect([picker.picked === one, picker.marked.has(other)]).toEqual([true, true]);
  });

  test('is not made of rows that differ, or that repeat a key in one collection', () => {
    const picker = pickerOf();
    const data = snapshot(picker);
    reload(picker, { ...data, picked: { id: 'b', points: 1 } });
    expect([picker.picked.points, picker.tasks[1].points]).toEqual([1, 0]);
    for (const name of ['done', 'marked']) {
      const twice = [data.tasks[2], data.tasks[2]];
      expect(thrownBy(() => reload(picker, { ...data, [name]: twice })).issues[0].code).toBe('duplicate');
      const changes = twice.map((value) => ({ op: 'add', path: `/${name}/-`, value }));
      expect(thrownBy(() => applyChanges(picker, changes)).issues[0].code).toBe('duplicate');
    }
  });
});
