import { storageOf } from '../collections/container.js';
import { collectionKindOf, mapCollection } from '../collections/kinds.js';
import { Repeats } from '../collections/repeats.js';
import { pastLimit } from '../schema/parse-context.js';

export const TOO_REPETITIVE = /* @__PURE__ */ pastLimit(
  'The data refers to the same objects too many times, or has a very sparse array',
);

export const isBytes = (value: unknown): value is Uint8Array =>
  ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array';

/**
 * A copy of data at every depth, as JSON would give it: no object occurs twice, and each has a prototype. Instances of
 * classes stay as they are, and so does what is in `kept`. It gives a `Failure` if the copy would be far larger than
 * the data.
 */
export function copyOfData(data: unknown, kept?: readonly unknown[]): unknown {
  const repeats = new Repeats();
  const copy = (value: unknown): unknown => {
    if (typeof value !== 'object' || value === null || kept?.includes(value)) return value;
    const kind = collectionKindOf(value);
    // A `Buffer`'s own `slice` would share its memory.
    if (!kind) return isBytes(value) ? Uint8Array.prototype.slice.call(value) : value;
    if (!repeats.allow(value)) return undefined;
    return mapCollection(Object.getPrototypeOf(value) ? storageOf(value) : { ...value }, kind, copy);
  };
  const result = copy(data);
  return repeats.areTooMany ? TOO_REPETITIVE : result;
}
