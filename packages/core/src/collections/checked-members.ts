import type { Guide } from '../schema/guide.js';
import { containerOf } from './container.js';
import { type CollectionKind, type Entry, entriesOf, entryAt, hasEntry } from './kinds.js';

/** The members of one collection that need no check. Each can be used once: in its place or, if all have one schema, elsewhere. */
export class CheckedMembers {
  readonly isList: boolean;
  /** How many there are of each member, apart from those that are wanted in their places. */
  readonly #spare: Map<unknown, number> | undefined;

  constructor(
    readonly kind: CollectionKind,
    readonly members: object,
    wanted: readonly Entry[],
    guide: Guide | undefined,
  ) {
    this.isList = kind === 'set' || (kind === 'array' && !guide?.tuple);
    // Only a map or a record has a schema for its keys.
    if (!this.isList && !guide?.keyPart) return;
    this.#spare = new Map();
    for (const [, member] of entriesOf(members)) this.#count(member, 1);
    for (const [key, member] of wanted) if (this.#isAt(key, member)) this.#count(member, -1);
  }

  at(key: unknown): unknown {
    return this.kind === 'set' ? undefined : entryAt(this.members, key);
  }

  take(key: unknown, member: unknown): boolean {
    if (!this.#spare) return this.#isAt(key, member);
    // A container is never wanted as itself, but through its copy, so it is always among the spare ones.
    return (this.#isAt(key, member) && !containerOf(member)) || this.#count(member, -1) >= 0;
  }

  #isAt(key: unknown, member: unknown): boolean {
    return this.kind !== 'set' && hasEntry(this.members, key) && Object.is(this.at(key), member);
  }

  #count(member: unknown, step: number): number {
    const count = (this.#spare?.get(member) ?? 0) + step;
    this.#spare?.set(member, count);
    return count;
  }
}
