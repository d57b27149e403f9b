// Comparing and merging JSON data. One side is always the JSON of a stored value, which bounds the work.

import { AntlersError } from '../errors.js';
import type { Convert } from '../json/walk.js';
import { defineData, type Instance, isPlain, ownValue, quote } from '../support/objects.js';

const NO_JSON = Symbol('no JSON');

/** The JSON of a stored value. One that has none gives something that equals nothing. */
export function jsonOf(value: unknown, encode: Convert): unknown {
  try {
    return encode(value);
  } catch (error) {
    if (error instanceof AntlersError) return NO_JSON;
    throw error;
  }
}

export const keysOf = (data: Instance): string[] => Object.keys(data).filter((key) => data[key] !== undefined);

export function isSameJson(json: unknown, data: unknown): boolean {
  if (Array.isArray(json)) {
    return Array.isArray(data) && data.length === json.length && json.every((item, at) => isSameJson(item, data[at]));
  }
  if (!isPlain(json) || !isPlain(data)) return json === data;
  const keys = keysOf(json);
  return keys.every((key) => isSameJson(json[key], ownValue(data, key))) && keys.length === keysOf(data).length;
}

/** One text for all data that is the same JSON, or `undefined` if it is no JSON or has more than `most` values. */
export function fingerprintOf(data: unknown, most = Infinity): string[] | undefined {
  const parts: string[] = [];
  const add = (value: unknown): boolean => {
    if (parts.length >= most) return false;
    if (Array.isArray(value)) {
      parts.push(`[${value.length}`);
      return Array.from(value).every(add);
    }
    if (isPlain(value)) {
      const keys = keysOf(value).sort();
      parts.push(`{${keys.map((key) => quote(key))}}`);
      return keys.every((key) => add(value[key]));
    }
    if (isPrimitive(value)) parts.push(quote(value as string));
    return isPrimitive(value);
  };
  return add(data) ? parts : undefined;
}

function isPrimitive(value: unknown): boolean {
  return value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}

/** RFC 7396, except that with `keepsNull` a `null` is a value like any other. So is one that `json` has already. */
export function mergeJson(
  json: unknown,
  body: unknown,
  keepsNull: boolean,
  done = new Map<unknown, unknown>(),
): unknown {
  if (!isPlain(body)) return body;
  const base = isPlain(json) ? json : undefined;
  // An object may occur again and again in the body.
  if (!base && done.has(body)) return done.get(body);
  const merged: Instance = { ...base };
  for (const key of keysOf(body)) {
    const old = ownValue(merged, key);
    if (body[key] === null && old !== null && !keepsNull) delete merged[key];
    else defineData(merged, key, mergeJson(old, body[key], keepsNull, done));
  }
  if (!base) done.set(body, merged);
  return merged;
}
