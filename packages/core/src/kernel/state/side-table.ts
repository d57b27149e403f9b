// What an object remembers besides its values. Deep equality does not see it, and it works on a frozen object.

import { defineHidden, type Instance } from '../../support/objects.js';
import { cacheOf } from '../../support/shared.js';
import type { ResolvedAttribute } from '../class/layout.js';
import { findMetaclass } from '../class/metaclass.js';
import { hooksOf } from './object-hooks.js';

export const SIDE = Symbol.for('antlers.side');
const IDENTITY = Symbol.for('antlers.identity');

/** For objects that can take no new property. */
const detached = cacheOf<Instance>('detachedSideTables');

/** The key of what an attribute's initializer gave, where that is needed later and cannot be read again. */
export const initialKeyOf = ({ name }: ResolvedAttribute): string => `initial ${name}`;

export function readSide(self: Instance, key: PropertyKey): unknown {
  const value = (self[SIDE] as Instance | undefined)?.[key];
  return value !== undefined ? value : detached.get(self)?.[key];
}

/** The table, as seen through `self`. A read-only proxy cannot make one, and gets one that nothing reads. */
export function sideTableOf(self: Instance): Instance {
  if (self[SIDE] === undefined && Object.isExtensible(self)) {
    // Defined and then assigned, because a reactive proxy notices only the assignment.
    defineHidden(self, SIDE, undefined);
    self[SIDE] = {};
  }
  const table = self[SIDE] as Instance | undefined;
  if (Object.isExtensible(table ?? self)) return table ?? {};
  if (!detached.has(self)) detached.set(self, {});
  return detached.get(self) as Instance;
}

export function writeSide(self: Instance, key: PropertyKey, value: unknown): void {
  sideTableOf(self)[key] = value;
}

/** Whether two references lead to one object, as an instance and a proxy of it do. */
export function isSameObject(one: Instance, other: Instance): boolean {
  if (one === other) return true;
  if (typeof one === 'function') return findMetaclass(one) === findMetaclass(other);
  if (one.constructor !== other.constructor) return false;
  const hooks = hooksOf(one);
  return hooks ? hooks === hooksOf(other) : identityOf(one) === knownIdentityOf(other);
}

/** A key for an object or a class, which is the same through every proxy of it. */
export function identityOf(self: Instance): unknown {
  if (knownIdentityOf(self) === undefined) writeSide(self, IDENTITY, Symbol());
  return knownIdentityOf(self) ?? self;
}

/** That key, if anyone has asked for it. */
export function knownIdentityOf(self: Instance): unknown {
  return typeof self === 'function' ? findMetaclass(self) : readSide(self, IDENTITY);
}
