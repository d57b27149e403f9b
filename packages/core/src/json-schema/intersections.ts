// In JSON Schema each side of an intersection judges the whole object, so a closed one refuses the other's keys.
import * as z from 'zod';
import {
  contains,
  type Definition,
  definitionOf,
  innerOf,
  isOptional,
  modelOf,
  overSchemas,
  type Schema,
  valuesOf,
  withChildren,
  withParts,
} from '../schema/schema-tree.js';
import { type Instance, ownValue } from '../support/objects.js';

const isClosed = ({ shape, catchall }: Definition): boolean =>
  shape !== undefined && (!catchall || definitionOf(catchall).type === 'never');

/** The one object that an intersection of two amounts to. Apart, strict ones would refuse each other's keys. */
export function joinedObject(schema: Schema): Schema | undefined {
  const { left, right } = definitionOf(schema);
  const [one, other] = [left, right].map((side) => side && definitionOf(asObject(side)));
  if (!one?.shape || !other?.shape || !isClosed(one) || !isClosed(other)) return undefined;
  const shared = Object.entries(one.shape).map(([key, part]) => {
    const twin = ownValue(other.shape as Instance, key) as Schema | undefined;
    if (!twin) return [key, part];
    const both = z.intersection(part, twin);
    return [key, isOptional(part, 'input') && isOptional(twin, 'input') ? z.optional(both) : both];
  });
  const shape = { ...one.shape, ...other.shape, ...Object.fromEntries(shared) };
  return one.catchall && other.catchall ? z.strictObject(shape) : z.object(shape);
}

function asObject(side: Schema): Schema {
  return definitionOf(side).type === 'lazy' ? asObject(innerOf(side) as Schema) : (joinedObject(side) ?? side);
}

/** The parts that let an object, or a record of listed keys, take keys that it does not name. */
function openingOf(schema: Schema): object | undefined {
  const definition = definitionOf(schema);
  if (isClosed(definition)) return { catchall: z.unknown() };
  return definition.type === 'record' && valuesOf(definition.keyType as Schema) ? { mode: 'loose' } : undefined;
}

/** The same schema, in which nothing refuses a key for being unknown. */
export const opened: (schema: Schema) => Schema = /* @__PURE__ */ overSchemas((schema) =>
  modelOf(schema) || !contains(schema, openingOf)
    ? schema
    : withParts(withChildren(schema, opened), openingOf(schema) ?? {}),
);
