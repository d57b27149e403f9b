import * as z from 'zod';
import type { Schema } from '../schema/schema-tree.js';
import { share } from '../support/shared.js';

/** Members of a JSON Schema. One that is `undefined` hides what zod would have written. */
export type Keywords = Record<string, unknown>;

/** One JSON Schema in the making. zod writes it, from stand-ins: schemas of the JSON forms of values. */
export interface Document {
  readonly io: 'input' | 'output';
  readonly target: string;
  /** Where the user's descriptions and ids are. */
  readonly source: z.core.$ZodRegistry<Keywords>;
  /** Where zod looks for keywords. Inside the user's own call of `z.toJSONSchema`, this is `source`. */
  readonly registry: z.core.$ZodRegistry<Keywords>;
  /** The definition of each class and named schema, and `undefined` for a schema whose stand-in is being made. */
  readonly standIns: Map<object, Schema | undefined>;
  /** The schemas that were met again while their stand-ins were being made. */
  readonly recursive: Set<Schema>;
  /** The class or schema that each name of a definition belongs to. */
  readonly subjects: Map<string, object>;
  /** The results of `asDefinition`. */
  readonly definitions: Set<Schema>;
  /** Whether this is the part of a document that describes `wo` values, whose defaults are secrets. */
  readonly isSecret: boolean;
  /** Whether it is written for `componentsOf`, where every model is a definition. */
  readonly isComponents: boolean;
}

/** Starts a document, as part of the user's own if `outer` is the registry of that. */
export function startDocument(io: Document['io'], target: string, outer?: Document['registry']): Document {
  return {
    io,
    target,
    source: outer ?? z.globalRegistry,
    registry: outer ?? z.registry(),
    standIns: new Map(),
    recursive: new Set(),
    // An OpenAPI document merges the definitions of many calls, so there a name is given out for good.
    subjects: target === 'openapi-3.0' ? share('openApiNames', new Map()) : new Map(),
    definitions: new Set(),
    isSecret: false,
    isComponents: false,
  };
}

const secretParts = new WeakMap<Document, Document>();

/** It has definitions of its own, since the same class may be described elsewhere with its defaults. */
export function secretPartOf(document: Document): Document {
  if (document.isSecret) return document;
  if (!secretParts.has(document)) {
    secretParts.set(document, { ...document, isSecret: true, standIns: new Map(), recursive: new Set() });
  }
  return secretParts.get(document) as Document;
}

/** What a name is given to, in place of a class or schema, inside a secret part. */
const twins = new WeakMap<object, object>();

/** A schema that is written as `schema` is, with `keywords` on top. */
export function withKeywords({ registry }: Document, schema: Schema, keywords: Keywords): Schema {
  if (Object.keys(keywords).length === 0) return schema;
  const wrapper = z.lazy(() => schema);
  registry.add(wrapper, keywords);
  return wrapper;
}

/** A schema that is written once, among the definitions, under `name` or the first free name like it. */
export function asDefinition(document: Document, schema: Schema, original: object, name: string): Schema {
  const { io, subjects, registry, isSecret } = document;
  if (isSecret && !twins.has(original)) twins.set(original, {});
  const subject = isSecret ? (twins.get(original) as object) : original;
  const stem = name.replace(/[^\w.-]/g, '_') + (io === 'output' ? 'Output' : '');
  const isTaken = (id: string): boolean => (subjects.get(id) ?? subject) !== subject || registry._idmap.has(id);
  let id = stem;
  for (let number = 2; isTaken(id); number++) id = `${stem}_${number}`;
  subjects.set(id, subject);

  const definition = z.lazy(() => schema);
  const keywords: Keywords = {};
  registry.add(definition, keywords);
  // Set afterwards, or the registry would hold on to the id, and zod 4.2 would refuse it in the next document.
  keywords.id = id;
  document.definitions.add(definition);
  return definition;
}
