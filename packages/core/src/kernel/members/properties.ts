import { AccessError } from '../../errors.js';
import { CONSTRUCTION } from '../../schema/models.js';
import { defineData, findDescriptor, type Instance, type Method, named, quote } from '../../support/objects.js';
import { share } from '../../support/shared.js';
import { type Attribute, attributesOf } from '../class/attribute.js';
import { findLayout, type ResolvedAttribute, requireLayout } from '../class/layout.js';
import { lineageOf, type Metaclass, nameOf } from '../class/metaclass.js';
import { refuseDefinition } from '../class/options.js';
import { trailFrom } from '../state/defaults.js';
import { readProperty } from '../state/read.js';
import { writeProperty } from '../state/write.js';
import { quickMembers } from './hooks.js';

interface Property {
  readonly get: Method;
  readonly set: Method;
}

/** The key under which each installed getter has the general property that it belongs to or stands in for. */
const GENERAL = Symbol.for('antlers.generalProperty');

/** How many constructors of foreign bases are running. Their objects are no models yet. */
export const foreignBases = share('foreignBases', { running: 0 });

/** The property as the declaring class has it. It finds the attribute anew for each object, so subclasses can use it. */
export function generalProperty(declared: Attribute): Property {
  const { name, makeDefault } = declared;
  function get(this: Instance): unknown {
    const attribute = findLayout(this)?.byName.get(name);
    // A prototype has no values, and tools that list members do read it.
    if (!attribute) return undefined;
    // A builder that overrides this one has called `super`.
    if (makeDefault && attribute.declaredIn !== declared.declaredIn && trailFrom(this, attribute)) {
      if (attribute.options.default !== declared.options.default) return makeDefault(this);
    }
    return readProperty(this, attribute);
  }
  function set(this: Instance, value: unknown): void {
    const attribute = findLayout(this)?.byName.get(name);
    if (attribute) writeProperty(this, attribute, value);
    else if (Object.hasOwn(this, 'constructor')) throw new AccessError(`${name} can be written on instances only.`);
    // What the constructor of a foreign base assigns counts as a default.
    else if (foreignBases.running > 0) defineData(this, name, value);
    else requireLayout(this, `Writing ${quote(name)}`);
  }
  const property = { get, set } as Property;
  return markedWith(property, property);
}

/** A field is an own property. This one, on the prototype, meets only objects that lack it: unfinished or unbuilt ones. */
export function installFieldGuard(host: object, attribute: Attribute): void {
  if (Object.hasOwn(host, attribute.name) || generalOf(findDescriptor(host, attribute.name))) return;
  const general = generalProperty(attribute);
  installProperty(host, attribute.name, markedWith(general, { get: () => undefined, set: general.set }));
}

function markedWith(general: Property, property: Property): Property {
  (property.get as unknown as Instance)[GENERAL] = general;
  return property;
}

function generalOf(descriptor: PropertyDescriptor | undefined): Property | undefined {
  return (descriptor?.get as Instance | undefined)?.[GENERAL] as Property | undefined;
}

/** Throws if a method, a getter or an undecorated `accessor` stands over an inherited attribute and its checks. */
export function refuseHiddenAttributes(metaclass: Metaclass): void {
  const lineage = lineageOf(metaclass);
  if (!lineage.some((link) => link !== metaclass && link.attributes.length > 0)) return;
  const problems: string[] = [];
  for (const { name, installedOn } of attributesOf(metaclass).values()) {
    for (const { body } of lineage.slice(lineage.indexOf(installedOn) + 1)) {
      const descriptor = Object.getOwnPropertyDescriptor(body.prototype, name);
      if (!descriptor || generalOf(descriptor)) continue;
      problems.push(
        `its member ${quote(name)} would hide the attribute. Put @has() on it, or use @around, or rename it.`,
      );
    }
  }
  refuseDefinition(nameOf(metaclass), problems);
}

/** A property that is quick for instances of exactly the attribute's class. */
export function specificProperty(attribute: ResolvedAttribute, general: Property): Property {
  const { target } = attribute.layout.metaclass;
  const isOwn = (self: Instance): boolean => self.constructor === target && CONSTRUCTION in self;
  function get(this: Instance): unknown {
    return isOwn(this) ? readProperty(this, attribute) : general.get.call(this);
  }
  function set(this: Instance, value: unknown): void {
    if (isOwn(this)) writeProperty(this, attribute, value);
    else general.set.call(this, value);
  }
  const plain = { get, set } as Property;
  return markedWith(general, {
    get: named(`get ${attribute.name}`, quickMembers.getter?.(attribute, plain.get) ?? plain.get),
    set: named(
      `set ${attribute.name}`,
      (attribute.is !== 'ro' && quickMembers.setter?.(attribute, plain.set)) || plain.set,
    ),
  });
}

export function installProperty(host: object, name: string, { get, set }: Property): void {
  Reflect.defineProperty(host, name, { get, set, enumerable: false, configurable: true });
}

/** Puts the quick property on the prototype of the attribute's class, unless a spy has taken the attribute's place. */
export function installSpecificProperty(attribute: ResolvedAttribute): void {
  const { prototype } = attribute.layout.metaclass.target;
  const general = generalOf(findDescriptor(prototype, attribute.name));
  if (general) installProperty(prototype, attribute.name, specificProperty(attribute, general));
}
