// What users get from `schemaOf` and `dtoOf` has the methods of classic zod, down to its smallest part.
import * as z from 'zod';
import { cacheOf } from '../support/shared.js';
import type { StandardSchema } from '../types/standard-schema.js';
import { isZod, resolveIsa } from './isa.js';
import { asModelInput } from './model-schema.js';
import { contains, definitionOf, modelOf, overSchemas, type Schema, withChildren, withParts } from './schema-tree.js';

const modelTwins = cacheOf<Schema>('classicModelSchemas');

const isOfCore = ({ _zod: { traits } }: Schema): boolean => !traits.has('ZodType') && !traits.has('ZodMiniType');

/** The classic type for each that antlers makes of zod's core. */
function classicTypeOf(schema: Schema): (new (definition: object) => Schema) | undefined {
  const types: Record<string, unknown> = {
    ...{ string: z.ZodString, number: z.ZodNumber, boolean: z.ZodBoolean, bigint: z.ZodBigInt, symbol: z.ZodSymbol },
    ...{ date: z.ZodDate, array: z.ZodArray, any: z.ZodAny, unknown: z.ZodUnknown, custom: z.ZodCustom },
    ...{ union: z.ZodUnion, optional: z.ZodOptional, default: z.ZodDefault, lazy: z.ZodLazy },
    pipe: definitionOf(schema).transform ? z.ZodCodec : z.ZodPipe,
  };
  return isOfCore(schema) ? (types[definitionOf(schema).type] as never) : undefined;
}

function twinOf(schema: Schema): Schema {
  const target = modelOf(schema);
  const known = target ? (isOfCore(schema) ? modelTwins.get(target) : schema) : undefined;
  if (known) return known;
  if (!contains(schema, isOfCore)) return schema;
  let copy = withChildren(schema, rewrite);
  if (target) copy = withParts(copy, { in: asModelInput(z.unknown(), target, resolveIsa) });
  const Type = classicTypeOf(schema);
  const twin = Type ? new Type(definitionOf(copy)) : copy;
  if (target) modelTwins.set(target, twin);
  return twin;
}

const rewrite: (schema: Schema) => Schema = /* @__PURE__ */ overSchemas(twinOf, (getter) => z.lazy(getter));

/** The same schema, with a classic twin for each part that antlers has made. The user's own parts stay as they are. */
export function classicOf<T extends Schema | StandardSchema | undefined>(schema: T): T {
  return isZod(schema) ? (rewrite(schema) as T) : schema;
}
