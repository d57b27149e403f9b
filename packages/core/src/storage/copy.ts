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
export function copyOfData(data: unknown, kept?: readonly unknown[]): unknown {
  const tally: Tally = { kept, values: 0, repeats: 0, seen: undefined };
  const result = copy(data, tally);
  return tally.repeats > MOST_REPEATS ? TOO_REPETITIVE : result;
}

interface Tally {
  readonly kept: readonly unknown[] | undefined;
  values: number;
  repeats: number;
  seen: Set<unknown> | undefined;
}

/** Counts a container's values, and tells whether copying may go on. */
function fits(container: object, size: number, tally: Tally): boolean {
  tally.values += size;
  if (tally.values <= UNWATCHED) return true;
  tally.seen ??= new Set();
  if (tally.seen.has(container)) tally.repeats += size;
  else if (Array.isArray(container)) tally.repeats += holesIn(container);
  tally.seen.add(container);
  return tally.repeats <= MOST_REPEATS;
}

function copy(value: unknown, tally: Tally): unknown {
  if (typeof value !== 'object' || value === null || tally.kept?.includes(value)) return value;
  if (Array.isArray(value)) {
    const list: unknown[] = [];
    if (fits(value, value.length, tally)) for (const member of value) list.push(copy(member, tally));
    return list;
  }
  if (isPlain(value)) {
    const keys = Object.keys(value);
    if (!fits(value, keys.length, tally)) return undefined;
    const record = { ...value };
    for (const key of keys) if (typeof record[key] === 'object') record[key] = copy(record[key], tally);
    return record;
  }
  const type = value.constructor;
  if (type !== Map && type !== Set) return copyOfScalar(value);
  const collection = value as Set<unknown>;
  return (
    fits(value, collection.size, tally) &&
    new (type as SetConstructor)(Array.from(collection, (each) => copy(each, tally)))
  );
}

/** It stops counting past the limit. */
function holesIn(list: readonly unknown[]): number {
  let holes = 0;
  for (let index = 0; index < list.length && holes <= MOST_REPEATS; index++) if (!(index in list)) holes++;
  return holes;
}
