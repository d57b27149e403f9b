// The schemas of the values in a DTO. They check JSON, and give it back as it came.
import * as z from 'zod';
import type { ToJSONSchemaContext } from 'zod/v4/core';
import { hasWireForm } from '../json/encoders.js';
import { documentOf } from '../json-schema/inside-zod.js';
import { joinedObject } from '../json-schema/intersections.js';
import { referenceTo } from '../json-schema/models.js';
import { standInOf } from '../json-schema/values.js';
import { listForm } from '../json-schema/wire-forms.js';
import { findMetaclass, isAbstract, type Metaclass } from '../kernel/class/metaclass.js';
import { forWire } from '../schema/convert.js';
import { type Delegation, delegating, jsonObject, withSafeSizes } from '../schema/dto-types.js';
import {
  contains,
  definitionOf,
  innerOf,
  isOptional,
  isTransform,
  modelOf,
  overSchemas,
  type Schema,
  unwrap,
  withChildren,
  withParts,
} from '../schema/schema-tree.js';
import {
  hasRefinement,
  isLeaf,
  isLoose,
  isTaggedBy,
  mayBeObject,
  mayLack,
  mayTakeNull,
  optionsFor,
  readingStageOf,
  rulesOf,
} from '../schema/shapes.js';
import { converts } from '../schema/stored-form.js';
import { type Class, isPlain, isPromise } from '../support/objects.js';
import { memberDto } from './dto-members.js';
import { strips, withKnownKeys } from './known-keys.js';
import { hasKeyedMembers, memberOf } from './member-keys.js';
import { NOT_REMOVABLE } from './nulls.js';

export type Side = 'input' | 'output';
export type SchemaMapper = (schema: Schema) => Schema;

/** Whether a schema can go into a DTO as it is. */
export function isBare(schema: Schema): boolean {
  const isPlainLink = (link: Schema): boolean => isLeaf(link) || /^(optional|nullable)$/.test(definitionOf(link).type);
  return (
    unwrap(schema).every((link) => isPlainLink(link) && !converts(link) && !hasRefinement(link)) && !hasWireForm(schema)
  );
}

export const unchanged = (value: unknown): unknown => value;

/** Checks JSON with `check`, and gives it back as it came, but for the keys that `rule` strips. */
export function asItCame(rule: Schema, standIn: Delegation['standIn'], check = forWire(rule)): Schema {
  const resultFor = contains(rule, strips) ? (value: unknown) => withKnownKeys(rule, value) : unchanged;
  return delegating({ candidates: () => [check], resultFor, standIn });
}

/** Has `form` judge what a function of the user's makes of a value. Any key may count for one that it reshapes. */
export function afterConverting(convert: Schema, form: Schema, standIn: Delegation['standIn']): Schema {
  const reshaped = asItCame(z.unknown(), standIn, z.pipe(convert, form));
  const { transform } = definitionOf(convert) as { transform: (value: unknown, context: unknown) => unknown };
  return delegating({ candidates: (value) => [isLeftAlone(transform, value) ? form : reshaped], standIn });
}

function isLeftAlone(convert: (value: unknown, context: unknown) => unknown, value: unknown): boolean {
  if (!isPlain(value) && !Array.isArray(value)) return false;
  const issues: unknown[] = [];
  const result = convert(value, { value, issues, addIssue: (issue: unknown) => issues.push(issue) });
  // zod runs it again, and then sees how it fails.
  if (isPromise(result)) result.then(undefined, () => {});
  return result === value && issues.length === 0;
}

export function optional(schema: Schema): Schema {
  return definitionOf(schema).type === 'optional' ? schema : z.optional(schema);
}

/** Of several schemas, the one that suits a value best. */
export function bestOf(
  schemas: readonly Schema[],
  narrow: (value: unknown) => readonly Schema[] = () => schemas,
): Schema {
  return delegating({ candidates: narrow, standIn: () => z.union(schemas) });
}

/** The schema for the keys that an object does not name. */
function restOf(object: Schema, rewrite: SchemaMapper): Schema | undefined {
  const { catchall } = definitionOf(object);
  return catchall && definitionOf(catchall).type !== 'never' ? rewrite(catchall) : catchall;
}

function withRewrittenParts(schema: Schema, rewrite: SchemaMapper): Schema {
  const joined = joinedObject(schema);
  return joined ? rewrite(joined) : withParts(withChildren(schema, rewrite), { checks: [] });
}

