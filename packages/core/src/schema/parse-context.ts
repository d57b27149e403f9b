// The state of one parse, which all its nested models share, and the limits that make it stop.
import type { Failure } from '../support/failure.js';
import { isStackOverflow } from '../support/objects.js';
import { share } from '../support/shared.js';
import type { Result } from './results.js';
import { refusal } from './wording.js';

/** The key of the static method that gives a class's decoder, which turns plain data into an instance or a `Failure`. */
export const DECODER = Symbol.for('antlers.decoder');

/** The key of the static method that reads data in a parse of its own, and gives a promise if a rule needs awaiting. */
export const DECODE_ALONE = Symbol.for('antlers.decodeAlone');

export interface ParseContext {
  readonly input: unknown;
  /** Called at the end, with the outcome (`undefined` after a throw) and whether the input was one attribute's value. */
  ended: ((outcome: unknown, isForAttribute: boolean) => void) | undefined;

  // For the limits in this file.
  /** The first limit that was met. Nothing more is read after it, and it is the outcome of the whole parse. */
  halted: Failure | undefined;
  /** How many models enclose the value being read. */
  depth: number;
  /** How many containers and unions enclose it. */
  nesting: number;
  /** What `depth + nesting` was when the stack was last seen to have room. */
  roomAt: number;
  /** How many models have been read, not counting those of options that failed. */
  count: number;
  /** The objects that they were read from, once there are very many. */
  sources: Set<unknown> | undefined;

  // For results.ts, which lets the options of a union share the models that they have built.
  /** How many unions are trying one of their options. */
  openUnions: number;
  /** The instances built inside those options. */
  readonly tentative: Result[];
  /** What has come of each object so far: failures, and instances built for an option that then failed. */
  known: WeakMap<object, Result[]> | undefined;

  // For choices.ts, which stops nested unions that cannot share.
  /** The most unions that have been open at once, since the present option began. */
  deepestUnion: number;
  /** How many times over the enclosing unions have read the present value. */
  timesRead: number;
  /** How many objects have been met by a union that was being run again. */
  rereads: number;
  /** The input's size, and how often each of its objects has been read. It is taken only once there is cause. */
  inputCount: { readonly size: number; readonly visits: Map<unknown, number> } | undefined;
  /** For intersection.ts: the two sides of each value that has been merged. */
  merges: WeakMap<object, unknown[]> | undefined;

  // For awaited-parse.ts.
  /** What an awaited rule has thrown. */
  thrown: [error: unknown] | undefined;
  /** The containers of the input as they were given, once the parse has had to wait. */
  copies: ReadonlyMap<unknown, object> | undefined;
}

/** The parse that is running now. */
export const current = share('parseContext', { parseContext: undefined as ParseContext | undefined });

/** `depth` is 0 for a whole model's data, and 1 for the value of an attribute. */
export function createParseContext(depth: number, input: unknown): ParseContext {
  return {
    input,
    ended: undefined,
    halted: undefined,
    depth,
    nesting: 0,
    roomAt: 0,
    count: 0,
    sources: undefined,
    openUnions: 0,
    tentative: [],
    known: undefined,
    deepestUnion: 0,
    timesRead: 1,
    rereads: 0,
    inputCount: undefined,
    merges: undefined,
    thrown: undefined,
    copies: undefined,
  };
}

/** Runs `read` in a parse of its own. */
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

export const DEEPEST_MODEL = 500;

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
export const UNCHECKABLE = pastLimit('Nested too deeply to be checked, or cyclic');

/** Data that is too deep for the stack counts as past the limit. Any other error is thrown on. */
export function asLimit(error: unknown): Failure {
  if (isStackOverflow(error) || (error as Error | undefined)?.name === 'ZodCyclicError') return UNCHECKABLE;
  throw error;
}

/** Counts one more model, and halts the parse if that is past a limit. */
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

/** Down to this level, the stack is taken to have room. */
export const SHALLOW = 32;

/** So many levels fit into the room that one look at the stack has found. */
const LEVELS_PER_LOOK = 8;

/** Passed as arguments, these take about 100 kB of the stack. */
let filler: unknown[] | undefined;

/** Halts the parse while the stack still has room. If it ran out while compiling a pattern, Node would abort. */
export function watchStack(parseContext: ParseContext): void {
  const level = parseContext.depth + parseContext.nesting;
  if (level < parseContext.roomAt) parseContext.roomAt = level;
  if (level < SHALLOW || level < parseContext.roomAt + LEVELS_PER_LOOK) return;
  parseContext.roomAt = level;
  try {
    filler ??= Array(12_000).fill(0);
    Reflect.apply(() => {}, undefined, filler);
  } catch {
    parseContext.halted ??= UNCHECKABLE;
  }
}
