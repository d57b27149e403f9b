import { findLayout } from '../kernel/class/layout.js';
import { storedValue } from '../kernel/state/slot-values.js';
import { CONSTRUCTION } from '../schema/models.js';
import type { Instance } from '../support/objects.js';
import { factsOf } from './class-facts.js';
import { forEachModel } from './links.js';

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
