import * as z from 'zod';
import { attributesOf } from '../metaclass/attribute.js';
import { findMetaclass } from '../metaclass/metaclass.js';
import { Failure, issuesOf } from '../support/failure.js';
import { type Class, type Instance, isObject, type Method } from '../support/objects.js';
import { cacheOf } from '../support/shared.js';
import { DECODE_ALONE } from './reading.js';
import { modelInputs, type Schema } from './schema-tree.js';

const schemas = cacheOf<z.ZodType>('modelSchemas');

/** The zod schema of a model: a codec between outside data and instances. */
export function modelSchemaOf(target: Class): z.ZodType {
  let schema = schemas.get(target);
  if (!schema) {
    const input = z.unknown();
    modelInputs.set(input, target);
    Object.defineProperty(input._zod, 'propValues', { get: () => tagsOf(target), configurable: true });
    const output = z.custom<Instance>((value) => value instanceof target, `Expected an instance of ${target.name}`);
    schema = z.codec(input, output, {
      decode: (data, payload) => decode(target, data, payload) as Instance,
      encode: (instance) => (instance.toJSON as Method)(),
    });
    schemas.set(target, schema);
  }
  return schema;
}

/** Runs only where zod is called directly. Inside an attribute, the runners take the schema's place. */
function decode(target: Class, data: unknown, payload: z.core.ParsePayload): unknown {
  const report = (outcome: unknown): unknown => {
    if (!(outcome instanceof Failure)) return outcome;
    for (const { path, code, message } of issuesOf(outcome)) {
      payload.issues.push({ code: 'custom', path: [...path], message, input: undefined, params: { code } });
    }
    return z.NEVER;
  };
  const outcome = (target[DECODE_ALONE] as Method)(data);
  return outcome instanceof Promise ? outcome.then(report) : report(outcome);
}

/** The literal values of each outside key, by which a discriminated union chooses. */
function tagsOf(target: Class): Record<string, unknown> {
  const tags = [...attributesOf(findMetaclass(target)).values()].map(({ inputKey, isa }) => [
    inputKey,
    isObject(isa) && '_zod' in isa && (isa as unknown as Schema)._zod.values,
  ]);
  return Object.fromEntries(tags.filter(([key, values]) => key !== undefined && values));
}
