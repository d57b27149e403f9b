// The options `lockedWhen` and `transitions`.

import { attributesOf } from '../kernel/class/attribute.js';
import { METHOD_OR_FUNCTION } from '../kernel/class/options.js';
import { methodProblems } from '../kernel/class/verify.js';
import type { Feature } from '../kernel/features.js';
import { isPlain } from '../support/objects.js';
import { lockHooks, locksOf } from './locks.js';
import { frozenCopy, transitionHooks, unknownStates } from './transitions.js';

export const locking: Feature = {
  attributeOptions: { lockedWhen: METHOD_OR_FUNCTION },
  declare({ options, static: isStatic }, problems) {
    if (options.lockedWhen && isStatic) problems.push('a class attribute cannot be locked. Remove "lockedWhen".');
    return undefined;
  },
  verify: (metaclass) =>
    [...attributesOf(metaclass).keys()].flatMap((name) =>
      locksOf(metaclass, name).flatMap((lock) => methodProblems(metaclass.target.prototype, name, 'lockedWhen', lock)),
    ),
  attribute: lockHooks,
};

export const transitioning: Feature = {
  attributeOptions: {
    transitions: [
      (value) => isPlain(value) && Object.values(value).every(Array.isArray),
      "a list for each state, such as { draft: ['sent'] }",
    ],
  },
  complete: (options) => (options.transitions ? { ...options, transitions: frozenCopy(options.transitions) } : options),
  declare(attribute, problems) {
    const { options, is, weak, static: isStatic } = attribute;
    if (!options.transitions) return undefined;
    if (is === 'wo' || weak || isStatic || options.owns)
      problems.push('an attribute with "transitions" cannot be "wo", weak or static, or own its value.');
    for (const state of unknownStates(attribute))
      problems.push(`"transitions" has the state ${state}, which "isa" refuses. Correct one of them.`);
    return undefined;
  },
  attribute: transitionHooks,
};
