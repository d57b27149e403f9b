import type { Convert } from '../json/walk.js';
import { findLayout, type ResolvedAttribute } from '../kernel/class/layout.js';
import type { Check } from '../schema/check.js';
import { differenceOf } from '../storage/difference.js';
import type { Path } from '../support/failure.js';
import type { Instance } from '../support/objects.js';
import { isSameJson, jsonOf } from './json-data.js';
import type { AnySchema } from './nulls.js';

export const UNCHANGED = Symbol('unchanged');

/** A value inside an attribute, or the attribute itself. */
export interface Spot {
  readonly attribute: ResolvedAttribute;
  readonly rule: AnySchema;
  readonly stored: unknown;
  /** The keys that lead here from the model, the first of which is the attribute's. */
  readonly path: Path;
  readonly encode: Convert;
  /** Runs a check as `parse` would, on a whole value for this spot. */
  validate(data: unknown, check: Check): unknown;
  mergeModel(spot: Spot, body: Instance): unknown;
  /** The models that are to be changed in place, so far. */
  readonly pending: unknown[];
  /** Whether a refused part is left out, so that the rest can be tried. */
  readonly isLenient: boolean;
}

/** Whether the body is the JSON that a client was given. A `wo` value is never given out, so it has no echo. */
export function isEcho({ attribute, stored, encode }: Spot, body: unknown): boolean {
  if (stored === undefined || attribute.is === 'wo') return false;
  if (body instanceof Date) return !differenceOf(stored, body);
  return (body === stored && findLayout(body) !== undefined) || isSameJson(jsonOf(stored, encode), body);
}
