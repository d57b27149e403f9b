import { storedAs } from '../../owns/branch.js';
import type { Instance } from '../../support/objects.js';
import { findLayout } from '../class/layout.js';
import { dropDependents } from '../state/commit.js';
import { storedValue } from '../state/slot-values.js';

/** Once the top of a tree has been copied too, has each weak link within the tree lead to the copy of its target. */
export function leadWeakLinks(copies: Map<Instance, Instance>, original: Instance, self: Instance): void {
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
