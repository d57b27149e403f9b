import { CONSTRUCTION } from '../../schema/models.js';
import type { Instance } from '../../support/objects.js';
import { journal, type Scope } from './journal.js';
import { isSameObject } from './side-table.js';
import { trustedValuesOf } from './trusted.js';

/** Whether an object is still being built, cloned or restored, `BUILD` included. */
export function isBeingBuilt(self: Instance): boolean {
  for (let depth = 0; depth < journal.depth; depth++) {
    const { kind, root } = journal.scopes[depth] as Scope;
    if (kind === 'construction' ? isSameObject(root as Instance, self) : kind === 'trusted' && trustedValuesOf(self))
      return true;
  }
  return Boolean(self[CONSTRUCTION]);
}
