import { AccessError } from '../errors.js';
import type { Attribute } from '../metaclass/attribute.js';
import { cacheOf } from '../metaclass/metaclass.js';
import { isUnderway } from '../pipeline/defaults.js';
import { type Binding, findLayout } from '../pipeline/layout.js';
import { readProperty } from '../pipeline/read.js';
import { writeProperty } from '../pipeline/write.js';
import { defineData, findDescriptor, type Instance, type Method, named } from '../support/objects.js';
import { generateGetter, generateSetter } from './generated.js';

export interface Property {
  readonly get: Method;
  readonly set: Method;
}

/** The general property that each installed getter belongs to or stands in for. */
const generalProperties = cacheOf<Property>('generalProperties');

/** The property as the declaring class has it. It finds the attribute anew for each object, so subclasses can use it. */
export function generalProperty(attribute: Attribute): Property {
  const { name, makeDefault } = attribute;
  function get(this: Instance): unknown {
    const binding = findLayout(this)?.byName.get(name);
    // A prototype has no values, and tools that list members do read it.
    if (!binding) return undefined;
    // A builder that overrides this one has called `super`.
    if (makeDefault && binding.declaredIn !== attribute.declaredIn && isUnderway(this, binding)) {
      if (binding.options.default !== attribute.options.default) return makeDefault(this);
    }
    return readProperty(this, binding);
  }
  function set(this: Instance, value: unknown): void {
    const binding = findLayout(this)?.byName.get(name);
    if (binding) writeProperty(this, binding, value);
    else if (Object.hasOwn(this, 'constructor')) throw new AccessError(`${name} can be written on instances only.`);
    // The constructor of a foreign base is running. What it assigns counts as a default.
    else defineData(this, name, value);
  }
  return register(name, { get, set } as Property);
}

function register(name: string, { get, set }: Property, general?: Property): Property {
  const property = { get: named(`get ${name}`, get), set: named(`set ${name}`, set) };
  generalProperties.set(get, general ?? property);
  return property;
}

/** A property that is quick for instances of exactly the binding's class. */
export function specificProperty(binding: Binding, general: Property): Property {
  const { target } = binding.layout.metaclass;
  const isOwn = (self: Instance): boolean => self.constructor === target && binding.slot in self;
  function get(this: Instance): unknown {
    return isOwn(this) ? readProperty(this, binding) : general.get.call(this);
  }
  function set(this: Instance, value: unknown): void {
    if (isOwn(this)) writeProperty(this, binding, value);
    else general.set.call(this, value);
  }
  const plain = { get, set } as Property;
  return register(
    binding.name,
    {
      get: generateGetter(binding, plain.get) ?? plain.get,
      set: (binding.is !== 'ro' && generateSetter(binding, plain.set)) || plain.set,
    },
    general,
  );
}

export function installProperty(host: object, name: string, property: Property): void {
  Reflect.defineProperty(host, name, { ...property, enumerable: false, configurable: true });
}

/** Puts the quick property on the prototype of the binding's class, unless a member of the user's hides the attribute. */
export function installSpecificProperty(binding: Binding): void {
  const { prototype } = binding.layout.metaclass.target;
  const general = generalProperties.get(findDescriptor(prototype, binding.name)?.get as object);
  if (general) installProperty(prototype, binding.name, specificProperty(binding, general));
}
