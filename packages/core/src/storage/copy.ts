import { MOST_REPEATS, pastLimit } from '../schema/parse-context.js';
import { isPlain } from '../support/objects.js';

export const TOO_REPETITIVE = /* @__PURE__ */ pastLimit(
  'The data refers to the same objects too many times, or has a very sparse array',
);

/** To spare small data a set, the containers of its first values count as distinct. */
const UNWATCHED = 1000;

export const isBytes = (value: unknown): value is Uint8Array =>
  ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array';

/** A copy of a date or a byte array. A `Buffer`'s own `slice` would share its memory. */
export function copyOfScalar(value: unknown): unknown {
  if (isBytes(value)) return Uint8Array.prototype.slice.call(value);
  return value instanceof Date && value.constructor === Date ? new Date(value.getTime()) : value;
}

/**
 * A copy of data at every depth, as JSON would give it: no object occurs twice, and each has the usual prototype.
 * Instances of classes stay as they are, and so does what is in `kept`. It gives a `Failure` if the copy would be far
 * larger than the data.
 */
export function copyOfData(data: unknown, kept: readonly unknown[] = []): unknown {
  const seen = new Set<unknown>();
  let [values, repeats] = [0, 0];

  function fits(container: object, size: number): boolean {
    values += size;
    if (values <= UNWATCHED) return true;
    if (seen.has(container)) repeats += size;
    else if (size > UNWATCHED && Array.isArray(container)) repeats += holesIn(container);
    seen.add(container);
    return repeats <= MOST_REPEATS;
  }

  function copy(value: unknown): unknown {
    if (typeof value !== 'object' || value === null || kept.includes(value)) return value;
    if (Array.isArray(value)) return fits(value, value.length) && Array.from(value, copy);
    if (isPlain(value)) {
      const keys = Object.keys(value);
      if (!fits(value, keys.length)) return undefined;
      const record = { ...value };
      for (const key of keys) record[key] = copy(record[key]);
      return record;
    }
    if (value.constructor === Set) {
      const set = value as Set<unknown>;
      return fits(set, set.size) && new Set(Array.from(set, copy));
    }
    if (value.constructor !== Map) return copyOfScalar(value);
    const map = value as Map<unknown, unknown>;
    return fits(map, map.size) && new Map(Array.from(map, ([key, member]) => [copy(key), copy(member)]));
  }

  const result = copy(data);
  return repeats > MOST_REPEATS ? TOO_REPETITIVE : result;
}

/** It stops counting past the limit. */
function holesIn(list: readonly unknown[]): number {
  let holes = 0;
  for (let index = 0; index < list.length && holes <= MOST_REPEATS; index++) if (!(index in list)) holes++;
  return holes;
}
