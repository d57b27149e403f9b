// Turns the issues of zod and of other Standard Schemas into failures.
import type * as z from 'zod';
import { Failure, MOST_ISSUES, type Path, type Problem } from '../support/failure.js';
import { isObject } from '../support/objects.js';
import type { StandardIssue } from '../types/standard-schema.js';

type ZodIssue = z.core.$ZodIssue;

function toPath(path: StandardIssue['path'] = []): Path {
  return [...path].map((segment) => {
    const key = typeof segment === 'object' ? segment?.key : segment;
    return typeof key === 'number' ? key : String(key);
  });
}

export function fromZod(issues: readonly ZodIssue[]): Failure {
  const problems: Problem[] = [];
  for (const issue of issues) {
    const found = problemsOf(issue);
    if ((Array.isArray(found) ? problems.push(...found) : problems.push(found)) > MOST_ISSUES) break;
  }
  return new Failure(problems);
}

function problemsOf(issue: ZodIssue): Problem | Problem[] {
  const path = toPath(issue.path);
  if (issue.code === 'custom' && issue.params?.failure instanceof Failure) return { path, inner: issue.params.failure };
  if (issue.code === 'invalid_element') return { path, inner: fromZod(issue.issues) };
  if (issue.code === 'unrecognized_keys') {
    const keys = issue.keys.slice(0, MOST_ISSUES + 1);
    return keys.map((key) => ({ path: [...path, key], code: 'unknown', message: 'Unknown key. Leave it out' }));
  }
  // Left to itself, a union says no more than this.
  if (issue.code === 'invalid_union' && issue.message === 'Invalid input' && issue.errors.length > 0) {
    const isMismatch = ([first]: ZodIssue[]): boolean => first?.code === 'invalid_type' && first.path.length === 0;
    const near = issue.errors.filter((issues) => !isMismatch(issues));
    if (near.length > 0) return { path, inner: nearest(near.map(fromZod)) };
    const expected = new Set(issue.errors.map(([first]) => (first as z.core.$ZodIssueInvalidType).expected));
    return { path, code: 'invalid', message: `Invalid input: expected ${[...expected].join(' or ')}` };
  }
  return { path, code: 'invalid', message: issue.message };
}

/** The failure of the option that a value came nearest to: one that was looked into, with the fewest issues. */
export function nearest(failures: readonly Failure[]): Failure {
  const isAtRoot = ({ problems: [first] }: Failure): boolean =>
    first?.path.length === 0 && (!('inner' in first) || isAtRoot(first.inner));
  const deep = failures.filter((failure) => !isAtRoot(failure));
  return (deep.length > 0 ? deep : failures).reduce((best, failure) => (failure.count < best.count ? failure : best));
}

export function fromStandard(issues: readonly StandardIssue[], input: unknown): Failure {
  const problems = issues.slice(0, MOST_ISSUES + 1).map((issue): Problem => {
    const path = toPath(issue.path);
    const value = path.reduce((parent: unknown, key) => (isObject(parent) ? parent[key] : parent), input);
    return { path, code: 'invalid', message: withoutValue(issue.message, value) };
  });
  return new Failure(problems.length > 0 ? problems : [{ path: [], code: 'invalid', message: 'Invalid input' }]);
}

/** Other libraries quote what they refuse, and it may be a secret. */
function withoutValue(message: string, value: unknown): string {
  const shortened = message.replace(/(,| but)? (received|got|actual) .*| \(was .*/is, '');
  const text = isObject(value) ? '' : String(value);
  return text.length > 2 && shortened.includes(text) ? 'Invalid input' : shortened;
}
