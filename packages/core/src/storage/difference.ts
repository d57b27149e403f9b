import { findLayout, type ResolvedAttribute } from '../kernel/class/layout.js';
import { hasStoredValue, peek } from '../kernel/state/slot-values.js';
import type { Path } from '../support/failure.js';
import { type Instance, isObject, isPlain, kindOf, type Method, ownValue } from '../support/objects.js';
import { isBytes } from './copy.js';
import { isInSnapshot } from './stored.js';

/** Where two values first differ, and what each has there. */
export interface Difference {
  readonly path: Path;
  readonly saved: unknown;
  readonly read: unknown;
}

/** Compares a value with what has been read back for it. `-0` equals `0`, and `undefined` equals no value. */
export function differenceOf(saved: unknown, read: unknown): Difference | undefined {
  if (saved === read || Object.is(saved, read)) return undefined;
  const here = { path: [], saved, read };
  if (!isObject(saved) || !isObject(read) || !isOfSameKind(saved, read)) return here;
  if (isBytes(saved) && isBytes(read)) {
    return saved.length === read.length && saved.every((byte, index) => byte === read[index]) ? undefined : here;
  }
  if (saved.constructor === Date) return Object.is(Number(saved), Number(read)) ? undefined : here;
  const [one, other] = [partsOf(saved), partsOf(read)];
  const isList = Array.isArray(one);
  if (isList && one.length !== other.length) return here;
  const keys = Object.keys(one);
  for (const key of Object.keys(other)) if (!Object.hasOwn(one, key)) keys.push(key);
  for (const key of keys) {
    const difference = differenceOf(ownValue(one, key), ownValue(other, key));
    if (!difference) continue;
    const showsInside = isPlain(saved) || Symbol.iterator in saved || findLayout(saved);
    return showsInside ? { ...difference, path: [isList && /^\d+$/.test(key) ? +key : key, ...difference.path] } : here;
  }
  return isPlain(saved) && Object.getOwnPropertySymbols(saved).length > 0 ? here : undefined;
}

/** An object or an array of another realm, as under Jest, counts as one of this. */
function isOfSameKind(saved: Instance, read: Instance): boolean {
  const [one, other] = [Object.getPrototypeOf(saved), Object.getPrototypeOf(read)];
  if (one === other) return true;
  const isBuiltIn = isPlain(saved) || (Array.isArray(saved) && Array.isArray(one));
  return isBuiltIn && one !== null && other !== null && kindOf(saved) === kindOf(read);
}

/** What there is to compare of an object. A class may have caches and private fields, so its own JSON counts first. */
function partsOf(value: Instance): Instance {
  if (value instanceof Map || value instanceof Set) return [...value] as unknown as Instance;
  if (Array.isArray(value) || isPlain(value as unknown)) return value;
  const { attributes } = findLayout(value) ?? {};
  const stored = (attribute: ResolvedAttribute): unknown =>
    hasStoredValue(value, attribute) ? peek(value, attribute) : undefined;
  if (attributes) return Object.fromEntries(attributes.filter(isInSnapshot).map((each) => [each.name, stored(each)]));
  const { toJSON } = value as Instance;
  return typeof toJSON === 'function'
    ? { json: (toJSON as Method).call(value) }
    : { text: String(value), keys: Object.fromEntries(Object.entries(value)) };
}
