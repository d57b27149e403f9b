import type * as z from 'zod';
import { clone, process as processSchema } from 'zod/v4/core';
import { DefinitionError } from '../errors.js';
import { type Class, defineData, describe } from '../support/objects.js';
import { cacheOf } from '../support/shared.js';
import { lazySchema } from './core-schemas.js';

export type Schema = z.core.$ZodType;

/** The parts of zod's definitions, which it documents for library authors, that antlers reads. */
export interface Definition {
  readonly type: string;
  readonly checks?: readonly z.core.$ZodCheck[];
  readonly coerce?: boolean;
  readonly values?: readonly unknown[];
  readonly discriminator?: string;
  readonly inclusive?: boolean;
  readonly unionFallback?: boolean;
  readonly error?: unknown;
  readonly defaultValue?: unknown;
  readonly fn?: unknown;
  readonly transform?: unknown;
  readonly reverseTransform?: unknown;
  readonly innerType?: Schema;
  readonly element?: Schema;
  readonly keyType?: Schema;
  readonly valueType?: Schema;
  readonly catchall?: Schema;
  readonly rest?: Schema | null;
  readonly left?: Schema;
  readonly right?: Schema;
  readonly in?: Schema;
  readonly out?: Schema;
  readonly items?: readonly Schema[];
  readonly options?: readonly Schema[];
  readonly shape?: Readonly<Record<string, Schema>>;
}

const CHILD_KEYS = 'innerType element keyType valueType catchall rest left right in out items options'.split(
  ' ',
) as (keyof Definition)[];

/**
 * A function may make new schemas without end, so a search has to give up somewhere. Once it has come through
 * `MOST_ALIKE` schemas that are alike, it runs no getter, and unfolds only so many `repeats` along a single chain.
 * More would be dangerous, since zod's own work can double with each level that has been unfolded.
 */
const MOST_ALIKE = 3;
const BRIEFLY = { repeats: 0, schemas: 2000 };
const THOROUGHLY = { repeats: 30, schemas: 50_000 };

/** For each rewriting that has been put off, the schema to search instead. A look inside would start the next level's. */
const originals = new WeakMap<Schema, Schema>();

/** The class that each model schema stands for, by the schema's input side, which `.describe()` and the like keep. */
export const modelInputs = cacheOf<Class>('modelInputs');

export function definitionOf(schema: Schema): Definition {
  if (schema._zod) return schema._zod.def as Definition;
  throw new DefinitionError(
    `A zod schema holds ${describe(schema)}, which is no schema. For a model, write schemaOf(Class).`,
  );
}

export function modelOf(schema: Schema): Class | undefined {
  return modelInputs.get(definitionOf(schema).in as Schema);
}

export function isCodec(schema: Schema): boolean {
  return definitionOf(schema).reverseTransform !== undefined && !modelOf(schema);
}

export function isTransform(schema: Schema): boolean {
  return definitionOf(schema).type === 'transform';
}

/** The schema inside an optional, a default, a lazy or another wrapper of that kind. */
export function innerOf(schema: Schema): Schema | undefined {
  const { type, innerType } = definitionOf(schema);
  return type === 'lazy' ? (schema as z.core.$ZodLazy)._zod.innerType : innerType;
}

/** The schema that first judges what this one is given: the one inside a wrapper, or a stage of a pipe. */
export function outsideOf(schema: Schema): Schema | undefined {
  const { in: first, out } = definitionOf(schema);
  return first && isTransform(first) ? out : (first ?? innerOf(schema));
}

/** A schema and those inside its wrappers, outermost first. */
export function unwrap(schema: Schema): Schema[] {
  const inner = innerOf(schema);
  return inner ? [schema, ...unwrap(inner)] : [schema];
}

