// Columns as SQL drivers give them. Another reading counts only if the schema refuses the column as it is.

import type { Validator } from '../kernel/build/input-spec.js';
import type { Runner } from '../schema/convert.js';
import { type Failure, fail, isFailure, issuesOf, mapIssues } from '../support/failure.js';
import { isBytes } from './copy.js';
import { isInSnapshot } from './stored.js';

const TIME_WITHOUT_ZONE = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)$/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi;

export const PASS_SQL = 'If an SQL driver gave it, pass { sql: true }';
const LOSES_DIGITS =
  'The text has more digits than a number holds. Keep it as a string or a bigint, or round it in the query';
const TEXT_OR_JSON =
  'This may be text or JSON, since the schema takes both. Call JSON.parse() on a JSON column first, or give the attribute a narrower "isa"';
const NO_JSON = 'The text is not valid JSON, and the schema does not take it as text';
const DATE_FOR_TEXT = 'The driver has made a Date of the column, in some time zone. Select the column as text';

/** What a column may stand for, other than itself. */
function readingsOf(value: unknown): unknown[] {
  if (typeof value === 'string') {
    const time = TIME_WITHOUT_ZONE.exec(value);
    return time ? [`${time[1]}T${time[2]}Z`] : fromJson(value);
  }
  if (isBytes(value) || value instanceof ArrayBuffer) {
    const bytes = new Uint8Array(value as ArrayBuffer);
    const { Buffer } = globalThis as { Buffer?: { from(bytes: Uint8Array): unknown } };
    return Buffer ? [bytes, Buffer.from(bytes)] : [bytes];
  }
  const integer = typeof value === 'bigint' ? Number(value) : value;
  if (!Number.isSafeInteger(integer)) return [];
  const other = integer === value ? BigInt(value as number) : integer;
  return integer === 0 || integer === 1 ? [other, integer === 1] : [other];
}

/** Decimal text is JSON too. */
function fromJson(text: string): unknown[] {
  try {
    return [JSON.parse(text)];
  } catch {
    return [];
  }
}

function digitsOf(number: string): string {
  const digits = number.replace(/e.*|\D/gi, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, end).replace(/^0+/, '');
}

function losesDigits(json: string): boolean {
  for (const [token] of json.matchAll(STRING_OR_NUMBER)) {
    if (token[0] !== '"' && digitsOf(token) !== digitsOf(String(Number(token)))) return true;
  }
  return false;
}

/** Whether an outcome is the refusal of a value for being something else altogether. */
function isOfWrongKind(outcome: unknown): outcome is Failure {
  const first = isFailure(outcome) ? outcome.problems[0] : undefined;
  if (!first || first.path.length > 0) return false;
  if ('inner' in first) return isOfWrongKind(first.inner);
  return first.code === 'required' || (first.code === 'invalid' && /^invalid_/.test(first.rule?.code ?? 'invalid_'));
}

const expectedBy = (refusal: Failure): string => String(issuesOf(refusal)[0]?.rule?.expected);

/** The outcome of the first other reading that is of the schema's kind, which may yet break one of its rules. */
function otherOutcome(read: Runner, value: unknown, refusal: Failure): [outcome: unknown] | undefined {
  for (const reading of readingsOf(value)) {
    const outcome = read(reading);
    if (isOfWrongKind(outcome)) continue;
    // Only in a JSON column does the text `null` stand for the lack of a value.
    if (reading === null && outcome !== null && !/array|object|record|tuple/.test(expectedBy(refusal))) continue;
    const isLossy = typeof value === 'string' && typeof reading !== 'string' && losesDigits(value);
    return [isLossy ? fail(LOSES_DIGITS) : outcome];
  }
  return undefined;
}

/** Gives what `read` makes of a column, in the one reading that it takes. */
export function readColumn(read: Runner, column: unknown): unknown {
  const outcome = read(column);
  const json = typeof column === 'string' && /^\s*[[{]/.test(column) ? fromJson(column) : undefined;
  if (isOfWrongKind(outcome))
    return json?.length === 0 ? fail(NO_JSON) : (otherOutcome(read, column, outcome) ?? [outcome])[0];
  return !isFailure(outcome) && json?.some((value) => !isFailure(read(value))) ? fail(TEXT_OR_JSON) : outcome;
}

export function readingColumns(validator: Validator): Validator {
  return (inputField, input) =>
    isInSnapshot(inputField.attribute)
      ? readColumn((value) => validator(inputField, value), input)
      : validator(inputField, input);
}

/** A column that is known to hold a number, such as the version. */
export function columnAsNumber(value: unknown): unknown {
  return readingsOf(value).find((reading) => typeof reading === 'number') ?? value;
}

/** Adds the remedy to the refusal of a value that looks like a driver's doing. */
export function withDriverAdvice(read: Runner, value: unknown, refusal: Failure, hasSql: boolean): Failure {
  if (!isOfWrongKind(refusal)) return refusal;
  const advised = (remedy: string): Failure =>
    mapIssues(refusal, (issue) => ({ ...issue, message: `${issue.message}. ${remedy}` }));
  if (value instanceof Date && expectedBy(refusal) === 'string') return advised(DATE_FOR_TEXT);
  return !hasSql && otherOutcome(read, value, refusal) ? advised(PASS_SQL) : refusal;
}
