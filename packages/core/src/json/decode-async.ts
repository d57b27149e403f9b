// Reads models with checks that are awaited, one after another. Up to the first promise, it runs as `parse` does.

import { type InputField, validateInputField } from '../kernel/build/input-spec.js';
import type { Plan } from '../kernel/build/plan.js';
import { planOf } from '../kernel/build/planner.js';
import { missing, toOutcome } from '../kernel/state/validate.js';
import { inAwaitedParse, resuming } from '../schema/awaited-parse.js';
import { standardRunner } from '../schema/foreign.js';
import { isZod, resolveIsa } from '../schema/isa.js';
import type { ParseContext } from '../schema/parse-context.js';
import { type Reader, readersFor } from '../schema/runners.js';
import { hasCallbacks } from '../schema/schema-tree.js';
import { Deferred } from '../support/failure.js';
import { decode } from './decode.js';

/** After so many levels of models, the next starts on an empty stack. */
const LEVELS_AT_ONCE = 50;

const readerOf = readersFor({
  isAsync: true,
  modelRunner: (target) => (data, parseContext) => decodeLater(planOf(target), data, parseContext),
});

type Readers = Readonly<Record<'usual' | 'late', Reader | undefined>>;

const readers = new WeakMap<InputField, Readers>();

export async function readModelAsync(plan: Plan, data: unknown): Promise<unknown> {
  const [outcome] = await inAwaitedParse(data, (parseContext) => {
    const read = decodeLater(plan, data, parseContext);
    return read instanceof Promise ? new Deferred(read.then((settled) => [settled])) : read;
  });
  return outcome;
}

function decodeLater(plan: Plan, data: unknown, parseContext: ParseContext): unknown {
  const read = (): unknown =>
    decode(plan, data, parseContext, (inputField, input) => validateLater(inputField, input, parseContext));
  return parseContext.depth % LEVELS_AT_ONCE === LEVELS_AT_ONCE - 1 ? Promise.resolve().then(read) : read();
}

/** An attribute that cannot give a promise needs none, except for a container that is read late. */
function createReaders({ attribute: { isa, label } }: InputField): Readers {
  const schema = isa && resolveIsa(isa, label);
  const late = isZod(schema) ? readerOf(schema, 'json') : schema && standardRunner(schema, true);
  return { usual: isZod(schema) && !hasCallbacks(schema) ? undefined : late, late };
}

function validateLater(inputField: InputField, input: unknown, parseContext: ParseContext): unknown {
  if (parseContext.halted) return parseContext.halted;
  if (input !== undefined && !readers.has(inputField)) readers.set(inputField, createReaders(inputField));
  const read = readers.get(inputField)?.[parseContext.copies?.has(input) ? 'late' : 'usual'];
  if (input === undefined || !read) return resuming(parseContext, () => validateInputField(inputField, input));
  const { attribute } = inputField;
  const { coerce } = attribute;
  const value = coerce ? coerce(input) : input;
  if (value === undefined && attribute.required) return missing(attribute);
  const outcome = read(value, parseContext);
  if (!(outcome instanceof Deferred)) return toOutcome(attribute, outcome);
  return new Deferred(outcome.promise.then(([checked]) => [toOutcome(attribute, checked)]));
}
