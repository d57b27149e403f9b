// Plain data at every depth: copying it, comparing it, and finding the models in it.

import { CONSTRUCTION } from '../schema/models.js';
import { fail, toError, under } from '../support/failure.js';
import { copyContainer, type Instance } from '../support/objects.js';
import {
  type Branch,
  type BranchKind,
  branchKindOf,
  branchOf,
  forEachMember,
  KEYLESS,
  storageOf,
  storedAs,
} from './branch.js';
import type { Place } from './node.js';
import { createBranch } from './views.js';

const DEEPEST_DATA = 500;

type Convert = (member: unknown, key: unknown) => unknown;

/** A new container like `source`, whose members have gone through `convert`. */
export function mapContainer(source: object, kind: BranchKind, convert: Convert): object {
  if (kind === 'date') return new Date((source as Date).getTime());
  if (kind === 'set') return new Set(Array.from(source as Set<unknown>, (member) => convert(member, KEYLESS)));
  if (kind === 'array') {
    const array = source as unknown[];
    const copy = [];
    for (let index = 0; index < array.length; index++) copy.push(convert(array[index], index));
    return copy;
  }
  if (kind === 'map') {
    const copy = new Map();
    for (const [given, member] of source as Map<unknown, unknown>) {
      const key = convert(given, KEYLESS);
      copy.set(key, convert(member, key));
    }
    return copy;
  }
  const copy = copyContainer(source as Instance);
  for (const key of Object.keys(copy)) copy[key] = convert(copy[key], key);
  return copy;
}

/** What an owner stores for a value: views of copies of its containers, around the same models. */
export function hold(value: unknown, holder: Omit<Place, 'next'>, key?: unknown, depth = 0): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const kind = branchKindOf(value);
  if (!kind) return storedAs(value);
  if (depth > DEEPEST_DATA) {
    const { layout, name } = holder.attribute;
    throw toError(layout.name, under(name, fail('Nested too deeply to be owned, or cyclic', 'limit')));
  }
  const fill = (branch: Branch): object =>
    mapContainer(storageOf(value as object), kind, (member, at) => hold(member, branch, at, depth + 1));
  return createBranch(kind, holder, key, fill).view;
}

/** A copy of plain data at every depth, without views. `other` is given everything that is no container. */
export function copyData(value: unknown, other?: (value: unknown) => unknown): unknown {
  const kind = branchKindOf(value);
  if (kind) return mapContainer(storageOf(value as object), kind, (member) => copyData(member, other));
  return other ? other(value) : value;
}

/** Whether two values are equal as plain data. Models and other objects are equal only to themselves. */
export function isSameData(one: unknown, other: unknown, heedsKeyOrder = false): boolean {
  if (Object.is(one, other)) return true;
  const kind = branchKindOf(one);
  if (!kind || kind !== branchKindOf(other)) return false;
  const [first, second] = [storageOf(one) as Instance, storageOf(other) as Instance];
  if (kind === 'date') return Object.is(Number(first), Number(second));
  if (kind === 'object') {
    const [keys, otherKeys] = [Object.keys(first), Object.keys(second)];
    const isSameAt = (key: string, index: number): boolean =>
      (heedsKeyOrder ? key === otherKeys[index] : Object.hasOwn(second, key)) &&
      isSameData(first[key], second[key], heedsKeyOrder);
    return keys.length === otherKeys.length && keys.every(isSameAt);
  }
  if ((first.length ?? first.size) !== (second.length ?? second.size)) return false;
  const [these, those] = [first, second].map((each) => [...(each as unknown as Iterable<unknown>)]) as [
    unknown[],
    unknown[],
  ];
  return these.every((member, index) => isSameData(member, those[index], heedsKeyOrder));
}

/** Calls `visit` for each model in a stored value, but for none inside a model. */
export function forEachModel(
  value: unknown,
  visit: (model: Instance, branch: Branch | undefined, key: unknown) => void,
  parent?: Branch,
  key?: unknown,
): void {
  if (typeof value !== 'object' || value === null) return;
  const branch = branchOf(value);
  if (branch) forEachMember(branch.storage, (member, at) => forEachModel(member, visit, branch, at));
  else if (CONSTRUCTION in value) visit(value as Instance, parent, key);
}
