// The JSON Schemas of the forms that zod/wire.ts reads and `toJSON` writes.
import * as z from 'zod';
import { contains, definitionOf, modelOf, type Schema, sizesOf } from '../schema/schema-tree.js';
import { type Document, type Keywords, withKeywords } from './document.js';

const DAY = '(?:0[1-9]|1[0-2])-(?:0[1-9]|1\\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31';
const LEAP_YEAR = '\\d\\d(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00';
const HOUR = '(?:[01]\\d|2[0-3])';

/** The stand-in of a date. */
export function dateForm(document: Document): Schema {
  return withKeywords(document, z.string(), dateKeywords(document));
}

function dateKeywords({ io, target, isComponents }: Document): Keywords {
  const isOpenApi = isComponents || target === 'openapi-3.0';
  if (io === 'output') {
    // The format has no room for a year of six digits, but generators of clients go by it alone.
    const format = { format: 'date-time' };
    return isOpenApi ? format : { anyOf: [format, { pattern: '^[+-]\\d{6}-' }] };
  }
  const time = `[Tt ]${HOUR}:[0-5]\\d(?::[0-5]\\d(?:[.,]\\d+)?)?(?:[Zz]|[+-]${HOUR}(?::?[0-5]\\d)?)`;
  // No format covers all that `parse` reads. Without an example, Swagger would make one up from the pattern.
  const pattern = `^(?:[+-]\\d\\d)?(?:\\d{4}-(?:${DAY})|(?:${LEAP_YEAR})-02-29)(?:${time})?$`;
  return { pattern, ...(isOpenApi && { examples: ['2030-05-01T12:00:00Z'] }) };
}

/** The stand-in of a bigint. */
export function bigIntForm(): Schema {
  return z.string().regex(/^-?\d+$/);
}

/** The stand-in of a set, given that of its members. */
export function setForm(document: Document, set: Schema, member: Schema): Schema {
  // A set tells objects apart by identity, so two that look the same are no duplicates.
  const mayBeObject = (schema: Schema): unknown =>
    modelOf(schema) || /^(object|record|array|tuple|map|set|any|unknown|custom)$/.test(definitionOf(schema).type);
  const isUnique = document.io === 'input' && !contains(definitionOf(set).valueType as Schema, mayBeObject);
  return withKeywords(document, listForm(set, member), isUnique ? { uniqueItems: true } : {});
}

/** The stand-in of a map or a set, given that of its entries. */
export function listForm(collection: Schema, member: Schema): Schema {
  const [least, most] = sizesOf([collection]);
  const list = least > 0 ? z.array(member).min(least) : z.array(member);
  return most < Infinity ? list.max(most) : list;
}
