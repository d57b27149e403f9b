// biome-ignore-all lint/correctness/noComponentHookFactories: each test mounts components of its own, once
import { useModel } from 'antlers/react';
import {
  act,
  Component,
  createElement as h,
  memo,
  type ReactNode,
  StrictMode,
  Suspense,
  startTransition,
  useLayoutEffect,
  useState,
  version,
} from 'react';
import { version as domVersion } from 'react-dom';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { mount, Project, Task, use, write } from './support.js';

function Show({ task, name = 'title' }: { task: Task; name?: 'title' | 'points' }): ReactNode {
  return h(
    'b',
    null,
    useModel(task, (each) => each[name]),
  );
}

test('this is the React that was asked for', () => {
  expect([version, domVersion].map((each) => each.split('.')[0])).toEqual(Array(2).fill(process.env.REACT_MAJOR));
});

test('in StrictMode', () => {
  const task = new Task();
  const { values } = use(task, ({ points }) => points, StrictMode);
  write(() => task.points++);
  write(() => task.points++);
  expect([...new Set(values)]).toEqual([1, 2, 3]);
});

test('a write between rendering and subscribing is shown', () => {
  function Writing({ task }: { task: Task }): ReactNode {
    useLayoutEffect(() => {
      task.title = 'Late';
    }, [task]);
    return h(Show, { task });
  }
  const { target, render } = mount(h(Writing, { task: new Task() }));
  expect(target.textContent).toBe('Late');
  render(h(Writing, { task: new Task() }));
  expect(target.textContent).toBe('Late');
});

test('another model is followed in place of the first', () => {
  const [first, second] = [new Task({ title: 'First' }), new Task({ title: 'Second' })];
  const select = vi.fn((task: Task) => task.title);
  const Title = ({ task }: { task: Task }): ReactNode => useModel(task, select);
  const { target, render } = mount(h(Title, { task: first }));
  render(h(Title, { task: second }));
  expect(target.textContent).toBe('Second');
  select.mockClear();
  write(() => (first.title = 'Gone'));
  expect(select).not.toHaveBeenCalled();
  write(() => (second.title = 'Kept'));
  expect(target.textContent).toBe('Kept');
});

test('an inline selector may use props', () => {
  const task = new Task();
  const { target, render } = mount(h(Show, { task }));
  render(h(Show, { task, name: 'points' }));
  expect(target.textContent).toBe('1');
  write(() => task.points++);
  expect(target.textContent).toBe('2');
});

test('what an inline selector makes keeps its identity from render to render', () => {
  const project = new Project({ tasks: [new Task()] });
  const lists: unknown[] = [];
  const List = (): null => void lists.push(useModel(project, ({ tasks }) => tasks.filter(Boolean))) ?? null;
  mount(h(List)).render(h(List));
  expect(lists).toHaveLength(2);
  expect(lists[1]).toBe(lists[0]);
});

test('while a transition waits, the model on screen is still followed', async () => {
  const [first, second] = [new Task({ title: 'First' }), new Task({ title: 'Second' })];
  let [isReady, release, choose] = [false, () => {}, (_: Task) => {}];
  const waiting = new Promise<void>((resolve) => (release = resolve));
  function Slow({ task }: { task: Task }): null {
    if (task === second && !isReady) throw waiting;
    return null;
  }
  function Page(): ReactNode {
    const [task, setTask] = useState(first);
    choose = setTask;
    return h(Suspense, { fallback: 'Loading' }, h(Show, { task }), h(Slow, { task }));
  }
  const { target } = mount(h(Page));
  await act(async () => startTransition(() => choose(second)));
  await act(async () => {
    first.title = 'First again';
    second.title = 'Second again';
  });
  expect(target.textContent).toBe('First again');
  isReady = true;
  await act(async () => release());
  expect(target.textContent).toBe('Second again');
});

