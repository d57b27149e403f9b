import { findLayout } from '../class/layout.js';
import { PROGRESS } from '../metaclass/metaclass.js';
import type { Instance } from '../support/objects.js';
import { forEachModel } from '../tree/data.js';
import { storedValue } from './slot-values.js';

/** Whether no route can write a model, nor anything that it owns. Such a model, money say, is shared freely. */
export function isUnwritable(model: Instance, layout = findLayout(model)): boolean {
  if (!layout) return true;
  if (model[PROGRESS] || (layout.isWritable && !Object.isFrozen(model))) return false;
  let ownsWritable = false;
  for (const binding of layout.owning) {
    forEachModel(storedValue(model, binding), (child) => {
      ownsWritable ||= !isUnwritable(child);
    });
  }
  return !ownsWritable;
}
