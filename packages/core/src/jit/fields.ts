import type { ResolvedAttribute } from '../kernel/class/layout.js';

/**
 * Trick: V8 turns an object into a hash table when it loses any property but the one that it gained last.
 * Gain: 1.15 times for building an object with five fields, and over 3 times for reading one of them.
 */
export function removalOrder(fields: readonly ResolvedAttribute[]): readonly ResolvedAttribute[] {
  return fields.toReversed();
}
