// Steps 1 and 2 of construction: the arguments are reshaped, checked and stored.
import { fail, type Problem, toError } from '../checks/failure.js';
import { DefinitionError } from '../errors.js';
import { admit } from '../pipeline/admit.js';
import { type Binding, findLayout, PROGRESS } from '../pipeline/layout.js';
import type { Progress } from '../pipeline/progress.js';
import { createSlot, EMPTY, NOTHING } from '../pipeline/storage.js';
import { generate } from '../support/generate.js';
import { type Instance, kindOf, type Method } from '../support/objects.js';
import { carryOver } from './carry.js';
import { admitSource, intakeConstants, pickSource, valueName } from './generated-intake.js';
import { pick, refusalOf, refusalOfSpread } from './intake.js';
import type { Handoff, Plan } from './plan.js';

export function startPlainly(self: Instance, plan: Plan, given: unknown = {}): void {
  const { target, layout, intake } = plan;
  let { handoff } = plan;
  plan.handoff = undefined;
  let args = given as Instance;
  if (plan.reshapes && !handoff && !(given instanceof target)) args = (target.BUILDARGS as Method)(given) as Instance;
  if (args?.constructor !== Object) {
    if (args instanceof target) {
      const original = args;
      args = {};
      handoff = carryOver(plan, original, args);
    } else if (typeof args !== 'object' || args === null || Symbol.iterator in args || findLayout(args)) {
      throw toError(layout.name, fail(`Expected an object of arguments, but got ${kindOf(args)}`));
    }
  }

  const spread = refusalOfSpread(args);
  if (spread) throw toError(layout.name, spread);
  const unknown: Problem[] = [];
  const outcomes = pick(intake, args, unknown);
  const trusted = handoff && trust(handoff, layout.bindings, outcomes);
  for (const { binding, absent } of intake.inlets) {
    const input = outcomes[binding.index];
    if (!trusted?.has(binding)) outcomes[binding.index] = input === undefined ? absent : admit(binding, input);
  }
  storeArguments(
    self,
    plan,
    outcomes,
    unknown,
    handoff?.original ? { args, original: handoff.original, carried: trusted } : { args },
  );
}

/** Replaces each input that has arrived as it was sent with its checked value, and returns those attributes. */
function trust({ sent, values }: Handoff, bindings: readonly Binding[], inputs: unknown[]): Set<Binding> {
  const trusted = bindings.filter(({ index }) => values[index] !== undefined && Object.is(inputs[index], sent[index]));
  for (const { index } of trusted) inputs[index] = values[index];
  return new Set(trusted);
}

function storeArguments(self: Instance, plan: Plan, outcomes: unknown[], unknown: Problem[], details: Progress): void {
  const { layout } = plan;
  const refusal = refusalOf(plan.intake, outcomes, unknown);
  if (refusal && layout.bindings.length === 0 && layout.metaclass.kind === 'plain') {
    throw new DefinitionError(
      `${layout.name} was given arguments, but has no attributes. With legacy decorators, static initializers run ` +
        `before @has does: assign the value after the class, with ${layout.name}.create().`,
    );
  }
  if (refusal) throw toError(layout.name, refusal);
  const progress = plan.builds.length > 0 || details.original || outcomes.includes(NOTHING) ? details : true;
  if (plan.hidesProgress) Object.defineProperty(self, PROGRESS, { value: progress, writable: true });
  else self[PROGRESS] = progress;
  for (const binding of layout.bindings) createSlot(self, binding, outcomes[binding.index]);
  if (plan.finisher?.kind === 'root') plan.finish(self);
}

export function generateStart(plan: Plan): Plan['start'] | undefined {
  const { layout, intake } = plan;
  if (plan.reshapes) return undefined;
  const { bindings } = layout;
  const stores = bindings.map((binding) => {
    const { index, field, boxed } = binding;
    const value = valueName(binding);
    return field || boxed
      ? `createSlot(self, bindings[${index}], ${value});`
      : `self[slot${index}] = ${value} === undefined ? EMPTY : ${value};`;
  });
  const progress = plan.builds.length > 0 ? '{ args: source }' : 'true';
  const plainly = 'return startPlainly(self, plan, source)';
  return generate(
    {
      ...intakeConstants(intake),
      ...{
        plan,
        finish: plan.finish,
        bindings,
        PROGRESS,
        EMPTY,
        startPlainly,
        storeArguments,
        createSlot,
      },
      ...Object.fromEntries(bindings.map(({ index, slot }) => [`slot${index}`, slot])),
    },
    `return function (self, source = {}) {
      const handoff = plan.handoff;
      if (source === null || source.constructor !== Object || source[PROGRESS] !== undefined) ${plainly};
      if (handoff !== undefined && handoff.sent !== handoff.values) ${plainly};
      ${pickSource(intake, plainly)}
      if (handoff !== undefined) plan.handoff = undefined;
      ${admitSource(intake, (binding) => `handoff === undefined || ${valueName(binding)} !== handoff.values[${binding.index}]`)}
      if (!isUsual) return storeArguments(self, plan, [${bindings.map(valueName)}], [], { args: source });
      ${plan.hidesProgress ? `Object.defineProperty(self, PROGRESS, { value: ${progress}, writable: true });` : `self[PROGRESS] = ${progress};`}
      ${stores.join('\n')}
      ${plan.finisher?.kind === 'root' ? 'finish(self);' : ''}
    }`,
  );
}
