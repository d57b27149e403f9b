// A DTO's issues are zod's. Where `parse` would say something else, they carry that too, for `ValidationError.from`.
import { config, type $ZodRawIssue as RawIssue, util } from 'zod/v4/core';
import { type Issue, issueAt, MOST_ISSUES } from '../errors.js';
import { Failure, issuesOf, type Path } from '../support/failure.js';
import { defineHidden, type Instance, isPlain } from '../support/objects.js';
import { fromZod } from './issues.js';
import { unknownKeyIssue } from './wording.js';

/** The codes of zod's issues that a rule has all the parameters of. */
const WHOLE_RULES = /^(invalid_type|invalid_value|invalid_format|too_small|too_big|not_multiple_of)$/;

const carriedBy = ({ params }: RawIssue): Failure | undefined => {
  const failure = (params as Instance | undefined)?.failure;
  return failure instanceof Failure ? failure : undefined;
};

/** The same issue, which now stands for a failure at its path. */
export function standingFor(issue: RawIssue, failure: Failure): RawIssue {
  const params = { ...(issue.params as object), code: issuesOf(failure)[0]?.code };
  defineHidden(params, 'failure', failure);
  return { ...issue, params } as RawIssue;
}

/** Frameworks send issues as JSON, so a bigint among a rule's parameters becomes text. */
function sendable(value: unknown, levels = 4): unknown {
  if (typeof value === 'bigint') return String(value);
  if (levels === 0 || !(isPlain(value) || Array.isArray(value))) return value;
  const entries = Object.entries(value).map(([key, part]) => [key, sendable(part, levels - 1)] as const);
  if (entries.every(([key, part]) => Object.is(part, (value as Instance)[key]))) return value;
  return Array.isArray(value) ? entries.map(([, part]) => part) : Object.fromEntries(entries);
}

export function rawIssueOf({ path, code, message, rule, source }: Issue): RawIssue {
  const isWhole = rule && code !== 'limit' && WHOLE_RULES.test(rule.code);
  const kind = sendable(isWhole ? rule : { code: 'custom', params: { ...rule, code } });
  const issue = { ...(kind as object), path: [...path], message, input: undefined } as RawIssue;
  const tellsAll = kind === rule && code === 'invalid';
  return tellsAll ? issue : standingFor(issue, new Failure([issueAt([], { code, message, rule, source })]));
}

function failureOf(issue: RawIssue): Failure {
  const inner = carriedBy(issue);
  return inner ? new Failure([{ path: (issue.path ?? []) as Path, inner }]) : fromZod([issue]);
}

/** Keeps the first issues, and none that holds others. */
export function flattened(issues: readonly RawIssue[]): RawIssue[] {
  let hasDropped = false;
  const flatten = (issue: RawIssue): RawIssue[] => {
    if (issue.code === 'unrecognized_keys') return [{ ...issue, keys: issue.keys.slice(0, MOST_ISSUES) }];
    // One that only stands for a failure hides it.
    const holdsOthers = carriedBy(issue) && Object.keys(issue.params as object).includes('failure');
    if (issue.code !== 'invalid_union' && !holdsOthers) return [issue];
    const failure = failureOf(issue);
    hasDropped ||= failure.count > MOST_ISSUES;
    return issuesOf(failure).map(rawIssueOf);
  };
  const flat = issues.slice(0, MOST_ISSUES + 1).flatMap(flatten);
  const last = flat[MOST_ISSUES - 1];
  if (!last || !(hasDropped || flat.length > MOST_ISSUES)) return flat;
  const problems = issuesOf(failureOf({ ...last, path: [] }));
  return [...flat.slice(0, MOST_ISSUES - 1), standingFor(last, new Failure(problems, true))];
}

/** What is said of a value that each of several schemas refuses, as `parse` says it of a union. */
export function nearest(options: readonly RawIssue[][], input: unknown): RawIssue[] {
  const deep = options.filter(([first]) => first?.path?.length || first?.code === 'unrecognized_keys');
  if (deep.length > 0) return deep.reduce((one, other) => (other.length < one.length ? other : one));
  const errors = options.map((issues) => issues.map((issue) => util.finalizeIssue(issue, undefined, config())));
  return flattened([{ code: 'invalid_union', errors, input }]);
}

/** The issues of a secret value, which name no key inside it. */
export function withoutKeys(issues: readonly RawIssue[]): RawIssue[] {
  const hide = ({ code, message, rule }: Issue): RawIssue => rawIssueOf({ path: [], code, message, rule });
  return flattened(issues).flatMap((issue) => issuesOf(failureOf(issue)).map(hide));
}

/** What `parse` says of an object's keys. */
export interface KeyFaults {
  /** For a key that the object does not have among those that are `known`. */
  unknown(key: string, known: readonly string[]): Failure['problems'][number];
  /** For a refused value, if it stands for no value at all. */
  absent(key: string, value: unknown): Failure | undefined;
}

export const PLAIN_FAULTS: KeyFaults = { unknown: (key) => unknownKeyIssue([key], key), absent: () => undefined };

/** Has the issues about an object's own keys stand for what `parse` says of them. */
export function explained(issues: RawIssue[], data: Instance, shape: object, faults: KeyFaults): RawIssue[] {
  const reported = new Set<string>();
  return issues.flatMap((issue) => {
    const [key] = (issue.path ?? []) as string[];
    if (key === undefined) {
      if (issue.code !== 'unrecognized_keys') return issue;
      const known = Object.keys(shape);
      return standingFor(
        issue,
        new Failure(issue.keys.slice(0, MOST_ISSUES + 1).map((its) => faults.unknown(its, known))),
      );
    }
    if (reported.has(key)) return [];
    const failure = faults.absent(key, data[key]);
    if (!failure) return issue;
    reported.add(key);
    const [first] = flattened([issue]) as [RawIssue];
    return standingFor({ ...first, path: [key] }, failure);
  });
}
