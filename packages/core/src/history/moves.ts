// The fewest moves that put a list in another order, in O(n log n).

import { longestRise } from '../support/rise.js';

export interface Move {
  /** The index that the member had before all the moves. */
  readonly source: number;
  /** Its index just before this move, and just after. */
  readonly from: number;
  readonly to: number;
}

/** `order` has each index of the list once, in the order that the members are to have. */
export function movesFor(order: readonly number[]): Move[] {
  const staying = new Set(longestRise(order).map((position) => order[position]));
  // Place `source + 1` has the member that was at `source`, and those that have been put behind it. Place 0 is the front.
  const members = new Counts(order.length + 1);
  for (const source of order) members.add(source + 1, 1);
  const moves: Move[] = [];
  let place = 0;
  for (const source of order) {
    if (staying.has(source)) place = source + 1;
    else {
      members.add(source + 1, -1);
      moves.push({ source, from: members.upTo(source), to: members.upTo(place) });
      members.add(place, 1);
    }
  }
  return moves;
}

/** A count for each place, as a Fenwick tree. */
class Counts {
  readonly #sums: Int32Array;

  constructor(places: number) {
    this.#sums = new Int32Array(places);
  }

  add(place: number, count: number): void {
    for (let index = place; index < this.#sums.length; index |= index + 1) (this.#sums[index] as number) += count;
  }

  /** The sum over this place and all before it. */
  upTo(place: number): number {
    let sum = 0;
    for (let index = place; index >= 0; index = (index & (index + 1)) - 1) sum += this.#sums[index] as number;
    return sum;
  }
}
