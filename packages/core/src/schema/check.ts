import { type Class, isStackOverflow } from '../support/objects.js';
import { share } from '../support/shared.js';
import type { Isa } from '../types/isa.js';
import type { StandardSchema } from '../types/standard-schema.js';
import { compile } from './compiled.js';
import type { Runner } from './convert.js';
import { directRunner, holdingOf, later } from './direct.js';
import { standardRunner } from './foreign.js';
import { looksAsync } from './guards.js';
import type { Mode, Origin } from './instrumented.js';
import { isZod, resolveIsa } from './isa.js';
import { createParseContext, current, DECODER, inNewParse } from './parse-context.js';
import { readersFor } from './runners.js';
import {
  contains,
  definitionOf,
  hasCallbacks,
  isOptional,
  isTransform,
  mayContain,
  modelOf,
  outsideOf,
  type Schema,
} from './schema-tree.js';
import { type Shortcut, shortcutOf } from './shortcut.js';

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

/** Makes the check for values from code or, if `isJson` is set, for outside data. */
type CheckMaker = (isa: Isa | undefined, isJson: boolean, label?: string) => Check;

const UNCHECKED: Check = { shortcut: () => true, run: (value) => value, quick: undefined };

/** Filled in by jit. zod's compiler generates code too. */
export const compiling: { isAllowed?(): boolean } = {};

/** Filled in by `toObject`. Reads one of its results, whose values are decoded already, and no other data. */
export const plainCopies = share<{ read?(target: Class, data: unknown): unknown }>('plainCopies', {});

/** `findRunner` gives what reads the data for a nested model. It is not called before there is such data. */
export function checksFor(findRunner: (target: Class) => Runner, findStored?: Mode['findStored']): CheckMaker {
  const runnerFor = (target: Class, origin: Origin): Runner => {
    const run = findRunner(target);
    return origin === 'code' ? (data) => plainCopies.read?.(target, data) ?? run(data) : run;
  };
  const readerOf = readersFor({ isAsync: false, modelRunner: runnerFor, findStored });
  const checks = [new WeakMap<Schema, Check>(), new WeakMap<Schema, Check>()] as const;

  function runnerOf(schema: Schema, origin: Origin, isJson: boolean): Runner {
    const read = readerOf(schema, origin);
    const holding = holdingOf(schema);
    const modelRunner = (target: Class): Runner => later(() => runnerFor(target, origin));
    const run = holding ? directRunner(holding, modelRunner, (part) => readerOf(part, origin)) : read;
    if (isJson) return (value) => (current.parseContext ? run(value) : inNewParse(1, run, value));
    if (mayContain(schema, modelOf)) return (value) => inNewParse(1, run, value);
    // A stack that runs out over a primitive is not the value's fault.
    return (value) => {
      if (typeof value === 'object') return inNewParse(1, run, value);
      const parseContext = createParseContext(1, value);
      const outcome = read(value, parseContext);
      return parseContext.halted ?? outcome;
    };
  }

  function prepare(schema: Schema | StandardSchema, isJson: boolean): Check {
    if (!isZod(schema)) return { run: standardRunner(schema, false), quick: undefined };
    const cache = checks[isJson ? 1 : 0];
    const known = cache.get(schema);
    if (known) return known;
    const origin = isJson ? 'json' : 'code';
    const shortcut = shortcutOf(schema);
    const isCompilable = !shortcut && !findStored && compiling.isAllowed?.() && !mayContain(schema, modelOf);
    const check = {
      shortcut,
      run: runnerOf(schema, origin, isJson),
      quick: isCompilable ? compile(schema, origin, (part, from) => runnerOf(part, from, isJson)) : undefined,
      callsBack: hasCallbacks(schema),
    };
    cache.set(schema, check);
    return check;
  }

  return (isa, isJson, label = 'An attribute') => {
    if (!isa) return UNCHECKED;
    try {
      return prepare(resolveIsa(isa, label), isJson);
    } catch {
      // It names a class that is not defined yet. If anything else is wrong, the first value will show it.
      let late: Check | undefined;
      const run: Runner = (value) => {
        late ??= prepare(resolveIsa(isa, label), isJson);
        return late.run(value);
      };
      return { run, quick: undefined };
    }
  };
}

export const createCheck: CheckMaker = checksFor((target) => (target[DECODER] as () => Runner)());

/** Whether a zod schema supplies a value for `undefined`. One that cannot be looked at yet counts as having none. */
export function hasOwnDefault(isa: Isa | undefined): boolean {
  try {
    const schema = isa && resolveIsa(isa);
    return isZod(schema) && suppliesValue(schema);
  } catch (error) {
    if (isStackOverflow(error)) throw error;
    return false;
  }
}

function suppliesValue(schema: Schema, root = schema): boolean {
  const { type, options = [], in: first, out, transform } = definitionOf(schema);
  if (type === 'default' || type === 'prefault') return true;
  // A transform behind an optional schema is written to take `undefined`.
  const transforms = first && out && (transform !== undefined || isTransform(out));
  // These are no mere defaults, so they are left out where a default, which is never awaited, would be an error.
  if (type === 'catch' || (transforms && isOptional(first, 'output'))) {
    if (!contains(root, looksAsync)) return true;
  }
  // An optional first stage hands `undefined` on.
  if (first && out && definitionOf(first).type === 'optional' && suppliesValue(out, root)) return true;
  const inner = outsideOf(schema);
  return (inner ? [inner] : options).some((part) => suppliesValue(part, root));
}
