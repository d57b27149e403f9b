// Works out what a part of a patch makes of a stored value, and changes nothing. Each function gives the new value,
// `UNCHANGED` or a `Failure`. What the body does not mention is carried over as it is, and never parsed again.
import { $ZodRecord, $ZodString } from 'zod/v4/core';
import { storageOf } from '../collections/container.js';
import { copyData } from '../collections/data.js';
import { MOST_ISSUES } from '../errors.js';
import { encoderOf } from '../json/encoders.js';
import { unknownKey } from '../kernel/state/input-keys.js';
import { runCheck } from '../kernel/state/validate.js';
import { type Check, createCheck } from '../schema/check.js';
import { forStored } from '../schema/convert.js';
import { anySchema, unknownSchema } from '../schema/core-schemas.js';
import { isZod } from '../schema/isa.js';
import {
  contains,
  definitionOf,
  innerOf,
  isCodec,
  modelOf,
  overSchemas,
  type Schema,
  valuesOf,
  withParts,
} from '../schema/schema-tree.js';
import { hasOverwrite, isLoose, mayLack, optionsFor, partAt, rulesOf } from '../schema/shapes.js';
import { converts } from '../schema/stored-form.js';
import { refusal } from '../schema/wording.js';
import { Failure, isFailure, type Problem } from '../support/failure.js';
import { copyContainer, defineData, type Instance, isObject, isPlain, ownValue } from '../support/objects.js';
import type { Isa } from '../types/isa.js';
import { keysOf } from './json-data.js';
import { keepingStored } from './kept-values.js';
import { withMembersMerged } from './members.js';
import type { AnySchema } from './nulls.js';
import { isEcho, type Spot, UNCHANGED } from './spot.js';
import { mergeAsJson, replace, storeNull } from './whole-values.js';

/** The body cannot be merged, and so is a whole new value. */
const WHOLE = Symbol('whole');
/** The schema cannot be taken apart, so the body is merged into the value's JSON. */
const OPAQUE = Symbol('opaque');

const FITS_SEVERAL = /* @__PURE__ */ refusal('Invalid input: more than one option matched', { code: 'custom' });

export function merge(spot: Spot, body: unknown): unknown {
  const { rule, stored } = spot;
  const isMerged = isPlain(body) && stored !== undefined && stored !== null;
  const outcome = isMerged ? mergeBy(rule, spot, body) : WHOLE;
  if (outcome === OPAQUE) return withMembersMerged(spot, body as Instance, mergeAsJson);
  if (outcome !== WHOLE) return outcome;
  // An object that takes the place of another is new, with all its lists.
  return isPlain(body) && isPlain(stored) ? replace(spot, body) : withMembersMerged(spot, body, replace);
}

const ANYTHING = /* @__PURE__ */ new $ZodRecord({
  type: 'record',
  keyType: /* @__PURE__ */ new $ZodString({ type: 'string' }),
  valueType: /* @__PURE__ */ unknownSchema(),
});

function mergeBy(rule: AnySchema, spot: Spot, body: Instance): unknown {
  if (!rule) return isPlain(spot.stored) ? mergeKeys(ANYTHING, spot, body) : WHOLE;
  if (!isZod(rule) || hasOverwrite(rule)) return OPAQUE;
  const { length } = spot.pending;
  const outcome = mergeInside(rule, spot, body);
  if (typeof outcome !== 'object' || isFailure(outcome)) return outcome;
  if (definitionOf(rule).type === 'readonly') Object.freeze(outcome);
  // If a model inside has yet to change, the refinements wait for the end of the patch.
  if (rulesOf(rule).length === 0 || spot.pending.length > length) return outcome;
  const checked = run(spot, ownRulesOf(rule), outcome);
  return isFailure(checked) ? checked : outcome;
}

const ownRulesOf = /* @__PURE__ */ overSchemas((schema) => withParts(anySchema(), { checks: rulesOf(schema) }));

function run({ attribute }: Spot, schema: Schema, value: unknown): unknown {
  return keepingStored({ attribute, rule: schema, stored: undefined }, (check) => runCheck(attribute, value, check));
}

function mergeInside(schema: Schema, spot: Spot, body: Instance): unknown {
  const { type, keyType } = definitionOf(schema);
  const { stored } = spot;
  const inner = innerOf(schema);
  const target = modelOf(schema);
  if (inner) return mergeBy(inner, spot, body);
  if (target) return stored instanceof target ? spot.mergeModel(spot, body) : WHOLE;
  if (type === 'union') return mergeUnion(schema, spot, body);
  if (type === 'any' || type === 'unknown') return mergeBy(undefined, spot, body);
  const hasKeys = type === 'object' || (type === 'record' && !contains(keyType as Schema, isCodec));
  return hasKeys && isPlain(stored) ? mergeKeys(schema, spot, body) : OPAQUE;
}

