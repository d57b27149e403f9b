// What the outermost write to a model in a tree can leave out.

import { withParents } from '../kernel/state/due.js';
import { checkObject, withOtherRefusals } from '../kernel/state/invariants.js';
import { journal } from '../kernel/state/journal.js';
import { conclude, concludeAgain } from '../kernel/state/scope.js';
import { isRefined, type ParentLink } from '../owns/links.js';
import type { TreeNode } from '../owns/node.js';
import type { Instance } from '../support/objects.js';

/** Whether `self` is a finished owner, and no proxy of one. */
export function holdsItsOwn(node: TreeNode | undefined, self: Instance): boolean {
  return node?.model === self && node.ownership?.stage === 'taken' && node.ownership.owner === node;
}

/** How much a write to a model concerns others, from nobody at all up to someone who must see the change itself. */
export const NOBODY = 0;
const GUARDS = 1;
export const CHECKS = 2;
export const WATCHERS = 3;

export function concernOf(node: TreeNode): number {
  let concern = NOBODY;
  for (let child = node; !child.watchers && child.self === child.model; ) {
    const owner = child.parent();
    if (!owner) return concern;
    const link = child.link as ParentLink;
    const { attribute } = link;
    if (link.next || isRefined(link) || owner.layout.invariants.length + attribute.dependents.length > 0)
      concern = CHECKS;
    // Any hooks beside those of `owns` may want to refuse the write.
    else if (attribute.hooks.length > 1) concern ||= GUARDS;
    child = owner;
  }
  return WATCHERS;
}

/** What `conclude` does for such a write. While the log is empty, no other model has changed. */
export function concludeInTree(node: TreeNode): void {
  if (journal.log.length > 0) {
    conclude(node.model, node.layout, 0);
    return;
  }
  node.afterWrite();
  for (let each: TreeNode | undefined = node; each; each = each.parent()) {
    try {
      checkObject(each);
    } catch (error) {
      throw withOtherRefusals(error, withParents(each));
    }
  }
  if (journal.log.length > 0) concludeAgain(0, 0, [node.model]);
}
