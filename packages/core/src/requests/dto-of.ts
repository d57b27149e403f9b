import * as z from 'zod';
import type { ToJSONSchemaContext } from 'zod/v4/core';
import { type Binding, findLayout, layoutOf } from '../class/layout.js';
import { DefinitionError } from '../errors.js';
import type { Document } from '../json-schema/document.js';
import { documentOf } from '../json-schema/inside-zod.js';
import { isAlwaysWritten, objectOf } from '../json-schema/models.js';
import { findMetaclass, ignoresUnknownKeys, type Metaclass, modelMetaclass } from '../metaclass/metaclass.js';
import { schemaIn } from '../storage/stored.js';
import type { Class, Instance, Method } from '../support/objects.js';
import type { DtoIo, DtoOf, DtoOptions } from '../types/requests.js';
import { standardRunner } from '../zod/check.js';
import { asSchema, forWire } from '../zod/convert.js';
import { delegating, modelObject } from '../zod/dto-types.js';
import { isZod } from '../zod/isa.js';
import { contains, definitionOf, modelOf, type Schema } from '../zod/schema-tree.js';
import { mayBeObject, partAt } from '../zod/shapes.js';
import { converts, forSnapshot } from '../zod/stored-form.js';
import {
  asItCame,
  bestOf,
  isBare,
  mergedValues,
  optional,
  orAnyObject,
  type Side,
  wholeValues,
  withNull,
} from './dto-values.js';
import { isRemovable, mayStoreNull } from './nulls.js';

const inputOf = /* @__PURE__ */ wholeValues('input', (target) => dtoFor(target, 'input'));
const outputOf = /* @__PURE__ */ wholeValues('output', (target) => dtoFor(target, 'output'));
const partOf = /* @__PURE__ */ mergedValues(inputOf, (target) => dtoFor(target, 'patch'));

const standIns = new WeakMap<Document, Map<Metaclass, Schema>>();

/** Describes an attribute as `jsonSchemaOf` does. */
function describing(metaclass: Metaclass, key: string, side: Side): (context: ToJSONSchemaContext) => Schema {
  return (context) => {
    const document = documentOf(context, side);
    const objects = standIns.get(document) ?? new Map<Metaclass, Schema>();
    if (!objects.has(metaclass)) standIns.set(document, objects.set(metaclass, objectOf(document, metaclass)));
    return partAt(objects.get(metaclass) as Schema, key) as Schema;
  };
}

/** What `parse` takes for an attribute. A patch shows no default, since it fills none. */
function valueIn(binding: Binding, io: DtoIo): Schema {
  const { coerce, is, options, layout, inputKey } = binding;
  const rule = schemaIn(binding) ?? z.unknown();
  const described = describing(layout.metaclass, inputKey as string, 'input');
  const standIn =
    io === 'input' ? described : (context: ToJSONSchemaContext) => withoutDefault(described(context), context);
  const coerced = (schema: Schema): Schema => (coerce ? z.pipe(z.transform(coerce), schema) : schema);
  if (!isZod(rule)) {
    const candidates = (_value: unknown, isAsync: boolean): Schema[] => [
      coerced(asSchema(standardRunner(rule, isAsync))),
    ];
    return delegating({ candidates, keepsValue: true, isSecret: is === 'wo', standIn });
  }
  if (contains(rule, modelOf)) return coerce ? asItCame(coerced(inputOf(rule)), () => inputOf(rule)) : inputOf(rule);
  const hasKeywords =
    is === 'wo' || (io === 'input' && options.default !== undefined && typeof options.default !== 'function');
  return isBare(rule) && !coerce && !hasKeywords
    ? inputOf(rule)
    : asItCame(coerced(forWire(rule)), standIn, is === 'wo');
}

function withoutDefault(schema: Schema, { metadataRegistry }: ToJSONSchemaContext): Schema {
  const wrapper = z.lazy(() => schema);
  metadataRegistry.add(wrapper, { default: undefined });
  return wrapper;
}

function inputProperty(binding: Binding): Schema {
  const value = valueIn(binding, 'input');
  return binding.required && !binding.makeDefault ? required(value) : optional(value);
}

