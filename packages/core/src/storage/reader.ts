// Reads one model out of stored data. Every function here gives an instance or a `Failure`.
import { type Admitter, admitInlet, createIntake, type Intake, takeIn } from '../build/intake.js';
import type { Plan } from '../build/plan.js';
import { planOf } from '../build/planner.js';
import { missing } from '../change/admit.js';
import { notAnObject, refusalOfKind, refusalOfSpread } from '../change/keys.js';
import { NOTHING } from '../change/slot-values.js';
import { type Binding, findLayout } from '../class/layout.js';
import { isAbstract, PROGRESS } from '../metaclass/metaclass.js';
import { type Failure, isFailure } from '../support/failure.js';
import { type Class, type Instance, kindOf } from '../support/objects.js';
import { checksFor } from '../zod/check.js';
import type { Runner } from '../zod/convert.js';
import { isZod } from '../zod/isa.js';
import { current, type Reading } from '../zod/reading.js';
import { note, recall } from '../zod/results.js';
import { isOptional } from '../zod/schema-tree.js';
import type { Rows } from './hooks.js';
import { UNSET, UNSET_OR_DEFAULT } from './reconstruct.js';
import { isDerived, isInSnapshot, readingIsaOf, readingOfNull, schemaIn } from './stored.js';

/** What becomes of a model's data. */
interface Outcomes {
  /** Makes the instance from its attributes' checked values. */
  assemble(plan: Plan, values: unknown[]): unknown;
  /** What reads the rows of one class, with or in place of `readPlainly`. */
  runnerOf(rows: Rows): Runner;
}

/** Gives the functions that read models, and their attributes, for one kind of outcome. */
export function createReader({ assemble, runnerOf }: Outcomes): {
  modelRunner(target: Class): Runner;
  intakeOf(plan: Plan): Intake;
} {
  const checkOf = checksFor(modelRunner);
  const intakes = new WeakMap<Plan, Intake>();
  const runners = new WeakMap<Class, Runner>();

  function intakeOf(plan: Plan): Intake {
    const { layout } = plan;
    let intake = intakes.get(plan);
    if (!intake) {
      intake = createIntake(
        { ...layout, bindings: layout.bindings.map((binding) => ({ ...binding, coerce: undefined })) },
        (binding) => (isDerived(binding) ? undefined : binding.name),
        (binding) => (isInSnapshot(binding) ? checkOf(readingIsaOf(binding), true, binding.label) : binding.check),
        layout.bindings.map(({ name }) => name),
      );
      intakes.set(plan, intake);
    }
    return intake;
  }

  function modelRunner(target: Class): Runner {
    if (!runners.has(target)) runners.set(target, runnerFor(planOf(target)));
    return runners.get(target) as Runner;
  }

  function runnerFor(plan: Plan): Runner {
    const { target } = plan;
    const intake = intakeOf(plan);
    const blanks = plan.layout.bindings.map(blankOf);
    const admitter = admitterFor(blanks);
    const readPlainly: Runner = (data) => {
      if (data instanceof target && PROGRESS in data) return data;
      const reading = current.reading as Reading;
      const { depth } = reading;
      const early = recall(reading, depth, target, data) ?? refusalOfSource(plan, data);
      if (early !== undefined) return early;
      const mark = reading.tentative.length;
      reading.depth = depth + 1;
      const values = takeIn(intake, data as Instance, admitter) as Failure | unknown[];
      reading.depth = depth;
      return reading.halted ?? note(reading, mark, target, data, isFailure(values) ? values : assemble(plan, values));
    };
    return runnerOf({ plan, intake, blanks, readPlainly });
  }

  return { modelRunner, intakeOf };
}

/** A row may be an instance of the driver's own class, but not a model of another class. */
function refusalOfSource({ layout }: Plan, data: unknown): Failure | undefined {
  if (isAbstract(layout.metaclass)) {
    return notAnObject(`${layout.name} is abstract. To restore one, use a union of the subclasses`, data);
  }
  if (typeof data === 'string' && /^\s*[[{]/.test(data)) {
    return notAnObject('Expected an object, but got JSON text. Call JSON.parse() on it first', data);
  }
  if (!findLayout(data) && !refusalOfKind(data, 'values')) return refusalOfSpread(data as Instance);
  return notAnObject(`Expected an object or an instance of ${layout.name}, but got ${kindOf(data)}`, data);
}

function admitterFor(blanks: Rows['blanks']): Admitter {
  return (inlet, input) => {
    const { binding } = inlet;
    const blank = input === null && blanks[binding.index];
    if (blank) return blank.outcome;
    // A constructor may yet supply what a snapshot leaves out.
    return input === undefined && !isInSnapshot(binding) ? undefined : admitInlet(inlet, input);
  };
}

function blankOf(binding: Binding): Rows['blanks'][number] {
  if (!isInSnapshot(binding)) return { outcome: undefined };
  return readingOfNull(binding) ? undefined : { outcome: withoutValue(binding) };
}

/** The outcome for a key that has no value: the attribute stays unset if it could have been. */
function withoutValue(binding: Binding): unknown {
  const { lazy, required, options, makeDefault, hasSchemaDefault } = binding;
  if (lazy || (options.clearer && !required)) return UNSET;
  if (required) return makeDefault ? undefined : missing(binding);
  const schema = schemaIn(binding);
  if (isZod(schema) && isOptional(schema, 'output')) return makeDefault ? NOTHING : UNSET;
  return makeDefault || hasSchemaDefault ? undefined : UNSET_OR_DEFAULT;
}
