// Takes out of checked JSON the keys that its schema would strip, and leaves all else as it came.

import { tupleSchema } from '../schema/core-schemas.js';
import { definitionOf, innerOf, isTransform, modelOf, type Schema } from '../schema/schema-tree.js';
import { isLeaf, isLoose, optionsFor, partAt } from '../schema/shapes.js';
import { defineData, type Instance, isPlain } from '../support/objects.js';

/** Whether this very schema drops the keys that it does not name. */
export function strips(schema: Schema): boolean {
  const { shape, catchall } = definitionOf(schema);
  return shape !== undefined && !catchall;
}

/** The schemas that may read `data`, through wrappers, pipes, unions and intersections. */
function readersOf(schemas: readonly Schema[], data: unknown): Schema[] {
  const found = new Set(schemas);
  const readers: Schema[] = [];
  for (const schema of found) {
    const { in: first, left, right, options } = definitionOf(schema);
    const inner = innerOf(schema) ?? (first && !modelOf(schema) && !isTransform(first) ? first : undefined);
    const open = options && isPlain(data) ? optionsFor(schema, data) : options;
    const parts = inner ? [inner] : left && right ? [left, right] : open;
    for (const part of parts ?? []) found.add(part);
    if (!parts && !isLeaf(schema)) readers.push(schema);
  }
  return readers;
}

/** Whether a schema's code, or nothing at all, decides which keys count. */
function takesAnyKey(schema: Schema): boolean {
  return isLoose(schema) || /^(any|unknown|custom|transform|pipe)$/.test(definitionOf(schema).type);
}

/** In JSON a map is a list of pairs, each of which is read by this. */
const pairs = new WeakMap<Schema, Schema>();

function memberAt(list: Schema, index: number): Schema | undefined {
  const { type, element, items, rest, keyType, valueType } = definitionOf(list);
  if (type !== 'map') return type === 'set' ? valueType : (element ?? items?.[index] ?? rest ?? undefined);
  if (!pairs.has(list)) pairs.set(list, tupleSchema([keyType as Schema, valueType as Schema]));
  return pairs.get(list);
}

function valueAt(container: Schema, key: string): Schema | undefined {
  const part = /^(object|record)$/.test(definitionOf(container).type) ? partAt(container, key) : undefined;
  return part && definitionOf(part).type !== 'never' ? part : undefined;
}

/** Where only a check could tell which option of a union reads an object, a key stays if any of them names it. */
export function withKnownKeys(root: Schema, body: unknown): unknown {
  // An object may occur again and again in the body.
  const done = new Map<unknown, [readers: readonly Schema[], result: unknown][]>();
  const keep = (schemas: readonly Schema[], data: unknown): unknown => {
    if (!isPlain(data) && !Array.isArray(data)) return data;
    const readers = readersOf(schemas, data);
    if (readers.length === 0 || readers.some(takesAnyKey)) return data;
    const results = done.get(data) ?? [];
    const known = results.find(([its]) => its.length === readers.length && its.every((one, at) => one === readers[at]));
    if (known) return known[1];
    const result: unknown = Array.isArray(data) ? [] : {};
    results.push([readers, result]);
    done.set(data, results);
    if (Array.isArray(data)) {
      for (const [index, member] of data.entries()) {
        (result as unknown[]).push(
          keep(
            readers.flatMap((list) => memberAt(list, index) ?? []),
            member,
          ),
        );
      }
    } else {
      for (const key of Object.keys(data)) {
        const parts = key === '__proto__' ? [] : readers.flatMap((container) => valueAt(container, key) ?? []);
        if (parts.length > 0) defineData(result as Instance, key, keep(parts, data[key]));
      }
    }
    return result;
  };
  return keep([root], body);
}
