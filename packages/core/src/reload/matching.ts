// Finds, for each wanted object, its counterpart in the same attribute. It changes nothing.

import { containerOf, storageOf } from '../collections/container.js';
import { type CollectionKind, collectionKindOf, entriesOf, forEachMember } from '../collections/kinds.js';
import { findLayout, type ResolvedAttribute } from '../kernel/class/layout.js';
import { storedValue } from '../kernel/state/slot-values.js';
import { nodeOf } from '../owns/links.js';
import { isInSnapshot } from '../storage/stored.js';
import { type Instance, isObject } from '../support/objects.js';
import { complete, takesDefault } from './building.js';
import { Draft, draftOf, isChangeable, layoutOfRow, type Row, valueIn } from './drafts.js';
import { commonEnds } from './edits.js';
import { digestOf, isEqual, keyIn, listOf } from './equality.js';
import type { Job } from './job.js';

/** The model whose owning attribute the values are in, or `undefined` if they are not owned. */
type Owner = Instance | undefined;

/** Settles that `model` is changed in place to become `row`. */
export function keep(job: Job, model: Instance, row: Row): void {
  const draft = draftOf(row);
  job.kept.set(row, model);
  job.drafts.set(model, draft);
  const matchAttribute = (attribute: ResolvedAttribute): void => {
    const owner = attribute.options.owns ? model : undefined;
    match(job, storedValue(model, attribute), valueIn(draft, attribute), owner, true);
  };
  for (const attribute of draft.plan.layout.attributes)
    if (isInSnapshot(attribute) && !takesDefault(model, attribute, draft.values[attribute.index]))
      matchAttribute(attribute);
  // Last, so that the models inside are known, with the transient values that building them may need.
  complete(job, draft, model).forEach(matchAttribute);
}

/** Matches what one place holds with what it is to hold. A model without a key is changed only if it `isDirect`. */
export function match(job: Job, old: unknown, wanted: unknown, owner: Owner, isDirect: boolean): void {
  if (old === wanted) return;
  if (isObject(old) && isObject(wanted) && corresponds(job, old, wanted, isDirect)) pair(job, old, wanted, owner);
  else leave(job, [old], [wanted], owner);
}

function corresponds(job: Job, old: Instance, wanted: Instance, isDirect: boolean): boolean {
  const layout = layoutOfRow(wanted);
  if (layout !== findLayout(old)) return false;
  if (!layout) return collectionKindOf(old) === collectionKindOf(wanted);
  const key = keyIn(old);
  return key === undefined ? isDirect || isEqual(job, old, wanted) : key === keyIn(wanted);
}

function leave(job: Job, olds: readonly unknown[], wanteds: readonly unknown[], owner: Owner): void {
  if (!owner) return;
  for (const old of olds) if (isObject(old)) job.dropped.push(old);
  for (const wanted of wanteds.filter(isObject)) {
    job.added.push(wanted);
    arrive(job, wanted, owner);
  }
}

function arrive(job: Job, wanted: Instance, owner: Instance): void {
  if (!job.arriving.get(owner)?.push(wanted)) job.arriving.set(owner, [wanted]);
}

function pair(job: Job, old: Instance, wanted: Instance, owner: Owner): void {
  const kind = collectionKindOf(old);
  if (!kind && owner && mayKeep(job, old, owner)) {
    keep(job, old, wanted);
    return;
  }
  if (!kind && owner) arrive(job, wanted, owner);
  (owner && containerOf(old) ? job.kept : job.peers).set(wanted, old);
  if (kind === 'array' || kind === 'set') matchLists(job, listOf(old), listOf(wanted), owner);
  else if (kind === 'object' || kind === 'map') matchEntries(job, kind, storageOf(old), wanted, owner);
}

/** A model that stands in two places can change only if both are looked at. The first then decides what it becomes. */
function mayKeep(job: Job, old: Instance, owner: Instance): boolean {
  if (!findLayout(old) || job.drafts.has(old) || !isChangeable(old)) return false;
  return !nodeOf(old)?.link?.next || job.drafts.has(owner);
}

/** A container stays under its key. Anything else is matched as in a list, but with what is under its key first. */
function matchEntries(job: Job, kind: CollectionKind, old: object, wanted: object, owner: Owner): void {
  const olds: unknown[] = [];
  const wanteds: unknown[] = [];
  const rest = new Map(entriesOf(old));
  const keys: unknown[] = [];
  for (const [key, member] of entriesOf(wanted)) {
    keys.push(key);
    const counterpart = rest.get(key);
    rest.delete(key);
    if (!isObject(key) && collectionKindOf(member)) match(job, counterpart, member, owner, false);
    else {
      olds.push(counterpart);
      wanteds.push(member);
    }
  }
  matchLists(job, olds.concat([...rest.values()]), wanteds, owner);
  if (kind === 'map') matchLists(job, [...(old as Map<unknown, unknown>).keys()], keys, owner);
}

