// The start of construction, before any constructor body: the arguments are reshaped, checked and stored.

import { beginClaim } from '../change/in-place.js';
import { refusalOfKind, refusalOfSpread } from '../change/keys.js';
import type { Progress } from '../change/progress.js';
import { claimsIn, discardOwnersIn, provisional } from '../change/provisional.js';
import { createSlot, NOTHING } from '../change/slot-values.js';
import { type Binding, findLayout } from '../class/layout.js';
import { DefinitionError } from '../errors.js';
import { PROGRESS } from '../metaclass/metaclass.js';
import { type Failure, fail, isFailure, toError } from '../support/failure.js';
import { type Instance, kindOf, type Method } from '../support/objects.js';
import { carryOver } from './carry-over.js';
import { type Admitter, admitInlet, takeIn } from './intake.js';
import type { Handoff, Plan } from './plan.js';

export function startPlainly(self: Instance, plan: Plan, given: unknown = {}): void {
  let { handoff } = plan;
  plan.handoff = undefined;
  if (handoff?.start) {
    handoff.start(self, given);
    return;
  }
  let args = (plan.reshapes && !handoff && !(given instanceof plan.target) ? reshaped(plan, given) : given) as Instance;
  if (args?.constructor !== Object && args instanceof plan.target) {
    const original = args;
    args = {};
    handoff = carryOver(plan, original, args);
  }
  const refusal = refusalOfArguments(args);
  if (refusal) throw toError(plan.layout.name, refusal);
  if (handoff) startWithHandoff(self, plan, args, handoff);
  else {
    const outcomes = plan.intake.mayBuildModels ? takeInOrDiscard(plan, args, admitInlet) : takeIn(plan.intake, args);
    storeArguments(self, plan, outcomes as Failure | unknown[], { args });
  }
}

function startWithHandoff(self: Instance, plan: Plan, args: Instance, handoff: Handoff): void {
  const { sent, values, original, copies } = handoff;
  const carried = new Set<Binding>();
  const outcomes = takeInOrDiscard(plan, args, (inlet, input) => {
    const { index } = inlet.binding;
    const isTrusted = values[index] !== undefined && Object.is(input, sent[index]);
    if (!isTrusted) return admitInlet(inlet, input);
    carried.add(inlet.binding);
    return values[index];
  });
  for (const binding of plan.layout.bindings) {
    if (binding.initArg !== null || values[binding.index] === undefined || isFailure(outcomes)) continue;
    outcomes[binding.index] = values[binding.index];
    carried.add(binding);
  }
  storeArguments(self, plan, outcomes, original ? { args, original, carried, copies } : { args });
}

/** Like `takeIn`, but if anything is wrong, the owners that it has built for the other values own nothing. */
function takeInOrDiscard(plan: Plan, args: Instance, admitter: Admitter): Failure | unknown[] {
  const admitted: unknown[] = [];
  let outcomes: unknown;
  try {
    outcomes = takeIn(plan.intake, args, (inlet, input) => {
      admitted.push(admitter(inlet, input));
      return admitted.at(-1);
    });
    return outcomes as Failure | unknown[];
  } finally {
    if (!Array.isArray(outcomes)) discardOwnersIn(admitted);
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

export function storeArguments(self: Instance, plan: Plan, outcomes: Failure | unknown[], details: Progress): void {
  const { layout } = plan;
  if (isFailure(outcomes)) {
    if (layout.bindings.length > 0 || layout.metaclass.kind !== 'plain') throw toError(layout.name, outcomes);
    throw new DefinitionError(
      `${layout.name} was given arguments, but has no attributes. With legacy decorators, static initializers run ` +
        `before @has does: assign the value after the class, with ${layout.name}.create().`,
    );
  }
  if (provisional.count > 0) details.claims = outcomes.flatMap(claimsIn);
  const progress =
    plan.builds.length > 0 || details.claims?.length || details.carried || outcomes.includes(NOTHING) ? details : true;
  if (plan.hidesProgress) Object.defineProperty(self, PROGRESS, { value: progress, writable: true });
  else self[PROGRESS] = progress;
  if (layout.owning.length > 0) beginClaim(self, layout);
  for (const binding of layout.bindings) createSlot(self, binding, outcomes[binding.index]);
  if (plan.finisher?.kind === 'root') plan.finish(self);
}
