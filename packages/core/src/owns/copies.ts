// What `clone` does with a tree.

import { storageOf } from '../collections/container.js';
import { applyEdit, refilling } from '../collections/edit.js';
import { type CollectionKind, collectionKindOf, entriesOf } from '../collections/kinds.js';
import { AccessError } from '../errors.js';
import { carryOver } from '../kernel/build/carry-over.js';
import { construct } from '../kernel/build/construct.js';
import { planOf } from '../kernel/build/planner.js';
import { findLayout, type ResolvedAttribute } from '../kernel/class/layout.js';
import { dropDependents } from '../kernel/state/commit.js';
import type { ConstructionState } from '../kernel/state/construction-state.js';
import { storedValue, toContent } from '../kernel/state/slot-values.js';
import { type Class, copyContainer, type Instance } from '../support/objects.js';
import { forEachModel, nodeOf, storedAs } from './links.js';
import { isUnwritable } from './unwritable.js';

/** The copy of a member of an owned value. `copies` has the other copies in that tree. */
export function copyOwned(member: unknown, copies: Map<Instance, Instance>): unknown {
  const layout = typeof member === 'object' ? findLayout(member) : undefined;
  if (!layout) return member;
  const model = storedAs(member) as Instance;
  // One that is shared stays so, unless it may lead back into the tree.
  const mayLeadBack = (attribute: ResolvedAttribute): boolean => {
    const value = storedValue(model, attribute);
    return attribute.weak || attribute.options.owns || linkedFrom(value, copies) !== undefined;
  };
  if (isUnwritable(model) && !layout.attributes.some(mayLeadBack)) return model;
  if (!copies.has(model)) {
    const [plan, args] = [planOf(model.constructor as Class), {}];
    copies.set(model, construct(plan, args, carryOver(plan, model, args, copies)));
  }
  return copies.get(model);
}

/** Has each link from a copy, or from what that owns, lead to the copy of its target, as far as there is one by now. */
export function leadLinksToCopies(
  copy: Instance,
  copies: Map<Instance, Instance>,
  carried: ConstructionState['carried'],
): void {
  const models = new Set([copy]);
  for (const model of models) {
    for (const attribute of findLayout(model)?.attributes ?? []) {
      const value = storedValue(model, attribute);
      if (attribute.options.owns) forEachModel(value, (child) => models.add(child));
      // What the caller has passed as a change is meant as it is.
      else if (model !== copy || attribute.weak || carried?.has(attribute))
        relink(model, attribute, value, withCopies(value, copies));
    }
  }
}

function relink(model: Instance, attribute: ResolvedAttribute, old: unknown, value: unknown): void {
  if (value === old) return;
  if (attribute.weak) (model[attribute.slot] as Instance).value = value;
  else if (!Reflect.set(model, attribute.slot, toContent(attribute, value))) {
    throw new AccessError(
      `${attribute.label} links into the tree that is cloned, but its copy is frozen. Make it "weak", or store a key.`,
    );
  }
  dropDependents(model, attribute);
}

/** By the copies of one clone: the collections that are known to hold no model of any tree. */
const unlinked = new WeakMap<object, Set<unknown>>();

/** A value that is not owned, and all the collections in it, if it leads to a model of some tree. No getter runs. */
function linkedFrom(value: unknown, copies: object): Set<unknown> | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  const known = unlinked.get(copies) ?? new Set();
  unlinked.set(copies, known);
  const found = new Set<unknown>([value]);
  let isLinked = false;
  for (const each of found) {
    const kind = known.has(each) ? undefined : collectionKindOf(each);
    if (!kind) isLinked ||= findLayout(each) !== undefined && nodeOf(each as Instance) !== undefined;
    else
      for (const member of membersOf(each as object, kind))
        if (typeof member === 'object' && member !== null) found.add(member);
  }
  if (!isLinked) for (const each of found) known.add(each);
  return isLinked ? found : undefined;
}

const membersOf = (collection: object, kind: CollectionKind): unknown[] =>
  kind === 'object'
    ? Object.values(Object.getOwnPropertyDescriptors(collection)).map(({ value }) => value)
    : entriesOf(collection).flat();

/** Such a value with the copies in place of their originals. If there are any, its collections are copied too. */
function withCopies(value: unknown, copies: Map<Instance, Instance>): unknown {
  const found = [...(linkedFrom(value, copies) ?? [])];
  const copyOf = (member: unknown): unknown => copies.get(storedAs(member) as Instance);
  if (!found.some(copyOf)) return value;
  const collections = new Map(found.filter(collectionKindOf).map((each) => [each, copyContainer(storageOf(each))]));
  const linked = (member: unknown): unknown => collections.get(member) ?? copyOf(member) ?? member;
  for (const [original, storage] of collections as Map<object, object>) {
    const kind = collectionKindOf(original) as CollectionKind;
    if (kind === 'date') continue;
    applyEdit(
      { kind, storage },
      refilling(
        storage,
        entriesOf(storage).map(([key, member]) => [linked(key), linked(member)]),
      ),
    );
    if (Object.isFrozen(original)) Object.freeze(storage);
  }
  return linked(value);
}
