// Turns stored values into JSON data, as their schemas direct.
import * as z from 'zod';
import { createCheck, isAsyncRule, REFUSED } from '../checks/check.js';
import { Failure } from '../checks/failure.js';
import {
  contains,
  definitionOf,
  innerOf,
  isCodec,
  modelOf,
  overSchemas,
  type Schema,
  withChildren,
  withParts,
} from '../checks/schema-tree.js';
import { type Instance, isObject, isPlain, kindOf, type Method } from '../support/objects.js';
import { type Convert, convertList, convertRecord, refuse } from './walk.js';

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
  if (typeof value === 'bigint') return String(value);
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? refuse('the date is invalid') : value.toISOString();
  if (value instanceof Map || value instanceof Set) return convertList(value, [...value], () => encodeLeniently);
  if (Array.isArray(value)) return convertList(value, value, () => encodeLeniently);
  if (isPlain(value)) return convertRecord(value, () => encodeLeniently);
  return isObject(value) && typeof value.toJSON === 'function' ? value.toJSON() : encodeStrictly(value);
}

/** Whether anything in a schema has a JSON form other than itself. */
export function hasWireForm(root: Schema): boolean {
  return contains(root, (schema) => {
    const { type, values } = definitionOf(schema);
    return /^(date|bigint|map|set|pipe|transform)$/.test(type) || values?.some((value) => typeof value === 'bigint');
  });
}

const encoders = new WeakMap<Schema, Convert>();

/** It is made at its first use, since a schema may be recursive. */
export function encoderOf(schema: Schema | null | undefined): Convert {
  if (!schema) return encodeStrictly;
  let encoder = encoders.get(schema);
  if (!encoder) {
    let encode: Convert | undefined;
    encoder = (value) => {
      encode ??= hasWireForm(schema) ? createEncoder(schema) : encodeStrictly;
      return encode(value);
    };
    encoders.set(schema, encoder);
  }
  return encoder;
}

function createEncoder(schema: Schema): Convert {
  const definition = definitionOf(schema);
  const { type, items = [], options = [] } = definition;
  const inner = innerOf(schema);
  if (inner) {
    const encode = encoderOf(inner);
    return (value) =>
      (value === null && type === 'nullable') || value === undefined ? encodeStrictly(value) : encode(value);
  }
  if (modelOf(schema)) return (value) => (isObject(value) ? (value.toJSON as Method)() : encodeStrictly(value));
  if (isCodec(schema)) return (value) => encodeLeniently(encodeWithCodec(schema, value));
  if (definition.in && definitionOf(definition.in).type === 'transform') return encoderOf(definition.out);
  if (type === 'union') return unionEncoder(options);

  const member = encoderOf(definition.element ?? definition.valueType ?? definition.rest ?? definition.catchall);
  if (type === 'array' || type === 'tuple' || type === 'set') {
    const at = (index: number): Convert => (items[index] ? encoderOf(items[index]) : member);
    return (value) => {
      const members = value instanceof Set ? [...value] : value;
      return Array.isArray(members) ? convertList(value, members, at) : encodeStrictly(value);
    };
  }
  if (type === 'map') {
    const key = encoderOf(definition.keyType);
    const pair: Convert = (entry) => convertList(entry, entry as unknown[], (index) => (index ? member : key));
    return (value) => (value instanceof Map ? convertList(value, [...value], () => pair) : encodeStrictly(value));
  }
  const shape = shapeOf(schema);
  if (!shape && type !== 'record') return encodeLeniently;
  const at = (key: string): Convert => (shape && Object.hasOwn(shape, key) ? encoderOf(shape[key]) : member);
  return (value) => (isPlain(value) ? convertRecord(value as Instance, at) : encodeStrictly(value));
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
    const result = z.safeEncode(codec, value);
    return result.success ? result.data : refuse('its codec refuses it');
  } catch (error) {
    if (isAsyncRule(error)) refuse('its codec is asynchronous');
    throw error;
  }
}

/** A schema that recognises what another has stored. It runs no refinement, and does not look into models. */
const forStored: (schema: Schema) => Schema = overSchemas((schema) => {
  const { type, out, options = [], checks = [] } = definitionOf(schema);
  if (out) return forStored(out);
  if (type === 'transform') return z.any();
  if (type === 'union') return z.union(options.map(forStored));
  if (type === 'custom') return schema;
  const ownChecks = checks.filter((check) => !/custom|overwrite/.test(check._zod.def.check));
  return withParts(withChildren(schema, forStored), { checks: ownChecks, coerce: false });
});

function unionEncoder(options: readonly Schema[]): Convert {
  const members = options.map((option) => ({ ...createCheck(forStored(option), false), encode: encoderOf(option) }));
  const last = members.pop()?.encode ?? encodeStrictly;
  return (value) => {
    const match = members.find(({ quick, run }) =>
      quick ? quick(value) !== REFUSED : !(run(value) instanceof Failure),
    );
    return (match?.encode ?? last)(value);
  };
}