/** Makes the DTO of a whole value. Only what leads to a model is taken apart, and loses its refinements. */
export function wholeValues(side: Side, dtoOfModel: (target: Class) => Schema): SchemaMapper {
  const described = (schema: Schema) => (context: ToJSONSchemaContext) => {
    const document = documentOf(context, side);
    return standInOf(document, schema, (target) => referenceTo(document, target));
  };
  const rewrite: SchemaMapper = overSchemas((schema) => {
    if (isBare(schema)) return withSafeSizes(schema);
    const form = contains(schema, modelOf) ? takenApart(schema) : checkedWhole(schema);
    return isOptional(schema, side) ? optional(form) : form;
  }, z.lazy);

  function checkedWhole(schema: Schema): Schema {
    const { in: input, out } = definitionOf(schema);
    const isPreprocessed = input && out && isTransform(input) && rulesOf(schema).length === 0 && contains(out, strips);
    return isPreprocessed
      ? afterConverting(input, rewrite(out), described(schema))
      : asItCame(schema, described(schema));
  }

  function takenApart(schema: Schema): Schema {
    const { type, in: input, element, shape, keyType, valueType, options, discriminator } = definitionOf(schema);
    const target = modelOf(schema);
    const inner = innerOf(schema);
    const stage = readingStageOf(schema);
    // No data is an instance of an abstract class, so to check it builds nothing.
    const isUnbuildable = target && side === 'input' && isAbstract(findMetaclass(target) as Metaclass);
    if (isUnbuildable) return asItCame(schema, () => z.never());
    if (target) return dtoOfModel(target);
    if (type === 'lazy') return z.lazy(() => rewrite(inner as Schema));
    if (inner) return type === 'nullable' ? z.nullable(rewrite(inner)) : rewrite(inner);
    if (input && stage) {
      return isTransform(input) ? afterConverting(input, rewrite(stage), () => rewrite(stage)) : rewrite(stage);
    }
    if (/^(array|set|map)$/.test(type)) {
      const member = rewrite((element ?? valueType) as Schema);
      return withSafeSizes(listForm(schema, keyType ? z.tuple([rewrite(keyType), member]) : member));
    }
    if (shape) {
      return jsonObject(Object.keys(shape), (key) => rewrite(shape[key] as Schema), {
        catchall: restOf(schema, rewrite),
      });
    }
    if (!options) return withRewrittenParts(schema, rewrite);
    const forms = options.map(rewrite);
    const hasPlainTag = (form: Schema): boolean => isTaggedBy(form, discriminator as string, isLeaf);
    // Put off, since the options may still be in the making.
    return z.lazy(() =>
      discriminator !== undefined && forms.every(hasPlainTag)
        ? z.discriminatedUnion(discriminator, forms as never)
        : bestOf(forms),
    );
  }
  return rewrite;
}

/** Refuses `null` before a schema that would turn it into something else. */
export function withNull(form: Schema, isTaken: boolean, mayConvert: boolean): Schema {
  // A lazy one may still be in the making.
  const isKnown = definitionOf(form).type !== 'lazy';
  if (isTaken) return isKnown && isBare(form) && mayTakeNull(form, 'input') ? form : z.nullable(form);
  if (!mayConvert) return form;
  const refusal = [z.never(NOT_REMOVABLE)];
  return delegating({
    candidates: (value) => (value === null ? refusal : [form]),
    standIn: () => form,
  });
}

/** Takes any plain object, which only the stored value could show to be wrong, and else what `whole` does. */
export function orAnyObject(whole: Schema): Schema {
  const anyObject = z.record(z.string(), z.unknown());
  return bestOf([whole, anyObject], (value) => [isPlain(value) ? anyObject : whole]);
}

/** Whether a patch may hold less than the whole of a value. */
export const mayBeMerged = (schema: Schema, isOwned: boolean): boolean =>
  mayBeObject(schema) || (isOwned && hasKeyedMembers(schema));

/** Makes the DTO of a part of a patch, in which an object may have any of its keys. */
export function mergedValues(
  whole: SchemaMapper,
  dtoOfModel: (target: Class) => Schema,
  isOwned: boolean,
): SchemaMapper {
  const member = (schema: Schema): Schema => memberDto(schema, whole(schema), dtoOfModel);
  const rewrite: SchemaMapper = overSchemas((schema) => {
    const { type, in: input, shape, keyType, valueType, options } = definitionOf(schema);
    const target = modelOf(schema);
    const inner = innerOf(schema);
    const stage = readingStageOf(schema);
    const part = (child: Schema, mayBeMissing: boolean): Schema =>
      withNull(rewrite(child), mayBeMissing || mayTakeNull(child, 'input'), contains(child, converts));
    if (target) return dtoOfModel(target);
    if (!mayBeMerged(schema, isOwned) || type === 'any' || type === 'unknown') return whole(schema);
    if (inner) return type === 'lazy' ? z.lazy(() => rewrite(inner)) : rewrite(inner);
    if (input && stage) return isTransform(input) ? bestOf([rewrite(stage), whole(schema)]) : rewrite(stage);
    if (options) {
      const all = options.map(rewrite);
      return bestOf(all, (value) => (isPlain(value) ? optionsFor(schema, value).map(rewrite) : all));
    }
    if (memberOf(schema)) return withSafeSizes(listForm(schema, member(memberOf(schema) as Schema)));
    if (type === 'tuple') return withRewrittenParts(schema, member);
    if (type === 'intersection') return withRewrittenParts(schema, rewrite);
    if (keyType && valueType) {
      const keys = asItCame(keyType, () => whole(keyType), keyType);
      return (isLoose(schema) ? z.looseRecord : z.record)(keys as never, part(valueType, true));
    }
    if (!shape) return orAnyObject(whole(schema));
    const partAtKey = (key: string): Schema => optional(part(shape[key] as Schema, mayLack(schema, key)));
    return jsonObject(Object.keys(shape), partAtKey, { catchall: restOf(schema, (rest) => part(rest, true)) });
  }, z.lazy);
  return rewrite;
}
