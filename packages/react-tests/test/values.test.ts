import { checkPatch, define, isSet, ownerOf, transaction } from 'antlers';
import { useModel } from 'antlers/react';
import { act } from 'react';
import { flushSync } from 'react-dom';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { Project, Task, use, write } from './support.js';

describe('what is followed', () => {
  test('what the selector reads, and nothing else', () => {
    const task = new Task();
    const { values, select } = use(task, ({ title }) => title);
    write(() => task.points++);
    write(() => (task.title = 'Task'));
    expect(select).toHaveBeenCalledTimes(1);
    write(() => (task.title = 'New'));
    expect(values).toEqual(['Task', 'New']);
  });

  test('what it comes to read later, of any model', () => {
    const [task, other] = [new Task(), new Task({ title: 'Task' })];
    const { values } = use(task, ({ points, title }) => (points > 1 ? other.title : title));
    write(() => task.points++);
    write(() => (other.title = 'Other'));
    expect(values).toEqual(['Task', 'Other']);
  });

  test('a write through a proxy', () => {
    const task = new Task();
    const { values } = use(task, ({ points }) => points);
    write(() => new Proxy(task, {}).points++);
    expect(values).toEqual([1, 2]);
  });

  test('a tracked value, whose selector runs only if it comes out differently', () => {
    const [one, other] = [new Task(), new Task()];
    const project = new Project({ tasks: [one, other] });
    const { values, select } = use(project, ({ total }) => total);
    write(() => transaction(project, () => [one.points++, other.points--]));
    expect(select).toHaveBeenCalledTimes(1);
    write(() => one.points++);
    expect(values).toEqual([2, 3]);
  });

  test('a lazy value that is cleared', () => {
    const project = new Project();
    const { values } = use(project, ({ slug }) => slug);
    write(() => (project.name = 'Other'));
    expect(values).toEqual(['project']);
    write(() => project.clearSlug());
    expect(values).toEqual(['project', 'other']);
  });

  test('whether a lazy value is built', async () => {
    const project = new Project();
    const { values } = use(project, () => isSet(project, 'slug'));
    await act(async () => project.slug);
    expect(values).toEqual([false, true]);
  });

  test('the owner', () => {
    const task = new Task();
    const { values } = use(task, () => ownerOf<Project>(task)?.name);
    let project = new Project();
    write(() => (project = new Project({ tasks: [task] })));
    write(() => (project.name = 'Other'));
    write(() => project.tasks.pop());
    expect(values).toEqual([undefined, 'Project', 'Other', undefined]);
  });

  test('a dry run', () => {
    const [task, other] = [new Task(), new Task()];
    new Project({ tasks: [task, other] });
    const { values } = use(task, () => checkPatch(task, { points: 5000 }).length);
    write(() => (other.points = 6000));
    write(() => (other.points = 1));
    expect(values).toEqual([0, 1, 0]);
  });

  test('nothing of a write that is undone, and a transaction only at its end', () => {
    const task = new Task();
    const project = new Project({ tasks: [task] });
    const { values, select } = use(project, ({ tasks, total }) => `${tasks.length} ${tasks[0]?.points} ${total}`);
    write(() => expect(() => (task.points = 1e6)).toThrow('over the limit'));
    write(() => expect(() => project.tasks.push(new Task({ points: 1e6 }))).toThrow('over the limit'));
    expect(select).toHaveBeenCalledTimes(1);
    write(() => transaction(project, () => [task.points++, task.points++]));
    expect([values, select.mock.calls.length]).toEqual([['1 1 1', '1 3 3'], 2]);
  });

  test('the undoing of what a render inside a transaction has shown', () => {
    const task = new Task();
    let values: number[] = [];
    const tryOut = (): void => {
      task.points = 5;
      flushSync(() => ({ values } = use(task, ({ points }) => points)));
      throw new Error('undo');
    };
    write(() => expect(() => transaction(task, tryOut)).toThrow('undo'));
    expect(values.at(-1)).toBe(1);
  });
});

describe('collections', () => {
  test('an owned list is a frozen copy, which is new when the list changes and not when a member does', () => {
    const task = new Task();
    const project = new Project({ tasks: [task] });
    const { values } = use(project, ({ tasks }) => tasks);
    write(() => task.points++);
    write(() => (project.tasks = [task]));
    write(() => project.tasks.push(new Task()));
    expect(values.map(({ length }) => length)).toEqual([1, 2]);
    expect(values[0]?.[0]).toBe(task);
    expect(() => values[1]?.pop()).toThrow(TypeError);
  });

  test.each<[string, () => object, (data: never) => unknown, object]>([
    ['record', () => ({ a: 1 }), (data: { a: number }) => data.a++, { a: 2 }],
    ['map', () => new Map([[1, 1]]), (data: Map<number, number>) => data.set(1, 2), new Map([[1, 2]])],
    ['set', () => new Set([1]), (data: Set<number>) => data.add(2), new Set([1, 2])],
    ['date', () => new Date(1), (data: Date) => data.setTime(2), new Date(2)],
  ])('so is an owned %s', (_, make, change, changed) => {
    const project = new Project({ data: make() });
    const { values } = use(project, ({ data }) => data);
    write(() => (project.data = make()));
    write(() => change(project.data as never));
    expect(values).toEqual([make(), changed]);
  });

  test('inside an owned value, only the parts that have changed are new', () => {
    const project = new Project({ data: [{ n: 1 }, { n: 2 }] });
    const rows = project.data as { n: number }[];
    const { values } = use(project, ({ data }) => data as object[]);
    write(() => (rows[0] as { n: number }).n--);
    write(() => rows.reverse());
    expect(values).toEqual([
      [{ n: 1 }, { n: 2 }],
      [{ n: 0 }, { n: 2 }],
      [{ n: 2 }, { n: 0 }],
    ]);
    expect(values[2]?.[0]).toBe(values[0]?.[1]);
  });

  test('what the selector makes is compared one level deep', () => {
    const task = new Task();
    const { values } = use(task, ({ title, points }) => ({ title, isLarge: points > 5 }));
    write(() => task.points++);
    write(() => (task.points = 6));
    expect(values.map(({ isLarge }) => isLarge)).toEqual([false, true]);
  });

  test('an owned list inside what it makes is a copy too', () => {
    const project = new Project();
    const { values } = use(project, ({ name, tasks }) => ({ name, tasks }));
    write(() => (project.name = 'Other'));
    write(() => project.tasks.push(new Task()));
    expect(values.map(({ tasks }) => tasks.length)).toEqual([0, 0, 1]);
    expect(values[1]?.tasks).toBe(values[0]?.tasks);
  });

  test('a list that is not owned is new when its trait has changed it', () => {
    const Bag = define({
      items: { isa: z.array(z.int()), trait: 'array', handles: { add: 'push' }, default: () => [] },
    });
    const bag = new Bag();
    const [whole, inside] = [use(bag, ({ items }) => items), use(bag, ({ items }) => ({ items }))];
    write(() => bag.add(1));
    write(() => bag.add(2));
    expect(whole.values.slice(1)).toEqual([[1], [1, 2]]);
    expect(inside.values.slice(1)).toEqual([{ items: [1] }, { items: [1, 2] }]);
  });
});

test('a missing selector is named', () => {
  expect(() => useModel(new Task(), undefined as never)).toThrow('useModel() needs a function');
});
