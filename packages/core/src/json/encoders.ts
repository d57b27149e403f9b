// Turns stored values into JSON data, as their schemas direct.
import { $ZodEncodeError, safeEncode } from 'zod/v4/core';
import { createCheck } from '../schema/check.js';
import { REFUSED } from '../schema/compiled.js';
import { forStored } from '../schema/convert.js';
import { isAsyncRule } from '../schema/guards.js';
import { MOST_DIGITS } from '../schema/json-forms.js';
import {
  contains,
  definitionOf,
  innerOf,
  isCodec,
  isOptional,
  isTransform,
  modelOf,
  type Schema,
  surelyLacks,
} from '../schema/schema-tree.js';
import { Failure } from '../support/failure.js';
import { type Class, type Instance, isObject, isPlain, kindOf } from '../support/objects.js';
import { type Convert, convertList, convertRecord, refuse } from './walk.js';

const ONE_WAY = 'a one-way transform stands between it and its codec. Make that a codec too';

/** For a place whose schema reads nothing but JSON's own values. */
export function encodeStrictly(value: unknown): unknown {
  if (typeof value === 'string' || typeof value === 'boolean' || value === null || Number.isFinite(value)) return value;
  if (Array.isArray(value)) return convertList(value, value, () => encodeStrictly);
  if (isPlain(value)) return convertRecord(value, () => encodeStrictly);
  if (typeof value === 'number') refuse('JSON has no NaN or infinity');
  return refuse(`nothing would read this ${kindOf(value)} back. Give it a schema or a codec, or set "json: false"`);
}

/** For a place that the user's own code reads back, or that nothing does: whatever has a JSON form gets it. */
export function encodeLeniently(value: unknown): unknown {
  if (typeof value === 'bigint') return encodeBigInt(value);
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? refuse('the date is invalid') : value.toISOString();
  if (value instanceof Map || value instanceof Set) return convertList(value, [...value], () => encodeLeniently);
  if (Array.isArray(value)) return convertList(value, value, () => encodeLeniently);
  if (isPlain(value)) return convertRecord(value, () => encodeLeniently);
  return isObject(value) && typeof value.toJSON === 'function' ? value.toJSON() : encodeStrictly(value);
}

function encodeBigInt(value: bigint): string {
  const text = String(value);
  return text.length > MOST_DIGITS + Number(value < 0) ? refuse(`a bigint has more than ${MOST_DIGITS} digits`) : text;
}

/** Whether anything in a schema may have a JSON form other than itself. */
export function hasWireForm(root: Schema): boolean {
  return !surelyLacks(root, (schema) => {
    const { type, values } = definitionOf(schema);
    return /^(date|bigint|map|set|pipe|transform)$/.test(type) || values?.some((value) => typeof value === 'bigint');
  });
}

type EncoderOf = (schema: Schema | null | undefined) => Convert;

/** `modelEncoder` gives what writes a nested model, or whatever stands in its place. An encoder is made at its first use, since a schema may be recursive. */
export function encodersFor(modelEncoder: (target: Class) => Convert): EncoderOf {
  const encoders = new WeakMap<Schema, Convert>();
  const encoderFor: EncoderOf = (schema) => {
    if (!schema) return encodeStrictly;
    if (!encoders.has(schema)) {
      const target = modelOf(schema);
      encoders.set(schema, target ? modelEncoder(target) : later(schema));
    }
    return encoders.get(schema) as Convert;
  };
  const later = (schema: Schema): Convert => {
    let encode: Convert | undefined;
    return (value) => {
      encode ??= hasWireForm(schema) ? createEncoder(schema, encoderFor) : encodeStrictly;
      return encode(value);
    };
  };
  return encoderFor;
}

/** The fallback of a `catch` may stand where a model would. */
function encodeModel(value: unknown): unknown {
  return isObject(value) && typeof value.toJSON === 'function' ? value.toJSON() : encodeStrictly(value);
}

export const encoderOf: EncoderOf = encodersFor(() => encodeModel);

