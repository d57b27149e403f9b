// Brings a row that older code wrote up to the version of its class.

import type { Layout } from '../kernel/class/layout.js';
import { type History, historyOf, isVersion, VERSION } from '../migrations/history.js';
import { Failure, fail, isFailure, under } from '../support/failure.js';
import { type Instance, isObject, isPlain, isPromise, isStackOverflow, kindOf, ownValue } from '../support/objects.js';
import { copyOfData } from './copy.js';
import { columnAsNumber, PASS_SQL } from './sql.js';
import { isInSnapshot } from './stored.js';

const histories = new WeakMap<Layout, History>();

function historyIn(layout: Layout): History {
  if (!histories.has(layout)) histories.set(layout, historyOf(layout.metaclass));
  return histories.get(layout) as History;
}

/** What a class's snapshots have under `$version`. Without migrations they have nothing. */
export const writtenVersionOf = (layout: Layout): number | undefined => historyIn(layout).at(-1)?.[0];

/**
 * Gives a row of the present version, or a `Failure`. `stated` is the version that the caller says the row has, and
 * `versionIn` reads the row's own.
 */
export function upgrade(
  layout: Layout,
  row: Instance,
  stated: number | undefined,
  versionIn = (value: unknown): unknown => value,
): Instance | Failure {
  // A column that was added later is `null` in the older rows.
  const own = layout.byName.has(VERSION) ? undefined : ownValue(row, VERSION);
  const version = own === undefined || own === null ? (stated ?? 1) : versionIn(own);
  if (!isVersion(version)) return refusalOfVersion(notAVersion(version));
  if (stated !== undefined && stated !== version) {
    return refusalOfVersion(`The data has version ${version}, but the option "version" says ${stated}`);
  }
  const written = writtenVersionOf(layout);
  const present = written ?? 1;
  if (version > present) {
    return refusalOfVersion(
      `Newer code wrote this data: it has version ${version}, and ${layout.name} knows none above ${present}. Update this program`,
    );
  }
  if (version === present && own === written) return row;
  const migrated = version === present ? row : migrate(layout, version, row);
  return isFailure(migrated) ? migrated : { ...migrated, [VERSION]: written };
}

const refusalOfVersion = (message: string): Failure => under(VERSION, fail(message));

function notAVersion(value: unknown): string {
  const remedy = isVersion(columnAsNumber(value)) ? `. ${PASS_SQL}` : '';
  return `Expected a version, which is a whole number from 1${remedy}`;
}

function migrate(layout: Layout, from: number, given: Instance): Instance | Failure {
  const { [VERSION]: _, ...row } = given;
  // A logger or an owner that the caller has put beside the stored values is no data.
  const beside = layout.attributes.filter((attribute) => !isInSnapshot(attribute)).map(({ name }) => row[name]);
  let data = copyOfData(row, beside) as Instance | Failure;
  for (const step of historyIn(layout)) if (step[0] > from && !isFailure(data)) data = runMigration(layout, step, data);
  return data;
}

/** What goes wrong is an issue, since a union may have offered it the data of another class. */
function runMigration({ name }: Layout, [version, migration]: History[number], data: Instance): Instance | Failure {
  const refusal = (fault: string, cause?: unknown): Failure => {
    const message = `The migration of ${name} to version ${version} ${fault}`;
    return new Failure([{ path: [], code: 'invalid', message, rule: { code: 'migration', version, cause } }]);
  };
  try {
    const result: unknown = migration(data);
    if (isPlain(result)) return result;
    if (!isPromise(result)) return refusal(`must return the new data as a plain object, but gave ${kindOf(result)}`);
    result.then(undefined, () => {});
    return refusal('gave a promise. It must be synchronous');
  } catch (error) {
    if (isStackOverflow(error)) throw error;
    return refusal(
      `threw ${isObject(error) && error.message ? `${error.name}: ${error.message}` : kindOf(error)}`,
      error,
    );
  }
}
