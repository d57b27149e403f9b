import { findLayout, type Layout } from '../class/layout.js';
import { refusePromise } from '../class/modify.js';
import { type Issue, ValidationError } from '../errors.js';
import { type Invariant, PROGRESS } from '../metaclass/metaclass.js';
import { type Instance, quote } from '../support/objects.js';
import { cacheOf } from '../support/shared.js';
import { nodeOf, ownerOf, type TreeNode } from '../tree/node.js';
import { type Change, close, journal, NO_SCOPE, openOnTree, type Scope, scopeOver } from './journal.js';

/** Throws unless the invariants hold of all that the scope at `depth` has changed, and no outer scope will check. */
export function checkInvariants(self: Instance, layout: Layout, depth: number, listed?: readonly Instance[]): void {
  const isAlone = !listed && !nodeOf(self);
  if (isAlone && !isDue(self, layout, depth)) return;
  const findDue = (): Due[] => (isAlone ? [[self, layout]] : dueIn(depth, listed ?? [self]));
  const { commits } = journal;
  for (const [each, its] of findDue()) judge(each, its, ({ holds }) => holds.call(each));
  if (journal.commits !== commits) for (const [each, its] of findDue()) recheckInvariants(each, its);
}

type Due = readonly [self: Instance, layout: Layout];

function isDue(self: Instance, layout: Layout, depth: number): boolean {
  return layout.invariants.length > 0 && !self[PROGRESS] && scopeOver(self, depth) === NO_SCOPE;
}

/** The scope's own objects, the models that it has changed, and the owners of both: children first. */
function dueIn(depth: number, roots: readonly Instance[]): Due[] {
  const { log, scopes } = journal;
  const heights = new Map<TreeNode, number>();
  const add = (node: TreeNode | undefined): number => {
    if (!node) return 0;
    if (!heights.has(node)) heights.set(node, add(ownerOf(node)) + 1);
    return heights.get(node) as number;
  };
  for (let index = (scopes[depth] as Scope).start; index < log.length; index++) {
    const change = log[index] as Change;
    if (change.scope === depth) add(change.changed);
  }
  const apart = roots.filter((root) => add(nodeOf(root)) === 0);
  return [...heights]
    .sort(([, one], [, other]) => other - one)
    .map(([{ self, layout }]): Due => [self, layout])
    .concat(apart.map((self) => [self, findLayout(self) as Layout]))
    .filter(([self, layout]) => isDue(self, layout, depth));
}

/** For when an invariant has written. Each runs once more on the state as it now stands, and its writes are undone. */
export function recheckInvariants(self: Instance, layout: Layout): void {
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
export function judge(
  self: Instance,
  layout: Layout,
  verdictOf: (invariant: Invariant, index: number) => unknown,
): void {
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
