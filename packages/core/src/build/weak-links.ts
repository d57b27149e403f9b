import { dropDependents } from '../change/commit.js';
import { storedValue } from '../change/slot-values.js';
import { findLayout } from '../class/layout.js';
import type { Instance } from '../support/objects.js';
import { storedAs } from '../tree/branch.js';

/** Once the top of a tree has been copied too, has each weak link within the tree lead to the copy of its target. */
export function leadWeakLinks(copies: Map<Instance, Instance>, original: Instance, self: Instance): void {
  copies.set(storedAs(original) as Instance, self);
  for (const copy of copies.values()) {
    for (const binding of findLayout(copy)?.bindings.filter(({ weak }) => weak) ?? []) {
      const target = copies.get(storedAs(storedValue(copy, binding)) as Instance);
      if (!target) continue;
      (copy[binding.slot] as Instance).value = target;
      dropDependents(copy, binding);
    }
  }
}
