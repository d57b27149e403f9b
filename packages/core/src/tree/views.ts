// What users get in place of a container: a proxy of an array or a plain object, or a map, a set or a date whose
// mutators are its own properties.

import { AccessError } from '../errors.js';
import { PROGRESS } from '../metaclass/metaclass.js';
import { defineHidden, type Instance, type Method, named } from '../support/objects.js';
import { share } from '../support/shared.js';
import { BRANCH, Branch, type BranchKind, branchOf } from './branch.js';
import { nodeOf, type Place } from './node.js';
import { withoutVue } from './vue.js';

/** The work of every change. It is set from the folder `change`, which in turn makes views of new members. */
export const inPlace = share('inPlace', {
  change: undefined as unknown as (branch: Branch, operation: string, args: unknown[]) => unknown,
});

/** The operations that are no methods: `array[index] = value`, `delete array[index]` and `array.length = value`. */
export const SET_INDEX = 'set index';
export const DELETE_INDEX = 'delete index';
export const SET_LENGTH = 'set length';

export const DATE_SETTERS = Object.getOwnPropertyNames(Date.prototype).filter((name) => name.startsWith('set'));

type Methods = Record<PropertyKey, Method>;

/** Methods that take the place of a prototype's. On anything but a view, they do what the prototype's do. */
function methodsFor(
  prototype: object,
  names: readonly PropertyKey[],
  call: (branch: Branch, args: unknown[], native: Method, name: string) => unknown,
): Methods {
  const entries = names
    .filter((name) => name in prototype)
    .map((name) => {
      const native = (prototype as Methods)[name] as Method;
      const method: Method = function (...args) {
        const branch = branchOf(this);
        return branch ? call(branch, args, native, name as string) : native.apply(this, args);
      };
      return [name, named(native.name, method)];
    });
  return Object.fromEntries(entries);
}

const mutatorsFor = (prototype: object, names: readonly string[]): Methods =>
  methodsFor(prototype, names, (branch, args, _native, name) => inPlace.change(branch, name, args));

const ARRAY_MUTATORS = ['push', 'pop', 'shift', 'unshift', 'splice', 'sort', 'reverse', 'fill', 'copyWithin'];

/** Any other method runs through the proxy, which is slower but safe. */
const ARRAY_METHODS: Methods = Object.assign(
  Object.create(null),
  mutatorsFor(Array.prototype, ARRAY_MUTATORS),
  methodsFor(
    Array.prototype,
    ['at', 'concat', 'entries', 'join', 'keys', 'slice', 'toReversed', 'toSorted', 'values', Symbol.iterator],
    ({ storage }, args, native) => native.apply(storage, args),
  ),
  methodsFor(Array.prototype, ['includes', 'indexOf', 'lastIndexOf'], ({ storage }, [member, ...rest], native) =>
    native.call(storage, storedAs(member), ...rest),
  ),
  methodsFor(
    Array.prototype,
    ['every', 'filter', 'find', 'findIndex', 'findLast', 'findLastIndex', 'flatMap', 'forEach', 'map', 'some'],
    ({ storage, view }, [callback, receiver], native) =>
      native.call(
        storage,
        typeof callback === 'function'
          ? (member: unknown, index: number) => callback.call(receiver, member, index, view)
          : callback,
      ),
  ),
  methodsFor(Array.prototype, ['reduce', 'reduceRight'], ({ storage, view }, [callback, ...initial], native) =>
    native.call(
      storage,
      typeof callback === 'function'
        ? (total: unknown, member: unknown, index: number) => callback(total, member, index, view)
        : callback,
      ...initial,
    ),
  ),
);

const ownProperties = (methods: Methods): PropertyDescriptorMap =>
  Object.fromEntries(
    Object.entries(methods).map(([name, value]) => [name, { value, writable: true, configurable: true }]),
  );

const OWN_METHODS: Readonly<Record<string, PropertyDescriptorMap>> = {
  map: ownProperties({
    ...mutatorsFor(Map.prototype, ['set', 'delete', 'clear']),
    ...methodsFor(Map.prototype, ['getOrInsert', 'getOrInsertComputed'], (branch, [key, value], _native, name) => {
      const map = branch.view as Map<unknown, unknown>;
      if (!map.has(key)) map.set(key, name === 'getOrInsert' ? value : (value as Method)(key));
      return map.get(key);
    }),
  }),
  set: ownProperties(mutatorsFor(Set.prototype, ['add', 'delete', 'clear'])),
  date: ownProperties(mutatorsFor(Date.prototype, DATE_SETTERS)),
};

/** A member as its container has it, given perhaps a proxy of it. */
export function storedAs(member: unknown): unknown {
  if (typeof member !== 'object' || member === null) return member;
  const model = PROGRESS in member ? (member as Instance) : undefined;
  return model ? (nodeOf(model)?.model ?? withoutVue(model)) : (branchOf(member)?.view ?? member);
}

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
    throw new AccessError(`${this.binding.label} is owned, so it cannot be frozen. Use "is: 'ro'", or freeze a copy.`);
  }

  private refuse(what: string): never {
    throw new AccessError(`${this.binding.label} is owned and holds plain data, so it cannot be given ${what}.`);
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
  { claim, binding, branch: parent }: Omit<Place, 'next'>,
  key: unknown,
  fill: (branch: Branch) => object,
): Branch {
  const Kind = kind === 'array' ? ArrayTraps : kind === 'object' ? ObjectTraps : Branch;
  const branch = new Kind(kind, claim, binding, parent, key);
  branch.storage = fill(branch);
  if (branch instanceof ObjectTraps) branch.view = new Proxy(branch.storage as Instance, branch);
  else {
    branch.view = Object.defineProperties(branch.storage, OWN_METHODS[kind] as PropertyDescriptorMap);
    defineHidden(branch.view, BRANCH, branch);
  }
  return branch;
}
