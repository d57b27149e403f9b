// Whether a stored value is what some data asks for, which is to say that their snapshots would be equal.

import { storageOf } from '../collections/container.js';
import { collectionKindOf } from '../collections/kinds.js';
import { keyAttributeOf } from '../identity/keys.js';
import type { ResolvedAttribute } from '../kernel/class/layout.js';
import { differenceOf } from '../storage/difference.js';
import { isInSnapshot } from '../storage/stored.js';
import { type Instance, isObject, ownValue } from '../support/objects.js';
import { complete } from './building.js';
import { Draft, layoutOfRow, type Row, valueIn } from './drafts.js';
import { isSame } from './edits.js';
import type { Job } from './job.js';

/** Gives `undefined` for anything but a draft or a model with a key. */
export function keyIn(row: unknown): unknown {
  const layout = layoutOfRow(row);
  const attribute = layout && keyAttributeOf(layout);
  return (attribute && valueIn(row as Row, attribute)) ?? undefined;
}

/** A snapshot has `null` for an attribute without a value too. */
export const isUnsetAsWanted = ({ lazy }: ResolvedAttribute, old: unknown, wanted: unknown): boolean =>
  old === undefined && wanted === null && !lazy;

/** A model that the job changes counts as what it is going to be, since something may refer to it. */
export function isEqual(job: Job, old: unknown, wanted: unknown): boolean {
  if (isSame(old, wanted)) return true;
  if (!isObject(old) || !isObject(wanted)) return false;
  const layout = layoutOfRow(old);
  if (layout !== layoutOfRow(wanted)) return false;
  if (layout) {
    const future = job.drafts.get(old) ?? old;
    if (wanted instanceof Draft && !(old instanceof Draft)) complete(job, wanted, old);
    return layout.attributes.every((attribute) => {
      if (!isInSnapshot(attribute)) return true;
      const [one, other] = [valueIn(future, attribute), valueIn(wanted, attribute)];
      return isEqual(job, one, other) || isUnsetAsWanted(attribute, one, other);
    });
  }
  const kind = collectionKindOf(old);
  if (kind !== collectionKindOf(wanted)) return false;
  if (!kind) return !differenceOf(old, wanted);
  if (kind === 'date') return Object.is(Number(old), Number(wanted));
  const [one, other] = [storageOf(old), storageOf(wanted)];
  // The order of keys is no difference, since databases do not keep it.
  if (kind === 'object') {
    const keys = new Set([...Object.keys(one), ...Object.keys(other)]);
    return [...keys].every((key) => isEqual(job, ownValue(one, key), ownValue(other, key)));
  }
  const [these, those] = [listOf(one), listOf(other)];
  return these.length === those.length && these.every((member, index) => isEqual(job, member, those[index]));
}

export const listOf = (collection: unknown): unknown[] =>
  Array.isArray(collection) ? storageOf(collection) : [...(collection as Iterable<unknown>)];

/** Models may refer to each other without end. */
const LEVELS_IN_DIGEST = 6;

/** A text that equal values have in common, so that a member's equal is found without trying every other. */
export function digestOf(value: unknown, levels = LEVELS_IN_DIGEST): string {
  if (!isObject(value)) return String(value ?? null);
  if (levels === 0) return '';
  const inner = (member: unknown): string => digestOf(member, levels - 1);
  const layout = layoutOfRow(value);
  if (layout) {
    const attributes = layout.attributes.filter(isInSnapshot);
    return String(keyIn(value) ?? attributes.map((attribute) => inner(valueIn(value, attribute))));
  }
  const kind = collectionKindOf(value);
  const storage: Instance = storageOf(value);
  if (kind === 'date') return String(Number(value));
  if (kind !== 'object') return String(kind ? listOf(storage).map(inner) : value);
  const keys = Object.keys(storage).filter((key) => storage[key] !== undefined);
  return String(keys.sort().map((key) => key + inner(storage[key])));
}
