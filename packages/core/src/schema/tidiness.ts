// What `.trim()` and its like promise of a stored text. The stored form of a schema drops them with all other conversions.
import * as core from 'zod/v4/core';
import {
  contains,
  definitionOf,
  isOverwrite,
  modelOf,
  overSchemas,
  type Schema,
  withChildren,
  withParts,
} from './schema-tree.js';
import { hasOverwrite } from './shapes.js';
import { forSnapshot, isReversible } from './stored-form.js';

type Tidy = (text: string) => string;

/** In any order, these leave alone what they have made. */
const MIXABLE: readonly Tidy[] = [(text) => text.trim(), (text) => text.toLowerCase(), (text) => text.toUpperCase()];

/** These do so only alone. */
const OTHERS: readonly Tidy[] = [
  (text) => core.util.slugify(text),
  (text) => text.normalize('NFC'),
  (text) => text.normalize('NFD'),
  (text) => text.normalize('NFKC'),
  (text) => text.normalize('NFKD'),
];

const SAMPLE = ' \t"0Àb  e\u0301 ﬁ_%20&amp;<Cd>/\n ';

/** zod does not mark its own conversions, so they are known by what they do. Another may change its own result again. */
function tidyOf(check: core.$ZodCheck): Tidy | undefined {
  try {
    const result = (check._zod.def as core.$ZodCheckOverwriteDef<string>).tx(SAMPLE);
    return [...MIXABLE, ...OTHERS].find((tidy) => tidy(SAMPLE) === result);
  } catch {
    return undefined;
  }
}

/** The last conversions of a string schema, as far as every text that it gives is left alone by them. */
function lastTidiesOf(schema: Schema): Tidy[] {
  const tidies = (definitionOf(schema).checks ?? []).filter(isOverwrite).map(tidyOf);
  const mixed = tidies.slice(tidies.findLastIndex((tidy) => !MIXABLE.includes(tidy as Tidy)) + 1);
  return (mixed.length > 0 ? mixed : tidies.slice(-1)).filter((tidy) => tidy !== undefined);
}

const UNTIDY =
  'No write could store this text, since the schema would trim it, or change its case or form. Do that in a migration';

/** Whether the value that a `.default()` or a `.catch()` supplies would be restored. */
function keepsOwnValue(schema: Schema): boolean {
  try {
    const { data } = core.safeParse(schema, definitionOf(schema).type === 'catch' ? Symbol() : undefined);
    return core.safeParse(forSnapshot(schema), data).success;
  } catch {
    return false;
  }
}

/** The same schema, with a rule that each text is as its own conversions would have left it. */
export const withTidiness: (schema: Schema) => Schema = /* @__PURE__ */ overSchemas((schema) => {
  const { type, checks = [] } = definitionOf(schema);
  if (type === 'custom' || modelOf(schema) || isReversible(schema) || !contains(schema, hasOverwrite)) return schema;
  if (hasOverwrite(schema)) {
    const tidies = type === 'string' ? lastTidiesOf(schema) : [];
    const isTidy = (text: string): boolean => tidies.reduce((result, tidy) => tidy(result), text) === text;
    return tidies.length > 0
      ? withParts(schema, { checks: [...checks, core._refine(core.$ZodCustom, isTidy, UNTIDY)] })
      : schema;
  }
  const tidied = withChildren(schema, withTidiness);
  // A default or a fallback is stored as it is.
  return (type === 'default' || type === 'catch') && !keepsOwnValue(tidied) ? schema : tidied;
});
