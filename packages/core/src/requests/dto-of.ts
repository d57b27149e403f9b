import * as z from 'zod';
import type { ToJSONSchemaContext } from 'zod/v4/core';
import { DefinitionError } from '../errors.js';
import { keyAttributeOf } from '../identity/keys.js';
import { asDefinition, type Document, withKeywords } from '../json-schema/document.js';
import { documentOf } from '../json-schema/inside-zod.js';
import { isAlwaysWritten, objectOf, referenceTo } from '../json-schema/models.js';
import { findLayout, type Layout, layoutOf, type ResolvedAttribute } from '../kernel/class/layout.js';
import {
  findMetaclass,
  ignoresUnknownKeys,
  type Metaclass,
  modelMetaclass,
  nameOf,
} from '../kernel/class/metaclass.js';
import { classicOf } from '../schema/classic.js';
import { asSchema } from '../schema/convert.js';
import { delegating, jsonObject } from '../schema/dto-types.js';
import { standardRunner } from '../schema/foreign.js';
import { isZod } from '../schema/isa.js';
import { contains, definitionOf, modelOf, type Schema, withParts } from '../schema/schema-tree.js';
import { partAt } from '../schema/shapes.js';
import { converts, forSnapshot } from '../schema/stored-form.js';
import { schemaIn } from '../storage/stored.js';
import type { Class, Instance, Method } from '../support/objects.js';
import { faultInOptions } from '../support/options.js';
import type { DtoIo, DtoOf, DtoOptions } from '../types/requests.js';
import { faultsOf } from './dto-faults.js';
import { asNamed, isRecursive } from './dto-names.js';
import {
  afterConverting,
  asItCame,
  bestOf,
  isBare,
  mayBeMerged,
  mergedValues,
  optional,
  orAnyObject,
  type SchemaMapper,
  type Side,
  unchanged,
  wholeValues,
  withNull,
} from './dto-values.js';
import { isRemovable, mayStoreNull } from './nulls.js';

/** Makes the DTOs of values: of whole ones, and of those that a patch merges. */
interface Forms {
  readonly wholeOf: SchemaMapper;
  readonly partOf: SchemaMapper;
  readonly ownedPartOf: SchemaMapper;
}

/**
 * No two DTOs share the schema of a container. `z.toJSONSchema` makes a definition of the first schema that it meets
 * twice on its way down, and in a recursive class that has to be the model's, which has a name.
 */
function formsFor(io: DtoIo): Forms {
  const side = io === 'output' ? io : 'input';
  const wholeOf = wholeValues(side, (target) => nestedDto(target, side));
  const partsOf = (isOwned: boolean) => mergedValues(wholeOf, (target) => nestedDto(target, 'patch'), isOwned);
  return { wholeOf, partOf: partsOf(false), ownedPartOf: partsOf(true) };
}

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
function valueIn(attribute: ResolvedAttribute, io: DtoIo, { wholeOf }: Forms): Schema {
  const { coerce, options, layout, inputKey } = attribute;
  const rule = classicOf(schemaIn(attribute)) ?? z.unknown();
  const described = describing(layout.metaclass, inputKey as string, 'input');
  const standIn =
    io === 'input' ? described : (context: ToJSONSchemaContext) => withoutDefault(described(context), context);
  const coerced = (form: Schema, shown = standIn): Schema =>
    // As in `parse`, `coerce` is not asked about a missing key.
    coerce
      ? afterConverting(
          z.transform((value) => (value === undefined ? value : coerce(value))),
          form,
          shown,
        )
      : form;
  if (!isZod(rule)) {
    const candidates = (_value: unknown, isAsync: boolean): Schema[] => [asSchema(standardRunner(rule, isAsync))];
    return coerced(delegating({ candidates, resultFor: unchanged, standIn }));
  }
  if (contains(rule, modelOf)) return coerced(wholeOf(rule), () => wholeOf(rule));
  const hasKeywords = io === 'input' && options.default !== undefined && typeof options.default !== 'function';
  const form = wholeOf(rule);
  return isBare(rule) && !hasKeywords ? coerced(form) : coerced(delegating({ candidates: () => [form], standIn }));
}

function withoutDefault(schema: Schema, { metadataRegistry }: ToJSONSchemaContext): Schema {
  const wrapper = z.lazy(() => schema);
  metadataRegistry.add(wrapper, { default: undefined });
  return wrapper;
}

/** A `wo` value shows neither its keys in issues nor its defaults in a description, which is that of `jsonSchemaOf`. */
function hiding({ is, layout, inputKey }: ResolvedAttribute, form: Schema, isMerged = false): Schema {
  if (is !== 'wo') return form;
  const whole = describing(layout.metaclass, inputKey as string, 'input');
  const standIn: typeof whole = isMerged ? (context) => z.union([whole(context), z.looseObject({})]) : whole;
  return delegating({ candidates: () => [form], isSecret: true, standIn });
}

function inputProperty(attribute: ResolvedAttribute, forms: Forms): Schema {
  const value = hiding(attribute, valueIn(attribute, 'input', forms));
  return attribute.required && !attribute.makeDefault ? required(value) : optional(value);
}

function patchProperty(attribute: ResolvedAttribute, forms: Forms): Schema {
  const { owns = false } = attribute.options;
  const partOf = owns ? forms.ownedPartOf : forms.partOf;
  const rule = classicOf(schemaIn(attribute));
  const whole = valueIn(attribute, 'patch', forms);
  let value = whole;
  if (rule && !isZod(rule)) value = orAnyObject(whole);
  else if (rule && mayBeMerged(rule, owns)) value = attribute.coerce ? bestOf([partOf(rule), whole]) : partOf(rule);
  const mayConvert = attribute.coerce !== undefined || (isZod(rule) && contains(rule, converts));
  // Another library's schema has to judge `null` for itself.
  const isTaken = isRemovable(attribute) || (isZod(rule) && mayStoreNull(rule));
  return optional(withNull(hiding(attribute, value, value !== whole), isTaken, mayConvert && !mayStoreNull(rule)));
}

