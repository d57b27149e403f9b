import { containerOf } from '../collections/container.js';
import { AccessError, DefinitionError } from '../errors.js';
import { findLayout, type Layout, requireInstanceLayout } from '../kernel/class/layout.js';
import { access } from '../kernel/state/access.js';
import { journal, NO_SCOPE, scopeOver } from '../kernel/state/journal.js';
import { isSameObject } from '../kernel/state/side-table.js';
import { nodeOf } from '../owns/links.js';
import type { OwnedContainer } from '../owns/owned-container.js';
import { isVueProxy, through } from '../owns/vue.js';
import { type Instance, isKeyed, kindOf } from '../support/objects.js';
import type { KeyIndex } from './key-index.js';
import { isKey, keyAttributeOf, keyOf } from './keys.js';

/**
 * The member of an array, a set or a map of models that has this key, or `undefined`. It takes constant time if the
 * collection is owned.
 *
 * @example
 * const task = byKey(project.tasks, id);
 */
export function byKey<T>(
  collection: readonly T[] | ReadonlySet<T> | ReadonlyMap<unknown, T>,
  key: string | number | bigint | null | undefined,
): T | undefined {
  if (!Array.isArray(collection) && !isKeyed(collection)) {
    throw new AccessError(`byKey() needs an array, a set or a map, but got ${kindOf(collection)}.`);
  }
  if (key === undefined || key === null) return undefined;
  if (!isKey(key))
    throw new AccessError(`byKey() needs a string, a number or a bigint as the key, but got ${kindOf(key)}.`);
  const container = containerOf(collection) as OwnedContainer | undefined;
  if (container && access.reader)
    return access.reader.read(() => byKey(collection, key), container.ownership.node.model);
  // Through Vue's proxy, the members are read one by one, so that it tracks them.
  const index =
    container?.value === collection && container.isLive() && !container.ownership.isDisposed
      ? (container.index as KeyIndex | undefined)
      : undefined;

  if (index && index.duplicates === 0) return index.storage.get(key)?.[0] as T | undefined;
  let [keyless, hasKeys] = [undefined as Layout | undefined, false];
  for (const member of collection.values()) {
    if (keyOf(member) === key) return member as T;
    const layout = typeof member === 'object' ? findLayout(member) : undefined;
    if (layout && keyAttributeOf(layout)) hasKeys = true;
    else keyless ??= layout;
  }
  if (keyless && !hasKeys) {
    throw new DefinitionError(
      `byKey() needs models with a key, but ${keyless.name} has none. Give one of its attributes "key: true".`,
    );
  }
  return undefined;
}

/** The model that owns this one, or `undefined`. Nothing checks the type argument. */
export function ownerOf<Owner extends object = object>(model: object): Owner | undefined {
  const self = model as Instance;
  requireInstanceLayout(self, 'ownerOf()');
  const owner = access.reader ? access.reader.read(ownerModelOf, self) : ownerModelOf(self);
  return (owner && isVueProxy(self) ? through(self, owner) : owner) as Owner | undefined;
}

/** A tracked value that has called `ownerOf` calls this again to see whether it is current. */
function ownerModelOf(self: Instance): Instance | undefined {
  const { name, invariants } = findLayout(self) as Layout;

  if (journal.scopes.slice(0, journal.depth).some(({ checking }) => checking && isSameObject(checking, self))) {
    throw new DefinitionError(
      `An invariant of ${name} calls ownerOf(), but a write to the owner does not run it. Put the rule on the owner.`,
    );
  }
  // The invariants may come next, and must not find such a value current without asking.
  if (invariants.length > 0 && scopeOver(self) !== NO_SCOPE) access.time++;
  return nodeOf(self)?.parent()?.model;
}
