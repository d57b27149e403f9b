import { commitInPlace } from '../collections/change.js';
import { Container, containerOf, trailTo } from '../collections/container.js';
import { type Edit, inverseOf, membersPutBy } from '../collections/edit.js';
import { type CollectionKind, type Entry, KEYLESS } from '../collections/kinds.js';
import { detachedError, mutate } from '../collections/mutate.js';
import type { Mutator } from '../collections/mutators.js';
import { AccessError } from '../errors.js';
import type { ResolvedAttribute } from '../kernel/class/layout.js';
import { hasStoredValue, storedValue } from '../kernel/state/slot-values.js';
import { refuseReadOnly } from '../kernel/state/write.js';
import type { Instance } from '../support/objects.js';
import type { ParentLink } from './links.js';
import type { Ownership } from './ownership.js';

/** What a feature keeps of the models in one array, set or map. */
export interface MemberIndex {
  /** What a new owner takes need not be undone one by one. */
  add(model: Instance, isUndoable: boolean): void;
  remove(model: Instance): void;
  /** Runs with the owner's invariants, once it has been given to `checkLater`. */
  check(): void;
}

/** A container inside an owned value. It is also the link of each model that stands in it and nowhere else. */
export abstract class OwnedContainer extends Container implements ParentLink {
  index: MemberIndex | undefined = undefined;

  constructor(
    kind: CollectionKind,
    readonly ownership: Ownership,
    attribute: ResolvedAttribute,
    parent: Container | undefined,
    key: unknown,
  ) {
    super(kind, attribute, parent, key);
  }

  get container(): OwnedContainer {
    return this;
  }

  get next(): undefined {
    return undefined;
  }

  /** What it keeps for a new member. */
  abstract hold(member: unknown, key: unknown): unknown;

  isLive(): boolean {
    return this.#trail() !== undefined;
  }

  /** Calls a mutator, as a write of the attribute, and gives its result. */
  mutate(mutator: Mutator, args: unknown[], byTrait = false): unknown {
    const { self, model } = this.ownership.node;
    const { attribute } = this;
    const trail = this.#trail();
    if (!trail && attribute.lazy && !hasStoredValue(model, attribute)) throw cacheError(attribute);
    if (!trail) throw detachedError(this);
    if (!byTrait) refuseReadOnly(self, attribute);
    return mutate({ self, trail, mutator, args, byTrait });
  }

  commit(self: Instance, edit: Edit, isTrusted?: boolean): void {
    commitInPlace(self, this, this.#withHeldMembers(edit), isTrusted);
  }

  #trail(): Container[] | undefined {
    const { owner } = this.ownership;
    const trail = owner && trailTo(this);
    return trail && containerOf(storedValue(owner.model, this.attribute)) === trail[0] ? trail : undefined;
  }

  /** The edit with a copy of each collection that it puts in. One that only moves within this container stays itself. */
  #withHeldMembers(edit: Edit): Edit {
    const { kind, storage } = this;
    let movable: Set<unknown> | undefined;
    const mayMove = (member: unknown): boolean => {
      if (containerOf(member)?.parent !== this) return false;
      movable ??= new Set(membersPutBy(kind, inverseOf(this, edit)).map(([, each]) => each));
      return movable.delete(member);
    };
    const keep = (member: unknown, key: unknown): unknown => (mayMove(member) ? member : this.hold(member, key));
    const keepEntry = ([given, member]: Entry): Entry => {
      const key = kind === 'object' ? given : keep(given, KEYLESS);
      return [key, kind === 'set' ? key : keep(member, key)];
    };
    if (edit.kind === 'refill') return { kind: 'refill', entries: edit.entries.map(keepEntry) };
    if (edit.kind === 'put') {
      const [key, value] = keepEntry([edit.key, edit.value]);
      return { kind: 'put', key, value };
    }
    if (edit.kind !== 'splice') return edit;
    const { start, kept, items } = edit;
    // Of two that are the same, the one that has not moved stays itself.
    const stays = items.map((item, index) => item === (storage as unknown[])[start + index] && mayMove(item));
    return {
      kind: 'splice',
      start,
      kept,
      items: items.map((item, index) => (stays[index] ? item : keep(item, start + index))),
    };
  }
}

export function cacheError({ label }: ResolvedAttribute): AccessError {
  return new AccessError(
    `${label} was built lazily, so it is only a cache and cannot be changed in place. Give it an eager default, or assign it first.`,
  );
}
