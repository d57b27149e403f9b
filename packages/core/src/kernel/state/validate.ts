import { DefinitionError, type Issue } from '../../errors.js';
import type { Check } from '../../schema/check.js';
import { REFUSED } from '../../schema/compiled.js';
import { isAsyncRule } from '../../schema/guards.js';
import { refusalOfMissing } from '../../schema/missing.js';
import { unknownKeyIssue } from '../../schema/wording.js';
import { Failure, mapIssues, type Problem, toError } from '../../support/failure.js';
import { defineHidden, quote } from '../../support/objects.js';
import type { ResolvedAttribute } from '../class/layout.js';
import { NOTHING } from './slot-values.js';

/** Marks the error that a synchronous route throws for an asynchronous rule. */
export const NEEDS_ASYNC = Symbol.for('antlers.needsAsync');

const REQUIRED = 'Required: pass a value';

/** For a missing key that is no attribute. */
export const MISSING: Failure = refusalOfMissing(undefined, REQUIRED);

export function missing({ isa }: ResolvedAttribute, english = REQUIRED): Failure {
  return refusalOfMissing(isa, english);
}

/** Coerces and checks a value. Gives what to store, with `NOTHING` for `undefined`, or a `Failure`. */
export function validate(attribute: ResolvedAttribute, input: unknown, check: Check = attribute.check): unknown {
  const { coerce } = attribute;
  const value = coerce ? coerce(input) : input;
  if (value !== undefined && check.shortcut?.(value)) return value;
  const quick = check.quick && value !== undefined ? check.quick(value) : REFUSED;
  return quick === REFUSED || quick === undefined ? conform(attribute, value, check) : quick;
}

/** The part of `validate` that comes after coercion and the compiled check. */
export function conform(attribute: ResolvedAttribute, value: unknown, check: Check): unknown {
  if (value === undefined && attribute.required) return missing(attribute);
  return toOutcome(attribute, runCheck(attribute, value, check));
}

/** Runs a check on the attribute's value or on a part of it. */
export function runCheck(attribute: ResolvedAttribute, value: unknown, check: Check): unknown {
  try {
    return check.run(value);
  } catch (error) {
    if (!isAsyncRule(error)) throw error;
    const refusal = new DefinitionError(
      `${attribute.label} has an asynchronous rule, which new, parse, writes and defaults cannot wait for. ` +
        `Pass the value to ${attribute.layout.name}.parseAsync() or safeParseAsync().`,
    );
    defineHidden(refusal, NEEDS_ASYNC, true);
    throw refusal;
  }
}

export function toOutcome(attribute: ResolvedAttribute, checked: unknown): unknown {
  if (checked !== undefined) return checked;
  return attribute.required ? missing(attribute) : NOTHING;
}

/** An attribute's failure, under its key. The keys inside a `wo` value are as secret as the rest of it. */
export function placed({ is }: ResolvedAttribute, key: string, failure: Failure): Problem {
  const inner = is === 'wo' ? mapIssues(failure, withoutKeys) : failure;
  return { path: [key], inner };
}

function withoutKeys({ path, code, message }: Issue): Issue {
  const quotesKey = code === 'unknown' && message.includes(quote(String(path.at(-1))));
  return { path: [], code, message: quotesKey ? unknownKeyIssue([], '…').message : message };
}

/** Passes on an outcome of `validate`, or throws it if it is a `Failure`. */
export function orThrow(attribute: ResolvedAttribute, outcome: unknown): unknown {
  if (outcome instanceof Failure)
    throw toError(attribute.layout.name, new Failure([placed(attribute, attribute.name, outcome)]));
  return outcome;
}
