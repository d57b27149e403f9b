import { AccessError, DefinitionError } from '../../errors.js';
import { deliverNotices } from '../../observe/observing.js';
import { nodeOf, type TreeNode, topOf } from '../../owns/node.js';
import { checkOwners } from '../../owns/refinements.js';
import type { Instance } from '../../support/objects.js';
import type { Layout } from '../class/layout.js';
import { checkInvariants } from './invariants.js';
import {
  close,
  isInBatch,
  isInScope,
  journal,
  type LogEntry,
  mergeIntoOuterScope,
  openOnTree,
  type Scope,
} from './journal.js';
import { identityOf } from './side-table.js';

const DEEPEST_REENTRY = 100;

/**
 * Runs `work` as a write, and then the owners' refinements and the invariants, unless an enclosing scope will. If
 * anything throws, the object's tree is put back. `name` is the attribute being written, if there is just one.
 */
export function atomically<T>(
  self: Instance,
  layout: Layout,
  name: string | undefined,
  work: () => T,
  kind: Scope['kind'] = 'write',
  listed?: readonly Instance[],
): T {
  const { depth } = journal;
  if (depth >= DEEPEST_REENTRY && name !== undefined) refuseCycle(self, layout, name);
  const others = listed && new Set(listed.map(coverOf));
  let hasSucceeded = false;
  const scope = openOnTree(self, name, depth, kind);
  try {
    scope.others = others;
    const result = work();
    conclude(self, layout, depth, listed);
    if (depth > 0) mergeIntoOuterScope(depth);
    hasSucceeded = true;
    return result;
  } finally {
    journal.depth = depth;
    close(depth, hasSucceeded);
    try {
      if (depth === 0 && journal.notices.length > 0) deliverNotices();
    } catch {
      // The outcome of the write stands.
    }
  }
}

function coverOf(self: Instance): unknown {
  const node = nodeOf(self);
  return node ? topOf(node) : identityOf(self);
}

/** The checks at the end of the scope at `depth`. */
export function conclude(self: Instance, layout: Layout, depth: number, listed?: readonly Instance[]): void {
  const node = nodeOf(self);
  const { kind, start } = journal.scopes[depth] as Scope;
  if (kind === 'write') checkOwnersIfDue(node, depth);
  else if (kind === 'batch') checkOwnersOfChanged(start, depth);
  const logged = journal.log.length;
  checkInvariants(self, layout, depth, listed);
  // An invariant may have written.
  if (node) checkOwnersOfChanged(logged, depth);
}

/** Checks the owners of each model that the scope at `depth` has changed, from that point of the log on. */
export function checkOwnersOfChanged(start: number, depth: number): void {
  const { log } = journal;
  let checked: Set<object> | undefined;
  for (let index = start, end = log.length; index < end; index++) {
    const { scope, changed } = log[index] as LogEntry;
    if (scope !== depth || !changed) continue;
    checked ??= new Set();
    checkOwnersIfDue(changed, depth, checked);
  }
}

/** They are not due while an enclosing write of the model, or a batch, has still to end. */
function checkOwnersIfDue(node: TreeNode | undefined, depth: number, checked?: Set<object>): void {
  if (node?.place && !isInScope(node, 'write', depth) && !isInBatch(node, depth)) checkOwners(node, checked);
}

function refuseCycle(self: Instance, layout: Layout, name: string): void {
  const writes = journal.scopes.slice(0, journal.depth).filter((scope) => scope.name !== undefined);
  if (writes.filter(({ root }) => root === self).length < DEEPEST_REENTRY) return;
  const start = writes.findLastIndex((scope) => scope.name === name && scope.root === self);
  if (start < 0) return;
  const cycle = [...writes.slice(start).map((scope) => scope.name), name].join(' → ');
  throw new DefinitionError(
    `${layout.name}: triggers or modifiers keep writing in a cycle: ${cycle}. Write only when the value would change.`,
  );
}

export function refuseFrozen(self: Instance, label: string): void {
  if (Object.isFrozen(self)) throw new AccessError(`${label} cannot be written: the object is frozen. Use clone().`);
}
