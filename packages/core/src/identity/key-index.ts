import { keysDownTo } from '../collections/container.js';
import { applyEdit, type Edit, inverseOf } from '../collections/edit.js';
import { errorAt } from '../collections/guides.js';
import { entriesOf } from '../collections/kinds.js';
import type { Issue } from '../errors.js';
import { refusedBy } from '../kernel/state/invariants.js';
import { assignUndoably, journal, onUndo } from '../kernel/state/journal.js';
import type { MemberIndex, OwnedContainer } from '../owns/owned-container.js';
import { Failure, isPathKey } from '../support/failure.js';
import type { Instance } from '../support/objects.js';
import { type Key, keyOf } from './keys.js';

/** The keyed members of one owned array, set or map. */
export class KeyIndex implements MemberIndex {
  readonly kind = 'map';
  /** The members with each key. One whose key is unset is listed under itself. */
  readonly storage = new Map<unknown, readonly Instance[]>();
  /** How many members have the key of another. */
  duplicates = 0;

  constructor(readonly container: OwnedContainer) {}

  add(model: Instance, isUndoable: boolean, key: unknown = keyOf(model) ?? model): void {
    const { ownership } = this.container;
    const earlier = this.storage.get(key);
    this.#list(key, earlier ? [...earlier, model] : [model], isUndoable);
    if (!earlier || key === model) return;
    assignUndoably(ownership.node.model, this, 'duplicates', this.duplicates + 1);
    ownership.checkLater(this);
  }

  remove(model: Instance): void {
    const key = keyOf(model) ?? model;
    const members = this.storage.get(key) ?? [];
    const index = members.indexOf(model);
    if (index < 0) return;
    this.#list(key, members.toSpliced(index, 1));
    if (members.length > 1 && key !== model)
      assignUndoably(this.container.ownership.node.model, this, 'duplicates', this.duplicates - 1);
  }

  /** A member whose key is unset is about to get one. */
  giveKey(model: Instance, key: Key): void {
    const members = this.storage.get(model) ?? [];
    this.#list(model, []);
    for (const member of members) this.add(member, true, key);
  }

  check(): void {
    const { container } = this;
    if (this.duplicates === 0 || !container.isLive()) return;
    // The advice is for whoever assigns, not for a client whose data is refused.
    const isWrite = journal.scopes[journal.depth - 1]?.kind === 'write';
    const message = `Another member has the same key${isWrite ? '. To swap two members, use a transaction' : ''}`;
    const seen = new Set<unknown>();
    const problems = entriesOf(container.storage).flatMap(([place, member], position): Issue[] => {
      const key = keyOf(member);
      const isRepeated = seen.has(key) && key !== undefined;
      seen.add(key);

      return isRepeated ? [{ path: [isPathKey(place) ? place : position], code: 'duplicate', message }] : [];
    });
    if (problems.length > 0)
      throw refusedBy(
        container.ownership.node.self,
        errorAt(container.attribute, keysDownTo(container), new Failure(problems)),
      );
  }

  #list(key: unknown, members: readonly Instance[], isUndoable = true): void {
    const { ownership } = this.container;
    const edit: Edit = members.length > 0 ? { kind: 'put', key, value: members } : { kind: 'remove', key };
    if (isUndoable) onUndo(ownership.node.model, applyEdit, this, inverseOf(this, edit));
    applyEdit(this, edit);
  }
}
