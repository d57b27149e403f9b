// The routes by which outside data comes in.
import { Failure, issuesOf, toError } from '../checks/failure.js';
import { inNewReading } from '../checks/reading.js';
import type { Plan } from '../construction/plan.js';
import { NEEDS_ASYNC } from '../pipeline/admit.js';
import type { Instance } from '../support/objects.js';
import type { SafeParseResult } from '../types/model.js';
import type { StandardProps, StandardResult } from '../types/standard-schema.js';
import { readerOf } from './decode.js';
import { readModelAsync } from './decode-async.js';

const plansWithAsyncRules = new WeakSet<Plan>();

export function readNow(plan: Plan, data: unknown): unknown {
  return inNewReading(0, readerOf(plan), data);
}

/** Gives the outcome at once where it can, and otherwise a promise of it. */
export function readNowOrLater(plan: Plan, data: unknown): unknown {
  if (!plansWithAsyncRules.has(plan)) {
    try {
      return readNow(plan, data);
    } catch (error) {
      if (!(error as Instance | undefined)?.[NEEDS_ASYNC]) throw error;
      plansWithAsyncRules.add(plan);
    }
  }
  return readModelAsync(plan, data);
}

export function instanceOrThrow({ layout }: Plan, outcome: unknown): unknown {
  if (outcome instanceof Failure) throw toError(layout.name, outcome);
  return outcome;
}

export function safeResult({ layout }: Plan, outcome: unknown): SafeParseResult<unknown> {
  if (!(outcome instanceof Failure)) return { success: true, data: outcome };
  // A stack trace costs several times the whole check, and this error is not thrown.
  const limit = Reflect.get(Error, 'stackTraceLimit');
  if (limit) Reflect.set(Error, 'stackTraceLimit', 0);
  try {
    return { success: false, error: toError(layout.name, outcome) };
  } finally {
    if (limit) Reflect.set(Error, 'stackTraceLimit', limit);
  }
}

/** `read` gives what `readNowOrLater` does. */
export function standardProps(read: (data: unknown) => unknown): StandardProps {
  const resultOf = (outcome: unknown): StandardResult =>
    outcome instanceof Failure ? { issues: issuesOf(outcome) } : { value: outcome };
  return {
    version: 1,
    vendor: 'antlers',
    validate(data) {
      const outcome = read(data);
      return outcome instanceof Promise ? outcome.then(resultOf) : resultOf(outcome);
    },
  };
}
