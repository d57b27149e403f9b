// Reads a value that replaces another. A model in it, or a member of a collection, whose JSON equals that of a stored
// one is that one: the model keeps its instance, and the member is not transformed again.

import { storageOf } from '../collections/container.js';
import { copyData } from '../collections/data.js';
import { collectionKindOf, forEachMember, KEYLESS } from '../collections/kinds.js';
import { decoderOf } from '../json/decode.js';
import { encodeLeniently, encoderOf } from '../json/encoders.js';
import type { Convert } from '../json/walk.js';
import { planOf } from '../kernel/build/planner.js';
import { findLayout } from '../kernel/class/layout.js';
import { type Check, checksFor } from '../schema/check.js';
import { isZod } from '../schema/isa.js';
import { contains, definitionOf, innerOf, isTransform, modelOf, type Schema } from '../schema/schema-tree.js';
import { isLeaf } from '../schema/shapes.js';
import { type Class, type Instance, isPlain } from '../support/objects.js';
import type { Isa } from '../types/isa.js';
import { fingerprintOf, jsonOf } from './json-data.js';
import type { Spot } from './spot.js';

type Replaced = Pick<Spot, 'attribute' | 'rule' | 'stored'>;

let keeper: Keeper | undefined;
let sources: Map<unknown, unknown> | undefined;

/** Runs `read`, and notes in `found` the data of each model that it builds, apart from those inside another. */
export function notingSources<T>(found: Map<unknown, unknown>, read: () => T): T {
  const outer = sources;
  sources = found;
  try {
    return read();
  } finally {
    sources = outer;
  }
}

function build(target: Class, data: unknown): unknown {
  const outcome = decoderOf(planOf(target))(data);
  if (outcome !== data) sources?.set(outcome, data);
  return outcome;
}

const keepingCheckOf = /* @__PURE__ */ checksFor(
  (target) => (data) => keeper?.modelFor(target, data) ?? build(target, data),
  (data, schema) => keeper?.memberFor(schema, data),
);

const NO_RULE = {};
const checks = new WeakMap<object, Check>();

/** Runs `read` with the check of `parse`, which for that time hands out the parts of the stored value. */
export function keepingStored(replaced: Replaced, read: (check: Check) => unknown): unknown {
  const key = replaced.rule ?? NO_RULE;
  if (!checks.has(key)) checks.set(key, keepingCheckOf(replaced.rule as Isa | undefined, true));
  const outer = keeper;
  keeper = replaced.stored === undefined ? undefined : new Keeper(replaced);
  try {
    return read(checks.get(key) as Check);
  } finally {
    keeper = outer;
  }
}

/** Hands out each stored model and member once. */
class Keeper {
  #models: Pool | undefined;
  #members: Map<Schema, Pool> | undefined;
  /** The models that are out inside a member, and those that are out alone. */
  readonly #inMembers = new Set<unknown>();
  readonly #alone = new Set<unknown>();
  #given: Map<unknown, unknown> | undefined;

  constructor(readonly replaced: Replaced) {}

  modelFor(target: Class, data: unknown): unknown {
    const { rule, stored } = this.replaced;
    if (findLayout(data)) return undefined;
    if (!this.#models) {
      this.#models = new Pool(modelsIn(stored), encodeLeniently);
      if (isZod(rule) && contains(rule, mayReadModelsTwice)) this.#given = new Map();
    }
    const again = this.#given?.get(data);
    if (again instanceof target) return again;
    const model = this.#models.take(data, (each) => each instanceof target && !this.#inMembers.has(each));
    if (!model) return undefined;
    this.#alone.add(model);
    this.#given?.set(data, model);
    return model;
  }

  memberFor(schema: Schema, data: unknown): unknown {
    const { attribute, rule, stored } = this.replaced;
    // A client is never given a `wo` value, so it cannot be sending it back.
    if (attribute.is === 'wo' || !isZod(rule)) return undefined;
    this.#members ??= poolsOfMembers(rule, storageOf(stored));
    const member = this.#members
      .get(schema)
      ?.take(data, (each) => !modelsIn(each).some((model) => this.#alone.has(model)));
    for (const model of modelsIn(member)) this.#inMembers.add(model);
    return attribute.options.owns ? copyData(member) : member;
  }
}

/** An option of a union may read a model and then fail, so that the next option reads it again. */
function mayReadModelsTwice(schema: Schema): boolean {
  const { options = [], discriminator } = definitionOf(schema);
  return discriminator === undefined && options.some((option) => !modelOf(option) && contains(option, modelOf));
}

/** Values by their JSON. Those with the same JSON are taken in their order. */
class Pool {
  readonly #byJson = new Map<string, unknown[]>();
  #longest = 0;

  constructor(values: readonly unknown[], encode: Convert) {
    for (const value of values.toReversed()) {
      const parts = fingerprintOf(jsonOf(value, encode));
      if (!parts) continue;
      const text = parts.join();
      this.#longest = Math.max(this.#longest, parts.length);
      if (!this.#byJson.has(text)) this.#byJson.set(text, []);
      this.#byJson.get(text)?.push(value);
    }
  }

  take(data: unknown, fits: (value: unknown) => boolean): unknown {
    const values = this.#byJson.get(fingerprintOf(data, this.#longest)?.join() as string) ?? [];
    const index = values.findLastIndex(fits);
    return index < 0 ? undefined : values.splice(index, 1)[0];
  }
}

/** The members of a stored collection, by the schemas that they have come out of, if those are certain. */
function poolsOfMembers(rule: Schema, stored: unknown): Map<Schema, Pool> {
  const [collection, another] = collectionsIn(rule);
  const groups = new Map<Schema, unknown[]>();
  if (collection && !another && /array|set|map/.test(collectionKindOf(stored) ?? '')) {
    const { element, items, rest, keyType, valueType } = definitionOf(collection);
    forEachMember(stored as object, (member, key) => {
      const part = (key === KEYLESS && keyType) || (element ?? valueType ?? items?.[key as number] ?? rest);
      if (part && !groups.get(part)?.push(member)) groups.set(part, [member]);
    });
  }
  return new Map(Array.from(groups, ([part, members]) => [part, new Pool(members, encoderOf(part))]));
}

/** The collections that a schema may give, and the pipes that may have made one of anything. */
function collectionsIn(schema: Schema): Schema[] {
  const { type, in: first, out, options } = definitionOf(schema);
  const inner = innerOf(schema) ?? (first && isTransform(first) ? out : undefined);
  if (inner || options) return (options ?? [inner as Schema]).flatMap(collectionsIn);
  return isLeaf(schema) || modelOf(schema) || /object|record|undefined/.test(type) ? [] : [schema];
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
