// An owner that is built from nested data takes its models at once, which may be instances that the caller passed. If
// that owner is then thrown away, they have to be free again. That happens in three ways:
//
//   an option of a union fails, and the next one wants the same models       yieldsWithinParse
//   the parse ends, and the owner is not in its outcome                      settle
//   the write or construction that the value was checked for fails           onDiscard

import { storageOf } from '../collections/container.js';
import { forEachMember } from '../collections/kinds.js';
import { beforeUse, findLayout } from '../kernel/class/layout.js';
import { type Discard, discard, onDiscard } from '../kernel/state/discards.js';
import { topOf } from '../kernel/state/object-hooks.js';
import { storedValue } from '../kernel/state/slot-values.js';
import { current } from '../schema/parse-context.js';
import { isFailure } from '../support/failure.js';
import { type Instance, isObject } from '../support/objects.js';
import { cacheOf } from '../support/shared.js';
import { nodeOf } from './links.js';
import type { TreeNode } from './node.js';
import type { Ownership } from './ownership.js';

const builtIn = cacheOf<Set<TreeNode>>('ownersBuiltInParse');

const freeing = (node: TreeNode): Discard => ({ target: node.ownership as Ownership, key: 'owner', value: undefined });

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

/** Frees an owner's models if the present parse has built it. If it is wanted after all, it asks for them back in `settle`. */
export function yieldsWithinParse(owner: TreeNode): boolean {
  const isBuiltHere = current.parseContext !== undefined && builtIn.get(current.parseContext)?.has(owner) === true;
  if (isBuiltHere) discard([freeing(owner)]);
  return isBuiltHere;
}

/** The owners that are in the outcome keep their models, and the others lose them. */
function settle(owners: Set<TreeNode>, outcome: unknown, isForAttribute: boolean): void {
  const kept = isObject(outcome) && !isFailure(outcome) ? reachedFrom(outcome, owners) : new Set<TreeNode>();
  discard([...owners].filter((node) => !kept.has(node)).map(freeing));
  const steps = [...kept].map(freeing);
  try {
    for (const { model, layout } of kept) beforeUse(model, layout);
  } catch (error) {
    discard(steps);
    throw error;
  }
  if (isForAttribute && kept.size > 0) onDiscard(outcome as object, steps);
}

function reachedFrom(outcome: object, owners: Set<TreeNode>): Set<TreeNode> {
  const top = nodeOf(outcome as Instance);
  if (top && [...owners].every((node) => !node.isDiscarded && topOf(node) === top)) return owners;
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
