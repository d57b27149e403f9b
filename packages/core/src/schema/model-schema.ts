import { NEVER, type ParsePayload } from 'zod/v4/core';
import { Failure } from '../support/failure.js';
import type { Class, Instance, Method } from '../support/objects.js';
import type { Isa } from '../types/isa.js';
import { codecSchema, customSchema, unknownSchema } from './core-schemas.js';
import { refuseToWait } from './guards.js';
import { toZod } from './issues.js';
import { DECODE_ALONE } from './parse-context.js';
import { modelInputs, type Schema } from './schema-tree.js';
import { tagsOfModel } from './tags.js';

/** The payloads of the calls of zod that can wait, which it does not tell a codec. */
const awaited = new WeakSet<object>();

/** A codec between outside data and a model's instances. `resolve` gives the schemas of its attributes. */
export function createModelSchema(target: Class, resolve: (isa: Isa) => unknown): Schema {
  return codecSchema(
    asModelInput(unknownSchema(), target, resolve),
    customSchema((value) => value instanceof target, `Expected an instance of ${target.name}`),
    (data, payload) => decode(target, data, payload),
    // In a trial run, zod skips the check of the output side.
    (value) => (value instanceof target ? ((value as Instance).toJSON as Method)() : value),
  );
}

/** Makes a new schema that takes anything into the input side of that codec. */
export function asModelInput(input: Schema, target: Class, resolve: (isa: Isa) => unknown): Schema {
  input._zod.run = (payload, context) => {
    if (context.async) awaited.add(payload);
    return payload;
  };
  modelInputs.set(input, target);
  Object.defineProperty(input._zod, 'propValues', { get: () => tagsOfModel(target, resolve), configurable: true });
  return input;
}

/** Runs only where zod is called directly. Inside an attribute, the instrumented schema takes the schema's place. */
function decode(target: Class, data: unknown, payload: ParsePayload): unknown {
  const report = (outcome: unknown): unknown => {
    if (!(outcome instanceof Failure)) return outcome;
    payload.issues.push(...toZod(outcome));
    return NEVER;
  };
  const outcome = (target[DECODE_ALONE] as Method)(data);
  if (!(outcome instanceof Promise)) return report(outcome);
  return awaited.has(payload) ? outcome.then(report) : refuseToWait(outcome);
}
