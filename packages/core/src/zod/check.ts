import * as z from 'zod';
import { isPromise, isStackOverflow } from '../support/objects.js';
import { cacheOf } from '../support/shared.js';
import type { Isa } from '../types/isa.js';
import type { StandardResult, StandardSchema } from '../types/standard-schema.js';
import { forNative, forWire, type Runner } from './convert.js';
import { isZod, resolveIsa } from './isa.js';
import { fromStandard } from './issues.js';
import { current, DECODER, inNewReading, type Reading } from './reading.js';
import { hasCallbacks, type Mode, runnersFor } from './runners.js';
import { contains, definitionOf, modelOf, type Schema, unwrap } from './schema-tree.js';
import { type Shortcut, shortcutOf } from './shortcut.js';
import { withoutAsyncRules } from './synchronous.js';

/** What `Check.quick` returns for a value that it does not pass. */
export const REFUSED = Symbol.for('antlers.refused');

/** One `isa`, ready to run. */
export interface Check {
  /** Gives the value to store, or a `Failure`. */
  readonly run: Runner;
  /** A test that passes most good values, which are then stored as they are. */
  readonly shortcut?: Shortcut | undefined;
  /** Or else zod's compiled form of the check, if there is one. It gives the value to store, or `REFUSED`. */
  readonly quick: Runner | undefined;
  /** Whether `quick` runs any function of the user's. */
  readonly callsBack?: boolean;
}

const UNCHECKED: Check = { shortcut: () => true, run: (value) => value, quick: undefined };

const SYNC: Mode = {
  async: false,
  reading: () => current.reading as Reading,
  modelRunner(target) {
    let read: Runner | undefined;
    return (data) => {
      read ??= (target[DECODER] as () => Runner)();
      return read(data);
    };
  },
};

const syncRunnerFor = runnersFor(SYNC);

/** Filled in by jit. zod's compiler generates code too. */
export const compiling: { isAllowed?(): boolean } = {};

const compiled = cacheOf<Runner | undefined>('compiledSchemas');

/** Thrown by a check that met a promise where it cannot wait. */
export function isAsyncRule(error: unknown): boolean {
  return error instanceof z.core.$ZodAsyncError || /^Encountered Promise during sync/.test((error as Error)?.message);
}

/** The check for values from code or, if `wire` is set, for outside data. */
export function createCheck(isa: Isa | undefined, wire: boolean, label = 'An attribute'): Check {
  if (!isa) return UNCHECKED;
  try {
    return prepare(resolveIsa(isa, label), wire);
  } catch {
    // It names a class that is not defined yet. If anything else is wrong, the first value will show it.
    let late: Check | undefined;
    const run: Runner = (value) => {
      late ??= prepare(resolveIsa(isa, label), wire);
      return late.run(value);
    };
    return { run, quick: undefined };
  }
}

function prepare(schema: Schema | StandardSchema, wire: boolean): Check {
  if (!isZod(schema)) return { run: standardRunner(schema, false), quick: undefined };
  const converted = withoutAsyncRules(wire ? forWire(schema) : forNative(schema));
  const run = syncRunnerFor(converted);
  const holdsModels = contains(converted, modelOf);
  const shortcut = shortcutOf(converted);
  return {
    shortcut,
    run: wire ? run : (value) => (holdsModels || typeof value === 'object' ? inNewReading(1, run, value) : run(value)),
    quick: !shortcut && !holdsModels && compiling.isAllowed?.() ? compile(converted) : undefined,
    callsBack: hasCallbacks(converted),
  };
}

function compile(schema: Schema): Runner | undefined {
  if (!z.compile) return undefined;
  if (compiled.has(schema)) return compiled.get(schema);
  // With an option that always matches, a refusal neither throws nor falls back on zod's interpreter.
  const total = z.union([schema, z.unknown().transform(() => REFUSED)]);
  const result = z.compile(total);
  const parse: Runner | undefined = result === total ? undefined : result.parse;
  const quick = parse && hasCallbacks(schema) ? refusingAsyncRules(parse) : parse;
  compiled.set(schema, quick);
  return quick;
}

function refusingAsyncRules(parse: Runner): Runner {
  return (value) => {
    try {
      return parse(value);
    } catch (error) {
      if (isAsyncRule(error)) return REFUSED;
      throw error;
    }
  };
}

export function standardRunner(schema: StandardSchema, isAsync: boolean): Runner {
  return (value) => {
    const outcomeOf = (result: StandardResult): unknown =>
      result.issues ? fromStandard(result.issues, value) : result.value;
    const result = schema['~standard'].validate(value);
    if (!isPromise(result)) return outcomeOf(result);
    if (isAsync) return result.then(outcomeOf);
    result.then(undefined, () => {});
    throw new z.core.$ZodAsyncError();
  };
}

/** Whether a zod schema supplies a value for `undefined`. One that cannot be looked at yet counts as having none. */
export function hasOwnDefault(isa: Isa | undefined): boolean {
  const suppliesValue = (schema: Schema): boolean =>
    unwrap(schema).some((link) => {
      const { type, in: input } = definitionOf(link);
      return type === 'default' || type === 'prefault' || (input !== undefined && suppliesValue(input));
    });
  try {
    const schema = isa && resolveIsa(isa);
    return isZod(schema) && suppliesValue(schema);
  } catch (error) {
    if (isStackOverflow(error)) throw error;
    return false;
  }
}