function outputProperty(attribute: ResolvedAttribute, { wholeOf }: Forms): Schema {
  const { coerce, inputKey, outputKey, layout } = attribute;
  const rule = classicOf(schemaIn(attribute));
  const stored = isZod(rule) ? classicOf(forSnapshot(rule)) : z.unknown();
  const standIn = describing(layout.metaclass, outputKey as string, 'output');
  // An instance of another class is then written by its own `toJSON`.
  const isUntold =
    (coerce || inputKey === undefined) && contains(stored, (part) => definitionOf(part).type === 'custom');
  const value =
    contains(stored, modelOf) || (stored === rule && isBare(stored))
      ? wholeOf(stored)
      : asItCame(isUntold ? z.unknown() : stored, standIn);
  return (attribute.required && !attribute.lazy) || isAlwaysWritten(attribute) ? required(value) : optional(value);
}

/** A key that no attribute reads is one that `parse` ignores. But in a patch, a model's key says which member is meant. */
function ignoredProperty(layout: Layout, key: string, io: DtoIo): Schema {
  return io === 'patch' && keyAttributeOf(layout)?.outputKey === key
    ? optional(asItCame(z.unknown(), describing(layout.metaclass, key, 'output')))
    : z.unknown().optional().meta({ readOnly: true });
}

function required(schema: Schema): Schema {
  return /^(optional|nullable|lazy|antlers_dto)$/.test(definitionOf(schema).type) ? z.nonoptional(schema) : schema;
}

const PROPERTIES = { input: inputProperty, patch: patchProperty, output: outputProperty };

function createDto(metaclass: Metaclass, io: DtoIo): z.ZodObject {
  const layout = layoutOf(metaclass);
  const { attributes } = layout;
  const side = io === 'output' ? io : 'input';
  const keyOf = ({ inputKey, outputKey }: ResolvedAttribute): string | undefined =>
    io === 'output' ? outputKey : inputKey;
  const keys = new Set(attributes.flatMap((attribute) => keyOf(attribute) ?? attribute.outputKey ?? []));
  const forms = formsFor(io);
  const propertyAt = (key: string): Schema => {
    const [first, ...rest] = attributes
      .filter((attribute) => keyOf(attribute) === key)
      .map((attribute) => PROPERTIES[io](attribute, forms));
    if (!first) return ignoredProperty(layout, key, io);
    return rest.reduce((one, other) => z.intersection(one, other), first);
  };
  return jsonObject(keys, propertyAt, {
    catchall: io === 'output' || ignoresUnknownKeys(metaclass) ? undefined : z.never(),
    model: {
      ...faultsOf(layout, io),
      side,
      standIn: (context, dto) => componentFor(documentOf(context, side), dto, metaclass, io),
      fromInstance(value, isNested) {
        if (!(value instanceof metaclass.target) || !findLayout(value)) return undefined;
        return io === 'output' ? ((value as Instance).toJSON as Method)() : isNested && value;
      },
    },
  });
}

type DtoKind = DtoIo | `named ${DtoIo}`;

const dtos = new WeakMap<Class, Map<DtoKind, z.ZodObject>>();

function dtoFor(target: Class, io: DtoIo, isNamed = false): z.ZodObject {
  const known = dtos.get(target) ?? new Map<DtoKind, z.ZodObject>();
  const kind: DtoKind = isNamed ? `named ${io}` : io;
  if (!known.has(kind)) {
    const metaclass = findMetaclass(target) as Metaclass;
    const dto = createDto(metaclass, io);
    dtos.set(target, known.set(kind, isNamed ? asNamed(dto, metaclass, io) : dto));
  }
  return known.get(kind) as z.ZodObject;
}

/** Among components, the DTO of a whole model is a reference. One that is derived from it is written in place. */
function componentFor(document: Document, dto: Schema, metaclass: Metaclass, io: DtoIo): Schema | undefined {
  const { target } = metaclass;
  if (!document.isComponents || ![...(dtos.get(target)?.values() ?? [])].includes(dto as z.ZodObject)) return undefined;
  if (io !== 'patch') return referenceTo(document, target);
  const whole = dtoFor(target, io);
  if (!document.standIns.has(whole)) {
    const name = nameOf(metaclass);
    const body = withKeywords(document, withParts(whole, {}), { title: name });
    document.standIns.set(whole, asDefinition(document, body, whole, `${name}Patch`));
  }
  return document.standIns.get(whole);
}

const nestedDto = (target: Class, io: DtoIo): Schema => dtoFor(target, io, isRecursive(target));

/**
 * A `z.ZodObject` of a class's JSON, from which `pick`, `omit` and `extend` derive the schema of a request or a
 * response. It builds no instance, and gives the values back as they came, ready for `parse` or `patch`.
 *
 * @example
 * const NewOrder = dtoOf(Order).pick({ lines: true }).extend({ customerId: z.uuid() });
 */
export const dtoOf = function dtoOf(Class: unknown, options?: DtoOptions): z.ZodObject {
  const fault = faultInOptions(options, 'io');
  if (fault) throw new DefinitionError(`dtoOf(): ${fault}.`);
  const { io = 'input' } = options ?? {};
  const { target } = modelMetaclass(Class, 'dtoOf()');
  if (!Object.hasOwn(PROPERTIES, io))
    throw new DefinitionError('dtoOf(): "io" must be one of "input", "patch", "output".');
  return dtoFor(target, io);
} as DtoOf;
