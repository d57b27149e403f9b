// The refinements that owners have around their models, which a write to one of those models has to pass.

import { AccessError, ValidationError } from '../errors.js';
import type { ResolvedAttribute } from '../kernel/class/layout.js';
import { refusedBy } from '../kernel/state/invariants.js';
import { storedValue } from '../kernel/state/slot-values.js';
import { NEEDS_ASYNC } from '../kernel/state/validate.js';
import type { Guide } from '../schema/guide.js';
import { isZod } from '../schema/isa.js';
import type { Instance } from '../support/objects.js';
import { type Branch, keysOfModel, trailTo } from './branch.js';
import { forEachModel } from './data.js';
import { checkAt, guidesAlong, keysDownTo, partIn, partOfAttribute } from './guides.js';
import { nodeOf, ownerOf, type Place, placesOf, type TreeNode } from './node.js';

/** Deals with the schema of `value`, which is a model or a container around one, at `keys` inside the attribute. */
type Visit = (guide: Guide, keys: unknown[], value: unknown) => void;

/**
 * After a write to a model: the refinements of each owner's attribute, from the nearest out. To check many models
 * at one moment, pass the same `checked` for all, so that the rules which they share run once.
 */
export function checkOwners(node: TreeNode, checked?: Set<object>): void {
  for (let child = node, owner = ownerOf(child); owner; child = owner, owner = ownerOf(child)) {
    if (checked?.has(child)) return;
    checked?.add(child);
    const { next, attribute } = child.place as Place;
    if (!next && !partOfAttribute(attribute).isRefined) continue;
    try {
      for (const place of placesOf(child))
        if (partOfAttribute(place.attribute).isRefined) checkPlace(child, place, checked);
    } catch (error) {
      throw error instanceof ValidationError ? refusedBy(owner.self, error) : error;
    }
  }
}

function checkPlace(child: TreeNode, { attribute, branch }: Place, checked?: Set<object>): void {
  visitOutwards(child, attribute, branch, checked, ({ refinements }, keys, value) => {
    if (refinements) checkAt(attribute, keys, refinements, value);
    else if (refinements === null) {
      throw new AccessError(
        `This ${child.layout.name} cannot be written: ${attribute.label} has a refinement ahead of a one-way transform, ` +
          'which cannot be checked again. Put the refinement after the transform.',
      );
    }
  });
}

const withAsyncRules = new WeakSet<ResolvedAttribute>();

/** The refinements around all the models in one attribute, as far as they can be run again. */
export function checkAllRefinements(owner: TreeNode, attribute: ResolvedAttribute): void {
  const part = partOfAttribute(attribute);
  if (!part.isRefined || !isZod(part.schema) || withAsyncRules.has(attribute)) return;
  const checked = new Set<object>();
  const refine: Visit = ({ refinements }, keys, value) => {
    if (refinements) checkAt(attribute, keys, refinements, value);
  };
  try {
    forEachModel(storedValue(owner.model, attribute), (model, branch) => {
      const child = nodeOf(model);
      if (child && ownerOf(child) === owner) visitOutwards(child, attribute, branch, checked, refine);
    });
  } catch (error) {
    if (!(error as Instance | undefined)?.[NEEDS_ASYNC]) throw error;
    withAsyncRules.add(attribute);
  }
}

/** Visits a model where it stands, and then each container around it that is not yet in `checked`. */
function visitOutwards(
  child: TreeNode,
  attribute: ResolvedAttribute,
  branch: Branch | undefined,
  checked: Set<object> | undefined,
  visit: Visit,
): void {
  if (!branch) {
    visit(partOfAttribute(attribute).guideFor('model'), [], child.model);
    return;
  }
  const trail = trailTo(branch) as Branch[];
  const guides = guidesAlong(trail);
  const innermost = guides[trail.length - 1];
  for (const key of innermost?.mode === 'members' ? keysOfModel(branch, child) : []) {
    visit(partIn(innermost as Guide, key).guideFor('model'), [...keysDownTo(trail), key], child.model);
  }
  for (let index = guides.length - 1; index >= 0; index--) {
    const { view } = trail[index] as Branch;
    if (checked?.has(view)) return;
    checked?.add(view);
    visit(guides[index] as Guide, keysDownTo(trail, index), view);
  }
}
