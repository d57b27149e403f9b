// How the library itself calls a class's constructor.

import { NOTHING } from '../change/slot-values.js';
import type { Instance } from '../support/objects.js';
import { refuseLateFields } from './fields.js';
import type { Handoff, Plan } from './plan.js';

/** Runs the class's real constructor on arguments of which some are checked already. */
export function construct(plan: Plan, args: Instance, handoff: Handoff): Instance {
  plan.handoff = handoff;
  try {
    return examined(new plan.target(args), plan);
  } finally {
    plan.handoff = undefined;
  }
}

export function examined(self: Instance, plan: Plan): Instance {
  if (plan.unexamined) refuseLateFields(self, plan);
  return self;
}

/** The arguments that stand for some checked values, which go by the index of their attributes. */
export function argumentsFor({ intake }: Plan, values: readonly unknown[]): Instance {
  const args: Instance = {};
  for (const { binding, key } of intake.inlets) {
    const value = values[binding.index];
    if (value !== undefined && value !== NOTHING) args[key] = value;
  }
  return args;
}
