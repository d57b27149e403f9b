// Works out what a patch does to each model that it reaches, and changes nothing.

import { keyOf } from '../identity/keys.js';
import { asFailure, jsonInputSpecOf } from '../json/decode.js';
import { outgoingValue, outputFieldOf } from '../json/to-json.js';
import type { Convert } from '../json/walk.js';
import { carryOver } from '../kernel/build/carry-over.js';
import { construct } from '../kernel/build/construct.js';
import { type InputField, validateInput } from '../kernel/build/input-spec.js';
import { planOf } from '../kernel/build/planner.js';
import { findLayout, type ResolvedAttribute, requireLayout } from '../kernel/class/layout.js';
import { initialValue } from '../kernel/state/defaults.js';
import { discardOnFailure } from '../kernel/state/discards.js';
import { notAnObject, refusalOfSpread } from '../kernel/state/input-keys.js';
import { hasStoredValue, NOTHING, peek } from '../kernel/state/slot-values.js';
import { missing, validate } from '../kernel/state/validate.js';
import { fireTrigger } from '../kernel/state/write.js';
import { factsOf } from '../owns/class-facts.js';
import { storedAs } from '../owns/links.js';
import { isUnwritable } from '../owns/unwritable.js';
import { current, inNewParse, type ParseContext } from '../schema/parse-context.js';
import { recall } from '../schema/results.js';
import { refusal } from '../schema/wording.js';
import { schemaIn } from '../storage/stored.js';
import { type Failure, fail, isFailure, type Path } from '../support/failure.js';
import { type Class, defineData, type Instance, isPlain, kindOf } from '../support/objects.js';
import { refusalOfEntities } from './entities.js';
import { isSameJson, jsonOf, mergeJson } from './json-data.js';
import { notingSources } from './kept-values.js';
import { withMembersMerged } from './members.js';
import { merge } from './merge.js';
import { ALWAYS_SET, isRemovable } from './nulls.js';
import { isEcho, type Spot, UNCHANGED } from './spot.js';
import { mergeAsJson, storeNull } from './whole-values.js';

/** What is to be done to one model. */
export interface Level {
  readonly self: Instance;
  /** Checked values, with `undefined` for one that is to be removed, and what the body has for each. */
  writes: [attribute: ResolvedAttribute, value: unknown, input: unknown][];
  /** The owned models that are changed in place. */
  readonly children: Level[];
}

/** What has been met in a body, so far. */
export interface Reading {
  /** The path of each stored model that it reaches. */
  readonly paths: Map<unknown, Path>;
  /** The data of each new model that is not inside another. */
  readonly sources: Map<unknown, unknown>;
  /** The changes that each changed copy was made with. */
  readonly copies: Map<unknown, Level>;
}

/** Where a model stands in the body. */
interface Position extends Pick<Spot, 'path' | 'isLenient'> {
  readonly reading: Reading;
}

const REMOVED = Symbol('removed');
const READ_ONLY = /* @__PURE__ */ refusal('Read-only, so it cannot be changed. Leave it out', { code: 'custom' });
const FIXED_KEY = /* @__PURE__ */ refusal('A key cannot be changed once it is set', { code: 'custom' });

/** Reads the body in one pass. The owners that are built for it keep their models only if the patch succeeds. */
export function readBody(self: Instance, body: unknown, paths: Reading['paths'], isLenient = false): Level | Failure {
  let level: Level | Failure | undefined;
  const read = (): unknown => {
    (current.parseContext as ParseContext).depth = 0;
    const reading: Reading = { paths, sources: new Map(), copies: new Map() };
    level = notingSources(reading.sources, () => levelOf(self, body, { path: [], reading, isLenient }));
    if (isFailure(level)) return level;
    const refused = refusalOfEntities(level, reading);
    return refused && !isLenient ? refused : newValuesIn(level);
  };
  const outcome = inNewParse(1, read, body);
  discardOnFailure(self, outcome);
  return isFailure(outcome) ? outcome : (level as Level);
}

function newValuesIn({ writes, children }: Level): unknown[] {
  return [writes.map(([, value]) => value), children.map(newValuesIn)];
}

/** An `ro` attribute may differ in a copy that replaces a mere value, such as money. */
function levelOf(self: Instance, body: unknown, position: Position, isMereValue = false): Level | Failure {
  const plan = planOf(self.constructor as Class);
  const parseContext = current.parseContext as ParseContext;
  const { depth } = parseContext;
  const known = refusalOfBody(body) ?? recall(parseContext, depth, self as Class, body);
  if (isFailure(known)) return known;

  const level: Level = { self, writes: [], children: [] };
  position.reading.paths.set(storedAs(self), position.path);
  parseContext.depth = depth + 1;
  const outcomes = validateInput(jsonInputSpecOf(plan), body as Instance, (inputField, input) => {
    if (input === undefined) return undefined;
    const { attribute } = inputField;
    const { length } = level.children;
    const outcome = outcomeOf(level, position, inputField, input);
    const key = attribute.options.key ? keyOf(self) : undefined;
    if (key !== undefined) return outcome === UNCHANGED || outcome === key ? undefined : FIXED_KEY;
    if (outcome === UNCHANGED && level.children.length === length) return undefined;
    if (attribute.is === 'ro' && !isMereValue) {
      level.children.length = length;
      return READ_ONLY;
    }
    if (isFailure(outcome)) return outcome;
    if (outcome !== UNCHANGED) level.writes.push([attribute, outcome === REMOVED ? undefined : outcome, input]);
    return undefined;
  });
  parseContext.depth = depth;
  return isFailure(outcomes) && !position.isLenient ? outcomes : level;
}

function refusalOfBody(body: unknown): Failure | undefined {
  if (isPlain(body)) return refusalOfSpread(body);
  const isText = typeof body === 'string' && /^\s*[[{]/.test(body);
  const got = isText ? 'JSON text. Call JSON.parse() on it first' : kindOf(body);
  return notAnObject(`Expected an object, but got ${got}`, body);
}

const encoders = new WeakMap<ResolvedAttribute, Convert>();

function outcomeOf(level: Level, position: Position, { attribute, key }: InputField, input: unknown): unknown {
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
    isLenient: position.isLenient,
    mergeModel: (inner, body) => mergeModel(level, position, inner, body),
  };
  if (input === null) return outcomeOfNull(self, spot);
  return isPlain(input) && isReshaped(spot, input) ? withMembersMerged(spot, input, mergeAsJson) : merge(spot, input);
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

function mergeModel(
  parent: Level,
  outer: Position,
  { attribute, stored, path, isLenient }: Spot,
  body: Instance,
): unknown {
  const model = stored as Instance;
  const isCopied = isUnwritable(model);
  const isMereValue = isCopied && !factsOf(requireLayout(model, 'patch()')).isWritable && keyOf(model) === undefined;
  const level = levelOf(model, body, { ...outer, path: [...outer.path, ...path], isLenient }, isMereValue);
  if (isFailure(level)) return level;
  if (level.writes.length + level.children.length === 0) return UNCHANGED;
  if (isCopied) {
    const copy = changedCopy(level);
    outer.reading.copies.set(copy, level);
    return copy;
  }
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
