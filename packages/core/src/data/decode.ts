// Reads one model out of outside data. Every function here gives an instance or a `Failure`.
import { createCheck } from '../checks/check.js';
import { Failure, fail, type Problem } from '../checks/failure.js';
import { current, type Reading, recall, record } from '../checks/reading.js';
import { sentIn } from '../construction/carry.js';
import { admitSource, intakeConstants, pickSource, valueName } from '../construction/generated-intake.js';
import { createIntake, type Intake, pick, refusalOf, refusalOfSpread } from '../construction/intake.js';
import type { Plan } from '../construction/plan.js';
import { construct, examined } from '../construction/planner.js';
import { type Issue, ValidationError } from '../errors.js';
import { cacheOf } from '../metaclass/metaclass.js';
import { admit } from '../pipeline/admit.js';
import { PROGRESS } from '../pipeline/layout.js';
import { NOTHING } from '../pipeline/storage.js';
import { generate } from '../support/generate.js';
import { type Instance, isPlain, kindOf, type Method, quote } from '../support/objects.js';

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
export function sourceOf({ target, layout, reshapes }: Plan, data: unknown): Instance | Failure {
  const source = reshapes && isPlain(data) ? (target.BUILDARGS as Method)(data) : data;
  if (isPlain(source)) return refusalOfSpread(source) ?? source;
  if (typeof data === 'string' && /^\s*[[{]/.test(data)) {
    return fail('Expected an object, but got JSON text. Call JSON.parse() on it first');
  }
  return fail(`Expected an object or an instance of ${layout.name}, but got ${kindOf(source)}`);
}

export function readerOf(plan: Plan): (data: unknown) => unknown {
  plan.read ??= generateRead(plan) ?? ((given) => readPlainly(plan, given));
  return plan.read;
}

function readPlainly(plan: Plan, data: unknown): unknown {
  const { target } = plan;
  if (data instanceof target) return data;
  const reading = current.reading as Reading;
  const { depth } = reading;
  const known = recall(reading, depth, target, data);
  if (known !== undefined) return known;
  const source = sourceOf(plan, data);
  if (source instanceof Failure) return source;
  const mark = reading.tentative.length;
  reading.depth = depth + 1;
  const outcome = decodePlainly(plan, source as Instance);
  reading.depth = depth;
  return record(reading, mark, target, data, outcome);
}

function decodePlainly(plan: Plan, source: Instance): unknown {
  const intake = wireIntakeOf(plan);
  const unknown: Problem[] = [];
  const outcomes = pick(intake, source, unknown);
  for (const { binding, check, absent } of intake.inlets) {
    const input = outcomes[binding.index];
    outcomes[binding.index] = input === undefined ? absent : admit(binding, input, check);
  }
  return assemble(plan, outcomes, unknown);
}

/** Builds the instance from the outcomes of its attributes' checks, unless any is a refusal. */
export function assemble(plan: Plan, outcomes: unknown[], unknown: Problem[]): unknown {
  const intake = wireIntakeOf(plan);
  const refusal = refusalOf(intake, outcomes, unknown);
  if (refusal) return refusal;
  const args: Instance = {};
  for (const { binding } of intake.inlets) {
    const value = outcomes[binding.index];
    if (value !== undefined && value !== NOTHING) args[binding.initArg as string] = value;
  }
  try {
    return construct(plan, args, { sent: sentIn(plan, args), values: outcomes });
  } catch (error) {
    return asFailure(plan, error);
  }
}

/** What the constructor has refused, under the outside names. */
function asFailure({ layout }: Plan, error: unknown): Failure {
  if (!(error instanceof ValidationError)) throw error;
  const renamed = (issue: Issue): Issue => {
    const [first, ...rest] = issue.path;
    const binding = layout.bindings.find(({ initArg }) => initArg === first) ?? layout.byName.get(first as string);
    return binding?.inputKey === undefined || first === undefined
      ? issue
      : { ...issue, path: [binding.inputKey, ...rest] };
  };
  const issues = error.issues.map(renamed);
  return new Failure(error.truncated ? [...issues, ...issues] : issues);
}

function generateRead(plan: Plan): Plan['read'] {
  const intake = wireIntakeOf(plan);
  if (plan.reshapes || plan.intake.byKey.size < plan.intake.inlets.length) return undefined;
  const assignments = intake.inlets.map(({ binding }) => {
    const value = valueName(binding);
    return `if (${value} !== undefined) args[${quote(binding.initArg as string)}] = ${value};`;
  });
  const plainly = 'return readPlainly(plan, source)';
  return generate(
    {
      ...intakeConstants(intake),
      ...{ plan, Target: plan.target, PROGRESS, current, readPlainly, recall, record, assemble, examined, asFailure },
    },
    `return function (source) {
      if (typeof source !== "object" || source === null || source[PROGRESS] !== undefined) ${plainly};
      if (Object.getPrototypeOf(source) !== Object.prototype) ${plainly};
      ${pickSource(intake, plainly)}
      const reading = current.reading, depth = reading.depth, mark = reading.tentative.length;
      let outcome = recall(reading, depth, Target, source);
      if (outcome !== undefined) return outcome;
      reading.depth = depth + 1;
      ${admitSource(intake, () => 'true')}
      const values = [${plan.layout.bindings.map(valueName)}];
      if (isUsual) {
        const args = {};
        ${assignments.join('\n')}
        plan.handoff = { sent: values, values };
        try {
          outcome = examined(new Target(args), plan);
        } catch (error) {
          outcome = asFailure(plan, error);
          isUsual = false;
        } finally {
          plan.handoff = undefined;
        }
      } else outcome = assemble(plan, values, []);
      reading.depth = depth;
      return isUsual && reading.openUnions === 0 ? outcome : record(reading, mark, Target, source, outcome);
    }`,
  );
}
