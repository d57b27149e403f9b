// The trusted edits by which a container gets other contents. They are few and small, since observers hear of each.

import { type Container, containerOf, trailTo } from '../collections/container.js';
import type { Edit } from '../collections/edit.js';
import { guidesAlong } from '../collections/guides.js';
import { entriesOf, entryAt, hasEntry, mapCollection } from '../collections/kinds.js';
import type { ResolvedAttribute } from '../kernel/class/layout.js';
import { refuseFrozen } from '../kernel/state/scope.js';
import { writeTrusted } from '../kernel/state/write.js';
import { nodeOf } from '../owns/links.js';
import type { OwnedContainer } from '../owns/owned-container.js';
import type { Instance } from '../support/objects.js';
import { longestRise } from '../support/rise.js';
import type { Job } from './job.js';

/** Each edit of a list takes linear time. For more than these, the part that differs is replaced in one. */
const MOST_EDITS = 50;

/** `undefined` removes the value. */
export function setAttribute(job: Job, model: Instance, attribute: ResolvedAttribute, value: unknown): void {
  job.edits++;
  writeTrusted(nodeOf(model)?.self ?? model, attribute, value);
}

export function edit(job: Job, container: Container, change: Edit): void {
  const { self } = (container as OwnedContainer).ownership.node;
  job.edits++;
  refuseFrozen(self, container.attribute.label);
  container.commit(self, change, true);
}

export const isSame = (one: unknown, other: unknown): boolean => one === other || Object.is(one, other);

/** How many members two lists have in common at their start, and then at their end. */
export function commonEnds(one: readonly unknown[], other: readonly unknown[]): [start: number, end: number] {
  const most = Math.min(one.length, other.length);
  let [start, end] = [0, 0];
  while (start < most && isSame(one[start], other[start])) start++;
  while (start + end < most && isSame(one[one.length - 1 - end], other[other.length - 1 - end])) end++;
  return [start, end];
}

/** Gives a container the contents of a collection of its kind. What is to stay stands in that as itself. */
export function refill(job: Job, container: Container, contents: object): void {
  const { kind, storage } = container;
  if (kind === 'array') replaceBetween(job, container, 0, 0, contents as unknown[]);
  else if (kind !== 'date') for (const each of editsOfEntries(container, contents)) edit(job, container, each);
  else if (!isSame(Number(storage), Number(contents))) edit(job, container, { kind: 'time', time: Number(contents) });
}

function editsOfEntries({ kind, storage }: Container, contents: object): Edit[] {
  const [olds, entries] = [entriesOf(storage), entriesOf(contents)];
  const staying = olds.filter(([key]) => hasEntry(contents, key));
  const edits: Edit[] = [];
  for (const [key, value] of olds)
    if (!hasEntry(contents, key) && (kind !== 'object' || value !== undefined)) edits.push({ kind: 'remove', key });
  for (const [key, value] of entries)
    if (!hasEntry(storage, key) || !isSame(entryAt(storage, key), value)) edits.push({ kind: 'put', key, value });
  // The order of a plain object's keys is no difference.
  if (kind === 'object') return edits;
  const isInOrder = staying.every(([key], index) => isSame(key, entries[index]?.[0]));
  return isInOrder && edits.length <= MOST_EDITS ? edits : [{ kind: 'refill', entries }];
}

/** Puts `contents` in the place of all but an array's first `before` and last `after` members. */
export function replaceBetween(
  job: Job,
  container: Container,
  before: number,
  after: number,
  contents: unknown[],
): void {
  const storage = container.storage as unknown[];
  const present = storage.slice(before, storage.length - after);
  const [start, end] = commonEnds(present, contents);
  const [olds, items] = [present.slice(start, present.length - end), contents.slice(start, contents.length - end)];
  for (const splice of splicesFor(olds, items, before + start, after + end)) edit(job, container, splice);
}

/** The last first, so that each finds the indexes before it as they were. */
function splicesFor(olds: readonly unknown[], items: readonly unknown[], start: number, end: number): Edit[] {
  const splices: (Edit & { kind: 'splice' })[] = [];
  let [oldEnd, itemEnd] = [olds.length, items.length];
  for (const [oldIndex, index] of [...anchorsOf(olds, items), [-1, -1] as const]) {
    if (oldIndex + 1 < oldEnd || index + 1 < itemEnd) {
      const kept = end + items.length - itemEnd;
      splices.push({ kind: 'splice', start: start + oldIndex + 1, kept, items: items.slice(index + 1, itemEnd) });
    }
    [oldEnd, itemEnd] = [oldIndex, index];
  }
  const inserted = new Set(splices.flatMap((splice) => splice.items));
  const moving = olds.filter((member) => inserted.has(member));
  // A container that moves stays itself only within one edit.
  const isOneEdit = moving.some(containerOf) || moving.length + splices.length > MOST_EDITS;
  return isOneEdit ? [{ kind: 'splice', start, kept: end, items }] : splices;
}

/** The longest series of members that both lists have in the same order: their two indexes, the last first. */
function anchorsOf(olds: readonly unknown[], items: readonly unknown[]): [oldIndex: number, index: number][] {
  const oldIndexes = new Map(olds.map((member, index) => [member, index]));
  const sources = items.map((item, index) => (isSame(olds[index], item) ? index : oldIndexes.get(item)));
  return longestRise(sources).map((index) => [sources[index] as number, index]);
}

/** In a tuple, `null` holds the place, since the others have schemas of their own. */
export function removeMembers(job: Job, container: Container, members: ReadonlySet<unknown>): void {
  const { kind, storage } = container;
  const trail = trailTo(container) as Container[];
  if (kind === 'array' && guidesAlong(trail)[trail.length - 1]?.tuple) {
    replaceMembers(job, container, new Map([...members].map((member) => [member, null])));
    return;
  }
  const stays = (each: unknown): boolean => !members.has(each);
  if (kind === 'array') refill(job, container, (storage as unknown[]).filter(stays));
  else {
    const entries = entriesOf(storage).filter((entry) => entry.every(stays));
    refill(job, container, kind === 'object' ? Object.fromEntries(entries) : new Map(entries));
  }
}

export function replaceMembers(job: Job, container: Container, replacements: ReadonlyMap<unknown, unknown>): void {
  const replace = (member: unknown): unknown => (replacements.has(member) ? replacements.get(member) : member);
  refill(job, container, mapCollection(container.storage, container.kind, replace));
}
