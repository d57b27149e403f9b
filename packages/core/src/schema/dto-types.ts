// The two kinds of zod schema that a DTO needs beside zod's own. They are real types, so that the copies which `pick`,
// `describe` and the like make behave the same. zod runs them, and here they get the limits that `parse` has.
import * as z from 'zod';
import { $constructor } from 'zod/v4/core';
import type { Issue } from '../errors.js';
import { Failure, issuesOf, MOST_ISSUES } from '../support/failure.js';
import { type Instance, isPlain, isStackOverflow, kindOf } from '../support/objects.js';
import { fromZod } from './issues.js';
import { DEEPEST_MODEL } from './parse-context.js';
import { definitionOf, describeAs, isSizeCheck, type Schema, withParts } from './schema-tree.js';

type Payload = z.core.ParsePayload;
type Context = z.core.ParseContextInternal;
type RawIssue = z.core.$ZodRawIssue;
type Result = Payload | Promise<Payload>;

/** One call of zod. Even an awaited one goes down through the data at once. */
interface Descent {
  depth: number;
  isHalted: boolean;
  /** By data and by schema. Without them, repeated objects and nested unions take exponential time. */
  readonly results: Map<unknown, Map<Schema, Result | undefined>>;
}

let descent: Descent | undefined;

const TOO_DEEP: Issue = { path: [], code: 'limit', message: 'Nested too deeply to be checked, or cyclic' };

/** The codes of zod's issues that a rule has all the parameters of. */
const WHOLE_RULES = /^(invalid_type|invalid_value|invalid_format|too_small|too_big|not_multiple_of)$/;

function rawIssueOf({ path, code, message, rule }: Issue): RawIssue {
  const kind =
    rule && code !== 'limit' && WHOLE_RULES.test(rule.code) ? rule : { code: 'custom', params: { ...rule, code } };
  return { ...kind, path: [...path], message, input: undefined } as RawIssue;
}

const refused = (issue: Issue): Payload => ({ value: undefined, issues: [rawIssueOf(issue)] });

function whenDone<T, U>(result: T | Promise<T>, next: (settled: T) => U): U | Promise<U> {
  return result instanceof Promise ? result.then(next) : next(result);
}

/** Keeps the first issues, and none that holds others. */
function flattened({ value, issues }: Payload): Payload {
  const flatten = (issue: RawIssue): RawIssue[] => {
    if (issue.code === 'unrecognized_keys') return [{ ...issue, keys: issue.keys.slice(0, MOST_ISSUES) }];
    if (issue.code !== 'invalid_union' && !((issue.params as Instance)?.failure instanceof Failure)) return [issue];
    return issuesOf(fromZod([issue])).map(rawIssueOf);
  };
  return { value, issues: issues.slice(0, MOST_ISSUES).flatMap(flatten).slice(0, MOST_ISSUES) };
}

function descend(schema: Schema, data: unknown, levels: number, read: () => Result): Result {
  const pass = descent as Descent;
  if (typeof data !== 'object' || data === null) return read();
  const results = pass.results.get(data) ?? new Map<Schema, Result | undefined>();
  const known = results.get(schema);
  if (known) return known;
  pass.isHalted ||= results.has(schema) || pass.depth + levels > DEEPEST_MODEL;
  if (pass.isHalted) return refused(TOO_DEEP);
  pass.results.set(data, results.set(schema, undefined));
  pass.depth += levels;
  const result = read();
  pass.depth -= levels;
  results.set(schema, result);
  return result;
}

function startDescent(read: () => Result): Result {
  const pass: Descent = { depth: 0, isHalted: false, results: new Map() };
  descent = pass;
  try {
    return whenDone(read(), (result) => (pass.isHalted ? refused(TOO_DEEP) : result));
  } catch (error) {
    if (isStackOverflow(error)) return refused(TOO_DEEP);
    throw error;
  } finally {
    descent = undefined;
  }
}

/** Makes `read` the schema's way of parsing. `levels` is what it adds to the depth of models. */
function parseWith(schema: Schema, levels: number, read: (value: unknown, context: Context) => Result): void {
  const parse: Schema['_zod']['parse'] = (payload, context) => {
    const { value } = payload;
    const flat = (): Result => whenDone(read(value, context), flattened);
    const limited = (): Result => descend(schema, value, levels, flat);
    return whenDone(descent ? limited() : startDescent(limited), (result) => {
      // zod lengthens paths in place.
      for (const issue of result.issues) payload.issues.push({ ...issue, path: [...(issue.path ?? [])] });
      payload.value = result.value;
      return payload;
    });
  };
  // Last, so that it also takes the place of zod's own handling of cycles, which would accept one.
  schema._zod.deferred ??= [];
  schema._zod.deferred.push(() => {
    if (schema._zod.run === schema._zod.parse) schema._zod.run = parse;
    schema._zod.parse = parse;
  });
}

interface ObjectDefinition extends z.core.$ZodObjectDef {
  /** For a model: what stands for a value that is no plain object, or `undefined` if it is refused. */
  readonly fromInstance?: ((value: unknown, isNested: boolean) => unknown) | undefined;
}

