// A model's issues start at that model. Those of a job have to start at its root, as the issues of `restore` do.

import { collectionKindOf, entriesOf } from '../collections/kinds.js';
import { ValidationError } from '../errors.js';
import { refuserOf } from '../kernel/state/invariants.js';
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

/** Where `subject` is in a wanted value, by the steps of its snapshot. */
export function placeIn(job: Job, wanted: unknown, subject: unknown): Place | undefined {
  const kept = job.kept.get(wanted);
  if (wanted === subject || kept === subject) return { path: [] };
  const draft = job.drafts.get(kept) ?? wanted;
  if (draft instanceof Draft) {
    for (const { name, index, is } of draft.plan.layout.attributes) {
      const inner = placeIn(job, draft.values[index], subject);
      if (inner) return is === 'wo' ? { path: [name], isCut: true } : { ...inner, path: [name, ...inner.path] };
    }
  }
  const kind = collectionKindOf(wanted);
  const members = kind === 'map' || kind === 'set' ? [...(wanted as Set<unknown>)] : wanted;
  for (const [key, member] of kind ? entriesOf(members as object) : []) {
    const inner = placeIn(job, member, subject);
    if (inner) return { ...inner, path: [key as string | number, ...inner.path] };
  }
  return undefined;
}

/** What a job has thrown, as a failure of its root. It throws anything else again, such as the error of the root's owner. */
export function failureOf(error: unknown, placeOf: (subject: Instance) => Place | undefined): Failure {
  if (isStackOverflow(error)) return pastLimit('Nested too deeply to be compared, or cyclic');
  const subject = error instanceof ValidationError && refuserOf(error);
  const place = subject && placeOf(subject);
  if (!place) throw error;
  return mapIssues(fromError(error as ValidationError), (issue) =>
    Object.assign(issue, { path: place.isCut ? place.path : [...place.path, ...issue.path] }),
  );
}
