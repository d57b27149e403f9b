// Works out what a patch does to each model that it reaches, and changes nothing.

import { asFailure, jsonInputSpecOf } from '../json/decode.js';
import { outgoingValue, outputFieldOf } from '../json/to-json.js';
import type { Convert } from '../json/walk.js';
import { carryOver } from '../kernel/build/carry-over.js';
import { construct } from '../kernel/build/construct.js';
import { type InputField, validateInput } from '../kernel/build/input-spec.js';
import { planOf } from '../kernel/build/planner.js';
import { findLayout, type ResolvedAttribute, requireLayout } from '../kernel/class/layout.js';
import { initialValue } from '../kernel/state/defaults.js';
import { notAnObject, refusalOfSpread } from '../kernel/state/input-keys.js';
import { hasStoredValue, NOTHING, peek } from '../kernel/state/slot-values.js';
import { missing, validate } from '../kernel/state/validate.js';
import { fireTrigger } from '../kernel/state/write.js';
import { factsOf } from '../owns/class-facts.js';
import { isUnwritable } from '../owns/unwritable.js';
import { current, type ParseContext } from '../schema/parse-context.js';
import { recall } from '../schema/results.js';
import { refusal } from '../schema/wording.js';
import { schemaIn } from '../storage/stored.js';
import { type Failure, fail, isFailure } from '../support/failure.js';
import { type Class, defineData, type Instance, isPlain, kindOf } from '../support/objects.js';
import { isSameJson, jsonOf, mergeJson } from './json-data.js';
import { isEcho, merge, mergeAsJson, type Spot, storeNull, UNCHANGED } from './merge.js';
import { ALWAYS_SET, isRemovable } from './nulls.js';

/** What is to be done to one model. */
export interface Level {
  readonly self: Instance;
  /** The outside keys that lead to it from the level above. */
  readonly path: readonly string[];
  /** Checked values, with `undefined` for one that is to be removed. */
  readonly writes: [attribute: ResolvedAttribute, value: unknown][];
  /** The owned models that are changed in place. */
  readonly children: Level[];
}

const REMOVED = Symbol('removed');
const READ_ONLY = /* @__PURE__ */ refusal('Read-only, so it cannot be changed. Leave it out', { code: 'custom' });

/** Gives a `Level` or a `Failure`. An `ro` attribute may differ in a copy that replaces its model, as with money. */
export function levelOf(self: Instance, body: unknown, path: Level['path'], isReplacedByCopy = false): Level | Failure {
  const plan = planOf(self.constructor as Class);
  const parseContext = current.parseContext as ParseContext;
  const { depth } = parseContext;
  const known = refusalOfBody(body) ?? recall(parseContext, depth, self as Class, body);
  if (isFailure(known)) return known;

  const level: Level = { self, path, writes: [], children: [] };
  parseContext.depth = depth + 1;
  const outcomes = validateInput(jsonInputSpecOf(plan), body as Instance, (inputField, input) => {
    if (input === undefined) return undefined;
    const { attribute } = inputField;
    const { length } = level.children;
    const outcome = outcomeOf(level, inputField, input);
    if (outcome === UNCHANGED && level.children.length === length) return undefined;
    if (attribute.is === 'ro' && !isReplacedByCopy) return READ_ONLY;
    if (isFailure(outcome)) return outcome;
    if (outcome !== UNCHANGED) level.writes.push([attribute, outcome === REMOVED ? undefined : outcome]);
    return undefined;
  });
  parseContext.depth = depth;
  return isFailure(outcomes) ? outcomes : level;
}

function refusalOfBody(body: unknown): Failure | undefined {
  if (isPlain(body)) return refusalOfSpread(body);
  const isText = typeof body === 'string' && /^\s*[[{]/.test(body);
  const got = isText ? 'JSON text. Call JSON.parse() on it first' : kindOf(body);
  return notAnObject(`Expected an object, but got ${got}`, body);
}

const encoders = new WeakMap<ResolvedAttribute, Convert>();

function outcomeOf(level: Level, { attribute, key }: InputField, input: unknown): unknown {
  const { self } = level;
  if (!encoders.has(attribute)) encoders.set(attribute, outputFieldOf(attribute).encode);
  const spot: Spot = {
    attribute,
    rule: schemaIn(attribute),
    stored: outgoingValue(self, attribute),
    path: [key],
    encode: encoders.get(attribute) as Convert,
    validate: (data, check) => validate(attribute, data, check),
    pending: level.children,
    mergeModel: (inner, body) => mergeModel(level, inner, body),
  };
  if (input === null) return outcomeOfNull(self, spot);
  return isPlain(input) && isReshaped(spot, input) ? mergeAsJson(spot, input) : merge(spot, input);
}

function outcomeOfNull(self: Instance, spot: Spot): unknown {
  const { attribute, stored } = spot;
  const outcome = storeNull(spot);
  if (!isFailure(outcome) || attribute.required) return outcome;
  if (stored === undefined) return UNCHANGED;
  const hasInitializer = !attribute.options.clearer && initialValue(self, attribute) !== undefined;
  return isRemovable(attribute) && !hasInitializer ? REMOVED : missing(attribute, ALWAYS_SET);
}

/** Whether `coerce` does something to the merged value. It takes whole values, so it cannot be given the body. */
function isReshaped(spot: Spot, body: Instance): boolean {
  const { attribute, stored, encode } = spot;
  if (!attribute.coerce || stored === undefined || (findLayout(stored) && !isUnwritable(stored as Instance)))
    return false;
  const json = jsonOf(stored, encode);
  if (!isPlain(json)) return false;
  const merged = (): unknown => mergeJson(json, body, false);
  return isEcho(spot, merged()) ? false : !isSameJson(merged(), attribute.coerce(merged()));
}

function mergeModel(parent: Level, { attribute, stored, path }: Spot, body: Instance): unknown {
  const model = stored as Instance;
  const isCopied = isUnwritable(model);
  const level = levelOf(model, body, path, !factsOf(requireLayout(model, 'patch()')).isWritable && isCopied);
  if (isFailure(level)) return level;
  if (level.writes.length + level.children.length === 0) return UNCHANGED;
  if (isCopied) return changedCopy(level);
  if (!attribute.options.owns || !hasStoredValue(parent.self, attribute)) {
    return fail(
      `This ${kindOf(model)} may be shared, so it is changed on its own. To allow it here, add "owns" to ${attribute.label}`,
    );
  }
  parent.children.push(level);
  return UNCHANGED;
}

/** What `clone` gives, for changes that are checked already. */
function changedCopy({ self, writes }: Level): unknown {
  const plan = planOf(self.constructor as Class);
  const args: Instance = {};
  for (const [{ initArg }, value] of writes) defineData(args, initArg as string, value === NOTHING ? undefined : value);
  const validatedArgs = carryOver(plan, self, args);
  const values = [...validatedArgs.values];
  for (const [{ index }, value] of writes) values[index] = value;
  try {
    const copy = construct(plan, args, { ...validatedArgs, values });
    for (const [attribute, value] of writes) {
      if (value !== undefined) fireTrigger(copy, attribute, peek(copy, attribute), peek(self, attribute));
    }
    return copy;
  } catch (error) {
    return asFailure(plan, error);
  }
}
