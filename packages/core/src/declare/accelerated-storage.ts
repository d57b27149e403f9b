// `snapshot` and `restore` with their generated code, which is joined to them here so that no other program bundles it.

import { generateRestorer } from '../jit/restore.js';
import { generateWriter } from '../jit/snapshot.js';
import { quickStorage } from '../storage/hooks.js';
import { restore as restorePlainly } from '../storage/restore.js';
import { snapshot as snapshotPlainly } from '../storage/snapshot.js';

function accelerated<T>(work: T, hooks: typeof quickStorage): T {
  Object.assign(quickStorage, hooks);
  return work;
}

/**
 * Every stored value of an object as JSON-safe data, under the attributes' own names, for `restore`. It holds secrets
 * too. It throws for a value that would not come back equal.
 *
 * @example
 * await db.insert(orders).values(snapshot(order, { omit: ['customer'] }));
 */
export const snapshot = /* @__PURE__ */ accelerated(snapshotPlainly, { writer: generateWriter });

/**
 * Builds the object that `snapshot` saved. It checks every value and invariant, and runs no `BUILDARGS`, `coerce`,
 * transform, trigger or modifier. It sets any attribute, so it is for the program's own storage, never for a request.
 * Data of an older version goes through the class's migrations first.
 *
 * @example
 * const order = restore(Order, row, { strict: true });
 */
export const restore = /* @__PURE__ */ accelerated(restorePlainly, { restorer: generateRestorer });
