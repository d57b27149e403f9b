// The changes of an array that are no methods: `array[index] = value`, `delete array[index]` and `array.length = value`.

import { type Mutator, splicing } from '../collections/mutators.js';
import { fail } from '../support/failure.js';

const HOLE = fail('An owned array cannot have holes. Use push() or splice()');

export const SET_INDEX: Mutator = {
  members: [1],
  mayMoveMembers: true,
  position: (_length, [key]) => Number(key),
  refusal(array: unknown[], [key]) {
    if (typeof key !== 'string' || !/^(0|[1-9]\d*)$/.test(key))
      return fail('An owned array has no keys but its indexes');
    return Number(key) > array.length ? HOLE : undefined;
  },
  plan: (array: unknown[], [key, ...items]) => [splicing(array, Number(key), 1, items), undefined],
};

export const DELETE_INDEX: Mutator = {
  refusal: (array: unknown[], [key]) => (Number(key) === array.length - 1 ? undefined : HOLE),
  plan: (array: unknown[]) => [splicing(array, array.length - 1, 1), undefined],
};

export const SET_LENGTH: Mutator = {
  refusal(array: unknown[], [length]) {
    if (!Number.isInteger(length) || (length as number) < 0) return fail('Expected a whole number as the length');
    return (length as number) > array.length ? HOLE : undefined;
  },
  plan: (array: unknown[], [length]) => [splicing(array, length as number, array.length), undefined],
};

/**
 * Whether a proxy's trap, which calls this, was itself called by `Array.prototype.unshift` or `splice`. To insert several
 * members, those first write past the end. The traps that they trigger are the same as for `array[9] = array.at(-1)`,
 * so only the caller tells the two apart. Where the engine does not name it, the write is refused as a hole.
 */
export function isInBorrowedInsertion(): boolean {
  const frames = String(new Error().stack).split('\n', 4).join();
  return /\b(unshift|splice)( \((<anonymous>|native|unknown)|@\[native)/.test(frames);
}
