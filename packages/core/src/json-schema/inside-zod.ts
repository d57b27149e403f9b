// Lets the user's own call of `z.toJSONSchema` describe a model. zod has no documented way to tell a schema the target
// and the side.
import type * as z from 'zod';
import { definitionOf, describeAs, type Schema } from '../schema/schema-tree.js';
import type { Class } from '../support/objects.js';
import { cacheOf } from '../support/shared.js';
import { type Document, dropId, startDocument } from './document.js';
import { referenceTo } from './models.js';

const documents = {
  input: cacheOf<Document>('jsonSchemaInputs'),
  output: cacheOf<Document>('jsonSchemaOutputs'),
};

/** Hooks the two sides of a model's schema, since `.describe()` and the like copy the schema but keep those. */
export function describeInsideZod(schema: Schema, target: Class): void {
  const { in: input, out } = definitionOf(schema);
  for (const side of [input, out] as Schema[]) describeAs(side, (context) => referenceTo(documentOf(context), target));
}

export function documentOf(context: z.core.ToJSONSchemaContext, io = context.io): Document {
  const known = documents[io].get(context);
  if (known) return known;
  const { target, metadataRegistry, override } = context;
  const document = startDocument(io, target, metadataRegistry);
  context.override = (node) => {
    dropId(document, node);
    override(node);
  };
  documents[io].set(context, document);
  return document;
}
