// A model that stands twice in its owner is two equal rows in a snapshot. If it has a key, they become one model again.

import { containerOf, storageOf } from '../collections/container.js';
import { collectionKindOf, forEachMember } from '../collections/kinds.js';
import type { KeyIndex } from '../identity/key-index.js';
import { planOf } from '../kernel/build/planner.js';
import { findLayout, type Layout } from '../kernel/class/layout.js';
import { storedValue } from '../kernel/state/slot-values.js';
import { forEachModel, nodeOf } from '../owns/links.js';
import type { OwnedContainer } from '../owns/owned-container.js';
import { isZod } from '../schema/isa.js';
import { contains, modelOf, type Schema } from '../schema/schema-tree.js';
import { schemaIn } from '../storage/stored.js';
import { type Instance, isKeyed } from '../support/objects.js';
import { Draft, layoutOfRow, ownedIn, type Row, valueIn } from './drafts.js';
import { isEqual, keyIn } from './equality.js';
import type { Job } from './job.js';

/** The drafts and models in a wanted value, but none inside those. */
export function rowsIn(value: unknown, rows: Row[] = []): Row[] {
  if (layoutOfRow(value)) rows.push(value as Row);
  else if (collectionKindOf(value)) forEachMember(storageOf(value as object), (member) => rowsIn(member, rows));
  return rows;
}

/** Finds, for each draft that arrives in an owner, an equal model or row of that owner with its class and key. */
export function matchTwins(job: Job): void {
  if (job.arriving.size === 0) return;
  const finder = new TwinFinder(job);
  for (const [owner, values] of job.arriving) finder.matchIn(values, owner);
  job.arriving.clear();
}

class TwinFinder {
  /** Rows that repeat a key within one set or map. As one model, the second would vanish, where it may be an issue. */
  readonly #repeated = new Set<unknown>();
  /** They may move, which is for moves.ts to say. */
  readonly #dropped = new Set<Instance>();

  constructor(private readonly job: Job) {
    for (const wanted of job.kept.keys()) this.#noteRepeats(wanted);
    for (const value of job.dropped)
      forEachModel(value, (model) => nodeOf(model)?.link?.next || this.#dropped.add(model));
  }

  /** An owner that is yet to be built is `undefined`. */
  matchIn(values: unknown[], owner: Instance | undefined): void {
    const { job } = this;
    this.#noteRepeatsIn(values);
    const rows = rowsIn(values).filter((row) => !job.twins.has(row));
    const keyed = rows.filter((row) => keyIn(row) !== undefined && !this.#repeated.has(row));
    const byKey = new Map<unknown, Row[]>();
    const offer = (row: Row): unknown => byKey.get(keyIn(row))?.push(row) ?? byKey.set(keyIn(row), [row]);
    if (owner) for (const model of namesakesIn(owner, keyed)) if (!this.#dropped.has(model)) offer(model);
    for (const row of keyed) {
      const isTwin = (other: Row): boolean =>
        Object.isFrozen(other) === Object.isFrozen(row) && isEqual(job, other, row);
      const twin = row instanceof Draft && byKey.get(keyIn(row))?.find(isTwin);
      if (twin) {
        job.twins.set(row, twin);
        job.shared.set(twin, undefined);
      } else offer(row);
    }
    for (const row of rows) {
      if (!(row instanceof Draft) || job.twins.has(row)) continue;
      const inside = ownedIn(row.plan.layout).map((attribute) => valueIn(row, attribute));
      if (inside.length > 0) this.matchIn(inside, undefined);
    }
  }

  #noteRepeatsIn(value: unknown): void {
    if (layoutOfRow(value) || !collectionKindOf(value)) return;
    this.#noteRepeats(value);
    forEachMember(storageOf(value as object), (member) => this.#noteRepeatsIn(member));
  }

  #noteRepeats(collection: unknown): void {
    if (!isKeyed(collection)) return;
    const firsts = new Map<unknown, unknown>();
    forEachMember(collection, (member) => {
      const key = keyIn(member);
      if (firsts.has(key)) this.#repeated.add(firsts.get(key)).add(member);
      else firsts.set(key, member);
    });
  }
}

/** The models that an owner has now under the keys of some rows. A collection with an index is not searched. */
function namesakesIn(owner: Instance, rows: readonly Row[]): Instance[] {
  const [keys, layouts] = [new Set(rows.map(keyIn)), new Set(rows.map(layoutOfRow))];
  const models: Instance[] = [];
  const search = (value: unknown): void => {
    const container = containerOf(value) as OwnedContainer | undefined;
    const index = (container?.index as KeyIndex | undefined)?.storage;
    if (index && index.size > keys.size) for (const key of keys) models.push(...(index.get(key) ?? []));
    else if (container) forEachMember(container.storage, search);
    else if (keys.has(keyIn(value))) models.push(value as Instance);
  };
  const isOfRows = (part: Schema): boolean => {
    const target = modelOf(part);
    return !!target && layouts.has(planOf(target).layout);
  };
  for (const attribute of rows.length > 0 ? ownedIn(findLayout(owner) as Layout) : []) {
    const schema = schemaIn(attribute);
    if (!isZod(schema) || contains(schema, isOfRows)) search(storedValue(owner, attribute));
  }
  return models;
}
