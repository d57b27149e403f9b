// How a generated reader calls a class's constructor, and learns what that has refused.

import { inspected } from '../kernel/build/inspection.js';
import type { Plan } from '../kernel/build/plan.js';
import type { Runner } from '../schema/convert.js';
import { current, type ParseContext } from '../schema/parse-context.js';
import { note } from '../schema/results.js';
import type { Use } from './emit.js';

/** How many constructors have been called by generated readers, and have not returned. */
const constructors = { running: 0 };

/** Builds `outcome` from `args`, in a function that goes through `catchingRefusals`. `validatedArgs` may be left out. */
export function constructSource(use: Use, plan: Plan, validatedArgs: string | undefined, afterwards = ''): string {
  const inbox = `${use(plan.inbox)}.validatedArgs`;
  return `
    ${use(constructors)}.running++;
    ${validatedArgs ? `${inbox} = ${validatedArgs};` : ''}
    outcome = new ${use(plan.target)}(args);
    ${validatedArgs ? `${inbox} = undefined;` : ''}
    if (!${use(plan.inspection)}.isDone) ${use(inspected)}(outcome, ${use(plan)});
    ${afterwards}
    ${use(constructors)}.running--;`;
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
      plan.inbox.validatedArgs = undefined;
      return note(current.parseContext as ParseContext, 0, plan.target, data, asFailure(plan, error));
    }
  };
}
