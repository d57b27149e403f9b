// What the outermost write to a model in a tree can leave out.

import { checkOwnInvariants, recheckIfWritten } from '../kernel/state/invariants.js';
import { journal } from '../kernel/state/journal.js';
import { checkOwnersOfChanged, conclude } from '../kernel/state/scope.js';
import { partOfAttribute } from '../owns/guides.js';
import { ownerOf, type Place, type TreeNode } from '../owns/node.js';
import { checkOwners } from '../owns/refinements.js';

/** Whether no owner has an invariant, nor a refinement or a lazy value that a change of this model could affect. */
export function concernsNoOwner(node: TreeNode): boolean {
  for (let child = node, owner = ownerOf(child); owner; child = owner, owner = ownerOf(child)) {
    const { next, attribute } = child.place as Place;
    if (next || owner.layout.invariants.length + attribute.dependents.length > 0) return false;
    if (partOfAttribute(attribute).isRefined) return false;
  }
  return true;
}

/** What `conclude` does for such a write. While the log is empty, no other model has changed. */
export function concludeInTree(node: TreeNode): void {
  if (journal.log.length > 0) {
    conclude(node.model, node.layout, 0);
    return;
  }
  checkOwners(node);
  for (let each: TreeNode | undefined = node; each; each = ownerOf(each)) checkOwnInvariants(each.self, each.layout);
  if (journal.log.length === 0) return;
  recheckIfWritten(0, 0, [node.model]);
  checkOwnersOfChanged(0, 0);
}
