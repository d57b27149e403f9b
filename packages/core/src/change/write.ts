// The one path of every write: modifiers, coercion, check, store, trigger, invariants.

import type { Binding } from '../class/layout.js';
import { modify } from '../class/modify.js';
import { AccessError } from '../errors.js';
import { PROGRESS } from '../metaclass/metaclass.js';
import { defineData, type Instance, type Method } from '../support/objects.js';
import { copyData } from '../tree/data.js';
import { admit, missing, orThrow } from './admit.js';
import { store } from './commit.js';
import { requireClaim } from './ownership.js';
import { noteWritten } from './progress.js';
import { settledOf } from './restorations.js';
import { atomically, refuseFrozen } from './scope.js';
import { initialKeyOf, writeSide } from './side-table.js';
import { peek, slotsOf, storedValue } from './slot-values.js';

interface WriteOptions {
  /** Takes the place of `admit`, for a value whose parts have been checked. */
  readonly admit?: (input: unknown) => unknown;
  /** Takes the place of checking and storing, for a change inside an owned value. */
  readonly apply?: (input: unknown) => void;
  /** Where to leave triggers and `after` modifiers, for the caller to run. */
  readonly triggers?: (() => void)[];
  readonly afters?: (() => void)[];
}

export function fireTrigger(self: Instance, binding: Binding, value: unknown, old: unknown): void {
  const { trigger } = binding.options;
  if (typeof trigger === 'string') (self[trigger] as Method)(value, old);
  else trigger?.(self, value, old);
}

/** A write by a route that the declaration grants, whatever `is` says. It returns the stored value. */
export function write(self: Instance, binding: Binding, input: unknown, options: WriteOptions = {}): unknown {
  refuseFrozen(self, binding.label);
  const { layout, writeModifiers } = binding;
  if (layout.owning.length > 0) requireClaim(self, layout);
  const isUnderConstruction = self[PROGRESS];
  const settled = settledOf(self);
  if (settled?.has(binding)) return peek(self, binding);

  const steps = (given: unknown): unknown => {
    let old: unknown;
    if (options.apply) {
      old = binding.options.trigger && copyData(storedValue(self, binding));
      options.apply(given);
    } else {
      const outcome = orThrow(binding, options.admit ? options.admit(given) : admit(binding, given));
      old = peek(self, binding);
      store(self, binding, outcome);
    }
    if (isUnderConstruction) noteWritten(self, binding);
    else if (binding.options.trigger && !settled) {
      const value = peek(self, binding);
      if (options.triggers) options.triggers.push(() => fireTrigger(self, binding, value, old));
      else fireTrigger(self, binding, value, old);
    }
    return peek(self, binding);
  };

  atomically(self, layout, binding.name, () => {
    if (isUnderConstruction || settled || writeModifiers.length === 0) return steps(input);
    // A scope of its own, in case an `around` catches what it throws.
    const guarded = (given: unknown): unknown => atomically(self, layout, undefined, () => steps(given));
    return modify(self, binding, writeModifiers, guarded, [input], options.afters);
  });
  return peek(self, binding);
}

export function refuseReadOnly(self: Instance, binding: Binding): void {
  if (binding.is !== 'ro' || self[PROGRESS]) return;
  const { writer } = binding.options;
  const remedy = typeof writer === 'string' ? `Use ${writer}()` : 'Use its "writer", if it has one, or clone()';
  throw new AccessError(`${binding.label} is read-only. ${remedy}.`);
}

/** An assignment to the property. */
export function writeProperty(self: Instance, binding: Binding, input: unknown): void {
  // Without `useDefineForClassFields`, a field's initializer is an assignment, and it can meet an inherited setter.
  if (binding.field && self[PROGRESS] && !Object.hasOwn(self, binding.name)) {
    defineData(self, binding.name, input);
    return;
  }
  refuseReadOnly(self, binding);
  write(self, binding, input);
  if (binding.static && binding.layout.metaclass.kind === 'plain')
    writeSide(slotsOf(self), initialKeyOf(binding), input);
}

/** Removes the value and returns it. */
export function clear(self: Instance, binding: Binding): unknown {
  refuseFrozen(self, binding.label);
  if (binding.required && !binding.lazy)
    orThrow(binding, missing(binding, 'Required, so it cannot be cleared. Write another value'));
  if (binding.owns) requireClaim(self, binding.layout);
  const old = peek(self, binding);
  atomically(self, binding.layout, binding.name, () => store(self, binding, undefined));
  return old;
}
