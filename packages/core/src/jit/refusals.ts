// How a generated reader calls a class's constructor, and learns what that has refused.

import { examined } from '../kernel/build/construct.js';
import type { Plan } from '../kernel/build/plan.js';
import type { Runner } from '../schema/convert.js';
import { current, type ParseContext } from '../schema/parse-context.js';
import { note } from '../schema/results.js';
import type { Use } from './emit.js';

/** How many constructors have been called by generated readers, and have not returned. */
const constructors = { running: 0 };

/** Builds `outcome` from `args`, in a function that goes through `catchingRefusals`. */
export function constructSource(use: Use, plan: Plan): string {
  return `
    ${use(constructors)}.running++;
    outcome = new ${use(plan.target)}(args);
    ${use(constructors)}.running--;
    if (${use(plan)}.unexamined) ${use(examined)}(outcome, ${use(plan)});`;
}

/**
 * Turns what the constructor refuses into a `Failure`.
 * Trick: V8 inlines no chain of constructors inside a `try`, so that stands here and not around the `new`.
 * Gain: 1.3 times (invoice-plain-parse).
 */
export function catchingRefusals(plan: Plan, read: Runner, asFailure: (plan: Plan, error: unknown) => unknown): Runner {
  return (data) => {
    const { running } = constructors;
    try {
      return read(data);
    } catch (error) {
      if (constructors.running === running) throw error;
      constructors.running = running;
      plan.validatedArgs = undefined;
      return note(current.parseContext as ParseContext, 0, plan.target, data, asFailure(plan, error));
    }
  };
}
