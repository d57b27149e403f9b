import { AccessError } from '../errors.js';
import { keyAttributeOf, keyOf } from '../identity/keys.js';
import { beforeUse, type Layout, requireInstanceLayout } from '../kernel/class/layout.js';
import { atomically } from '../kernel/state/scope.js';
import { factsOf } from '../owns/class-facts.js';
import { storedAs } from '../owns/links.js';
import { isZod } from '../schema/isa.js';
import { contains, modelOf } from '../schema/schema-tree.js';
import { restoringError } from '../storage/remedies.js';
import { readData, restoreOptionsIn, restoringMode } from '../storage/restore.js';
import { schemaIn } from '../storage/stored.js';
import { type Failure, fail, isFailure, under } from '../support/failure.js';
import type { Instance } from '../support/objects.js';
import type { Reload, RestoreOptions } from '../types/storage.js';
import { layoutOfRow, type Row } from './drafts.js';
import { keyIn } from './equality.js';
import { failureOf, placeIn } from './issues.js';
import { Job } from './job.js';
import { keep } from './matching.js';
import { draftReader } from './reading.js';
import { reconcile, updateModel } from './reconcile.js';
import { withUnchangedModels } from './unchanged.js';

/**
 * Makes the object equal to what `restore` gives for the data, in place and as one transaction, and returns it. Owned
 * models keep their instances. It sets any attribute, so it is for the program's own data, never for a request.
 *
 * @example
 * reload(board, await fetchSnapshot());
 */
export const reload = function reload(object: Instance, data: unknown, given?: unknown): Instance {
  const layout = requireInstanceLayout(object, 'reload()');
  const failure = reloadOrFail(object, layout, data, restoreOptionsIn(given, 'reload()'));
  if (failure) throw restoringError(layout.name, failure);
  return object;
} as Reload;

export function reloadOrFail(
  object: Instance,
  layout: Layout,
  data: unknown,
  options: RestoreOptions,
): Failure | undefined {
  const job = createJob(object, layout, options);
  const shortened = withUnchangedModels(job.root, layout, data, options.version);
  const row = readData(draftReader(options), layout.metaclass.target, shortened, options) as Row | Failure;
  if (isFailure(row)) return row;
  if (layoutOfRow(row) !== layout) return fail(`Expected a ${layout.name}, but got an instance of a subclass`);
  const key = keyOf(object);
  if (key !== undefined && key !== keyIn(row)) {
    const refusal = fail(`The data is of another ${layout.name}, as its key shows. Use restore() to build that one`);
    return under(keyAttributeOf(layout)?.name as string, refusal);
  }
  try {
    runJob(job, layout, () => {
      keep(job, job.root, row);
      reconcile(job, () => updateModel(job, job.root));
    });
    return undefined;
  } catch (error) {
    return failureOf(job, error, (subject) => placeIn(job, row, storedAs(subject), { path: [] }));
  }
}

export function createJob(object: Instance, layout: Layout, { strict = false, sql = false }: RestoreOptions): Job {
  beforeUse(object, layout);
  return new Job(storedAs(object) as Instance, restoringMode(strict, sql).assemble);
}

export function runJob(job: Job, layout: Layout, work: () => void): void {
  const guarded = (): void => {
    work();
    if (job.edits === 0 || !isSharedFreely(layout)) return;
    throw new AccessError(
      `${layout.name} cannot be written, so owners share it and would not hear of a change. Use restore() for a new one.`,
    );
  };
  atomically(job.root, layout, undefined, guarded, 'batch');
}

/** Whether the class is one of values, such as money, which nothing can write and which own no model. */
function isSharedFreely(layout: Layout): boolean {
  const { isWritable, owning } = factsOf(layout);
  return !isWritable && !owning.map(schemaIn).some((schema) => !isZod(schema) || contains(schema, modelOf));
}
