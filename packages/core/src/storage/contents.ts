// A constructor or `BUILD` may push to an array that nothing watches, and would then add to it at every restore.
import { applyEdit, type Editable, refilling } from '../collections/edit.js';
import {
  type CollectionKind,
  collectionKindOf,
  entriesOf,
  forEachMember,
  mapCollection,
} from '../collections/kinds.js';
import { CONSTRUCTION } from '../schema/models.js';
import type { Instance } from '../support/objects.js';

/** A collection, and a copy of what it held. */
export type Kept = readonly [collection: Editable, copy: object];

/** Notes what the collections in a checked value hold. */
export function keepContents(value: unknown, kept: Kept[]): void {
  const start = kept.length;
  let seen: Set<unknown> | undefined;
  const keep = (member: unknown): void => {
    const kind = collectionKindOf(member) ?? (member instanceof Date ? 'date' : undefined);
    if (!kind || (kept.length > start && seen?.has(member))) return;
    // Only a value with further collections inside can hold one twice.
    if (kept.length > start) seen = (seen ?? new Set([value])).add(member);
    const storage = member as object;
    kept.push([{ kind, storage }, kind === 'array' ? (storage as unknown[]).slice() : mapCollection(storage, kind)]);
  };
  keep(value);
  for (let index = start; index < kept.length; index++) {
    const [{ kind }, copy] = kept[index] as Kept;
    if (kind !== 'array') forEachMember(copy, keep);
    else for (const member of copy as unknown[]) if (mayBeCollection(member)) keep(member);
  }
}

export const mayBeCollection = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && (value as Instance)[CONSTRUCTION] === undefined;

/** Puts back what has changed, and tells whether anything had. */
export function putBack(kept: readonly Kept[]): boolean {
  let hasChanged = false;
  for (const [collection, copy] of kept) {
    const { kind, storage } = collection;
    if (holdsSame(kind, storage, copy)) continue;
    applyEdit(collection, kind === 'date' ? { kind: 'time', time: Number(copy) } : refilling(storage, entriesOf(copy)));
    hasChanged = true;
  }
  return hasChanged;
}

function holdsSame(kind: CollectionKind, one: object, other: object): boolean {
  if (kind === 'date') return Object.is(Number(one), Number(other));
  const these = kind === 'array' ? (one as unknown[]) : entriesOf(one).flat();
  const those = kind === 'array' ? (other as unknown[]) : entriesOf(other).flat();
  if (these.length !== those.length) return false;
  for (let index = 0; index < these.length; index++) if (!Object.is(these[index], those[index])) return false;
  return true;
}
