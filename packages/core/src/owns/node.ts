import { keysDownTo, trailTo } from '../collections/container.js';
import { hasEnumerableSlot, type Layout } from '../kernel/class/layout.js';
import { applyChange, type Change, dropDependents } from '../kernel/state/commit.js';
import type { ConstructionState } from '../kernel/state/construction-state.js';
import { attachHooks, type ObjectHooks } from '../kernel/state/object-hooks.js';
import type { Place } from '../kernel/state/places.js';
import { CONSTRUCTION } from '../schema/models.js';
import type { Instance } from '../support/objects.js';
import { leadLinksToCopies } from './copies.js';
import { keysOfModel, linksOf, nodeOf, type ParentLink, storedAs } from './links.js';
import { noteOwnerBuilt } from './nested-owners.js';
import type { Ownership } from './ownership.js';
import { checkOwners } from './refinements.js';
import { withoutVue } from './vue.js';
import { beginTellingVue, noteVueProxy } from './vue-proxies.js';

/** Hears of the changes of one model, and of all that it owns. */
export interface Watcher {
  /** Comes before each change of the model `changed`. What it gives is called once the change is made. */
  edit(change: Change, changed: TreeNode, watched: TreeNode): (() => void) | undefined;
}

/** The hooks of a model that owns, is owned or is watched. */
export class TreeNode implements ObjectHooks {
  link: ParentLink | undefined = undefined;
  /** The key under which the model was last found. It may have moved since. */
  key: unknown = undefined;
  ownership: Ownership | undefined = undefined;
  watchers: Set<Watcher> | undefined = undefined;
  /** The model, or Vue's proxy of it if it has been used through one. */
  self: Instance;

  constructor(
    readonly model: Instance,
    readonly layout: Layout,
  ) {
    this.self = model;
  }

  get isDiscarded(): boolean {
    return this.ownership !== undefined && !this.ownership.owner;
  }

  parent(): TreeNode | undefined {
    return this.link?.ownership.owner;
  }

  places(): Place[] {
    return linksOf(this).map(({ attribute, container }) => ({
      attribute,
      keys: () => (container && trailTo(container) ? [...keysDownTo(container), keysOfModel(container, this)[0]] : []),
    }));
  }

  edit(change: Change): void {
    this.consultOwners(change);
    let afterwards: (() => void)[] | undefined;
    for (let watched: TreeNode | undefined = this; watched; watched = watched.parent()) {
      for (const watcher of watched.watchers ?? []) {
        const after = watcher.edit(change, this, watched);
        if (!after) continue;
        afterwards ??= [];
        afterwards.push(after);
      }
    }
    noteVueProxy(this, change.self);
    const tellVue = change.isInPlace && this.self !== this.model ? beginTellingVue(this, change) : undefined;
    if (change.attribute.options.owns) this.ownership?.transfer(change);
    applyChange(change);
    this.dropInOwners();
    for (const after of afterwards ?? []) after();
    tellVue?.();
  }

  /** Lets the hooks of each attribute that holds the model, or an owner of it, refuse a change. */
  consultOwners(change: Change): void {
    for (let child: TreeNode = this, owner = child.parent(); owner; child = owner, owner = child.parent()) {
      for (let link = child.link; link; link = link.next)
        for (const hooks of link.attribute.hooks) hooks.edit?.(change, owner.self);
    }
  }

  dropInOwners(): void {
    for (let child: TreeNode = this, owner = child.parent(); owner; child = owner, owner = child.parent()) {
      for (let link = child.link; link; link = link.next) dropDependents(owner.self, link.attribute);
    }
  }

  afterWrite(checked?: Set<object>): void {
    checkOwners(this, checked);
  }

  check(): void {
    this.ownership?.check();
  }

  finish({ original, copies, carried }: ConstructionState): void {
    if (original && copies)
      leadLinksToCopies(this.model, copies.set(storedAs(original) as Instance, this.model), carried);
    barAssign(this.model, this.layout);
    this.ownership?.takeAll();
  }

  built(): void {
    if (this.ownership) noteOwnerBuilt(this);
  }

  dispose(): void {
    this.ownership?.releaseAll();
  }

  /** Keeps reactive frameworks from wrapping it. */
  get [Symbol.toStringTag](): string {
    return 'TreeNode';
  }
}

export const requireNode = (self: Instance, layout: Layout): TreeNode => nodeOf(self) ?? createNode(self, layout);

export function createNode(self: Instance, layout: Layout): TreeNode {
  const node = new TreeNode(withoutVue(self), layout);
  attachHooks(node);
  if (!node.model[CONSTRUCTION]) barAssign(node.model, layout);
  return node;
}

/**
 * Makes `Object.assign` from another instance throw, where it would copy slots past an owner or a watcher.
 * `CONSTRUCTION` is the first key that it copies. Every finished model that has a node is barred so.
 */
function barAssign(model: Instance, { attributes }: Layout): void {
  if (attributes.some(hasEnumerableSlot)) Reflect.defineProperty(model, CONSTRUCTION, { writable: false });
}
