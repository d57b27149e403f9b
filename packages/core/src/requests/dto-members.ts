import * as z from 'zod';
import { withKeywords } from '../json-schema/document.js';
import { documentOf } from '../json-schema/inside-zod.js';
import type { ResolvedAttribute } from '../kernel/class/layout.js';
import { delegating } from '../schema/dto-types.js';
import { modelOf, type Schema } from '../schema/schema-tree.js';
import { type Class, isPlain } from '../support/objects.js';
import { keyAttributesIn, keyIn } from './member-keys.js';

/** The DTO of a member of an owned list: a patch of a model if it has that model's key, and otherwise a `whole` one. */
export function memberDto(member: Schema, whole: Schema, patchDtoOf: (target: Class) => Schema): Schema {
  const keys = keyAttributesIn(member);
  if (keys.length === 0) return whole;
  const patchFor = ({ layout }: ResolvedAttribute): Schema => patchDtoOf(layout.metaclass.target);
  return delegating({
    candidates(data) {
      const given = isPlain(data) ? keyAttributesIn(member, data).filter((key) => keyIn(data, key) !== undefined) : [];
      if (given.length === 0) return [whole];
      // A union may have other options that take the key.
      return [...given.map(patchFor), ...(modelOf(member) ? [] : [whole])];
    },
    standIn(context) {
      const document = documentOf(context, 'input');
      const keyed = keys.map((key) =>
        withKeywords(document, patchFor(key), { type: 'object', required: [key.outputKey] }),
      );
      return z.union([...keyed, whole]);
    },
  });
}
