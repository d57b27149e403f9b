// A scope undoes only what it covers. A dry run also undoes what has been written to other objects meanwhile.

import { isBeingBuilt } from '../kernel/state/being-built.js';
import { journal, type LogEntry, UNDONE } from '../kernel/state/journal.js';
import { hooksOf, topOf } from '../kernel/state/object-hooks.js';

/**
 * Runs `work`, and then hands all its changes to the innermost scope, which has to fail. Until then they are checked
 * and kept as ever. An object that is built meanwhile stays as it was built, since someone may have kept it.
 */
export function claimingAllChanges(work: () => void): void {
  const { depth, onLog } = journal;
  const entries: LogEntry[] = [];
  journal.onLog = (entry) => {
    const hooks = hooksOf(entry.root);
    if (!isBeingBuilt(entry.root) && !(hooks && isBeingBuilt(topOf(hooks).model))) entries.push(entry);
  };
  try {
    work();
  } finally {
    journal.onLog = onLog;
    for (const entry of entries) if (entry.scope !== UNDONE) entry.scope = depth - 1;
  }
}
