// A patch that is always undone, and that goes on after a refusal.

import { type Issue, MOST_ISSUES, ValidationError } from '../errors.js';
import { type Layout, requireInstanceLayout } from '../kernel/class/layout.js';
import { changedIn, childrenFirst, type Subject } from '../kernel/state/due.js';
import { checkInvariants } from '../kernel/state/invariants.js';
import { journal } from '../kernel/state/journal.js';
import { hooksOf } from '../kernel/state/object-hooks.js';
import { atomically, concludeAgain } from '../kernel/state/scope.js';
import { CONSTRUCTION } from '../schema/models.js';
import { isFailure, issuesOf } from '../support/failure.js';
import type { Instance } from '../support/objects.js';
import type { CheckPatch, PatchSchemaOf } from '../types/requests.js';
import type { StandardResult, StandardSchema } from '../types/standard-schema.js';
import { type Attempt, applyLevels } from './apply.js';
import { claimingAllChanges } from './dry-run.js';
import { readBody } from './levels.js';
import { Trail } from './trail.js';

const UNDO = Symbol('undo');

/**
 * Tells what `patch` would refuse, and changes nothing. It gives no issues if the patch would succeed. Triggers and
 * modifiers run, as in any refused write, and observers hear nothing.
 *
 * @example
 * const issues = checkPatch(line, { qty: 9 });
 */
export const checkPatch = function checkPatch(self: Instance, body: unknown): Issue[] {
  const layout = requireInstanceLayout(self, 'checkPatch()');
  const trail = new Trail(self);
  const issues = new Map<string, Issue>();
  const add = (found: readonly Issue[]): void => {
    // Several writes may break one rule.
    for (const issue of found) issues.set(JSON.stringify(issue), issue);
  };
  const attempt: Attempt = (step) => {
    if (issues.size >= MOST_ISSUES) return;
    try {
      step();
    } catch (error) {
      if (error instanceof ValidationError) add(trail.locate(error).issues);
      // Once there is an issue, `patch` would not have come so far, and the user's code may not expect this state.
      else if (issues.size === 0) throw error;
    }
  };
  const tryAll = (): void => {
    let level = readBody(self, body, trail.paths);
    if (isFailure(level)) {
      add(issuesOf(level));
      attempt(() => {
        level = readBody(self, body, trail.paths, true);
      });
    }
    if (!isFailure(level)) {
      const found = level;
      attempt(() => applyLevels(found, trail, attempt));
      checkAll(self, layout, attempt);
    }
  };
  const work = (): never => {
    claimingAllChanges(tryAll);
    throw UNDO;
  };
  try {
    atomically(self, layout, undefined, work, 'batch');
  } catch (error) {
    if (error !== UNDO) throw error;
  }
  return [...issues.values()].slice(0, MOST_ISSUES);
} as CheckPatch;

/** The checks at the end of the innermost scope, one by one, and with those that it would leave to a transaction. */
function checkAll(self: Instance, layout: Layout, attempt: Attempt): void {
  const depth = journal.depth - 1;
  const changed = changedIn(depth, undefined);
  const checked = new Set<object>();
  for (const hooks of changed) attempt(() => hooks.afterWrite(checked));
  const logged = journal.log.length;
  const own = hooksOf(self);
  const subjects = own ? childrenFirst([...changed, own]) : [{ self, layout }];
  for (const subject of subjects as Subject[]) {
    if (subject.isDiscarded || subject.self[CONSTRUCTION]) continue;
    attempt(() => subject.check?.());
    attempt(() => checkInvariants(subject.self, subject.layout));
  }
  attempt(() => concludeAgain(depth, logged, [self]));
}

/**
 * `checkPatch` as a Standard Schema, for a form's resolver. It gives a good body back as it came.
 *
 * @example
 * useForm({ defaultValues: line.toJSON(), resolver: standardSchemaResolver(patchSchemaOf(line)) });
 */
export const patchSchemaOf = function patchSchemaOf(self: Instance): StandardSchema {
  requireInstanceLayout(self, 'patchSchemaOf()');
  const validate = (value: unknown): StandardResult => {
    const issues = checkPatch(self, value);
    return issues.length > 0 ? { issues } : { value };
  };
  return { '~standard': { version: 1, vendor: 'antlers', validate } };
} as PatchSchemaOf;
