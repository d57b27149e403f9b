import * as z from 'zod';
import { Failure } from '../support/failure.js';
import type { Class, Instance, Method } from '../support/objects.js';
import type { Isa } from '../types/isa.js';
import { refuseToWait } from './guards.js';
import { toZod } from './issues.js';
import { DECODE_ALONE } from './parse-context.js';
import { modelInputs } from './schema-tree.js';
import { tagsOfModel } from './tags.js';

/** The payloads of the calls of zod that can wait, which it does not tell a codec. */
const awaited = new WeakSet<object>();

/** A codec between outside data and a model's instances. `resolve` gives the schemas of its attributes. */
export function createModelSchema(target: Class, resolve: (isa: Isa) => unknown): z.ZodType {
  const input = z.unknown();
  input._zod.run = (payload, context) => {
    if (context.async) awaited.add(payload);
    return payload;
  };
  modelInputs.set(input, target);
  Object.defineProperty(input._zod, 'propValues', { get: () => tagsOfModel(target, resolve), configurable: true });
  const output = z.custom<Instance>((value) => value instanceof target, `Expected an instance of ${target.name}`);
  return z.codec(input, output, {
    decode: (data, payload) => decode(target, data, payload) as Instance,
    encode: (instance) => (instance.toJSON as Method)(),
  });
}

/** Runs only where zod is called directly. Inside an attribute, the instrumented schema takes the schema's place. */
function decode(target: Class, data: unknown, payload: z.core.ParsePayload): unknown {
  const report = (outcome: unknown): unknown => {
    if (!(outcome instanceof Failure)) return outcome;
    payload.issues.push(...toZod(outcome));
    return z.NEVER;
  };
  const outcome = (target[DECODE_ALONE] as Method)(data);
  if (!(outcome instanceof Promise)) return report(outcome);
  return awaited.has(payload) ? outcome.then(report) : refuseToWait(outcome);
}