test('a write in the middle of a transition tears nothing', async () => {
  const task = new Task();
  const seen = new Set<string | null>();
  let show = (_: boolean) => {};
  // It stands for a write that comes while React has paused between two components.
  function Interrupting(): null {
    task.title = 'New';
    return null;
  }
  function Page(): ReactNode {
    const [isShown, setShown] = useState(false);
    show = setShown;
    useLayoutEffect(() => void (isShown && seen.add(target.textContent)));
    return isShown && h('p', null, h(Show, { task }), h(Interrupting), h(Show, { task }));
  }
  const { target } = mount(h(Page));
  await act(async () => startTransition(() => show(true)));
  expect([...seen]).toEqual(['NewNew']);
});

test('server rendering, then hydration', () => {
  const Titles = ({ project }: { project: Project }): ReactNode =>
    useModel(project, ({ tasks }) => tasks).map((task, key) => h(Show, { task, key }));
  const onServer = new Project({ tasks: [new Task({ title: 'One' })] });
  const target = document.createElement('div');
  target.innerHTML = renderToString(h(Titles, { project: onServer }));
  expect(target.innerHTML).toBe('<b>One</b>');

  const [first, project] = [target.firstChild, Project.parse(onServer.toJSON())];
  let root: ReturnType<typeof hydrateRoot> | undefined;
  write(() => (root = hydrateRoot(target, h(Titles, { project }))));
  write(() => project.tasks.push(new Task({ title: 'Two' })));
  expect(target.innerHTML).toBe('<b>One</b><b>Two</b>');
  expect(target.firstChild).toBe(first);
  write(() => root?.unmount());
});

test("a selector's error goes to the boundary, and the write stands", () => {
  class Boundary extends Component<{ children?: ReactNode }> {
    state = { message: '' };
    static getDerivedStateFromError = ({ message }: Error) => ({ message });
    render = (): ReactNode => this.state.message || this.props.children;
  }
  const project = new Project({ tasks: [new Task()] });
  const First = (): ReactNode => useModel(project, ({ tasks }) => (tasks[0] as Task).title);
  const { target } = mount(h(Boundary, null, h(First)));
  write(() => project.tasks.pop());
  expect([target.textContent, project.tasks.length]).toEqual([expect.stringContaining('title'), 0]);
  vi.mocked(console.error).mockClear();
});

test('of 2,000 rows, an edit runs the selectors of one and of the total, and renders those two', () => {
  const project = new Project({ tasks: Array.from({ length: 2000 }, () => new Task()) });
  const [selected, rendered] = [new Set<unknown>(), [] as unknown[]];
  function useNoted<M, T>(name: unknown, model: M, select: (model: M) => T): T {
    rendered.push(name);
    return useModel(model, () => selected.add(name) && select(model));
  }
  const Row = memo(({ task, at }: { task: Task; at: number }) => useNoted(at, task, ({ points }) => points));
  const Total = (): ReactNode => useNoted('total', project, ({ total }) => total);
  const List = (): ReactNode =>
    useNoted('list', project, ({ tasks }) => tasks).map((task, at) => h(Row, { task, at, key: at }));
  const { target } = mount(h('p', null, h(List), h(Total)));
  selected.clear();
  rendered.length = 0;
  write(() => (project.tasks[1999] as Task).points++);
  expect([selected, rendered]).toEqual([new Set([1999, 'total']), [1999, 'total']]);
  expect(target.textContent).toMatch(/122001$/);
});

test('after unmounting, no selector runs, and the model keeps none alive', async () => {
  const project = new Project({ tasks: [new Task()] });
  let runs = 0;
  const selectors: WeakRef<object>[] = [];
  function Page(): ReactNode {
    const select = ({ name, total }: Project): string => `${name} ${total} ${runs++ < 0}`;
    selectors.push(new WeakRef(select));
    return useModel(project, select);
  }
  const { unmount } = mount(h(StrictMode, null, h(Page)));
  write(() => (project.name = 'Mounted'));
  unmount();
  // React itself remembers what it has rendered last.
  write(() => use(new Task(), ({ title }) => title).unmount());
  runs = 0;
  write(() => (project.name = 'Unmounted'));
  write(() => project.tasks.pop());
  await new Promise((resolve) => setTimeout(resolve));
  globalThis.gc?.();
  expect([runs, selectors.filter((each) => each.deref())]).toEqual([0, []]);
  expect(selectors.length).toBeGreaterThan(1);
});
