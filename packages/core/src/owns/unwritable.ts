import { findLayout, type Layout, type ResolvedAttribute } from '../kernel/class/layout.js';
import { storedValue } from '../kernel/state/slot-values.js';
import { CONSTRUCTION } from '../schema/models.js';
import type { Instance } from '../support/objects.js';
import { cacheOf } from '../support/shared.js';
import { forEachModel } from './links.js';

interface Facts {
  /** The attributes that have `owns`. */
  readonly owning: readonly ResolvedAttribute[];
  /** Whether any route can write an attribute of a finished instance. */
  readonly isWritable: boolean;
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
    };
    facts.set(layout, known);
  }
  return known;
}

/** Whether no route can write a model, nor anything that it owns. Such a model, money say, is shared freely. */
export function isUnwritable(model: Instance, layout = findLayout(model)): boolean {
  if (!layout) return true;
  const { owning, isWritable } = factsOf(layout);
  if (model[CONSTRUCTION] || (isWritable && !Object.isFrozen(model))) return false;
  let ownsWritable = false;
  for (const attribute of owning) {
    forEachModel(storedValue(model, attribute), (child) => {
      ownsWritable ||= !isUnwritable(child);
    });
  }
  return !ownsWritable;
}
