// A value lives in the attribute's slot, a symbol-keyed property. Where the slot is `EMPTY`, the side table may
// hold a built lazy value, or say that `undefined` itself was stored.

import { hold } from '../../owns/data.js';
import { type Claim, nodeOf } from '../../owns/node.js';
import { asSeenThrough } from '../../owns/vue-views.js';
import { defineHidden, INSPECT, type Instance, isObject } from '../../support/objects.js';
import { cacheOf } from '../../support/shared.js';
import { hasEnumerableSlot, type ResolvedAttribute } from '../class/layout.js';
import { findMetaclass, type Metaclass } from '../class/metaclass.js';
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
function box(attribute: ResolvedAttribute, value: unknown): unknown {
  let reference = attribute.weak && isObject(value) ? new WeakRef(value) : undefined;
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
  if (attribute.is === 'wo') defineHidden(result, INSPECT, describeHidden);
  return result;
}

/** What stands for the attribute's value on this very object or class, or `undefined` if it has none. */
function ownContent(self: Instance, { slot }: ResolvedAttribute): unknown {
  const slots = slotsOf(self);
  const content = slots[slot];
  return content !== undefined && content !== EMPTY ? content : readSide(slots, slot);
}

function contentOf(self: Instance, attribute: ResolvedAttribute): unknown {
  const content = ownContent(self, attribute);
  if (content !== undefined || !attribute.static) return content;
  const metaclass = findMetaclass(self) as Metaclass;
  if (metaclass === attribute.declaredIn) return undefined;
  const parent = (metaclass.parent as Metaclass).target;
  const inherited = contentOf(parent, attribute);
  const isBuilt = inherited !== NOTHING && inherited === readSide(slotsOf(parent), attribute.slot);
  return isBuilt && attribute.options.dependsOn ? undefined : inherited;
}

export function hasValue(self: Instance, attribute: ResolvedAttribute): boolean {
  return contentOf(self, attribute) !== undefined;
}

/** Whether the value was passed, written or given by an eager default, as opposed to built lazily or missing. */
export function hasStoredValue(self: Instance, { slot }: ResolvedAttribute): boolean {
  const content = self[slot];
  return (content !== undefined && content !== EMPTY) || readSide(self, slot) === NOTHING;
}

/** The value, with nothing built and no modifier run. */
export function peek(self: Instance, attribute: ResolvedAttribute): unknown {
  const content = contentOf(self, attribute);
  if (content === undefined || content === NOTHING || content === BUILT_NOTHING) return undefined;
  const value = attribute.boxed ? (content as Instance).value : content;
  return attribute.owns ? asSeenThrough(self, value) : value;
}

/** What is in an instance's slot: never a built lazy value. */
export const storedValue = (self: Instance, attribute: ResolvedAttribute): unknown =>
  fromContent(attribute, self[attribute.slot]);

export function fromContent({ boxed }: ResolvedAttribute, content: unknown): unknown {
  if (content === undefined || content === EMPTY) return undefined;
  return boxed ? (content as Instance).value : content;
}

/** What to store for a checked value. An owner keeps its own copy. */
export function held(self: Instance, attribute: ResolvedAttribute, value: unknown): unknown {
  if (!attribute.owns) return value;
  return hold(value, { claim: nodeOf(self)?.claim as Claim, attribute, branch: undefined });
}

/** Gives a new instance its slot. `value` is `undefined` if there is none, and may be `NOTHING`. */
export function createSlot(self: Instance, attribute: ResolvedAttribute, value: unknown): void {
  if (value === NOTHING) writeSide(self, attribute.slot, NOTHING);
  const content = toContent(attribute, held(self, attribute, value));
  if (hasEnumerableSlot(attribute)) self[attribute.slot] = content;
  else Object.defineProperty(self, attribute.slot, { value: content, writable: true });
}

export function toContent(attribute: ResolvedAttribute, value: unknown): unknown {
  if (value === undefined || value === NOTHING) return EMPTY;
  return attribute.boxed ? box(attribute, value) : value;
}
