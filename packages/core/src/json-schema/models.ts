// The stand-ins of model classes. They are made from the attributes alone, so no class is sealed.
import * as z from 'zod';
import { encodeLeniently, encoderOf } from '../json/encoders.js';
import { type Attribute, attributesOf } from '../kernel/class/attribute.js';
import { findMetaclass, ignoresUnknownKeys, isAbstract, type Metaclass, nameOf } from '../kernel/class/metaclass.js';
import { hasOwnDefault } from '../schema/check.js';
import { classicOf } from '../schema/classic.js';
import { isZod, resolveIsa } from '../schema/isa.js';
import { contains, definitionOf, modelOf, type Schema } from '../schema/schema-tree.js';
import type { Class } from '../support/objects.js';
import type { StandardSchema } from '../types/standard-schema.js';
import { jsonFormOf, mayGiveUndefined } from './defaults.js';
import { asDefinition, type Document, type Keywords, secretPartOf, withKeywords } from './document.js';
import { foreignKeywords } from './foreign.js';
import { standInOf } from './values.js';

/** The stand-in of a nested model, which is written as a reference. */
export function referenceTo(document: Document, target: Class): Schema {
  let reference = document.standIns.get(target);
  if (!reference) {
    const metaclass = findMetaclass(target) as Metaclass;
    const takesNoData = document.io === 'input' && isAbstract(metaclass);
    // Lazy, so that a model which holds itself finds its own reference.
    const body = z.lazy(() => (takesNoData ? z.never() : objectOf(document, metaclass)));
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
    // What is written for an abstract class is an instance of a subclass.
    additionalProperties: ignoresUnknownKeys(metaclass) || (!isInput && isAbstract(metaclass)) ? undefined : false,
  });
  return object;
}

function schemaIn({ isa, name, declaredIn }: Attribute): Schema | StandardSchema {
  return isa ? classicOf(resolveIsa(isa, `${nameOf(declaredIn)}.${name}`)) : z.unknown();
}

function propertyOf(whole: Document, attribute: Attribute): Schema {
  const { is, isa, options, makeDefault } = attribute;
  const schema = schemaIn(attribute);
  const document = is === 'wo' && mayShowDefault(whole, schema) ? secretPartOf(whole) : whole;
  const standIn = isZod(schema)
    ? standInOf(document, schema, (target) => referenceTo(document, target))
    : withKeywords(document, z.unknown(), foreignKeywords(document, schema));
  if (document.io === 'output') return standIn;

  const keywords: Keywords = is === 'wo' ? { writeOnly: true } : {};
  // The schema's own default is hidden where the attribute has another.
  if (hasOwnDefault(isa) && makeDefault) keywords.default = undefined;
  if (is !== 'wo' && !document.isSecret && options.default !== undefined && typeof options.default !== 'function') {
    keywords.default = jsonFormOf(options.default, isZod(schema) ? encoderOf(schema) : encodeLeniently);
  }
  return withKeywords(document, standIn, keywords);
}

function mayShowDefault(document: Document, root: Schema | StandardSchema, seen = new Set<Class>()): boolean {
  const inAttribute = (attribute: Attribute): boolean =>
    attribute.options.default !== undefined || mayShowDefault(document, schemaIn(attribute), seen);
  const showsOne = (schema: Schema): boolean => {
    if (/^(default|prefault)$/.test(definitionOf(schema).type) || document.source.get(schema)?.default !== undefined)
      return true;
    const target = modelOf(schema);
    if (!target || seen.has(target)) return false;
    seen.add(target);
    return [...attributesOf(findMetaclass(target)).values()].some(inAttribute);
  };
  return !isZod(root) || contains(root, showsOne);
}

export function isAlwaysWritten(attribute: Attribute): boolean {
  const { isa, lazy, required, initArg, makeDefault, options } = attribute;
  const isAlwaysSet = lazy
    ? options.json === true || initArg === null
    : required || (!options.clearer && (makeDefault !== undefined || hasOwnDefault(isa)));
  const schema = schemaIn(attribute);
  return isAlwaysSet && isZod(schema) && !mayGiveUndefined(schema);
}
