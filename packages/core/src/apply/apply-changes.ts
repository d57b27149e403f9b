import { drafting } from '../history/writing.js';
import { type Layout, requireInstanceLayout } from '../kernel/class/layout.js';
import { storedAs } from '../owns/links.js';
import { failureOf, type Place, placeIn } from '../reload/issues.js';
import type { Job } from '../reload/job.js';
import { reconcile } from '../reload/reconcile.js';
import { createJob, reloadOrFail, runJob } from '../reload/reload.js';
import { type Failure, isFailure, toError } from '../support/failure.js';
import type { Instance } from '../support/objects.js';
import type { ApplyChanges } from '../types/changes.js';
import { fieldsOfModel, Node } from './document.js';
import { type Goal, GoalFinder } from './goals.js';
import { Copier, Refusal, readOperation, refusalOfList } from './operations.js';
import { Patcher } from './patching.js';

/**
 * Applies a list from `recordChanges`, or any JSON Patch of the object's snapshot, as one transaction, and returns the
 * object. It sets any attribute, so it is for the program's own changes, never for a request.
 *
 * @example
 * recordChanges(board, (changes) => applyChanges(replica, changes), { secrets: true });
 */
export const applyChanges = function applyChanges(object: Instance, changes: unknown): Instance {
  const layout = requireInstanceLayout(object, 'applyChanges()');
  const failure = refusalOfList(changes) ?? applyOrFail(object, layout, changes as unknown[]);
  if (failure) throw toError(layout.name, failure);
  return object;
} as ApplyChanges;

function applyOrFail(object: Instance, layout: Layout, changes: readonly unknown[]): Failure | undefined {
  const job = createJob(object, layout, {});
  const finder = new GoalFinder(job);
  const { goals } = finder;
  try {
    // Inside a transaction, the present state need not be valid.
    const whole = drafting(() => {
      const root = patched(new Node(job.root, undefined, fieldsOfModel(job.root, layout)), layout, changes);
      if (isFailure(root)) return root;
      return finder.findIn(root, { path: [] }) ? undefined : { data: root.toData() };
    });
    if (whole) return isFailure(whole) ? whole : reloadOrFail(object, layout, whole.data, {});
    runJob(job, layout, () => {
      for (const goal of goals) goal.match?.();
      reconcile(job, () => {
        for (const goal of goals) goal.update?.();
      });
    });
    return undefined;
  } catch (error) {
    return failureOf(job, error, (subject) => placeAmong(job, goals, storedAs(subject)));
  }
}

function patched(root: Node, layout: Layout, changes: readonly unknown[]): Node | Failure {
  const [patcher, copier] = [new Patcher(root, layout), new Copier()];
  for (let index = 0; index < changes.length; index++) {
    try {
      patcher.apply(readOperation(changes[index], copier));
    } catch (error) {
      if (error instanceof Refusal) return error.at(index);
      throw error;
    }
  }
  return patcher.root;
}

function placeAmong(job: Job, goals: readonly Goal[], subject: unknown): Place | undefined {
  for (const { wanted, place } of goals) {
    const found = placeIn(job, wanted, subject, place);
    if (found) return found;
  }
  return undefined;
}
