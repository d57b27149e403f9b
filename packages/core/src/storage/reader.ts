// Reads one model out of stored data. Every function here gives an instance or a `Failure`.

import {
  createInputSpec,
  type InputSpec,
  type Validator,
  validateInput,
  validateInputField,
} from '../kernel/build/input-spec.js';
import type { Plan } from '../kernel/build/plan.js';
import { planOf } from '../kernel/build/planner.js';
import { findLayout, type ResolvedAttribute } from '../kernel/class/layout.js';
import { isAbstract } from '../kernel/class/metaclass.js';
import { notAnObject, refusalOfKind, refusalOfSpread } from '../kernel/state/input-keys.js';
import { NOTHING } from '../kernel/state/slot-values.js';
import { missing } from '../kernel/state/validate.js';
import { VERSION } from '../migrations/history.js';
import { type Check, checksFor } from '../schema/check.js';
import type { Runner } from '../schema/convert.js';
import { isZod } from '../schema/isa.js';
import { CONSTRUCTION } from '../schema/models.js';
import { current, type ParseContext } from '../schema/parse-context.js';
import { note, recall } from '../schema/results.js';
import { isOptional } from '../schema/schema-tree.js';
import { type Failure, isFailure } from '../support/failure.js';
import { type Class, type Instance, kindOf } from '../support/objects.js';
import type { Isa } from '../types/isa.js';
import type { Rows } from './hooks.js';
import { missingKey, UNSET, UNSET_OR_DEFAULT } from './reconstruct.js';
import { isDerived, isInSnapshot, readingIsaOf, readingOfNull, schemaIn } from './stored.js';
import { upgrade, writtenVersionOf } from './upgrade.js';

/** How the data of models is read, and what becomes of it. */
export interface Mode {
  /** Makes the instance from its attributes' checked values. */
  assemble(plan: Plan, values: unknown[]): unknown;
  /** What reads the rows of one class, with or in place of `readPlainly`. */
  runnerOf(rows: Rows): Runner;
  /** In place of `readingIsaOf`. */
  isaOf?(attribute: ResolvedAttribute): Isa | undefined;
  checkAround?(attribute: ResolvedAttribute, check: Check): Check;
  /** The innermost first. */
  readonly validatorsAround?: readonly ((inner: Validator) => Validator)[];
  /** Whatever a class says of them. */
  readonly refusesUnknownKeys?: boolean;
  /** Reads what a row has under `$version`. */
  readonly versionIn?: ((value: unknown) => unknown) | undefined;
}

export interface Reader {
  /** `version` is that of the data, if the caller states it. */
  modelRunner(target: Class, version?: number): Runner;
  inputSpecOf(plan: Plan): InputSpec;
  /** What reads one attribute of a row. */
  validatorOf(plan: Plan): Validator;
}

