// Running invariants.

import { DefinitionError, formatPath, type Issue, issueAt, MOST_ISSUES, ValidationError } from '../../errors.js';
import { Failure, isFailure, toError } from '../../support/failure.js';
import { type Instance, isObject, isPlain, kindOf, quote } from '../../support/objects.js';
import { cacheOf } from '../../support/shared.js';
import type { Layout } from '../class/layout.js';
import type { Invariant } from '../class/metaclass.js';
import { refusePromise } from '../class/promises.js';
import { isBeingBuilt } from './being-built.js';
import type { Subject } from './due.js';
import { coverOf, journal, type Scope } from './journal.js';
import { hooksOf, topOf } from './object-hooks.js';
import { pathTo } from './places.js';

/** Gives what an invariant says of an object. */
type Runner = (self: Instance, invariant: Invariant, index: number) => unknown;

const run: Runner = (self, { holds }) => holds.call(self);

export function checkObject(subject: Subject, verdictOf?: Runner): void {
  subject.check?.();
  checkInvariants(subject.self, subject.layout, verdictOf);
}

/** Throws one error for all the objects that are refused. `listed` are those of a transaction that was given a list. */
export function checkObjects(subjects: readonly Subject[], listed?: readonly Instance[], verdictOf?: Runner): void {
  for (let index = 0; index < subjects.length; index++) {
    try {
      checkObject(subjects[index] as Subject, verdictOf);
    } catch (error) {
      throw withOtherRefusals(error, subjects.slice(index), listed, verdictOf);
    }
  }
}

/** Given what checking the first subject has thrown, checks the others too, and gives the error to throw. */
export function withOtherRefusals(
  first: unknown,
  subjects: readonly Subject[],
  listed?: readonly Instance[],
  verdictOf?: Runner,
): unknown {
  if (!(first instanceof ValidationError && refuserOf(first))) return first;
  const refusals: [Subject, ValidationError][] = [[subjects[0] as Subject, first]];
  for (const subject of subjects.slice(1)) {
    try {
      if (refusals.length <= MOST_ISSUES) checkObject(subject, verdictOf);
    } catch (error) {
      // An invariant may count on valid children, so its crash must not hide their issues.
      if (error instanceof ValidationError && refuserOf(error)) refusals.push([subject, error]);
    }
  }
  if (refusals.length === 1) return first;
  const labels = refusals.map(([subject]) => labelOf(subject, listed));
  return refusedBy(
    refuserOf(first) as Instance,
    joinRefusals(
      refusals.map(([, error]) => error),
      labels,
    ),
  );
}

/** Tells an object from others of its class: `Board.projects[1]`, or `Account #2` for the second in a list. */
function labelOf({ self, layout }: Subject, listed: readonly Instance[] = []): string {
  const hooks = hooksOf(self);
  const top = hooks && topOf(hooks);
  const number = listed.map(coverOf).indexOf(coverOf(self)) + 1;
  return formatPath(`${(top?.layout ?? layout).name}${number ? ` #${number}` : ''}`, pathTo(hooks, top, []));
}

/** One error for several. `labels` has, for each, what to call the object at which its paths start. */
export function joinRefusals(errors: readonly ValidationError[], labels: readonly string[]): ValidationError {
  const places = errors.flatMap(({ issues }, index) =>
    issues.map(({ path }) => formatPath(labels[index] as string, path)),
  );
  const issues = errors.flatMap((error) =>
    error.issues.map((issue) =>
      issueAt(issue.path, { ...issue, rule: issue.rule, source: issue.source ?? sourceFor(refuserOf(error)) }),
    ),
  );
  const isTruncated = issues.length > MOST_ISSUES || errors.some(({ truncated }) => truncated);
  return new ValidationError(places, issues.slice(0, MOST_ISSUES), isTruncated);
}

/** Throws one error for all the invariants that do not hold. */
export function checkInvariants(self: Instance, layout: Layout, verdictOf = run): void {
  const { invariants } = layout;
  if (journal.depth > 0) (journal.scopes[journal.depth - 1] as Scope).checking = self;
  let problems: Issue[] | undefined;
  for (let index = 0; index < invariants.length; index++) {
    const invariant = invariants[index] as Invariant;
    const verdict = verdictOf(self, invariant, index);
    if (verdict !== true) problems = [...(problems ?? []), ...issuesFor(layout, invariant, verdict)];
  }
  if (!problems?.length) return;
  const source = sourceFor(self);
  throw refusedBy(self, toError(layout.name, new Failure(problems.map((issue) => ({ ...issue, source })))));
}

/** An object that is refused while it is built stays invalid, so no issue may hand it out. */
const sourceFor = (self: Instance | undefined): Instance | undefined => (self && isBeingBuilt(self) ? undefined : self);

/** What an invariant's verdict amounts to. */
export function issuesFor(layout: Layout, { message, path }: Invariant, verdict: unknown): readonly Issue[] {
  if (isFailure(verdict)) return verdict.problems as readonly Issue[];
  if (!verdict) return [{ path: path === undefined ? [] : [path], code: 'invariant', message }];
  if (verdict === true) return [];
  const subject = `${layout.name}: the invariant ${quote(message)}`;
  refusePromise(verdict, subject);
  if (!isComplaint(verdict)) return [];
  throw new DefinitionError(
    `${subject} returned ${kindOf(verdict)}, which would always pass. Return a boolean, or give issues from @invariant() with no message, or from { issues } in define().`,
  );
}

/** Whether a truthy verdict was meant as a refusal: a message, an issue, a list of those, or a generator. */
function isComplaint(verdict: unknown): boolean {
  if (!isObject(verdict)) return typeof verdict === 'string';
  // What a RegExp has matched is no list of messages.
  if (Array.isArray(verdict))
    return !('index' in verdict) && verdict.some((each) => !Array.isArray(each) && isComplaint(each));
  return (
    verdict instanceof Error ||
    (isPlain(verdict) ? 'message' in verdict : /Generator|Iterator/.test(String(verdict[Symbol.toStringTag])))
  );
}

const refusers = cacheOf<Instance>('refusers');

/** The object whose rule or refinement threw an error. The paths of its issues start there, or at their `source`. */
export const refuserOf = (error: ValidationError): Instance | undefined => refusers.get(error);

export function refusedBy(self: Instance, error: ValidationError): ValidationError {
  refusers.set(error, self);
  return error;
}
