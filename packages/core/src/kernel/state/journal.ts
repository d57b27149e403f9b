// Every write runs in a scope. What changes inside one is logged, so that a failure can undo it.
import type { Instance } from '../../support/objects.js';
import { share } from '../../support/shared.js';
import { access } from './access.js';
import { hooksOf, type ObjectHooks, topOf } from './object-hooks.js';
import { identityOf, isSameObject, knownIdentityOf } from './side-table.js';

/** A write or a transaction that is under way. One object serves for all the scopes at one depth. */
export interface Scope {
  /** A batch is a transaction that also leaves `afterWrite` to its end. For `trusted`, see trusted.ts. */
  kind: 'write' | 'transaction' | 'construction' | 'batch' | 'trusted';
  /** The object that it was opened on, and the last of that object's parents. It covers all that has that top. */
  root: Instance | undefined;
  top: ObjectHooks | undefined;
  /** What else it covers: other tops, and the identities of objects. */
  others: Set<unknown> | undefined;
  /** The attribute that it writes, if it writes just one. */
  name: string | undefined;
  /** The object whose invariants it is running. */
  checking: Instance | undefined;
  /** The length of the log when it was opened. */
  start: number;
}

/** A `change` is that of an attribute, and a `detail` any other. What is `last` runs once all else is undone. */
export type UndoKind = 'change' | 'detail' | 'last';

export interface LogEntry {
  /** The model that was changed, or the one that holds what was. */
  readonly root: Instance;
  readonly kind: UndoKind;
  /** For a `change`: the hooks that the model had. */
  readonly changed: ObjectHooks | undefined;
  readonly undo: (target: never, edit: never) => void;
  readonly target: unknown;
  readonly edit: unknown;
  /** The depth of the scope that would undo it, and of the one that will take it over. `NO_SCOPE` if it is final. */
  scope: number;
  outerScope: number;
}

export const NO_SCOPE = -1;
/** The scope of an entry that has been undone. */
export const UNDONE = -2;

const newScope = (): Scope => ({
  kind: 'write',
  root: undefined,
  top: undefined,
  others: undefined,
  name: undefined,
  checking: undefined,
  start: 0,
});

export const journal = share('journal', {
  /** How many scopes are open. */
  depth: 0,
  scopes: [newScope()],
  log: [] as LogEntry[],
  /** How many logs there have been before this one. */
  generation: 0,
  /** What is to run once no scope is open. */
  tasks: [] as (() => void)[],
  /** While it is set, it is given each entry, and what no scope covers is logged too. */
  onLog: undefined as ((entry: LogEntry) => void) | undefined,
});

function covers({ root, top, others }: Scope, self: Instance, ownTop: ObjectHooks | undefined): boolean {
  if (ownTop && (ownTop === top || others?.has(ownTop))) return true;
  if (!root) return false;
  const outermost = ownTop?.model ?? self;
  return isSameObject(root, outermost) || (others?.has(knownIdentityOf(outermost)) ?? false);
}

/** The depth of the innermost scope, of the first `count`, that covers an object. */
export function scopeOver(self: Instance, count = journal.depth): number {
  if (count === 0) return NO_SCOPE;
  const hooks = hooksOf(self);
  const top = hooks && topOf(hooks);
  let depth = count - 1;
  while (depth > NO_SCOPE && !covers(journal.scopes[depth] as Scope, self, top)) depth--;
  return depth;
}

/** Whether one of the first `count` scopes is of that kind, and was opened on this very model. */
export function isInScope(hooks: ObjectHooks, kind: Scope['kind'], count = journal.depth): boolean {
  for (let depth = 0; depth < count; depth++) {
    const scope = journal.scopes[depth] as Scope;
    if (scope.kind === kind && hooksOf(scope.root as Instance) === hooks) return true;
  }
  return false;
}

/** Whether one of the first `count` scopes is a batch that covers a model. */
export function isInBatch(hooks: ObjectHooks, count: number): boolean {
  for (let depth = 0; depth < count; depth++) {
    const scope = journal.scopes[depth] as Scope;
    if (scope.kind === 'batch' && covers(scope, hooks.model, topOf(hooks))) return true;
  }
  return false;
}