/** Gives the functions that read models, and their attributes, in one mode. */
export function createReader(mode: Mode): Reader {
  const {
    assemble,
    runnerOf,
    isaOf = readingIsaOf,
    checkAround,
    validatorsAround = [],
    refusesUnknownKeys,
    versionIn,
  } = mode;
  const checkOf = checksFor(modelRunner);
  const inputSpecs = new WeakMap<Plan, InputSpec>();
  const validators = new WeakMap<Plan, Validator>();
  const runners = new WeakMap<Class, Runner>();

  function storedCheckOf(attribute: ResolvedAttribute): Check {
    if (!isInSnapshot(attribute)) return attribute.check;
    const check = checkOf(isaOf(attribute), true, attribute.label);
    return checkAround?.(attribute, check) ?? check;
  }

  function inputSpecOf(plan: Plan): InputSpec {
    const { layout } = plan;
    let inputSpec = inputSpecs.get(plan);
    if (!inputSpec) {
      inputSpec = createInputSpec(
        { ...layout, attributes: layout.attributes.map((attribute) => ({ ...attribute, coerce: undefined })) },
        (attribute) => (isDerived(attribute) ? undefined : attribute.name),
        storedCheckOf,
        [...layout.attributes.map(({ name }) => name), ...(writtenVersionOf(layout) ? [VERSION] : [])],
      );
      if (refusesUnknownKeys) inputSpec = { ...inputSpec, ignoresUnknown: false };
      inputSpecs.set(plan, inputSpec);
    }
    return inputSpec;
  }

  function modelRunner(target: Class, version?: number): Runner {
    if (!runners.has(target)) runners.set(target, runnerFor(planOf(target)));
    const read = runners.get(target) as Runner;
    if (version === undefined) return read;
    return (data) => {
      const row = isInstance(target, data) ? data : presentRowOf(planOf(target), data, version);
      return isFailure(row) ? row : read(row);
    };
  }

  /** The data as a row of the class's present version, or a `Failure`. */
  function presentRowOf(plan: Plan, data: unknown, version?: number): unknown {
    return refusalOfSource(plan, data) ?? upgrade(plan.layout, data as Instance, version, versionIn);
  }

  function runnerFor(plan: Plan): Runner {
    const { target, layout } = plan;
    const inputSpec = inputSpecOf(plan);
    const blanks = layout.attributes.map(blankOf);
    const validator = validatorsAround.reduce((inner, around) => around(inner), validatorFor(blanks));
    validators.set(plan, validator);
    const readPlainly: Runner = (data) => {
      if (isInstance(target, data)) return data;
      const parseContext = current.parseContext as ParseContext;
      const { depth } = parseContext;
      const early = recall(parseContext, depth, target, data);
      if (early !== undefined) return early;
      const row = presentRowOf(plan, data);
      if (isFailure(row)) return row;
      const mark = parseContext.tentative.length;
      parseContext.depth = depth + 1;
      const values = validateInput(inputSpec, row as Instance, validator) as Failure | unknown[];
      parseContext.depth = depth;
      return (
        parseContext.halted ??
        note(parseContext, mark, target, data, isFailure(values) ? values : assemble(plan, values))
      );
    };
    return runnerOf({ plan, inputSpec, blanks, readPlainly });
  }

  function validatorOf(plan: Plan): Validator {
    modelRunner(plan.target);
    return validators.get(plan) as Validator;
  }

  return { modelRunner, validatorOf, inputSpecOf };
}

const isInstance = (target: Class, data: unknown): boolean => data instanceof target && CONSTRUCTION in data;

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

function validatorFor(blanks: Rows['blanks']): Validator {
  return (inputField, input) => {
    const { attribute } = inputField;
    const blank = input === null && blanks[attribute.index];
    if (blank) return blank.outcome;
    // A constructor may yet supply what a snapshot leaves out.
    if (input === undefined && attribute.options.key) return withoutValue(attribute);
    return input === undefined && !isInSnapshot(attribute) ? undefined : validateInputField(inputField, input);
  };
}

function blankOf(attribute: ResolvedAttribute): Rows['blanks'][number] {
  if (!isInSnapshot(attribute)) return { outcome: undefined };
  return readingOfNull(attribute) ? undefined : { outcome: withoutValue(attribute) };
}

/** The outcome for a key that has no value: the attribute stays unset if it could have been. */
function withoutValue(attribute: ResolvedAttribute): unknown {
  const { lazy, required, options, makeDefault, hasSchemaDefault } = attribute;
  if (lazy || (options.clearer && !required)) return UNSET;
  // A default would make it another entity.
  if (required) return makeDefault && !options.key ? undefined : missing(attribute);
  const schema = schemaIn(attribute);
  if (isZod(schema) && isOptional(schema, 'output')) return makeDefault && !options.key ? NOTHING : UNSET;
  if (!makeDefault && !hasSchemaDefault) return UNSET_OR_DEFAULT;
  return options.key ? missingKey(attribute) : undefined;
}