function mergeUnion(union: Schema, spot: Spot, body: Instance): unknown {
  const { options = [], discriminator, inclusive } = definitionOf(union);
  const { stored } = spot;
  const present = optionOf(options, spot, stored);
  const open = optionsFor(union, body);
  if (!present || !open.includes(present)) return WHOLE;
  const { length } = spot.pending;
  // A refusal may mean that the body is meant for another option.
  const outcome = mergeBy(present, open.length > 1 ? { ...spot, isLenient: false } : spot, body);
  if (discriminator !== undefined) return outcome;
  if (!isFailure(outcome)) {
    const isExclusive = inclusive === false && isPlain(outcome) && !contains(union, converts);
    return isExclusive && options.filter((option) => holds(option, spot, outcome)).length > 1 ? FITS_SEVERAL : outcome;
  }
  if (open.length < 2) return outcome;
  spot.pending.length = length;
  // Without a tag, only its keys show that the body is meant for another option.
  const other = replace(
    { ...spot, rule: union, validate: (data, check) => runCheck(spot.attribute, data, check) },
    body,
  );
  return isFailure(other) || other === UNCHANGED || optionOf(options, spot, other) === present ? outcome : other;
}

/** The option that a value has come out of. */
function optionOf(options: readonly Schema[], spot: Spot, value: unknown): Schema | undefined {
  const ownClass = options.find((option) => isObject(value) && modelOf(option) === value.constructor);
  return ownClass ?? options.find((option) => holds(option, spot, value));
}

/** An owned value is copied for it, since `.readonly()` freezes even what it refuses. */
function holds(option: Schema, { attribute }: Spot, value: unknown): boolean {
  return !isFailure(runCheck(attribute, attribute.options.owns ? copyData(value) : value, storedCheckOf(option)));
}

const storedChecks = new WeakMap<Schema, Check>();

function storedCheckOf(option: Schema): Check {
  if (!storedChecks.has(option)) storedChecks.set(option, createCheck(forStored(option) as Isa, false));
  return storedChecks.get(option) as Check;
}

const keysOnly = /* @__PURE__ */ overSchemas((record) => withParts(record, { valueType: anySchema(), checks: [] }));

const namedKeysOnly = /* @__PURE__ */ overSchemas((record) =>
  withParts(keysOnly(record), { mode: 'strict' } as object),
);

/** The schema of what is under a key. A loose record has none for a key that it does not name. */
function ruleAt(container: Schema, spot: Spot, key: string): Schema | undefined {
  const isForeign = isLoose(container) && isFailure(run(spot, namedKeysOnly(container), { [key]: true }));
  return partAt(isForeign ? ANYTHING : container, key);
}

/** The key under which a record stores what comes under `key`. It is `undefined` for one that `parse` drops. */
function storedKey(container: Schema, spot: Spot, key: string): string | Failure | undefined {
  const { keyType } = definitionOf(container);
  if (container === ANYTHING || Object.hasOwn(spot.stored as Instance, key)) return key;
  if (key === '__proto__') return undefined;
  if (!keyType) return key;
  const outcome = run(spot, keysOnly(container), { [key]: true });
  if (isFailure(outcome)) return outcome;
  return valuesOf(keyType) ? key : Object.keys(outcome as Instance)[0];
}

function mergeKeys(container: Schema, spot: Spot, body: Instance): unknown {
  const { attribute } = spot;
  const stored = spot.stored as Instance;
  const validate: Spot['validate'] = (data, check) => runCheck(attribute, data, check);
  const problems: Problem[] = [];
  let count = 0;
  let copy: Instance | undefined;
  for (const given of keysOf(body)) {
    if (count > MOST_ISSUES) break;
    const key = storedKey(container, spot, given);
    const rule = typeof key === 'string' ? ruleAt(container, spot, key) : undefined;
    if (isFailure(key) || (rule && definitionOf(rule).type === 'never')) {
      const known = Object.keys(definitionOf(container).shape ?? {});
      problems.push(isFailure(key) ? { path: [], inner: key } : unknownKey(given, known));
      count++;
      continue;
    }
    if (key === undefined || !rule) continue;
    const old = ownValue(stored, key);
    const part = { ...spot, rule, stored: old, path: [...spot.path, given], encode: encoderOf(rule), validate };
    const isRemoved = body[given] === null && !isEcho(part, null) && mayLack(container, key);
    const outcome = isRemoved ? undefined : body[given] === null ? storeNull(part) : merge(part, body[given]);
    if (isFailure(outcome)) {
      problems.push({ path: [given], inner: outcome });
      count += outcome.count;
    } else if (outcome !== UNCHANGED && !(isRemoved && old === undefined)) {
      copy ??= copyContainer(storageOf(stored));
      if (isRemoved) delete copy[key];
      else defineData(copy, key, outcome);
    }
  }
  return problems.length > 0 && !spot.isLenient ? new Failure(problems) : (copy ?? UNCHANGED);
}
