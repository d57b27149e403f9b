// The methods of views.

import { kindOf, type Method, named } from '../support/objects.js';
import { share } from '../support/shared.js';
import { type Branch, type BranchKind, branchOf, storageOf, storedAs } from './branch.js';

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

/** The commonest loops are written out, which spares each member a call. */
const LOOPS: ThisType<unknown[]> & Record<PropertyKey, unknown> = {
  values,
  [Symbol.iterator]: values,
  forEach(callback: Method, receiver: unknown): void {
    const members = membersFor(this, callback);
    for (let index = 0, { length } = members; index < length && index < members.length; index++) {
      callback.call(receiver, members[index], index, this);
    }
  },
  map(callback: Method, receiver: unknown): unknown[] {
    const members = membersFor(this, callback);
    const results = new Array(members.length);
    for (let index = 0; index < results.length && index < members.length; index++) {
      results[index] = callback.call(receiver, members[index], index, this);
    }
    return results;
  },
  reduce(callback: Method, ...initial: unknown[]): unknown {
    const members = membersFor(this, callback);
    if (initial.length + members.length === 0) throw new TypeError('Reduce of empty array with no initial value');
    let total = initial.length > 0 ? initial[0] : members[0];
    for (
      let index = initial.length > 0 ? 0 : 1, { length } = members;
      index < length && index < members.length;
      index++
    ) {
      total = callback(total, members[index], index, this);
    }
    return total;
  },
};

function values(this: unknown[]): unknown {
  return storageOf(this).values();
}

function membersFor(view: unknown[], callback: unknown): unknown[] {
  if (typeof callback !== 'function') throw new TypeError(`Expected a function, but got ${kindOf(callback)}`);
  return storageOf(view);
}

/** Any other method runs through the proxy, which is slower but safe. */
export const ARRAY_METHODS: Methods = Object.assign(
  Object.create(null),
  mutatorsFor(Array.prototype, ARRAY_MUTATORS),
  methodsFor(
    Array.prototype,
    ['at', 'concat', 'entries', 'join', 'keys', 'slice', 'toReversed', 'toSorted'],
    ({ storage }, args, native) => native.apply(storage, args),
  ),
  methodsFor(Array.prototype, ['includes', 'indexOf', 'lastIndexOf'], ({ storage }, [member, ...rest], native) =>
    native.call(storage, storedAs(member), ...rest),
  ),
  methodsFor(
    Array.prototype,
    ['every', 'filter', 'find', 'findIndex', 'findLast', 'findLastIndex', 'flatMap', 'some'],
    ({ storage, view }, [callback, receiver], native) =>
      native.call(
        storage,
        typeof callback === 'function'
          ? (member: unknown, index: number) => callback.call(receiver, member, index, view)
          : callback,
      ),
  ),
  methodsFor(Array.prototype, ['reduceRight'], ({ storage, view }, [callback, ...initial], native) =>
    native.call(
      storage,
      typeof callback === 'function'
        ? (total: unknown, member: unknown, index: number) => callback(total, member, index, view)
        : callback,
      ...initial,
    ),
  ),
  LOOPS,
);

const ownProperties = (methods: Methods): PropertyDescriptorMap =>
  Object.fromEntries(
    Object.entries(methods).map(([name, value]) => [name, { value, writable: true, configurable: true }]),
  );

/** The mutators that the view of a map, a set or a date has as its own properties. */
export const OWN_METHODS: Readonly<Record<string, PropertyDescriptorMap>> = {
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

export function isMutator(kind: BranchKind, name: PropertyKey): boolean {
  return kind === 'array' ? ARRAY_MUTATORS.includes(name as string) : Object.hasOwn(OWN_METHODS[kind] ?? {}, name);
}
