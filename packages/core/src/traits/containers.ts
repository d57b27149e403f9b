// A collection that is not owned, as the engine edits it. What it holds is not watched, and users get it as it is.

import { commitInPlace } from '../collections/change.js';
import { Container } from '../collections/container.js';
import { applyEdit, type Edit } from '../collections/edit.js';
import type { CollectionKind } from '../collections/kinds.js';
import type { ResolvedAttribute } from '../kernel/class/layout.js';
import { store } from '../kernel/state/commit.js';
import { journal, onUndo } from '../kernel/state/journal.js';
import { hooksOf } from '../kernel/state/object-hooks.js';
import { storedValue, toContent } from '../kernel/state/slot-values.js';
import type { Part } from '../schema/guide.js';
import { copyContainer, type Instance } from '../support/objects.js';

/** It is edited in place. */
export class StoredCollection extends Container {
  /** Users may change it unseen, so its ranks hold for one outermost write. */
  #rankedIn = -1;

  constructor(kind: CollectionKind, attribute: ResolvedAttribute, stored: object) {
    super(kind, attribute, undefined, undefined);
    this.storage = this.value = stored;
  }

  isLive(self: Instance): boolean {
    return storedValue(self, this.attribute) === this.storage;
  }

  commit(self: Instance, edit: Edit): void {
    const { layout, writeModifiers } = this.attribute;
    if (this.#rankedIn !== journal.generation) this.ranks = undefined;
    this.#rankedIn = journal.generation;

    const isAlone = journal.depth === 1 && !hooksOf(self) && layout.invariants.length + writeModifiers.length === 0;
    commitInPlace(self, this, edit, false, !isAlone || this.rootPart.guideFor(this.kind).own !== undefined);
    onUndo(self, thaw, this, self);
  }
}

/** A collection that has been frozen since it was edited gives way to a copy, in which the edit can be undone. */
function thaw(container: StoredCollection, self: Instance): void {
  const { attribute, storage } = container;
  if (Object.isExtensible(storage)) return;
  container.storage = copyContainer(storage);
  self[attribute.slot] = toContent(attribute, container.storage);
}

/** A copy of it is edited, and then stored in its place. `finish` gives what to store. */
export class CopiedCollection extends Container {
  constructor(
    kind: CollectionKind,
    attribute: ResolvedAttribute,
    copy: object,
    part: Part,
    private readonly finish: (copy: object) => unknown,
  ) {
    super(kind, attribute, undefined, undefined);
    this.storage = this.value = copy;
    this.part = part;
  }

  isLive(): boolean {
    return true;
  }

  commit(self: Instance, edit: Edit): void {
    applyEdit(this, edit);
    store(self, this.attribute, this.finish(this.storage));
  }
}
