import { type Issue, ValidationError } from '../../errors.js';
import { nodeOf, ownerOf, type TreeNode } from '../../owns/node.js';
import { CONSTRUCTION } from '../../schema/models.js';
import { type Instance, quote } from '../../support/objects.js';
import { cacheOf } from '../../support/shared.js';
import { findLayout, type Layout } from '../class/layout.js';
import type { Invariant } from '../class/metaclass.js';
import { refusePromise } from '../class/promises.js';
import { close, journal, type LogEntry, NO_SCOPE, openOnTree, type Scope, scopeOver } from './journal.js';

/** Throws unless the invariants hold of all that the scope at `depth` has changed, and no outer scope will check. */
export function checkInvariants(self: Instance, layout: Layout, depth: number, listed?: readonly Instance[]): void {
  const { length } = journal.log;
  const node = nodeOf(self);
  // A constructor never returns an invalid object, not even inside a transaction that has come to cover it.
  const isBuilt = node && journal.scopes[depth]?.kind === 'construction';
  if (isBuilt && scopeOver(self, depth) !== NO_SCOPE) checkOwnInvariants(self, layout);
  // Mostly just one object has changed, and it and its owners are due in that order. Else they have to be sorted.
  if (listed || (node && hasChangedOthers(node, depth))) {
    for (const [each, its] of dueIn(depth, listed ?? [self])) checkOwnInvariants(each, its);
  } else if ((node || layout.invariants.length > 0) && scopeOver(self, depth) === NO_SCOPE) {
    if (!self[CONSTRUCTION]) checkOwnInvariants(self, layout);
    for (let owner = node && ownerOf(node); owner; owner = ownerOf(owner)) checkOwnInvariants(owner.self, owner.layout);
  }
  if (journal.log.length > length) recheckIfWritten(depth, length, listed ?? [self]);
}

function hasChangedOthers(node: TreeNode, depth: number): boolean {
  const { log, scopes } = journal;
  for (let index = (scopes[depth] as Scope).start; index < log.length; index++) {
    const { changed } = log[index] as LogEntry;
    if (changed && changed !== node) return true;
  }
  return false;
}

export function checkOwnInvariants(self: Instance, layout: Layout): void {
  const { invariants } = layout;
  for (let index = 0; index < invariants.length; index++) {
    const verdict = (invariants[index] as Invariant).holds.call(self);
    if (verdict === true) continue;
    judgeFrom(self, layout, index, verdict);
    return;
  }
}

/** Goes on from invariant number `start`, which has given `verdict`. Those before it have said `true`. */
export function judgeFrom(self: Instance, layout: Layout, start: number, verdict: unknown): void {
  judge(self, layout, ({ holds }, index) => index < start || (index === start ? verdict : holds.call(self)));
}

/** Checks again if an invariant has written to what the scope covers, since the log had that length. */
export function recheckIfWritten(depth: number, length: number, roots: readonly Instance[]): void {
  const hasWritten = journal.log.slice(length).some(({ scope, isCommit }) => isCommit && scope === depth);
  if (hasWritten) for (const [self, layout] of dueIn(depth, roots)) recheckInvariants(self, layout);
}

type Due = readonly [self: Instance, layout: Layout];

function isDue(self: Instance, layout: Layout, depth: number): boolean {
  return layout.invariants.length > 0 && !self[CONSTRUCTION] && scopeOver(self, depth) === NO_SCOPE;
}

/** The scope's own objects, the models that it has changed, and the owners of both: children first. */
function dueIn(depth: number, roots: readonly Instance[]): Due[] {
  const { log, scopes } = journal;
  const levels = new Map<TreeNode, number>();
  /** Notes a node and its owners, and gives its level: 1 for the top of a tree, and 0 for no node. */
  const add = (node: TreeNode | undefined): number => {
    if (!node) return 0;
    if (!levels.has(node)) levels.set(node, add(ownerOf(node)) + 1);
    return levels.get(node) as number;
  };
  for (let index = (scopes[depth] as Scope).start; index < log.length; index++) {
    const entry = log[index] as LogEntry;
    if (entry.scope === depth) add(entry.changed);
  }
  const inNoTree = roots.filter((root) => add(nodeOf(root)) === 0);
  // An owner that has been discarded is left alone, or it would take its models again.
  return [...levels]
    .filter(([{ claim }]) => !claim || claim.owner)
    .sort(([, one], [, other]) => other - one)
    .map(([{ self, layout }]): Due => [self, layout])
    .concat(inNoTree.map((self) => [self, findLayout(self) as Layout]))
    .filter(([self, layout]) => isDue(self, layout, depth));
}

/** Each invariant runs once more on the state as it now stands, and its writes are undone. */
function recheckInvariants(self: Instance, layout: Layout): void {
  const { depth } = journal;
  judge(self, layout, ({ holds }) => {
    openOnTree(self, undefined, depth, 'transaction');
    try {
      return holds.call(self);
    } finally {
      journal.depth = depth;
      close(depth, false);
    }
  });
}

/** Throws one error for all the invariants whose verdict is false. */
function judge(self: Instance, layout: Layout, verdictOf: (invariant: Invariant, index: number) => unknown): void {
  const issues: Issue[] = [];
  layout.invariants.forEach((invariant, index) => {
    const verdict = verdictOf(invariant, index);
    if (verdict === true) return;
    refusePromise(verdict, `${layout.name}: the invariant ${quote(invariant.message)}`);
    if (!verdict)
      issues.push({
        path: invariant.path === undefined ? [] : [invariant.path],
        code: 'invariant',
        message: invariant.message,
      });
  });
  if (issues.length > 0) throw refusedBy(self, new ValidationError(layout.name, issues));
}

const refusers = cacheOf<Instance>('refusers');

/** The object whose invariant or refinement threw an error. That is where the paths of its issues start. */
export const refuserOf = (error: ValidationError): Instance | undefined => refusers.get(error);

export function refusedBy(self: Instance, error: ValidationError): ValidationError {
  refusers.set(error, self);
  return error;
}
