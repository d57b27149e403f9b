// The keys of a list's members, as a body has them.

import { isKey, type Key, keyAttributeOf, keyOf } from '../identity/keys.js';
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

/** The members of one class, by the JSON of their keys. */
interface Lookup {
  readonly attribute: ResolvedAttribute;
  readonly encode: Convert;
  readonly check: Check;
  readonly members: Map<unknown, Instance>;
}

function lookupFor(attribute: ResolvedAttribute): Lookup {
  const check = createCheck(attribute.isa, true, attribute.label);
  return { attribute, encode: outputFieldOf(attribute).encode, check, members: new Map() };
}

/** A key stands for itself if a codec writes it as an object. */
function jsonOfKey(key: Key, { encode }: Lookup): unknown {
  const json = jsonOf(key, encode);
  return isKey(json) ? json : key;
}

/** Finds the member whose key some data has. There is no such function if no member has a key. */
export function finderByKey(members: readonly unknown[]): ((data: Instance) => Instance | undefined) | undefined {
  const byLayout = new Map<Layout, Lookup>();
  for (const model of members as Instance[]) {
    const key = keyOf(model);
    if (key === undefined) continue;
    const layout = findLayout(model) as Layout;
    if (!byLayout.has(layout)) byLayout.set(layout, lookupFor(keyAttributeOf(layout) as ResolvedAttribute));
    const lookup = byLayout.get(layout) as Lookup;
    lookup.members.set(jsonOfKey(key, lookup), model);
  }
  if (byLayout.size === 0) return undefined;
  const lookups = [...byLayout.values()];
  return (data) => {
    // First as it was given out, since a transform would alter it. Then as `parse` reads it.
    for (const { attribute, members } of lookups) {
      const model = members.get(keyIn(data, attribute));
      if (model) return model;
    }
    for (const lookup of lookups) {
      const given = keyIn(data, lookup.attribute);
      const key = given === undefined ? given : validate(lookup.attribute, given, lookup.check);
      const model = isKey(key) ? lookup.members.get(jsonOfKey(key, lookup)) : undefined;
      if (model) return model;
    }
    return undefined;
  };
}
