import { AccessError } from '../../errors.js';
import { type Class, defineData, type Instance } from '../../support/objects.js';
import type { Clone } from '../../types/changing.js';
import { requireInstanceLayout } from '../class/layout.js';
import { changesIn } from '../state/input-keys.js';
import { carryOver } from './carry-over.js';
import { construct } from './construct.js';
import { planOf } from './planner.js';

/**
 * Builds a new instance with the same stored values, apart from `changes`. The constructor and `BUILD` run. Only the
 * changes are checked and fire triggers, and they may set an `ro` attribute that the constructor accepts.
 *
 * @example
 * const cheaper = clone(price, { cents: 450 });
 */
export const clone = function clone(self: Instance, changes: unknown = {}): Instance {
  const layout = requireInstanceLayout(self, 'clone()');
  const args: Instance = {};
  for (const [key, value] of changesIn(layout, changes)) {
    const attribute = layout.byName.get(key);
    if (attribute?.initArg === null) {
      throw new AccessError(`${attribute.label} cannot be changed by clone(), since the constructor does not take it.`);
    }
    defineData(args, attribute?.initArg ?? key, value);
  }
  const plan = planOf(self.constructor as Class);
  return construct(plan, args, carryOver(plan, self, args));
} as Clone;
