// A model's issues start at that model. Those of a job have to start at its root, as the issues of `restore` do.

import { storageOf } from '../collections/container.js';
import { collectionKindOf, entriesOf, entryAt } from '../collections/kinds.js';
import { formatPath, issueAt, ValidationError } from '../errors.js';
import { findLayout, type ResolvedAttribute } from '../kernel/class/layout.js';
import { refuserOf } from '../kernel/state/invariants.js';
import { storedValue } from '../kernel/state/slot-values.js';
import { nodeOf, storedAs } from '../owns/links.js';
import { pastLimit } from '../schema/parse-context.js';
import { type Failure, fromError, mapIssues, type Path } from '../support/failure.js';
import { type Instance, isStackOverflow } from '../support/objects.js';
import { Draft } from './drafts.js';
import type { Job } from './job.js';

/** Where a model or a draft is. The keys inside a `wo` value are secret, so a path that leads into one is `isCut`. */
export interface Place {
  readonly path: Path;
  readonly isCut?: boolean;
}

export function below(place: Place, key: string | number, attribute?: ResolvedAttribute): Place {
  return place.isCut ? place : { path: [...place.path, key], isCut: attribute?.is === 'wo' };
}

/** Where `subject` is, by the steps of a snapshot, in the value that is wanted at `place`. */
export function placeIn(job: Job, wanted: unknown, subject: unknown, place: Place): Place | undefined {
  const kept = job.kept.get(wanted);
  if (wanted === subject || kept === subject) return place;
  const draft = job.drafts.get(kept) ?? wanted;
  for (const attribute of draft instanceof Draft ? draft.plan.layout.attributes : []) {
    const found = placeIn(
      job,
      (draft as Draft).values[attribute.index],
      subject,
      below(place, attribute.name, attribute),
    );
    if (found) return found;
  }
  const kind = collectionKindOf(wanted);
  const members = kind === 'map' || kind === 'set' ? [...(wanted as Set<unknown>)] : wanted;
  for (const [key, member] of kind ? entriesOf(members as object) : []) {
    const found = placeIn(job, member, subject, below(place, key as string | number));
    if (found) return found;
  }
  return undefined;
}

/** The error of an owner, whose message names that owner, with paths that start at the root, as in `patch`. */
function seenFrom(root: Instance, owner: Instance, error: ValidationError): ValidationError {
  const places: string[] = [];
  const issues = error.issues.map((issue) => {
    let value: unknown = issue.source ?? owner;
    places.push(formatPath(findLayout(value)?.name ?? '', issue.path));
    const last = issue.path.findIndex((step) => {
      value = memberAt(value, step);
      return storedAs(value) === root;
    });
    return issueAt(last < 0 ? [] : issue.path.slice(last + 1), issue);
  });
  return new ValidationError(places, issues, error.truncated);
}

function memberAt(value: unknown, step: string | number): unknown {
  const attribute = findLayout(value)?.byName.get(step as string);
  if (attribute) return storedValue(value as Instance, attribute);
  if (!collectionKindOf(value)) return undefined;
  const storage = storageOf(value as object);
  return entryAt(storage instanceof Set ? [...storage] : storage, step);
}

function isOwnerOf(root: Instance, subject: Instance): boolean {
  let owner = nodeOf(root)?.parent();
  while (owner && owner.model !== storedAs(subject)) owner = owner.parent();
  return !!owner;
}

/** What a job has thrown, as a failure of its root. It throws anything else, such as the error of the root's owner. */
export function failureOf({ root }: Job, error: unknown, placeOf: (subject: Instance) => Place | undefined): Failure {
  if (isStackOverflow(error)) return pastLimit('Nested too deeply to be compared, or cyclic');
  const subject = error instanceof ValidationError && refuserOf(error);
  const place = subject && placeOf(subject);
  if (!place) throw subject && isOwnerOf(root, subject) ? seenFrom(root, subject, error as ValidationError) : error;
  return mapIssues(fromError(error as ValidationError), (issue) =>
    Object.assign(issue, { path: place.isCut ? place.path : [...place.path, ...issue.path] }),
  );
}
