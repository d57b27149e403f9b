// Taking and releasing models.

import type { InPlaceChange } from '../collections/change.js';
import type { Container } from '../collections/container.js';
import { type Edit, membersPutBy } from '../collections/edit.js';
import { type CollectionKind, type Entry, KEYLESS } from '../collections/kinds.js';
import { AccessError } from '../errors.js';
import { beforeUse, findLayout, type Layout, type ResolvedAttribute } from '../kernel/class/layout.js';
import { tick } from '../kernel/state/access.js';
import type { Change, Replacement } from '../kernel/state/commit.js';
import { assign, assignUndoably, extendScopes, onUndo } from '../kernel/state/journal.js';
import { topOf } from '../kernel/state/object-hooks.js';
import { readSide, writeSide } from '../kernel/state/side-table.js';
import { NOTHING, storedValue } from '../kernel/state/slot-values.js';
import { CONSTRUCTION } from '../schema/models.js';
import { type Instance, isObject } from '../support/objects.js';
import { factsOf } from './class-facts.js';
import { limitDepth } from './depth.js';
import { forEachModel, nodeOf, type ParentLink } from './links.js';
import { yieldsWithinParse } from './nested-owners.js';
import { createNode, type TreeNode } from './node.js';
import type { MemberIndex, OwnedContainer } from './owned-container.js';
import { checkAllRefinements } from './refinements.js';
import { isUnwritable } from './unwritable.js';

/** An owner's hold on all that it owns. Emptying `owner` frees everything at once. */
export class Ownership {
  owner: TreeNode | undefined;
  /** Models are taken only when their owner is finished. If they were read before, its lazy values may be stale. */
  stage: 'unread' | 'read' | 'taken' = 'unread';
  /** At least as many levels of models as there are below the owner. */
  height = 0;
  /** If Vue has wrapped the owner, it may wrap its arrays too, which a deep watcher needs. */
  isKnownToVue = false;
  isDisposed = false;

  /** The indexes that have asked for a check. */
  unchecked: { readonly index: MemberIndex; readonly next: Ownership['unchecked'] } | undefined = undefined;

  constructor(readonly node: TreeNode) {
    this.owner = node;
  }

  /** Takes the models that a change brings, and then releases those that it removes. */
  transfer(change: Change): void {
    if (this.stage !== 'taken') return;
    const { attribute } = change;
    if (change.isInPlace) {
      const { container, edit, inverse } = change as InPlaceChange;
      const coming = objectsPutBy(container.kind, edit);
      const going = objectsPutBy(container.kind, inverse);
      if (container.kind === 'array' && isReordering(container, coming, going)) return;
      const { index } = container as OwnedContainer;
      // First, or each member that only moves would be a duplicate for a moment.
      for (const [key, member] of index ? going : []) if (isMember(container, key)) index?.remove(member as Instance);
      for (const [key, member] of coming) this.#take(attribute, member, container, key);
      for (const [, member] of going) this.#release(attribute, member, container);
    } else {
      this.#take(attribute, (change as Replacement).value);
      this.#release(attribute, storedValue(this.node.model, attribute));
    }
  }

  /** Has a finished object take the models in its values. A failure of the open scope frees them again. */
  takeAll(): void {
    const { model, layout, self } = this.node;
    const wasRead = this.stage === 'read';
    onUndo(model, assign, this, { key: 'owner', value: undefined }, 'change');
    this.stage = 'taken';
    for (const attribute of factsOf(layout).owning) {
      let holdsModels = false;
      forEachModel(storedValue(model, attribute), (child, container, key) => {
        holdsModels = true;
        take(child, this.#linkAt(attribute, container), key, false);
      });
      // Between their check and now, nobody owned the models, and they may have been written.
      for (const { slot } of wasRead ? attribute.dependents : [])
        if (readSide(model, slot) !== NOTHING) writeSide(self, slot, undefined);
      if (holdsModels) checkAllRefinements(this.node, attribute);
    }
  }

  /** Frees the models of a disposed object. Its containers stay its own, since it can still be written. */
  releaseAll(): void {
    this.isDisposed = true;
    const { model, layout } = this.node;
    if (this.owner)
      for (const attribute of factsOf(layout).owning) this.#release(attribute, storedValue(model, attribute));
  }

  /** Gives a discarded owner its containers back, without the models in them, which it has to take anew. */
  revive(): void {
    const { model, layout } = this.node;
    onUndo(model, assign, this, { key: 'owner', value: undefined });
    for (const attribute of factsOf(layout).owning) {
      forEachModel(storedValue(model, attribute), (member, container) => {
        if (container) container.index = undefined;
        const child = nodeOf(member);
        if (child?.link?.ownership === this) child.link = undefined;
      });
    }
    this.stage = 'read';
    this.owner = this.node;
  }

  checkLater(index: MemberIndex): void {
    if (this.unchecked?.index !== index)
      assignUndoably(this.node.model, this, 'unchecked', { index, next: this.unchecked });
  }

  check(): void {
    if (!this.unchecked) return;
    for (let each: Ownership['unchecked'] = this.unchecked; each; each = each.next) each.index.check();
    assignUndoably(this.node.model, this, 'unchecked', undefined);
  }

  #linkAt(attribute: ResolvedAttribute, container: OwnedContainer | undefined): ParentLink {
    return container ?? { ownership: this, attribute, container, next: undefined };
  }

