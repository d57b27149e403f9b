import { admit, orThrow } from '../pipeline/admit.js';
import { requireLayout } from '../pipeline/layout.js';
import { hasStoredValue, NOTHING, peek } from '../pipeline/storage.js';
import { copyContainer, defineData, type Instance } from '../support/objects.js';
import type { Handoff, Plan } from './plan.js';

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

export function sentIn(plan: Plan, args: Instance): unknown[] {
  return plan.layout.bindings.map(({ initArg }) =>
    initArg !== null && Object.hasOwn(args, initArg) ? args[initArg] : undefined,
  );
}