/** Whether `test` holds for a schema or for any inside it, or `undefined` if it gives up. It does not look into models. */
function search(root: Schema, test: (schema: Schema) => unknown, { repeats, schemas } = BRIEFLY): boolean | undefined {
  // Each schema, with the marks of the objects and lazy schemas that lead to it.
  const found = new Map<Schema, readonly (string | number)[]>([[root, []]]);
  let hasGivenUp = false;
  let deepest = 0;
  for (const [schema, trail] of found) {
    if (test(schema)) return true;
    if (found.size > schemas) return undefined;
    if (modelOf(schema)) continue;
    const definition = definitionOf(schema);
    const isLazy = definition.type === 'lazy';
    const getter = shapeGetterOf(schema);
    // Older versions of zod do not show whether a shape has getters.
    const unfolds = isDeferred(schema) || (getter && !getter.raw);
    if (unfolds && trail.some((mark) => trail.filter((other) => other === mark).length >= MOST_ALIKE)) {
      hasGivenUp ||= !!getter?.raw || trail.length <= deepest || --repeats < 0;
      if (hasGivenUp) continue;
      deepest = trail.length;
    }
    const { shape = {} } = definition;
    const keys = Reflect.ownKeys(shape) as string[];
    // Objects are alike if they have the same keys, and lazy schemas if no object is between them.
    const mark = isLazy ? trail.findLastIndex((other) => typeof other === 'string') : keys.map(String).join();
    const further = mark === '' ? trail : [...trail, mark];
    const parts = [originals.get(schema) ?? innerOf(schema), ...CHILD_KEYS.flatMap((key) => definition[key])];
    for (const child of [...parts, ...keys.map((key) => shape[key])] as (Schema | undefined)[]) {
      if (child && !found.has(child)) found.set(child, further);
    }
  }
  return hasGivenUp ? undefined : false;
}

/** Whether `test` has been seen to hold for a schema or for any inside it. */
export const contains = (root: Schema, test: (schema: Schema) => unknown): boolean =>
  search(root, test, THOROUGHLY) === true;

/** Whether it is sure to hold for none. That is for shortcuts, where a doubt costs nothing but time. */
export const surelyLacks = (root: Schema, test: (schema: Schema) => unknown): boolean => search(root, test) === false;

/** It is there until an object's shape is first read. `raw` is the shape as it was written. */
const shapeGetterOf = (schema: Schema): { raw?: object } | undefined =>
  Object.getOwnPropertyDescriptor(definitionOf(schema), 'shape')?.get as { raw?: object } | undefined;

/** Whether a function of the user's has to run before the children of a schema are known. */
function isDeferred(schema: Schema): boolean {
  const properties = Object.values(Object.getOwnPropertyDescriptors(shapeGetterOf(schema)?.raw ?? {}));
  return definitionOf(schema).type === 'lazy' || properties.some(({ get }) => get);
}

/** The opposite of `surelyLacks`, but it runs no getter and no `z.lazy`: what is behind one could be anything. */
export function mayContain(root: Schema, test: (schema: Schema) => unknown): boolean {
  return !surelyLacks(root, (schema) => isDeferred(schema) || test(schema));
}

/** Whether a schema may call a function of the user's, which could throw or return a promise. */
export function hasCallbacks(root: Schema): boolean {
  return mayContain(
    root,
    (schema) =>
      /^(pipe|transform|default|prefault|catch|promise)$/.test(definitionOf(schema).type) ||
      checksOf(schema).some((check) => isRefinement(check) || isOverwrite(check)),
  );
}

/** A copy of a schema with parts of its definition replaced. */
export function withParts(schema: Schema, parts: Partial<Definition>): Schema {
  // By descriptors, because a default is a getter that has to run anew for each value.
  const descriptors = {
    ...Object.getOwnPropertyDescriptors(schema._zod.def),
    ...Object.getOwnPropertyDescriptors(parts),
  };
  return clone(schema, Object.defineProperties({}, descriptors) as Schema['_zod']['def']);
}

/** A copy of a schema in which each direct child has gone through `replace`. */
export function withChildren(schema: Schema, replace: (child: Schema, key: string) => Schema): Schema {
  const definition = definitionOf(schema);
  if (definition.type === 'lazy') {
    const getter = (): Schema => replace(innerOf(schema) as Schema, 'innerType');
    return clone(schema, { type: 'lazy', getter, checks: [...(definition.checks ?? [])] } as Schema['_zod']['def']);
  }
  return withParts(schema, childParts(schema, replace));
}

