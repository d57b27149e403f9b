// Reads one model out of outside data. Every function here gives an instance or a `Failure`.

import { ValidationError } from '../errors.js';
import { argumentsFor, construct, sentIn } from '../kernel/build/construct.js';
import { createInputSpec, type InputSpec, type Validator, validateInput } from '../kernel/build/input-spec.js';
import type { Plan } from '../kernel/build/plan.js';
import { hookedCheck } from '../kernel/class/layout.js';
import { isAbstract } from '../kernel/class/metaclass.js';
import { notAnInstance, notAnObject, refusalOfSpread } from '../kernel/state/input-keys.js';
import { asGiven, resuming } from '../schema/awaited-parse.js';
import { createCheck } from '../schema/check.js';
import type { Runner } from '../schema/convert.js';
import { CONSTRUCTION, UNBUILT } from '../schema/models.js';
import { current, type ParseContext } from '../schema/parse-context.js';
import { lend, note, recall, release } from '../schema/results.js';
import { type Failure, fail, fromError, isFailure, mapIssues } from '../support/failure.js';
import { type Instance, isPlain, type Method } from '../support/objects.js';
import { cacheOf } from '../support/shared.js';
import { quickJson } from './hooks.js';

const inputSpecs = cacheOf<InputSpec>('jsonInputSpecs');

export function jsonInputSpecOf({ layout }: Plan): InputSpec {
  let inputSpec = inputSpecs.get(layout);
  if (!inputSpec) {
    inputSpec = createInputSpec(
      layout,
      ({ inputKey }) => inputKey,
      (attribute) => hookedCheck(attribute, createCheck(attribute.isa, true, attribute.label), true),
      layout.attributes.flatMap(({ outputKey }) => outputKey ?? []),
    );
    inputSpecs.set(layout, inputSpec);
  }
  return inputSpec;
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
  return notAnInstance(layout.name, source);
}

const decoders = cacheOf<Runner>('decoders');

export function decoderOf(plan: Plan): Runner {
  let decoder = decoders.get(plan);
  if (!decoder) {
    decoder = quickJson.decoder?.(plan) ?? ((data) => decodePlainly(plan, data));
    decoders.set(plan, decoder);
  }
  return decoder;
}

export const decodePlainly = (plan: Plan, data: unknown): unknown =>
  decode(plan, data, current.parseContext as ParseContext);

/** Gives a promise if `validator` defers an outcome. */
export function decode(plan: Plan, data: unknown, parseContext: ParseContext, validator?: Validator): unknown {
  const { target } = plan;
  if (data instanceof target && CONSTRUCTION in data) return data;
  const { depth } = parseContext;
  const known = recall(parseContext, depth, target, data);
  if (known !== undefined) return known;
  const source = sourceOf(plan, asGiven(parseContext, data));
  if (isFailure(source)) return source;
  const mark = parseContext.tentative.length;
  let endLoan = lend(parseContext, data);
  const conclude = (outcomes: unknown): unknown => {
    if (outcomes instanceof Promise) return outcomes.then(conclude);
    if (endLoan) {
      // Models that are only on loan have shown whether the data fails. If it does not, it is read again for good.
      endLoan();
      endLoan = undefined;
      if (!isFailure(outcomes)) {
        for (const { size } of release(parseContext, mark)) parseContext.count -= size;
        return conclude(validateInput(jsonInputSpecOf(plan), source, validator));
      }
    }
    parseContext.depth = depth;
    if (parseContext.halted) return parseContext.halted;
    const outcome = resuming(parseContext, () => assemble(plan, outcomes as Failure | unknown[]));
    return note(parseContext, mark, target, data, outcome);
  };
  parseContext.depth = depth + 1;
  return conclude(validateInput(jsonInputSpecOf(plan), source, validator));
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
    const attribute = layout.attributes.find(({ initArg }) => initArg === first) ?? layout.byName.get(first as string);
    return attribute?.inputKey === undefined || first === undefined
      ? issue
      : { ...issue, path: [attribute.inputKey, ...rest] };
  });
}
