import { AccessError, DefinitionError, type Issue, ValidationError } from '../errors.js';
import { type Instance, isPromise, quote } from '../support/objects.js';
import { close, journal, open, undo } from './journal.js';
import { type Layout, PROGRESS } from './layout.js';
import { isSameObject } from './side-table.js';

export const DEEPEST_REENTRY = 100;

/**
 * Runs `work`, and then the invariants unless an enclosing scope of the same object will. If anything throws, the
 * object's attributes are put back. `name` is the attribute being written, if there is just one.
 */
export function atomically<T>(self: Instance, layout: Layout, name: string | undefined, work: () => T): T {
  const { depth, size } = journal;
  if (depth >= DEEPEST_REENTRY && name !== undefined) refuseCycle(self, layout, name);
  const checksInvariants = layout.invariants.length > 0 && !self[PROGRESS] && !isInScope(self);
  open(self, name, depth);
  try {
    const result = work();
    if (checksInvariants) checkInvariants(self, layout, 0);
    return result;
  } catch (error) {
    rollBack(self, size);
    throw error;
  } finally {
    close(depth);
  }
}

/** Undoes what has happened to `self` since the journal had this size. */
export function rollBack(self: Instance, size: number): void {
  undo(size, (owner) => isSameObject(self, owner));
}

function isInScope(self: Instance): boolean {
  for (let level = journal.depth - 1; level >= 0; level--) {
    if (isSameObject(journal.owners[level] as Instance, self)) return true;
  }
  return false;
}

function refuseCycle(self: Instance, layout: Layout, name: string): void {
  const names = journal.names.slice(0, journal.depth);
  const isOwnWrite = (written: string | undefined, level: number): boolean =>
    written !== undefined && journal.owners[level] === self;
  if (names.filter(isOwnWrite).length < DEEPEST_REENTRY) return;
  const start = names.findLastIndex((written, level) => written === name && isOwnWrite(written, level));
  if (start < 0) return;
  const cycle = [...names.slice(start).filter(Boolean), name].join(' → ');
  throw new DefinitionError(
    `${layout.name}: triggers or modifiers keep writing in a cycle: ${cycle}. Write only when the value would change.`,
  );
}

/** Checks the invariants from `start` on. Generated code that has already run that one passes its `verdict`. */
export function checkInvariants(self: Instance, layout: Layout, start: number, ...verdict: unknown[]): void {
  let issues: Issue[] | undefined;
  for (let index = start; index < layout.invariants.length; index++) {
    const { holds, message } = layout.invariants[index] as Layout['invariants'][number];
    const result = index === start && verdict.length > 0 ? verdict[0] : holds.call(self);
    if (result === true) continue;
    refusePromise(result, `${layout.name}: the invariant ${quote(message)}`);
    if (!result) issues = [...(issues ?? []), { path: [], code: 'invariant', message }];
  }
  if (issues) throw new ValidationError(layout.name, issues);
}

export function refusePromise(result: unknown, subject: string): void {
  if (!isPromise(result)) return;
  // The caller gets the error below. A second, unhandled one would end the process.
  result.then(undefined, () => {});
  throw new DefinitionError(`${subject} returned a promise, but it must be synchronous. Await what it needs first.`);
}

export function refuseFrozen(self: Instance, label: string): void {
  if (Object.isFrozen(self)) throw new AccessError(`${label} cannot be written: the object is frozen. Use clone().`);
}
