// OpenAPI 3.0 has a dialect of its own, with fewer keywords and no type for `null`.
import type { Keywords } from './document.js';

const NULL = { type: 'string', nullable: true, enum: [null] };
const LACKED = ['examples', 'const', 'contentEncoding', 'contentMediaType', 'patternProperties', 'propertyNames'];
const COMBINATIONS = ['allOf', 'anyOf', 'oneOf', 'not'];

/** Where each `allOf` was first written. zod may still merge its members there, but not in a copy. */
const origins = new WeakMap<object, Keywords>();

/** Rewrites one schema, without those inside it. */
export function toOpenApi30(json: Keywords): void {
  if (Array.isArray(json.examples) && json.examples.length > 0) json.example ??= json.examples[0];
  if (json.const !== undefined) json.enum = [json.const];
  if (json.contentEncoding === 'base64') json.format = 'byte';
  for (const key of LACKED) delete json[key];
  if (json.type === 'null') Object.assign(json, NULL);
  if (json.nullable) allowNull(json);
  else if (json.allOf && !origins.has(json.allOf)) origins.set(json.allOf, json);
}

/** `nullable` only widens a `type` beside it. Every other keyword has to take `null` for itself. */
function allowNull(json: Keywords): void {
  if (Array.isArray(json.enum) && !json.enum.includes(null)) json.enum = [...json.enum, null];
  if (!json.type) delete json.nullable;
  const keys = COMBINATIONS.filter((key) => json[key]);
  const { allOf, anyOf } = json as Record<string, Keywords[] | undefined>;
  if (keys.length === 0 || anyOf?.includes(NULL)) return;
  let options = [Object.fromEntries(keys.map((key) => [key, json[key]]))];
  if (keys.length === 1 && anyOf) options = anyOf;
  if (keys.length === 1 && allOf) options = allOf.length === 1 ? allOf : [origins.get(allOf) ?? { allOf }];
  for (const key of keys) delete json[key];
  json.anyOf = [...options, NULL];
}
