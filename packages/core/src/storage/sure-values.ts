// Which stored values are sure to come back from a snapshot, so that there is no need to read them back.
import * as z from 'zod';
import { attributesOf } from '../kernel/class/attribute.js';
import { findMetaclass } from '../kernel/class/metaclass.js';
import { storageOf } from '../owns/branch.js';
import { createCheck } from '../schema/check.js';
import { isAsyncRule } from '../schema/guards.js';
import {
  contains,
  type Definition,
  definitionOf,
  innerOf,
  isOptional,
  isSizeCheck,
  modelOf,
  type Schema,
  sizesOf,
  valuesOf,
  withParts,
} from '../schema/schema-tree.js';
import { isLeaf, isTaggedBy } from '../schema/shapes.js';
import { converts } from '../schema/stored-form.js';
import { isFailure } from '../support/failure.js';
import { type Instance, isObject } from '../support/objects.js';
import type { Isa } from '../types/isa.js';

/** `depth` counts the containers around the value. */
type Test = (value: unknown, depth: number) => boolean;

/** What lies deeper may be a cycle, or past the limits of `restore`. */
const DEEPEST = 16;

const UNSURE: Test = () => false;

/** A test that passes most of the values which will come back, given the result of `forSnapshot`. */
export function sureTestOf(schema: Schema): Test {
  const { checks = [], element } = definitionOf(schema);
  const test = structureTestOf(schema);
  if (isLeaf(schema) || checks.every((check) => element && isSizeCheck(check))) return test;
  const obeysRules = keptBy(withParts(z.any(), { checks }));
  return (value, depth) => test(value, depth) && obeysRules(value, depth);
}

/** A part of a schema may hold the whole, so its test is made at its first use. */
function partTestOf(schema: Schema): Test {
  let test: Test | undefined;
  return (value, depth) => {
    test ??= sureTestOf(schema);
    return depth < DEEPEST && test(value, depth + 1);
  };
}

function structureTestOf(schema: Schema): Test {
  const { type, element, shape, keyType, valueType, items, options } = definitionOf(schema);
  const target = modelOf(schema);
  const inner = innerOf(schema);
  if (target) return (value) => (value as Instance | null | undefined)?.constructor === target;
  if (isLeaf(schema)) return leafTestOf(schema);
  if (inner) return wrapperTestOf(schema, partTestOf(inner));
  if (options) return unionTestOf(schema, options);
  if (element) return listTestOf([], partTestOf(element), ...sizesOf([schema]));
  if (items) return listTestOf(items.map(partTestOf), UNSURE, items.length, items.length);
  if (shape) return objectTestOf(schema, shape);
  if (!valueType) return UNSURE;
  const [isKey, isMember] = [partTestOf(keyType ?? valueType), partTestOf(valueType)];
  if (type === 'record') return valuesOf(keyType as Schema) ? UNSURE : keysTestOf(isKey, () => isMember);
  return (value, depth) => {
    const stored = storageOf(value) as Map<unknown, unknown>;
    if (!isMadeBy(type === 'map' ? Map : Set, stored)) return false;
    return [...stored.entries()].every(([key, member]) => isKey(key, depth) && isMember(member, depth));
  };
}

function isMadeBy({ prototype }: { prototype: unknown }, value: unknown): boolean {
  return isObject(value) && Object.getPrototypeOf(value) === prototype;
}

/** Passes what a schema takes and gives back as it is. */
function keptBy(schema: Schema): Test {
  const { shortcut, quick, run } = createCheck(schema as Isa, false);
  if (shortcut) return (value) => value !== undefined && shortcut(value);
  return (value) => {
    try {
      const outcome = (quick ?? run)(value);
      return outcome === value && !isFailure(outcome);
    } catch (error) {
      if (isAsyncRule(error)) return false;
      throw error;
    }
  };
}

const hasBigLiteral = (schema: Schema): boolean =>
  definitionOf(schema).values?.some((value) => typeof value === 'bigint') ?? false;

