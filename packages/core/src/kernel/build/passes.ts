// What becomes of the owners that a pass over some data has built. See change/provisional.ts.

import { forEachMember, storageOf } from '../../owns/branch.js';
import { type Claim, nodeOf, type TreeNode, topOf } from '../../owns/node.js';
import { requireClaim } from '../../owns/ownership.js';
import { builtIn, discard, provisional } from '../../owns/provisional.js';
import { current } from '../../schema/parse-context.js';
import { isFailure } from '../../support/failure.js';
import { type Instance, isObject } from '../../support/objects.js';
import { findLayout } from '../class/layout.js';
import { storedValue } from '../state/slot-values.js';

export function noteOwnerBuilt(node: TreeNode): void {
  const { parseContext } = current;
  if (!parseContext) return;
  const owners = builtIn.get(parseContext) ?? new Set();
  if (owners.size === 0) {
    builtIn.set(parseContext, owners);
    parseContext.ended = (outcome, isForAttribute) => settle(owners, outcome, isForAttribute);
  }
  owners.add(node);
}

const claimOf = (node: TreeNode): Claim => node.claim as Claim;

/** Those that are in the outcome keep their models, and the others lose them. */
function settle(owners: Set<TreeNode>, outcome: unknown, isForAttribute: boolean): void {
  const kept = isObject(outcome) && !isFailure(outcome) ? reachedFrom(outcome, owners) : new Set<TreeNode>();
  for (const node of owners) if (!kept.has(node)) discard([claimOf(node)]);
  try {
    for (const node of kept) requireClaim(node.model, node.layout);
  } catch (error) {
    discard([...kept].map(claimOf));
    throw error;
  }
  if (!isForAttribute || kept.size === 0) return;
  provisional.claims.set(outcome as object, [...kept].map(claimOf));
  provisional.count++;
}

function reachedFrom(outcome: object, owners: Set<TreeNode>): Set<TreeNode> {
  const top = nodeOf(outcome as Instance);
  if (top && [...owners].every((node) => node.claim?.owner && topOf(node) === top)) return owners;
  const reached = new Set<TreeNode>();
  const seen = new Set<object>([outcome]);
  const add = (member: unknown): unknown => typeof member === 'object' && member !== null && seen.add(member);
  for (const value of seen) {
    const layout = findLayout(value);
    const node = layout && nodeOf(value as Instance);
    if (node && owners.has(node) && reached.add(node).size === owners.size) break;
    if (layout) for (const attribute of layout.attributes) add(storedValue(value as Instance, attribute));
    else forEachMember(storageOf(value), add);
  }
  return reached;
}
