// What users get in place of an owned collection: a proxy of an array or a plain object, or a map, a set or a date
// whose mutators are its own properties.

import { type Container, keysDownTo, storageOf } from '../collections/container.js';
import { noteParsed } from '../collections/given-back.js';
import { CONTAINER, collectionKindOf, mapCollection } from '../collections/kinds.js';
import { MUTATORS, type Mutator } from '../collections/mutators.js';
import { Repeats } from '../collections/repeats.js';
import { AccessError } from '../errors.js';
import type { ResolvedAttribute } from '../kernel/class/layout.js';
import { fail, toError, under } from '../support/failure.js';
import { defineHidden, type Instance, isObject } from '../support/objects.js';
import { DELETE_INDEX, isInBorrowedInsertion, SET_INDEX, SET_LENGTH } from './indexes.js';
import { storedAs } from './links.js';
import { ARRAY_METHODS, OWN_METHODS } from './methods.js';
import { OwnedContainer } from './owned-container.js';
import type { Ownership } from './ownership.js';
import { VUE_SKIP } from './vue.js';

export const DEEPEST_DATA = 500;

class NativeContainer extends OwnedContainer {
  hold(member: unknown, key: unknown): unknown {
    return hold(member, this.ownership, this.attribute, this, key, isObject(member) ? keysDownTo(this).length + 1 : 0);
  }
}

class ObjectContainer extends NativeContainer implements ProxyHandler<Instance> {
  get(storage: Instance, key: PropertyKey): unknown {
    return key === CONTAINER ? this : storage[key];
  }

  set(_storage: Instance, key: PropertyKey, value: unknown): boolean {
    this.mutate(MUTATORS.object.set as Mutator, [key, value]);
    return true;
  }

  deleteProperty(_storage: Instance, key: PropertyKey): boolean {
    this.mutate(MUTATORS.object.delete as Mutator, [key]);
    return true;
  }

  defineProperty(storage: Instance, key: PropertyKey, descriptor: PropertyDescriptor): boolean {
    const isOrdinary = [descriptor.writable, descriptor.enumerable, descriptor.configurable].every(
      (is) => is !== false,
    );
    return isOrdinary && 'value' in descriptor
      ? this.set(storage, key, descriptor.value)
      : this.refuse('a special property');
  }

  setPrototypeOf(): boolean {
    return this.refuse('another prototype');
  }

  preventExtensions(): boolean {
    throw new AccessError(
      `${this.attribute.label} is owned, so it cannot be frozen. Use "is: 'ro'", or freeze a copy.`,
    );
  }

  private refuse(what: string): never {
    throw new AccessError(`${this.attribute.label} is owned and holds plain data, so it cannot be given ${what}.`);
  }
}

class ArrayContainer extends ObjectContainer {
  override get(storage: Instance, key: PropertyKey): unknown {
    if (key === CONTAINER) return this;
    const value = storage[key];
    if (value === undefined) return key === VUE_SKIP ? !this.ownership.isKnownToVue : undefined;
    return typeof value === 'function' ? (ARRAY_METHODS[key] ?? value) : value;
  }

  override set(storage: Instance, key: PropertyKey, value: unknown): boolean {
    const length = storage.length as number;
    const gap = typeof key === 'string' ? Number(key) - length : 0;
    // The method is about to fill the gap. Until it has, the last member stands there, and no hole.
    if (gap > 0 && isInBorrowedInsertion()) this.mutate(SET_INDEX, [String(length), ...Array(gap + 1).fill(value)]);
    else if (key !== 'length') this.mutate(SET_INDEX, [key, value]);
    else if (value !== length) this.mutate(SET_LENGTH, [value]);
    return true;
  }

  override deleteProperty(storage: Instance, key: PropertyKey): boolean {
    if (key === 'length') return false;
    if (Object.hasOwn(storage, key)) this.mutate(DELETE_INDEX, [key]);
    return true;
  }
}

/** What an owner keeps for a value: containers that hold copies of its collections, around the same models. */
export function hold(
  value: unknown,
  ownership: Ownership,
  attribute: ResolvedAttribute,
  parent?: Container,
  key?: unknown,
  depth = 0,
  repeats?: Repeats,
): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const kind = collectionKindOf(value);
  if (!kind) {
    noteParsed(value, attribute, parent, key);
    return storedAs(value);
  }
  repeats ??= new Repeats();
  if (depth > DEEPEST_DATA || !repeats.allow(value)) {
    const fault = repeats.areTooMany
      ? 'Too repetitive or sparse to be owned'
      : 'Nested too deeply to be owned, or cyclic';
    throw toError(attribute.layout.name, under(attribute.name, fail(fault, 'limit')));
  }
  const Kind = kind === 'array' ? ArrayContainer : kind === 'object' ? ObjectContainer : NativeContainer;
  const container = new Kind(kind, ownership, attribute, parent, key);
  const storage = mapCollection(storageOf(value), kind, (member, at) =>
    hold(member, ownership, attribute, container, at, depth + 1, repeats),
  );
  container.storage = storage;
  if (container instanceof ObjectContainer) container.value = new Proxy(storage as Instance, container);
  else {
    container.value = Object.defineProperties(storage, OWN_METHODS[kind] as PropertyDescriptorMap);
    defineHidden(storage, CONTAINER, container);
  }
  return container.value;
}
