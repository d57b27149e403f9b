import * as z from 'zod';
import { Failure } from '../support/failure.js';
import {
  contains,
  definitionOf,
  isCodec,
  isTransform,
  modelOf,
  overSchemas,
  type Schema,
  withChildren,
  withParts,
} from './schema-tree.js';
import { fromEntries, readBigInt, readDate, toEntries } from './wire.js';

/** Gives a value, a `Failure`, or in an asynchronous check a promise of either. */
export type Runner = (value: unknown) => unknown;

/** A zod schema that runs `run` between `input` and `output`. A failure travels inside one zod issue. */
export function asSchema(run: Runner, input: Schema = z.unknown(), output: Schema = z.any()): Schema {
  const decode = (value: unknown, payload: z.core.ParsePayload): unknown => {
    const report = (outcome: unknown): unknown => {
      if (!(outcome instanceof Failure)) return outcome;
      payload.issues.push({ code: 'custom', message: 'Invalid input', input: value, params: { failure: outcome } });
      return z.NEVER;
    };
    const outcome = run(value);
    return outcome instanceof Promise ? outcome.then(report) : report(outcome);
  };
  return z.codec(input, output, { decode, encode: (value) => value });
}

function wireReaderOf(schema: Schema): Runner | undefined {
  const { type, coerce, values } = definitionOf(schema);
  if (type === 'literal' && values?.some((value) => typeof value === 'bigint')) {
    return (value) => (values.includes(value) ? value : readBigInt(value));
  }
  if (type === 'map' || type === 'set') return (value) => toEntries(value, type);
  if (coerce) return undefined;
  return type === 'date' ? readDate : type === 'bigint' ? readBigInt : undefined;
}

/** Checks the entries of a map or a set, and then the collection that they make. */
function fromEntriesSchema(collection: Schema, type: 'map' | 'set'): Schema {
  const { keyType, valueType } = definitionOf(collection);
  const entry = keyType ? z.tuple([keyType, valueType as Schema]) : (valueType as Schema);
  const shell = withChildren(collection, () => z.any());
  return asSchema((entries) => fromEntries(entries as [unknown, unknown][], type), z.array(entry), shell);
}

/** The schema that `parse` uses: it also takes dates, bigints, maps and sets in their JSON forms. */
export const forWire: (schema: Schema) => Schema = overSchemas((schema) => {
  if (modelOf(schema) || !contains(schema, wireReaderOf)) return schema;
  const { type, in: input, discriminator = '', options = [], checks = [] } = definitionOf(schema);
  // In JSON such a tag is a string, which zod would not find among the options.
  if (discriminator && [...(schema._zod.propValues?.[discriminator] ?? [])].some((tag) => typeof tag === 'bigint')) {
    return withParts(z.union(options.map(forWire)), { checks });
  }
  // Only the first stage of a pipe sees outside data, unless that stage is a `z.preprocess`.
  const outsideStage = input && isTransform(input) ? 'out' : 'in';
  const converted = withChildren(schema, (child, key) => {
    const seesOutsideData = type === 'pipe' ? key === outsideStage : type !== 'record' || key !== 'keyType';
    return seesOutsideData ? forWire(child) : child;
  });
  const read = wireReaderOf(schema);
  if (!read) return converted;
  return asSchema(read, z.unknown(), type === 'map' || type === 'set' ? fromEntriesSchema(converted, type) : converted);
});

/** The schema that `new` and writes use: a codec takes a value that is already decoded, and decodes any other. */
export const forNative: (schema: Schema) => Schema = overSchemas((schema) => {
  if (modelOf(schema) || !contains(schema, isCodec)) return schema;
  if (!isCodec(schema)) return withChildren(schema, forNative);
  const { out, checks = [] } = definitionOf(schema);
  return withParts(z.union([forNative(out as Schema), withParts(schema, { checks: [] })]), { checks });
});

/** A schema that checks what another has stored. It changes nothing, and does not look into models. */
export const forStored: (schema: Schema) => Schema = overSchemas((schema) => {
  const { type, out, options = [], checks: all = [] } = definitionOf(schema);
  if (type === 'custom') return schema;
  const checks = all.filter((check) => check._zod.def.check !== 'overwrite');
  if (type === 'transform') return withParts(z.any(), { checks });
  if (out || type === 'union') return withParts(z.union((out ? [out] : options).map(forStored)), { checks });
  return withParts(withChildren(schema, forStored), { checks, coerce: false });
});
