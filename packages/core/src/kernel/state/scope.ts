import { AccessError, DefinitionError } from '../../errors.js';
import type { Instance } from '../../support/objects.js';
import type { Layout } from '../class/layout.js';
import type { Invariant } from '../class/metaclass.js';
import { dueIn, isDue } from './due.js';
import { checkInvariants, checkObject, checkObjects } from './invariants.js';
import {
  close,
  coverOf,
  isInBatch,
  isInScope,
  journal,
  mergeIntoOuterScope,
  NO_SCOPE,
  open,
  runTasks,
  type Scope,
  scopeOver,
} from './journal.js';
import { hooksOf, type ObjectHooks } from './object-hooks.js';

const DEEPEST_REENTRY = 100;

/**
 * Runs `work` as a write, and then the checks that no enclosing scope will run. If anything throws, all that the scope
 * covers is put back. `name` is the attribute being written, if there is just one. `listed` are all the objects to
 * cover, if there are several.
 */
export function atomically<T>(
  self: Instance,
  layout: Layout,
  name: string | undefined,
  work: () => T,
  kind: Scope['kind'] = 'write',
  listed?: readonly Instance[],
): T {
  const { depth } = journal;
  if (depth >= DEEPEST_REENTRY && name !== undefined) refuseCycle(self, layout, name);
  const others = listed && new Set(listed.map(coverOf));
  let hasSucceeded = false;
  const scope = open(self, name, depth, kind);
  try {
    scope.others = others;
    const result = work();
    conclude(self, layout, depth, listed);
    if (depth > 0) mergeIntoOuterScope(depth);
    hasSucceeded = true;
    return result;
  } finally {
    journal.depth = depth;
    close(depth, hasSucceeded);
    try {
      if (depth === 0 && journal.tasks.length > 0) runTasks();
    } catch {
      // The stack is full, and the outcome of the write stands.
    }
  }
}

/** The checks at the end of the scope at `depth`. */
export function conclude(self: Instance, layout: Layout, depth: number, listed?: readonly Instance[]): void {
  const { kind, start } = journal.scopes[depth] as Scope;
  const hooks = hooksOf(self);
  if (kind === 'write' && hooks) endWrite(hooks, depth);
  else if (kind === 'batch') endWritesSince(start, depth);

  const logged = journal.log.length;
  // A constructor never returns an invalid object, not even inside a transaction that has come to cover it.
  if (kind === 'construction' && hooks && scopeOver(self, depth) !== NO_SCOPE) checkObject(hooks);
  if (hooks || listed) checkObjects(dueIn(depth, listed ?? [self]), listed);
  else if (layout.invariants.length > 0 && isDue(self, depth)) checkInvariants(self, layout);
  if (journal.log.length > logged) concludeAgain(depth, logged, listed ?? [self]);
}

/** An invariant may have written, since the log had the length `logged`. If so, what has changed is checked once more. */
export function concludeAgain(depth: number, logged: number, roots: readonly Instance[]): void {
  if (!journal.log.slice(logged).some(({ scope, kind }) => kind === 'change' && scope === depth)) return;
  checkObjects(dueIn(depth, roots), roots.length > 1 ? roots : undefined, withoutItsWrites);
  endWritesSince(logged, depth);
}

/** Runs an invariant on the state as it stands, and undoes what it writes. */
function withoutItsWrites(self: Instance, { holds }: Invariant): unknown {
  const { depth } = journal;
  open(self, undefined, depth, 'transaction');
  try {
    return holds.call(self);
  } finally {
    journal.depth = depth;
    close(depth, false);
  }
}

/** `endWrite`, for each model that the scope at `depth` has changed from that point of the log on. */
function endWritesSince(start: number, depth: number): void {
  const checked = new Set<object>();
  for (const { scope, changed } of journal.log.slice(start))
    if (changed && scope === depth) endWrite(changed, depth, checked);
}

/** A write is not over while an enclosing write of the same model, or a batch, has still to end. */
function endWrite(hooks: ObjectHooks, depth: number, checked?: Set<object>): void {
  if (hooks.parent() && !isInScope(hooks, 'write', depth) && !isInBatch(hooks, depth)) hooks.afterWrite(checked);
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
