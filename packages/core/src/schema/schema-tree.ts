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

/** A function may make new schemas without end. A search gives up after this many, or at this many alike in a row. */
const MOST_NODES = 2000;
const MOST_ALIKE = 3;

/** What a rewriting has put off because it has no end. To look inside would start the rewriting of the next level. */
const endless = new WeakSet<Schema>();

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

/** Whether `test` holds for a schema or for any inside it, or the schema has no end. It does not look into models. */
export function contains(root: Schema, test: (schema: Schema) => unknown): boolean {
  // Each schema, with the marks of those that lead to it.
  const found = new Map<Schema, readonly string[]>([[root, []]]);
  for (const [schema, trail] of found) {
    if (test(schema) || found.size > MOST_NODES || endless.has(schema)) return true;
    if (modelOf(schema)) continue;
    const definition = definitionOf(schema) as Definition & { getter?: unknown };
    // A function that calls itself makes schemas with the same keys, or the same source.
    const mark = definition.shape ? Object.keys(definition.shape).join() : definition.getter?.toString();
    if (trail.filter((other) => other === mark).length >= MOST_ALIKE) return true;
    const children = [innerOf(schema), ...CHILD_KEYS.flatMap((key) => definition[key])] as (Schema | undefined)[];
    const further = mark === undefined ? trail : [...trail, mark];
    for (const child of [...children, ...valuesIn(definition.shape)]) {
      if (child && !found.has(child)) found.set(child, further);
    }
  }
  return false;
}

const isEndless = (schema: Schema): boolean => contains(schema, () => false);

const valuesIn = (shape: Definition['shape'] = {}): Schema[] =>
  Reflect.ownKeys(shape).map((key) => shape[key as string] as Schema);

/** Whether a function of the user's has to run before the children of a schema are known. */
function isDeferred(schema: Schema): boolean {
  const definition = definitionOf(schema);
  const shape = (Object.getOwnPropertyDescriptor(definition, 'shape')?.get as { raw?: object } | undefined)?.raw;
  return (
    definition.type === 'lazy' || Object.values(Object.getOwnPropertyDescriptors(shape ?? {})).some(({ get }) => get)
  );
}

/** Like `contains`, but it runs no getter and no `z.lazy`: what is behind one could be anything. */
export function mayContain(root: Schema, test: (schema: Schema) => unknown): boolean {
  return contains(root, (schema) => isDeferred(schema) || test(schema));
}

/** Whether a schema may call a function of the user's, which could throw or return a promise. */
export function hasCallbacks(root: Schema): boolean {
  const isCallback = (kind: string): boolean =>
    /^(custom|overwrite|pipe|transform|default|prefault|catch|promise|property|properties)$/.test(kind);
  return mayContain(root, (schema) => {
    const { type, checks = [] } = definitionOf(schema);
    return isCallback(type) || checks.some((check) => isCallback(check._zod.def.check));
  });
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
    return clone(schema, { type: 'lazy', getter, checks: definition.checks } as Schema['_zod']['def']);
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
    if (depth > 0 && definitionOf(schema).shape && isEndless(schema)) {
      const later = lazy(() => over(schema));
      endless.add(later);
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
export const isRefinement = (check: z.core.$ZodCheck): boolean => /^(custom|propert)/.test(check._zod.def.check);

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
