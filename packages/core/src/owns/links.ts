// Who owns whom.

import { type Container, containerOf, holdsAt, partOfAttribute } from '../collections/container.js';
import { forEachMember } from '../collections/kinds.js';
import type { ResolvedAttribute } from '../kernel/class/layout.js';
import { hooksOf } from '../kernel/state/object-hooks.js';
import { CONSTRUCTION } from '../schema/models.js';
import { type Instance, isObject } from '../support/objects.js';
import type { TreeNode } from './node.js';
import type { OwnedContainer } from './owned-container.js';
import type { Ownership } from './ownership.js';
import { withoutVue } from './vue.js';

/** Where a model stands in its owner: in a container, or else as the attribute's value. It may stand in several places. */
export interface ParentLink {
  readonly ownership: Ownership;
  readonly attribute: ResolvedAttribute;
  readonly container: OwnedContainer | undefined;
  readonly next: ParentLink | undefined;
}

/** The only hooks that an object gets are those of a tree. */
export const nodeOf = hooksOf as (self: Instance) => TreeNode | undefined;

/** The links of a model to its owner, with no attribute or container twice. */
export function linksOf(node: TreeNode): ParentLink[] {
  const first = node.parent() && node.link;
  if (!first?.next) return first ? [first] : [];
  const links = new Map<object, ParentLink>();
  for (let link: ParentLink | undefined = first; link; link = link.next)
    links.set(link.container ?? link.attribute, link);
  return [...links.values()];
}

/** Weakly, so that a model which has left is not kept alive. */
const keyLists = new WeakMap<Container, { readonly version: number; readonly byMember: WeakMap<object, unknown[]> }>();

/** The keys under which a model stands in one container of its owner. */
export function keysOfModel(container: Container, node: TreeNode): unknown[] {
  if (!node.link?.next && holdsAt(container, node.key, node.model)) return [node.key];
  // Others will have moved too, and one pass finds them all.
  let known = keyLists.get(container);
  if (known?.version !== container.version) {
    const byMember = new WeakMap<object, unknown[]>();
    forEachMember(
      container.storage,
      (member, key) => isObject(member) && (byMember.get(member)?.push(key) ?? byMember.set(member, [key])),
    );
    known = { version: container.version, byMember };
    keyLists.set(container, known);
  }
  const keys = known.byMember.get(node.model) ?? [];
  node.key = keys[0];
  return keys;
}

/** A member as its container has it, given perhaps a proxy of it. */
export function storedAs(member: unknown): unknown {
  if (typeof member !== 'object' || member === null) return member;
  if (CONSTRUCTION in member) return nodeOf(member as Instance)?.model ?? withoutVue(member as Instance);
  return containerOf(member)?.value ?? member;
}

/** Calls `visit` for each model in a stored value, but for none inside a model. */
export function forEachModel(
  value: unknown,
  visit: (model: Instance, container: OwnedContainer | undefined, key: unknown) => void,
  parent?: OwnedContainer,
  key?: unknown,
): void {
  if (typeof value !== 'object' || value === null) return;
  const container = containerOf(value) as OwnedContainer | undefined;
  if (container) forEachMember(container.storage, (member, at) => forEachModel(member, visit, container, at));
  else if (CONSTRUCTION in value) visit(value as Instance, parent, key);
}

/** Whether the attribute that holds a model has a rule that could look into it. */
export const isRefined = ({ container, attribute }: ParentLink): boolean =>
  (container?.rootPart ?? partOfAttribute(attribute)).isRefined;
