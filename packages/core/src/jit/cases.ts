// What generated code knows. An attribute with any other option takes the plain path, so a new option is never skipped.
import type { ResolvedAttribute } from '../kernel/class/layout.js';
import type { Check } from '../schema/check.js';
import { REFUSED } from '../schema/compiled.js';
import type { Use } from './emit.js';

const KNOWN_OPTIONS: ReadonlySet<string> = new Set([
  ...['is', 'isa', 'coerce', 'required', 'default', 'builder', 'lazy', 'dependsOn', 'trigger', 'initArg', 'json'],
  // These matter only to snapshots and to tools.
  ...['transient', 'meta'],
  // These only add methods.
  ...['reader', 'writer', 'accessor', 'chained', 'predicate', 'clearer', 'handles', 'trait'],
]);

export function isKnown({ options }: ResolvedAttribute): boolean {
  return Object.keys(options).every((option) => KNOWN_OPTIONS.has(option));
}

/** Reads and construction also know `owns`. */
export function isKnownButForWrites({ options }: ResolvedAttribute): boolean {
  return Object.keys(options).every((option) => option === 'owns' || KNOWN_OPTIONS.has(option));
}

/** An expression that gives what to store for the variable named `input`, or `undefined` if it cannot tell. */
export function quickCheck(use: Use, { shortcut, quick }: Check, input: string): string {
  if (shortcut) return `(${use(shortcut)}(${input}) ? ${input} : undefined)`;
  return quick
    ? `(${input} === undefined ? undefined : ${use(passedOrUndefined)}(${use(quick)}(${input})))`
    : 'undefined';
}

const passedOrUndefined = (outcome: unknown): unknown => (outcome === REFUSED ? undefined : outcome);
