import type { DataOf } from '../types/forms.js';
import type { ModelInstance } from '../types/instance.js';

/** A class that overrides `toJSON` with a type of its own knows better. */
type Written<T extends ModelInstance, Own = ReturnType<T['toJSON']>> =
  Record<string, unknown> extends Own ? DataOf<T, 'output'> : Own;

/** `object.toJSON()`, with the type of its keys and values, if the class is exact or comes from `define`. */
export function jsonOf<T extends ModelInstance>(object: T): Written<T> {
  return object.toJSON() as Written<T>;
}
