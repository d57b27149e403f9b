// What a pass remembers of the models that it has read, so that no option of a union builds them a second time.
import { Failure } from '../support/failure.js';
import { type Class, isObject } from '../support/objects.js';
import { countModel, type Reading } from './reading.js';

/** What came of reading some data as a model. */
export interface Result {
  readonly target: Class;
  readonly data: unknown;
  outcome: unknown;
  /** The results of the models directly inside an instance, and how many models it consists of in all. */
  readonly parts: readonly Result[];
  readonly size: number;
  /** An instance is in one place at a time, so that data which occurs twice gives two instances. */
  isFree: boolean;
}

/** The outcome of reading `data` as a `target`, if it is settled without looking into the data. */
export function recall(reading: Reading, depth: number, target: Class, data: unknown): unknown {
  countModel(reading, depth, data);
  if (reading.halted) return reading.halted;
  const result = resultsFor(reading, data)?.find((each) => each.target === target && each.isFree && each.outcome);
  if (result && !(result.outcome instanceof Failure)) {
    reading.count--;
    reuse(reading, [result]);
  }
  return result?.outcome;
}

/** Notes an outcome. `mark` is the length that `tentative` had before the data was read. */
export function note(reading: Reading, mark: number, target: Class, data: unknown, outcome: unknown): unknown {
  if (outcome instanceof Failure) {
    // Nothing comes after the outermost model.
    if (data !== reading.input || reading.depth + reading.nesting > 0)
      keep(reading, { target, data, outcome, parts: [], size: 1, isFree: true });
  } else if (reading.openUnions > 0) {
    const parts = reading.tentative.splice(mark);
    const size = parts.reduce((sum, part) => sum + part.size, 1);
    const result = { target, data, outcome, parts, size, isFree: false };
    reading.tentative.push(result);
    if (parts.length > 0) keep(reading, result);
  }
  return outcome;
}

/** Offers the instances built since `mark` to the next option of a union, and gives them. */
export function release(reading: Reading, mark: number): Result[] {
  const results = reading.tentative.splice(mark);
  for (const result of results) {
    result.isFree = true;
    keep(reading, result);
  }
  return results;
}

export function reuse(reading: Reading, results: readonly Result[]): void {
  for (const result of results) {
    result.isFree = false;
    reading.count += result.size;
    if (reading.openUnions > 0) reading.tentative.push(result);
  }
}

/**
 * If another class has been built from `data`, offers the models inside that instance, and gives the function that
 * takes them back. They are not to be kept, but they show at little cost whether the data fails for other reasons.
 * Under `z.xor([Left, Right])`, `Right` thus finds its tag wrong without reading again all that `Left` has built.
 */
export function lend(reading: Reading, data: unknown): (() => void) | undefined {
  const lender = resultsFor(reading, data)?.find(({ parts }) => parts.length > 0);
  if (!lender) return undefined;
  const loans = lender.parts.map((part) => ({ ...part, parts: [], isFree: true }));
  for (const loan of loans) keep(reading, loan);
  return () => {
    for (const loan of loans) loan.outcome = undefined;
  };
}

const resultsFor = ({ known }: Reading, data: unknown): Result[] | undefined => known?.get(data as object);

function keep(reading: Reading, result: Result): void {
  if (!isObject(result.data)) return;
  reading.known ??= new WeakMap();
  const results = reading.known.get(result.data);
  if (!results) reading.known.set(result.data, [result]);
  else if (!results.includes(result)) results.push(result);
}
