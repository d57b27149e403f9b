import { Failure, fail } from '../support/failure.js';
import { type Class, isStackOverflow } from '../support/objects.js';
import { share } from '../support/shared.js';

export const DEEPEST_MODEL = 500;

/** The key of the static method that gives a class's decoder, which turns plain data into an instance or a `Failure`. */
export const DECODER = Symbol.for('antlers.decoder');

/** The key of the static method that reads data in a pass of its own, and gives a promise if a rule needs awaiting. */
export const DECODE_ALONE = Symbol.for('antlers.decodeAlone');

/** Data in which each object refers twice to the next doubles with every level. So many repeats are allowed. */
const MOST_REPEATS = 250_000;

const TOO_DEEP = fail(`Models are nested more than ${DEEPEST_MODEL} deep, or the data is cyclic`, 'limit');
const TOO_REPETITIVE = fail('The data refers to the same objects too many times', 'limit');

type Result = readonly [target: Class, data: unknown, outcome: unknown];

/** One pass over some data and the models nested in it. */
export interface Reading {
  /** How many models enclose the value being read. */
  depth: number;
  /** The first limit that was met. Nothing more is read after it, and it is the outcome of the whole pass. */
  halted: Failure | undefined;
  /** How many models have been read, and once that is very many, from which objects. */
  count: number;
  sources: Set<unknown> | undefined;
  /** How many unions are trying one of their options. */
  openUnions: number;
  /** The instances built inside those options. */
  readonly tentative: Result[];
  /** Failures, and instances built for an option that then failed. Without them, nested unions take exponential time. */
  known: Map<unknown, Result[]> | undefined;
}

export const current = share('reading', { reading: undefined as Reading | undefined });

export function startReading(depth: number): Reading {
  return { depth, halted: undefined, count: 0, sources: undefined, openUnions: 0, tentative: [], known: undefined };
}

/** Runs `read` in a pass of its own. Data that is too deep for the stack counts as past the limit. */
export function inNewReading<T>(depth: number, read: (value: T) => unknown, value: T): unknown {
  const outer = current.reading;
  const reading = startReading(depth);
  current.reading = reading;
  try {
    const outcome = read(value);
    return reading.halted ?? outcome;
  } catch (error) {
    return asLimit(error);
  } finally {
    current.reading = outer;
  }
}

export function asLimit(error: unknown): Failure {
  if (isStackOverflow(error)) return fail('Nested too deeply to be checked, or cyclic', 'limit');
  throw error;
}

/** The outcome of reading `data` as a `target`, if it is settled without looking into the data. */
export function recall(reading: Reading, depth: number, target: Class, data: unknown): unknown {
  if (depth >= DEEPEST_MODEL) reading.halted ??= TOO_DEEP;
  if (++reading.count > MOST_REPEATS) {
    reading.sources ??= new Set();
    if (reading.count - reading.sources.add(data).size > 2 * MOST_REPEATS) reading.halted ??= TOO_REPETITIVE;
  }
  if (reading.halted) return reading.halted;
  const results = reading.known?.get(data);
  const result = results?.find(([candidate]) => candidate === target);
  if (!results || !result) return undefined;
  if (result[2] instanceof Failure) return result[2];
  // An instance is handed out once, so that data which occurs twice gives two instances.
  results.splice(results.indexOf(result), 1);
  if (reading.openUnions > 0) reading.tentative.push(result);
  return result[2];
}

/** Notes an outcome. `mark` is the length that `tentative` had before the data was read. */
export function note(reading: Reading, mark: number, target: Class, data: unknown, outcome: unknown): unknown {
  if (outcome instanceof Failure) keep(reading, [target, data, outcome]);
  else if (reading.openUnions > 0) reading.tentative.splice(mark, Infinity, [target, data, outcome]);
  return outcome;
}

/** Offers the instances built since `mark` to the next option of a union. */
export function release(reading: Reading, mark: number): void {
  for (const result of reading.tentative.splice(mark)) keep(reading, result);
}

function keep(reading: Reading, result: Result): void {
  reading.known ??= new Map();
  const results = reading.known.get(result[1]);
  if (results) results.push(result);
  else reading.known.set(result[1], [result]);
}
