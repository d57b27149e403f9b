// The start of construction, before any constructor body: the arguments are reshaped, checked and stored.

import { DefinitionError } from '../../errors.js';
import { CONSTRUCTION } from '../../schema/models.js';
import { type Failure, fail, isFailure, toError } from '../../support/failure.js';
import { type Instance, kindOf, type Method } from '../../support/objects.js';
import { findLayout, type ResolvedAttribute } from '../class/layout.js';
import type { ConstructionState } from '../state/construction-state.js';
import { discards, discardValues, takeDiscardsOf } from '../state/discards.js';
import { refusalOfKind, refusalOfSpread } from '../state/input-keys.js';
import { createSlot, NOTHING } from '../state/slot-values.js';
import { carryOver } from './carry-over.js';
import type { ValidatedArgs } from './construct.js';
import { type Validator, validateInput, validateInputField } from './input-spec.js';
import type { Plan } from './plan.js';

export function startPlainly(self: Instance, plan: Plan, given: unknown = {}): void {
  let { validatedArgs } = plan.inbox;
  plan.inbox.validatedArgs = undefined;
  if (validatedArgs?.start) {
    validatedArgs.start(self, given);
    return;
  }
  let args = (
    plan.reshapes && !validatedArgs && !(given instanceof plan.target) ? reshaped(plan, given) : given
  ) as Instance;
  if (args?.constructor !== Object && args instanceof plan.target) {
    const original = args;
    args = {};
    validatedArgs = carryOver(plan, original, args);
  }
  const refusal = refusalOfArguments(args);
  if (refusal) throw toError(plan.layout.name, refusal);
  if (validatedArgs) startWithValidatedArgs(self, plan, args, validatedArgs);
  else {
    const outcomes = plan.inputSpec.mayBuildModels
      ? validateInputOrDiscard(plan, args, validateInputField)
      : validateInput(plan.inputSpec, args);
    storeArguments(self, plan, outcomes as Failure | unknown[], { args });
  }
}

function startWithValidatedArgs(self: Instance, plan: Plan, args: Instance, validatedArgs: ValidatedArgs): void {
  const { sent, values, original, copies } = validatedArgs;
  const carried = new Set<ResolvedAttribute>();
  const outcomes = validateInputOrDiscard(plan, args, (inputField, input) => {
    const { index } = inputField.attribute;
    const isTrusted = values[index] !== undefined && Object.is(input, sent[index]);
    if (!isTrusted) return validateInputField(inputField, input);
    carried.add(inputField.attribute);
    return values[index];
  });
  for (const attribute of plan.layout.attributes) {
    if (attribute.initArg !== null || values[attribute.index] === undefined || isFailure(outcomes)) continue;
    outcomes[attribute.index] = values[attribute.index];
    carried.add(attribute);
  }
  storeArguments(self, plan, outcomes, original ? { args, original, carried, copies } : { args });
}

/** Like `validateInput`, but if anything is wrong, the other values are discarded. */
function validateInputOrDiscard(plan: Plan, args: Instance, validator: Validator): Failure | unknown[] {
  const validated: unknown[] = [];
  let outcomes: unknown;
  try {
    outcomes = validateInput(plan.inputSpec, args, (inputField, input) => {
      validated.push(validator(inputField, input));
      return validated.at(-1);
    });
    return outcomes as Failure | unknown[];
  } finally {
    if (!Array.isArray(outcomes)) discardValues(validated);
  }
}

function reshaped({ target }: Plan, given: unknown): unknown {
  const args = (target.BUILDARGS as Method)(given);
  // Unless it has made a value of the promise, it has taken it for an empty object.
  return given instanceof Promise && !Object.values(args ?? {}).includes(given) ? given : args;
}

function refusalOfArguments(args: Instance): Failure | undefined {
  if (args?.constructor === Object) return refusalOfSpread(args);
  const isModel = findLayout(args) !== undefined;
  return isModel
    ? fail(`Expected an object of arguments, but got ${kindOf(args)}`)
    : (refusalOfKind(args, 'arguments') ?? refusalOfSpread(args));
}

export function storeArguments(
  self: Instance,
  plan: Plan,
  outcomes: Failure | unknown[],
  details: ConstructionState,
): void {
  const { layout } = plan;
  if (isFailure(outcomes)) {
    if (layout.attributes.length > 0 || layout.metaclass.kind !== 'plain') throw toError(layout.name, outcomes);
    throw new DefinitionError(
      `${layout.name} was given arguments, but has no attributes. With legacy decorators, static initializers run ` +
        `before @has does: assign the value after the class, with ${layout.name}.create().`,
    );
  }
  if (discards.count > 0) details.discards = outcomes.flatMap(takeDiscardsOf);
  const state =
    plan.builds.length > 0 || details.discards?.length || details.carried || outcomes.includes(NOTHING)
      ? details
      : true;
  if (plan.hidesState) Object.defineProperty(self, CONSTRUCTION, { value: state, writable: true });
  else self[CONSTRUCTION] = state;
  for (const hooks of layout.hooks) hooks.start?.(self);
  for (const attribute of layout.attributes) createSlot(self, attribute, outcomes[attribute.index]);
  if (plan.finisher?.kind === 'root') plan.finish(self);
}
