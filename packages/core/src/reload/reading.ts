// Reads stored data into drafts.

import { copyData } from '../collections/data.js';
import { checkAt } from '../collections/guides.js';
import type { ResolvedAttribute } from '../kernel/class/layout.js';
import { type Check, checksFor, createCheck } from '../schema/check.js';
import { forStored } from '../schema/convert.js';
import { isZod } from '../schema/isa.js';
import { inNewParse } from '../schema/parse-context.js';
import {
  contains,
  definitionOf,
  isRefinement,
  modelOf,
  overSchemas,
  type Schema,
  withChildren,
  withParts,
} from '../schema/schema-tree.js';
import { forRestore } from '../schema/stored-form.js';
import { createReader, type Reader } from '../storage/reader.js';
import { restoringMode } from '../storage/restore.js';
import { readingIsaOf, schemaIn } from '../storage/stored.js';
import type { Isa } from '../types/isa.js';
import type { RestoreOptions } from '../types/storage.js';
import { Draft } from './drafts.js';

const isRuleAroundModels = (schema: Schema): boolean =>
  !!definitionOf(schema).checks?.some(isRefinement) && contains(schema, modelOf);

/** A refinement must not be shown a draft. Those around models are left to `checkRulesAroundModels`. */
export const forDrafts: (schema: Schema) => Schema = /* @__PURE__ */ overSchemas((schema) => {
  if (!contains(schema, isRuleAroundModels)) return schema;
  const checks = definitionOf(schema).checks ?? [];
  const inner = modelOf(schema) ? schema : withChildren(schema, forDrafts);
  return isRuleAroundModels(schema)
    ? withParts(inner, { checks: checks.filter((each) => !isRefinement(each)) })
    : inner;
});

const laterChecks = /* @__PURE__ */ new WeakMap<ResolvedAttribute, Check | undefined>();

/** What reading has left undone of an attribute's check, if anything. */
export function laterCheckOf(attribute: ResolvedAttribute): Check | undefined {
  if (!laterChecks.has(attribute)) {
    const schema = schemaIn(attribute);
    const isNeeded = isZod(schema) && contains(schema, isRuleAroundModels);
    laterChecks.set(attribute, isNeeded ? createCheck(forStored(schema), false) : undefined);
  }
  return laterChecks.get(attribute);
}

/** Throws a `ValidationError` unless a value, in which models have taken the place of drafts, passes its refinements. */
export function checkRulesAroundModels(attribute: ResolvedAttribute, value: unknown): void {
  const check = laterCheckOf(attribute);
  if (check && value !== undefined) checkAt(attribute, [], check, copyData(value));
}

/** One for each combination of `strict` and `sql`. */
const readers: Reader[] = [];

export function draftReader({ strict = false, sql = false }: RestoreOptions): Reader {
  const index = Number(strict) + 2 * Number(sql);
  readers[index] ??= createReader({
    ...restoringMode(strict, sql),
    assemble: (plan, values) => new Draft(plan, values),
    runnerOf: ({ readPlainly }) => readPlainly,
    isaOf(attribute) {
      const isa = readingIsaOf(attribute);
      return isa && (forDrafts(isa as Schema) as Isa);
    },
  });
  return readers[index];
}

const checkOf = /* @__PURE__ */ checksFor((target) => draftReader({}).modelRunner(target));

/** Reads a part of an attribute's data, given its schema as `forSnapshot` has it. */
export const readPart = (stored: Schema, data: unknown): unknown =>
  inNewParse(1, checkOf(forDrafts(forRestore(stored)) as Isa, true).run, data);
