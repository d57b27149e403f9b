// What `clone` does with a tree.

import { carryOver } from '../kernel/build/carry-over.js';
import { construct } from '../kernel/build/construct.js';
import { planOf } from '../kernel/build/planner.js';
import { findLayout } from '../kernel/class/layout.js';
import { dropDependents } from '../kernel/state/commit.js';
import { storedValue } from '../kernel/state/slot-values.js';
import type { Class, Instance } from '../support/objects.js';
import { storedAs } from './links.js';
import { isUnwritable } from './unwritable.js';

/** The copy of a member of an owned value. `copies` has the other copies in that tree. */
export function copyOwned(member: unknown, copies: Map<Instance, Instance>): unknown {
  const layout = typeof member === 'object' ? findLayout(member) : undefined;
  if (!layout) return member;
  const model = storedAs(member) as Instance;
  // One that is shared stays so, unless it may lead back into the tree.
  if (isUnwritable(model) && !layout.attributes.some(({ weak, options }) => weak || options.owns)) return model;
  if (!copies.has(model)) {
    const [plan, args] = [planOf(model.constructor as Class), {}];
    copies.set(model, construct(plan, args, carryOver(plan, model, args, copies)));
  }
  return copies.get(model);
}

/** Once the top of a tree has been copied too, has each weak link within the tree lead to the copy of its target. */
export function leadLinksToCopies(copies: Map<Instance, Instance>, original: Instance, self: Instance): void {
  copies.set(storedAs(original) as Instance, self);
  for (const copy of copies.values()) {
    for (const attribute of findLayout(copy)?.attributes.filter(({ weak }) => weak) ?? []) {
      const target = copies.get(storedAs(storedValue(copy, attribute)) as Instance);
      if (!target) continue;
      (copy[attribute.slot] as Instance).value = target;
      dropDependents(copy, attribute);
    }
  }
}
