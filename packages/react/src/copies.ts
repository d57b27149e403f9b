// React tells a change by identity, so it never gets a collection that changes in place.

import { collectionKindOf, entriesOf, mapCollection, tracker } from '@antlers/core/tracking';

const copies = new WeakMap<object, { readonly version: number; readonly copy: unknown }>();

const isLive = (value: unknown): boolean => tracker.versionOf(value) !== undefined;

/** What to hand out for a selector's result: `earlier`, if that is equal. */
export function settle<T>(value: T, earlier: T | undefined): T {
  const holdsLive = collectionKindOf(value) && entriesOf(value as object).some(([, member]) => isLive(member));
  const settled = isLive(value) ? copyOf(value) : holdsLive ? withCopies(value) : value;
  return (!isLive(earlier) && isEqual(settled, earlier) ? earlier : settled) as T;
}

/** One copy for as long as the collection stays as it is. Any other value is returned as it is. */
function copyOf(value: unknown): unknown {
  const version = tracker.versionOf(value);
  if (version === undefined) return value;
  const known = copies.get(value as object);
  if (known?.version === version) return known.copy;
  const fresh = withCopies(value);
  const copy = known && isEqual(fresh, known.copy) ? known.copy : fresh;
  copies.set(value as object, { version, copy });
  return copy;
}

/** It is frozen, since a change to it would not reach the model. */
function withCopies(value: unknown): unknown {
  const kind = collectionKindOf(value);
  return kind ? Object.freeze(mapCollection(value as object, kind, copyOf)) : value;
}

function isEqual(one: unknown, other: unknown): boolean {
  if (Object.is(one, other)) return true;
  const kind = collectionKindOf(one);
  if (!kind || kind !== collectionKindOf(other)) return false;
  if (kind === 'date') return Object.is((one as Date).getTime(), (other as Date).getTime());
  const [entries, others] = [entriesOf(one as object), entriesOf(other as object)];
  return (
    entries.length === others.length &&
    entries.every(([key, member], index) => Object.is(key, others[index]?.[0]) && Object.is(member, others[index]?.[1]))
  );
}
