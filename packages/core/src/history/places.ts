// Where a value stands in the snapshot of the recorded object.

import { type Container, trailTo } from '../collections/container.js';
import { type CollectionKind, KEYLESS } from '../collections/kinds.js';
import { isKey, keyAttributeOf, keyOf } from '../identity/keys.js';
import { findLayout, type Layout, type ResolvedAttribute } from '../kernel/class/layout.js';
import { storedValue } from '../kernel/state/slot-values.js';
import { keysOfModel, linksOf } from '../owns/links.js';
import type { TreeNode } from '../owns/node.js';
import { isInSnapshot } from '../storage/stored.js';
import { writtenVersionOf } from '../storage/upgrade.js';
import type { ChangeStep } from '../types/changes.js';
import { isSecret } from './secrets.js';
import { type Form, formOf, isStep } from './writing.js';

export interface Address {
  readonly path: string;
  readonly at: ChangeStep[];
}

export interface Place extends Address {
  readonly value: unknown;
  readonly form: Form;
  /** Whether the way stops here, short of the change, since the value can only be written whole. */
  readonly isWhole: boolean;
  /** The outermost attribute on the way whose value is to be left out. */
  readonly secret: Address | undefined;
  /** As a recorded change has them. */
  readonly versions: readonly number[] | undefined;
}

/** What one recorder sees. */
export interface View {
  readonly root: TreeNode;
  readonly omit: readonly string[];
  readonly secrets: boolean;
}

export function below({ path, at }: Address, name: string | number, step: ChangeStep = name): Address {
  const token = typeof name === 'string' && /[~/]/.test(name) ? name.replaceAll('~', '~0').replaceAll('/', '~1') : name;
  return { path: `${path}/${token}`, at: [...at, step] };
}

const placeAt = (
  { path, at }: Address,
  value: unknown,
  form: Form,
  secret?: Address,
  versions?: readonly number[],
): Place => ({
  path,
  at,
  value,
  form,
  isWhole: false,
  secret,
  versions,
});

/** The places of one attribute of a model, or of a container in it: one for each way in which the root owns the model. */
export function placesOf(view: View, node: TreeNode, attribute: ResolvedAttribute, container?: Container): Place[] {
  const isRoot = node === view.root;
  if (!isInSnapshot(attribute) || (isRoot && view.omit.includes(attribute.name))) return [];
  const enter = (model: Address, secret?: Address, outer?: readonly number[]): Place => {
    const address = below(model, attribute.name);
    const isHidden = !view.secrets && isSecret(attribute);
    const value = storedValue(node.model, attribute);
    const version = writtenVersionOf(node.layout);
    const versions = version ? [...model.at.map((_, index) => outer?.[index] ?? 1), version] : outer;
    let place = placeAt(address, value, formOf(attribute), secret ?? (isHidden ? address : undefined), versions);
    for (const { parent, key, value } of container ? (trailTo(container) as Container[]) : [])
      if (parent) place = placeIn(place, parent, key, value);
    return place;
  };
  if (isRoot) return [enter({ path: '', at: [] })];
  return placesOfModel(view, node, !attribute.options.key).map((place) =>
    place.isWhole || place.form.isEncoded ? { ...place, isWhole: true } : enter(place, place.secret, place.versions),
  );
}

function placesOfModel(view: View, node: TreeNode, isByKey: boolean): Place[] {
  const places: Place[] = [];
  for (const { attribute, container } of linksOf(node)) {
    for (const outer of placesOf(view, node.parent() as TreeNode, attribute, container)) {
      if (!container) places.push(outer);
      else
        for (const key of keysOfModel(container, node))
          places.push(placeIn(outer, container, key, node.model, isByKey));
    }
  }
  return places;
}

/** The place of a member, given that of its container. */
function placeIn(outer: Place, { kind, storage }: Container, key: unknown, member: unknown, isByKey = true): Place {
  if (outer.isWhole || !outer.form.guideFor(kind)) return { ...outer, isWhole: true };
  let address: Address;
  if (kind === 'object') address = below(outer, key as string);
  else {
    const named = kind === 'map' && key !== KEYLESS ? key : member;
    const index = kind === 'array' ? (key as number) : indexOfKey(storage, named);
    address = below(outer, index, isByKey || kind === 'map' ? stepTo(outer.form, kind, index, named) : index);
    if (kind === 'map') address = below(address, key === KEYLESS ? 0 : 1);
  }
  return placeAt(address, member, outer.form.inside(kind, key), outer.secret, outer.versions);
}

/** The position of a set's member, or of a map's key. */
export function indexOfKey(collection: object, key: unknown): number {
  let index = 0;
  for (const each of (collection as Set<unknown>).keys()) {
    if (each === key || Object.is(each, key)) break;
    index++;
  }
  return index;
}

/** How `at` names a member of an array or a set, or the pair of a map that has `member` for its key. */
export function stepTo(list: Form, kind: CollectionKind, index: number, member: unknown): ChangeStep {
  const form = list.inside(kind, kind === 'array' ? index : KEYLESS);
  const isFixed = index < (list.guideFor(kind)?.tuple?.fixedPlaces ?? 0);
  let key: unknown;
  if (kind === 'map') key = isKey(member) && form.write(member);
  else if (!isFixed && !form.isEncoded && keyOf(member) !== undefined)
    key = formOf(keyAttributeOf(findLayout(member) as Layout) as ResolvedAttribute).write(keyOf(member));
  return isStep(key) ? { key } : index;
}
