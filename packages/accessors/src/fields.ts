import { isClass, isInstance } from './checks.js';
import type { Described } from './types.js';

export type Fields = Record<string, unknown>;

/** Registered, so that the ESM and CommonJS copies find each other's storage. */
export const FIELDS: unique symbol = Symbol.for('antlers.fields');

/** Where a class keeps its `inherited` values. */
export const CLASS_FIELDS: unique symbol = Symbol.for('antlers.classFields');

export interface Holder {
  [FIELDS]?: Fields;
  [CLASS_FIELDS]?: Fields;
}

// Inheriting nothing makes `__proto__` and `toString` ordinary keys. The empty object in between is for speed: V8
// keeps an object whose own prototype is null as a hash table.
const NOTHING = Object.freeze(Object.create(null));

export function createFields(): Fields {
  return Object.create(NOTHING);
}

/**
 * The live storage behind an object's accessors, for a class's own constructor and for group handlers. It obeys no
 * `ro` or `wo`. Given a class, it returns the `inherited` values set on that very class.
 *
 * @example
 * class Counter extends accessors<{ count?: number }>()({ ro: ['count'] }) {
 *   reset(): void {
 *     fieldsOf(this).count = 0;
 *   }
 * }
 */
export function fieldsOf<Stored = Record<string, unknown>>(owner: object & Described<Stored, unknown>): Stored;
export function fieldsOf(owner: object): unknown {
  if (!isInstance(owner) && !isClass(owner)) throw new TypeError('fieldsOf() takes an instance or a class.');
  const holder: Holder = owner;
  const slot = isClass(owner) ? CLASS_FIELDS : FIELDS;
  // A class must not use the storage that it inherits from its parent.
  if (slot === FIELDS ? !holder[slot] : !Object.hasOwn(owner, slot)) holder[slot] = createFields();
  return holder[slot];
}

/** A class written without antlers keeps its state in plain properties, so one of those counts as a field. */
function isPlainProperty(self: object, field: string): boolean {
  return field in self && !(field in Object.getPrototypeOf(self));
}

/** Whether instances have a getter of this name. That of `__proto__`, at the end of the chain, does not count. */
export function hasGetter(prototype: object, field: string): boolean {
  const parent = Object.getPrototypeOf(prototype);
  if (!parent) return false;
  const descriptor = Object.getOwnPropertyDescriptor(prototype, field);
  return descriptor ? !!descriptor.get : hasGetter(parent, field);
}

/** Where an instance has the field, if it has it at all. Looking creates nothing. */
export function findField(self: Holder, field: string): Fields | undefined {
  if (typeof self === 'function') return undefined;
  const fields = isPlainProperty(self, field) ? (self as Fields) : self[FIELDS];
  return fields && field in fields ? fields : undefined;
}

export function storeField(self: object, field: string, value: unknown): unknown {
  const fields = findField(self, field) ?? fieldsOf<Fields>(self);
  fields[field] = value;
  return value;
}