/** Members that are left, in their order. */
type Left = [olds: Instance[], wanteds: Instance[]];

export function matchLists(job: Job, allOlds: readonly unknown[], allWanteds: readonly unknown[], owner: Owner): void {
  const [olds, wanteds] = withoutStaying(allOlds, allWanteds);
  let left: Left = [[], []];
  for (let index = 0; index < Math.max(olds.length, wanteds.length); index++) {
    const [old, wanted] = [olds[index], wanteds[index]];
    // Most members are where they were.
    if (isObject(old) && isObject(wanted) && isSameMember(job, old, wanted)) pair(job, old, wanted, owner);
    else {
      if (isObject(old)) left[0].push(old);
      if (isObject(wanted)) left[1].push(wanted);
    }
  }
  const pairBy = (labelOf: (member: Instance) => unknown, fits: (old: Instance, wanted: Instance) => boolean): void => {
    if (left[0].length > 0 && left[1].length > 0)
      left = pairOff(left, labelOf, fits, (old, wanted) => pair(job, old, wanted, owner));
  };
  const isAlike = (old: Instance, wanted: Instance): boolean => corresponds(job, old, wanted, false);

  pairBy(firstKeyIn, isAlike);
  completeAll(job, left);
  pairBy(
    (member) => (keyIn(member) === undefined ? digestOf(member) : undefined),
    (old, wanted) => isEqual(job, old, wanted),
  );
  pairBy((member) => (firstKeyIn(member) === undefined ? collectionKindOf(member) : undefined), isAlike);
  leave(job, left[0], left[1], owner);
}

/** Leaves out the members that are wanted as themselves. */
function withoutStaying(allOlds: readonly unknown[], allWanteds: readonly unknown[]): [unknown[], unknown[]] {
  const [start, end] = commonEnds(allOlds, allWanteds);
  const [olds, wanteds] = [
    allOlds.slice(start, allOlds.length - end),
    allWanteds.slice(start, allWanteds.length - end),
  ];
  const given = new Set(wanteds.filter((wanted) => isObject(wanted) && !(wanted instanceof Draft)));
  const staying = new Set(given.size > 0 ? olds.filter((old) => given.has(old)) : []);
  const isLeft = (member: unknown): boolean => !staying.has(member);
  return staying.size > 0 ? [olds.filter(isLeft), wanteds.filter(isLeft)] : [olds, wanteds];
}

function isSameMember(job: Job, old: Instance, wanted: Instance): boolean {
  return collectionKindOf(old) ? isEqual(job, old, wanted) : corresponds(job, old, wanted, false);
}

/** A draft without a key can be compared only with its defaults. */
function completeAll(job: Job, [olds, wanteds]: Left): void {
  const samples = new Map(olds.filter((old) => keyIn(old) === undefined).map((old) => [findLayout(old), old]));
  for (const wanted of wanteds) {
    const sample = wanted instanceof Draft && keyIn(wanted) === undefined && samples.get(wanted.plan.layout);
    if (sample) complete(job, wanted as unknown as Draft, sample);
  }
}

/** A model's key. A plain object or a list goes by the first model with a key inside it. */
function firstKeyIn(member: unknown): unknown {
  if (!collectionKindOf(member)) return keyIn(member);
  let key: unknown;
  forEachMember(storageOf(member as object), (inner) => {
    key ??= firstKeyIn(inner);
  });
  return key;
}

/** Pairs each wanted member with the first old one that has its label and fits it, and gives the others. */
function pairOff(
  [olds, wanteds]: Left,
  labelOf: (member: Instance) => unknown,
  fits: (old: Instance, wanted: Instance) => boolean,
  onPair: (old: Instance, wanted: Instance) => void,
): Left {
  // The indexes of the old members, the last first.
  const byLabel = new Map<unknown, number[]>();
  for (let index = olds.length - 1; index >= 0; index--) {
    const label = labelOf(olds[index] as Instance);
    if (label !== undefined && !byLabel.get(label)?.push(index)) byLabel.set(label, [index]);
  }
  const paired = new Set<number>();
  const unpaired = wanteds.filter((wanted) => {
    const indexes = byLabel.get(labelOf(wanted)) ?? [];
    const position = indexes.findLastIndex((index) => fits(olds[index] as Instance, wanted));
    if (position < 0) return true;
    const [index] = indexes.splice(position, 1) as [number];
    paired.add(index);
    onPair(olds[index] as Instance, wanted);
    return false;
  });
  return [olds.filter((_, index) => !paired.has(index)), unpaired];
}
