// An awaited parse comes to some of its data late, when the caller may have changed it or used it for the next call.
import { isPlain } from '../support/objects.js';

/** A shallow copy of each container in some data. Their members are the originals, so that what is kept stays itself. */
export type Copies = ReadonlyMap<unknown, object>;

export function copiesOf(data: unknown): Copies {
  const copies = new Map<unknown, object>();
  const waiting = [data];
  while (waiting.length > 0) {
    const value = waiting.pop();
    const found = copies.has(value) ? undefined : copyOf(value);
    if (!found) continue;
    copies.set(value, found.copy);
    for (const member of found.members) if (typeof member === 'object') waiting.push(member);
  }
  return copies;
}

function copyOf(value: unknown): { copy: object; members: Iterable<unknown> } | undefined {
  if (Array.isArray(value)) return { copy: value.slice(), members: Object.values(value) };
  if (isPlain(value)) {
    // By descriptors, so that no getter runs before its turn.
    const properties = Object.getOwnPropertyDescriptors(value);
    const members = Object.values(properties).map((property) => property.value);
    return { copy: Object.create(Object.getPrototypeOf(value), properties), members };
  }
  if (value instanceof Set) return { copy: new Set(value), members: value };
  return value instanceof Map ? { copy: new Map(value), members: [...value].flat() } : undefined;
}
