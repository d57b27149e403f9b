// The two kinds of zod schema that a DTO needs beside zod's own. They are real types, so that the copies which `pick`,
// `describe` and the like make behave the same. zod runs them, and here they get the limits that `parse` has.
import * as z from 'zod';
import { $constructor } from 'zod/v4/core';
import type { Issue } from '../errors.js';
import type { Failure } from '../support/failure.js';
import { type Instance, isPlain, isStackOverflow, kindOf } from '../support/objects.js';
import {
  explained,
  flattened,
  type KeyFaults,
  nearest,
  PLAIN_FAULTS,
  rawIssueOf,
  standingFor,
  withoutKeys,
} from './dto-issues.js';
import { DEEPEST_MODEL } from './parse-context.js';
import { definitionOf, describeAs, isSizeCheck, type Schema, withParts } from './schema-tree.js';

type Payload = z.core.ParsePayload;
type Context = z.core.ParseContextInternal;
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

const refused = (issue: Issue): Payload => ({ value: undefined, issues: [rawIssueOf(issue)] });

function whenDone<T, U>(result: T | Promise<T>, next: (settled: T) => U): U | Promise<U> {
  return result instanceof Promise ? result.then(next) : next(result);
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
    const flat = (): Result =>
      whenDone(read(value, context), (result) => ({ ...result, issues: flattened(result.issues) }));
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

/** What the DTO of a model has beyond a plain object. The DTOs that are derived from it have it too. */
export interface ModelForm extends KeyFaults {
  /** Whether it describes what goes into the model or what comes out. */
  readonly side: 'input' | 'output';
  /** What stands for a value that is no plain object, or `undefined` if it is refused. */
  fromInstance(value: unknown, isNested: boolean): unknown;
  /** What `parse` says of a value that is no object of keys. */
  noObject(value: unknown): Failure;
  /** The schema that `z.toJSONSchema` writes in the place of a DTO, if any. */
  standIn(context: z.core.ToJSONSchemaContext, dto: Schema): Schema | undefined;
}

interface ObjectDefinition extends z.core.$ZodObjectDef {
  readonly model?: ModelForm | undefined;
}

/** Older versions of zod assign the key `__proto__` like any other. */
function withOwnPrototype(result: Payload): Payload {
  Object.setPrototypeOf(result.value, Object.prototype);
  return result;
}

const JsonObject = /* @__PURE__ */ $constructor<z.ZodObject, ObjectDefinition>('AntlersDto', (schema, definition) => {
  z.ZodObject.init(schema, definition);
  const { parse } = schema._zod;
  const { model } = definition;
  if (model) describeAs(schema, (context) => model.standIn(context, schema));
  const finish =
    (value: unknown) =>
    (result: Payload): Payload => {
      const { issues } = result;
      if (issues.length === 0) return withOwnPrototype(result);
      if (isPlain(value))
        return { value: result.value, issues: explained(issues, value, definition.shape, model ?? PLAIN_FAULTS) };
      return model ? { value, issues: issues.map((issue) => standingFor(issue, model.noObject(value))) } : result;
    };
  parseWith(schema, model ? 1 : 0, (given, context) => {
    const isOpaque = typeof given === 'object' && given !== null && !isPlain(given) && !Array.isArray(given);
    const value = isOpaque ? model?.fromInstance(given, (descent as Descent).depth > 1) : given;
    if (!isOpaque || isPlain(value)) return whenDone(parse({ value, issues: [] }, context), finish(value));
    const message = `Expected an object of JSON data, but got ${kindOf(given)}`;
    return value ? { value, issues: [] } : refused({ path: [], code: 'invalid', message });
  });
});

/** A `ZodObject` with these keys. Each one's schema is made when it is first needed, since it may hold the object. */
export function jsonObject(
  keys: Iterable<string>,
  schemaAt: (key: string) => Schema,
  rest: Pick<ObjectDefinition, 'catchall' | 'model'>,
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
        const found =
          all.length > 1 && best.issues.length > 0
            ? nearest(
                all.map(({ issues }) => issues),
                value,
              )
            : best.issues;
        const issues = definition.isSecret ? withoutKeys(found) : found;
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
