// The schemas of the containers inside a value: finding them, running them, and placing their issues.

import { AccessError, type ValidationError } from '../errors.js';
import type { ResolvedAttribute } from '../kernel/class/layout.js';
import { MISSING, placed, runCheck } from '../kernel/state/validate.js';
import type { Check } from '../schema/check.js';
import { type Guide, type Part, partOf } from '../schema/guide.js';
import { Failure, fail, isFailure, isPathKey, mapIssues, toError, under } from '../support/failure.js';
import type { Instance } from '../support/objects.js';
import { type Container, keysDownTo } from './container.js';
import { copyData, isSameData } from './data.js';
import type { Edit } from './edit.js';
import { hasEntry, KEYLESS } from './kinds.js';

/** The guide of each container of a trail, as far as the first whose schema cannot be taken apart. */
export function guidesAlong(trail: readonly Container[]): Guide[] {
  const guides: Guide[] = [];
  let outer: Guide | undefined;
  for (const container of trail) {
    if (outer && outer.mode !== 'members') break;
    outer = (outer ? partIn(outer, container.key) : container.rootPart).guideFor(container.kind);
    guides.push(outer);
  }
  return guides;
}

/** The schema of what is stored under `key`. */
export function partIn(guide: Guide, key: unknown): Part {
  return (key === KEYLESS ? guide.keyPart : undefined) ?? guide.partAt(key) ?? partOf();
}

/** The schema that a container has, or had when it was last in its place. Inside one that is checked whole, it has none. */
export function partOfContainer(container: Container): Part | undefined {
  return container.parent ? partOfMember(container.parent, container.key) : container.rootPart;
}

export function partOfMember(parent: Container, key: unknown): Part | undefined {
  const guide = partOfContainer(parent)?.guideFor(parent.kind);
  return guide?.mode === 'members' ? partIn(guide, key) : undefined;
}

/** The error for a failure at `keys` inside the attribute's value. Its path ends at a key that no path can hold. */
export function errorAt(attribute: ResolvedAttribute, keys: readonly unknown[], failure: Failure): ValidationError {
  const inner = keys.reduceRight(
    (below: Failure, key) =>
      isPathKey(key) ? under(key, below) : mapIssues(below, (issue) => Object.assign(issue, { path: [] })),
    failure,
  );
  return toError(attribute.layout.name, new Failure([placed(attribute, attribute.name, inner)]));
}

/** Runs a check on a part of the attribute's value, and gives its output. */
export function checkAt(attribute: ResolvedAttribute, keys: readonly unknown[], check: Check, value: unknown): unknown {
  return orThrowAt(attribute, keys, runCheck(attribute, value, check));
}

export function orThrowAt(attribute: ResolvedAttribute, keys: readonly unknown[], outcome: unknown): unknown {
  if (isFailure(outcome)) throw errorAt(attribute, keys, outcome);
  return outcome;
}

/** Checks a container's own sizes and refinements. */
export function checkContainer(container: Container, { own, sizes }: Guide): void {
  const { attribute, storage, value } = container;
  const size = ((storage as Instance).length ?? (storage as Instance).size) as number;
  if (own && !(sizes && size >= sizes[0] && size <= sizes[1])) checkAt(attribute, keysDownTo(container), own, value);
}

/** Commits an edit whose new members have been checked, and then checks the container itself. */
export function editContainer(self: Instance, container: Container, guide: Guide | undefined, edit: Edit): void {
  container.commit(self, edit);
  if (guide?.mode !== 'members') return;
  const { attribute, storage } = container;
  const { requiredKeys, tuple } = guide;
  const lacking =
    requiredKeys && edit.kind !== 'put' ? [...requiredKeys].find((key) => !hasEntry(storage, key)) : undefined;
  if (lacking !== undefined) throw errorAt(attribute, [...keysDownTo(container), lacking], MISSING);
  if (tuple && edit.kind === 'splice' && edit.start <= tuple.fixedPlaces) {
    // Members may have come to a place with another schema.
    const output = checkAt(attribute, keysDownTo(container), tuple.part.storedCheck, copyData(storage)) as unknown[];
    if (!(storage as unknown[]).every((member, index) => isSameData(member, output[index]))) {
      throw errorAt(attribute, keysDownTo(container), fail('A member has keys that its new place does not allow'));
    }
  }
  checkContainer(container, guide);
}

/** The error for a change that the schema cannot judge. */
export function uncheckable({ label }: ResolvedAttribute, reason = 'its schema has a one-way transform'): AccessError {
  return new AccessError(`${label} cannot be changed in place like this: ${reason}. Assign a whole new value.`);
}

export function readonlyError({ label }: ResolvedAttribute): AccessError {
  return new AccessError(`${label} holds a value that is .readonly(). Assign a whole new value, or use a trait.`);
}
