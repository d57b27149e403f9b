import type { Plan } from '../kernel/build/plan.js';
import { planOf } from '../kernel/build/planner.js';
import { type ResolvedAttribute, requireLayout } from '../kernel/class/layout.js';
import { currentValue } from '../kernel/state/read.js';
import { hasStoredValue, peek } from '../kernel/state/slot-values.js';
import { isZod, resolveIsa } from '../schema/isa.js';
import { CONSTRUCTION } from '../schema/models.js';
import { isCodec, surelyLacks } from '../schema/schema-tree.js';
import type { Class, Instance } from '../support/objects.js';
import { cacheOf } from '../support/shared.js';
import { encodeLeniently, encoderOf, encodeStrictly, hasWireForm } from './encoders.js';
import { type Encoder, type OutputField, quickJson } from './hooks.js';
import { convertModel, descend } from './walk.js';

/** The value that goes out. A built lazy value does only if the attribute asks for it, since it can be built again. */
export function outgoingValue(self: Instance, attribute: ResolvedAttribute): unknown {
  const { lazy, initArg, options } = attribute;
  if (lazy && (options.json === true || (initArg === null && options.json))) return currentValue(self, attribute);
  return hasStoredValue(self, attribute) ? peek(self, attribute) : undefined;
}

export function outputFieldOf(attribute: ResolvedAttribute): OutputField {
  const { isa, label, coerce, inputKey, outputKey } = attribute;
  const schema = isa && resolveIsa(isa, label);
  const isGuided = isZod(schema) && hasWireForm(schema);
  const isReadAsItIs = inputKey !== undefined && !coerce && (!schema || isZod(schema));
  return {
    attribute,
    key: outputKey as string,
    encode: isGuided ? encoderOf(schema) : isReadAsItIs ? encodeStrictly : encodeLeniently,
    keepsPrimitives: !isGuided || surelyLacks(schema, isCodec),
  };
}

function createEncoder({ layout }: Plan): Encoder {
  const outputFields = layout.attributes.filter(({ outputKey }) => outputKey !== undefined).map(outputFieldOf);
  const plainly = (self: Instance): Instance => {
    if (self[CONSTRUCTION] === undefined) requireLayout(self, 'toJSON()');
    const json: Instance = {};
    for (const { attribute, key, encode } of outputFields) {
      const value = outgoingValue(self, attribute);
      if (value !== undefined) json[key] = descend(self, key, value, encode);
    }
    return json;
  };
  const encode = quickJson.encoder?.(outputFields, plainly) ?? plainly;
  return (self) => {
    layout.inspect?.(self);
    return convertModel(self, layout.name, 'JSON', encode);
  };
}

const encoders = cacheOf<Encoder>('encoders');

export function toJson(self: Instance): Instance {
  let encode = encoders.get(self.constructor);
  if (!encode) {
    encode = createEncoder(planOf(self.constructor as Class));
    encoders.set(self.constructor, encode);
  }
  return encode(self);
}
