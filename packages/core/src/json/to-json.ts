import type { Plan } from '../build/plan.js';
import { currentValue } from '../change/read.js';
import { hasStoredValue, peek } from '../change/slot-values.js';
import { type Binding, requireLayout } from '../class/layout.js';
import { PROGRESS } from '../metaclass/metaclass.js';
import type { Instance } from '../support/objects.js';
import { isZod, resolveIsa } from '../zod/isa.js';
import { contains, isCodec } from '../zod/schema-tree.js';
import { encodeLeniently, encoderOf, encodeStrictly, hasWireForm } from './encoders.js';
import { type Outlet, quickJson } from './hooks.js';
import { convertModel, descend } from './walk.js';

/** The value that goes out. A built lazy value does only if the attribute asks for it, since it can be built again. */
export function outgoingValue(self: Instance, binding: Binding): unknown {
  const { lazy, initArg, options } = binding;
  if (lazy && (options.json === true || (initArg === null && options.json))) return currentValue(self, binding);
  return hasStoredValue(self, binding) ? peek(self, binding) : undefined;
}

export function outletOf(binding: Binding): Outlet {
  const { isa, label, coerce, inputKey, outputKey } = binding;
  const schema = isa && resolveIsa(isa, label);
  const isGuided = isZod(schema) && hasWireForm(schema);
  const isReadAsItIs = inputKey !== undefined && !coerce && (!schema || isZod(schema));
  return {
    binding,
    key: outputKey as string,
    encode: isGuided ? encoderOf(schema) : isReadAsItIs ? encodeStrictly : encodeLeniently,
    keepsPrimitives: !isGuided || !contains(schema, isCodec),
  };
}

function createEncoder({ layout }: Plan): (self: Instance) => Instance {
  const outlets = layout.bindings.filter(({ outputKey }) => outputKey !== undefined).map(outletOf);
  const plainly = (self: Instance): Instance => {
    if (self[PROGRESS] === undefined) requireLayout(self, 'toJSON()');
    const json: Instance = {};
    for (const { binding, key, encode } of outlets) {
      const value = outgoingValue(self, binding);
      if (value !== undefined) json[key] = descend(self, key, value, encode);
    }
    return json;
  };
  return quickJson.encoder?.(outlets, plainly) ?? plainly;
}

export function toJson(self: Instance, plan: Plan): Instance {
  plan.encode ??= createEncoder(plan);
  return convertModel(self, plan.layout.name, 'JSON', plan.encode);
}
