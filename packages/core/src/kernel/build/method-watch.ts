// A field that is made from a method, as by `this.save.bind(this)`, still reaches its modifiers. It shows in that the
// constructors have read the method.

import { defineData, type Instance, type Method } from '../../support/objects.js';
import { cacheOf } from '../../support/shared.js';

/** For each watched method of an object: whether it has been read. */
const watches = cacheOf<Map<string, boolean>>('watchedMethods');

export function watchMethod(self: Instance, name: string): void {
  const wasRead = watches.get(self) ?? new Map<string, boolean>();
  // A foreign base may have made the field already.
  watches.set(self, wasRead.set(name, Object.hasOwn(self, name)));
  if (wasRead.get(name)) return;
  function get(): unknown {
    wasRead.set(name, true);
    return Object.getPrototypeOf(self)[name];
  }
  Object.defineProperty(self, name, { get, set: (value) => defineData(self, name, value), configurable: true });
}

/** Whether a field may have been made from the method of its name, or `undefined` if that was not watched. */
export function isMadeFromMethod(self: Instance, name: string): boolean | undefined {
  return (self[name] as Method | undefined)?.name === `bound ${name}` || watches.get(self)?.get(name);
}

/** Tells whether all of these were watched. */
export function stopWatching(self: Instance, names: ReadonlySet<string>): boolean {
  const watched = [...(watches.get(self)?.keys() ?? [])];
  for (const name of watched) if (Object.getOwnPropertyDescriptor(self, name)?.get) Reflect.deleteProperty(self, name);
  return watched.length === names.size;
}
