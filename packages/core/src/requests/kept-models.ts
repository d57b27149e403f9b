// Reads a value that replaces another. A model in it whose JSON equals that of a stored model keeps that instance.

import { decoderOf } from '../json/decode.js';
import { encodeLeniently } from '../json/encoders.js';
import { planOf } from '../kernel/build/planner.js';
import { findLayout } from '../kernel/class/layout.js';
import { type Check, checksFor } from '../schema/check.js';
import { isZod } from '../schema/isa.js';
import { contains, definitionOf, modelOf, type Schema } from '../schema/schema-tree.js';
import { type Class, type Instance, isPlain } from '../support/objects.js';
import type { Isa } from '../types/isa.js';
import { fingerprintOf, jsonOf } from './json-data.js';
import type { AnySchema } from './nulls.js';

type Finder = (target: Class, data: unknown) => Instance | undefined;

let findStored: Finder | undefined;

const keepingCheckOf = /* @__PURE__ */ checksFor(
  (target) => (data) => findStored?.(target, data) ?? decoderOf(planOf(target))(data),
);

const NO_RULE = {};
const checks = new WeakMap<object, Check>();

/** Runs `read` with the check of `parse`, which for that time hands out the models inside `stored`. */
export function keepingModels(rule: AnySchema, stored: unknown, read: (check: Check) => unknown): unknown {
  const key = rule ?? NO_RULE;
  if (!checks.has(key)) checks.set(key, keepingCheckOf(rule as Isa | undefined, true));
  const outer = findStored;
  let finder: Finder | undefined;
  findStored = (target, data) => {
    if (findLayout(data)) return undefined;
    finder ??= finderIn(stored, isZod(rule) && contains(rule, mayReadModelsTwice));
    return finder(target, data);
  };
  try {
    return read(checks.get(key) as Check);
  } finally {
    findStored = outer;
  }
}

/** An option of a union may read a model and then fail, so that the next option reads it again. */
function mayReadModelsTwice(schema: Schema): boolean {
  const { options = [], discriminator } = definitionOf(schema);
  return discriminator === undefined && options.some((option) => !modelOf(option) && contains(option, modelOf));
}

/** Each stored model is handed out once, and those with the same JSON in their order. */
function finderIn(stored: unknown, mayReadTwice: boolean): Finder {
  const byJson = new Map<string, Instance[]>();
  const given = new Map<unknown, Instance>();
  let most = 0;
  for (const model of modelsIn(stored).reverse()) {
    const parts = fingerprintOf(jsonOf(model, encodeLeniently));
    if (!parts) continue;
    const text = parts.join();
    most = Math.max(most, parts.length);
    if (!byJson.has(text)) byJson.set(text, []);
    byJson.get(text)?.push(model);
  }
  return (target, data) => {
    const again = given.get(data);
    if (again instanceof target) return again;
    const models = byJson.get(fingerprintOf(data, most)?.join() as string) ?? [];
    const index = models.findLastIndex((model) => model instanceof target);
    const [model] = index < 0 ? [] : models.splice(index, 1);
    if (model && mayReadTwice) given.set(data, model);
    return model;
  };
}

function modelsIn(value: unknown, models: Instance[] = [], seen = new Set<unknown>()): Instance[] {
  if (typeof value !== 'object' || value === null || seen.has(value)) return models;
  if (findLayout(value)) models.push(value as Instance);
  else if (Array.isArray(value) || value instanceof Map || value instanceof Set || isPlain(value)) {
    seen.add(value);
    for (const member of isPlain(value) ? Object.values(value) : value) modelsIn(member, models, seen);
  }
  return models;
}
