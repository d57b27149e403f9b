// Gives a tree the wanted values, and keeps every model and container that it can.

import { type Container, containerOf, trailTo } from '../collections/container.js';
import { collectionKindOf, forEachMember, mapCollection } from '../collections/kinds.js';
import { findLayout, type Layout, type ResolvedAttribute } from '../kernel/class/layout.js';
import { dropDependents } from '../kernel/state/commit.js';
import { NOTHING, storedValue } from '../kernel/state/slot-values.js';
import { isInSnapshot } from '../storage/stored.js';
import type { Instance } from '../support/objects.js';
import { build, checkingFor, withMembers } from './building.js';
import { Draft, plainOutcome } from './drafts.js';
import { commonEnds, isSame, refill, replaceBetween, setAttribute } from './edits.js';
import { isEqual, isUnsetAsWanted } from './equality.js';
import type { Job } from './job.js';
import { detach, matchMoved } from './moves.js';
import { checkRulesAroundModels, laterCheckOf } from './reading.js';

/** Has `update` make its changes, once the models that move are free. Everything else has been matched. */
export function reconcile(job: Job, update: () => void): void {
  const moved = matchMoved(job);
  if (moved.length > 0) detach(job, moved);
  update();
  for (const check of job.checks) check();
}

/** What to store for a wanted value. Whatever is kept of it is brought up to date, the innermost first. */
export function resolve(job: Job, wanted: unknown): unknown {
  if (typeof wanted !== 'object' || wanted === null) return wanted;
  const kept = job.kept.get(wanted);
  const container = containerOf(kept);
  // It has left its map, in one entry with a model that moves.
  if (container && !trailTo(container)) return job.once(wanted, () => create(job, wanted));
  if (container) updateContainer(job, container, wanted);
  else if (kept) updateModel(job, kept as Instance);
  if (kept) return kept;
  const peer = job.peers.get(wanted);
  if (peer && isEqual(job, peer, wanted)) return peer;
  const twin = job.twins.get(wanted);
  // One that is kept is brought up to date in its own place.
  if (twin) return job.kept.get(twin) ?? (twin instanceof Draft ? resolve(job, twin) : twin);
  return job.once(wanted, () => create(job, wanted));
}

function create(job: Job, wanted: object): unknown {
  if (!(wanted instanceof Draft))
    return containerOf(wanted) ? wanted : withMembers(wanted, (each) => resolve(job, each));
  updateKeptIn(job, wanted);
  return build(job, wanted);
}

function updateContainer(job: Job, container: Container, wanted: object): void {
  const convert = (member: unknown): unknown => resolve(job, member);
  if (!Array.isArray(wanted)) {
    refill(job, container, mapCollection(wanted, container.kind, convert));
    return;
  }
  const [start, end] = commonEnds(container.storage as unknown[], wanted);
  replaceBetween(job, container, start, end, wanted.slice(start, wanted.length - end).map(convert));
}

function updateKeptIn(job: Job, wanted: unknown): void {
  if (job.kept.has(wanted)) resolve(job, wanted);
  else if (wanted instanceof Draft) for (const value of wanted.values) updateKeptIn(job, value);
  else if (collectionKindOf(wanted)) forEachMember(wanted as object, (member) => updateKeptIn(job, member));
}

export function updateModel(job: Job, model: Instance): void {
  const { plan, values } = job.drafts.get(model) as Draft;
  const { attributes } = plan.layout;
  const { edits } = job;

  for (const attribute of attributes)
    if (isInSnapshot(attribute)) updateAttribute(job, model, attribute, values[attribute.index]);
  dropLazyValues(job, model, edits);
}

/** A restored model would build them from its new values. `edits` is the job's count from before the model's turn. */
export function dropLazyValues(job: Job, model: Instance, edits: number): void {
  if (job.edits === edits && !job.vacated.has(model)) return;
  const dependents = (findLayout(model) as Layout).attributes.filter(
    ({ lazy, transient, weak, options }) => lazy && !transient && !weak && !options.dependsOn,
  );
  dropDependents(model, { dependents });
}

export function updateAttribute(job: Job, model: Instance, attribute: ResolvedAttribute, outcome: unknown): void {
  const { edits } = job;
  const value = resolve(job, plainOutcome(outcome));
  const old = storedValue(model, attribute);
  const isAsWanted = isSame(old, value) || isUnsetAsWanted(attribute, old, value);
  if (!isAsWanted) setAttribute(job, model, attribute, outcome === NOTHING ? outcome : value);
  if (job.edits !== edits) checkRulesLater(job, model, attribute);
}

export function checkRulesLater(job: Job, model: Instance, attribute: ResolvedAttribute): void {
  if (laterCheckOf(attribute))
    job.checks.push(() => checkingFor(model, () => checkRulesAroundModels(attribute, storedValue(model, attribute))));
}
