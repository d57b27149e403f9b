// zod's compiler makes a check that passes good values quickly. It is kept from all that only the instrumented schema gets right.
import * as core from 'zod/v4/core';
import { asSchema, type Runner } from './convert.js';
import { unionSchema } from './core-schemas.js';
import { guarded, isAsyncRule, mayThrow } from './guards.js';
import { type Origin, originOfChild } from './instrumented.js';
import { hasScalarForm } from './json-forms.js';
import {
  checksOf,
  childParts,
  contains,
  definitionOf,
  hasCallbacks,
  isCodec,
  isRefinement,
  type Schema,
} from './schema-tree.js';

/** What a compiled check returns for a value that it does not pass. */
export const REFUSED = Symbol.for('antlers.refused');

function needsInstrumenting(schema: Schema, origin: Origin): boolean {
  const { type, checks = [], coerce, inclusive, discriminator, unionFallback } = definitionOf(schema);
  // For these the compiler falls back on zod's interpreter, which has no limits, or it may throw.
  if (coerce || unionFallback || /^(catch|intersection|promise)$/.test(type)) return true;
  if (inclusive === false && discriminator === undefined) return true;
  const hasSize = /^(string|array|set|map|file)$/.test(type);
  const isOdd = (check: (typeof checks)[number]): boolean =>
    mayThrow(check, schema) ? !hasSize : check._zod.def.when !== undefined || /^propert/.test(check._zod.def.check);
  if (checks.some(isOdd)) return true;
  if (origin !== 'json') return origin === 'code' && isCodec(schema);
  const tags = discriminator === undefined ? [] : [...(schema._zod.propValues?.[discriminator] ?? [])];
  return type === 'map' || type === 'set' || hasScalarForm(schema) || tags.some((tag) => typeof tag === 'bigint');
}

function needsRewriting(schema: Schema, origin: Origin): boolean {
  const { transform } = definitionOf(schema);
  return needsInstrumenting(schema, origin) || transform !== undefined || checksOf(schema).some(isRefinement);
}

/** For a schema that holds no model, no getter and no `z.lazy`. */
export function compile(
  root: Schema,
  rootOrigin: Origin,
  runnerOf: (schema: Schema, origin: Origin) => Runner,
): Runner | undefined {
  if (!core.compile || needsInstrumenting(root, rootOrigin)) return undefined;
  const enclosing = new Set<Schema>();
  const rewrite = (schema: Schema, origin: Origin): Schema => {
    if (!needsInstrumenting(schema, origin)) {
      // The compiler refuses a recursive schema.
      if (enclosing.has(schema) || !contains(schema, (part) => needsRewriting(part, origin))) return schema;
      enclosing.add(schema);
      const parts = childParts(schema, (child, key) => rewrite(child, originOfChild(schema, key, origin)));
      enclosing.delete(schema);
      return guarded(schema, false, parts);
    }
    const instrumented = asSchema(runnerOf(schema, origin));
    for (const key of ['optin', 'optout', 'values', 'propValues'] as const) {
      Object.defineProperty(instrumented._zod, key, { get: () => schema._zod[key], configurable: true });
    }
    return instrumented;
  };
  // With an option that always matches, a refusal neither throws nor falls back on zod's interpreter.
  const refusing = new core.$ZodTransform({ type: 'transform', transform: () => REFUSED });
  const total = unionSchema([rewrite(root, rootOrigin), refusing]);
  // zod gives the compiled schema a quicker `parse`, if the one that it compiles has any.
  const interpreted: Runner = (value) => core.parse(total, value);
  const result = core.compile(Object.assign(total, { parse: interpreted }));
  if (result === total) return undefined;
  const { parse = interpreted } = result;
  return hasCallbacks(root) ? refusingAsyncRules(parse) : parse;
}

function refusingAsyncRules(parse: Runner): Runner {
  return (value) => {
    try {
      return parse(value);
    } catch (error) {
      if (isAsyncRule(error)) return REFUSED;
      throw error;
    }
  };
}
