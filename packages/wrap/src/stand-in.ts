import { shallowCopy } from './copy.js';
import type { Data } from './data.js';
import { INSPECT } from './probes.js';

/**
 * A proxy may not contradict a frozen target, so a view that shows other values or another prototype than its data
 * has cannot have that data as its target. It gets an empty stand-in, with traps that report the keys of the data.
 */
export function createStandIn(
  data: Data,
  prototype: object | null,
  show: (key: string | symbol) => unknown,
  refuse: (problem: string) => never,
): [target: Data, traps: ProxyHandler<Data>] {
  const target: Data = Object.create(prototype);
  // `console.log` looks at the target, and goes past the traps.
  if (!(INSPECT in target)) {
    Object.defineProperty(target, INSPECT, { value: () => shallowCopy(data, prototype), configurable: true });
  }

  const describe = (key: string | symbol): PropertyDescriptor | undefined => {
    const descriptor = Reflect.getOwnPropertyDescriptor(data, key);
    if (descriptor && 'value' in descriptor) descriptor.value = show(key);
    return descriptor && { ...descriptor, configurable: true };
  };
  // Frozen data can no longer change, so from then on a frozen target can speak for it.
  const freezeWithData = (): boolean => {
    if (Object.isExtensible(target) && Object.isFrozen(data)) {
      for (const key of Reflect.ownKeys(data)) Object.defineProperty(target, key, describe(key) as PropertyDescriptor);
      Object.freeze(target);
    }
    return !Object.isExtensible(target);
  };

  const traps: ProxyHandler<Data> = {
    has: (_, key) => Object.hasOwn(data, key) || key in target,
    ownKeys: () => Reflect.ownKeys(Object.isExtensible(target) ? data : target),
    getOwnPropertyDescriptor: (_, key) =>
      Object.isExtensible(target) ? describe(key) : Reflect.getOwnPropertyDescriptor(target, key),
    isExtensible: () => !freezeWithData(),
    preventExtensions: () => freezeWithData() || refuse('cannot be locked through this view: freeze its data'),
  };
  return [target, traps];
}
