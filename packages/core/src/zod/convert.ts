import * as z from 'zod';
import { settle } from './issues.js';
import { definitionOf, overSchemas, type Schema, withChildren, withParts } from './schema-tree.js';

/** Gives a value, or a `Failure`. */
export type Runner = (value: unknown) => unknown;

/** A zod schema that runs `run` between `input` and `output`. A failure travels inside one zod issue. */
export function asSchema(run: Runner, input: Schema = z.unknown(), output: Schema = z.any()): Schema {
  const decode = (value: unknown, payload: z.core.ParsePayload): unknown => settle(payload, run(value)).value;
  return z.codec(input, output, { decode, encode: (value) => value });
}

/** A schema that checks what another has stored. It changes nothing, and does not look into models. */
export const forStored: (schema: Schema) => Schema = overSchemas((schema) => {
  const { type, out, options = [], checks: all = [] } = definitionOf(schema);
  if (type === 'custom') return schema;
  const checks = all.filter((check) => check._zod.def.check !== 'overwrite');
  if (type === 'transform') return withParts(z.any(), { checks });
  if (out || type === 'union') return withParts(z.union((out ? [out] : options).map(forStored)), { checks });
  return withParts(withChildren(schema, forStored), { checks, coerce: false });
});
