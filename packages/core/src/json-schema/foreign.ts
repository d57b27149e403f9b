import { isPlain } from '../support/objects.js';
import type { StandardSchema } from '../types/standard-schema.js';
import type { Document, Keywords } from './document.js';

type Converters = Record<Document['io'], (options: { target: string }) => Keywords>;

/** What a schema of another library says of itself through Standard JSON Schema, fit to go inside a document. */
export function foreignKeywords({ io, target, isSecret }: Document, schema: StandardSchema): Keywords {
  let root: Keywords;
  try {
    root = (schema['~standard'] as { jsonSchema?: Converters }).jsonSchema?.[io]({ target }) ?? {};
  } catch {
    // The standard has a library throw for a target or a type that it cannot describe.
    return {};
  }
  const { $schema: _draft, $id: _id, $defs: _defs, definitions: _definitions, ...body } = root;
  const keywords = withoutReferences(body, root, ['#']);
  return (isSecret ? withoutDefaults(keywords) : keywords) as Keywords;
}

/** Under `properties`, the keys are names and not keywords. */
function withoutDefaults(node: unknown, holdsNames = false): unknown {
  if (Array.isArray(node)) return node.map((item) => withoutDefaults(item));
  if (!isPlain(node)) return node;
  const entries = Object.entries(node).filter(([key]) => holdsNames || key !== 'default');
  return Object.fromEntries(
    entries.map(([key, value]) => [key, withoutDefaults(value, !holdsNames && key === 'properties')]),
  );
}

/** Local references would point into the wrong document, so each is replaced. One that recurs allows anything. */
function withoutReferences(node: unknown, root: Keywords, open: readonly string[]): unknown {
  if (Array.isArray(node)) return node.map((item) => withoutReferences(item, root, open));
  if (!isPlain(node)) return node;
  const { $ref, ...rest } = node;
  if (typeof $ref !== 'string' || !$ref.startsWith('#')) {
    return Object.fromEntries(Object.entries(node).map(([key, value]) => [key, withoutReferences(value, root, open)]));
  }
  const keys = decodeURIComponent($ref).split('/').slice(1);
  const step = (parent: unknown, key: string): unknown =>
    (parent as Keywords | undefined)?.[key.replaceAll('~1', '/').replaceAll('~0', '~')];
  const referent = open.includes($ref) ? {} : (keys.reduce(step, root) as Keywords);
  return withoutReferences({ ...referent, ...rest }, root, [...open, $ref]);
}
