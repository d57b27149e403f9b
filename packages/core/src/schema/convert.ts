import type * as z from 'zod';
import { Deferred } from '../support/failure.js';
import type { Class, Method } from '../support/objects.js';
import { inAwaitedParse } from './awaited-parse.js';
import { anySchema, codecSchema, lazySchema, unionSchema, unknownSchema } from './core-schemas.js';
import { settle } from './issues.js';
import { current, DECODE_ALONE, inNewParse, type ParseContext } from './parse-context.js';
import { type Reader, readersFor } from './runners.js';
import { definitionOf, isOverwrite, overSchemas, type Schema, withChildren, withParts } from './schema-tree.js';

/** Gives a value, or a `Failure`. */
export type Runner = (value: unknown) => unknown;

/** A zod schema that runs `run` between `input` and `output`. A failure travels inside one zod issue. */
export function asSchema(run: Runner, input = unknownSchema(), output = anySchema()): Schema {
  const decode = (value: unknown, payload: z.core.ParsePayload): unknown => {
    const outcome = run(value);
    const report = (settled: unknown): unknown => settle(payload, settled).value;
    return outcome instanceof Deferred ? outcome.promise.then(([settled]) => report(settled)) : report(outcome);
  };
  return codecSchema(input, output, decode, (value) => value);
}

/** A schema for zod to call, which reads a value as `parse` does, with its limits. A model in it is read on its own. */
export function forWire(schema: Schema): Schema {
  const modelRunner = (target: Class): Runner => (target[DECODE_ALONE] as Method).bind(target);
  const [now, later] = [false, true].map((isAsync) => readersFor({ isAsync, modelRunner })(schema, 'json')) as [
    Reader,
    Reader,
  ];
  const wire = lazySchema(() => schema);
  wire._zod.run = (payload, context) => {
    const { value } = payload;
    if (!context.async)
      return settle(
        payload,
        inNewParse(0, () => now(value, current.parseContext as ParseContext), value),
      );
    return inAwaitedParse(value, (parseContext) => later(value, parseContext)).then(([outcome]) =>
      settle(payload, outcome),
    );
  };
  return wire;
}

/** A schema that checks what another has stored. It changes nothing, and does not look into models. */
export const forStored: (schema: Schema) => Schema = overSchemas((schema) => {
  const { type, out, options = [], checks: all = [] } = definitionOf(schema);
  if (type === 'custom') return schema;
  const checks = all.filter((check) => !isOverwrite(check));
  if (type === 'transform') return withParts(anySchema(), { checks });
  if (out || type === 'union') return withParts(unionSchema((out ? [out] : options).map(forStored)), { checks });
  return withParts(withChildren(schema, forStored), { checks, coerce: false });
});
