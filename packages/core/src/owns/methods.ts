// The methods of owned collections.

import { containerOf, storageOf } from '../collections/container.js';
import type { CollectionKind } from '../collections/kinds.js';
import { MUTATORS, type Mutator } from '../collections/mutators.js';
import { kindOf, type Method, named } from '../support/objects.js';
import { storedAs } from './links.js';
import type { OwnedContainer } from './owned-container.js';

type Methods = Record<PropertyKey, Method>;

/** Methods that take the place of a prototype's. On anything that is not owned, they do what the prototype's do. */
function methodsFor(
  prototype: object,
  names: readonly PropertyKey[],
  call: (container: OwnedContainer, args: unknown[], native: Method, name: string) => unknown,
): Methods {
  const entries = names
    .filter((name) => name in prototype)
    .map((name) => {
      const native = (prototype as Methods)[name] as Method;
      const method: Method = function (...args) {
        const container = containerOf(this) as OwnedContainer | undefined;
        return container ? call(container, args, native, name as string) : native.apply(this, args);
      };
      return [name, named(native.name, method)];
    });
  return Object.fromEntries(entries);
}

const mutatorsFor = (prototype: object, kind: CollectionKind): Methods =>
  methodsFor(prototype, Object.keys(MUTATORS[kind]), (container, args, _native, name) =>
    container.mutate(MUTATORS[kind][name] as Mutator, args),
  );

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

function membersFor(array: unknown[], callback: unknown): unknown[] {
  if (typeof callback !== 'function') throw new TypeError(`Expected a function, but got ${kindOf(callback)}`);
  return storageOf(array);
}

/** Any other method runs through the proxy, which is slower but safe. */
export const ARRAY_METHODS: Methods = Object.assign(
  Object.create(null),
  mutatorsFor(Array.prototype, 'array'),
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
    ({ storage, value }, [callback, receiver], native) =>
      native.call(
        storage,
        typeof callback === 'function'
          ? (member: unknown, index: number) => callback.call(receiver, member, index, value)
          : callback,
      ),
  ),
  methodsFor(Array.prototype, ['reduceRight'], ({ storage, value }, [callback, ...initial], native) =>
    native.call(
      storage,
      typeof callback === 'function'
        ? (total: unknown, member: unknown, index: number) => callback(total, member, index, value)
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

/** The mutators that an owned map, set or date has as its own properties. */
export const OWN_METHODS: Readonly<Record<string, PropertyDescriptorMap>> = {
  map: ownProperties({
    ...mutatorsFor(Map.prototype, 'map'),
    ...methodsFor(Map.prototype, ['getOrInsert', 'getOrInsertComputed'], (container, [key, value], _native, name) => {
      const map = container.value as Map<unknown, unknown>;
      if (!map.has(key)) map.set(key, name === 'getOrInsert' ? value : (value as Method)(key));
      return map.get(key);
    }),
  }),
  set: ownProperties(mutatorsFor(Set.prototype, 'set')),
  date: ownProperties(mutatorsFor(Date.prototype, 'date')),
};

export function isMutator(kind: CollectionKind, name: PropertyKey): boolean {
  return kind === 'array'
    ? name in Array.prototype && Object.hasOwn(MUTATORS.array, name)
    : Object.hasOwn(OWN_METHODS[kind] ?? {}, name);
}
