// Running the invariants of one object.

import { type Issue, ValidationError } from '../../errors.js';
import { type Instance, quote } from '../../support/objects.js';
import { cacheOf } from '../../support/shared.js';
import type { Layout } from '../class/layout.js';
import type { Invariant } from '../class/metaclass.js';
import { refusePromise } from '../class/promises.js';
import type { Subject } from './due.js';
import { journal, type Scope } from './journal.js';

/** Gives what an invariant says of an object. */
type Runner = (self: Instance, invariant: Invariant, index: number) => unknown;

const run: Runner = (self, { holds }) => holds.call(self);

export function checkObject(subject: Subject, verdictOf?: Runner): void {
  subject.check?.();
  checkInvariants(subject.self, subject.layout, verdictOf);
}

/** Throws one error for all the invariants that do not hold. */
export function checkInvariants(self: Instance, layout: Layout, verdictOf = run): void {
  const { invariants } = layout;
  if (journal.depth > 0) (journal.scopes[journal.depth - 1] as Scope).checking = self;
  let issues: Issue[] | undefined;
  for (let index = 0; index < invariants.length; index++) {
    const invariant = invariants[index] as Invariant;
    const verdict = verdictOf(self, invariant, index);
    if (verdict !== true) issues = [...(issues ?? []), ...issuesFor(layout, invariant, verdict)];
  }
  if (issues?.length) throw refusedBy(self, new ValidationError(layout.name, issues));
}

function issuesFor(layout: Layout, { message, path }: Invariant, verdict: unknown): Issue[] {
  refusePromise(verdict, `${layout.name}: the invariant ${quote(message)}`);
  return verdict ? [] : [{ path: path === undefined ? [] : [path], code: 'invariant', message }];
}

const refusers = cacheOf<Instance>('refusers');

/** The object whose invariant or refinement threw an error. That is where the paths of its issues start. */
export const refuserOf = (error: ValidationError): Instance | undefined => refusers.get(error);

export function refusedBy(self: Instance, error: ValidationError): ValidationError {
  refusers.set(error, self);
  return error;
}
