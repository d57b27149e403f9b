// Turns drafts into new models.

import { collectionKindOf, mapCollection } from '../collections/kinds.js';
import { ValidationError } from '../errors.js';
import { hasFieldInitializer } from '../kernel/build/fields.js';
import { findLayout, type ResolvedAttribute } from '../kernel/class/layout.js';
import { initialValue } from '../kernel/state/defaults.js';
import { refusedBy } from '../kernel/state/invariants.js';
import { assign, onUndo } from '../kernel/state/journal.js';
import { storedValue } from '../kernel/state/slot-values.js';
import { factsOf } from '../owns/class-facts.js';
import { forEachModel, nodeOf } from '../owns/links.js';
import { isUnwritable } from '../owns/unwritable.js';
import { Reconstruction, reconstructing, UNSET_OR_DEFAULT } from '../storage/reconstruct.js';
import { isInSnapshot } from '../storage/stored.js';
import { isFailure, toError } from '../support/failure.js';
import type { Instance } from '../support/objects.js';
import { Draft, draftOf, outcomeIn, plainOutcome } from './drafts.js';
import type { Job } from './job.js';
import { checkRulesAroundModels } from './reading.js';

/** A copy of a collection whose members have gone through `convert`. One that `.readonly()` has frozen stays so. */
export function withMembers(value: unknown, convert: (member: unknown) => unknown): unknown {
  const kind = collectionKindOf(value);
  if (!kind || kind === 'date') return value;
  const copy = mapCollection(value as object, kind, convert);
  return Object.isFrozen(value) ? Object.freeze(copy) : copy;
}

/** Runs `check`, and notes whom the paths of its issues start at. */
export function checkingFor<T>(subject: object, check: () => T): T {
  try {
    return check();
  } catch (error) {
    throw error instanceof ValidationError ? refusedBy(subject as Instance, error) : error;
  }
}

/** Builds a model as `restore` does. The kept models inside it have to be up to date, and free. */
export function build(job: Job, draft: Draft): Instance {
  return inOnePass(draft, () => construct(job, draft, false));
}

function inOnePass(draft: Draft, work: () => Instance): Instance {
  return orThrow(draft, reconstructing(work));
}

function orThrow(draft: Draft, outcome: unknown): Instance {
  if (isFailure(outcome)) throw refusedBy(draft as unknown as Instance, toError(draft.plan.layout.name, outcome));
  return outcome as Instance;
}

/** A model that `isTrial` will be dropped, so it gets copies of all that it would own. */
function construct(job: Job, draft: Draft, isTrial: boolean): Instance {
  const { plan } = draft;
  const original = job.kept.get(draft) as Instance | undefined;
  const values = plan.layout.attributes.map((attribute) => {
    if (original && !isInSnapshot(attribute) && !attribute.lazy)
      return built(outcomeIn(original, attribute), attribute);
    const value = built(draft.values[attribute.index], attribute);
    checkingFor(draft, () => checkRulesAroundModels(attribute, plainOutcome(value)));
    return value;
  });
  const model = orThrow(draft, job.assemble(plan, values));
  // If the job fails, the instances that came with the data are free again.
  const ownership = nodeOf(model)?.ownership;
  if (ownership) onUndo(job.root, assign, ownership, { key: 'owner', value: undefined });
  return Object.isFrozen(draft) ? Object.freeze(model) : model;

  function built(value: unknown, attribute: ResolvedAttribute): unknown {
    if (typeof value !== 'object') return value;
    if (!isTrial && job.twins.has(value)) return built(job.twins.get(value), attribute);
    const isModel = findLayout(value) !== undefined;
    if (!isModel && !(value instanceof Draft)) return withMembers(value, (member) => built(member, attribute));
    if (!isTrial && job.kept.has(value)) return shielded(job, job.kept.get(value) as Instance);
    const isTaken = isModel && isTrial && attribute.options.owns && !isUnwritable(value as Instance);
    if (isModel && !isTaken) return value;
    const make = (): Instance => construct(job, draftOf(value as Instance), isTrial);
    return isTrial ? make() : job.once(value, make);
  }
}

/** As in `restore`, the constructor and `BUILD` of a new owner cannot change the values of what it is given. */
function shielded(job: Job, model: Instance): Instance {
  const { plan, values } = job.drafts.get(model) ?? draftOf(model);
  new Reconstruction(plan, values).begin(model);
  for (const attribute of factsOf(plan.layout).owning)
    forEachModel(storedValue(model, attribute), (child) => shielded(job, child));
  return model;
}

/** Whether `restore` would give the attribute a value that the data does not have. `model` is one of that class. */
export function takesDefault(model: Instance, attribute: ResolvedAttribute, outcome: unknown): boolean {
  if (outcome === undefined) return !attribute.lazy && isInSnapshot(attribute);
  if (outcome !== UNSET_OR_DEFAULT) return false;
  return hasFieldInitializer(attribute) || initialValue(model, attribute) !== undefined;
}

/**
 * Fills in what the data leaves to defaults, constructors and `BUILD`, and gives those attributes. Only building a
 * model shows their values.
 */
export function complete(job: Job, draft: Draft, model: Instance): ResolvedAttribute[] {
  const { plan, values } = draft;
  const lacking = plan.layout.attributes.filter((attribute) => takesDefault(model, attribute, values[attribute.index]));
  if (lacking.length === 0) return lacking;
  const trial = inOnePass(draft, () => construct(job, draft, true));
  for (const attribute of lacking) values[attribute.index] = outcomeIn(trial, attribute);
  return lacking;
}
