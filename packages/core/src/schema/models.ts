// All that running a schema needs to know of model classes, which answer through static members.

import { type Class, isObject } from '../support/objects.js';
import type { Isa } from '../types/isa.js';

/** The key under which an instance holds the state of its construction, and `false` once it is built. */
export const CONSTRUCTION = Symbol.for('antlers.construction');

/** The key of the static method that gives a `ClassDescription`. */
export const DESCRIBE = Symbol.for('antlers.describe');

export interface AttributeDescription {
  /** The key that `parse` reads, if it reads one. */
  readonly inputKey: string | undefined;
  readonly isa: Isa | undefined;
  readonly required: boolean;
  readonly makeDefault: unknown;
}

export interface ClassDescription {
  /** The class that users hold, which `@model` may have put in the place of the one that they wrote. */
  readonly target: Class;
  readonly name: string;
  readonly isRole: boolean;
  readonly attributes: ReadonlyMap<string, AttributeDescription>;
}

/** Gives `undefined` for anything but a model class or a role. */
export function descriptionOf(target: unknown): ClassDescription | undefined {
  return typeof target === 'function'
    ? ((target as Class)[DESCRIBE] as (() => ClassDescription) | undefined)?.()
    : undefined;
}

/** For messages about an object that has a model's prototype and nothing else, as ORMs and cloners make them. */
export const UNBUILT = 'no constructor has built, as after Object.create() or a deep copy. Use new, parse() or clone()';

export function isUnbuilt(value: unknown): boolean {
  return isObject(value) && value[CONSTRUCTION] === undefined && descriptionOf(value.constructor) !== undefined;
}