/** Older versions of zod assign the key `__proto__` like any other. */
function withOwnPrototype(result: Payload): Payload {
  if (result.issues.length === 0) Object.setPrototypeOf(result.value, Object.prototype);
  return result;
}

const JsonObject = /* @__PURE__ */ $constructor<z.ZodObject, ObjectDefinition>('AntlersDto', (schema, definition) => {
  z.ZodObject.init(schema, definition);
  const { parse } = schema._zod;
  const { fromInstance } = definition;
  parseWith(schema, fromInstance ? 1 : 0, (given, context) => {
    const isOpaque = typeof given === 'object' && given !== null && !isPlain(given) && !Array.isArray(given);
    const value = isOpaque ? fromInstance?.(given, (descent as Descent).depth > 1) : given;
    if (!isOpaque || isPlain(value)) return whenDone(parse({ value, issues: [] }, context), withOwnPrototype);
    const message = `Expected an object of JSON data, but got ${kindOf(given)}`;
    return value ? { value, issues: [] } : refused({ path: [], code: 'invalid', message });
  });
});

/** A `ZodObject` with these keys. Each one's schema is made when it is first needed, since it may hold the object. */
export function jsonObject(
  keys: Iterable<string>,
  schemaAt: (key: string) => Schema,
  rest: Pick<ObjectDefinition, 'catchall' | 'fromInstance'>,
): z.ZodObject {
  const shape = {};
  for (const key of keys) {
    let schema: Schema | undefined;
    const get = (): Schema => {
      schema ??= schemaAt(key);
      return schema;
    };
    Object.defineProperty(shape, key, { get, enumerable: true });
  }
  return new JsonObject({ type: 'object', shape, ...rest });
}

/** A schema that has others do its work. */
export interface Delegation {
  /** The schemas to try on a value. Of those that pass, the one that strips the least gives the result. */
  candidates(value: unknown, isAsync: boolean): readonly Schema[];
  /** Gives the result for a good value, in place of whatever they make of it. */
  readonly resultFor?: (value: unknown) => unknown;
  /** Whether the keys inside the value are left out of paths. */
  readonly isSecret?: boolean;
  /** The schema that `z.toJSONSchema` writes in its place. */
  standIn(context: z.core.ToJSONSchemaContext): Schema;
}

const Delegating = /* @__PURE__ */ $constructor<z.ZodType, z.core.$ZodTypeDef & Delegation>(
  'AntlersDtoValue',
  (schema, definition) => {
    z.ZodType.init(schema, definition);
    describeAs(schema, definition.standIn);
    parseWith(schema, 0, (value, context) => {
      const results = definition
        .candidates(value, context.async === true)
        .map((candidate) => candidate._zod.run({ value, issues: [] }, context));
      const settled = results.some((result) => result instanceof Promise)
        ? Promise.all(results)
        : (results as Payload[]);
      return whenDone(settled, (all) => {
        const best = all.reduce((one, other) => (isBetter(other, one) ? other : one));
        const issues = definition.isSecret
          ? flattened(best).issues.map((issue) => ({ ...issue, path: [] }))
          : best.issues;
        return {
          value: definition.resultFor && issues.length === 0 ? definition.resultFor(value) : best.value,
          issues,
        };
      });
    });
  },
);

function isBetter(one: Payload, other: Payload): boolean {
  if (one.issues.length + other.issues.length > 0) return one.issues.length < other.issues.length;
  return keptBy(one.value, other.value) > keptBy(other.value, one.value);
}

/** How many keys one result has, at any depth, that the other has stripped. */
function keptBy(one: unknown, other: unknown, seen = new Set<unknown>()): number {
  const hasKeys = (value: unknown): value is Instance => isPlain(value) || Array.isArray(value);
  if (one === other || !hasKeys(one) || !hasKeys(other) || seen.has(one)) return 0;
  seen.add(one);
  return Object.keys(one).reduce(
    (sum, key) => sum + (Object.hasOwn(other, key) ? keptBy(one[key], other[key], seen) : 1),
    0,
  );
}

export function delegating(delegation: Delegation): Schema {
  return new Delegating({ type: 'antlers_dto' as never, ...delegation });
}

const hasLength = ({ value }: Payload): boolean => typeof value === 'string' || Array.isArray(value);

/** zod compares the `length` of any object, even one of the wrong type, and that can throw. */
export function withSafeSizes(schema: Schema): Schema {
  const { checks = [], innerType } = definitionOf(schema);
  const inner = innerType && withSafeSizes(innerType);
  if (inner === innerType && !checks.some(isSizeCheck)) return schema;
  const safely = (check: z.core.$ZodCheck): z.core.$ZodCheck => {
    const { constr, def } = check._zod as unknown as { constr: new (definition: object) => typeof check; def: object };
    return isSizeCheck(check) ? new constr({ ...def, when: hasLength }) : check;
  };
  const copy = withParts(schema, { checks: checks.map(safely), ...(inner && { innerType: inner }) });
  // The original's description is found through this.
  copy._zod.parent = schema;
  return copy;
}
