// `restore` with `strict`, which invents nothing and drops nothing.

import { AntlersError, MOST_ISSUES } from '../errors.js';
import { encodersFor } from '../json/encoders.js';
import type { Validator } from '../kernel/build/input-spec.js';
import type { Plan } from '../kernel/build/plan.js';
import type { ResolvedAttribute } from '../kernel/class/layout.js';
import { storedValue } from '../kernel/state/slot-values.js';
import { isZod } from '../schema/isa.js';
import { contains, isCodec, isTransform } from '../schema/schema-tree.js';
import { forSnapshot } from '../schema/stored-form.js';
import { unknownKeyIssue } from '../schema/wording.js';
import { Failure, fail, isFailure, type Problem } from '../support/failure.js';
import { type Instance, isPlain } from '../support/objects.js';
import { UNSET_OR_DEFAULT } from './reconstruct.js';
import { isInSnapshot, schemaIn } from './stored.js';

const NOT_STORED = /* @__PURE__ */ fail(
  'No value is stored, and a strict restore takes no default. Supply one in a migration',
  'required',
);

/** A snapshot leaves out a lazy value that was built. */
const isAlwaysWritten = (attribute: ResolvedAttribute): boolean => isInSnapshot(attribute) && !attribute.lazy;

/** A transform that is given `undefined` may well give it back. */
function hasSureDefault(attribute: ResolvedAttribute): boolean {
  const schema = schemaIn(attribute);
  return !!attribute.makeDefault || (attribute.hasSchemaDefault && isZod(schema) && !contains(schema, isTransform));
}

export function validatingStrictly(validator: Validator): Validator {
  return (inputField, input) => {
    const { attribute } = inputField;
    const outcome = validator(inputField, input);
    if (outcome === undefined) return isAlwaysWritten(attribute) && hasSureDefault(attribute) ? NOT_STORED : undefined;
    if (typeof input !== 'object' || isFailure(outcome) || !isInSnapshot(attribute)) return outcome;
    return refusalOfKeys(input, asWritten(attribute, outcome)) ?? outcome;
  };
}

const isLacking = (value: unknown): boolean => value === undefined || value === UNSET_OR_DEFAULT;

/** Only the finished object shows what an initializer, the constructor or `BUILD` has supplied. */
export function assemblingStrictly(
  assemble: (plan: Plan, values: unknown[]) => unknown,
): (plan: Plan, values: unknown[]) => unknown {
  return (plan, values) => {
    const lacking = plan.layout.attributes.filter(
      (attribute) => isAlwaysWritten(attribute) && isLacking(values[attribute.index]),
    );
    const self = assemble(plan, values);
    if (isFailure(self)) return self;
    const supplied = lacking.filter((attribute) => storedValue(self as Instance, attribute) !== undefined);
    return supplied.length > 0 ? new Failure(supplied.map(({ name }) => ({ path: [name], inner: NOT_STORED }))) : self;
  };
}

/** A model stays as it is, since its own keys have been judged. */
const encoderOf = /* @__PURE__ */ encodersFor(() => (model) => model);

/** A value with the keys that a snapshot has for it, which under a codec may be others than its own. */
function asWritten(attribute: ResolvedAttribute, value: unknown): unknown {
  const schema = schemaIn(attribute);
  try {
    return isZod(schema) && contains(schema, isCodec) ? encoderOf(forSnapshot(schema))(value) : value;
  } catch (error) {
    if (error instanceof AntlersError) return value;
    throw error;
  }
}

const listOf = (value: unknown): unknown[] | undefined =>
  Array.isArray(value) ? value : value instanceof Map || value instanceof Set ? [...value] : undefined;

/** The keys, in the plain objects of a value, that reading has added or stripped. */
function refusalOfKeys(given: unknown, read: unknown): Failure | undefined {
  if (given === read) return undefined;
  if (given === undefined) return NOT_STORED;
  const problems: Problem[] = [];
  const compare = (key: string | number, one: unknown, other: unknown): void => {
    const inner = problems.length <= MOST_ISSUES && refusalOfKeys(one, other);
    if (inner) problems.push({ path: [key], inner });
  };
  if (isPlain(read) && typeof given === 'object' && given !== null) {
    for (const key of Object.keys(read)) compare(key, (given as Instance)[key], read[key]);
    for (const [key, value] of Object.entries(given)) {
      if (value !== undefined && !Object.hasOwn(read, key)) problems.push(unknownKeyIssue([key], key));
    }
  } else {
    const members = listOf(given);
    if (members) listOf(read)?.forEach((member, index) => void compare(index, members[index], member));
  }
  return problems.length > 0 ? new Failure(problems) : undefined;
}
