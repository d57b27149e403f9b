import { admit, orThrow } from '../change/admit.js';
import { hasStoredValue, NOTHING, peek } from '../change/storage.js';
import { changesIn } from '../change/update.js';
import { requireLayout } from '../class/layout.js';
import { AccessError } from '../errors.js';
import { type Class, copyContainer, defineData, type Instance } from '../support/objects.js';
import type { Clone } from '../types/changing.js';
import { type Handoff, type Plan, sentIn } from './plan.js';
import { construct, planOf } from './planner.js';

/** Completes `args` with the stored values of `original`, and returns the handoff that lets them pass unparsed. */
export function carryOver(plan: Plan, original: Instance, args: Instance): Handoff {
  const changed = new Set(Object.keys(args));
  const { byName } = requireLayout(original, 'A copy');
  const values = plan.layout.bindings.map((binding) => {
    const { name, initArg, weak, isa } = binding;
    const source = byName.get(name) ?? binding;
    if (changed.has(initArg as string) || !hasStoredValue(original, source)) return undefined;
    const stored = peek(original, source);
    const value = weak ? stored : copyContainer(stored);
    if (value !== stored && Object.isFrozen(stored)) Object.freeze(value);
    if (initArg !== null) defineData(args, initArg, value);
    // The original may be of a subclass that allows more.
    if (source.isa !== isa) return initArg === null ? orThrow(binding, admit(binding, value)) : undefined;
    return value === undefined ? NOTHING : value;
  });
  return { sent: sentIn(plan, args), values, original };
}

/**
 * Builds a new instance with the same stored values, apart from `changes`. The constructor and `BUILD` run. Only the
 * changes are checked and fire triggers, and they may set an `ro` attribute that the constructor accepts.
 *
 * @example
 * const cheaper = clone(price, { cents: 450 });
 */
export const clone = function clone(self: Instance, changes: unknown = {}): Instance {
  const layout = requireLayout(typeof self === 'function' ? undefined : self, 'clone()');
  const args: Instance = {};
  for (const [key, value] of changesIn(layout, changes)) {
    const binding = layout.byName.get(key);
    if (binding?.initArg === null) {
      throw new AccessError(`${binding.label} cannot be changed by clone(), since the constructor does not take it.`);
    }
    defineData(args, binding?.initArg ?? key, value);
  }
  const plan = planOf(self.constructor as Class);
  return construct(plan, args, carryOver(plan, self, args));
} as Clone;
