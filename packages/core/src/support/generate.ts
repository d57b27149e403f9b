import * as z from 'zod';

let forbidden = false;
let generatedCount = 0;

/** False after `z.config({ jitless: true })`, and once the platform has refused to compile a string. */
export function mayGenerate(): boolean {
  return !forbidden && !z.config().jitless;
}

/**
 * Runs the body of a function with `constants` in scope, or gives `undefined` where that is forbidden.
 * A user's text may enter `source` only through `quote`.
 */
export function generate<T>(constants: Record<string, unknown>, source: string): T | undefined {
  if (!mayGenerate()) return undefined;
  let factory: (values: unknown[]) => T;
  try {
    // The count makes each source unique. V8 would otherwise pool what it learns about unrelated classes.
    const body = `"use strict";const[${Object.keys(constants)}]=values;${source}//${generatedCount++}`;
    factory = new Function('values', body) as typeof factory;
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof RangeError) throw error;
    forbidden = true;
    return undefined;
  }
  return factory(Object.values(constants));
}
