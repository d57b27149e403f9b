// What a JSON Schema says of defaults, fallbacks and missing values.
import * as z from 'zod';
import { encodeLeniently, encoderOf } from '../json/encoders.js';
import type { Convert } from '../json/walk.js';
import {
  contains,
  type Definition,
  definitionOf,
  innerOf,
  instanceClassOf,
  isTransform,
  modelOf,
  type Schema,
} from '../schema/schema-tree.js';
import { hasRefinement } from '../schema/shapes.js';
import { converts } from '../schema/stored-form.js';
import { type Document, type Keywords, withKeywords } from './document.js';

/** The JSON form of a value that is only shown, or `undefined` if it has none. */
export function jsonFormOf(value: unknown, encode: Convert): unknown {
  try {
    return encode(value);
  } catch {
    return undefined;
  }
}

export function defaultKeywords(schema: Schema): Keywords {
  const { type, innerType, defaultValue } = definitionOf(schema) as Definition & { innerType: Schema };
  if (type === 'prefault') return { default: jsonFormOf(defaultValue, encodeLeniently) };
  // A default is a result, and nothing says what input would give that result after a one-way transform.
  const isOneWay = contains(innerType, isTransform);
  return isOneWay ? {} : { default: jsonFormOf(defaultValue, encoderOf(innerType)) };
}

/** The stand-in of what a default or a `.catch()` gives. zod does not check the fallback, so it may not fit. */
export function withFallback(document: Document, schema: Schema, standIn: Schema): Schema {
  const { innerType, defaultValue, catchValue } = definitionOf(schema) as Definition & {
    innerType: Schema;
    catchValue?: Convert;
  };
  const runsCode = (part: Schema): boolean =>
    hasRefinement(part) || /^(pipe|transform|custom)$/.test(definitionOf(part).type);
  if (contains(innerType, runsCode)) return standIn;
  let fallback = defaultValue;
  try {
    if (catchValue) fallback = catchValue(undefined);
  } catch {
    // It depends on the refused value.
    return standIn;
  }
  const written = z.safeParse(innerType, fallback).success ? undefined : jsonFormOf(fallback, encoderOf(innerType));
  return written === undefined ? standIn : z.union([standIn, withKeywords(document, z.unknown(), { enum: [written] })]);
}

/** `toJSON` leaves out a key that holds `undefined`. */
export function mayGiveUndefined(schema: Schema): boolean {
  const { type, out, options, values, left, right } = definitionOf(schema);
  if (modelOf(schema) || instanceClassOf(schema) || type === 'nonoptional') return false;
  if (left && right) return mayGiveUndefined(left) && mayGiveUndefined(right);
  if (type === 'default' || type === 'prefault') {
    // A prefault goes through the schema inside, which may make nothing of it.
    const mayBeLost = type === 'prefault' && contains(innerOf(schema) as Schema, converts);
    return (
      mayGiveUndefined(innerOf(schema) as Schema) && (mayBeLost || definitionOf(schema).defaultValue === undefined)
    );
  }
  if (/^(optional|undefined|void|any|unknown|custom|transform)$/.test(type) || values?.includes(undefined)) return true;
  return (options ?? [out ?? innerOf(schema)]).some((part) => part !== undefined && mayGiveUndefined(part));
}
