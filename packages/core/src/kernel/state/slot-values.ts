// Where an attribute's value is. It has a slot, which is a symbol-keyed property, and a place in the side table.
//
//   The attribute has         Slot                     Side table
//   no value                  EMPTY                    -
//   a stored value            the value, or its box    -
//   `undefined`, stored       EMPTY                    NOTHING
//   a built lazy value        EMPTY                    the value, or its box
//   `undefined`, built        EMPTY                    BUILT_NOTHING
//
// With the hook `build`, the side table has a `Recall` that gives one of the last two.

import { defineHidden, INSPECT, type Instance, isObject } from '../../support/objects.js';
import { cacheOf } from '../../support/shared.js';
import { hasEnumerableSlot, type ResolvedAttribute } from '../class/layout.js';
import { findMetaclass, type Metaclass } from '../class/metaclass.js';
import type { Recall } from '../features.js';
import { access } from './access.js';
import { readSide, writeSide } from './side-table.js';

/** A slot never holds `undefined`: Vitest's `toEqual` finds no two objects equal that have it under a symbol. */
export const EMPTY = Symbol.for('antlers.empty');
/** Also stands for the value `undefined` in the outcome of a check, where `undefined` means that there is no value. */
export const NOTHING = Symbol.for('antlers.nothing');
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

/** For a `weak` or `wo` value. A getter keeps it out of logs, while deep equality still compares it. */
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

/** What to put in a slot. `value` is `undefined` if there is none, and may be `NOTHING`. */
export function toContent(attribute: ResolvedAttribute, value: unknown): unknown {
  if (value === undefined || value === NOTHING) return EMPTY;
  return attribute.boxed ? box(attribute, value) : value;
}

/** What the slot holds, or else the side table. It is `undefined` only if the attribute has no value. */
export function contentOf(self: Instance, attribute: ResolvedAttribute, mayBuild = false): unknown {
  const slots = slotsOf(self);
  const inSlot = slots[attribute.slot];
  if (inSlot !== undefined && inSlot !== EMPTY) return inSlot;
  const inSideTable = readSide(slots, attribute.slot);
  if (inSideTable === undefined) return attribute.static ? inheritedContentOf(self, attribute) : undefined;
  return attribute.build && inSideTable !== NOTHING ? (inSideTable as Recall)(self, mayBuild) : inSideTable;
}

/** A class has its parent's value, unless that was built from others, which may be different here. */
function inheritedContentOf(self: Instance, attribute: ResolvedAttribute): unknown {
  const metaclass = findMetaclass(self) as Metaclass;
  if (metaclass === attribute.declaredIn) return undefined;
  const parent = (metaclass.parent as Metaclass).target;
  const isBuilt = (readSide(slotsOf(parent), attribute.slot) ?? NOTHING) !== NOTHING;
  return isBuilt && attribute.options.dependsOn ? undefined : contentOf(parent, attribute);
}

export function hasValue(self: Instance, attribute: ResolvedAttribute): boolean {
  if (access.reader) return access.reader.read(hasValue, self, attribute, 'present');
  return contentOf(self, attribute) !== undefined;
}

/** Whether the value was passed, written or given by an eager default, as opposed to built lazily or missing. */
export function hasStoredValue(self: Instance, attribute: ResolvedAttribute): boolean {
  if (access.reader) return access.reader.read(hasStoredValue, self, attribute, 'stored');
  const content = self[attribute.slot];
  return (content !== undefined && content !== EMPTY) || readSide(self, attribute.slot) === NOTHING;
}

/** The value as it is handed out, stored or built. It builds nothing, and runs no modifier. */
export function peek(self: Instance, attribute: ResolvedAttribute): unknown {
  if (access.reader) return access.reader.read(peek, self, attribute, 'present');
  return fromContent(self, attribute, contentOf(self, attribute));
}

export function fromContent(self: Instance, attribute: ResolvedAttribute, content: unknown): unknown {
  if (content === undefined || content === NOTHING || content === BUILT_NOTHING) return undefined;
  let value = attribute.boxed ? (content as Instance).value : content;
  for (const hooks of attribute.hooks) if (hooks.read) value = hooks.read(self, value);
  return value;
}

/** The value as it is kept in an instance's slot: never a built one. */
export function storedValue(self: Instance, attribute: ResolvedAttribute): unknown {
  if (access.reader) return access.reader.read(storedValue, self, attribute, 'stored');
  const content = self[attribute.slot];
  if (content === undefined || content === EMPTY) return undefined;
  return attribute.boxed ? (content as Instance).value : content;
}

/** What to keep for a checked value. */
export function toKeep(self: Instance, attribute: ResolvedAttribute, checked: unknown, isBuilt = false): unknown {
  let value = checked;
  for (const hooks of attribute.hooks) if (hooks.store) value = hooks.store(self, value, isBuilt);
  return value;
}

/** Gives a new instance its slot. `value` is `undefined` if there is none, and may be `NOTHING`. */
export function createSlot(self: Instance, attribute: ResolvedAttribute, value: unknown): void {
  if (value === NOTHING) writeSide(self, attribute.slot, NOTHING);
  const content = toContent(attribute, toKeep(self, attribute, value));
  if (hasEnumerableSlot(attribute)) self[attribute.slot] = content;
  else Object.defineProperty(self, attribute.slot, { value: content, writable: true });
}
