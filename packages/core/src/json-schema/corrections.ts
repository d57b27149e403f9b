// Corrects what zod has written for one schema, where that is invalid in the dialect or would refuse a good value.
import { regexes } from 'zod/v4/core';
import { definitionOf, type Schema } from '../schema/schema-tree.js';
import { isLoose } from '../schema/shapes.js';
import type { Document, Keywords } from './document.js';
import { toOpenApi30 } from './openapi-30.js';

/** An `override` for zod, which calls it again for each wrapper. */
export function correct(
  document: Document,
  { zodSchema, jsonSchema }: { zodSchema: Schema; jsonSchema: Keywords },
): void {
  const isOpenApi30 = document.target === 'openapi-3.0';
  // Older versions of zod leave `id` in a definition, and validators refuse that keyword.
  if (document.definitions.has(zodSchema)) delete jsonSchema.id;
  if (definitionOf(zodSchema).type === 'string') loosenString(zodSchema, jsonSchema, isOpenApi30);
  if (isLoose(zodSchema)) loosenRecord(zodSchema, jsonSchema);
  dropEmptyLists(jsonSchema);
  if (isOpenApi30) toOpenApi30(jsonSchema);
}

type StringRule = { readonly format?: string; readonly pattern?: RegExp };

/** A format such as `z.email()` is both a schema and its own first check. */
const stringRulesOf = (schema: Schema): StringRule[] =>
  [schema, ...(definitionOf(schema).checks ?? [])].map((part) => definitionOf(part as Schema) as StringRule);

/** A pattern has no flags. Validators read it as Unicode, except in OpenAPI 3.0. */
function isStatable({ source, flags }: RegExp, isOpenApi30 = false): boolean {
  try {
    return !/[imsv]/.test(flags) && Boolean(isOpenApi30 || new RegExp(source, 'u'));
  } catch {
    return false;
  }
}

/** Whether zod takes more under a format's name than JSON Schema does, such as a URL with an accent. */
function isWider({ format, pattern }: StringRule): boolean {
  if (format === 'datetime') return Boolean(pattern?.test('2030-05-01T12:00Z') || pattern?.test('2030-05-01T12:00:00'));
  return format === 'url' || format === 'duration' || (format === 'email' && pattern !== regexes.email);
}

function loosenString(schema: Schema, json: Keywords, isOpenApi30: boolean): void {
  const rules = stringRulesOf(schema);
  if (rules.some(isWider) && /^(uri|duration|email|date-time)$/.test(json.format as string)) delete json.format;
  const isLost = ({ pattern: written }: Keywords): boolean =>
    rules.some(({ pattern }) => pattern && pattern.source === written && !isStatable(pattern, isOpenApi30));
  if (isLost(json)) delete json.pattern;
  if (json.allOf) json.allOf = (json.allOf as Keywords[]).filter((part) => !isLost(part));
}

/** A loose record checks only the values of those keys that pass all its checks. */
function loosenRecord(record: Schema, json: Keywords): void {
  const keyType = definitionOf(record).keyType as Schema;
  const rules = stringRulesOf(keyType).filter((rule, index) => index > 0 || rule.format);
  if (rules.length === 0 && definitionOf(keyType).type === 'string') return;
  delete json.propertyNames;
  delete json.additionalProperties;
  const [only, another] = rules;
  if (another || !only?.pattern || !isStatable(only.pattern)) delete json.patternProperties;
}

/** No dialect allows these lists to be empty, as they are for `z.tuple([])` or `z.union([])`. */
function dropEmptyLists(json: Keywords): void {
  const isEmpty = (list: unknown): boolean => Array.isArray(list) && list.length === 0;
  if (isEmpty(json.items) || isEmpty((json.items as Keywords | undefined)?.anyOf)) {
    json.items = json.additionalItems || {};
    delete json.additionalItems;
  }
  for (const key of ['prefixItems', 'allOf', 'anyOf', 'oneOf', 'enum'].filter((each) => isEmpty(json[each]))) {
    delete json[key];
    if (key !== 'prefixItems' && key !== 'allOf') json.not = {};
  }
}
