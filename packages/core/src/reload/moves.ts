// Models with a key that the data has in another collection than the tree does.

import { storageOf } from '../collections/container.js';
import { collectionKindOf, forEachMember } from '../collections/kinds.js';
import { findLayout, type Layout } from '../kernel/class/layout.js';
import { storedValue } from '../kernel/state/slot-values.js';
import { forEachModel, nodeOf, type ParentLink } from '../owns/links.js';
import type { TreeNode } from '../owns/node.js';
import type { OwnedContainer } from '../owns/owned-container.js';
import type { Instance } from '../support/objects.js';
import { build } from './building.js';
import { Draft, draftOf, isChangeable, layoutOfRow, ownedIn, type Row, valueIn } from './drafts.js';
import { removeMembers, replaceMembers, setAttribute } from './edits.js';
import { keyIn } from './equality.js';
import type { Job } from './job.js';
import { keep } from './matching.js';
import { matchTwins } from './twins.js';

/** The dropped models and the added rows that have one class and one key. */
interface Namesakes {
  readonly models: Instance[];
  readonly rows: Row[];
}

/** Matches each dropped model with an added row, where only one of each has its class and key. It gives those models. */
export function matchMoved(job: Job): Instance[] {
  const moved: Instance[] = [];
  matchTwins(job);
  // A model that moves takes its own with it, which may leave one of two namesakes.
  for (let count = -1; count < moved.length && job.added.length > 0 && job.dropped.length > 0; ) {
    count = moved.length;
    for (const { models, rows } of namesakesIn(job)) {
      const [model, ...rivals] = models.filter((each) => !job.drafts.has(each));
      const [row, ...others] = rows.filter((each) => !job.kept.has(each));
      if (!model || !row || rivals.length + others.length > 0) continue;
      keep(job, model, row);
      moved.push(model);
    }
    matchTwins(job);
  }
  return moved;
}

/** In the order of the rows, where an owner comes before what it owns. */
function namesakesIn(job: Job): Namesakes[] {
  const found: Namesakes[] = [];
  const byClass = new Map<Layout, Map<unknown, Namesakes>>();
  const rows = new Set<Row>();
  const noteRows = (value: unknown): void => {
    const layout = layoutOfRow(value);
    if (!layout && collectionKindOf(value)) forEachMember(storageOf(value as object), noteRows);
    if (!layout || job.kept.has(value) || job.twins.has(value) || rows.has(value as Row)) return;
    rows.add(value as Row);
    if (value instanceof Draft) for (const attribute of ownedIn(layout)) noteRows(valueIn(value, attribute));
  };
  job.added.forEach(noteRows);
  for (const row of rows) {
    const [layout, key] = [layoutOfRow(row) as Layout, keyIn(row)];
    if (key === undefined) continue;
    const byKey = byClass.get(layout) ?? new Map<unknown, Namesakes>();
    if (!byKey.has(key)) {
      byClass.set(layout, byKey.set(key, { models: [], rows: [] }));
      found.push(byKey.get(key) as Namesakes);
    }
    byKey.get(key)?.rows.push(row);
  }
  const models = new Set<Instance>();
  const noteModel = (model: Instance): void => {
    // One that stands in two places may be staying in the other.
    if (job.drafts.has(model) || models.has(model) || !isChangeable(model) || nodeOf(model)?.link?.next) return;
    models.add(model);
    const layout = findLayout(model) as Layout;
    byClass.get(layout)?.get(keyIn(model))?.models.push(model);
    for (const attribute of ownedIn(layout)) forEachModel(storedValue(model, attribute), noteModel);
  };
  for (const value of job.dropped) forEachModel(value, noteModel);
  return found;
}

/** Frees the models that move. An owner that is dropped leaves the tree first, and stays valid by getting copies. */
export function detach(job: Job, moved: readonly Instance[]): void {
  const dropped = new Set<Instance>();
  for (const value of job.dropped) forEachModel(value, (model) => dropped.add(model));
  const leaving = new Set<Instance>();
  const copies = new Map<Instance, Instance>();
  for (const model of moved) {
    let top = model;
    while (!dropped.has(top)) top = ownerNodeOf(top).model;
    leaving.add(top);
    for (let owner = nodeOf(top)?.parent(); owner; owner = owner.parent()) job.vacated.add(owner.model);
    if (top !== model) copies.set(model, build(job, draftOf(model)));
  }
  for (const [container, models] of byContainer(leaving, (link, self) =>
    setAttribute(job, self, link.attribute, undefined),
  ))
    removeMembers(job, container, models);
  const putCopy = ({ attribute }: ParentLink, owner: Instance, model: Instance): void =>
    setAttribute(job, owner, attribute, copies.get(model));
  for (const [container] of byContainer(copies.keys(), putCopy)) replaceMembers(job, container, copies);
}

const ownerNodeOf = (model: Instance): TreeNode => nodeOf(model)?.parent() as TreeNode;

/** Groups models by the containers that they stand in, and calls `onDirect` for each that an attribute holds. */
function byContainer(
  models: Iterable<Instance>,
  onDirect: (link: ParentLink, owner: Instance, model: Instance) => void,
): Map<OwnedContainer, Set<unknown>> {
  const groups = new Map<OwnedContainer, Set<unknown>>();
  for (const model of models) {
    const link = nodeOf(model)?.link as ParentLink;
    if (link.container) groups.set(link.container, (groups.get(link.container) ?? new Set()).add(model));
    else onDirect(link, link.ownership.node.model, model);
  }
  return groups;
}
