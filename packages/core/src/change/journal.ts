// Every write runs in a scope. What changes inside one is logged, so that a failure can undo it.
import type { Instance } from '../support/objects.js';
import { share } from '../support/shared.js';
import { applyEdit, type Edit, inverseOf } from './edit.js';
import { isSameObject } from './side-table.js';

/** A write or a transaction that is under way. One object serves for all the scopes at one depth. */
export interface Scope {
  /** The object whose changes it can undo. */
  root: Instance | undefined;
  /** The attribute that it writes, if it writes just one. */
  name: string | undefined;
  /** The length of the log when it was opened. */
  start: number;
}

export interface Change {
  readonly root: Instance;
  readonly target: object;
  readonly undo: Edit;
  /** Finds or makes another target, if that one has been frozen meanwhile. */
  readonly thaw: (() => object) | undefined;
  /** The depth of the scope that would undo it, and of the one that will take it over. `NO_SCOPE` if it is final. */
  scope: number;
  heir: number;
}

export const NO_SCOPE = -1;

export const journal = share('journal', {
  /** How many scopes are open. */
  depth: 0,
  scopes: [{ root: undefined, name: undefined, start: 0 }] as Scope[],
  log: [] as Change[],
  /** How many changes have been committed. Only a difference between two readings means anything. */
  commits: 0,
});

/** The depth of the innermost scope, of the first `count`, that covers an object. */
export function scopeOver(root: Instance, count = journal.depth): number {
  let depth = count - 1;
  while (depth > NO_SCOPE && !isSameObject(journal.scopes[depth]?.root as Instance, root)) depth--;
  return depth;
}

/** Applies an edit to some part of `self`, such that a scope over `self` can undo it. */
export function applyLogged(self: Instance, target: object, edit: Edit, undo?: Edit, thaw?: () => object): void {
  const scope = scopeOver(self);
  if (scope !== NO_SCOPE) {
    journal.log.push({ root: self, target, undo: undo ?? inverseOf(target, edit), thaw, scope, heir: NO_SCOPE });
  }
  applyEdit(target, edit);
}

/** Opens a scope inside the `depth` that are open. The caller has to restore `journal.depth`, and to call `close`. */
export function open(root: Instance, name: string | undefined, depth: number): void {
  journal.scopes[depth] ??= { root, name, start: 0 };
  const scope = journal.scopes[depth];
  scope.root = root;
  scope.name = name;
  scope.start = journal.log.length;
  journal.depth = depth + 1;
}

/** Prepares for the scope at `depth` to succeed: finds, for each of its changes, who may still have to undo it. */
export function bequeath(depth: number): void {
  const { log, scopes } = journal;
  for (let index = (scopes[depth] as Scope).start; index < log.length; index++) {
    const change = log[index] as Change;
    if (change.scope === depth) change.heir = scopeOver(change.root, depth);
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
  scope.root = undefined;
  if (log.length === 0) return;
  for (let index = log.length - 1; index >= scope.start; index--) {
    const change = log[index] as Change;
    if (change.scope !== depth) continue;
    change.scope = hasSucceeded ? change.heir : NO_SCOPE;
    if (hasSucceeded) continue;
    try {
      applyEdit(change.thaw && !Object.isExtensible(change.target) ? change.thaw() : change.target, change.undo);
    } catch {
      // The object has been frozen meanwhile. The other changes must still be undone, and the first error be thrown.
    }
  }
  if (depth === 0) journal.log = [];
}
