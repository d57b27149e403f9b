// What users get from `schemaOf` and `dtoOf` has the methods of classic zod, down to its smallest part.
import * as z from 'zod';
import { cacheOf } from '../support/shared.js';
import type { StandardSchema } from '../types/standard-schema.js';
import { isZod, resolveIsa } from './isa.js';
import { asModelInput } from './model-schema.js';
import { childParts, definitionOf, modelOf, type Schema } from './schema-tree.js';

const twins = cacheOf<Schema>('classicSchemas');

/** The classic twin of a schema that `resolveIsa` has made. Any other schema is the user's, and stays as it is. */
export function classicOf<T extends Schema | StandardSchema | undefined>(schema: T): T {
  if (!isZod(schema) || schema._zod.traits.has('ZodType') || schema._zod.traits.has('ZodMiniType')) return schema;
  const definition = definitionOf(schema);
  const target = modelOf(schema);
  const types: Record<string, unknown> = {
    ...{ string: z.ZodString, number: z.ZodNumber, boolean: z.ZodBoolean, bigint: z.ZodBigInt, symbol: z.ZodSymbol },
    ...{ date: z.ZodDate, array: z.ZodArray, unknown: z.ZodUnknown, custom: z.ZodCustom, pipe: target && z.ZodCodec },
  };
  const Type = types[definition.type] as (new (definition: object) => Schema) | undefined;
  if (Type && !twins.has(schema)) {
    const input = target && { in: asModelInput(z.unknown(), target, resolveIsa) };
    twins.set(schema, new Type({ ...definition, ...childParts(schema, classicOf), ...input }));
  }
  return (twins.get(schema) ?? schema) as T;
}