  #take(attribute: ResolvedAttribute, value: unknown, parent?: Container, key?: unknown): void {
    forEachModel(
      value,
      (model, container, at) => take(model, this.#linkAt(attribute, container), at, true),
      parent as OwnedContainer,
      key,
    );
  }

  #release(attribute: ResolvedAttribute, value: unknown, parent?: Container): void {
    forEachModel(
      value,
      (model, container, key) => {
        // A collection that only moves has just had its members taken once more.
        if (container && container !== parent && isMember(container, key)) container.index?.remove(model);
        release(model, this.#linkAt(attribute, container));
      },
      parent as OwnedContainer,
    );
  }
}

const objectsPutBy = (kind: CollectionKind, edit: Edit): readonly Entry[] =>
  edit.kind === 'splice' && !edit.items.some(isObject) ? [] : membersPutBy(kind, edit);

const linkedTo = (next: ParentLink | undefined, { ownership, attribute, container }: ParentLink): ParentLink => ({
  ownership,
  attribute,
  container,
  next,
});

/** Whether what stands under `key` is a member of an array or a set, or a value of a map. */
const isMember = ({ kind }: Container, key: unknown): boolean =>
  kind !== 'object' && (kind !== 'map' || key !== KEYLESS);

/** Whether an array's models only change places, which are then noted. None of them has to be taken or released. */
function isReordering(container: unknown, coming: readonly Entry[], going: readonly Entry[]): boolean {
  if (coming.length < 2 || coming.length !== going.length) return false;
  const left = new Set(going.map(([, member]) => member));
  return coming.every(([key, member]) => {
    const node = left.delete(member) && !!member && nodeOf(member as Instance);
    if (!node || node.link !== container) return false;
    node.key = key;
    return true;
  });
}

function take(model: Instance, link: ParentLink, key: unknown, isUndoable: boolean): void {
  const known = nodeOf(model);
  const layout = known?.layout ?? findLayout(model);
  if (!layout) return;
  const { container } = link;
  const { createIndex } = factsOf(layout);
  if (createIndex && container && isMember(container, key)) {
    container.index ??= createIndex(container);
    container.index.add(model, isUndoable);
  }
  if (isUnwritable(model, layout)) return;
  const owner = link.ownership.node;
  const node = known ?? createNode(model, layout);
  const earlier = node.parent();
  if (earlier !== owner) {
    if (earlier && !yieldsWithinParse(earlier)) {
      const rival = `${earlier.layout === owner.layout ? 'another ' : ''}${earlier.layout.name}`;
      refuseTaking(link, layout, `${rival} owns it. Remove it there first, or pass a clone()`);
    }
    // Its constructor could still fail, or give it values that no owner would hear of.
    if (model[CONSTRUCTION]) refuseTaking(link, layout, 'it is not finished yet. Hand it over in its BUILD()');
    const top = topOf(owner);
    if (top === node) refuseTaking(link, layout, 'it would own itself. Make the link back "weak", or pass a clone()');
    beforeUse(model, layout);
    limitDepth(node, link);
    extendScopes(node, top);
  }
  const value = earlier === owner ? linkedTo(node.link, link) : link;
  node.key = key;
  tick();
  if (isUndoable) assignUndoably(owner.model, node, 'link', value);
  else node.link = value;
}

function refuseTaking({ attribute }: ParentLink, { name }: Layout, reason: string): never {
  throw new AccessError(`${attribute.label} cannot take this ${name}: ${reason}.`);
}

function release(model: Instance, { ownership, attribute, container }: ParentLink): void {
  const node = nodeOf(model);
  if (node?.link?.ownership !== ownership) return;
  const before: ParentLink[] = [];
  let link: ParentLink | undefined = node.link;
  for (; link && (link.container !== container || link.attribute !== attribute); link = link.next) before.push(link);
  if (!link) return;
  const rest = before.reduceRight(linkedTo, link.next);
  // What is written to it from now on has to be undone if its leaving is.
  if (!rest) extendScopes(node, node);
  tick();
  assignUndoably(ownership.node.model, node, 'link', rest);
}
