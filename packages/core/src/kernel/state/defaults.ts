import { DefinitionError } from '../../errors.js';
import { type Check, createCheck } from '../../schema/check.js';
import { forStored } from '../../schema/convert.js';
import { resolveIsa } from '../../schema/isa.js';
import { contains, isTransform, type Schema } from '../../schema/schema-tree.js';
import { isFailure, mapIssues } from '../../support/failure.js';
import { type Instance, isStackOverflow } from '../../support/objects.js';
import { share } from '../../support/shared.js';
import type { Isa } from '../../types/isa.js';
import type { ResolvedAttribute } from '../class/layout.js';
import { store } from './commit.js';
import { noteDefaulted } from './construction-state.js';
import { hasValue } from './slot-values.js';
import { trustedValuesOf } from './trusted.js';
import { conform, orThrow, runCheck, toOutcome, validate } from './validate.js';

/** A default that is being computed, and the one that needs it. */
interface Underway {
  readonly self: Instance;
  readonly attribute: ResolvedAttribute;
  readonly outer: Underway | undefined;
}

const underway = share('defaultsUnderway', { innermost: undefined as Underway | undefined });

/** If the attribute's default is being computed: its name, and those of the defaults that it has started in turn. */
export function trailFrom(self: Instance, attribute: ResolvedAttribute): string[] | undefined {
  const names: string[] = [];
  for (let link = underway.innermost; link; link = link.outer) {
    names.push(link.attribute.name);
    if (link.self === self && link.attribute === attribute) return names.reverse();
  }
  return undefined;
}

/** Runs the attribute's `default` or `builder`. */
export function computeDefault(self: Instance, attribute: ResolvedAttribute): unknown {
  const outer = underway.innermost;
  const cycle = outer && trailFrom(self, attribute)?.concat(attribute.name).join(' → ');
  if (cycle)
    throw new DefinitionError(`${attribute.layout.name}: defaults read each other in a cycle: ${cycle}. Break it.`);
  underway.innermost = { self, attribute, outer };
  try {
    return attribute.makeDefault?.(self);
  } finally {
    underway.innermost = outer;
  }
}

/** The value of the `accessor`'s initializer. `onTooEarly` is called for each one that has not run yet. */
export function initialValue(
  self: Instance,
  attribute: ResolvedAttribute,
  onTooEarly?: (error: unknown) => void,
): unknown {
  for (const getter of attribute.initializers) {
    try {
      const value = getter.call(self);
      if (value !== undefined) return value;
    } catch (error) {
      if (isStackOverflow(error)) throw error;
      // The compiler's getter reads a private field, which throws until the field exists.
      onTooEarly?.(error);
    }
  }
  return undefined;
}

function checkedDefault(attribute: ResolvedAttribute, outcome: unknown): unknown {
  if (!isFailure(outcome)) return outcome;
  const origin = attribute.isGetter ? "getter's result" : 'default';
  return orThrow(
    attribute,
    mapIssues(outcome, (issue) => ({ ...issue, message: `${issue.message} (in the ${origin})` })),
  );
}

export function validateDefault(attribute: ResolvedAttribute, value: unknown): unknown {
  return checkedDefault(attribute, validate(attribute, value));
}

const outputChecks = new WeakMap<ResolvedAttribute, Check | undefined>();

/** For a schema with a transform, a check of its output that does not run the transform. */
function outputCheckOf(attribute: ResolvedAttribute): Check | undefined {
  if (!outputChecks.has(attribute)) {
    const schema = resolveIsa(attribute.isa as Isa) as Schema;
    outputChecks.set(attribute, contains(schema, isTransform) ? createCheck(forStored(schema), false) : undefined);
  }
  return outputChecks.get(attribute);
}

/** zod does not check a schema's own default. It is checked here, but never transformed a second time. */
function schemaDefault(attribute: ResolvedAttribute): unknown {
  const value = checkedDefault(attribute, runCheck(attribute, undefined, attribute.check));
  if (value === undefined) return undefined;
  const outputCheck = outputCheckOf(attribute);
  if (!outputCheck) return checkedDefault(attribute, conform(attribute, value, attribute.check));
  checkedDefault(attribute, runCheck(attribute, value, outputCheck));
  return checkedDefault(attribute, toOutcome(attribute, value));
}

/**
 * The order of defaults: an initializer's value, then `default` or `builder`, then the schema's own. `prepare` is given
 * either of the first two, which are unchecked. The result is `undefined` if there is no default.
 */
export function defaultOf(
  self: Instance,
  attribute: ResolvedAttribute,
  initial: unknown,
  prepare = validateDefault,
): unknown {
  if (initial !== undefined) return prepare(attribute, initial);
  if (attribute.makeDefault) return prepare(attribute, computeDefault(self, attribute));
  return attribute.hasSchemaDefault ? schemaDefault(attribute) : undefined;
}

/** Stores the default, unless there is none or it is to be built lazily. It tells whether it has stored one. */
export function storeDefault(self: Instance, attribute: ResolvedAttribute, initial: unknown): boolean {
  const value = attribute.lazy && initial === undefined ? undefined : defaultOf(self, attribute, initial);
  if (value === undefined) return false;
  trustedValuesOf(self)?.yieldToDefault(attribute);
  store(self, attribute, value);
  return true;
}

/** Gives an attribute that has no value its eager default, if it has one. `isEarly` is for a read in a constructor. */
export function fillDefault(self: Instance, attribute: ResolvedAttribute, isEarly: boolean): void {
  if (hasValue(self, attribute)) return;
  let awaitsInitializer = false;
  const initial =
    (isEarly && !attribute.outranksField ? Object.getOwnPropertyDescriptor(self, attribute.name)?.value : undefined) ??
    initialValue(self, attribute, (error) => {
      // After the constructors, it means that one of them has returned another object.
      if (!isEarly) throw error;
      awaitsInitializer = true;
    });
  if (storeDefault(self, attribute, initial) && isEarly) noteDefaulted(self, attribute, awaitsInitializer);
}
