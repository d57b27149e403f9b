// The library's own messages about data. They are English, unless zod has been given a locale or a `customError`.
import { type $ZodErrorMap, type $ZodRawIssue, config, util } from 'zod/v4/core';
import type { Issue, IssueCode, Rule } from '../errors.js';
import { Failure, type Path } from '../support/failure.js';

/** An issue as zod's error maps see it. */
export type RawIssue = Rule & { readonly input?: unknown };

/** What an issue of zod's has besides its rule. Most of it is the input, or a part of it. */
const NOT_OF_THE_RULE = new Set('path message input inst schema continue errors issues key keys received'.split(' '));

const englishLocales = new WeakMap<$ZodErrorMap, boolean>();

/** A locale has no name, so it is known by what it says. */
function isEnglish(locale: $ZodErrorMap): boolean {
  if (!englishLocales.has(locale)) {
    const probe: $ZodRawIssue = { code: 'invalid_key', origin: 'record', issues: [], input: '' };
    englishLocales.set(locale, locale(probe) === 'Invalid key in record');
  }
  return englishLocales.get(locale) as boolean;
}

const ask = (map: $ZodErrorMap | undefined, issue: RawIssue): string | undefined =>
  util.unwrapMessage(map?.(issue as $ZodRawIssue));

/** What zod's configuration says of an issue, if that is anything but zod's own English. */
export function translation(issue: RawIssue): string | undefined {
  const { customError, localeError } = config();
  return ask(customError, issue) ?? (localeError && !isEnglish(localeError) ? ask(localeError, issue) : undefined);
}

/** The message that the user has given to the schema which raised an issue. */
export function ownMessage(issue: RawIssue): string | undefined {
  return ask((issue as $ZodRawIssue).inst?._zod.def?.error as $ZodErrorMap | undefined, issue);
}

export function ruleOf(issue: object): Rule {
  const rule: Record<string, unknown> = {};
  for (const key in issue) if (!NOT_OF_THE_RULE.has(key)) rule[key] = (issue as Rule)[key];
  return rule as Rule;
}

/** An issue that is put into words only if it is reported, and then in the language of that moment. */
export class Unworded implements Issue {
  constructor(
    readonly path: Path,
    readonly code: IssueCode,
    private readonly raw: () => RawIssue,
    private readonly english: () => string,
  ) {}

  get message(): string {
    const issue = this.raw();
    return ownMessage(issue) ?? translation(issue) ?? this.english();
  }

  get rule(): Rule {
    return ruleOf(this.raw());
  }
}

/** Refuses a value as a whole. `rule` is the nearest issue of zod's, by which it is translated. */
export function refusal(english: string, rule: Rule, details: { code?: IssueCode; input?: unknown } = {}): Failure {
  const { code = 'invalid', input } = details;
  const raw = (): RawIssue => ({ ...rule, input });
  return new Failure([new Unworded([], code, raw, () => english)]);
}

export function unknownKeyIssue(path: Path, key: string, remedy: () => string = () => ''): Issue {
  const raw = (): RawIssue => ({ code: 'unrecognized_keys', keys: [key], input: {} });
  return new Unworded(path, 'unknown', raw, () => `Unknown key.${remedy() || ' Leave it out'}`);
}
