// The routes by which outside data comes in.

import type { ValidationError } from '../errors.js';
import type { Plan } from '../kernel/build/plan.js';
import { NEEDS_ASYNC } from '../kernel/state/validate.js';
import { inNewParse } from '../schema/parse-context.js';
import { Failure, issuesOf, toError } from '../support/failure.js';
import type { Instance } from '../support/objects.js';
import type { SafeParseResult } from '../types/model.js';
import type { StandardProps, StandardResult } from '../types/standard-schema.js';
import { decoderOf } from './decode.js';
import { readModelAsync } from './decode-async.js';
import { quickJson } from './hooks.js';

const plansWithAsyncRules = new WeakSet<Plan>();

export function readNow(plan: Plan, data: unknown): unknown {
  return inNewParse(0, decoderOf(plan), data);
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
  const makeError = (): ValidationError => toError(layout.name, outcome);
  return { success: false, error: quickJson.unthrown?.(makeError) ?? makeError() };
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
