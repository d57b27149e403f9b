import { storedAs } from '../../owns/branch.js';
import { copyData } from '../../owns/data.js';
import { isUnwritable } from '../../owns/unwritable.js';
import { copyContainer, defineData, type Instance } from '../../support/objects.js';
import { findLayout, requireLayout } from '../class/layout.js';
import { hasStoredValue, NOTHING, peek } from '../state/slot-values.js';
import { orThrow, validate } from '../state/validate.js';
import { type Plan, sentIn, type ValidatedArgs } from './plan.js';

/** Completes `args` with the stored values of `original`, and returns the validated arguments that lets them pass unparsed. */
export function carryOver(
  plan: Plan,
  original: Instance,
  args: Instance,
  outer?: Map<Instance, Instance>,
): ValidatedArgs {
  const copies = outer ?? (plan.layout.owning.length > 0 ? new Map() : undefined);
  const changed = new Set(Object.keys(args));
  const { byName } = requireLayout(original, 'A copy');
  const values = plan.layout.attributes.map((attribute) => {
    const { name, initArg, weak, isa } = attribute;
    const source = byName.get(name) ?? attribute;
    if (changed.has(initArg as string) || !hasStoredValue(original, source)) return undefined;
    const stored = peek(original, source);
    let value = stored;
    if (copies && attribute.owns) value = copyData(stored, (member) => copyOwned(plan, member, copies));
    else if (!weak) value = source.owns ? copyData(stored) : copyContainer(stored);
    if (value !== stored && Object.isFrozen(stored) && !attribute.owns) Object.freeze(value);
    if (initArg !== null) defineData(args, initArg, value);
    // The original may be of a subclass that allows more.
    if (source.isa !== isa) return initArg === null ? orThrow(attribute, validate(attribute, value)) : undefined;
    return value === undefined ? NOTHING : value;
  });
  return { sent: sentIn(plan, args), values, original, copies: outer ? undefined : copies };
}

function copyOwned(plan: Plan, member: unknown, copies: Map<Instance, Instance>): unknown {
  const layout = typeof member === 'object' ? findLayout(member) : undefined;
  if (!layout) return member;
  const model = storedAs(member) as Instance;
  // One that is shared stays so, unless it may lead back into the tree.
  if (isUnwritable(model) && !layout.attributes.some(({ weak, owns }) => weak || owns)) return model;
  if (!copies.has(model)) copies.set(model, plan.copyModel(model, copies));
  return copies.get(model);
}
