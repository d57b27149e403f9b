// Reads one model out of outside data. Every function here gives an instance or a `Failure`.

import { type Admitter, createIntake, type Intake, takeIn } from '../build/intake.js';
import { type Plan, sentIn } from '../build/plan.js';
import { argumentsFor, construct } from '../build/planner.js';
import { refusalOfSpread } from '../change/keys.js';
import { ValidationError } from '../errors.js';
import { PROGRESS, UNBUILT } from '../metaclass/metaclass.js';
import { type Failure, fail, fromError, isFailure, mapIssues } from '../support/failure.js';
import { type Instance, isPlain, kindOf, type Method } from '../support/objects.js';
import { cacheOf } from '../support/shared.js';
import { createCheck } from '../zod/check.js';
import type { Runner } from '../zod/convert.js';
import { current, note, type Reading, recall } from '../zod/reading.js';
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
  const source = reshapes && isPlain(data) ? (target.BUILDARGS as Method)(data) : data;
  if (isPlain(source)) return refusalOfSpread(source) ?? source;
  if (typeof data === 'string' && /^\s*[[{]/.test(data)) {
    return fail('Expected an object, but got JSON text. Call JSON.parse() on it first');
  }
  return fail(`Expected an object or an instance of ${layout.name}, but got ${kindOf(source)}`);
}

export function decoderOf(plan: Plan): Runner {
  plan.decode ??= quickJson.decoder?.(plan) ?? ((data) => decodePlainly(plan, data));
  return plan.decode;
}

export function decodePlainly(plan: Plan, data: unknown): unknown {
  const reading = current.reading as Reading;
  const { depth } = reading;
  reading.depth = depth + 1;
  const outcome = decode(plan, data, reading, depth);
  reading.depth = depth;
  return outcome;
}

/** Reads a model that has `depth` others around it. It gives a promise if `admitter` defers an outcome. */
export function decode(plan: Plan, data: unknown, reading: Reading, depth: number, admitter?: Admitter): unknown {
  const { target } = plan;
  if (data instanceof target && PROGRESS in data) return data;
  const known = recall(reading, depth, target, data);
  if (known !== undefined) return known;
  const source = sourceOf(plan, data);
  if (isFailure(source)) return source;
  const mark = reading.tentative.length;
  const conclude = (outcomes: unknown): unknown =>
    note(reading, mark, target, data, assemble(plan, outcomes as Failure | unknown[]));
  const outcomes = takeIn(wireIntakeOf(plan), source, admitter);
  return outcomes instanceof Promise ? outcomes.then(conclude) : conclude(outcomes);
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
