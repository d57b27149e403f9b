// Between zod's issues and failures.
import {
  type $ZodIssue,
  type $ZodIssueInvalidUnion,
  type $ZodRawIssue,
  config,
  type ParsePayload,
  util,
} from 'zod/v4/core';
import { issueAt, MOST_ISSUES } from '../errors.js';
import { Failure, issuesOf, type Path, type Problem } from '../support/failure.js';
import { defineHidden, isObject } from '../support/objects.js';
import { type RawIssue, ruleOf, translation, unknownKeyIssue } from './wording.js';

type Options = $ZodIssueInvalidUnion['errors'];

/** The issues that are made of others and have no message of the user's, by their lists of parts. */
const undescribed = new WeakMap<object, RawIssue>();

const partsOf = (issue: object): object | undefined => {
  const { errors, issues, keys } = issue as Record<string, object | undefined>;
  return errors ?? issues ?? keys;
};

/** An error map that only listens. zod asks it where the schema has no message, and before the locale. */
export function noteUndescribed(issue: $ZodRawIssue): undefined {
  const parts = partsOf(issue);
  if (Array.isArray(parts)) undescribed.set(parts, issue);
}

const LISTENING = { error: noteUndescribed };

/** One issue of zod's in which a whole failure travels, so that the levels above it copy no paths. */
export function carrying(failure: Failure, input?: unknown): $ZodRawIssue {
  return { code: 'custom', message: 'Invalid input', input, params: { failure } };
}

function carriedBy(issue: $ZodIssue | $ZodRawIssue): Failure | undefined {
  const failure = issue.code === 'custom' && issue.params?.failure;
  return failure instanceof Failure ? failure : undefined;
}

/** Gives a payload the value that a runner has made of it, or the failure. */
export function settle(payload: ParsePayload, outcome: unknown): ParsePayload {
  if (outcome instanceof Failure) payload.issues.push(carrying(outcome, payload.value));
  else payload.value = outcome;
  return payload;
}

/** The same for a model. A union is told if the value is no object at all. */
export function settleModel(payload: ParsePayload, outcome: unknown): ParsePayload {
  const { value } = payload;
  if (!(outcome instanceof Failure)) return settle(payload, outcome);
  const issue = carrying(outcome, value);
  payload.issues.push(isObject(value) && !Array.isArray(value) ? issue : { ...issue, expected: 'object' });
  // There is no instance, so not even a refinement with `when` is run.
  payload.aborted = true;
  return payload;
}

/** A failure as single issues of zod's, for code of the user's to look at. */
export function toZod(failure: Failure, prefix: readonly PropertyKey[] = []): $ZodRawIssue[] {
  return issuesOf(failure).map(({ path, code, message, rule, source }, index) => {
    const params = { code };
    const isLast = index === MOST_ISSUES - 1 && failure.count > MOST_ISSUES;
    defineHidden(params, 'failure', new Failure([issueAt([], { code, message, rule, source })], isLast));
    return { code: 'custom', path: [...prefix, ...path], message, input: undefined, params };
  });
}

/** Replaces each issue that carries a failure by the issues in it. */
export function unpacked(payload: ParsePayload): ParsePayload {
  payload.issues = payload.issues.flatMap((issue) => {
    const failure = carriedBy(issue);
    return failure?.problems.length ? toZod(failure, issue.path) : [issue];
  });
  return payload;
}

/** How many issues will be reported for one of zod's. */
export function weightOf(issue: $ZodRawIssue): number {
  if (issue.code === 'unrecognized_keys') return issue.keys.length;
  const isExplained = issue.code === 'invalid_union' && issue.errors?.length && !issue.inst?._zod.def?.error;
  return (isExplained ? nearestOption(issue.errors as Options) : carriedBy(issue))?.count ?? 1;
}

export function fromZod(issues: readonly $ZodRawIssue[]): Failure {
  return failureOf(issues, (issue) => (carriedBy(issue) ? issue : util.finalizeIssue(issue, LISTENING, config())));
}

function failureOf<T>(issues: readonly T[], finalize: (issue: T) => unknown = (issue) => issue): Failure {
  const problems: Problem[] = [];
  for (const issue of issues) {
    problems.push(...problemsOf(finalize(issue) as $ZodIssue));
    if (problems.length > MOST_ISSUES) break;
  }
  return new Failure(problems);
}

const toPath = (path: readonly PropertyKey[] = []): Path =>
  path.map((key) => (typeof key === 'number' ? key : String(key)));

function problemsOf(issue: $ZodIssue): Problem[] {
  const path = toPath(issue.path);
  const inner = carriedBy(issue);
  if (inner) return [{ path, inner }];
  const raw = undescribed.get(partsOf(issue) as object);
  const rule = ruleOf(issue);
  let { message } = issue;
  if (issue.code === 'unrecognized_keys' && issue.keys?.length > 0) {
    return issue.keys
      .slice(0, MOST_ISSUES + 1)
      .map((key) =>
        raw ? unknownKeyIssue([...path, key], key) : { path: [...path, key], code: 'unknown', message, rule },
      );
  }
  if (raw && issue.code === 'invalid_element') return [{ path, inner: failureOf(issue.issues) }];
  // Left to itself, a union says only that the input is invalid.
  if (raw && issue.code === 'invalid_union' && issue.errors.length > 0) {
    const nearest = nearestOption(issue.errors);
    if (nearest) return [{ path, inner: nearest }];
    const expected = new Set(issue.errors.flatMap((issues) => expectedBy(issues) ?? []));
    message = translation(raw) ?? `Invalid input: expected ${[...expected].join(' or ')}`;
  }
  return [{ path, code: 'invalid', message, rule }];
}

/** What an option takes, if it has refused the value for being something else altogether. */
function expectedBy([first]: readonly $ZodIssue[]): string[] | undefined {
  if (first?.path.length !== 0) return undefined;
  if (first.code === 'invalid_type' || (carriedBy(first) && 'expected' in first)) return [String(first.expected)];
  if (first.code === 'invalid_value') return first.values.map(util.stringifyPrimitive);
  const isVague = first.code === 'invalid_union' && undescribed.has(first.errors) && first.errors.length > 0;
  return isVague && !nearestOption(first.errors) ? first.errors.flatMap((each) => expectedBy(each) ?? []) : undefined;
}

const nearestOptions = new WeakMap<Options, Failure | undefined>();

/** The failure of the option that a value came nearest to: one that was looked into, with the fewest issues. */
function nearestOption(options: Options): Failure | undefined {
  if (!nearestOptions.has(options)) {
    const near = options.filter((issues) => !expectedBy(issues)).map((issues) => failureOf(issues));
    const deep = near.filter((failure) => !isAtRoot(failure));
    nearestOptions.set(options, (deep.length > 0 ? deep : near).sort((one, other) => one.count - other.count)[0]);
  }
  return nearestOptions.get(options);
}

function isAtRoot({ problems: [first] }: Failure): boolean {
  return first?.path.length === 0 && (!('inner' in first) || isAtRoot(first.inner));
}
