import { AccessError } from '../errors.js';
import { isObject, kindOf } from '../support/objects.js';
import type { RecordedChange } from '../types/changes.js';

const OPPOSITES = { add: 'remove', remove: 'add', replace: 'replace', move: 'move' } as const;

/**
 * The list that undoes a list from `recordChanges`. It leaves the given list as it is, and shares its values.
 *
 * @example
 * applyChanges(invoice, invertChanges(changes));
 */
export function invertChanges(changes: readonly RecordedChange[]): RecordedChange[] {
  if (!Array.isArray(changes)) throw new AccessError(`invertChanges() needs a list, but got ${kindOf(changes)}.`);
  return [...changes].map(invert).reverse();
}

function invert(change: RecordedChange, index: number): RecordedChange {
  if (!isRecorded(change)) {
    throw new AccessError(
      `invertChanges(): the change at index ${index} is not one that recordChanges() gives, so what it has replaced is unknown.`,
    );
  }
  const { op, from, path, at, versions, value, old, redacted } = change;
  const inverse: RecordedChange = { op: OPPOSITES[op], path, at: [...at] };
  if (versions !== undefined) inverse.versions = Array.isArray(versions) ? [...versions] : versions;
  if (op === 'move') {
    Object.assign(inverse, { from: path, path: from });
    if (typeof at.at(-1) === 'number') inverse.at[at.length - 1] = Number(from?.slice(from.lastIndexOf('/') + 1));
  }
  const [newValue, newOld] = op === 'move' ? [undefined, old] : [old, value];
  if (newValue !== undefined) inverse.value = newValue;
  if (newOld !== undefined) inverse.old = newOld;
  if (redacted) inverse.redacted = true;
  return inverse;
}

/** Any other `add` or `move` may have overwritten a value. */
function isRecorded(change: RecordedChange): boolean {
  if (!isObject(change)) return false;
  const { op, from, path, at, value, old, redacted } = change;
  if (!Object.hasOwn(OPPOSITES, op) || typeof path !== 'string' || !Array.isArray(at)) return false;
  if (op === 'move') return typeof from === 'string';
  return redacted === true || ((op === 'remove' || value !== undefined) && (op === 'add' || old !== undefined));
}
