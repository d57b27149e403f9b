import { defineHidden, type Instance } from './support/objects.js';

/** What is wrong: a missing value, an unknown key, a value that fails its check, a broken rule, or too much. */
export type IssueCode =
  'required' | 'unknown' | 'invalid' | 'invariant' | 'limit' | 'duplicate' | 'conflict' | 'locked' | 'transition';

/** The check that has refused a value, as zod names it, with its parameters: `{ code: 'too_small', minimum: 3 }`. */
export type Rule = { readonly code: string; readonly [parameter: string]: unknown };

/** One thing that is wrong with some data. */
export type Issue = {
  /** The keys that lead to the value. It is empty for the object as a whole. */
  readonly path: readonly (string | number)[];
  readonly code: IssueCode;
  /** Fit to show beside a form field. It never holds the rejected value. */
  readonly message: string;
  /** For a message of your own. It is not enumerable. An invariant has one only if it gave `params`. */
  readonly rule?: Rule | undefined;
  /** The model whose invariant, lock or transition has refused. It is not enumerable. */
  readonly source?: object | undefined;
};

/** The parent of every error that antlers throws. */
export class AntlersError extends Error {}

/** A read or write that the attribute does not allow, a write to a frozen object, or a call on an unset delegate. */
export class AccessError extends AntlersError {}

/** A mistake in how a class or role is written, as opposed to one in the data. */
export class DefinitionError extends AntlersError {}

/** Arguments, data or a written value were refused. Nothing has changed. */
export class ValidationError extends AntlersError {
  /** Everything that is wrong, up to 100 issues. */
  declare readonly issues: readonly Issue[];
  /** Whether more issues were found than `issues` holds. */
  declare readonly truncated: boolean;

  /** In place of the class's name, a list can say for each issue where the message is to put it. */
  constructor(className: string | readonly string[], issues: readonly Issue[], truncated = false) {
    let text = '';
    let index = 0;
    for (const { path, message } of issues)
      text += `${text && '\n'}${typeof className === 'object' ? className[index++] : formatPath(className, path)}: ${message}`;
    super(truncated ? `${text}\nThere are more issues than these ${issues.length}.` : text);
    this.issues = issues;
    this.truncated = truncated;
  }

  /**
   * Turns a `ZodError`, or the list of its issues, into the issues that `parse` gives, so that a route has one shape of
   * error. A `ValidationError` is returned as it is.
   */
  static from(error: { readonly issues: readonly ForeignIssue[] } | readonly ForeignIssue[]): ValidationError {
    if (error instanceof ValidationError) return error;
    const given = (error as { issues?: unknown } | undefined)?.issues ?? error;
    if (!Array.isArray(given)) throw new DefinitionError('ValidationError.from() takes a ZodError.', { cause: error });
    const issues: Issue[] = [];
    let truncated = false;
    for (const issue of given) {
      const { path = [], message, input, keys, errors, issues: parts, ...rule } = issue;
      const steps = (path as Instance[]).map((step) => (typeof step === 'number' ? step : String(step?.key ?? step)));
      // The issues of a DTO and of `schemaOf` carry what `parse` says.
      const { problems, count } = rule.params?.failure ?? {};
      truncated ||= count > MOST_ISSUES;
      if (problems) for (const part of problems) issues.push(issueAt([...steps, ...part.path], part));
      else if (keys)
        for (const key of keys)
          issues.push(issueAt([...steps, key], { code: 'unknown', message: 'Unknown key. Leave it out', rule }));
      // The codes of antlers are single words, as only one of zod's is.
      else if (/^(?!custom$)[a-z]+$/.test(rule.code ?? '')) issues.push(issueAt(steps, issue));
      else issues.push(issueAt(steps, { code: 'invalid', message, rule }));
    }
    return new ValidationError('data', issues.slice(0, MOST_ISSUES), truncated || issues.length > MOST_ISSUES);
  }
}

/** An issue as zod and Standard Schema give it. */
type ForeignIssue = { readonly message: string; readonly path?: readonly unknown[] | undefined };

export const MOST_ISSUES = 100;

/** An issue as it is reported. */
export function issueAt(path: Issue['path'], { code, message, rule, source }: Omit<Issue, 'path'>): Issue {
  const issue = { path, code, message };
  if (rule) defineHidden(issue, 'rule', rule);
  if (source) defineHidden(issue, 'source', source);
  return issue;
}

/** A path as code would spell it, such as `Order.lines[0].sku`. Long keys and long paths are shortened. */
export function formatPath(root: string, path: readonly (string | number)[]): string {
  if (path.length > 20) return `${formatPath(root, path.slice(0, 10))} … ${formatPath('', path.slice(-5))}`;
  let text = root;
  for (const key of path) {
    if (typeof key === 'number') text += `[${key}]`;
    else text += /^[\w$]{1,64}$/.test(key) ? `.${key}` : `[${JSON.stringify(key.slice(0, 64))}]`;
  }
  return text;
}

// Each loaded copy of the library has its own classes. A mark lets `instanceof` see through that.
for (const [name, type] of Object.entries({ AntlersError, AccessError, DefinitionError, ValidationError })) {
  const mark = Symbol.for(`antlers.${name}`);
  defineHidden(type.prototype, 'name', name);
  defineHidden(type.prototype, mark, true);
  defineHidden(type, Symbol.hasInstance, function (this: unknown, value: Instance | undefined): boolean {
    return this === type ? value?.[mark] === true : Function.prototype[Symbol.hasInstance].call(this, value);
  });
}
