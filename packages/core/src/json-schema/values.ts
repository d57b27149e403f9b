// Rewrites a zod schema into one for the JSON form of its values, which zod can describe.
import * as z from 'zod';
import { DefinitionError } from '../errors.js';
import { encodeLeniently, hasWireForm } from '../json/encoders.js';
import {
  contains,
  definitionOf,
  innerOf,
  isCodec,
  isOptional,
  isOverwrite,
  isTransform,
  modelOf,
  type Schema,
  withChildren,
  withParts,
} from '../schema/schema-tree.js';
import { hasOverwrite, hasRefinement } from '../schema/shapes.js';
import type { Class } from '../support/objects.js';
import { defaultKeywords, jsonFormOf, mayGiveUndefined, withFallback } from './defaults.js';
import { asDefinition, type Document, type Keywords, withKeywords } from './document.js';
import { joinedObject, opened } from './intersections.js';
import { unionForm } from './unions.js';
import { bigIntForm, dateForm, listForm, setForm } from './wire-forms.js';

/** The types, besides those with a JSON form of their own, that zod refuses or describes otherwise. */
const REWRITTEN = /^(default|prefault|catch|readonly|custom|undefined|void|symbol|nan|function|promise)$/;

const DEEPEST_SCHEMA = 200;

/** The stand-in of a schema. `standInOfModel` supplies those of the models in it. */
export function standInOf(document: Document, root: Schema, standInOfModel: (target: Class) => Schema): Schema {
  const { source, registry, standIns, recursive, isSecret } = document;
  const convert = (schema: Schema, depth: number): Schema => {
    if (depth > DEEPEST_SCHEMA) {
      throw new DefinitionError(
        'A z.lazy() or a getter that makes new schemas without end has no JSON Schema. Return a constant.',
      );
    }
    if (standIns.has(schema)) {
      recursive.add(schema);
      return standIns.get(schema) ?? z.lazy(() => standIns.get(schema) as Schema);
    }
    // The rest of the user's document may hold the same schema, and then both share its definition.
    if (source === registry && !isSecret && !needsStandIn(schema)) return schema;
    standIns.set(schema, undefined);
    const { id, ...keywords } = source.get(schema) ?? {};
    if (keywords.examples) keywords.examples = jsonFormOf(keywords.examples, encodeLeniently);
    if (isSecret) delete keywords.default;
    const target = modelOf(schema);
    const bare = target
      ? standInOfModel(target)
      : rewrite(document, document.io === 'input' ? schema : asStored(schema), (child) => convert(child, depth + 1));
    const described = withKeywords(document, bare, keywords);
    const name = id ?? (recursive.has(schema) ? 'Recursive' : undefined);
    if (name === undefined) {
      // Made anew for each use. If it were shared, zod might take it for the start of a cycle and not the model.
      standIns.delete(schema);
      return described;
    }
    const definition = asDefinition(document, described, schema, String(name));
    standIns.set(schema, definition);
    return definition;
  };
  return convert(root, 0);
}

function needsStandIn(root: Schema): boolean {
  const isRewritten = (schema: Schema): boolean => {
    const { type, valueType, shape = {} } = definitionOf(schema);
    const loses = (child: Schema): boolean => !isOptional(child, 'output') && mayGiveUndefined(child);
    if (
      /^(intersection|tuple)$/.test(type) ||
      hasOverwrite(schema) ||
      (type === 'union' && contains(schema, hasRefinement))
    )
      return true;
    return REWRITTEN.test(type) || (valueType && mayGiveUndefined(valueType)) || Object.values(shape).some(loses);
  };
  return hasWireForm(root) || contains(root, isRewritten);
}

function rewrite(document: Document, schema: Schema, convert: (schema: Schema) => Schema): Schema {
  const definition = definitionOf(schema);
  const { type, values = [] } = definition;
  const isInput = document.io === 'input';
  const inner = innerOf(schema) as Schema;
  switch (type) {
    case 'date':
      return dateForm(document);
    case 'bigint':
      return bigIntForm();
    case 'set':
      return setForm(document, schema, convert(definition.valueType as Schema));
    case 'map':
      return listForm(schema, convert(z.tuple([definition.keyType, definition.valueType] as [Schema, Schema])));
    case 'tuple':
      return withKeywords(document, withChildren(schema, convert), lengthOf(schema, document.io));
    case 'literal':
      return literalOf(values);
    case 'pipe':
      return convert(outerStageOf(schema, isInput));
    case 'default':
    case 'prefault':
      if (!isInput) return type === 'default' ? withFallback(document, schema, convert(inner)) : convert(inner);
      return withKeywords(document, z.optional(convert(inner)), document.isSecret ? {} : defaultKeywords(schema));
    case 'catch':
      return isInput
        ? z.union([convert(inner), z.unknown()]).optional()
        : withFallback(document, schema, convert(inner));
    // zod would mark a frozen value `readOnly`, which tells a client not to send it.
    case 'readonly':
    case 'lazy':
      return convert(inner);
    case 'union':
      return unionForm(document, schema, convert);
    case 'intersection': {
      const joined = joinedObject(schema);
      return joined ? convert(joined) : withChildren(schema, (side) => convert(opened(side)));
    }
    case 'object':
      return withChildren(schema, (child, key) =>
        key === 'shape' && !isInput && mayGiveUndefined(child) ? z.optional(convert(child)) : convert(child),
      );
    case 'record': {
      const record = withChildren(schema, (child, key) =>
        key === 'keyType' && !hasOverwrite(child) ? child : convert(child),
      );
      const member = definition.valueType as Schema;
      const mayLackKeys = isInput ? isOptional(member, 'input') : mayGiveUndefined(member);
      return mayLackKeys ? withKeywords(document, record, { required: undefined }) : record;
    }
    case 'custom':
    case 'transform':
      return z.unknown();
    default:
      return REWRITTEN.test(type) ? z.never().optional() : withChildren(schema, convert);
  }
}

function literalOf(values: readonly unknown[]): Schema {
  const written = values.filter((value) => value !== undefined).map(encodeLeniently) as z.core.util.Literal[];
  const literal = written.length > 0 ? z.literal(written) : z.never();
  return written.length < values.length ? literal.optional() : literal;
}

/** zod 4.2 leaves the length of a tuple open. */
function lengthOf(tuple: Schema, io: Document['io']): Keywords {
  const { items = [], rest } = definitionOf(tuple);
  const minItems = items.findLastIndex((item) => !isOptional(item, io)) + 1;
  return rest ? { minItems } : { minItems, maxItems: items.length };
}

/** The stage of a pipe that JSON meets. A codec is written as it is read, and `z.preprocess` has no first stage. */
function outerStageOf(pipe: Schema, isInput: boolean): Schema {
  const { in: first, out } = definitionOf(pipe) as { in: Schema; out: Schema };
  return isCodec(pipe) || (isInput && !isTransform(first)) ? first : out;
}

/** A check that comes before `trim` or the like says nothing of the value that is stored. */
function asStored(schema: Schema): Schema {
  const { checks = [] } = definitionOf(schema);
  return hasOverwrite(schema)
    ? withParts(schema, { checks: checks.slice(checks.findLastIndex(isOverwrite) + 1) })
    : schema;
}
