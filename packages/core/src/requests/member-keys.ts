// The keys of a list's members, as a body has them.

import { keyAttributeOf, keyOf } from '../identity/keys.js';
import { outputFieldOf } from '../json/to-json.js';
import type { Convert } from '../json/walk.js';
import { findLayout, type Layout, layoutOf, type ResolvedAttribute } from '../kernel/class/layout.js';
import { findMetaclass, type Metaclass } from '../kernel/class/metaclass.js';
import { validate } from '../kernel/state/validate.js';
import { type Check, createCheck } from '../schema/check.js';
import { definitionOf, innerOf, modelOf, type Schema } from '../schema/schema-tree.js';
import { optionsFor, readingStageOf } from '../schema/shapes.js';
import { type Class, type Instance, ownValue } from '../support/objects.js';
import { jsonOf } from './json-data.js';

/** The schema of the members of an array or a set. */
export function memberOf(schema: Schema): Schema | undefined {
  const { type, element, valueType } = definitionOf(schema);
  return type === 'set' ? valueType : element;
}

/** The schemas that take a value in the place of this one, through wrappers, pipes and unions. */
function alternativesOf(schema: Schema, data?: Instance): Schema[] {
  const { options } = definitionOf(schema);
  const inner = innerOf(schema) ?? readingStageOf(schema);
  const parts = inner ? [inner] : options && data ? optionsFor(schema, data) : options;
  return parts?.flatMap((part) => alternativesOf(part, data)) ?? [schema];
}

/** The schemas of the members of the lists that a schema takes. */
export function membersIn(schema: Schema): Schema[] {
  return alternativesOf(schema).flatMap((list) => {
    const { items = [], rest } = definitionOf(list);
    return memberOf(list) ?? (rest ? [...items, rest] : items);
  });
}

const keyAttributeOfClass = (target: Class): ResolvedAttribute | undefined =>
  keyAttributeOf(layoutOf(findMetaclass(target) as Metaclass));

/** The keys of the classes that a member's schema takes, or of those that the tags in `data` leave open. */
export function keyAttributesIn(member: Schema, data?: Instance): ResolvedAttribute[] {
  return alternativesOf(member, data).flatMap((schema) => {
    const target = modelOf(schema);
    return (target && keyAttributeOfClass(target)) ?? [];
  });
}

export const hasKeyedMembers = (list: Schema): boolean =>
  membersIn(list).some((member) => keyAttributesIn(member).length > 0);

/** The key that some data has for a class. `null` is none. */
export const keyIn = (data: Instance, { outputKey }: ResolvedAttribute): unknown =>
  ownValue(data, outputKey as string) ?? undefined;

/** The members of one class. */
interface Lookup {
  readonly encode: Convert;
  readonly check: Check;
  readonly byJson: Map<unknown, Instance>;
  readonly byKey: Map<unknown, Instance>;
}

/** Finds the member whose key some data has. There is no such function if no member has a key. */
export function finderByKey(members: readonly unknown[]): ((data: Instance) => Instance | undefined) | undefined {
  const lookups = new Map<ResolvedAttribute, Lookup>();
  for (const model of members as Instance[]) {
    const key = keyOf(model);
    if (key === undefined) continue;
    const attribute = keyAttributeOf(findLayout(model) as Layout) as ResolvedAttribute;
    const lookup = lookups.get(attribute) ?? {
      encode: outputFieldOf(attribute).encode,
      check: createCheck(attribute.isa, true, attribute.label),
      byJson: new Map(),
      byKey: new Map(),
    };
    lookup.byJson.set(jsonOf(key, lookup.encode), model);
    lookup.byKey.set(key, model);
    lookups.set(attribute, lookup);
  }
  if (lookups.size === 0) return undefined;
  return (data) => {
    // First as it was given out, since a transform would alter it. Then as `parse` reads it.
    for (const isAsGiven of [true, false]) {
      for (const [attribute, { check, byJson, byKey }] of lookups) {
        const given = keyIn(data, attribute);
        if (given === undefined) continue;
        const model = isAsGiven ? byJson.get(given) : byKey.get(validate(attribute, given, check));
        if (model) return model;
      }
    }
    return undefined;
  };
}
