import { type Binding, layoutOf } from '../class/layout.js';
import { modify } from '../class/modify.js';
import { AccessError } from '../errors.js';
import { PROGRESS } from '../metaclass/metaclass.js';
import type { Instance } from '../support/objects.js';
import { storeBuilt } from './commit.js';
import { defaultOf, fillDefault } from './defaults.js';
import { requireClaim } from './ownership.js';
import { hasValue, NOTHING, peek } from './slot-values.js';

/** The value, which is built if need be. No modifier runs. */
export function currentValue(self: Instance, binding: Binding): unknown {
  // A lazy value may come from what is owned, and the invariants that a claim checks may read it in turn.
  if (binding.owns || (binding.lazy && binding.layout.owning.length > 0)) requireClaim(self, binding.layout);
  const value = peek(self, binding);
  if (value !== undefined) return value;
  if (self[PROGRESS]) fillDefault(self, binding, true);
  else if (!binding.lazy) return undefined;
  return binding.lazy && !hasValue(self, binding) ? lazyValue(self, binding) : peek(self, binding);
}

function lazyValue(self: Instance, binding: Binding): unknown {
  const { declaredIn, name, options } = binding;
  // A class attribute is built once, for the class that declares it and its subclasses. Not so if it depends on
  // others: a subclass may have its own values for those, and no write to a parent could drop what it had built.
  const isInherited = binding.static && binding.layout.metaclass !== declaredIn;
  if (isInherited && !options.dependsOn) {
    return lazyValue(declaredIn.target, layoutOf(declaredIn, true).byName.get(name) as Binding);
  }
  const built = defaultOf(self, binding, undefined);
  // The builder may have written the attribute itself.
  if (hasValue(self, binding)) return peek(self, binding);
  if (!isInherited) storeBuilt(self, binding, built);
  // A reactive proxy wraps what it hands out, and a read-only one keeps nothing.
  return peek(self, binding) ?? (built === NOTHING ? undefined : built);
}

/** A read by a route that the declaration grants, whatever `is` says. */
export function read(self: Instance, binding: Binding): unknown {
  if (binding.readModifiers.length === 0) return currentValue(self, binding);
  return modify(self, binding, binding.readModifiers, () => currentValue(self, binding), []);
}

/** A read of the property. */
export function readProperty(self: Instance, binding: Binding): unknown {
  if (binding.is !== 'wo') return read(self, binding);
  throw new AccessError(
    `${binding.label} is write-only. To read it, declare a "reader". Through a reactive proxy, write it with update().`,
  );
}
