// What the outermost write to a model in a tree can leave out.

import { partOfAttribute } from '../change/guides.js';
import { checkOwnInvariants, recheckIfWritten } from '../change/invariants.js';
import { journal } from '../change/journal.js';
import { checkOwners } from '../change/refinements.js';
import { checkOwnersOfChanged, conclude } from '../change/scope.js';
import { ownerOf, type Place, type TreeNode } from '../tree/node.js';

/** Whether no owner has an invariant, nor a refinement or a lazy value that a change of this model could affect. */
export function concernsNoOwner(node: TreeNode): boolean {
  for (let child = node, owner = ownerOf(child); owner; child = owner, owner = ownerOf(child)) {
    const { next, binding } = child.place as Place;
    if (next || owner.layout.invariants.length + binding.dependents.length > 0) return false;
    if (partOfAttribute(binding).isRefined) return false;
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
