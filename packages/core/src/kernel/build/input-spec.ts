// How an object of keys becomes checked values: the constructor's arguments, or the data given to `parse`.

import { MOST_ISSUES } from '../../errors.js';
import type { Check } from '../../schema/check.js';
import { Deferred, Failure, isFailure, type Problem } from '../../support/failure.js';
import type { Instance } from '../../support/objects.js';
import type { Layout, ResolvedAttribute } from '../class/layout.js';
import { ignoresUnknownKeys } from '../class/metaclass.js';
import { unknownKey } from '../state/input-keys.js';
import { missing, placed, validate } from '../state/validate.js';

/** One attribute that a key can give a value to. */
export interface InputField {
  readonly attribute: ResolvedAttribute;
  readonly key: string;
  readonly check: Check;
  /** The outcome if the key is absent. */
  readonly absent: Failure | undefined;
}

export interface InputSpec {
  readonly layout: Layout;
  readonly inputFields: readonly InputField[];
  /** A key that is accepted and then ignored has an empty list. */
  readonly byKey: ReadonlyMap<string, readonly InputField[]>;
  /** The same as a list, in the order of declaration. */
  readonly entries: readonly { readonly key: string; readonly inputFields: readonly InputField[] }[];
  readonly ignoresUnknown: boolean;
  /** Whether a check may build a model, as that of a bounded primitive never does. */
  readonly mayBuildModels: boolean;
}

export function createInputSpec(
  layout: Layout,
  keyOf: (attribute: ResolvedAttribute) => string | undefined,
  checkOf: (attribute: ResolvedAttribute) => Check,
  ignoredKeys: readonly string[] = [],
): InputSpec {
  const inputFields: InputField[] = [];
  const byKey = new Map<string, InputField[]>();
  for (const attribute of layout.attributes) {
    const key = keyOf(attribute);
    if (key === undefined) continue;
    const absent = attribute.required && !attribute.makeDefault ? missing(attribute) : undefined;
    const inputField = { attribute, key, check: checkOf(attribute), absent };
    inputFields.push(inputField);
    byKey.set(key, [...(byKey.get(key) ?? []), inputField]);
  }
  for (const key of ignoredKeys) if (!byKey.has(key)) byKey.set(key, []);
  const mayBuildModels = inputFields.some(({ check }) => !check.shortcut);
  const entries = Array.from(byKey, ([key, inputFields]) => ({ key, inputFields }));
  return { layout, inputFields, byKey, entries, ignoresUnknown: ignoresUnknownKeys(layout.metaclass), mayBuildModels };
}

/** Gives the outcome for one attribute. `input` is `undefined` if the key is absent. */
export type Validator = (inputField: InputField, input: unknown) => unknown;

export const validateInputField: Validator = ({ attribute, check, absent }, input) =>
  input === undefined ? absent : validate(attribute, input, check);

/**
 * Reads each own key once, and checks the values in the order of declaration. It gives them by the index of their
 * attributes, or one `Failure` for everything that is wrong, or a promise of either once an outcome is `Deferred`.
 */
export function validateInput(inputSpec: InputSpec, source: Instance, validator = validateInputField): unknown {
  const unknown: Problem[] = [];
  return validateFrom(0, {
    inputSpec,
    validator,
    unknown,
    outcomes: pick(inputSpec, source, unknown),
    issues: 0,
    isRefused: false,
  });
}

/** Gives the inputs by the index of their attributes, and adds the other keys to `unknown`. */
function pick(inputSpec: InputSpec, source: Instance, unknown: Problem[]): unknown[] {
  const inputs: unknown[] = Array(inputSpec.layout.attributes.length);
  let position = 0;
  for (const key of Object.keys(source)) {
    // Keys mostly come in the order of declaration, which saves looking them up.
    const expected = inputSpec.entries[position++];
    const inputFields = expected?.key === key ? expected.inputFields : inputSpec.byKey.get(key);
    if (!inputFields && inputSpec.ignoresUnknown) continue;
    const value = source[key];
    if (inputFields) for (const { attribute } of inputFields) inputs[attribute.index] = value;
    else if (value !== undefined && unknown.length <= MOST_ISSUES) unknown.push(unknownIn(inputSpec, key));
  }
  return inputs;
}

function unknownIn({ inputFields, byKey }: InputSpec, key: string): Problem {
  return unknownKey(key, byKey.keys(), inputFields.find(({ attribute }) => attribute.name === key)?.key);
}

/** An input spec that is under way. Each input in `outcomes` is replaced by what has come of it. */
interface Validation {
  readonly inputSpec: InputSpec;
  readonly validator: Validator;
  readonly unknown: Problem[];
  readonly outcomes: unknown[];
  issues: number;
  isRefused: boolean;
}

function validateFrom(start: number, validation: Validation): unknown {
  const { inputSpec, validator, unknown, outcomes } = validation;
  for (let position = start; position < inputSpec.inputFields.length && validation.issues <= MOST_ISSUES; position++) {
    const inputField = inputSpec.inputFields[position] as InputField;
    const outcome = validator(inputField, outcomes[inputField.attribute.index]);
    if (typeof outcome === 'object' && outcome instanceof Deferred) return resumeAfter(outcome, position, validation);
    record(validation, inputField, outcome);
  }
  return validation.isRefused || unknown.length > 0 ? refusalOf(inputSpec, outcomes, unknown) : outcomes;
}

function resumeAfter({ promise }: Deferred, position: number, validation: Validation): Promise<unknown> {
  return promise.then(([outcome]) => {
    record(validation, validation.inputSpec.inputFields[position] as InputField, outcome);
    return validateFrom(position + 1, validation);
  });
}

function record(validation: Validation, { attribute }: InputField, outcome: unknown): void {
  validation.outcomes[attribute.index] = outcome;
  if (!isFailure(outcome)) return;
  validation.isRefused = true;
  validation.issues += outcome.count;
}

/** Everything that is wrong, if anything is: the refused values in declaration order, then the unknown keys. */
export function refusalOf(
  { inputFields }: InputSpec,
  outcomes: unknown[],
  unknown: Problem[] = [],
): Failure | undefined {
  const problems: Problem[] = [];
  for (const { attribute, key } of inputFields) {
    const outcome = outcomes[attribute.index];
    if (isFailure(outcome)) problems.push(placed(attribute, key, outcome));
  }
  for (const problem of unknown) problems.push(problem);
  return problems.length > 0 ? new Failure(problems) : undefined;
}
