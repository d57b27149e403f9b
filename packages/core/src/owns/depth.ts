// A tree is no deeper than what can be parsed, saved and copied.

import { errorAt } from '../collections/guides.js';
import { storedValue } from '../kernel/state/slot-values.js';
import { DEEPEST_MODEL, pastLimit } from '../schema/parse-context.js';
import { factsOf } from './class-facts.js';
import { forEachModel, nodeOf, type ParentLink } from './links.js';
import type { TreeNode } from './node.js';
import type { Ownership } from './ownership.js';

/** Throws if `child` would make its new owner's tree too deep, and otherwise notes how deep it makes it. */
export function limitDepth(child: TreeNode, { ownership, attribute }: ParentLink): void {
  let levelsAbove = 0;
  for (let owner: TreeNode | undefined = ownership.node; owner; owner = owner.parent()) levelsAbove++;
  let height = child.ownership?.height ?? 0;
  // It is not lowered when a model leaves, so only a count can tell.
  if (levelsAbove + height >= DEEPEST_MODEL) height = countedHeightOf(child);
  if (levelsAbove + height >= DEEPEST_MODEL) {
    throw errorAt(
      attribute,
      [],
      pastLimit(`Owned models are nested more than ${DEEPEST_MODEL} deep`, 'depth', DEEPEST_MODEL),
    );
  }
  for (
    let each: Ownership | undefined = ownership;
    each?.owner && each.height <= height;
    each = each.node.link?.ownership
  )
    each.height = ++height;
}

function countedHeightOf(top: TreeNode): number {
  let height = -1;
  for (let level = [top]; level.length > 0; height++) {
    const below = new Set<TreeNode>();
    for (const owner of level) {
      for (const attribute of factsOf(owner.layout).owning) {
        forEachModel(storedValue(owner.model, attribute), (model) => {
          const child = nodeOf(model);
          if (child?.parent() === owner) below.add(child);
        });
      }
    }
    level = [...below];
  }
  return height;
}
