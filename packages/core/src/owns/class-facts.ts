// What ownership needs to know of a class.
import type { Layout, ResolvedAttribute } from '../kernel/class/layout.js';
import { cacheOf } from '../support/shared.js';
import type { MemberIndex, OwnedContainer } from './owned-container.js';

interface Facts {
  /** The attributes that have `owns`. */
  readonly owning: readonly ResolvedAttribute[];
  /** Whether any route can write an attribute of a finished instance. */
  readonly isWritable: boolean;
  /** Makes the index that an owned collection keeps of such members, if it keeps one. */
  createIndex: ((container: OwnedContainer) => MemberIndex) | undefined;
}

const facts = cacheOf<Facts>('ownershipFacts');

export function factsOf(layout: Layout): Facts {
  let known = facts.get(layout);
  if (!known) {
    const { attributes } = layout;
    known = {
      owning: attributes.filter(({ options }) => options.owns),
      isWritable: attributes.some(
        ({ is, options }) => is !== 'ro' || options.trait || options.writer || options.clearer,
      ),
      createIndex: undefined,
    };
    facts.set(layout, known);
  }
  return known;
}
