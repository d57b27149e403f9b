import type { Layout } from '../class/layout.js';
import { refusePromise } from '../class/modify.js';
import { type Issue, ValidationError } from '../errors.js';
import type { Invariant } from '../metaclass/metaclass.js';
import { type Instance, quote } from '../support/objects.js';
import { cacheOf } from '../support/shared.js';
import { close, journal, open } from './journal.js';

/** Throws unless every invariant holds. A scope over the object has to be open. */
export function checkInvariants(self: Instance, layout: Layout): void {
  const { commits } = journal;
  judge(self, layout, ({ holds }) => holds.call(self));
  if (journal.commits !== commits) recheckInvariants(self, layout);
}

/** For when an invariant has written. Each runs once more on the state as it now stands, and its writes are undone. */
export function recheckInvariants(self: Instance, layout: Layout): void {
  const { depth } = journal;
  judge(self, layout, ({ holds }) => {
    open(self, undefined, depth);
    try {
      return holds.call(self);
    } finally {
      journal.depth = depth;
      close(depth, false);
    }
  });
}

/** Throws one error for all the invariants whose verdict is false. */
export function judge(
  self: Instance,
  layout: Layout,
  verdictOf: (invariant: Invariant, index: number) => unknown,
): void {
  const issues: Issue[] = [];
  layout.invariants.forEach((invariant, index) => {
    const verdict = verdictOf(invariant, index);
    if (verdict === true) return;
    refusePromise(verdict, `${layout.name}: the invariant ${quote(invariant.message)}`);
    if (!verdict)
      issues.push({
        path: invariant.path === undefined ? [] : [invariant.path],
        code: 'invariant',
        message: invariant.message,
      });
  });
  if (issues.length > 0) throw refusedBy(self, new ValidationError(layout.name, issues));
}

const refusers = cacheOf<Instance>('refusers');

/** The object whose invariant or refinement threw an error. That is where the paths of its issues start. */
export const refuserOf = (error: ValidationError): Instance | undefined => refusers.get(error);

export function refusedBy(self: Instance, error: ValidationError): ValidationError {
  refusers.set(error, self);
  return error;
}
