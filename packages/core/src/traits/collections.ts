// The changes of the array, map, set and record traits. Here it is only decided what the engine is to edit.

import { type Container, containerOf, partOfAttribute, storageOf } from '../collections/container.js';
import { copyData, isSameData } from '../collections/data.js';
import { applyEdit, type Editable, refilling } from '../collections/edit.js';
import { orThrowAt, uncheckable } from '../collections/guides.js';
import { type CollectionKind, collectionKindOf, entriesOf } from '../collections/kinds.js';
import { mutate } from '../collections/mutate.js';
import { MUTATORS, type Mutator, refusalOfKey } from '../collections/mutators.js';
import { modifiersSeeValue } from '../collections/rewrite.js';
import { type Call, orThrowAll, targetOf, validateArguments } from '../collections/validate-arguments.js';
import { findLayout, type ResolvedAttribute } from '../kernel/class/layout.js';
import { onUndo } from '../kernel/state/journal.js';
import { currentValue } from '../kernel/state/read.js';
import { atomically, refuseFrozen } from '../kernel/state/scope.js';
import { hasStoredValue, hasValue, peek, storedValue } from '../kernel/state/slot-values.js';
import { trustedValuesOf } from '../kernel/state/trusted.js';
import { orThrow, runCheck } from '../kernel/state/validate.js';
import { write } from '../kernel/state/write.js';
import type { OwnedContainer } from '../owns/owned-container.js';
import { refuseVueReadonly } from '../owns/vue.js';
import { asSeenThrough } from '../owns/vue-proxies.js';
import { isZod } from '../schema/isa.js';
import { CONSTRUCTION } from '../schema/models.js';
import { fail, isFailure } from '../support/failure.js';
import { copyContainer, type Instance, isObject, type Method } from '../support/objects.js';
import { cacheOf } from '../support/shared.js';
import { collectionSchemaOf } from './collection-schema.js';
import { CopiedCollection, StoredCollection } from './containers.js';

const EMPTY_COLLECTIONS: Readonly<Record<string, () => object>> = {
  array: () => [],
  map: () => new Map(),
  set: () => new Set(),
  object: () => ({}),
};

export function changeCollection(
  self: Instance,
  attribute: ResolvedAttribute,
  kind: CollectionKind,
  name: string,
  args: unknown[],
): unknown {
  refuseFrozen(self, attribute.label);
  if (attribute.options.owns) refuseVueReadonly(self, attribute.label);
  const change = (): unknown => changeValue(self, attribute, kind, name, args);
  // If the change fails, a lazy value that was built for it is forgotten.
  return attribute.lazy && !hasValue(self, attribute)
    ? atomically(self, attribute.layout, undefined, change)
    : change();
}

function changeValue(
  self: Instance,
  attribute: ResolvedAttribute,
  kind: CollectionKind,
  name: string,
  args: unknown[],
): unknown {
  const mutator = MUTATORS[kind][name] as Mutator;
  const value = currentValue(self, attribute) as object | undefined;
  if (kind === 'array' && name === 'set') checkIndex(attribute, value, args[0]);
  const owned =
    attribute.options.owns && hasStoredValue(self, attribute) && (containerOf(value) as OwnedContainer | undefined);
  if (owned) return asSeenThrough(self, owned.mutate(mutator, args, true));

  if (mutator.keyed && kind === 'object') orThrowAt(attribute, [args[0]], refusalOfKey(args[0]));
  const stored = storageOf(value) ?? (EMPTY_COLLECTIONS[kind] as () => object)();
  const container = containerFor(self, attribute, kind, stored);
  if (!container)
    return atomically(self, attribute.layout, undefined, () =>
      changeWhole(self, attribute, { kind, storage: stored }, name, args),
    );
  const call: Call = { self, trail: [container], mutator, args, byTrait: true };
  const result =
    attribute.coerce || modifiersSeeValue(attribute)
      ? atomically(self, attribute.layout, undefined, () => mutate(withCheckedArguments(call)))
      : mutate(call);
  return result === container.value ? peek(self, attribute) : result;
}

