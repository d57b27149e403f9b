import * as z from 'zod';
import { encodeLeniently } from '../json/encoders.js';
import { attributesOf } from '../kernel/class/attribute.js';
import { findMetaclass } from '../kernel/class/metaclass.js';
import { isZod, resolveIsa } from '../schema/isa.js';
import {
  contains,
  definitionOf,
  instanceClassOf,
  modelOf,
  type Schema,
  unwrap,
  withParts,
} from '../schema/schema-tree.js';
import { hasRefinement, partAt } from '../schema/shapes.js';
import { tagsOfOptions } from '../schema/tags.js';
import { type Document, withKeywords } from './document.js';

/** The stand-in of a union. `convert` gives those of its options. */
export function unionForm(document: Document, union: Schema, convert: (schema: Schema) => Schema): Schema {
  const { options = [], inclusive = true, discriminator, unionFallback } = definitionOf(union);
  const isInput = document.io === 'input';
  const members = options.map((option, index) => {
    if (isInput && takesNoJson(option)) return z.never();
    if (!isInput || discriminator === undefined || unionFallback || !catchesTag(option, discriminator))
      return convert(option);
    // The option would take any tag, but it is only chosen by its own.
    const tags = [...(tagsOfOptions(union, false)[index]?.[discriminator] ?? [])];
    const chosen = withKeywords(document, z.unknown(), {
      properties: { [discriminator]: { enum: tags.filter((tag) => tag !== undefined).map(encodeLeniently) } },
      required: tags.includes(undefined) ? undefined : [discriminator],
    });
    return z.intersection(convert(option), chosen);
  });
  // Options that only code tells apart look the same here, so more than one may fit.
  const mayOverlap = discriminator === undefined ? contains(union, hasRefinement) : Boolean(unionFallback);
  return withParts(z.union(members), { inclusive: inclusive || mayOverlap });
}

/** Whether a schema is a `z.instanceof` of a class that parsed JSON has no instance of. */
function takesNoJson(schema: Schema): boolean {
  const Class = instanceClassOf(schema);
  return Class !== undefined && Class !== Object && Class !== Array;
}

function catchesTag(option: Schema, key: string): boolean {
  const bare = unwrap(option).at(-1) as Schema;
  const { options } = definitionOf(bare);
  if (options) return options.some((inner) => catchesTag(inner, key));
  const target = modelOf(bare);
  const isa = target && [...attributesOf(findMetaclass(target)).values()].find(({ inputKey }) => inputKey === key)?.isa;
  const tag = isa ? resolveIsa(isa) : partAt(bare, key);
  return isZod(tag) && contains(tag, (part) => definitionOf(part).type === 'catch');
}
