// Whose invariants a scope has to check when it ends.

import { CONSTRUCTION } from '../../schema/models.js';
import type { Instance } from '../../support/objects.js';
import { findLayout, type Layout } from '../class/layout.js';
import { journal, type LogEntry, NO_SCOPE, type Scope, scopeOver } from './journal.js';
import { hooksOf, type ObjectHooks } from './object-hooks.js';

/** An object to check. Its hooks will do for one. */
export type Subject = Pick<ObjectHooks, 'self' | 'layout'> & Partial<ObjectHooks>;

/** An object is due unless it is unfinished, or a scope further out will check it. */
export function isDue(self: Instance, depth: number): boolean {
  return !self[CONSTRUCTION] && scopeOver(self, depth) === NO_SCOPE;
}

/** The scope's own objects, the models that it has changed, and the parents of both: children first. */
export function dueIn(depth: number, roots: readonly Instance[]): Subject[] {
  const only = roots.length === 1 ? hooksOf(roots[0] as Instance) : undefined;
  const changed = changedIn(depth, only);
  // Mostly just one object has changed. It and its parents are in order as they are, and are due together.
  if (only && changed.length === 0) return scopeOver(only.self, depth) === NO_SCOPE ? withParents(only) : [];

  const withoutHooks: Subject[] = [];
  for (const self of roots) {
    const hooks = hooksOf(self);
    if (hooks) changed.push(hooks);
    else withoutHooks.push({ self, layout: findLayout(self) as Layout });
  }
  return [...childrenFirst(changed), ...withoutHooks].filter(
    ({ self, isDiscarded }) => !isDiscarded && isDue(self, depth),
  );
}

export function changedIn(depth: number, except: ObjectHooks | undefined): ObjectHooks[] {
  const { log, scopes } = journal;
  const found: ObjectHooks[] = [];
  let hasOthers = false;
  for (let index = (scopes[depth] as Scope).start; index < log.length; index++) {
    const { changed, scope } = log[index] as LogEntry;
    hasOthers ||= changed !== undefined && changed !== except;
    if (changed && scope === depth) found.push(changed);
  }
  return hasOthers ? found : [];
}

export function withParents(hooks: ObjectHooks): ObjectHooks[] {
  const chain = hooks.self[CONSTRUCTION] ? [] : [hooks];
  for (let parent = hooks.parent(); parent; parent = parent.parent()) chain.push(parent);
  return chain;
}

/** Some objects and their parents, each once. */
export function childrenFirst(objects: readonly ObjectHooks[]): ObjectHooks[] {
  const levels = new Map<ObjectHooks, number>();
  const levelOf = (hooks: ObjectHooks | undefined): number => {
    if (!hooks) return 0;
    if (!levels.has(hooks)) levels.set(hooks, levelOf(hooks.parent()) + 1);
    return levels.get(hooks) as number;
  };
  objects.forEach(levelOf);
  return [...levels.keys()].sort((one, other) => levelOf(other) - levelOf(one));
}
