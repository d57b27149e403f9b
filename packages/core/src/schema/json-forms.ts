// The values that JSON cannot carry as they are, read back from the forms that `toJSON` gives them.
import type { $ZodRawIssue } from 'zod/v4/core';
import type { Rule } from '../errors.js';
import { pastLimit } from './parse-context.js';
import { definitionOf, type Schema, sizesOf } from './schema-tree.js';
import { after, leaveUnread, type Payload, type Step } from './step.js';
import { ownMessage, translation } from './wording.js';

/** To convert digits takes more than linear time. */
export const MOST_DIGITS = 100_000;

const TOO_MANY_DIGITS = pastLimit(`A bigint has more than ${MOST_DIGITS} digits`, 'string', MOST_DIGITS);

const ISO_DATE =
  /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(Z|([+-])(\d\d)(?::?(\d\d))?)?)?$/i;

/** The date, or what is wrong with the text. */
function readDate(text: string): Date | string {
  const match = ISO_DATE.exec(text);
  if (!match)
    return 'Invalid date: expected ISO 8601 (YYYY-MM-DD, or with a time and zone), since other forms are ambiguous';
  const part = (index: number): number => Number(match[index] ?? 0);
  if (match[4] && !match[8]) return 'Ambiguous date: the time has no zone. Add Z or an offset such as +01:00';
  if (part(4) > 23 || part(5) > 59 || part(6) > 59 || part(10) > 23 || part(11) > 59) {
    return 'Impossible date: that time of day or offset does not exist';
  }
  const date = new Date(0);
  date.setUTCFullYear(part(1), part(2) - 1, part(3));
  if (date.getUTCMonth() !== part(2) - 1) return 'Impossible date: that day does not exist';
  const offset = (part(10) * 60 + part(11)) * (match[9] === '-' ? -1 : 1);
  date.setUTCHours(part(4), part(5) - offset, part(6), Number((match[7] ?? '').slice(0, 3).padEnd(3, '0')));
  return date;
}

/** The schema's own message comes first. It is asked as zod would ask it, for a value of the wrong type. */
function refuse(payload: Payload, schema: Schema, rule: Rule, english: string): Payload {
  const issue = { ...rule, input: payload.value };
  const own = ownMessage({
    code: 'invalid_type',
    expected: definitionOf(schema).type,
    input: issue.input,
    inst: schema,
  });
  payload.issues.push({ ...issue, message: own ?? translation(issue) ?? english } as $ZodRawIssue);
  return payload;
}

/** Whether a schema that is no container reads a JSON form. One that coerces has its own way. */
export function hasScalarForm(schema: Schema): boolean {
  const { type, coerce, values } = definitionOf(schema);
  if (type === 'literal') return values?.some((value) => typeof value === 'bigint') === true;
  return !coerce && (type === 'date' || type === 'bigint');
}

/** Reads the JSON form of such a schema, and leaves the rest to its `step`. */
export function scalarStep(schema: Schema, step: Step): Step {
  const { type, values = [] } = definitionOf(schema);
  if (type === 'literal') {
    const bigints = new Map<unknown, unknown>(
      values.filter((value) => typeof value === 'bigint').map((value) => [String(value), value]),
    );
    return (payload, context) => {
      if (!values.includes(payload.value)) payload.value = bigints.get(payload.value) ?? payload.value;
      return step(payload, context);
    };
  }
  if (type === 'date') {
    return (payload, context) => {
      if (typeof payload.value !== 'string') return step(payload, context);
      const date = readDate(payload.value);
      if (typeof date === 'string') return refuse(payload, schema, { code: 'invalid_format', format: 'date' }, date);
      payload.value = date;
      return step(payload, context);
    };
  }
  const converting = withinDigits((payload, context) => {
    payload.value = BigInt(payload.value as string);
    return step(payload, context);
  });
  return (payload, context) => {
    const { value } = payload;
    if (typeof value === 'string' && /^-?\d+$/.test(value)) return converting(payload, context);
    if (typeof value !== 'number') return step(payload, context);
    const english = 'Expected a bigint as a string of digits, since a number may have lost some';
    return refuse(payload, schema, { code: 'invalid_format', format: 'bigint' }, english);
  };
}

/** For a step that makes a bigint of a text, or of an array that holds one. */
export function withinDigits(step: Step): Step {
  return (payload, context) => {
    const text = soleMemberOf(payload.value);
    if (typeof text !== 'string' || text.length <= MOST_DIGITS + Number(text[0] === '-')) return step(payload, context);
    context.parseContext.halted ??= TOO_MANY_DIGITS;
    return leaveUnread(payload);
  };
}

const soleMemberOf = (value: unknown): unknown =>
  Array.isArray(value) && value.length === 1 ? soleMemberOf(value[0]) : value;

/** A map or a set is checked as the array that JSON has for it, so that paths lead to the right place. */
export function collectionStep(schema: Schema, steps: { native: Step; entries: Step; checks: Step }): Step {
  const isMap = definitionOf(schema).type === 'map';
  const expected = `Expected a ${isMap ? 'map, as an array of [key, value] pairs' : 'set, as an array'}`;
  const [, most] = sizesOf([schema]);
  const duplicate = `Duplicate ${isMap ? 'key' : 'member'}: each may occur only once`;
  return (payload, context) => {
    if (payload.value instanceof (isMap ? Map : Set)) return steps.native(payload, context);
    if (!Array.isArray(payload.value))
      return refuse(payload, schema, { code: 'invalid_type', expected: 'array' }, expected);
    return after(steps.entries(payload, context), (result) => {
      const entries = result.value as [unknown, unknown][];
      if (isMap && !entries.every(Array.isArray)) return result;
      // Keys can be chosen to collide, which makes a collection slow to fill. One past its size is enough to refuse it.
      const kept = entries.length > most + 1 ? entries.slice(0, most + 1) : entries;
      const collection = isMap ? new Map(kept) : new Set(kept);
      if (collection.size < kept.length && result.issues.length === 0) {
        const issue = { code: 'custom', params: { unique: true }, input: entries } as const;
        result.issues.push({ ...issue, message: translation(issue) ?? duplicate });
        return result;
      }
      result.value = collection;
      return steps.checks(result, context);
    });
  };
}
