// Reads a model as `decode.ts` does, awaiting each check in turn.
import { standardRunner } from '../checks/check.js';
import { forWire, type Runner } from '../checks/convert.js';
import { Failure, type Problem } from '../checks/failure.js';
import { isZod, resolveIsa } from '../checks/isa.js';
import { asLimit, type Reading, recall, record, startReading } from '../checks/reading.js';
import { hasCallbacks, runnersFor } from '../checks/runners.js';
import { type Inlet, pick } from '../construction/intake.js';
import type { Plan } from '../construction/plan.js';
import { planOf } from '../construction/planner.js';
import { MISSING, toOutcome } from '../pipeline/admit.js';
import type { Instance } from '../support/objects.js';
import { assemble, sourceOf, wireIntakeOf } from './decode.js';

/**
 * Runners that belong to one pass at a time. An awaited check cannot find its pass and depth in a variable of the
 * module, so each has them built in.
 */
interface Reader {
  reading: Reading;
  readonly runnersByDepth: ((inlet: Inlet) => Runner)[];
}

const MOST_IDLE_READERS = 16;
const idleReaders: Reader[] = [];

export async function readModelAsync(plan: Plan, data: unknown): Promise<unknown> {
  const reader = idleReaders.pop() ?? { reading: startReading(0), runnersByDepth: [] };
  try {
    const outcome = await read(reader, 0, plan, data);
    const { halted } = reader.reading;
    reader.reading = startReading(0);
    if (idleReaders.length < MOST_IDLE_READERS) idleReaders.push(reader);
    return halted ?? outcome;
  } catch (error) {
    return asLimit(error);
  }
}

async function read(reader: Reader, depth: number, plan: Plan, data: unknown): Promise<unknown> {
  const { target } = plan;
  if (data instanceof target) return data;
  // Each level starts on an empty stack.
  await undefined;
  const { reading } = reader;
  const known = recall(reading, depth, target, data);
  if (known !== undefined) return known;
  const source = sourceOf(plan, data);
  if (source instanceof Failure) return source;
  const mark = reading.tentative.length;
  const intake = wireIntakeOf(plan);
  const unknown: Problem[] = [];
  const outcomes = pick(intake, source as Instance, unknown);
  reader.runnersByDepth[depth] ??= runnersAt(reader, depth + 1);
  for (const inlet of intake.inlets) {
    const { binding, absent } = inlet;
    const { coerce, index, isa, required } = binding;
    const input = outcomes[index];
    const value = coerce && input !== undefined ? coerce(input) : input;
    if (input === undefined) outcomes[index] = absent;
    else if (value === undefined && required) outcomes[index] = MISSING;
    else outcomes[index] = toOutcome(binding, isa ? await reader.runnersByDepth[depth](inlet)(value) : value);
  }
  return record(reading, mark, target, data, assemble(plan, outcomes, unknown));
}

function runnersAt(reader: Reader, depth: number): (inlet: Inlet) => Runner {
  const runnerFor = runnersFor({
    async: true,
    reading: () => reader.reading,
    modelRunner: (target) => (data) => read(reader, depth, planOf(target), data),
  });
  const runners = new WeakMap<Inlet, Runner>();
  const create = ({ binding: { isa, label }, check }: Inlet): Runner => {
    const schema = resolveIsa(isa as NonNullable<typeof isa>, label);
    if (!isZod(schema)) return standardRunner(schema, true);
    return hasCallbacks(schema) ? runnerFor(forWire(schema)) : check.run;
  };
  return (inlet) => {
    if (!runners.has(inlet)) runners.set(inlet, create(inlet));
    return runners.get(inlet) as Runner;
  };
}
