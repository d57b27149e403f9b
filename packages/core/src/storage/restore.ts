import { AccessError } from '../errors.js';
import { planOf } from '../kernel/build/planner.js';
import { modelMetaclass } from '../kernel/class/metaclass.js';
import { isVersion } from '../migrations/history.js';
import { inNewParse } from '../schema/parse-context.js';
import { isFailure } from '../support/failure.js';
import type { Class } from '../support/objects.js';
import { faultInFlags, faultInOptions } from '../support/options.js';
import type { Restore, RestoreOptions } from '../types/storage.js';
import { restoringCheck } from './checks.js';
import { quickStorage } from './hooks.js';
import { createReader, type Mode, type Reader } from './reader.js';
import { reconstruct, reconstructing } from './reconstruct.js';
import { restoringError } from './remedies.js';
import { columnAsNumber, readColumn, readingColumns } from './sql.js';
import { assemblingStrictly, validatingStrictly } from './strict.js';

/** One for each combination of `strict` and `sql`. */
const readers: Reader[] = [];

function readerFor({ strict = false, sql = false }: RestoreOptions): Reader {
  const index = Number(strict) + 2 * Number(sql);
  readers[index] ??= createReader(restoringMode(strict, sql));
  return readers[index];
}

export function restoringMode(strict: boolean, sql: boolean): Mode {
  return {
    assemble: strict ? assemblingStrictly(reconstruct) : reconstruct,
    runnerOf: (rows) => (!strict && !sql && quickStorage.restorer?.(rows)) || rows.readPlainly,
    checkAround: (attribute, check) => restoringCheck(attribute, check, sql),
    // A column is converted before its keys are compared.
    validatorsAround: [...(strict ? [validatingStrictly] : []), ...(sql ? [readingColumns] : [])],
    refusesUnknownKeys: strict,
    versionIn: sql ? columnAsNumber : undefined,
  };
}

const NO_OPTIONS: RestoreOptions = {};

/** The options that the function `caller` was given, which are those of `restore`. */
export function restoreOptionsIn(given: unknown, caller: string): RestoreOptions {
  if (given === undefined) return NO_OPTIONS;
  const { version, strict, sql } = (given ?? {}) as RestoreOptions;
  const fault =
    faultInOptions(given, 'version', 'strict', 'sql') ??
    faultInFlags({ strict, sql }) ??
    (version === undefined || isVersion(version) ? undefined : '"version" must be a whole number from 1');
  if (fault) throw new AccessError(`${caller}: ${fault}.`);
  return { version, strict, sql };
}

/** Reads the data of one `target`, and gives what the reader makes of it, or a `Failure`. */
export function readData(reader: Reader, target: Class, data: unknown, { version, sql }: RestoreOptions): unknown {
  const read = reader.modelRunner(target, version);
  // The whole snapshot may have been kept in one column.
  return inNewParse(0, sql ? (column) => readColumn(read, column) : read, data);
}

export const restore = function restore(Class: unknown, data: unknown, given?: unknown): unknown {
  const { target } = modelMetaclass(Class, 'restore()');
  const options = restoreOptionsIn(given, 'restore()');
  const outcome = reconstructing(() => readData(readerFor(options), target, data, options));
  if (isFailure(outcome)) throw restoringError(planOf(target).layout.name, outcome);
  return outcome;
} as Restore;
