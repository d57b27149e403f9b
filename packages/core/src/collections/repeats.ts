import { MOST_REPEATS } from '../schema/parse-context.js';
import { entriesOf } from './kinds.js';

/** So many small collections are copied before any is noted. */
const UNWATCHED = 100;

/** So many members, or holes, count as one more repeat. */
const MEMBERS_PER_REPEAT = 16;

/** Stops a deep copy that would be far larger than its source, in which objects are shared or an array is sparse. */
export class Repeats {
  private collections = 0;
  private count = 0;
  private seen: Set<object> | undefined;

  get areTooMany(): boolean {
    return this.count > MOST_REPEATS;
  }

  /** Notes a collection that is about to be copied, and tells whether it may be. */
  allow(collection: object): boolean {
    const length = Array.isArray(collection) ? collection.length : 0;
    if (++this.collections <= UNWATCHED && length <= UNWATCHED) return !this.areTooMany;
    this.seen ??= new Set();
    if (this.seen.has(collection)) this.count += 1 + (length || entriesOf(collection).length) / MEMBERS_PER_REPEAT;
    this.seen.add(collection);
    for (let index = 0; index < length && !this.areTooMany; index++) {
      if (!(index in collection)) this.count += 1 / MEMBERS_PER_REPEAT;
    }
    return !this.areTooMany;
  }
}
