import { isZod, resolveIsa } from '../checks/isa.js';
import { contains, isCodec } from '../checks/schema-tree.js';
import type { Plan } from '../construction/plan.js';
import type { Binding } from '../pipeline/layout.js';
import { currentValue } from '../pipeline/read.js';
import { EMPTY, hasStoredValue, peek } from '../pipeline/storage.js';
import { generate } from '../support/generate.js';
import { type Instance, quote } from '../support/objects.js';
import { encodeLeniently, encoderOf, encodeStrictly, hasWireForm } from './encoders.js';
import { type Convert, convertModel, descend } from './walk.js';

/** The value that goes out. A built lazy value does only if the attribute asks for it, since it can be built again. */
export function outgoingValue(self: Instance, binding: Binding): unknown {
  const { lazy, initArg, options } = binding;
  if (lazy && (options.json === true || (initArg === null && options.json))) return currentValue(self, binding);
  return hasStoredValue(self, binding) ? peek(self, binding) : undefined;
}

interface Outlet {
  readonly binding: Binding;
  readonly key: string;
  readonly encode: Convert;
  /** Whether a string, a boolean or a finite number is its own JSON form. */
  readonly keepsPrimitives: boolean;
}

function outletOf(binding: Binding): Outlet {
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
  const constants: Record<string, unknown> = { EMPTY, descend, outgoingValue };
  const steps = outlets.map(({ binding, key, encode, keepsPrimitives }, index) => {
    Object.assign(constants, { [`source${index}`]: binding.lazy ? binding : binding.slot, [`encode${index}`]: encode });
    const isPrimitive = `${keepsPrimitives} && (typeof value === "string" || typeof value === "boolean" || Number.isFinite(value))`;
    return `
      value = ${binding.lazy ? `outgoingValue(self, source${index})` : `self[source${index}]`};
      if (value !== undefined && value !== EMPTY) json[${quote(key)}] = ${isPrimitive} ? value : descend(self, ${quote(key)}, value, encode${index});`;
  });
  const plainly = (self: Instance): Instance => {
    const json: Instance = {};
    for (const { binding, key, encode } of outlets) {
      const value = outgoingValue(self, binding);
      if (value !== undefined) json[key] = descend(self, key, value, encode);
    }
    return json;
  };
  const source = `return function (self) { const json = {}; let value; ${steps.join('')} return json; }`;
  return generate(constants, source) ?? plainly;
}

export function toJson(self: Instance, plan: Plan): Instance {
  plan.encode ??= createEncoder(plan);
  return convertModel(self, plan.layout.name, 'JSON', plan.encode);
}
