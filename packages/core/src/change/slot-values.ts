// A value lives in the attribute's slot, a symbol-keyed property. Where the slot is `EMPTY`, the side table may
// hold a built lazy value, or say that `undefined` itself was stored.

import { type Binding, hasEnumerableSlot } from '../class/layout.js';
import { findMetaclass, type Metaclass } from '../metaclass/metaclass.js';
import { defineHidden, INSPECT, type Instance, isObject } from '../support/objects.js';
import { cacheOf } from '../support/shared.js';
import { hold } from '../tree/data.js';
import { type Claim, nodeOf } from '../tree/node.js';
import { asSeenThrough } from '../tree/vue-views.js';
import { readSide, writeSide } from './side-table.js';

/** What a slot without a value holds. Vitest's `toEqual` finds no two objects equal that have `undefined` in one. */
export const EMPTY = Symbol.for('antlers.empty');

/** Stands for the value `undefined` wherever `undefined` means that there is no value. */
export const NOTHING = Symbol.for('antlers.nothing');
/** The same for a lazy value that was built, which unlike a stored one can be dropped. */
export const BUILT_NOTHING = Symbol.for('antlers.builtNothing');

/** A class keeps its slots apart, since subclasses would inherit its properties. */
const classSlots = cacheOf<Instance>('classSlots');

export function slotsOf(self: Instance): Instance {
  if (typeof self !== 'function') return self;
  const metaclass = findMetaclass(self) as Metaclass;
  if (!classSlots.has(metaclass)) classSlots.set(metaclass, {});
  return classSlots.get(metaclass) as Instance;
}

const describeHidden = (): string => '[hidden]';

/** A getter keeps the value out of logs, while deep equality still compares it. */
function box(binding: Binding, value: unknown): unknown {
  let reference = binding.weak && isObject(value) ? new WeakRef(value) : undefined;
  const strong = reference ? undefined : value;
  const result = {
    get value(): unknown {
      return reference ? reference.deref() : strong;
    },
    // A clone leads its weak links to the copies, even if it is frozen by then.
    set value(copy: Instance) {
      reference = new WeakRef(copy);
    },
  };
  if (binding.is === 'wo') defineHidden(result, INSPECT, describeHidden);
  return result;
}

/** What stands for the attribute's value on this very object or class, or `undefined` if it has none. */
function ownContent(self: Instance, { slot }: Binding): unknown {
  const slots = slotsOf(self);
  const content = slots[slot];
  return content !== undefined && content !== EMPTY ? content : readSide(slots, slot);
}

function contentOf(self: Instance, binding: Binding): unknown {
  const content = ownContent(self, binding);
  if (content !== undefined || !binding.static) return content;
  const metaclass = findMetaclass(self) as Metaclass;
  if (metaclass === binding.declaredIn) return undefined;
  const parent = (metaclass.parent as Metaclass).target;
  const inherited = contentOf(parent, binding);
  const isBuilt = inherited !== NOTHING && inherited === readSide(slotsOf(parent), binding.slot);
  return isBuilt && binding.options.dependsOn ? undefined : inherited;
}

export function hasValue(self: Instance, binding: Binding): boolean {
  return contentOf(self, binding) !== undefined;
}

/** Whether the value was passed, written or given by an eager default, as opposed to built lazily or missing. */
export function hasStoredValue(self: Instance, { slot }: Binding): boolean {
  const content = self[slot];
  return (content !== undefined && content !== EMPTY) || readSide(self, slot) === NOTHING;
}

/** The value, with nothing built and no modifier run. */
export function peek(self: Instance, binding: Binding): unknown {
  const content = contentOf(self, binding);
  if (content === undefined || content === NOTHING || content === BUILT_NOTHING) return undefined;
  const value = binding.boxed ? (content as Instance).value : content;
  return binding.owns ? asSeenThrough(self, value) : value;
}

/** What is in an instance's slot: never a built lazy value. */
export const storedValue = (self: Instance, binding: Binding): unknown => fromContent(binding, self[binding.slot]);

export function fromContent({ boxed }: Binding, content: unknown): unknown {
  if (content === undefined || content === EMPTY) return undefined;
  return boxed ? (content as Instance).value : content;
}

/** What to store for a checked value. An owner keeps its own copy. */
export function held(self: Instance, binding: Binding, value: unknown): unknown {
  if (!binding.owns) return value;
  return hold(value, { claim: nodeOf(self)?.claim as Claim, binding, branch: undefined });
}

/** Gives a new instance its slot. `value` is `undefined` if there is none, and may be `NOTHING`. */
export function createSlot(self: Instance, binding: Binding, value: unknown): void {
  if (value === NOTHING) writeSide(self, binding.slot, NOTHING);
  const content = toContent(binding, held(self, binding, value));
  if (hasEnumerableSlot(binding)) self[binding.slot] = content;
  else Object.defineProperty(self, binding.slot, { value: content, writable: true });
}

export function toContent(binding: Binding, value: unknown): unknown {
  if (value === undefined || value === NOTHING) return EMPTY;
  return binding.boxed ? box(binding, value) : value;
}
