// The schemas of other libraries, which are run through Standard Schema.
import { $ZodAsyncError } from 'zod/v4/core';
import { type Issue, MOST_ISSUES, type Rule } from '../errors.js';
import { Deferred, Failure } from '../support/failure.js';
import { type Instance, isObject, isPromise, kindOf } from '../support/objects.js';
import type { StandardIssue, StandardResult, StandardSchema } from '../types/standard-schema.js';
import type { Runner } from './convert.js';
import { refusal } from './wording.js';

/** The words with which libraries lead up to the value that they refuse. */
const LEAD_IN = /[,:;]? (?:but )?(?:received|got|actual):? | \(was /gi;

/** The names that zod 3, valibot and ArkType have for the bound of a rule. */
const BOUNDS = ['minimum', 'maximum', 'requirement', 'rule'];

export function standardRunner(schema: StandardSchema, isAsync: boolean): Runner {
  return (value) => {
    const outcomeOf = (result: StandardResult): unknown =>
      result.issues ? fromStandard(result.issues, value) : result.value;
    const result = (!isAsync && resultOfZod3(schema, value)) || schema['~standard'].validate(value);
    if (!isPromise(result)) return outcomeOf(result);
    if (isAsync) return new Deferred(Promise.resolve(result).then((settled) => [outcomeOf(settled)]));
    result.then(undefined, () => {});
    throw new $ZodAsyncError();
  };
}

/** Through Standard Schema, zod 3 answers any error of a callback by starting again, asynchronously. */
function resultOfZod3(schema: StandardSchema, value: unknown): StandardResult | undefined {
  const { safeParse } = schema as { safeParse?(value: unknown): { data: unknown; error?: StandardResult } };
  if (schema['~standard'].vendor !== 'zod' || !safeParse) return undefined;
  try {
    const { data, error } = safeParse.call(schema, value);
    return error ?? { value: data };
  } catch (error) {
    throw /^(Async|Sync)\w* \w+ encountered /.test((error as Error)?.message) ? new $ZodAsyncError() : error;
  }
}

function fromStandard(issues: readonly StandardIssue[], input: unknown): Failure {
  const problems = Array.from({ length: Math.min(issues.length, MOST_ISSUES + 1) }, (_, index): Issue => {
    const issue = issues[index] as StandardIssue & Instance;
    const keys = Array.from(issue.path ?? []).flatMap(keysOfSegment);
    const path = keys.map((key) => (typeof key === 'number' ? key : isObject(key) ? kindOf(key) : String(key)));
    const given = path.reduce((parent: unknown, key) => (isObject(parent) ? parent[key] : parent), input);
    return { path, code: 'invalid', message: withoutValue(issue, given), rule: ruleOf(issue) };
  });
  return problems.length > 0 ? new Failure(problems) : refusal('Invalid input', { code: 'custom' }, { input });
}

/** A set's member has no key, and as under zod no step in a path. A map's key may be anything. */
function keysOfSegment(segment: unknown): unknown[] {
  const { key, type } = isObject(segment) ? segment : { key: segment, type: undefined };
  return (key ?? null) === null && type !== 'map' ? [] : [key];
}

function ruleOf(issue: Instance): Rule {
  const code = [issue.code, issue.type].find((name) => typeof name === 'string') ?? 'custom';
  const bounds = BOUNDS.filter((key) => typeof issue[key] === 'number').map((key) => [key, issue[key]]);
  return { code, ...Object.fromEntries(bounds) };
}

/** Other libraries quote what they refuse, and it may be a secret. `given` is the value before any transform. */
function withoutValue(issue: StandardIssue & Instance, given: unknown): string {
  const message = withoutBrackets(issue.message);
  const values = [given, issue.input, issue.data];
  const texts = values.flatMap(textsOf);
  // A quoted text may be escaped or cut short.
  const openings = [...texts, ...textsOf(issue.received)]
    .map((text) => text.slice(0, 3))
    .flatMap((text) => [text, JSON.stringify(text).slice(1, -1)]);
  for (const { 0: leadIn, index } of message.matchAll(LEAD_IN)) {
    const start = index + leadIn.length;
    const rest = message.slice(start);
    const isBare = texts.some((text) => text !== '' && standsAt(message, text, start));
    const isQuoted = /^["'`]/.test(rest) && openings.some((opening) => rest.startsWith(opening || rest.charAt(0), 1));
    // ArkType may quote any part of an object.
    const isOfObject = values.some(isObject) && (leadIn.includes('(') ? /^["'`{[]/ : /^[{[]/).test(rest);
    const isDate = values.some((value) => value instanceof Date) && /\d/.test(rest);
    if (isBare || isQuoted || isOfObject || isDate) return message.slice(0, index);
  }
  // These are words of the rule, even where the value happens to be the same.
  const ofTheRule = [true, false, ...BOUNDS.map((key) => issue[key])].flatMap(textsOf);
  return texts.filter((text) => !ofTheRule.includes(text)).reduce(masked, message);
}

/** The ways in which a message may spell a primitive. */
function textsOf(value: unknown): string[] {
  if (isObject(value) || value === undefined || value === null) return [];
  return typeof value === 'bigint' ? [`${value}n`, `${value}`] : [String(value)];
}

/** ArkType has the value in brackets before a list of faults. */
function withoutBrackets(message: string): string {
  const pieces = message.split(/\)(?= must be\.\.\.)/);
  const last = pieces.pop();
  const cut = (piece: string): string => {
    const start = piece.search(/ \((?!was )/i);
    return start < 0 ? `${piece})` : piece.slice(0, start);
  };
  return pieces.map(cut).join('') + last;
}

/** Whether `text` is in the message at `index`, and not as a part of a longer word or number. */
function standsAt(message: string, text: string, index: number): boolean {
  const around = message.charAt(index - 1) + message.charAt(index + text.length);
  return message.startsWith(text, index) && !/[\p{L}\p{N}]/u.test(around);
}

/** A short text counts as quoted only between quotation marks, and a long one anywhere. */
function masked(message: string, text: string): string {
  if (text === '') return message;
  return message.replaceAll(text, (_, index: number) => {
    const isQuoted = /["'`]/.test(message.charAt(index - 1)) && message[index - 1] === message[index + text.length];
    return isQuoted || text.length > 7 || (text.length > 2 && standsAt(message, text, index)) ? '…' : text;
  });
}
