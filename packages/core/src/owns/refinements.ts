// The refinements that owners have around their models, which a write to one of those models has to pass.

import { type Container, keysDownTo, partOfAttribute, trailTo } from '../collections/container.js';
import { checkAt, guidesAlong, partIn } from '../collections/guides.js';
import { AccessError, ValidationError } from '../errors.js';
import type { ResolvedAttribute } from '../kernel/class/layout.js';
import { refusedBy } from '../kernel/state/invariants.js';
import { storedValue } from '../kernel/state/slot-values.js';
import { NEEDS_ASYNC } from '../kernel/state/validate.js';
import type { Guide } from '../schema/guide.js';
import { isZod } from '../schema/isa.js';
import type { Instance } from '../support/objects.js';
import { forEachModel, isRefined, keysOfModel, linksOf, nodeOf, type ParentLink } from './links.js';
import type { TreeNode } from './node.js';

/** Deals with the schema of `value`, which is a model or a container around one, at `keys` inside the attribute. */
type Visit = (guide: Guide, keys: unknown[], value: unknown) => void;

/**
 * After a write to a model: the refinements of each owner's attribute, from the nearest out. To check many models
 * at one moment, pass the same `checked` for all, so that the rules which they share run once.
 */
export function checkOwners(node: TreeNode, checked?: Set<object>): void {
  for (let child = node, owner = child.parent(); owner; child = owner, owner = child.parent()) {
    if (checked?.has(child)) return;
    checked?.add(child);
    if (!child.link?.next && !isRefined(child.link as ParentLink)) continue;
    try {
      for (const link of linksOf(child)) if (isRefined(link)) checkLink(child, link, checked);
    } catch (error) {
      throw error instanceof ValidationError ? refusedBy(owner.self, error) : error;
    }
  }
}

function checkLink(child: TreeNode, { attribute, container }: ParentLink, checked?: Set<object>): void {
  visitOutwards(child, attribute, container, checked, ({ refinements }, keys, value) => {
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
    forEachModel(storedValue(owner.model, attribute), (model, container) => {
      const child = nodeOf(model);
      if (child && child.parent() === owner) visitOutwards(child, attribute, container, checked, refine);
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
  container: Container | undefined,
  checked: Set<object> | undefined,
  visit: Visit,
): void {
  if (!container) {
    visit(partOfAttribute(attribute).guideFor('model'), [], child.model);
    return;
  }
  const trail = trailTo(container) as Container[];
  const guides = guidesAlong(trail);
  const innermost = guides[trail.length - 1];
  for (const key of innermost?.mode === 'members' ? keysOfModel(container, child) : []) {
    visit(partIn(innermost as Guide, key).guideFor('model'), [...keysDownTo(container), key], child.model);
  }
  for (let index = guides.length - 1; index >= 0; index--) {
    const { value } = trail[index] as Container;
    if (checked?.has(value)) return;
    checked?.add(value);
    visit(guides[index] as Guide, keysDownTo(trail[index] as Container), value);
  }
}
