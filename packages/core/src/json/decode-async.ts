// Reads models with checks that are awaited, one after another. Up to the first promise, it runs as `parse` does.

import { admitInlet, type Inlet } from '../build/intake.js';
import type { Plan } from '../build/plan.js';
import { planOf } from '../build/planner.js';
import { missing, toOutcome } from '../change/admit.js';
import { Deferred } from '../support/failure.js';
import { standardRunner } from '../zod/foreign.js';
import { isZod, resolveIsa } from '../zod/isa.js';
import { inAwaitedReading, type Reading, resuming } from '../zod/reading.js';
import { type Reader, readersFor } from '../zod/runners.js';
import { hasCallbacks } from '../zod/schema-tree.js';
import { decode } from './decode.js';

/** After so many levels of models, the next starts on an empty stack. */
const LEVELS_AT_ONCE = 50;

const readerOf = readersFor({
  isAsync: true,
  modelRunner: (target) => (data, reading) => decodeLater(planOf(target), data, reading),
});

type Readers = Readonly<Record<'usual' | 'late', Reader | undefined>>;

const readers = new WeakMap<Inlet, Readers>();

export async function readModelAsync(plan: Plan, data: unknown): Promise<unknown> {
  const [outcome] = await inAwaitedReading(data, (reading) => {
    const read = decodeLater(plan, data, reading);
    return read instanceof Promise ? new Deferred(read.then((settled) => [settled])) : read;
  });
  return outcome;
}

function decodeLater(plan: Plan, data: unknown, reading: Reading): unknown {
  const read = (): unknown => decode(plan, data, reading, (inlet, input) => admitLater(inlet, input, reading));
  return reading.depth % LEVELS_AT_ONCE === LEVELS_AT_ONCE - 1 ? Promise.resolve().then(read) : read();
}

/** An attribute that cannot give a promise needs none, except for a container that is read late. */
function createReaders({ binding: { isa, label } }: Inlet): Readers {
  const schema = isa && resolveIsa(isa, label);
  const late = isZod(schema) ? readerOf(schema, 'json') : schema && standardRunner(schema, true);
  return { usual: isZod(schema) && !hasCallbacks(schema) ? undefined : late, late };
}

function admitLater(inlet: Inlet, input: unknown, reading: Reading): unknown {
  if (reading.halted) return reading.halted;
  if (input !== undefined && !readers.has(inlet)) readers.set(inlet, createReaders(inlet));
  const read = readers.get(inlet)?.[reading.copies?.has(input) ? 'late' : 'usual'];
  if (input === undefined || !read) return resuming(reading, () => admitInlet(inlet, input));
  const { binding } = inlet;
  const { coerce } = binding;
  const value = coerce ? coerce(input) : input;
  if (value === undefined && binding.required) return missing(binding);
  const outcome = read(value, reading);
  if (!(outcome instanceof Deferred)) return toOutcome(binding, outcome);
  return new Deferred(outcome.promise.then(([checked]) => [toOutcome(binding, checked)]));
}
