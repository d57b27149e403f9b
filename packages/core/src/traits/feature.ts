// The options `handles` and `trait`.

import { oneOf } from '../kernel/class/options.js';
import type { Feature } from '../kernel/features.js';
import { isObject } from '../support/objects.js';
import { delegationTo, traitProblems } from './delegate.js';
import { handlesOf } from './handles.js';
import { TRAITS } from './traits.js';

export const delegation: Feature = {
  attributeOptions: {
    handles: [isObject, 'a list of names, a map or a role'],
    trait: oneOf(...Object.keys(TRAITS)),
  },
  declare(attribute, problems) {
    const { options, inherited } = attribute;
    const { trait } = options;
    if (!options.handles && !trait) return undefined;
    const handles = handlesOf(attribute, problems);
    if (trait) problems.push(...traitProblems(attribute, trait, handles));
    // An inherited method stays, with its modifiers and overrides.
    const kept = inherited && inherited.options.trait === trait ? handlesOf(inherited) : undefined;
    return [...handles]
      .filter(([name, handle]) => kept?.get(name) !== handle)
      .map(([name, handle]) => [name, delegationTo(trait, name, handle)]);
  },
  // `reset` goes back to the initializer's value.
  attribute: (attribute) =>
    attribute.options.trait === 'counter' && [...handlesOf(attribute).values()].some(({ remote }) => remote === 'reset')
      ? { keepsInitial: true }
      : undefined,
};