/** An index may count from the end, or be the next free one. Any further one would leave holes. */
function checkIndex(attribute: ResolvedAttribute, array: object | undefined, index: unknown): void {
  const length = (array as unknown[] | undefined)?.length ?? 0;
  if (Number.isInteger(index) && Math.abs(index as number) <= length) return;
  orThrow(attribute, fail(`Expected an integer from ${-length} to ${length} as the index`));
}

const storedCollections = cacheOf<StoredCollection>('storedCollections');

/** Gives `undefined` where the whole collection has to be parsed again. */
function containerFor(
  self: Instance,
  attribute: ResolvedAttribute,
  kind: CollectionKind,
  stored: object,
): Container | undefined {
  // A built lazy value has to become a stored one, or it could be dropped with the change.
  const mayStay =
    storedValue(self, attribute) === stored &&
    !self[CONSTRUCTION] &&
    !trustedValuesOf(self) &&
    Object.isExtensible(stored);
  const known = mayStay ? storedCollections.get(stored) : undefined;
  if (known?.attribute === attribute) return known;

  const schema = collectionSchemaOf(attribute, kind);
  if (!schema || collectionKindOf(stored) !== kind) return undefined;
  if (!schema.allowsInPlace || !mayStay) {
    return new CopiedCollection(kind, attribute, copyContainer(stored), schema.part, (copy) =>
      schema.finish(copy, stored),
    );
  }
  storedCollections.set(stored, new StoredCollection(kind, attribute, stored));
  return storedCollections.get(stored);
}

/** Modifiers and `coerce` get to see the new members as checked. One that is refused is left for `coerce` to mend. */
function withCheckedArguments(call: Call): Call {
  const container = targetOf(call);
  const { attribute, kind } = container;
  const outcomes = validateArguments(call, container.rootPart.guideFor(kind));
  const checked = outcomes.map((outcome) => !isFailure(outcome));
  const args = outcomes.map((outcome, index) => (checked[index] ? outcome : call.args[index]));
  if (!attribute.coerce) orThrowAll(container, outcomes);
  return { ...call, args, checked };
}

/** A transform may make an equal instance anew. */
const likenessOf = (value: unknown): unknown =>
  isObject(value) && !findLayout(value) ? [value.constructor, String(value), { ...value }] : value;

/** Writes a changed copy, like any other value. */
function changeWhole(
  self: Instance,
  attribute: ResolvedAttribute,
  { kind, storage }: Editable,
  name: string,
  args: unknown[],
): unknown {
  const { transforms, schema } = partOfAttribute(attribute);
  // Of another library's schema, only a trial tells.
  if ((transforms || !isZod(schema)) && entriesOf(storage).length > 0) {
    const again = runCheck(attribute, copyData(storage), attribute.check);
    if (!isFailure(again) && !isSameData(copyData(again, likenessOf), copyData(storage, likenessOf)))
      throw uncheckable(attribute, 'its schema would transform the stored members again');
  }
  const target = { kind, storage: copyContainer(storage) as Instance };
  // An instance of a subclass cannot be copied, so its entries are noted.
  if (target.storage === storage) onUndo(self, applyEdit, target, refilling(storage, entriesOf(storage)));
  const mutator = MUTATORS[kind][name] as Mutator;
  const isMethod = kind !== 'object' && name in (EMPTY_COLLECTIONS[kind] as () => object)();
  const [edit, result] = isMethod
    ? [undefined, (target.storage[name] as Method)(...args)]
    : mutator.plan(target.storage as never, args);
  if (edit) applyEdit(target, edit);
  const written = write(self, attribute, target.storage) as unknown[] | undefined;
  if (edit?.kind === 'splice' && mutator.givesStored) return written?.[edit.start];
  return result === target.storage ? written : result;
}
