// Every write runs in a scope. What changes inside one is logged, so that a failure can undo it.

import { applyEdit, type Edit, inverseOf } from '../../owns/edit.js';
import { nodeOf, type Observer, type TreeNode, topOf } from '../../owns/node.js';
import type { Instance } from '../../support/objects.js';
import { share } from '../../support/shared.js';
import type { ObservedChange } from '../../types/observe.js';
import { isSameObject, knownIdentityOf } from './side-table.js';

/** A write or a transaction that is under way. One object serves for all the scopes at one depth. */
export interface Scope {
  /** A batch is a transaction that also leaves the owners' refinements to its end. */
  kind: 'write' | 'transaction' | 'construction' | 'batch';
  /** The object that it was opened on, and the top of that object's tree. It covers all that is in the tree. */
  root: Instance | undefined;
  top: TreeNode | undefined;
  /** What else it covers: the tops of other trees, and the identities of objects. */
  others: Set<unknown> | undefined;
  /** The attribute that it writes, if it writes just one. */
  name: string | undefined;
  /** The length of the log when it was opened. */
  start: number;
}

/** How to undo one edit. */
export interface LogEntry {
  /** The model that was edited, or the one that holds what was. */
  readonly root: Instance;
  /** Whether an attribute has changed, and not just a lazy value or the like. If so, `changed` is the model's node. */
  readonly isCommit: boolean;
  readonly changed: TreeNode | undefined;
  readonly target: object;
  readonly undo: Edit;
  /** Finds or makes another target, if that one has been frozen meanwhile. */
  readonly thaw: (() => object) | undefined;
  /** The depth of the scope that would undo it, and of the one that will take it over. `NO_SCOPE` if it is final. */
  scope: number;
  heir: number;
}

/** A change for one observer. An undoing empties `change`. */
export interface Notice {
  readonly observer: Observer;
  change: ObservedChange | undefined;
}

export const NO_SCOPE = -1;

const newScope = (): Scope => ({
  kind: 'write',
  root: undefined,
  top: undefined,
  others: undefined,
  name: undefined,
  start: 0,
});

export const journal = share('journal', {
  /** How many scopes are open. */
  depth: 0,
  scopes: [newScope()],
  log: [] as LogEntry[],
  /** What observers are to be told once no scope is open. */
  notices: [] as Notice[],
});

function covers({ root, top, others }: Scope, self: Instance, ownTop: TreeNode | undefined): boolean {
  if (ownTop && (ownTop === top || others?.has(ownTop))) return true;
  const outermost = ownTop?.model ?? self;
  return isSameObject(root as Instance, outermost) || (others?.has(knownIdentityOf(outermost)) ?? false);
}

/** The depth of the innermost scope, of the first `count`, that covers an object. */
export function scopeOver(self: Instance, count = journal.depth): number {
  if (count === 0) return NO_SCOPE;
  const node = nodeOf(self);
  const top = node && topOf(node);
  let depth = count - 1;
  while (depth > NO_SCOPE && !covers(journal.scopes[depth] as Scope, self, top)) depth--;
  return depth;
}

/** Whether one of the first `count` scopes is of that kind, and was opened on this very model. */
export function isInScope(node: TreeNode, kind: Scope['kind'], count = journal.depth): boolean {
  for (let depth = 0; depth < count; depth++) {
    const scope = journal.scopes[depth] as Scope;
    if (scope.kind === kind && nodeOf(scope.root as Instance) === node) return true;
  }
  return false;
}

/** Whether one of the first `count` scopes is a batch that covers a model. */
export function isInBatch(node: TreeNode, count: number): boolean {
  for (let depth = 0; depth < count; depth++) {
    const scope = journal.scopes[depth] as Scope;
    if (scope.kind === 'batch' && covers(scope, node.model, topOf(node))) return true;
  }
  return false;
}

/** Has each scope that covers the tree of `covered` cover `top` too. That is how scopes follow a model that moves. */
export function extendScopes(covered: TreeNode, top: TreeNode): void {
  const coveredTop = topOf(covered);
  for (let depth = 0; depth < journal.depth; depth++) {
    const scope = journal.scopes[depth] as Scope;
    if (scope.top === top || !covers(scope, covered.model, coveredTop)) continue;
    scope.others ??= new Set();
    scope.others.add(top);
  }
}

/** Leaves an edit for a scope over `self` to apply, if it fails. */
export function logUndo(self: Instance, target: object, undo: Edit, isCommit = false, thaw?: () => object): void {
  const scope = scopeOver(self);
  if (scope === NO_SCOPE) return;
  const changed = isCommit ? nodeOf(self) : undefined;
  journal.log.push({ root: self, isCommit, changed, target, undo, thaw, scope, heir: NO_SCOPE });
}

/** Applies an edit to some part of `self`, such that a scope over `self` can undo it. */
export function applyLogged(self: Instance, target: object, edit: Edit): void {
  if (journal.depth > 0) logUndo(self, target, inverseOf(target, edit));
  applyEdit(target, edit);
}

/** Opens a scope inside the `depth` that are open. The caller has to restore `journal.depth`, and to call `close`. */
export function open(root: Instance, name: string | undefined, depth: number, kind: Scope['kind'] = 'write'): Scope {
  journal.scopes[depth] ??= newScope();
  const scope = journal.scopes[depth];
  scope.kind = kind;
  scope.root = root;
  scope.name = name;
  scope.start = journal.log.length;
  journal.depth = depth + 1;
  return scope;
}

/** Like `open`, for an object that may be part of a tree. */
export function openOnTree(root: Instance, name: string | undefined, depth: number, kind: Scope['kind']): Scope {
  const node = nodeOf(root);
  const top = node && topOf(node);
  const scope = open(root, name, depth, kind);
  scope.top = top;
  return scope;
}

/** Prepares for the scope at `depth` to succeed: finds, for each of its changes, who may still have to undo it. */
export function mergeIntoOuterScope(depth: number): void {
  const { log, scopes } = journal;
  for (let index = (scopes[depth] as Scope).start; index < log.length; index++) {
    const entry = log[index] as LogEntry;
    if (entry.scope === depth) entry.heir = scopeOver(entry.root, depth);
  }
}

/**
 * Ends a scope, and hands its changes on or undoes them.
 *
 * This has to work when the stack has just overflowed. It needs less of it than any change did, since it calls only
 * the function that made them. And it is one function for both outcomes, because a function that has never run needs
 * much more stack, in which to be compiled.
 */
export function close(depth: number, hasSucceeded: boolean): void {
  const { log, scopes } = journal;
  const scope = scopes[depth] as Scope;
  scope.root = scope.top = scope.others = undefined;
  if (log.length === 0) return;
  for (let index = log.length - 1; index >= scope.start; index--) {
    const entry = log[index] as LogEntry;
    if (entry.scope !== depth) continue;
    entry.scope = hasSucceeded ? entry.heir : NO_SCOPE;
    if (hasSucceeded) continue;
    try {
      applyEdit(entry.thaw && !Object.isExtensible(entry.target) ? entry.thaw() : entry.target, entry.undo);
    } catch {
      // The object has been frozen meanwhile. The other changes must still be undone, and the first error be thrown.
    }
  }
  if (depth === 0) journal.log = [];
}
