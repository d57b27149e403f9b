// Reads models with checks that are awaited, one after another.

import { type Admitter, admitInlet, Deferred, type Inlet } from '../build/intake.js';
import type { Plan } from '../build/plan.js';
import { planOf } from '../build/planner.js';
import { MISSING, toOutcome } from '../change/admit.js';
import { standardRunner } from '../zod/check.js';
import { forWire, type Runner } from '../zod/convert.js';
import { isZod, resolveIsa } from '../zod/isa.js';
import { asLimit, type Reading, startReading } from '../zod/reading.js';
import { hasCallbacks, runnersFor } from '../zod/runners.js';
import { decode } from './decode.js';

/**
 * Admitters that serve one reading at a time. An awaited check cannot find its reading and depth in a variable of the
 * module, so each has them built in.
 */
interface Lane {
  reading: Reading;
  readonly admittersByDepth: Admitter[];
}

const MOST_IDLE_LANES = 16;
const idleLanes: Lane[] = [];

export async function readModelAsync(plan: Plan, data: unknown): Promise<unknown> {
  const lane = idleLanes.pop() ?? { reading: startReading(0), admittersByDepth: [] };
  try {
    const outcome = await decodeLater(lane, 0, plan, data);
    const { halted } = lane.reading;
    lane.reading = startReading(0);
    if (idleLanes.length < MOST_IDLE_LANES) idleLanes.push(lane);
    return halted ?? outcome;
  } catch (error) {
    return asLimit(error);
  }
}

async function decodeLater(lane: Lane, depth: number, plan: Plan, data: unknown): Promise<unknown> {
  // Each level starts on an empty stack.
  await undefined;
  lane.admittersByDepth[depth] ??= admitterAt(lane, depth + 1);
  return decode(plan, data, lane.reading, depth, lane.admittersByDepth[depth]);
}

function admitterAt(lane: Lane, depth: number): Admitter {
  const runnerFor = runnersFor({
    async: true,
    reading: () => lane.reading,
    modelRunner: (target) => (data) => decodeLater(lane, depth, planOf(target), data),
  });
  const runners = new WeakMap<Inlet, Runner | undefined>();
  const create = ({ binding: { isa, label } }: Inlet): Runner | undefined => {
    const schema = isa && resolveIsa(isa, label);
    if (!isZod(schema)) return schema && standardRunner(schema, true);
    return hasCallbacks(schema) ? runnerFor(forWire(schema)) : undefined;
  };
  return (inlet, input) => {
    if (input !== undefined && !runners.has(inlet)) runners.set(inlet, create(inlet));
    const run = runners.get(inlet);
    if (input === undefined || !run) return admitInlet(inlet, input);
    const { binding } = inlet;
    const { coerce } = binding;
    const value = coerce ? coerce(input) : input;
    if (value === undefined && binding.required) return MISSING;
    return new Deferred(Promise.resolve(run(value)).then((checked) => toOutcome(binding, checked)));
  };
}
