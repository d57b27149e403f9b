import type { Instance } from '../../support/objects.js';
import type { ResolvedAttribute } from '../class/layout.js';
import type { Judge } from './commit.js';
import { hooksOf } from './object-hooks.js';

/** What will judge a later write of an attribute on the state as it is now. Give it to `write` or `clear`. */
export function foresee(self: Instance, attribute: ResolvedAttribute): Judge[] {
  const judges: Judge[] = [];
  const ask = (holder: Instance, { hooks }: ResolvedAttribute): void => {
    for (const each of hooks) if (each.foresee) judges.push(each.foresee(holder));
  };
  ask(self, attribute);
  for (let child = hooksOf(self), parent = child?.parent(); child && parent; child = parent, parent = child.parent())
    for (const place of child.places()) ask(parent.self, place.attribute);
  return judges;
}
