// Where zod cannot wait, it starts an asynchronous rule and drops the promise. A rejection would then end the process.
import * as z from 'zod';
import type { Method } from '../support/objects.js';
import { contains, definitionOf, modelOf, overSchemas, type Schema, withChildren, withParts } from './schema-tree.js';

type ZodCheck = z.core.$ZodCheck<unknown>;

/** The same function, except that it throws in place of giving a promise. An `async` one is not even started. */
function refusingToWait(callback: unknown): Method {
  const isAsync = Object.prototype.toString.call(callback) === '[object AsyncFunction]';
  return (value, context) => {
    const result = isAsync ? undefined : (callback as Method)(value, context);
    if (result instanceof Promise) result.catch(() => {});
    else if (!isAsync) return result;
    throw new z.core.$ZodAsyncError();
  };
}

/** The key under which a schema's definition has a function of the user's. */
function callbackKeyOf(schema: Schema): 'fn' | 'transform' | undefined {
  // `z.instanceof` has none, and a copy of it would lose its message.
  if (modelOf(schema) || schema._zod.bag.Class) return undefined;
  return (['fn', 'transform'] as const).find((key) => definitionOf(schema)[key]);
}

function guardedSchema(schema: Schema): Schema {
  const key = callbackKeyOf(schema);
  return key ? withParts(schema, { [key]: refusingToWait(definitionOf(schema)[key]) }) : schema;
}

const isCustom = (check: z.core.$ZodCheck): boolean => check._zod.def.check === 'custom';

function guardedCheck(check: z.core.$ZodCheck): z.core.$ZodCheck {
  if (!isCustom(check)) return check;
  if ('fn' in check._zod.def) return guardedSchema(check as unknown as Schema) as unknown as ZodCheck;
  const guarded = new z.core.$ZodCheck(check._zod.def);
  guarded._zod.check = refusingToWait(check._zod.check) as ZodCheck['_zod']['check'];
  return guarded;
}

/** The schema for a check that cannot wait. */
export const withoutAsyncRules: (schema: Schema) => Schema = overSchemas((schema) => {
  if (!contains(schema, (part) => callbackKeyOf(part) ?? definitionOf(part).checks?.some(isCustom))) return schema;
  const guarded = guardedSchema(modelOf(schema) ? schema : withChildren(schema, withoutAsyncRules));
  return withParts(guarded, { checks: (definitionOf(schema).checks ?? []).map(guardedCheck) });
});
