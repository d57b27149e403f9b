// Where zod cannot wait, or has two rules to wait for, it drops a promise. A rejection would then end the process.
import { $ZodAsyncError, type $ZodCheck } from 'zod/v4/core';
import { isStackOverflow, type Method } from '../support/objects.js';
import { unpacked } from './issues.js';
import {
  checksOf,
  childParts,
  type Definition,
  definitionOf,
  isRefinement,
  isSizeCheck,
  modelOf,
  type Schema,
  withChildren,
  withParts,
} from './schema-tree.js';
import { after, type Payload, standIn } from './step.js';

type CheckRun = (payload: Payload) => unknown;

type CheckDefinition = { check: string; format?: string; abort?: boolean; schema?: Schema; fn: Method };

/** What an awaited check has been rejected with. It is thrown once zod has done with the schema. */
const rejections = new WeakMap<Payload, unknown>();

export function unlessRejected(payload: Payload): Payload {
  if (rejections.has(payload)) throw rejections.get(payload);
  return payload;
}

/** Thrown by a check that met a promise where it cannot wait. */
export function isAsyncRule(error: unknown): boolean {
  const message = (error as Error | undefined)?.message;
  return (
    error instanceof $ZodAsyncError ||
    (typeof message === 'string' && message.startsWith('Encountered Promise during sync'))
  );
}

export function refuseToWait(promise?: Promise<unknown>): never {
  promise?.catch(() => {});
  throw new $ZodAsyncError();
}

const isAsyncFunction = (callback: unknown): boolean =>
  Object.prototype.toString.call(callback) === '[object AsyncFunction]';

/** Whether a schema's own callbacks include an `async` one, or one that zod has hidden, as for `superRefine`. */
export function looksAsync(schema: Schema): boolean {
  const rules = checksOf(schema)
    .filter(isRefinement)
    .map((check) => (check._zod.def as Partial<Definition>).fn);
  return rules.includes(undefined) || [definitionOf(schema).transform, ...rules].some(isAsyncFunction);
}

/** The same function, except that it throws in place of giving a promise. An `async` one is not even started. */
function refusingToWait(callback: unknown, origin = callback): Method {
  if (isAsyncFunction(origin)) return () => refuseToWait();
  return (value, context) => {
    const result = (callback as Method)(value, context);
    return result instanceof Promise ? refuseToWait(result) : result;
  };
}

function neverRejecting(check: CheckRun): CheckRun {
  return (payload) => {
    const result = check(payload);
    if (!(result instanceof Promise)) return result;
    return result.catch((error) => {
      if (!rejections.has(payload)) rejections.set(payload, error);
    });
  };
}

/**
 * Whether one of zod's own checks may be run on a value of the wrong type, which can make it throw. That of a length or
 * size always is, and any is where its schema has no type of its own, as in `z.any().check(z.regex(/a/))`.
 */
export function mayThrow(check: $ZodCheck, schema: Schema): boolean {
  const { check: kind, fn } = check._zod.def as { check: string; fn?: unknown };
  const isTyped = /^(string|number|bigint|date|file)$/.test(definitionOf(schema).type);
  return isSizeCheck(check) || (!isTyped && !fn && /_(than|of|format|type)$/.test(kind));
}

function tolerant(check: CheckRun, inst: $ZodCheck): CheckRun {
  return (payload) => {
    try {
      check(payload);
    } catch (error) {
      if (isStackOverflow(error)) throw error;
      if (payload.issues.length === 0) payload.issues.push({ code: 'custom', input: payload.value, inst });
    }
  };
}

/** How a refinement is run, where zod's own way would lose a promise. */
function refinementRun(check: $ZodCheck, isAsync: boolean): CheckRun {
  const { def, constr } = check._zod as unknown as { def: CheckDefinition; constr: new (def: object) => $ZodCheck };
  const { format, fn, abort, schema } = def;
  const guard = (part: Schema): Schema => guardedThroughout(part, isAsync);
  // `z.property` and `z.properties` run schemas of their own.
  if (/^propert/.test(def.check)) {
    const parts = schema ? { schema: guard(schema) } : childParts(check as unknown as Schema, guard);
    return new constr({ ...def, ...parts })._zod.check as CheckRun;
  }
  if (format === undefined) return check._zod.check as CheckRun;
  // `z.stringFormat` would take any promise for a yes.
  return (payload) => {
    const input = payload.value as string;
    const judge = (passes: unknown): unknown =>
      passes || payload.issues.push({ code: 'invalid_format', format, input, inst: check, continue: !abort });
    const verdict = fn(input);
    return verdict instanceof Promise ? verdict.then(judge) : judge(verdict);
  };
}

function guardedRun(check: $ZodCheck, schema: Schema, isAsync: boolean): CheckRun {
  const own = check._zod.check as CheckRun;
  if (!isRefinement(check)) return mayThrow(check, schema) ? tolerant(own, check) : own;
  const run = refinementRun(check, isAsync);
  return isAsync ? neverRejecting(run) : refusingToWait(run, (check._zod.def as Partial<Definition>).fn ?? run);
}

function guardedCheck(check: $ZodCheck, schema: Schema, isAsync: boolean): $ZodCheck {
  const { def, traits } = check._zod as $ZodCheck['_zod'] & { def: Partial<Definition>; traits: Set<string> };
  // zod's compiler calls `fn` itself. What a check does on being attached, such as to register an id, is done already.
  const compilable = def.fn && isRefinement(check) ? { ...def, fn: refusingToWait(def.fn) } : { ...def };
  const { when } = def;
  if (when && isRefinement(check)) compilable.when = (payload) => when(unpacked(payload));
  return {
    _zod: { def: compilable, traits, check: guardedRun(check, schema, isAsync), onattach: [] },
  } as unknown as $ZodCheck;
}

export function needsGuards(schema: Schema): boolean {
  const { checks = [], transform } = definitionOf(schema);
  return (
    transform !== undefined || checksOf(schema).some(isRefinement) || checks.some((check) => mayThrow(check, schema))
  );
}

/** A copy of a schema, with `parts`, whose own callbacks leave no promise behind. */
export function guarded(schema: Schema, isAsync: boolean, parts: Partial<Definition> = {}): Schema {
  const { checks = [], transform, fn } = definitionOf(schema);
  const isCustom = fn !== undefined && isRefinement(schema as unknown as $ZodCheck);
  const copy = withParts(schema, {
    checks: checks.map((check) => guardedCheck(check, schema, isAsync)),
    ...(transform !== undefined && !isAsync && !modelOf(schema) && { transform: refusingToWait(transform) }),
    ...(isCustom && { fn: refusingToWait(fn) }),
    ...parts,
  });
  // An error map finds the original's metadata through this.
  copy._zod.parent = schema;
  // Such a schema is its own first check, and `z.instanceof` has replaced that.
  if (isCustom) Object.assign(copy._zod, { check: guardedRun(schema as unknown as $ZodCheck, schema, isAsync) });
  return copy;
}

/** For a schema that zod is to run by itself. Its parts are guarded as the data reaches them. */
export function guardedThroughout(schema: Schema, isAsync: boolean): Schema {
  if (modelOf(schema)) return schema;
  let copy: Schema | undefined;
  return standIn(schema, (payload, context) => {
    copy ??= guarded(
      withChildren(schema, (child) => guardedThroughout(child, isAsync)),
      isAsync,
    );
    return after(copy._zod.run(payload, context), unlessRejected);
  });
}
