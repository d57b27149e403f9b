// Lets the user's own call of `z.toJSONSchema` describe a model. zod has no documented way to tell a schema the target
// and the side.
import type * as z from 'zod';
import { definitionOf, describeAs, type Schema } from '../schema/schema-tree.js';
import { type Class, defineHidden } from '../support/objects.js';
import { cacheOf } from '../support/shared.js';
import { correct } from './corrections.js';
import { type Document, startDocument } from './document.js';
import { referenceTo } from './models.js';

const documents = {
  input: cacheOf<Document>('jsonSchemaInputs'),
  output: cacheOf<Document>('jsonSchemaOutputs'),
};

/** The documents of a call that the library has made itself, by the registry that it gave to zod. */
export const documentsByRegistry = cacheOf<Record<Document['io'], Document>>('jsonSchemaDocuments');

/** Hooks the two sides of a model's schema, since `.describe()` and the like copy the schema but keep those. */
export function describeInsideZod(schema: Schema, target: Class): void {
  const { in: input, out } = definitionOf(schema);
  for (const side of [input, out] as Schema[]) describeAs(side, (context) => referenceTo(documentOf(context), target));
  // A generator that goes by zod's types, and not through that hook, would say that anything will do. Now it refuses.
  defineHidden(input as Schema, 'def', { type: 'antlers_model', remedy: 'Describe it with componentsOf() of antlers' });
}

export function documentOf(context: z.core.ToJSONSchemaContext, io = context.io): Document {
  const known = documentsByRegistry.get(context.metadataRegistry)?.[io] ?? documents[io].get(context);
  if (known) return known;
  const { target, metadataRegistry, override } = context;
  const document = startDocument(io, target, metadataRegistry);
  context.override = (node) => {
    correct(document, node);
    override(node);
  };
  documents[io].set(context, document);
  return document;
}
