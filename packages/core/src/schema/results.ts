// What a parse remembers of the models that it has read, so that no option of a union builds them a second time.

import { Failure } from '../support/failure.js';
import { type Class, isObject } from '../support/objects.js';
import { countModel, type ParseContext } from './parse-context.js';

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
export function recall(parseContext: ParseContext, depth: number, target: Class, data: unknown): unknown {
  countModel(parseContext, depth, data);
  if (parseContext.halted) return parseContext.halted;
  const result = resultsFor(parseContext, data)?.find((each) => each.target === target && each.isFree && each.outcome);
  if (result && !(result.outcome instanceof Failure)) {
    parseContext.count--;
    reuse(parseContext, [result]);
  }
  return result?.outcome;
}

/** Notes an outcome. `mark` is the length that `tentative` had before the data was read. */
export function note(
  parseContext: ParseContext,
  mark: number,
  target: Class,
  data: unknown,
  outcome: unknown,
): unknown {
  if (outcome instanceof Failure) {
    // Nothing comes after the outermost model.
    if (data !== parseContext.input || parseContext.depth + parseContext.nesting > 0)
      keep(parseContext, { target, data, outcome, parts: [], size: 1, isFree: true });
  } else if (parseContext.openUnions > 0) {
    const parts = parseContext.tentative.splice(mark);
    const size = parts.reduce((sum, part) => sum + part.size, 1);
    const result = { target, data, outcome, parts, size, isFree: false };
    parseContext.tentative.push(result);
    if (parts.length > 0) keep(parseContext, result);
  }
  return outcome;
}

/** Offers the instances built since `mark` to the next option of a union, and gives them. */
export function release(parseContext: ParseContext, mark: number): Result[] {
  const results = parseContext.tentative.splice(mark);
  for (const result of results) {
    result.isFree = true;
    keep(parseContext, result);
  }
  return results;
}

export function reuse(parseContext: ParseContext, results: readonly Result[]): void {
  for (const result of results) {
    result.isFree = false;
    parseContext.count += result.size;
    if (parseContext.openUnions > 0) parseContext.tentative.push(result);
  }
}

/**
 * If another class has been built from `data`, offers the models inside that instance, and gives the function that
 * takes them back. They are not to be kept, but they show at little cost whether the data fails for other reasons.
 * Under `z.xor([Left, Right])`, `Right` thus finds its tag wrong without reading again all that `Left` has built.
 */
export function lend(parseContext: ParseContext, data: unknown): (() => void) | undefined {
  const lender = resultsFor(parseContext, data)?.find(hasParts);
  if (!lender) return undefined;
  const loans = lender.parts.map((part) => ({ ...part, parts: [], isFree: true }));
  for (const loan of loans) keep(parseContext, loan);
  return () => {
    for (const loan of loans) loan.outcome = undefined;
  };
}

const hasParts = ({ parts }: Result): boolean => parts.length > 0;

const resultsFor = ({ known }: ParseContext, data: unknown): Result[] | undefined => known?.get(data as object);

function keep(parseContext: ParseContext, result: Result): void {
  if (!isObject(result.data)) return;
  parseContext.known ??= new WeakMap();
  // One instance that is in use is enough for `lend`. To keep them all would make each search slower than the last.
  const earlier = resultsFor(parseContext, result.data) ?? [];
  const lender = earlier.find(hasParts);
  const useful = earlier.filter((each) => each !== result && (each === lender || (each.isFree && each.outcome)));
  parseContext.known.set(result.data, [...useful, result]);
}
