// The one path of every write: modifiers, coercion, check, store, trigger, invariants.

import { AccessError } from '../../errors.js';
import { CONSTRUCTION } from '../../schema/models.js';
import { defineData, type Instance, type Method } from '../../support/objects.js';
import { beforeUse, type ResolvedAttribute } from '../class/layout.js';
import { modify } from '../class/modify.js';
import { type Judge, store } from './commit.js';
import { noteWritten } from './construction-state.js';
import { atomically, refuseFrozen } from './scope.js';
import { initialKeyOf, writeSide } from './side-table.js';
import { peek, slotsOf } from './slot-values.js';
import { trustedValuesOf } from './trusted.js';
import { missing, orThrow, validate } from './validate.js';

export interface WriteOptions {
  /** Takes the place of `validate`, for a value whose parts have been checked. */
  readonly validate?: (input: unknown) => unknown;
  /** Takes the place of checking and storing, for a change inside the value. */
  readonly apply?: (input: unknown) => void;
  /** Gives the trigger's `old`, where the change is going to alter the value itself. */
  readonly old?: (() => unknown) | undefined;
  /** Where to leave triggers and `after` modifiers, for the caller to run. */
  readonly triggers?: (() => void)[] | undefined;
  readonly afters?: (() => void)[] | undefined;
  /** From `foresee`. */
  readonly judges?: readonly Judge[] | undefined;
}

export function fireTrigger(self: Instance, attribute: ResolvedAttribute, value: unknown, old: unknown): void {
  const { trigger } = attribute.options;
  if (typeof trigger === 'string') (self[trigger] as Method)(value, old);
  else trigger?.(self, value, old);
}

/** A write by a route that the declaration grants, whatever `is` says. It returns the stored value. */
export function write(
  self: Instance,
  attribute: ResolvedAttribute,
  input: unknown,
  options: WriteOptions = {},
): unknown {
  refuseFrozen(self, attribute.label);
  const { layout, writeModifiers } = attribute;
  beforeUse(self, layout);
  const isUnderConstruction = self[CONSTRUCTION];
  const saved = trustedValuesOf(self);
  if (saved?.has(attribute)) return peek(self, attribute);

  const steps = (given: unknown): unknown => {
    let old: unknown;
    if (options.apply) {
      old = attribute.options.trigger && (options.old ? options.old() : peek(self, attribute));
      options.apply(given);
    } else {
      const outcome = orThrow(attribute, options.validate ? options.validate(given) : validate(attribute, given));
      old = peek(self, attribute);
      store(self, attribute, outcome, false, options.judges);
    }
    if (isUnderConstruction) noteWritten(self, attribute);
    else if (attribute.options.trigger && !saved) {
      const value = peek(self, attribute);
      if (options.triggers) options.triggers.push(() => fireTrigger(self, attribute, value, old));
      else fireTrigger(self, attribute, value, old);
    }
    return peek(self, attribute);
  };

  atomically(self, layout, attribute.name, () => {
    if (isUnderConstruction || saved || writeModifiers.length === 0) return steps(input);
    // A scope of its own, in case an `around` catches what it throws.
    const guarded = (given: unknown): unknown => atomically(self, layout, undefined, () => steps(given));
    return modify(self, attribute, writeModifiers, guarded, [input], options.afters);
  });
  return peek(self, attribute);
}

/**
 * Writes a checked value that the attribute has had in a valid state, or removes the value if given `undefined`. The
 * invariants run, but no modifier, trigger or rule about change.
 */
export function writeTrusted(self: Instance, attribute: ResolvedAttribute, value: unknown): void {
  refuseFrozen(self, attribute.label);
  beforeUse(self, attribute.layout);
  atomically(self, attribute.layout, attribute.name, () => store(self, attribute, value, true));
}

export function refuseReadOnly(self: Instance, attribute: ResolvedAttribute): void {
  if (attribute.is !== 'ro' || self[CONSTRUCTION]) return;
  const { writer } = attribute.options;
  const remedy =
    typeof writer === 'string'
      ? `Use ${writer}()`
      : writer
        ? 'Use its "writer" token'
        : 'Use clone(), or give it a "writer"';
  throw new AccessError(`${attribute.label} is read-only. ${remedy}.`);
}

/** An assignment to the property. */
export function writeProperty(self: Instance, attribute: ResolvedAttribute, input: unknown): void {
  // Without `useDefineForClassFields`, a field's initializer is an assignment, and it can meet an inherited setter.
  if (attribute.field && self[CONSTRUCTION] && !Object.hasOwn(self, attribute.name)) {
    defineData(self, attribute.name, input);
    return;
  }
  refuseReadOnly(self, attribute);
  write(self, attribute, input);
  if (attribute.static && attribute.layout.metaclass.kind === 'plain')
    writeSide(slotsOf(self), initialKeyOf(attribute), input);
}

/** Removes the value and returns it. */
export function clear(self: Instance, attribute: ResolvedAttribute, judges?: readonly Judge[]): unknown {
  refuseFrozen(self, attribute.label);
  if (attribute.required && !attribute.lazy)
    orThrow(attribute, missing(attribute, 'Required, so it cannot be cleared. Write another value'));
  beforeUse(self, attribute.layout);
  const old = peek(self, attribute);
  atomically(self, attribute.layout, attribute.name, () => store(self, attribute, undefined, false, judges));
  return old;
}
