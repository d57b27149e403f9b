import { copyContainer, defineData, type Instance } from '../../support/objects.js';
import { type ResolvedAttribute, requireLayout } from '../class/layout.js';
import type { AttributeHooks } from '../features.js';
import { hasStoredValue, NOTHING, peek } from '../state/slot-values.js';
import { orThrow, validate } from '../state/validate.js';
import { sentIn, type ValidatedArgs } from './construct.js';
import type { Plan } from './plan.js';

/** Completes `args` with the stored values of `original`, and returns the validated arguments that lets them pass unparsed. */
export function carryOver(
  plan: Plan,
  original: Instance,
  args: Instance,
  outer?: Map<Instance, Instance>,
): ValidatedArgs {
  const copies = outer ?? (plan.layout.attributes.some(copierOf) ? new Map() : undefined);
  const changed = new Set(Object.keys(args));
  const { byName } = requireLayout(original, 'A copy');
  const values = plan.layout.attributes.map((attribute) => {
    const { name, initArg, weak, isa } = attribute;
    const source = byName.get(name) ?? attribute;
    if (changed.has(initArg as string) || !hasStoredValue(original, source)) return undefined;
    const stored = peek(original, source);
    const copy = copierOf(attribute) ?? copierOf(source) ?? copyShallowly;
    const value = weak ? stored : copy(stored, copierOf(attribute) && copies);
    if (initArg !== null) defineData(args, initArg, value);
    // The original may be of a subclass that allows more.
    if (source.isa !== isa) return initArg === null ? orThrow(attribute, validate(attribute, value)) : undefined;
    return value === undefined ? NOTHING : value;
  });
  return { sent: sentIn(plan, args), values, original, copies };
}

const copierOf = ({ hooks }: ResolvedAttribute): AttributeHooks['copy'] => hooks.find(({ copy }) => copy)?.copy;

function copyShallowly(stored: unknown): unknown {
  const copy = copyContainer(stored);
  return copy !== stored && Object.isFrozen(stored) ? Object.freeze(copy) : copy;
}
