// What `clone` does with a tree.

import { collectionKindOf, mapCollection } from '../collections/kinds.js';
import { AccessError } from '../errors.js';
import { carryOver } from '../kernel/build/carry-over.js';
import { construct } from '../kernel/build/construct.js';
import { planOf } from '../kernel/build/planner.js';
import { findLayout, type ResolvedAttribute } from '../kernel/class/layout.js';
import { dropDependents } from '../kernel/state/commit.js';
import { storedValue, toContent } from '../kernel/state/slot-values.js';
import type { Class, Instance } from '../support/objects.js';
import { forEachModel, nodeOf, storedAs } from './links.js';
import { isUnwritable } from './unwritable.js';

/** The copy of a member of an owned value. `copies` has the other copies in that tree. */
export function copyOwned(member: unknown, copies: Map<Instance, Instance>): unknown {
  const layout = typeof member === 'object' ? findLayout(member) : undefined;
  if (!layout) return member;
  const model = storedAs(member) as Instance;
  // One that is shared stays so, unless it may lead back into the tree.
  const mayLeadBack = (attribute: ResolvedAttribute): boolean => {
    const value = storedValue(model, attribute);
    return attribute.weak || attribute.options.owns || withLinks(value, (each) => nodeOf(each) && {}) !== value;
  };
  if (isUnwritable(model) && !layout.attributes.some(mayLeadBack)) return model;
  if (!copies.has(model)) {
    const [plan, args] = [planOf(model.constructor as Class), {}];
    copies.set(model, construct(plan, args, carryOver(plan, model, args, copies)));
  }
  return copies.get(model);
}

/** Has each link from a copy, or from what that owns, lead to the copy of its target, as far as there is one by now. */
export function leadLinksToCopies(copy: Instance, copies: Map<Instance, Instance>): void {
  const models = new Set([copy]);
  for (const model of models) {
    for (const attribute of findLayout(model)?.attributes ?? []) {
      const value = storedValue(model, attribute);
      if (attribute.options.owns) forEachModel(value, (child) => models.add(child));
      else if (typeof value === 'object')
        relink(
          model,
          attribute,
          value,
          withLinks(value, (target) => copies.get(target)),
        );
    }
  }
}

function relink(model: Instance, attribute: ResolvedAttribute, old: unknown, value: unknown): void {
  if (value === old) return;
  if (attribute.weak) (model[attribute.slot] as Instance).value = value;
  else if (!Reflect.set(model, attribute.slot, toContent(attribute, value))) {
    throw new AccessError(
      `${attribute.label} links into the tree that is cloned, but its copy is frozen. Make it "weak", or store a key.`,
    );
  }
  dropDependents(model, attribute);
}

/** A value that is not owned, with models replaced. A collection is copied if anything in it is, and else stays itself. */
function withLinks(value: unknown, replace: (model: Instance) => unknown, done = new Map<unknown, unknown>()): unknown {
  const kind = collectionKindOf(value);
  if (!kind) return (findLayout(value) && replace(storedAs(value) as Instance)) || value;
  if (done.has(value)) return done.get(value);
  done.set(value, value);
  let differs = false;
  const copy = mapCollection(value as object, kind, (member) => {
    const linked = withLinks(member, replace, done);
    differs ||= !Object.is(linked, member);
    return linked;
  });
  if (differs) done.set(value, Object.isFrozen(value) ? Object.freeze(copy) : copy);
  return done.get(value);
}
