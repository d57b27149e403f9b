// What users get in place of a container: a proxy of an array or a plain object, or a map, a set or a date whose
// mutators are its own properties.

import { AccessError } from '../errors.js';
import { defineHidden, type Instance } from '../support/objects.js';
import { BRANCH, Branch, type BranchKind } from './branch.js';
import { ARRAY_METHODS, DELETE_INDEX, inPlace, OWN_METHODS, SET_INDEX, SET_LENGTH } from './methods.js';
import type { Place } from './node.js';

class ObjectTraps extends Branch implements ProxyHandler<Instance> {
  get(storage: Instance, key: PropertyKey): unknown {
    return key === BRANCH ? this : storage[key];
  }

  set(_storage: Instance, key: PropertyKey, value: unknown): boolean {
    inPlace.change(this, 'set', [key, value]);
    return true;
  }

  deleteProperty(_storage: Instance, key: PropertyKey): boolean {
    inPlace.change(this, 'delete', [key]);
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

class ArrayTraps extends ObjectTraps {
  /** Whether someone has just asked for the last index, as a borrowed `unshift` or `splice` does before it moves it. */
  isMovingLast = false;

  override get(storage: Instance, key: PropertyKey): unknown {
    if (key === BRANCH) return this;
    const value = storage[key];
    return typeof value === 'function' ? (ARRAY_METHODS[key] ?? value) : value;
  }

  has(storage: Instance, key: PropertyKey): boolean {
    this.isMovingLast = key === String((storage.length as number) - 1);
    return key in storage;
  }

  override set(storage: Instance, key: PropertyKey, value: unknown): boolean {
    const { length } = storage as unknown as unknown[];
    const gap = this.isMovingLast && value === storage[length - 1] ? Number(String(key)) - length : 0;
    this.isMovingLast = false;
    // The method is about to fill the gap. Until it has, the last member stands there, and no hole.
    if (gap > 0) inPlace.change(this, SET_INDEX, [String(length), ...Array(gap + 1).fill(value)]);
    else if (key !== 'length') inPlace.change(this, SET_INDEX, [key, value]);
    else if (value !== length) inPlace.change(this, SET_LENGTH, [value]);
    return true;
  }

  override deleteProperty(storage: Instance, key: PropertyKey): boolean {
    if (key === 'length') return false;
    if (Object.hasOwn(storage, key)) inPlace.change(this, DELETE_INDEX, [key]);
    return true;
  }
}

/** Makes a branch. `fill` gives its storage. */
export function createBranch(
  kind: BranchKind,
  { claim, attribute, branch: parent }: Omit<Place, 'next'>,
  key: unknown,
  fill: (branch: Branch) => object,
): Branch {
  const Kind = kind === 'array' ? ArrayTraps : kind === 'object' ? ObjectTraps : Branch;
  const branch = new Kind(kind, claim, attribute, parent, key);
  branch.storage = fill(branch);
  if (branch instanceof ObjectTraps) branch.view = new Proxy(branch.storage as Instance, branch);
  else {
    branch.view = Object.defineProperties(branch.storage, OWN_METHODS[kind] as PropertyDescriptorMap);
    defineHidden(branch.view, BRANCH, branch);
  }
  return branch;
}
