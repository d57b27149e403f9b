// A field that is made from a method, as by `this.save.bind(this)`, still reaches its modifiers. It shows in that the
// constructor has read the method more often than it has called it.

import { defineData, type Instance, type Method } from '../../support/objects.js';
import { cacheOf } from '../../support/shared.js';

/** For each watched method of an object: its reads, less its calls. */
const balances = cacheOf<Map<string, number>>('watchedMethods');

export function watchMethod(self: Instance, name: string): void {
  const balance = balances.get(self) ?? new Map<string, number>();
  // A foreign base may have made the field already.
  balances.set(self, balance.set(name, Number(Object.hasOwn(self, name))));
  if (Object.hasOwn(self, name)) return;
  const count = (step: number): unknown => balance.set(name, (balance.get(name) as number) + step);
  function get(): Method {
    const method = Object.getPrototypeOf(self)[name] as Method;
    count(1);
    return new Proxy(method, {
      apply(_method, receiver, args) {
        if (Object.getOwnPropertyDescriptor(self, name)?.get === get) count(-1);
        return method.apply(receiver, args);
      },
    });
  }
  Object.defineProperty(self, name, { get, set: (value) => defineData(self, name, value), configurable: true });
}

/** Gives `undefined` for a method that was not watched. */
export function wasTakenUp(self: Instance, name: string): boolean | undefined {
  const balance = balances.get(self)?.get(name);
  return balance === undefined ? undefined : balance > 0;
}

/** Tells whether all of these were watched. */
export function stopWatching(self: Instance, names: ReadonlySet<string>): boolean {
  const watched = [...(balances.get(self)?.keys() ?? [])];
  for (const name of watched) if (Object.getOwnPropertyDescriptor(self, name)?.get) Reflect.deleteProperty(self, name);
  return watched.length === names.size;
}
