// What an object remembers besides its values. Deep equality does not see it, and it works on a frozen object.
import { cacheOf, findMetaclass } from '../metaclass/metaclass.js';
import { defineHidden, type Instance } from '../support/objects.js';

const SIDE = Symbol.for('antlers.side');
const IDENTITY = Symbol.for('antlers.identity');

/** For objects that can take no new property. */
const detached = cacheOf<Instance>('detachedSideTables');

export function readSide(self: Instance, key: PropertyKey): unknown {
  const value = (self[SIDE] as Instance | undefined)?.[key];
  return value !== undefined ? value : detached.get(self)?.[key];
}

export function writeSide(self: Instance, key: PropertyKey, value: unknown): void {
  if (self[SIDE] === undefined && Object.isExtensible(self)) {
    // Defined and then assigned, because a reactive proxy notices only the assignment.
    defineHidden(self, SIDE, undefined);
    self[SIDE] = {};
  }
  let table = self[SIDE] as Instance | undefined;
  if (!Object.isExtensible(table ?? self)) {
    table = detached.get(self) ?? {};
    detached.set(self, table);
  }
  // A read-only proxy has ignored the assignment above.
  if (table) table[key] = value;
}

/** Whether two references lead to one object, as an instance and a proxy of it do. */
export function isSameObject(one: Instance, other: Instance): boolean {
  if (one === other) return true;
  if (typeof one === 'function') return findMetaclass(one) === findMetaclass(other);
  if (one.constructor !== other.constructor) return false;
  if (readSide(one, IDENTITY) === undefined) writeSide(one, IDENTITY, Symbol());
  return (readSide(one, IDENTITY) ?? one) === readSide(other, IDENTITY);
}
