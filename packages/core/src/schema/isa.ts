import * as core from 'zod/v4/core';
import { DefinitionError } from '../errors.js';
import { type Class, findDescriptor, isObject, kindOf } from '../support/objects.js';
import { cacheOf } from '../support/shared.js';
import type { Isa } from '../types/isa.js';
import type { StandardSchema } from '../types/standard-schema.js';
import { arraySchema, customSchema, unknownSchema } from './core-schemas.js';
import { createModelSchema } from './model-schema.js';
import { descriptionOf, isUnbuilt } from './models.js';
import type { Schema } from './schema-tree.js';
import { type RawIssue, translation } from './wording.js';

const BUILT_IN_SCHEMAS = new Map<unknown, () => Schema>([
  [String, () => core._string(core.$ZodString)],
  [Number, () => core._number(core.$ZodNumber)],
  [Boolean, () => core._boolean(core.$ZodBoolean)],
  [BigInt, () => core._bigint(core.$ZodBigInt)],
  [Symbol, () => core._symbol(core.$ZodSymbol)],
  [Date, () => core._date(core.$ZodDate)],
  [Array, () => arraySchema(unknownSchema())],
]);

const resolved = cacheOf<Schema | StandardSchema>('resolvedIsa');

export function isZod(schema: unknown): schema is Schema {
  return typeof schema === 'object' && schema !== null && '_zod' in schema;
}

/** Brings every form of `isa` into one: a zod schema, unless it is another library's. */
export function resolveIsa(isa: Isa, label = 'An attribute'): Schema | StandardSchema {
  if (typeof isa !== 'function') return isa as StandardSchema;
  let schema = resolved.get(isa);
  if (!schema) {
    schema = resolveFunction(isa as unknown as Class, label);
    resolved.set(isa, schema);
  }
  return schema;
}

function resolveFunction(isa: Class, label: string): Schema | StandardSchema {
  const described = descriptionOf(isa);
  if (described && !described.isRole) {
    const { target } = described;
    return target === isa ? createModelSchema(target, resolveIsa) : resolveIsa(target as Isa);
  }
  if ('~standard' in isa) return isa as unknown as StandardSchema;
  if (isa.prototype) {
    const expected = described ? `an object that does ${described.name}` : `an instance of ${isa.name}`;
    // Unlike a class, a plain function can be given another prototype.
    const mayMakeSchema = /^_?[a-z]/.test(isa.name) && findDescriptor(isa, 'prototype')?.writable;
    const hint = mayMakeSchema ? `. If ${isa.name} makes a schema, call it in "isa"` : '';
    const error = (issue: RawIssue): string | undefined =>
      issue.code === 'custom' ? (translation(issue) ?? `Expected ${expected}${hint}`) : undefined;
    return BUILT_IN_SCHEMAS.get(isa)?.() ?? customSchema((value) => value instanceof isa && !isUnbuilt(value), error);
  }
  const result = (isa as unknown as () => unknown)();
  if (isObject(result) && (typeof result === 'function' || '~standard' in result))
    return resolveIsa(result as Isa, label);
  throw new DefinitionError(
    `${label}: the function given as "isa" must return a schema or a class, not ${kindOf(result)}.`,
  );
}
