// How the library itself calls a class's constructor.

import type { Instance } from '../../support/objects.js';
import { NOTHING } from '../state/slot-values.js';
import { refuseLateFields } from './fields.js';
import type { Plan, ValidatedArgs } from './plan.js';

/** Runs the class's real constructor on arguments of which some are checked already. */
export function construct(plan: Plan, args: Instance, validatedArgs: ValidatedArgs): Instance {
  plan.validatedArgs = validatedArgs;
  try {
    return examined(new plan.target(args), plan);
  } finally {
    plan.validatedArgs = undefined;
  }
}

export function examined(self: Instance, plan: Plan): Instance {
  if (plan.unexamined) refuseLateFields(self, plan);
  return self;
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
