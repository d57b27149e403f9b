// Where an object stands among its parents.

import { isPathKey, type Path } from '../../support/failure.js';
import type { ResolvedAttribute } from '../class/layout.js';
import type { ObjectHooks } from './object-hooks.js';

/** One place of an object in its parent. */
export interface Place {
  readonly attribute: ResolvedAttribute;
  /** The keys that lead from the attribute's value to the object. */
  keys(): unknown[];
}

/**
 * The keys that lead from `top`, through its attribute `via` if that is given, to an object and on along `inside`.
 * They stop at a key that no path can hold, and at a `wo` value, whose keys are secret.
 */
export function pathTo(
  hooks: ObjectHooks | undefined,
  top: ObjectHooks | undefined,
  inside: unknown[],
  via?: ResolvedAttribute,
): Path {
  let keys = inside;
  for (let child = hooks; child?.parent() && child !== top; child = child.parent()) {
    const places = child.places();
    const place = places.find(({ attribute }) => attribute === via) ?? (places[0] as Place);
    keys = [place.attribute.name, ...(place.attribute.is === 'wo' ? [] : [...place.keys(), ...keys])];
  }
  const end = keys.findIndex((key) => !isPathKey(key));
  return (end < 0 ? keys : keys.slice(0, end)) as Path;
}