function createEncoder(schema: Schema, encoderFor: EncoderOf): Convert {
  const definition = definitionOf(schema);
  const { type, items = [], options = [] } = definition;
  if (type === 'success') return encodeStrictly;
  const inner = innerOf(schema);
  if (inner) {
    const encode = encoderFor(inner);
    return (value) =>
      (value === null && type === 'nullable') || value === undefined ? encodeStrictly(value) : encode(value);
  }
  if (isCodec(schema)) return reversingEncoder(schema, encoderFor);
  if (definition.in && isTransform(definition.in)) return encoderFor(definition.out);
  if (type === 'union') return unionEncoder(options, encoderFor);

  const member = encoderFor(definition.element ?? definition.valueType ?? definition.rest ?? definition.catchall);
  if (type === 'array' || type === 'tuple' || type === 'set') {
    const at = (index: number): Convert => (items[index] ? encoderFor(items[index]) : member);
    return (value) => {
      const members = value instanceof Set ? [...value] : value;
      return Array.isArray(members) ? convertList(value, members, at) : encodeStrictly(value);
    };
  }
  if (type === 'map') {
    const key = encoderFor(definition.keyType);
    const pair: Convert = (entry) => convertList(entry, entry as unknown[], (index) => (index === 0 ? key : member));
    return (value) => (value instanceof Map ? convertList(value, [...value], () => pair) : encodeStrictly(value));
  }
  const shape = shapeOf(schema);
  const isFollowed = shape || (type === 'record' && !contains(definition.keyType as Schema, isCodec));
  if (!isFollowed) return contains(schema, isCodec) ? reversingEncoder(schema, encoderFor) : encodeLeniently;
  const schemaAt = (key: string): Schema | undefined => (shape && Object.hasOwn(shape, key) ? shape[key] : undefined);
  const at = (key: string): Convert => (schemaAt(key) ? encoderFor(schemaAt(key)) : member);
  // A codec may have a JSON form for `undefined`.
  const keeps = (key: string): boolean =>
    schemaAt(key) !== undefined && isCodec(schemaAt(key) as Schema) && !isOptional(schemaAt(key) as Schema, 'input');
  return (value) => (isPlain(value) ? convertRecord(value as Instance, at, keeps) : encodeStrictly(value));
}

/** The keys of an object, or of an intersection of objects. */
function shapeOf(schema: Schema): Readonly<Record<string, Schema>> | undefined {
  const { left, right, shape } = definitionOf(schema);
  if (!left || !right) return shape;
  const [one, other] = [shapeOf(left), shapeOf(right)];
  return one && other && { ...one, ...other };
}

function encodeWithCodec(codec: Schema, value: unknown): unknown {
  try {
    const result = safeEncode(codec, value);
    return result.success ? result.data : refuse('its codec refuses it');
  } catch (error) {
    if (isAsyncRule(error)) refuse('its codec is asynchronous');
    if (error instanceof $ZodEncodeError) refuse(ONE_WAY);
    if (/^Unmergable intersection/.test((error as Error)?.message)) refuse('the two sides of its intersection differ');
    throw error;
  }
}

/** Whether a value could have come out of a schema. */
function matcherOf(schema: Schema): (value: unknown) => boolean {
  const { quick, run } = createCheck(forStored(schema), false);
  return (value) => {
    try {
      return quick ? quick(value) !== REFUSED : !(run(value) instanceof Failure);
    } catch (error) {
      // The value has got as far as an asynchronous rule, which it passed when it was stored.
      if (isAsyncRule(error)) return true;
      throw error;
    }
  };
}

function unionEncoder(options: readonly Schema[], encoderFor: EncoderOf): Convert {
  // Anything could have come out of a transform, so such an option is tried last.
  const vague = options.filter((option) => contains(option, isTransform));
  const ordered = [...options.filter((option) => !vague.includes(option)), ...vague];
  const last = encoderFor(ordered.pop());
  const members = ordered.map((option) => ({ matches: matcherOf(option), encode: encoderFor(option) }));
  return (value) => (members.find(({ matches }) => matches(value))?.encode ?? last)(value);
}

/** For a schema that has a codec where this file cannot follow it. Written as it is, the value would be decoded twice. */
function reversingEncoder(schema: Schema, encoderFor: EncoderOf): Convert {
  const { in: input, out } = definitionOf(schema);
  if (!input || !out || !isTransform(out)) return (value) => encodeLeniently(encodeWithCodec(schema, value));
  const keepsShape = matcherOf(input);
  return (value) => (keepsShape(value) ? encoderFor(input)(value) : refuse(ONE_WAY));
}
