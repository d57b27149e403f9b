// How the library itself calls a class's constructor, with values that it has checked already.
import type { Instance } from '../../support/objects.js';
import { NOTHING } from '../state/slot-values.js';
import { inspected } from './inspection.js';
import type { Plan } from './plan.js';

/** Those values. The lists go by the index of their attributes. */
export interface ValidatedArgs {
  /** What the arguments held when they were sent. A value that arrives changed is checked like any other. */
  readonly sent: readonly unknown[];
  readonly values: readonly unknown[];
  /** The instance that is being copied, and the copies of the other models that are copied with it. */
  readonly original?: Instance;
  readonly copies?: Map<Instance, Instance> | undefined;
  /** Takes the place of the first step. */
  readonly start?: (self: Instance, args: unknown) => void;
}

/** The class's own constructors get ordinary arguments. The checked values wait here for the first step. */
export interface Inbox {
  validatedArgs: ValidatedArgs | undefined;
}

export function construct(plan: Plan, args: Instance, validatedArgs: ValidatedArgs): Instance {
  plan.inbox.validatedArgs = validatedArgs;
  try {
    return inspected(new plan.target(args), plan);
  } finally {
    plan.inbox.validatedArgs = undefined;
  }
}

/** The arguments that stand for some checked values, which go by the index of their attributes. */
export function argumentsFor({ inputSpec }: Plan, values: readonly unknown[]): Instance {
  const args: Instance = {};
  for (const { attribute, key } of inputSpec.inputFields) {
    const value = values[attribute.index];
    if (value !== undefined && value !== NOTHING) args[key] = value;
  }
  return args;
}

export function sentIn(plan: Plan, args: Instance): unknown[] {
  return plan.layout.attributes.map(({ initArg }) =>
    initArg !== null && Object.hasOwn(args, initArg) ? args[initArg] : undefined,
  );
}