function leafTestOf(schema: Schema): Test {
  if (hasBigLiteral(schema)) return UNSURE;
  const test = keptBy(schema);
  return definitionOf(schema).type === 'date' ? (value, depth) => isMadeBy(Date, value) && test(value, depth) : test;
}

const mayFill = (schema: Schema): boolean => definitionOf(schema).type === 'default' || converts(schema);

function wrapperTestOf(schema: Schema, isInner: Test): Test {
  const { type } = definitionOf(schema);
  if (type === 'nullable') return (value, depth) => value === null || isInner(value, depth);
  if (type === 'optional' && !contains(schema, mayFill))
    return (value, depth) => value === undefined || isInner(value, depth);
  const isTransparent = /^(optional|default|readonly|nonoptional|lazy)$/.test(type);
  return isTransparent ? (value, depth) => value !== undefined && isInner(value, depth) : UNSURE;
}

/** Only where a value's JSON shows which option it belongs to. */
function unionTestOf(union: Schema, options: readonly Schema[]): Test {
  const { discriminator, inclusive } = definitionOf(union);
  const isOwnJson = (option: Schema): boolean =>
    isLeaf(option) && !/^(date|bigint)$/.test(definitionOf(option).type) && !hasBigLiteral(option);
  const isEvident =
    discriminator === undefined
      ? inclusive !== false && options.every(isOwnJson)
      : options.every((option) => alwaysHasTag(option, discriminator));
  const tests = isEvident ? options.map(partTestOf) : [];
  return (value, depth) => tests.some((test) => test(value, depth));
}

function alwaysHasTag(option: Schema, key: string): boolean {
  const target = modelOf(option);
  const tag = target && attributesOf(findMetaclass(target)).get(key);
  const isStored = !tag || (!tag.lazy && !tag.transient && (tag.required || (tag.makeDefault && !tag.options.clearer)));
  return Boolean(isStored) && isTaggedBy(option, key, (schema) => !isOptional(schema, 'output'));
}

function listTestOf(items: readonly Test[], isRest: Test, least: number, most: number): Test {
  return (value, depth) => {
    const list = storageOf(value) as unknown[];
    if (!isMadeBy(Array, list) || list.length < least || list.length > most) return false;
    // An array that nothing watches may have been given other keys.
    if (list === value && Object.values(list).length !== list.length) return false;
    for (let index = 0; index < list.length; index++) if (!(items[index] ?? isRest)(list[index], depth)) return false;
    return true;
  };
}

function objectTestOf(object: Schema, shape: NonNullable<Definition['shape']>): Test {
  const { catchall } = definitionOf(object);
  if (Object.getOwnPropertySymbols(shape).length > 0) return UNSURE;
  const tests = new Map(Object.entries(shape).map(([key, part]) => [key, keyTestOf(part)]));
  const isRest = catchall ? partTestOf(catchall) : UNSURE;
  const hasSureKeys = keysTestOf(
    () => true,
    (key) => tests.get(key) ?? isRest,
  );
  const named = [...tests];
  return (value, depth) =>
    hasSureKeys(value, depth) &&
    named.every(
      ([key, test]) =>
        Object.hasOwn(storageOf(value) as object, key) || (!(key in Object.prototype) && test(undefined, depth)),
    );
}

/** JSON leaves out a key that holds `undefined`, which a schema may take and yet require the key. */
function keyTestOf(part: Schema): Test {
  const test = partTestOf(part);
  return isOptional(part, 'input') ? test : (value, depth) => value !== undefined && test(value, depth);
}

function keysTestOf(isKey: Test, testAt: (key: string) => Test): Test {
  return (value, depth) => {
    const stored = storageOf(value) as Instance;
    if (!isMadeBy(Object, stored) || Object.getOwnPropertySymbols(stored).length > 0) return false;
    return Object.keys(stored).every(
      (key) => key !== '__proto__' && isKey(key, depth) && testAt(key)(stored[key], depth),
    );
  };
}
