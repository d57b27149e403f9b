import { AccessError } from '../errors.js';
import type { Instance } from '../support/objects.js';
import { buildLazy, fillDefault } from './defaults.js';
import { type Binding, layoutOf, PROGRESS } from './layout.js';
import { modify } from './modify.js';
import { hasValue, peek } from './storage.js';

/** The value, which is built if need be. No modifier runs. */
export function currentValue(self: Instance, binding: Binding): unknown {
  const value = peek(self, binding);
  if (value !== undefined) return value;
  if (self[PROGRESS]) fillDefault(self, binding, true);
  else if (!binding.lazy) return undefined;
  if (binding.lazy && !hasValue(self, binding)) {
    // A class attribute is built once, for the class that declares it and all its subclasses.
    const { declaredIn, name } = binding;
    if (binding.static) buildLazy(declaredIn.target, layoutOf(declaredIn, true).byName.get(name) as Binding);
    else buildLazy(self, binding);
  }
  return peek(self, binding);
}

/** A read by a route that the declaration grants, whatever `is` says. */
export function read(self: Instance, binding: Binding): unknown {
  if (binding.readModifiers.length === 0) return currentValue(self, binding);
  return modify(self, binding, binding.readModifiers, () => currentValue(self, binding), []);
}

/** A read of the property. */
export function readProperty(self: Instance, binding: Binding): unknown {
  if (binding.is !== 'wo') return read(self, binding);
  throw new AccessError(`${binding.label} is write-only. To read it inside the class, declare a "reader".`);
}
