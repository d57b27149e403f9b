import type { Binding } from '../class/layout.js';
import { DefinitionError, type Issue } from '../errors.js';
import { Failure, mapIssues, type Problem, toError } from '../support/failure.js';
import { defineHidden, quote } from '../support/objects.js';
import { type Check, isAsyncRule, REFUSED } from '../zod/check.js';
import { refusalOfMissing } from '../zod/missing.js';
import { unknownKeyIssue } from '../zod/wording.js';
import { NOTHING } from './slot-values.js';

/** Marks the error that a synchronous route throws for an asynchronous rule. */
export const NEEDS_ASYNC = Symbol.for('antlers.needsAsync');

const REQUIRED = 'Required: pass a value';

/** For a missing key that is no attribute. */
export const MISSING: Failure = refusalOfMissing(undefined, REQUIRED);

export function missing({ isa }: Binding, english = REQUIRED): Failure {
  return refusalOfMissing(isa, english);
}

/** Coerces and checks a value. Gives what to store, with `NOTHING` for `undefined`, or a `Failure`. */
export function admit(binding: Binding, input: unknown, check: Check = binding.check): unknown {
  const { coerce } = binding;
  const value = coerce ? coerce(input) : input;
  if (value !== undefined && check.shortcut?.(value)) return value;
  const quick = check.quick && value !== undefined ? check.quick(value) : REFUSED;
  return quick === REFUSED || quick === undefined ? conform(binding, value, check) : quick;
}

/** The part of `admit` that comes after coercion and the compiled check. */
export function conform(binding: Binding, value: unknown, check: Check): unknown {
  if (value === undefined && binding.required) return missing(binding);
  return toOutcome(binding, runCheck(binding, value, check));
}

/** Runs a check on the attribute's value or on a part of it. */
export function runCheck(binding: Binding, value: unknown, check: Check): unknown {
  try {
    return check.run(value);
  } catch (error) {
    if (!isAsyncRule(error)) throw error;
    const refusal = new DefinitionError(
      `${binding.label} has an asynchronous rule, which new, parse, writes and defaults cannot wait for. ` +
        `Pass the value to ${binding.layout.name}.parseAsync() or safeParseAsync().`,
    );
    defineHidden(refusal, NEEDS_ASYNC, true);
    throw refusal;
  }
}

export function toOutcome(binding: Binding, checked: unknown): unknown {
  if (checked !== undefined) return checked;
  return binding.required ? missing(binding) : NOTHING;
}

/** An attribute's failure, under its key. The keys inside a `wo` value are as secret as the rest of it. */
export function placed({ is }: Binding, key: string, failure: Failure): Problem {
  const inner = is === 'wo' ? mapIssues(failure, withoutKeys) : failure;
  return { path: [key], inner };
}

function withoutKeys({ path, code, message }: Issue): Issue {
  const quotesKey = code === 'unknown' && message.includes(quote(String(path.at(-1))));
  return { path: [], code, message: quotesKey ? unknownKeyIssue([], '…').message : message };
}

/** Passes on an outcome of `admit`, or throws it if it is a `Failure`. */
export function orThrow(binding: Binding, outcome: unknown): unknown {
  if (outcome instanceof Failure)
    throw toError(binding.layout.name, new Failure([placed(binding, binding.name, outcome)]));
  return outcome;
}
