// Which stored values are sure to come back from a snapshot, so that there is no need to read them back.
import * as z from 'zod';
import { isFailure } from '../support/failure.js';
import type { Instance } from '../support/objects.js';
import { storageOf } from '../tree/branch.js';
import type { Isa } from '../types/isa.js';
import { createCheck, isAsyncRule, REFUSED } from './check.js';
import {
  contains,
  definitionOf,
  innerOf,
  isSizeCheck,
  modelOf,
  overSchemas,
  type Schema,
  sizesOf,
  withChildren,
  withParts,
} from './schema-tree.js';
import { isLeaf } from './shapes.js';

type Test = (value: unknown) => boolean;

/** A test that passes most of the values which will come back, given the result of `forSnapshot`. */
export function sureTestOf(schema: Schema): Test {
  return isEvident(schema) ? testOf(schema) : () => false;
}

const ofClass =
  (target: unknown): Test =>
  (value) =>
    (value as Instance | null)?.constructor === target;

/** The commonest schemas need nothing of zod's. */
function testOf(schema: Schema): Test {
  const { type, checks = [], element, innerType, options } = definitionOf(schema);
  if (element && checks.every(isSizeCheck)) return listTest(testOf(element), ...sizesOf([schema]));
  if (checks.length === 0) {
    const target = type === 'date' ? Date : modelOf(schema);
    if (target) return ofClass(target);
    const tests = (options ?? (innerType ? [innerType] : [])).map(testOf);
    if (type === 'nullable') tests.push((value) => value === null);
    if (tests.length > 0) return (value) => tests.some((test) => test(value));
  }
  const { shortcut, quick, run } = createCheck(exactly(schema) as Isa, false);
  if (shortcut) return shortcut;
  return (value) => {
    try {
      return quick ? quick(value) !== REFUSED : !isFailure(run(value));
    } catch (error) {
      if (isAsyncRule(error)) return false;
      throw error;
    }
  };
}

function listTest(isMember: Test, least: number, most: number): Test {
  return (value) => {
    const list = storageOf(value);
    if (!Array.isArray(list) || list.length < least || list.length > most) return false;
    for (let index = 0; index < list.length; index++) if (!isMember(list[index])) return false;
    return true;
  };
}

const EVIDENT_TYPES = /^(optional|nullable|default|readonly|nonoptional|lazy|array|tuple|object|record|map|set)$/;

/** Whether each value that passes `exactly(schema)` is sure to come back from its snapshot. */
function isEvident(root: Schema): boolean {
  return !contains(root, (schema) => {
    const { type, discriminator, options } = definitionOf(schema);
    if (options) return discriminator === undefined && !options.every(isOwnJson);
    return !(isLeaf(schema) || EVIDENT_TYPES.test(type) || type === 'never' || modelOf(schema));
  });
}

function isOwnJson(schema: Schema): boolean {
  const { type, values } = definitionOf(schema);
  return isLeaf(schema) && !/^(date|bigint)$/.test(type) && !values?.some((value) => typeof value === 'bigint');
}

/** A check of a stored value that also refuses subclasses, and keys that reading would drop or add. */
const exactly: (schema: Schema) => Schema = /* @__PURE__ */ overSchemas((schema) => {
  const { type, shape, catchall, options, checks = [] } = definitionOf(schema);
  const target = modelOf(schema);
  if (target)
    return checks.length > 0
      ? z.pipe(z.custom(ofClass(target)), withParts(z.any(), { checks }))
      : z.custom(ofClass(target));
  if (type === 'date') return checks.length > 0 ? z.pipe(z.custom(ofClass(Date)), schema) : z.custom(ofClass(Date));
  if (isLeaf(schema)) return schema;
  if (options) return withParts(z.union(options.map(exactly)), { checks });
  if (type === 'default') return withParts(z.union([exactly(innerOf(schema) as Schema)]), { checks });
  return withParts(withChildren(schema, exactly), shape && !catchall ? { catchall: z.never() } : {});
});
