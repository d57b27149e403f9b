import { AccessError, clone, define, schemaOf } from 'antlers';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';

describe('in a clone, a link into the tree', () => {
  const Task = define({ title: { default: '' }, after: {} });
  const Pin = define({ task: { is: 'ro' } });
  const Project = define(
    { tasks: { isa: z.array(schemaOf(Task)), owns: true }, pin: { owns: true }, current: {}, views: {} },
    { invariants: { 'is its own': ({ tasks, current }) => !current || tasks.includes(current) } },
  );

  test('leads to the copy, at any depth', () => {
    const outside = new Task();
    const project = new Project({ tasks: [{}, {}] });
    const [first, second] = project.tasks;
    Object.assign(project, {
      current: first,
      pin: new Pin({ task: second }),
      views: { open: new Set([second, outside]) },
    });
    first.after = second;
    const { v: copy } = clone(new (define({ v: { isa: Project, owns: true } }))({ v: project }));
    expect(
      [copy.current, copy.tasks[0].after, copy.pin.task, ...copy.views.open].map((task) => copy.tasks.indexOf(task)),
    ).toEqual([0, 1, 1, 1, -1]);
    expect([...project.views.open]).toEqual([second, outside]);
    expect(copy.views.open.has(outside)).toBe(true);
  });

  test('stays as it is if it is passed as a change', () => {
    const project = new Project({ tasks: [{}] });
    const copy = clone(project, { views: [project, project.tasks[0]] });
    expect(copy.views[0]).toBe(project);
    expect(copy.views[1]).toBe(project.tasks[0]);
  });

  test('is found in cyclic data, and deep data or a getter does no harm', () => {
    const project = new Project({ tasks: [{}] });
    const selection = { task: project.tasks[0] };
    selection.self = selection;
    project.views = { selection };
    const copy = clone(project);
    expect(copy.views.selection.self.task).toBe(copy.tasks[0]);
    let deep = {
      get broken() {
        throw new Error('read');
      },
    };
    for (let level = 0; level < 20_000; level++) deep = { deep };
    project.views = deep;
    expect(clone(project).views.deep).toBe(deep.deep);
  });

  test('is refused where the copy is frozen before it can be led there', () => {
    class Frozen extends Task {
      BUILD() {
        Object.freeze(this);
      }
    }
    const first = new Task();
    expect(() => clone(new Project({ tasks: [first, new Frozen({ after: first })] }))).toThrow(AccessError);
  });
});
