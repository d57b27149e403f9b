/**
 * The source of one subject. Subjects are written out as text so that each can go through any compiler, and so that
 * twenty classes are twenty pieces of source: classes from one factory would share V8's type feedback.
 * In every part but `imports`, the suffix `_N` becomes the number of the copy.
 */
export interface Program {
  /** A name from tooling/compilers.ts. */
  readonly compiler: string;
  /** Whether the compiler's output is then minified. */
  readonly minified?: boolean;
  readonly imports: string;
  readonly setup: string;
  /** One operation. It has `i`, the row number `at`, and `kept` and `sum` to keep its result alive. */
  readonly step: string;
  /**
   * Assertions, run before and after measuring. Input with other keys than the rows must wait until `measured` is
   * true, or it would spoil the type feedback of the code under test.
   */
  readonly proof: string;
}

/** What a compiled program exports. */
export interface ProgramModule {
  prove(measured: boolean): void;
  /** Does at least `count` operations, and returns how many. */
  run(count: number): number;
  /** Where results are kept. */
  readonly results: unknown[];
  /** Has `listener` called at each `atPeak()` of the program, where it holds memory that it then lets go. */
  onPeak(listener: () => void): void;
}

export const DEFAULT_COMPILER = 'tsc-standard';
export const ROW_COUNT = 1024;

const PRELUDE = `
import assert from 'node:assert/strict';
const kept = new Array(${ROW_COUNT}).fill(null);
const throughJson = (data) => JSON.parse(JSON.stringify(data));
const makeRows = (make, length = ${ROW_COUNT}) => throughJson(Array.from({ length }, (_, i) => make(i)));
const changed = (row, change) => { const copy = throughJson(row); change(copy); return copy; };
let atPeak = () => {};
export const onPeak = (listener) => { atPeak = listener; };
// A mistake in the program itself must not count as a rejection.
const rejects = (attempt) =>
  assert.throws(attempt, (error) => !(error instanceof ReferenceError || error instanceof TypeError));
`;

/** Joins the results of `write` for each item, one to a line. */
export function lines<Item>(items: readonly Item[], write: (item: Item, index: number) => string): string {
  return items.map(write).join('\n');
}

/** `source` written out `copies` times, each with names of its own. */
export function repeated(source: string, copies: number): string {
  return Array.from({ length: copies }, (_, copy) => source.replaceAll('_N', `_${copy}`)).join('\n');
}

/** A whole module, in which every copy has its own measuring loop and so its own call sites. */
export function assemble({ imports, setup, step, proof }: Program, copies: number): string {
  const copy = `
${setup}
function prove_N(measured) {
${proof}
}
function loop_N(count) {
  let sum = 0;
  for (let i = 0; i < count; i++) {
    const at = i & ${ROW_COUNT - 1};
    ${step}
  }
  return sum;
}`;
  return `${imports}
${PRELUDE}
${repeated(copy, copies)}
export const results = kept;
export let total = 0;
export function prove(measured) {
${repeated('prove_N(measured);', copies)}
}
export function run(count) {
  const share = Math.ceil(count / ${copies});
${repeated('total += loop_N(share);', copies)}
  return share * ${copies};
}`;
}