/** Has each scope over `covered` cover `top` too. That is how scopes follow a model whose parent changes. */
export function extendScopes(covered: ObjectHooks, top: ObjectHooks): void {
  const coveredTop = topOf(covered);
  for (let depth = 0; depth < journal.depth; depth++) {
    const scope = journal.scopes[depth] as Scope;
    if (scope.top === top || !covers(scope, covered.model, coveredTop)) continue;
    scope.others ??= new Set();
    scope.others.add(top);
  }
}

/**
 * Has a scope over `self`, if it fails, call `undo(target, edit)`. The stack may have overflowed by then, and a
 * function that has never run needs much of it to be compiled. So `undo` should be the function that made the change.
 */
export function onUndo<Target, Edit>(
  self: Instance,
  undo: (target: Target, edit: Edit) => void,
  target: Target,
  edit: Edit,
  kind: UndoKind = 'detail',
): void {
  const scope = scopeOver(self);
  if (scope === NO_SCOPE && !journal.onLog) return;
  const changed = kind === 'change' ? hooksOf(self) : undefined;
  const entry = { root: self, kind, changed, undo, target, edit, scope, outerScope: NO_SCOPE };
  journal.log.push(entry);
  journal.onLog?.(entry);
}

export function assign(target: object, { key, value }: { key: PropertyKey; value: unknown }): void {
  access.time++;
  (target as Instance)[key] = value;
}

/** Assigns a property of something that belongs to `self`, such that a scope over `self` can undo it. */
export function assignUndoably(
  self: Instance,
  target: object,
  key: PropertyKey,
  value: unknown,
  kind?: UndoKind,
): void {
  if (journal.depth > 0) onUndo(self, assign, target, { key, value: (target as Instance)[key] }, kind);
  assign(target, { key, value });
}

/** Runs `task` once no scope is open, when all that has not been undone is final. Asking twice is asking once. */
export function afterCommit(task: () => void): void {
  if (!journal.tasks.includes(task)) journal.tasks.push(task);
}

export function runTasks(): void {
  for (let task = journal.tasks.shift(); task; task = journal.tasks.shift()) {
    try {
      task();
    } catch {
      // The stack is full. The outcome of the write stands, and the task waits for the end of the next one.
      journal.tasks.unshift(task);
      return;
    }
  }
}

/** Opens a scope inside the `depth` that are open. The caller has to restore `journal.depth`, and to call `close`. */
export function open(root: Instance | undefined, name: string | undefined, depth: number, kind: Scope['kind']): Scope {
  const hooks = root && hooksOf(root);
  const top = hooks && topOf(hooks);
  journal.scopes[depth] ??= newScope();
  const scope = journal.scopes[depth];
  scope.kind = kind;
  scope.root = root;
  scope.top = top;
  scope.name = name;
  scope.start = journal.log.length;
  journal.depth = depth + 1;
  return scope;
}

/** Prepares for the scope at `depth` to succeed: finds, for each of its changes, who may still have to undo it. */
export function mergeIntoOuterScope(depth: number): void {
  const { log, scopes } = journal;
  for (let index = (scopes[depth] as Scope).start; index < log.length; index++) {
    const entry = log[index] as LogEntry;
    if (entry.scope === depth) entry.outerScope = scopeOver(entry.root, depth);
  }
}

/** Ends a scope, and hands its changes on or undoes them. It is one function for both, for the reason at `onUndo`. */
export function close(depth: number, hasSucceeded: boolean): void {
  const { log, scopes } = journal;
  const scope = scopes[depth] as Scope;
  scope.root = scope.top = scope.others = scope.checking = undefined;
  if (log.length === 0) return;
  for (let rounds = hasSucceeded ? 1 : 2; rounds > 0; rounds--) {
    for (let index = log.length - 1; index >= scope.start; index--) {
      const entry = log[index] as LogEntry;
      if (entry.scope !== depth || (rounds > 1 && entry.kind === 'last')) continue;
      entry.scope = hasSucceeded ? entry.outerScope : UNDONE;
      try {
        if (!hasSucceeded) entry.undo(entry.target as never, entry.edit as never);
      } catch {
        // The object has been frozen meanwhile. The other changes must still be undone, and the first error be thrown.
      }
    }
  }
  if (depth > 0) return;
  journal.log = [];
  journal.generation++;
}

/** What a scope has among its `others` if it covers an object. */
export function coverOf(self: Instance): unknown {
  const hooks = hooksOf(self);
  return hooks ? topOf(hooks) : identityOf(self);
}
