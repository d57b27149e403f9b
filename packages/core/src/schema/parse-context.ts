// One pass over some data, and its limits.
import { Deferred, type Failure } from '../support/failure.js';
import { isStackOverflow } from '../support/objects.js';
import { share } from '../support/shared.js';
import { type Copies, copiesOf } from './as-given.js';
import type { Result } from './results.js';
import { refusal } from './wording.js';

export const DEEPEST_MODEL = 500;

/** Down to this level, the stack is taken to have room. */
export const SHALLOW = 32;

/** So many levels fit into the room that one look at the stack has found. */
const LEVELS_PER_LOOK = 8;

/** The key of the static method that gives a class's decoder, which turns plain data into an instance or a `Failure`. */
export const DECODER = Symbol.for('antlers.decoder');

/** The key of the static method that reads data in a pass of its own, and gives a promise if a rule needs awaiting. */
export const DECODE_ALONE = Symbol.for('antlers.decodeAlone');

/** Data in which each object refers twice to the next doubles with every level. So many repeats are allowed. */
export const MOST_REPEATS = 250_000;

/** The refusal of data that has more than `maximum` of something, or simply too much. */
export function pastLimit(english: string, origin?: string, maximum?: number): Failure {
  const rule = origin ? { code: 'too_big', origin, maximum, inclusive: true } : { code: 'custom' };
  return refusal(english, rule, { code: 'limit' });
}

const TOO_DEEP = pastLimit(
  `Models are nested more than ${DEEPEST_MODEL} deep, or the data is cyclic`,
  'depth',
  DEEPEST_MODEL,
);
const TOO_REPETITIVE = pastLimit('The data refers to the same objects too many times');
const UNCHECKABLE = pastLimit('Nested too deeply to be checked, or cyclic');

export interface ParseContext {
  readonly input: unknown;
  /** How many models enclose the value being read. */
  depth: number;
  /** How many containers and unions do, and how many of all three did when the stack was last seen to have room. */
  nesting: number;
  roomAt: number;
  /** The first limit that was met. Nothing more is read after it, and it is the outcome of the whole pass. */
  halted: Failure | undefined;
  /** What an awaited rule has thrown, which halts the pass too. */
  thrown: [error: unknown] | undefined;
  /** How many models have been read and not dropped, and once that is very many, from which objects. */
  count: number;
  sources: Set<unknown> | undefined;
  /** How many unions are trying one of their options. */
  openUnions: number;
  /** The instances built inside those options. */
  readonly tentative: Result[];
  /** Failures, and instances built for an option that then failed. Without them, nested unions take exponential time. */
  known: WeakMap<object, Result[]> | undefined;
  /** What choices.ts counts, to stop nested unions that take exponential time all the same. */
  ways: number;
  deepestUnion: number;
  census: { readonly visits: Map<unknown, number>; readonly allowance: number } | undefined;
  /** What the open intersections have merged. */
  merges: WeakMap<object, unknown[]> | undefined;
  /** The input as it was given, once the pass has had to wait. */
  copies: Copies | undefined;
  /** Is told how the pass has ended, with `undefined` for a throw, and whether it has checked one attribute's value. */
  ended: ((outcome: unknown, isForAttribute: boolean) => void) | undefined;
}

export const current = share('parseContext', { parseContext: undefined as ParseContext | undefined });

export function createParseContext(depth: number, input: unknown): ParseContext {
  return {
    input,
    depth,
    nesting: 0,
    roomAt: 0,
    halted: undefined,
    thrown: undefined,
    count: 0,
    sources: undefined,
    openUnions: 0,
    tentative: [],
    known: undefined,
    ways: 1,
    deepestUnion: 0,
    census: undefined,
    merges: undefined,
    copies: undefined,
    ended: undefined,
  };
}

/** Runs `read` in a pass of its own. Data that is too deep for the stack counts as past the limit. */
export function inNewParse<T>(depth: number, read: (value: T) => unknown, value: T): unknown {
  const outer = current.parseContext;
  const parseContext = createParseContext(depth, value);
  current.parseContext = parseContext;
  let outcome: unknown;
  try {
    outcome = read(value);
    outcome = parseContext.halted ?? outcome;
  } catch (error) {
    outcome = asLimit(error);
  } finally {
    current.parseContext = outer;
    parseContext.ended?.(outcome, depth > 0);
  }
  return outcome;
}

/** The same for a `read` whose outcome may be `Deferred`. */
export async function inAwaitedParse(
  value: unknown,
  read: (parseContext: ParseContext) => unknown,
): Promise<[unknown]> {
  const parseContext = createParseContext(0, value);
  let outcome: unknown;
  try {
    outcome = read(parseContext);
    if (outcome instanceof Deferred) {
      // In case the copying throws, and nothing awaits it.
      outcome.promise.catch(() => {});
      parseContext.copies = copiesOf(value);
      [outcome] = await outcome.promise;
    }
  } catch (error) {
    abandon(parseContext, error);
  }
  let result: unknown;
  try {
    result = parseContext.thrown ? asLimit(parseContext.thrown[0]) : (parseContext.halted ?? outcome);
  } finally {
    parseContext.ended?.(result, false);
  }
  return [result];
}

/** A container of the input, with the contents that it had when the pass began. */
export const asGiven = ({ copies }: ParseContext, value: unknown): unknown => copies?.get(value) ?? value;

/** Runs a part of an awaited pass, which other passes may have interrupted. */
export function resuming<T>(parseContext: ParseContext, work: () => T): T {
  const outer = current.parseContext;
  current.parseContext = parseContext;
  try {
    return work();
  } finally {
    current.parseContext = outer;
  }
}

function asLimit(error: unknown): Failure {
  if (isStackOverflow(error) || (error as Error | undefined)?.name === 'ZodCyclicError') return UNCHECKABLE;
  throw error;
}

/** Ends an awaited pass. The error is kept for its end, since a promise that zod holds must not be rejected. */
export function abandon(parseContext: ParseContext, error: unknown): void {
  parseContext.thrown ??= [error];
  parseContext.halted ??= UNCHECKABLE;
}

/** As arguments, these take about 100 kB of the stack. */
let ballast: unknown[] | undefined;

/** Halts the pass while the stack still has room. If it ran out while compiling a pattern, Node would abort. */
export function watchStack(parseContext: ParseContext): void {
  const level = parseContext.depth + parseContext.nesting;
  if (level < parseContext.roomAt) parseContext.roomAt = level;
  if (level < SHALLOW || level < parseContext.roomAt + LEVELS_PER_LOOK) return;
  parseContext.roomAt = level;
  try {
    ballast ??= Array(12_000).fill(0);
    Reflect.apply(() => {}, undefined, ballast);
  } catch {
    parseContext.halted ??= UNCHECKABLE;
  }
}

/** Counts one more model, and halts the pass if that is past a limit. */
export function countModel(parseContext: ParseContext, depth: number, data: unknown): void {
  if (depth >= DEEPEST_MODEL) parseContext.halted ??= TOO_DEEP;
  watchStack(parseContext);
  if (++parseContext.count > MOST_REPEATS) {
    parseContext.sources ??= new Set();
    parseContext.sources.add(data);
    // To spare small data the set, the first models are not in it, and count as distinct.
    if (parseContext.count - MOST_REPEATS - parseContext.sources.size > MOST_REPEATS)
      parseContext.halted ??= TOO_REPETITIVE;
  }
}
