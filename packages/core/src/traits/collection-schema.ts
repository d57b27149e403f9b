// What an attribute's schema means for a trait's collection, where that is not owned.

import { partOfAttribute } from '../collections/container.js';
import type { CollectionKind } from '../collections/kinds.js';
import { modifiersSeeValue } from '../collections/rewrite.js';
import type { ResolvedAttribute } from '../kernel/class/layout.js';
import { conform, orThrow } from '../kernel/state/validate.js';
import { createCheck } from '../schema/check.js';
import { type Part, partOf } from '../schema/guide.js';
import { isZod } from '../schema/isa.js';
import { definitionOf, innerOf, type Schema, unwrap, withChildren, withParts } from '../schema/schema-tree.js';
import type { Isa } from '../types/isa.js';

interface CollectionSchema {
  /** The schema by which the engine checks the members and the collection. */
  readonly part: Part;
  /** Whether nothing needs the earlier collection, and nobody else can hold it. */
  readonly allowsInPlace: boolean;
  /** What to store for a changed copy. */
  finish(copy: object, earlier: object): unknown;
}

const schemas = new WeakMap<ResolvedAttribute, CollectionSchema | undefined>();

/** Gives `undefined` where each change has to parse the whole collection. */
export function collectionSchemaOf(attribute: ResolvedAttribute, kind: CollectionKind): CollectionSchema | undefined {
  if (!schemas.has(attribute)) schemas.set(attribute, createSchema(attribute, kind));
  return schemas.get(attribute);
}

function createSchema(attribute: ResolvedAttribute, kind: CollectionKind): CollectionSchema | undefined {
  const { isa, options, coerce, weak } = attribute;
  const part = partOfAttribute(attribute);
  const guide = part.guideFor(kind);
  const links = isZod(part.schema) ? unwrap(part.schema) : [];
  const core = links.at(-1) as Schema;
  const catches = links.some((link) => definitionOf(link).type === 'catch');
  const isPlainCollection = links.length > 0 && definitionOf(core).type === options.trait && !catches;

  if (isPlainCollection && guide.mode !== 'members') {
    // The schema may rearrange the collection, which it then gets with any member allowed.
    const shell = createCheck(shellOf(part.schema as Schema) as Isa, false);
    const bare = partOf(withParts(core, { checks: [], mode: undefined } as object));
    return { part: bare, allowsInPlace: false, finish: (copy) => orThrow(attribute, conform(attribute, copy, shell)) };
  }
  // A schema that may fill in, strip or replace the value gets all of it, unless that would transform members again.
  const mayMend = catches || guide.requiredKeys || guide.tuple;
  if (guide.mode !== 'members' || (mayMend && !part.transforms)) return undefined;
  const needsEarlier = options.trigger || coerce || weak || attribute.static || modifiersSeeValue(attribute);
  return {
    part,
    allowsInPlace: isPlainCollection && !mayMend && guide.sizes !== undefined && !guide.isReadonly && !needsEarlier,
    finish: (copy, earlier) => (guide.isReadonly || (!isa && Object.isFrozen(earlier)) ? Object.freeze(copy) : copy),
  };
}

function shellOf(schema: Schema): Schema {
  return withChildren(schema, (child) => (innerOf(schema) ? shellOf(child) : (partOf().schema as Schema)));
}