/** The parts of a definition that hold children, each of which has gone through `replace`. */
export function childParts(schema: Schema, replace: (child: Schema, key: string) => Schema): Partial<Definition> {
  const definition = definitionOf(schema);
  const parts: Record<string, unknown> = {};
  for (const key of CHILD_KEYS) {
    const child = definition[key] as Schema | Schema[] | undefined;
    if (child) parts[key] = Array.isArray(child) ? child.map((item) => replace(item, key)) : replace(child, key);
  }
  if (definition.shape) {
    const shape = {};
    for (const key of Reflect.ownKeys(definition.shape) as string[]) {
      defineData(shape, key, replace(definition.shape[key] as Schema, 'shape'));
    }
    parts.shape = shape;
  }
  return parts;
}

/** Makes a function over schemas remember its results, and lets it meet a recursive schema. */
/* @__NO_SIDE_EFFECTS__ */
export function overSchemas(rewrite: (schema: Schema) => Schema, lazy = lazySchema): (schema: Schema) => Schema {
  const results = new WeakMap<Schema, Schema | undefined>();
  let depth = 0;
  const over = (schema: Schema): Schema => {
    if (results.has(schema)) return results.get(schema) ?? lazy(() => results.get(schema) as Schema);
    // Rewritten only as far as the data goes.
    if (depth > 0 && definitionOf(schema).shape && !surelyLacks(schema, () => false)) {
      const later = lazy(() => over(schema));
      originals.set(later, schema);
      return later;
    }
    results.set(schema, undefined);
    depth++;
    try {
      results.set(schema, rewrite(schema));
    } catch (error) {
      results.delete(schema);
      throw error;
    } finally {
      depth--;
    }
    return results.get(schema) as Schema;
  };
  return over;
}

export const isSizeCheck = (check: z.core.$ZodCheck): boolean => /length|size/.test(check._zod.def.check);

/** Whether a check runs code of the user's to judge a value, and so may give a promise. */
export function isRefinement({ _zod: { def } }: z.core.$ZodCheck): boolean {
  // A `z.stringFormat` has a function, which is zod's own if it has a pattern too.
  return /^(custom|propert)/.test(def.check) || ('fn' in def && !(def as { pattern?: RegExp }).pattern);
}

/** All the checks of a schema. A format such as `z.int()`, or a `z.custom`, is its own first check. */
export function checksOf(schema: Schema): readonly z.core.$ZodCheck[] {
  const { checks = [] } = definitionOf(schema);
  return 'check' in schema._zod.def ? [schema as unknown as z.core.$ZodCheck, ...checks] : checks;
}

/** Whether a check changes the value, as `trim` does. */
export const isOverwrite = (check: z.core.$ZodCheck): boolean => check._zod.def.check === 'overwrite';

/** The checks on a collection's length or size. */
export function sizeChecksOf(schema: Schema): z.core.$ZodCheck[] {
  return (definitionOf(schema).checks ?? []).filter(isSizeCheck);
}

/** The least and the most members that some collection schemas allow, taken together. */
export function sizesOf(schemas: readonly Schema[]): [least: number, most: number] {
  const bounds = schemas.flatMap(sizeChecksOf).map((check) => check._zod.def as unknown as Record<string, number>);
  return [
    Math.max(0, ...bounds.map(({ minimum, length, size }) => minimum ?? length ?? size ?? 0)),
    Math.min(...bounds.map(({ maximum, length, size }) => maximum ?? length ?? size ?? Infinity)),
  ];
}

/** All the values that a schema takes, if it is an enum, a literal or the like. */
export const valuesOf = ({ _zod }: Schema): ReadonlySet<unknown> | undefined => _zod.values;

/** Whether a key with this schema may be missing from the input, or from the output. */
export const isOptional = ({ _zod }: Schema, io: 'input' | 'output'): boolean =>
  (io === 'input' ? _zod.optin : _zod.optout) !== undefined;

/** The class of a `z.instanceof`. */
export const instanceClassOf = ({ _zod }: Schema): unknown => _zod.bag.Class;

/** Has `z.toJSONSchema` write another schema in this one's place, by the hook through which it describes its own types. */
export function describeAs(
  schema: Schema,
  standInFor: (context: z.core.ToJSONSchemaContext) => Schema | undefined,
): void {
  const { processJSONSchema: asItself } = schema._zod;
  schema._zod.processJSONSchema = (context, json, place) => {
    const standIn = standInFor(context);
    if (!standIn) return asItself?.(context, json, place);
    processSchema(standIn, context, place);
    (context.seen.get(schema) as z.core.Seen).ref = standIn;
  };
}
