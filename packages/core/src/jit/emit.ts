import { config } from 'zod/v4/core';

let isForbidden = false;
let count = 0;

/** False after `z.config({ jitless: true })`, and once the platform has refused to compile a string. */
export function mayGenerate(): boolean {
  return !isForbidden && !config().jitless;
}

/** Makes a value available to the source, and gives the name that it has there. */
export type Use = (value: unknown) => string;

/**
 * Evaluates the expression that `write` gives, or gives `undefined` where that is forbidden. A user's text may enter
 * the source only through `quote`, and anything else only through `use`.
 */
export function emit<T>(write: (use: Use) => string): T | undefined {
  if (!mayGenerate()) return undefined;
  const names = new Map<unknown, string>();
  const source = write((value) => {
    // A map takes the two zeros for one key.
    if (Object.is(value, -0)) return '(-0)';
    if (!names.has(value)) names.set(value, `$${names.size}`);
    return names.get(value) as string;
  });
  let factory: (...values: unknown[]) => T;
  try {
    // Trick: the count makes each source unique, or V8 would pool what it learns about unrelated classes.
    // Gain: 1.4 times (construct-flat-20).
    factory = new Function(`${[...names.values()]}`, `"use strict";return ${source}//${count++}`) as typeof factory;
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof RangeError) throw error;
    isForbidden = true;
    return undefined;
  }
  return factory(...names.keys());
}
