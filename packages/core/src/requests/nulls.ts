// What `null` means in a patch.

import { jsonInputSpecOf } from '../json/decode.js';
import { hasFieldInitializer } from '../kernel/build/fields.js';
import { planOf } from '../kernel/build/planner.js';
import type { ResolvedAttribute } from '../kernel/class/layout.js';
import { isZod } from '../schema/isa.js';
import { definitionOf, modelOf, type Schema, unwrap } from '../schema/schema-tree.js';
import { mayLack, mayTakeNull, optionsFor, partAt, readingStageOf } from '../schema/shapes.js';
import { schemaIn } from '../storage/stored.js';
import { defineData, type Instance, isPlain } from '../support/objects.js';
import type { StandardSchema } from '../types/standard-schema.js';
import { keysOf, mergeJson } from './json-data.js';

export const NOT_REMOVABLE = 'Required, so it cannot be removed';
export const ALWAYS_SET = 'This always has a value, so it cannot be removed';

/** A schema of any library, or none. */
export type AnySchema = Schema | StandardSchema | undefined;

/** Whether a schema might take `null` as a value. Of another library's, only running it can tell. */
export const mayStoreNull = (rule: AnySchema): boolean => !isZod(rule) || mayTakeNull(rule, 'input');

/** Whether an attribute may lose its value, as far as its class shows. Only an instance shows an `accessor`'s initializer. */
export function isRemovable(attribute: ResolvedAttribute): boolean {
  const { required, options, makeDefault, hasSchemaDefault } = attribute;
  return (
    !required && (Boolean(options.clearer) || !(makeDefault || hasSchemaDefault || hasFieldInitializer(attribute)))
  );
}

/** A whole new value, without the keys that its nulls remove. Where a schema cannot be followed, they stay. */
export function withoutNulls(root: AnySchema, body: unknown): unknown {
  // An object may occur again and again in the body.
  const done = new Map<unknown, Map<AnySchema, unknown>>();
  const strip = (rule: AnySchema, data: unknown): unknown => {
    if (!isPlain(data)) return data;
    const results = done.get(data) ?? new Map<AnySchema, unknown>();
    if (!results.has(rule)) done.set(data, results.set(rule, stripObject(rule, data, strip)));
    return results.get(rule);
  };
  return strip(root, body);
}

function stripObject(rule: AnySchema, data: Instance, strip: (rule: AnySchema, data: unknown) => unknown): unknown {
  if (!rule) return mergeJson(undefined, data, false);
  if (!isZod(rule)) return data;
  const schema = unwrap(rule).at(-1) as Schema;
  const { type } = definitionOf(schema);
  const [stage, another] = type === 'union' ? optionsFor(schema, data) : [readingStageOf(schema)];
  if (stage) return another ? data : strip(stage, data);
  if (type === 'any' || type === 'unknown') return strip(undefined, data);
  const target = modelOf(schema);
  if (!target && type !== 'object' && type !== 'record') return data;

  const inputFields = target && jsonInputSpecOf(planOf(target)).byKey;
  const stripped: Instance = {};
  for (const key of keysOf(data)) {
    const attribute = inputFields?.get(key)?.[0]?.attribute;
    const part = attribute ? schemaIn(attribute) : partAt(schema, key);
    const isRemoved = attribute ? !mayStoreNull(part) && isRemovable(attribute) : part && mayLack(schema, key);
    if (data[key] !== null || !isRemoved)
      defineData(stripped, key, attribute || part ? strip(part, data[key]) : data[key]);
  }
  return stripped;
}
