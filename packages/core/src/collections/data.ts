// Plain data at every depth: copying it and comparing it.

import type { Instance } from '../support/objects.js';
import { storageOf } from './container.js';
import { collectionKindOf, mapCollection } from './kinds.js';

/** A copy of plain data at every depth, without proxies. `other` is given everything that is no collection. */
export function copyData(value: unknown, other?: (value: unknown) => unknown): unknown {
  const kind = collectionKindOf(value);
  if (kind) return mapCollection(storageOf(value as object), kind, (member) => copyData(member, other));
  return other ? other(value) : value;
}

/** Whether two values are equal as plain data. Models and other objects are equal only to themselves. */
export function isSameData(one: unknown, other: unknown, heedsKeyOrder = false): boolean {
  if (Object.is(one, other)) return true;
  const kind = collectionKindOf(one);
  if (!kind || kind !== collectionKindOf(other)) return false;
  const [first, second] = [storageOf(one) as Instance, storageOf(other) as Instance];
  if (kind === 'date') return Object.is(Number(first), Number(second));
  if (kind === 'object') {
    const [keys, otherKeys] = [Object.keys(first), Object.keys(second)];
    const isSameAt = (key: string, index: number): boolean =>
      (heedsKeyOrder ? key === otherKeys[index] : Object.hasOwn(second, key)) &&
      isSameData(first[key], second[key], heedsKeyOrder);
    return keys.length === otherKeys.length && keys.every(isSameAt);
  }
  if ((first.length ?? first.size) !== (second.length ?? second.size)) return false;
  const those = [...(second as unknown as unknown[])];
  return [...(first as unknown as unknown[])].every((member, index) => isSameData(member, those[index], heedsKeyOrder));
}
