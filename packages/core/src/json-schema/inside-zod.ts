// Lets the user's own call of `z.toJSONSchema` describe a model. zod has no documented way to tell a schema the target
// and the side, so this uses the hook by which its own types are described.
import * as z from 'zod';
import { definitionOf, type Schema } from '../checks/schema-tree.js';
import { cacheOf } from '../metaclass/metaclass.js';
import type { Class } from '../support/objects.js';
import { type Document, dropId, startDocument } from './document.js';
import { referenceTo } from './models.js';

const documents = cacheOf<Document>('jsonSchemaDocuments');

/** Hooks the two sides of a model's schema, since `.describe()` and the like copy the schema but keep those. */
export function describeInsideZod(schema: Schema, target: Class): void {
  const { in: input, out } = definitionOf(schema);
  for (const side of [input, out] as Schema[]) {
    side._zod.processJSONSchema = (context, _json, place) => {
      const reference = referenceTo(documentOf(context), target);
      z.core.process(reference, context, place);
      (context.seen.get(side) as z.core.Seen).ref = reference;
    };
  }
}

function documentOf(context: z.core.ToJSONSchemaContext): Document {
  const known = documents.get(context);
  if (known) return known;
  const { io, target, metadataRegistry, override } = context;
  const document = startDocument(io, target, metadataRegistry);
  context.override = (node) => {
    dropId(document, node);
    override(node);
  };
  documents.set(context, document);
  return document;
}
