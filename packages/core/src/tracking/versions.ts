// Telling a value from itself after it has been changed in place.

import { containerOf } from '../collections/container.js';
import { access } from '../kernel/state/access.js';
import type { Change, Replacement } from '../kernel/state/commit.js';
import { assignUndoably } from '../kernel/state/journal.js';
import { slotsOf, storedValue } from '../kernel/state/slot-values.js';
import { CONSTRUCTION } from '../schema/models.js';
import { cacheOf } from '../support/shared.js';

/** For values that are not owned. */
const versions = cacheOf<{ version?: number }>('versions');

export function versionOf(value: unknown): number | undefined {
  return typeof value === 'object' && value ? (containerOf(value) ?? versions.get(value))?.version : undefined;
}

/** Such a value is known to have changed when a trait edits it, or when it is written over itself. */
export function renewVersion(change: Change): void {
  const { self, attribute } = change;
  const value = storedValue(slotsOf(self), attribute);
  if (typeof value !== 'object' || !value || attribute.options.owns || CONSTRUCTION in value) return;
  if (!change.isInPlace && (change as Replacement).value !== value) return;
  if (!versions.has(value)) versions.set(value, {});
  assignUndoably(self, versions.get(value) as object, 'version', access.time);
}
