import type { Layout } from '../class/layout.js';
import { AccessError, DefinitionError } from '../errors.js';
import { PROGRESS } from '../metaclass/metaclass.js';
import type { Instance } from '../support/objects.js';
import { checkInvariants } from './invariants.js';
import { bequeath, close, journal, NO_SCOPE, open, scopeOver } from './journal.js';

const DEEPEST_REENTRY = 100;

/**
 * Runs `work`, and then the invariants unless an enclosing scope of the same object will. If anything throws, the
 * object's attributes are put back. `name` is the attribute being written, if there is just one.
 */
export function atomically<T>(self: Instance, layout: Layout, name: string | undefined, work: () => T): T {
  const { depth } = journal;
  if (depth >= DEEPEST_REENTRY && name !== undefined) refuseCycle(self, layout, name);
  let hasSucceeded = false;
  open(self, name, depth);
  try {
    const result = work();
    if (layout.invariants.length > 0 && !self[PROGRESS] && scopeOver(self, depth) === NO_SCOPE) {
      checkInvariants(self, layout);
    }
    if (depth > 0) bequeath(depth);
    hasSucceeded = true;
    return result;
  } finally {
    journal.depth = depth;
    close(depth, hasSucceeded);
  }
}

function refuseCycle(self: Instance, layout: Layout, name: string): void {
  const writes = journal.scopes.slice(0, journal.depth).filter((scope) => scope.name !== undefined);
  if (writes.filter(({ root }) => root === self).length < DEEPEST_REENTRY) return;
  const start = writes.findLastIndex((scope) => scope.name === name && scope.root === self);
  if (start < 0) return;
  const cycle = [...writes.slice(start).map((scope) => scope.name), name].join(' → ');
  throw new DefinitionError(
    `${layout.name}: triggers or modifiers keep writing in a cycle: ${cycle}. Write only when the value would change.`,
  );
}

export function refuseFrozen(self: Instance, label: string): void {
  if (Object.isFrozen(self)) throw new AccessError(`${label} cannot be written: the object is frozen. Use clone().`);
}
