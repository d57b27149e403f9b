// Who owns whom. A model has a node once it owns, is owned or is observed.

import { hasEnumerableSlot, type Layout, type ResolvedAttribute } from '../kernel/class/layout.js';
import { CONSTRUCTION } from '../schema/models.js';
import type { Instance } from '../support/objects.js';
import { share } from '../support/shared.js';
import type { ObservedChange } from '../types/observe.js';
import type { Branch } from './branch.js';
import { withoutVue } from './vue.js';

export const NODE = Symbol.for('antlers.node');

/** An owner's hold on all that it owns. Emptying `owner` frees everything at once. */
export interface Claim {
  owner: TreeNode | undefined;
  /** Models are taken only when their owner is finished. If they were read before, its lazy values may be stale. */
  stage: 'unread' | 'read' | 'taken';
}

/** Where a model stands in its owner: in a branch, or else as the attribute's value. It may have further places. */
export interface Place {
  readonly claim: Claim;
  readonly attribute: ResolvedAttribute;
  readonly branch: Branch | undefined;
  readonly next: Place | undefined;
}

export interface Observer {
  /** It is emptied when the observer is stopped. */
  listener: ((changes: ObservedChange[]) => void) | undefined;
  /** How many lists of changes are in the queue for it. */
  waiting: number;
  /** The models that stand in the values of changes which it has yet to be told of. */
  given: Set<Instance> | undefined;
}

export class TreeNode {
  place: Place | undefined = undefined;
  /** The key under which the model was last found. It may have moved since. */
  key: unknown = undefined;
  claim: Claim | undefined = undefined;
  observers: readonly Observer[] | undefined = undefined;
  /** The model, or its reactive proxy if it has been used through one. */
  self: Instance;

  constructor(
    readonly model: Instance,
    readonly layout: Layout,
  ) {
    this.self = model;
  }

  /** Keeps reactive frameworks from wrapping it. */
  get [Symbol.toStringTag](): string {
    return 'TreeNode';
  }
}

/** The nodes of objects that can take no new property. */
const detached = share('detachedNodes', { nodes: undefined as WeakMap<object, TreeNode> | undefined });

export function nodeOf(self: Instance): TreeNode | undefined {
  return (self[NODE] as TreeNode | undefined) ?? detached.nodes?.get(self);
}

export const requireNode = (self: Instance, layout: Layout): TreeNode => nodeOf(self) ?? createNode(self, layout);

export function createNode(self: Instance, layout: Layout): TreeNode {
  const model = withoutVue(self);
  const node = new TreeNode(model, layout);
  if (!Reflect.defineProperty(model, NODE, { value: node })) {
    detached.nodes ??= new WeakMap();
    detached.nodes.set(model, node);
    if (!Object.isFrozen(model)) layout.hasDetachedNodes = true;
  }
  if (!model[CONSTRUCTION]) barAssign(model, layout);
  return node;
}

/**
 * Makes `Object.assign` from another instance throw, where it would copy slots past an owner or an observer.
 * `CONSTRUCTION` is the first key that it copies. Every finished model that has a node is barred so.
 */
export function barAssign(model: Instance, { attributes }: Layout): void {
  if (attributes.some(hasEnumerableSlot)) Reflect.defineProperty(model, CONSTRUCTION, { writable: false });
}

export const ownerOf = (node: TreeNode): TreeNode | undefined => node.place?.claim.owner;

export function topOf(node: TreeNode): TreeNode {
  let top = node;
  for (let owner = ownerOf(top); owner; owner = ownerOf(top)) top = owner;
  return top;
}

/** The places of a model in its owner, with no attribute or branch twice. */
export function placesOf(node: TreeNode): Place[] {
  const first = ownerOf(node) && node.place;
  if (!first?.next) return first ? [first] : [];
  const places = new Map<object, Place>();
  for (let place: Place | undefined = first; place; place = place.next)
    places.set(place.branch ?? place.attribute, place);
  return [...places.values()];
}

/** Whether a change of the model concerns nobody but its owners: no observer, and no reactive proxy. */
export function isUnobserved(node: TreeNode): boolean {
  for (let each: TreeNode | undefined = node; each; each = ownerOf(each)) {
    if (each.observers || each.self !== each.model) return false;
  }
  return true;
}
