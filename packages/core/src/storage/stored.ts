// How one attribute is kept in a snapshot, which the writer and the reader have to agree on.

import { DefinitionError } from '../errors.js';
import type { ResolvedAttribute } from '../kernel/class/layout.js';
import { createCheck } from '../schema/check.js';
import { asSchema } from '../schema/convert.js';
import { standardRunner } from '../schema/foreign.js';
import { isAsyncRule } from '../schema/guards.js';
import { isZod, resolveIsa } from '../schema/isa.js';
import { inNewParse } from '../schema/parse-context.js';
import type { Schema } from '../schema/schema-tree.js';
import { mayTakeNull } from '../schema/shapes.js';
import { forRestore, forSnapshot, isOpenEnded } from '../schema/stored-form.js';
import { withTidiness } from '../schema/tidiness.js';
import { isFailure } from '../support/failure.js';
import type { Isa } from '../types/isa.js';
import type { StandardSchema } from '../types/standard-schema.js';

/** Whether no route gives the attribute a value, as with a getter: it is always built. */
export function isDerived({ lazy, initArg, is, options, initializers, field }: ResolvedAttribute): boolean {
  return (
    lazy && initArg === null && is === 'ro' && !options.writer && !options.trait && !field && initializers.length === 0
  );
}

export function isInSnapshot(attribute: ResolvedAttribute): boolean {
  return !attribute.weak && !attribute.transient && !isDerived(attribute);
}

export function schemaIn({ isa, label }: ResolvedAttribute): Schema | StandardSchema | undefined {
  return isa && resolveIsa(isa, label);
}

/** Whether the attribute may hold plain data of any shape and size, such as `z.unknown()` and `z.json()` take. */
export function takesAnyData(attribute: ResolvedAttribute): boolean {
  const schema = schemaIn(attribute);
  return !isZod(schema) || isOpenEnded(forSnapshot(schema));
}

/** The `isa` that reads the attribute's value from a snapshot. */
export function readingIsaOf(attribute: ResolvedAttribute): Isa | undefined {
  const schema = schemaIn(attribute);
  if (!schema || isZod(schema)) return schema && (forRestore(forSnapshot(withTidiness(schema))) as Isa);
  // Another library's schema cannot be taken apart. It judges the value, and what it makes of it is not used.
  const validate = standardRunner(schema, false);
  return asSchema((value) => {
    const outcome = validate(value);
    return isFailure(outcome) ? outcome : value;
  }) as Isa;
}

/** What `null` in a snapshot is read as, or `undefined` if it is the mark of having no value. */
export function readingOfNull(attribute: ResolvedAttribute): { readonly value: unknown } | undefined {
  const schema = schemaIn(attribute);
  if (isZod(schema) && !mayTakeNull(schema, 'stored')) return undefined;
  try {
    const value = inNewParse(0, createCheck(readingIsaOf(attribute), true).run, null);
    return isFailure(value) ? undefined : { value };
  } catch (error) {
    // A rule that was written for other values has tripped over it.
    if (error instanceof TypeError) return undefined;
    throw explainedError(attribute, error);
  }
}

/** In place of an error that zod has thrown, one whose remedy fits storage. */
export function explainedError({ label }: ResolvedAttribute, error: unknown): unknown {
  if (!isAsyncRule(error)) return error;
  return new DefinitionError(
    `${label} has an asynchronous rule, which snapshot() and restore() cannot wait for. ` +
      'Take it out of "isa", and ask the question before you save.',
  );
}
