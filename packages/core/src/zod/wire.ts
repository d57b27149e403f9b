// The values that JSON cannot carry as they are, read back from the forms that `toJSON` gives them. Each function
// passes on anything that is not in that form, for the schema to judge.
import { fail } from '../support/failure.js';

const ISO_DATE =
  /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(Z|([+-])(\d\d)(?::?(\d\d))?)?)?$/i;

export function readDate(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  const match = ISO_DATE.exec(value);
  if (!match)
    return fail(
      'Invalid date: expected ISO 8601 (YYYY-MM-DD, or with a time and zone), since other forms are ambiguous',
    );
  const part = (index: number): number => Number(match[index] ?? 0);
  if (match[4] && !match[8]) return fail('Ambiguous date: the time has no zone. Add Z or an offset such as +01:00');
  if (part(4) > 23 || part(5) > 59 || part(6) > 59 || part(10) > 23 || part(11) > 59) {
    return fail('Impossible date: that time of day or offset does not exist');
  }
  const date = new Date(0);
  date.setUTCFullYear(part(1), part(2) - 1, part(3));
  if (date.getUTCMonth() !== part(2) - 1) return fail('Impossible date: that day does not exist');
  const offset = (part(10) * 60 + part(11)) * (match[9] === '-' ? -1 : 1);
  date.setUTCHours(part(4), part(5) - offset, part(6), Number((match[7] ?? '').slice(0, 3).padEnd(3, '0')));
  return date;
}

export function readBigInt(value: unknown): unknown {
  if (typeof value === 'number')
    return fail('Expected a bigint as a string of digits, since a number may have lost some');
  return typeof value === 'string' && /^-?\d+$/.test(value) ? BigInt(value) : value;
}

/** A map or a set is checked as the array that JSON has for it, so that paths lead to the right place. */
export function toEntries(value: unknown, type: 'map' | 'set'): unknown {
  if (value instanceof (type === 'map' ? Map : Set)) return [...(value as Iterable<unknown>)];
  return Array.isArray(value)
    ? value
    : fail(`Expected a ${type}, as an array${type === 'map' ? ' of [key, value] pairs' : ''}`);
}

export function fromEntries(entries: [unknown, unknown][], type: 'map' | 'set'): unknown {
  const collection = type === 'map' ? new Map(entries) : new Set(entries);
  return collection.size === entries.length
    ? collection
    : fail(`Duplicate ${type === 'map' ? 'key' : 'member'}: each may occur only once`);
}
