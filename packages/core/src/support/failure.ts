import { type Issue, type IssueCode, issueAt, MOST_ISSUES, ValidationError } from '../errors.js';
import { share } from './shared.js';

export { MOST_ISSUES };

export type Path = Issue['path'];

/** An issue, or all those of a nested value. Paths stay relative until the end, so that depth costs no copying. */
export type Problem = Issue | { readonly path: Path; readonly inner: Failure };

/** What a check returns in place of a value that it refuses. */
export interface Failure {
  readonly problems: readonly Problem[];
  /** How many issues were found, which may be more than `problems` holds. */
  readonly count: number;
}

export const Failure = share(
  'Failure',
  class {
    readonly problems: readonly Problem[];
    readonly count: number;

    constructor(problems: readonly Problem[], hasDropped = false) {
      this.problems = problems;
      this.count = problems.reduce((sum, problem) => sum + ('inner' in problem ? problem.inner.count : 1), 0);
      if (hasDropped) this.count = Math.max(this.count, MOST_ISSUES) + 1;
    }
  },
);

/** An outcome that has to be awaited. A bare promise would not do, since an attribute may hold one. */
export class Deferred {
  constructor(readonly promise: Promise<[outcome: unknown]>) {}
}

export function isFailure(outcome: unknown): outcome is Failure {
  return typeof outcome === 'object' && outcome instanceof Failure;
}

/** For a mistake in the program. A message about data is to follow the locale: see `refusal` in schema/wording.ts. */
export function fail(message: string, code: IssueCode = 'invalid'): Failure {
  return new Failure([{ path: [], code, message }]);
}

/** The same failure, seen from the value that holds the refused one under `key`. */
export function under(key: string | number, inner: Failure): Failure {
  return new Failure([{ path: [key], inner }]);
}

/** A map's key may be anything, and a set's member has none. */
export const isPathKey = (key: unknown): key is string | number => typeof key === 'string' || typeof key === 'number';

/** Like `under`, for an outcome that may be no failure, and a key that a path may be unable to hold. */
export function underAnyKey(key: unknown, outcome: unknown): unknown {
  return isFailure(outcome) && isPathKey(key) ? under(key, outcome) : outcome;
}

/** The first issues of a failure, with whole paths. */
export function issuesOf(failure: Failure): Issue[] {
  const issues: Issue[] = [];
  collect(failure, [], issues);
  return issues;
}

function collect({ problems }: Failure, trail: (string | number)[], issues: Issue[]): void {
  const { length } = trail;
  for (const problem of problems) {
    if (issues.length === MOST_ISSUES) return;
    for (const key of problem.path) trail.push(key);
    if ('inner' in problem) collect(problem.inner, trail, issues);
    else issues.push(issueAt(trail.slice(), problem));
    while (trail.length > length) trail.pop();
  }
}

export function toError(className: string, failure: Failure): ValidationError {
  return new ValidationError(className, issuesOf(failure), failure.count > MOST_ISSUES);
}

export function fromError({ issues, truncated }: ValidationError): Failure {
  return new Failure(issues, truncated);
}

export function mapIssues(failure: Failure, change: (issue: Issue) => Issue): Failure {
  const issues = issuesOf(failure).map((issue) => {
    const changed = { rule: issue.rule, source: issue.source, ...change(issue) };
    return issueAt(changed.path, changed);
  });
  return new Failure(issues, failure.count > MOST_ISSUES);
}
