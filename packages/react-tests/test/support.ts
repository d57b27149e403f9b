// biome-ignore-all lint/correctness/noComponentHookFactories: each test mounts components of its own, once
import { define, schemaOf } from 'antlers';
import { useModel } from 'antlers/react';
import { act, createElement, Fragment, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { afterEach, beforeEach, expect, onTestFinished, vi } from 'vitest';
import * as z from 'zod';

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });

// React warns of most misuse, such as an unstable snapshot or an update in the middle of a render.
beforeEach(() => void vi.spyOn(console, 'error').mockImplementation(() => {}));
afterEach(() => {
  const { calls } = vi.mocked(console.error).mock;
  vi.restoreAllMocks();
  expect(calls).toEqual([]);
});

export class Task extends define({
  title: { isa: z.string().min(1), default: 'Task' },
  points: { isa: z.int(), default: 1 },
}) {}

export class Project extends define(
  {
    name: { isa: z.string(), default: 'Project' },
    tasks: { isa: z.array(schemaOf(Task)), owns: true, default: () => [] },
    data: { owns: true },
    slug: { isa: z.string(), lazy: true, clearer: 'clearSlug', default: (self) => self.name.toLowerCase() },
    total: {
      isa: z.int(),
      lazy: true,
      dependsOn: 'auto',
      default: (self) => self.tasks.reduce((sum: number, task: Task) => sum + task.points, 0),
    },
  },
  { invariants: { 'over the limit': (self) => self.total < 10_000 } },
) {}

export function mount(element: ReactNode) {
  const target = document.createElement('div');
  const root = createRoot(target);
  const render = (next: ReactNode): void => act(() => root.render(next));
  const unmount = (): void => act(() => root.unmount());
  render(element);
  onTestFinished(unmount);
  return { target, render, unmount };
}

/** Mounts a component that calls the hook. `values` has what it got in each render. */
export function use<M, T>(model: M, selector: (model: M) => T, wrapper = Fragment) {
  const values: T[] = [];
  const select = vi.fn(selector);
  function Probe(): null {
    values.push(useModel(model, select));
    return null;
  }
  return { values, select, ...mount(createElement(wrapper, null, createElement(Probe))) };
}

export const write = (work: () => unknown): void => act(() => void work());
