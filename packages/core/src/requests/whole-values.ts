// The parts of a patch that are read as `parse` reads them, in place of what is stored.

import { refusalOfMissing } from '../schema/missing.js';
import { refusal } from '../schema/wording.js';
import { differenceOf } from '../storage/difference.js';
import { isFailure } from '../support/failure.js';
import { type Instance, isPlain } from '../support/objects.js';
import type { Isa } from '../types/isa.js';
import { jsonOf, keysOf, mergeJson } from './json-data.js';
import { keepingStored } from './kept-values.js';
import { mayStoreNull, NOT_REMOVABLE, withoutNulls } from './nulls.js';
import { isEcho, type Spot, UNCHANGED } from './spot.js';

const NOT_MERGEABLE = /* @__PURE__ */ refusal(
  'This value is converted when it is read, so it cannot be changed in part. Send every key',
  { code: 'custom' },
);

function read(spot: Spot, data: unknown): unknown {
  return keepingStored(spot, (check) => spot.validate(data, check));
}

/** Reads `data`, or else the same with its nulls taken for removals. */
function readEither(spot: Spot, data: unknown, withRemovals: () => unknown): unknown {
  const outcome = read(spot, data);
  if (!isFailure(outcome) || !isPlain(data)) return outcome;
  const other = withRemovals();
  const second = hasSameKeys(data, other) ? outcome : read(spot, other);
  return isFailure(second) ? outcome : second;
}

function hasSameKeys(one: unknown, other: unknown, seen = new Set<unknown>()): boolean {
  if (!isPlain(one) || seen.has(one)) return true;
  seen.add(one);
  const rest = other as Instance;
  return keysOf(one).every((key) => Object.hasOwn(rest, key) && hasSameKeys(one[key], rest[key], seen));
}

export function replace(spot: Spot, body: unknown): unknown {
  if (isEcho(spot, body)) return UNCHANGED;
  const data = withoutNulls(spot.rule, body);
  return readEither(spot, data, () => mergeJson(undefined, data, false));
}

/**
 * Merges the body into the stored value's JSON, and reads the result. The keys that the body leaves out are then read a
 * second time, so it first checks that reading the stored JSON gives the stored value.
 */
export function mergeAsJson(spot: Spot, body: Instance): unknown {
  const json = jsonOf(spot.stored, spot.encode);
  if (!isPlain(json)) return replace(spot, body);
  const [merged, withRemovals] = [mergeJson(json, body, true), mergeJson(json, body, false)];
  if (isEcho(spot, withRemovals)) return UNCHANGED;
  if (!hasSameKeys(json, mergeJson(undefined, body, true))) {
    const again = read(spot, json);
    if (isFailure(again)) return replace(spot, body);
    if (differenceOf(spot.stored, again)) return NOT_MERGEABLE;
  }
  return readEither(spot, merged, () => withRemovals);
}

/** `null` as a value, or else the issue that there has to be a value. */
export function storeNull(spot: Spot): unknown {
  if (isEcho(spot, null)) return UNCHANGED;
  return mayStoreNull(spot.rule) ? read(spot, null) : refusalOfMissing(spot.rule as Isa, NOT_REMOVABLE);
}
