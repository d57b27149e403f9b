// How one attribute is kept in a snapshot, which the writer and the reader have to agree on.
import type { Binding } from '../class/layout.js';
import { isFailure } from '../support/failure.js';
import type { Isa } from '../types/isa.js';
import type { StandardSchema } from '../types/standard-schema.js';
import { createCheck, standardRunner } from '../zod/check.js';
import { asSchema } from '../zod/convert.js';
import { isZod, resolveIsa } from '../zod/isa.js';
import { inNewReading } from '../zod/reading.js';
import type { Schema } from '../zod/schema-tree.js';
import { mayTakeNull } from '../zod/shapes.js';
import { forRestore, forSnapshot } from '../zod/stored-form.js';

/** Whether no route gives the attribute a value, as with a getter: it is always built. */
export function isDerived({ lazy, initArg, is, options, trait, initializers, field }: Binding): boolean {
  return lazy && initArg === null && is === 'ro' && !options.writer && !trait && !field && initializers.length === 0;
}

export function isInSnapshot(binding: Binding): boolean {
  return !binding.weak && !binding.transient && !isDerived(binding);
}

export function schemaIn({ isa, label }: Binding): Schema | StandardSchema | undefined {
  return isa && resolveIsa(isa, label);
}

/** The `isa` that reads the attribute's value from a snapshot. */
export function readingIsaOf(binding: Binding): Isa | undefined {
  const schema = schemaIn(binding);
  if (!schema || isZod(schema)) return schema && (forRestore(forSnapshot(schema)) as Isa);
  // Another library's schema cannot be taken apart. It judges the value, and what it makes of it is not used.
  const validate = standardRunner(schema, false);
  return asSchema((value) => {
    const outcome = validate(value);
    return isFailure(outcome) ? outcome : value;
  }) as Isa;
}

/** What `null` in a snapshot is read as, or `undefined` if it is the mark of having no value. */
export function readingOfNull(binding: Binding): { readonly value: unknown } | undefined {
  const schema = schemaIn(binding);
  if (isZod(schema) && !mayTakeNull(schema, 'stored')) return undefined;
  try {
    const value = inNewReading(0, createCheck(readingIsaOf(binding), true).run, null);
    return isFailure(value) ? undefined : { value };
  } catch (error) {
    // A rule that was written for other values has tripped over it.
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}
