// Reads one model out of outside data. Every function here gives an instance or a `Failure`.

import { argumentsFor, construct } from '../build/construct.js';
import { type Admitter, createIntake, type Intake, takeIn } from '../build/intake.js';
import { type Plan, sentIn } from '../build/plan.js';
import { notAnObject, refusalOfSpread } from '../change/keys.js';
import { ValidationError } from '../errors.js';
import { isAbstract, PROGRESS, UNBUILT } from '../metaclass/metaclass.js';
import { type Failure, fail, fromError, isFailure, mapIssues } from '../support/failure.js';
import { type Instance, isPlain, kindOf, type Method } from '../support/objects.js';
import { cacheOf } from '../support/shared.js';
import { createCheck } from '../zod/check.js';
import type { Runner } from '../zod/convert.js';
import { asGiven, current, type Reading, resuming } from '../zod/reading.js';
import { lend, note, recall, release } from '../zod/results.js';
import { quickJson } from './hooks.js';

const intakes = cacheOf<Intake>('wireIntakes');

export function wireIntakeOf({ layout }: Plan): Intake {
  let intake = intakes.get(layout);
  if (!intake) {
    intake = createIntake(
      layout,
      ({ inputKey }) => inputKey,
      ({ isa, label }) => createCheck(isa, true, label),
      layout.bindings.flatMap(({ outputKey }) => outputKey ?? []),
    );
    intakes.set(layout, intake);
  }
  return intake;
}

/** The object whose keys are to be read, or a `Failure`. */
function sourceOf({ target, layout, reshapes }: Plan, data: unknown): Instance | Failure {
  if (data instanceof target) return fail(`Expected an instance, but got a ${layout.name} that ${UNBUILT}`);
  if (isAbstract(layout.metaclass)) {
    const remedy = 'To build one from data, use a union of the subclasses';
    return notAnObject(`Expected an instance of a subclass of ${layout.name}, which is abstract. ${remedy}`, data);
  }
  const source = reshapes && isPlain(data) ? (target.BUILDARGS as Method)(data) : data;
  if (isPlain(source)) return refusalOfSpread(source) ?? source;
  if (typeof data === 'string' && /^\s*[[{]/.test(data)) {
    return notAnObject('Expected an object, but got JSON text. Call JSON.parse() on it first', data);
  }
  return notAnObject(`Expected an object or an instance of ${layout.name}, but got ${kindOf(source)}`, source);
}

export function decoderOf(plan: Plan): Runner {
  plan.decode ??= quickJson.decoder?.(plan) ?? ((data) => decodePlainly(plan, data));
  return plan.decode;
}

export const decodePlainly = (plan: Plan, data: unknown): unknown => decode(plan, data, current.reading as Reading);

/** Gives a promise if `admitter` defers an outcome. */
export function decode(plan: Plan, data: unknown, reading: Reading, admitter?: Admitter): unknown {
  const { target } = plan;
  if (data instanceof target && PROGRESS in data) return data;
  const { depth } = reading;
  const known = recall(reading, depth, target, data);
  if (known !== undefined) return known;
  const source = sourceOf(plan, asGiven(reading, data));
  if (isFailure(source)) return source;
  const mark = reading.tentative.length;
  let endLoan = lend(reading, data);
  const conclude = (outcomes: unknown): unknown => {
    if (outcomes instanceof Promise) return outcomes.then(conclude);
    if (endLoan) {
      // Models that are only on loan have shown whether the data fails. If it does not, it is read again for good.
      endLoan();
      endLoan = undefined;
      if (!isFailure(outcomes)) {
        for (const { size } of release(reading, mark)) reading.count -= size;
        return conclude(takeIn(wireIntakeOf(plan), source, admitter));
      }
    }
    reading.depth = depth;
    if (reading.halted) return reading.halted;
    const outcome = resuming(reading, () => assemble(plan, outcomes as Failure | unknown[]));
    return note(reading, mark, target, data, outcome);
  };
  reading.depth = depth + 1;
  return conclude(takeIn(wireIntakeOf(plan), source, admitter));
}

/** Builds the instance from its attributes' checked values. */
export function assemble(plan: Plan, values: Failure | unknown[]): unknown {
  if (isFailure(values)) return values;
  const args = argumentsFor(plan, values);
  try {
    return construct(plan, args, { sent: sentIn(plan, args), values });
  } catch (error) {
    return asFailure(plan, error);
  }
}

/** What the constructor has refused, under the outside names. */
export function asFailure({ layout }: Plan, error: unknown): Failure {
  if (!(error instanceof ValidationError)) throw error;
  return mapIssues(fromError(error), (issue) => {
    const [first, ...rest] = issue.path;
    const binding = layout.bindings.find(({ initArg }) => initArg === first) ?? layout.byName.get(first as string);
    return binding?.inputKey === undefined || first === undefined
      ? issue
      : { ...issue, path: [binding.inputKey, ...rest] };
  });
}
