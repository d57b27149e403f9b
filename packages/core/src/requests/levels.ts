// Works out what a patch does to each model that it reaches, and changes nothing.
import { carryOver } from '../build/carry-over.js';
import { construct } from '../build/construct.js';
import { type Inlet, takeIn } from '../build/intake.js';
import { planOf } from '../build/planner.js';
import { admit, missing } from '../change/admit.js';
import { initialValue } from '../change/defaults.js';
import { notAnObject, refusalOfSpread } from '../change/keys.js';
import { hasStoredValue, NOTHING, peek } from '../change/slot-values.js';
import { isUnwritable } from '../change/unwritable.js';
import { fireTrigger } from '../change/write.js';
import { type Binding, findLayout } from '../class/layout.js';
import { asFailure, wireIntakeOf } from '../json/decode.js';
import { outgoingValue, outletOf } from '../json/to-json.js';
import type { Convert } from '../json/walk.js';
import { schemaIn } from '../storage/stored.js';
import { type Failure, fail, isFailure } from '../support/failure.js';
import { type Class, defineData, type Instance, isPlain, kindOf } from '../support/objects.js';
import { current, type Reading } from '../zod/reading.js';
import { recall } from '../zod/results.js';
import { refusal } from '../zod/wording.js';
import { isSameJson, jsonOf, mergeJson } from './json-data.js';
import { isEcho, merge, mergeAsJson, type Spot, storeNull, UNCHANGED } from './merge.js';
import { isRemovable } from './nulls.js';

/** What is to be done to one model. */
export interface Level {
  readonly self: Instance;
  /** The outside keys that lead to it from the level above. */
  readonly path: readonly string[];
  /** Checked values, with `undefined` for one that is to be removed. */
  readonly writes: [binding: Binding, value: unknown][];
  /** The owned models that are changed in place. */
  readonly children: Level[];
}

const REMOVED = Symbol('removed');
const READ_ONLY = /* @__PURE__ */ refusal('Read-only, so it cannot be changed. Leave it out', { code: 'custom' });

/** Gives a `Level` or a `Failure`. An `ro` attribute may differ in a copy that replaces its model, as with money. */
export function levelOf(self: Instance, body: unknown, path: Level['path'], isReplacedByCopy = false): Level | Failure {
  const plan = planOf(self.constructor as Class);
  const reading = current.reading as Reading;
  const { depth } = reading;
  const known = refusalOfBody(body) ?? recall(reading, depth, self as Class, body);
  if (isFailure(known)) return known;

  const level: Level = { self, path, writes: [], children: [] };
  reading.depth = depth + 1;
  const outcomes = takeIn(wireIntakeOf(plan), body as Instance, (inlet, input) => {
    if (input === undefined) return undefined;
    const { binding } = inlet;
    const { length } = level.children;
    const outcome = outcomeOf(level, inlet, input);
    if (outcome === UNCHANGED && level.children.length === length) return undefined;
    if (binding.is === 'ro' && !isReplacedByCopy) return READ_ONLY;
    if (isFailure(outcome)) return outcome;
    if (outcome !== UNCHANGED) level.writes.push([binding, outcome === REMOVED ? undefined : outcome]);
    return undefined;
  });
  reading.depth = depth;
  return isFailure(outcomes) ? outcomes : level;
}

function refusalOfBody(body: unknown): Failure | undefined {
  if (isPlain(body)) return refusalOfSpread(body);
  const isText = typeof body === 'string' && /^\s*[[{]/.test(body);
  const got = isText ? 'JSON text. Call JSON.parse() on it first' : kindOf(body);
  return notAnObject(`Expected an object, but got ${got}`, body);
}

const encoders = new WeakMap<Binding, Convert>();

function outcomeOf(level: Level, { binding, key }: Inlet, input: unknown): unknown {
  const { self } = level;
  if (!encoders.has(binding)) encoders.set(binding, outletOf(binding).encode);
  const spot: Spot = {
    binding,
    rule: schemaIn(binding),
    stored: outgoingValue(self, binding),
    path: [key],
    encode: encoders.get(binding) as Convert,
    admit: (data, check) => admit(binding, data, check),
    pending: level.children,
    mergeModel: (inner, body) => mergeModel(level, inner, body),
  };
  if (input === null) return outcomeOfNull(self, spot);
  return isPlain(input) && isReshaped(spot, input) ? mergeAsJson(spot, input) : merge(spot, input);
}

function outcomeOfNull(self: Instance, spot: Spot): unknown {
  const { binding, stored } = spot;
  const outcome = storeNull(spot);
  if (!isFailure(outcome) || binding.required) return outcome;
  if (stored === undefined) return UNCHANGED;
  const hasInitializer = !binding.options.clearer && initialValue(self, binding) !== undefined;
  return isRemovable(binding) && !hasInitializer
    ? REMOVED
    : missing(binding, 'This always has a value, so it cannot be removed');
}

/** Whether `coerce` does something to the merged value. It takes whole values, so it cannot be given the body. */
function isReshaped(spot: Spot, body: Instance): boolean {
  const { binding, stored, encode } = spot;
  if (!binding.coerce || stored === undefined || (findLayout(stored) && !isUnwritable(stored as Instance)))
    return false;
  const json = jsonOf(stored, encode);
  if (!isPlain(json)) return false;
  const merged = (): unknown => mergeJson(json, body, false);
  return isEcho(spot, merged()) ? false : !isSameJson(merged(), binding.coerce(merged()));
}

function mergeModel(parent: Level, { binding, stored, path }: Spot, body: Instance): unknown {
  const model = stored as Instance;
  const isCopied = isUnwritable(model);
  const level = levelOf(model, body, path, !findLayout(model)?.isWritable && isCopied);
  if (isFailure(level)) return level;
  if (level.writes.length + level.children.length === 0) return UNCHANGED;
  if (isCopied) return changedCopy(level);
  if (!binding.owns || !hasStoredValue(parent.self, binding)) {
    return fail(
      `This ${kindOf(model)} may be shared, so it is changed on its own. To allow it here, add "owns" to ${binding.label}`,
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
  const handoff = carryOver(plan, self, args);
  const values = [...handoff.values];
  for (const [{ index }, value] of writes) values[index] = value;
  try {
    const copy = construct(plan, args, { ...handoff, values });
    for (const [binding, value] of writes) {
      if (value !== undefined) fireTrigger(copy, binding, peek(copy, binding), peek(self, binding));
    }
    return copy;
  } catch (error) {
    return asFailure(plan, error);
  }
}
