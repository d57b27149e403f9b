// Keeps a class's own code from changing restored values, its own and those of the models inside it.

import { ValidationError } from '../errors.js';
import { type Layout, requireLayout } from '../kernel/class/layout.js';
import { dropDependents } from '../kernel/state/commit.js';
import { atomically } from '../kernel/state/scope.js';
import { type Restoration, restorations } from '../owns/restorations.js';
import type { Runner } from '../schema/convert.js';
import { fromError, isFailure } from '../support/failure.js';
import type { Instance } from '../support/objects.js';
import { keepContents, type PutBack } from './contents.js';

/** The contents of the objects that have been built under the guard that is up. */
let kept: PutBack[] = [];

/** `commit` ignores a write to a restored value, but a setter goes past it unless some scope is open. Any will do. */
const inEmptyScope = <T>(work: () => T): T =>
  atomically({}, { invariants: [] } as unknown as Layout, undefined, work, 'transaction');

/** Puts the guard up around `read`, unless it is up for a model further out. */
export function guarding(read: Runner): Runner {
  return (data) => {
    if (restorations.waiting) return read(data);
    const [outer, built] = [kept, new Map<Instance, Restoration>()];
    kept = [];
    restorations.waiting = built;
    try {
      const outcome = inEmptyScope(() => read(data));
      // An object may have been changed by one that holds it.
      const hasChanged = built.size > 1 && kept.filter((putBack) => putBack()).length > 0;
      return hasChanged && !isFailure(outcome) ? (refusalOfAny(built.keys()) ?? outcome) : outcome;
    } finally {
      kept = outer;
      restorations.waiting = undefined;
    }
  };
}

/** Builds one object from `values`, under the guard if that is up. */
export function buildGuarded(values: readonly unknown[], restoration: Restoration, build: () => Instance): Instance {
  if (!restorations.waiting) return build();
  const putBack = keepContents(values);
  const self = build();
  restorations.waiting.set(self, restoration);
  if (putBack) kept.push(putBack);
  if (putBack?.()) checkAnew(self);
  return self;
}

/** Lazy values and invariants have seen what has since been put back. */
function checkAnew(self: Instance): void {
  const layout = requireLayout(self, 'restore()');
  const dropAll = (): void => {
    for (const attribute of layout.attributes) dropDependents(self, attribute);
  };
  atomically(self, layout, undefined, dropAll, 'transaction');
}

function refusalOfAny(objects: Iterable<Instance>): unknown {
  try {
    for (const self of objects) checkAnew(self);
    return undefined;
  } catch (error) {
    if (error instanceof ValidationError) return fromError(error);
    throw error;
  }
}

/** Runs a `restore` that a constructor has called, whose objects are then that constructor's to change. */
export function apartFromGuard<T>(work: () => T): T {
  const { waiting } = restorations;
  restorations.waiting = undefined;
  try {
    return work();
  } finally {
    restorations.waiting = waiting;
  }
}