function patchProperty(binding: Binding): Schema {
  const rule = schemaIn(binding);
  const whole = valueIn(binding, 'patch');
  let value = whole;
  if (rule && !isZod(rule)) value = orAnyObject(whole);
  else if (rule && mayBeObject(rule)) value = binding.coerce ? bestOf([partOf(rule), whole]) : partOf(rule);
  const mayConvert = binding.coerce !== undefined || (isZod(rule) && contains(rule, converts));
  // Another library's schema has to judge `null` for itself.
  const isTaken = isRemovable(binding) || (isZod(rule) && mayStoreNull(rule));
  return optional(withNull(value, isTaken, mayConvert && !mayStoreNull(rule)));
}

function outputProperty(binding: Binding): Schema {
  const { coerce, inputKey, outputKey, layout } = binding;
  const rule = schemaIn(binding);
  const stored = isZod(rule) ? forSnapshot(rule) : z.unknown();
  const standIn = describing(layout.metaclass, outputKey as string, 'output');
  // An instance of another class is then written by its own `toJSON`.
  const isUntold =
    (coerce || inputKey === undefined) && contains(stored, (part) => definitionOf(part).type === 'custom');
  const value =
    contains(stored, modelOf) || (stored === rule && isBare(stored))
      ? outputOf(stored)
      : asItCame(isUntold ? z.unknown() : forWire(stored), standIn);
  return isAlwaysWritten(binding) ? required(value) : optional(value);
}

function required(schema: Schema): Schema {
  return /^(optional|nullable|lazy|antlers_dto)$/.test(definitionOf(schema).type) ? z.nonoptional(schema) : schema;
}

const PROPERTIES = { input: inputProperty, patch: patchProperty, output: outputProperty };

function createDto(metaclass: Metaclass, io: DtoIo): z.ZodObject {
  const { bindings } = layoutOf(metaclass);
  const shape = {};
  const keyOf = ({ inputKey, outputKey }: Binding): string | undefined => (io === 'output' ? outputKey : inputKey);
  for (const key of new Set(bindings.flatMap((binding) => keyOf(binding) ?? binding.outputKey ?? []))) {
    const readers = bindings.filter((binding) => keyOf(binding) === key);
    let property: Schema | undefined;
    // A getter, since a model may hold itself. A key without a reader is one that `parse` ignores.
    const get = (): Schema => {
      const [first = z.unknown().optional().meta({ readOnly: true }), ...rest] = property
        ? []
        : readers.map(PROPERTIES[io]);
      property ??= rest.reduce((one, other) => z.intersection(one, other), first);
      return property;
    };
    Object.defineProperty(shape, key, { get, enumerable: true });
  }
  return modelObject(shape, io !== 'output' && !ignoresUnknownKeys(metaclass), (value, isNested) => {
    if (!(value instanceof metaclass.target) || !findLayout(value)) return undefined;
    return io === 'output' ? ((value as Instance).toJSON as Method)() : isNested && value;
  });
}

const dtos = new WeakMap<Class, Partial<Record<DtoIo, z.ZodObject>>>();

function dtoFor(target: Class, io: DtoIo): z.ZodObject {
  const known = dtos.get(target) ?? {};
  dtos.set(target, known);
  known[io] ??= createDto(findMetaclass(target) as Metaclass, io);
  return known[io];
}

/**
 * A `z.ZodObject` of a class's JSON, from which `pick`, `omit` and `extend` derive the schema of a request or a
 * response. It builds no instance, and gives the values back as they came, ready for `parse` or `patch`.
 *
 * @example
 * const NewOrder = dtoOf(Order).pick({ lines: true }).extend({ customerId: z.uuid() });
 */
export const dtoOf = function dtoOf(Class: unknown, { io = 'input' }: DtoOptions = {}): z.ZodObject {
  const { target } = modelMetaclass(Class, 'dtoOf()');
  if (!Object.hasOwn(PROPERTIES, io))
    throw new DefinitionError('dtoOf(): "io" must be one of "input", "patch", "output".');
  return dtoFor(target, io);
} as DtoOf;
