// The stand-ins of model classes. They are made from the attributes alone, so no class is sealed.
import * as z from 'zod';
import { encodeLeniently, encoderOf } from '../json/encoders.js';
import { type Attribute, attributesOf } from '../metaclass/attribute.js';
import { findMetaclass, ignoresUnknownKeys, type Metaclass, nameOf } from '../metaclass/metaclass.js';
import type { Class } from '../support/objects.js';
import type { StandardSchema } from '../types/standard-schema.js';
import { hasOwnDefault } from '../zod/check.js';
import { isZod, resolveIsa } from '../zod/isa.js';
import { definitionOf, innerOf, instanceClassOf, modelOf, type Schema } from '../zod/schema-tree.js';
import { asDefinition, type Document, type Keywords, withKeywords } from './document.js';
import { foreignKeywords } from './foreign.js';
import { jsonFormOf, standInOf } from './values.js';

/** The stand-in of a nested model, which is written as a reference. */
export function referenceTo(document: Document, target: Class): Schema {
  let reference = document.standIns.get(target);
  if (!reference) {
    const metaclass = findMetaclass(target) as Metaclass;
    // Lazy, so that a model which holds itself finds its own reference.
    const body = z.lazy(() => objectOf(document, metaclass));
    reference = asDefinition(document, body, target, nameOf(metaclass));
    document.standIns.set(target, reference);
  }
  return reference;
}

/** The stand-in of a model, written in place. */
export function objectOf(document: Document, metaclass: Metaclass): Schema {
  const isInput = document.io === 'input';
  const shape: Record<string, Schema> = Object.create(null);
  const required = new Set<string>();
  for (const attribute of attributesOf(metaclass).values()) {
    const { inputKey, outputKey } = attribute;
    const key = isInput ? inputKey : outputKey;
    if (key !== undefined) {
      shape[key] = propertyOf(document, attribute);
      if (isInput ? attribute.required && !attribute.makeDefault : isAlwaysWritten(attribute)) required.add(key);
    } else if (outputKey !== undefined) {
      // `parse` ignores this key, whatever it holds.
      shape[outputKey] ??= withKeywords(document, z.unknown(), { readOnly: true });
    }
  }
  const object = z.object(shape);
  document.registry.add(object, {
    title: nameOf(metaclass),
    required: required.size > 0 ? [...required] : undefined,
    additionalProperties: ignoresUnknownKeys(metaclass) ? undefined : false,
  });
  return object;
}

function schemaIn({ isa, name, declaredIn }: Attribute): Schema | StandardSchema {
  return isa ? resolveIsa(isa, `${nameOf(declaredIn)}.${name}`) : z.unknown();
}

function propertyOf(document: Document, attribute: Attribute): Schema {
  const schema = schemaIn(attribute);
  const standIn = isZod(schema)
    ? standInOf(document, schema, (target) => referenceTo(document, target))
    : withKeywords(document, z.unknown(), foreignKeywords(document, schema));
  if (document.io === 'output') return standIn;

  const { is, isa, options, makeDefault } = attribute;
  const keywords: Keywords = is === 'wo' ? { writeOnly: true } : {};
  // The schema's own default is hidden where it is a secret, or where the attribute has another.
  if (hasOwnDefault(isa) && (is === 'wo' || makeDefault)) keywords.default = undefined;
  if (is !== 'wo' && options.default !== undefined && typeof options.default !== 'function') {
    keywords.default = jsonFormOf(options.default, isZod(schema) ? encoderOf(schema) : encodeLeniently);
  }
  return withKeywords(document, standIn, keywords);
}

export function isAlwaysWritten(attribute: Attribute): boolean {
  const { isa, lazy, required, initArg, makeDefault, options } = attribute;
  const isAlwaysSet = lazy
    ? options.json === true || initArg === null
    : required || (!options.clearer && (makeDefault !== undefined || hasOwnDefault(isa)));
  const schema = schemaIn(attribute);
  return isAlwaysSet && isZod(schema) && !mayGiveUndefined(schema);
}

function mayGiveUndefined(schema: Schema): boolean {
  const { type, out, options, values } = definitionOf(schema);
  if (modelOf(schema) || instanceClassOf(schema) || /^(default|prefault|nonoptional)$/.test(type)) return false;
  if (/^(optional|undefined|void|any|unknown|custom|transform)$/.test(type) || values?.includes(undefined)) return true;
  return (options ?? [out ?? innerOf(schema)]).some((part) => part !== undefined && mayGiveUndefined(part));
}
