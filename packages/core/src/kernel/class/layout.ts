import { didYouMean } from '@antlers/suggest';
import { AccessError } from '../../errors.js';
import { type Check, createCheck, hasOwnDefault } from '../../schema/check.js';
import { CONSTRUCTION, isUnbuilt, UNBUILT } from '../../schema/models.js';
import { type Instance, isObject, kindOf, quote } from '../../support/objects.js';
import { cacheOf } from '../../support/shared.js';
import { type AttributeHooks, type ClassHooks, features } from '../features.js';
import { type Attribute, attributesOf } from './attribute.js';
import { findMetaclass, type Invariant, lineageOf, type Metaclass, nameOf, unitEndsOf } from './metaclass.js';
import { type ModifierSet, modifierSetOf } from './modifiers.js';
import { brandOf, slotNamed } from './slots.js';

/** An attribute as one class uses it, ready to be read and written. */
export interface ResolvedAttribute extends Attribute {
  readonly layout: Layout;
  readonly index: number;
  /** The key under which an instance holds the value. */
  readonly slot: symbol;
  /** `Class.attribute`, for messages. */
  readonly label: string;
  check: Check;
  readonly hooks: AttributeHooks[];
  /** That hook, if one of them has it. */
  build: AttributeHooks['build'];
  readonly hasSchemaDefault: boolean;
  /** Whether the slot holds a box around the value. */
  readonly boxed: boolean;
  /** The lazy attributes whose built values a write drops. */
  readonly dependents: ResolvedAttribute[];
  /** One set for each class that modifies writes, the most derived first. */
  readonly writeModifiers: readonly ModifierSet[];
  readonly readModifiers: readonly ModifierSet[];
}

/** The attributes of a class's instances, or else those of the class itself. */
export interface Layout {
  readonly metaclass: Metaclass;
  readonly name: string;
  readonly attributes: ResolvedAttribute[];
  readonly byName: Map<string, ResolvedAttribute>;
  readonly invariants: readonly Invariant[];
  readonly hooks: ClassHooks[];
  /** Whether an instance that can take no new property has hooks, so that its properties do not show it. */
  hasDetachedHooks: boolean;
  /** Throws if a field of an instance hides a member. It is there until the class has been inspected. */
  inspect: ((self: Instance) => void) | undefined;
}

/** What a generated method does, given the attribute as the object's own class has it. */
export type Operation = (self: Instance, attribute: ResolvedAttribute, args: unknown[]) => unknown;

const instanceLayouts = cacheOf<Layout>('instanceLayouts');
const classLayouts = cacheOf<Layout>('classLayouts');

export function layoutOf(metaclass: Metaclass, isStatic = false): Layout {
  const cache = isStatic ? classLayouts : instanceLayouts;
  // By the class, so that a layout made before `@model` replaced it is not used after.
  let layout = cache.get(metaclass.target);
  if (!layout) {
    layout = createLayout(metaclass, isStatic);
    cache.set(metaclass.target, layout);
  }
  return layout;
}

/** The layout of an instance or a class. A prototype, or an object that no constructor made, has none. */
export function findLayout(self: unknown): Layout | undefined {
  if (typeof self !== 'function') {
    return isObject(self) && CONSTRUCTION in self ? instanceLayouts.get(self.constructor) : undefined;
  }
  const metaclass = findMetaclass(self);
  return metaclass && layoutOf(metaclass, true);
}

/** Like `findLayout`, for the function `caller`, which cannot do without. */
export function requireLayout(self: unknown, caller: string): Layout {
  const layout = findLayout(self);
  layout?.inspect?.(self as Instance);
  if (layout) return layout;
  const got = isUnbuilt(self) ? `a ${kindOf(self)} that ${UNBUILT}` : kindOf(self);
  throw new AccessError(`${caller} needs an instance of a model, but got ${got}.`);
}

/** The same, for a function that takes no class. */
export function requireInstanceLayout(self: unknown, caller: string): Layout {
  if (typeof self === 'function') throw new AccessError(`${caller} needs an instance of a model, but got a class.`);
  return requireLayout(self, caller);
}

export function hookedCheck({ hooks }: ResolvedAttribute, check: Check, isJson: boolean): Check {
  return hooks.reduce((inner, each) => each.check?.(inner, isJson) ?? inner, check);
}

/** Calls the hook `use` of an object's class. */
export function beforeUse(self: Instance, layout: Layout): void {
  for (const hooks of layout.hooks) hooks.use?.(self);
}

/** A field shows its value under its own name, so a spread copy needs no slot. */
export function hasEnumerableSlot({ field, is }: Attribute): boolean {
  return !field || is === 'wo';
}

/** The attribute that a generated method has to use: `self` may be of a subclass that redeclares the attribute. */
export function attributeNamed(self: Instance, name: string, caller = name): ResolvedAttribute {
  const layout = requireLayout(self, caller);
  const attribute = layout.byName.get(name);
  if (attribute) return attribute;
  const hint = didYouMean(String(name), layout.byName.keys());
  throw new AccessError(`${layout.name} has no attribute ${quote(String(name))}.${hint}`);
}

function createLayout(metaclass: Metaclass, isStatic: boolean): Layout {
  const declared = [...attributesOf(metaclass, isStatic).values()];
  const layout: Layout = {
    metaclass,
    name: nameOf(metaclass),
    attributes: [],
    byName: new Map(),
    invariants: isStatic ? [] : lineageOf(metaclass).flatMap((link) => link.invariants),
    hooks: [],
    hasDetachedHooks: false,
    inspect: undefined,
  };
  const units = isStatic ? [] : unitEndsOf(metaclass).reverse();
  const setsFor = (matches: (target: unknown) => boolean): ModifierSet[] =>
    units.flatMap((unit) => modifierSetOf(unit, matches) ?? []);

  const branded = isStatic ? undefined : declared.find(hasEnumerableSlot);
  for (const each of declared) {
    const { name, isa } = each;
    const attribute: ResolvedAttribute = {
      ...each,
      layout,
      index: layout.attributes.length,
      slot: each === branded ? brandOf(metaclass, name) : slotNamed(name),
      label: `${layout.name}.${name}`,
      check: createCheck(isa, false, `${layout.name}.${name}`),
      hooks: [],
      build: undefined,
      hasSchemaDefault: hasOwnDefault(isa),
      boxed: each.weak || each.is === 'wo',
      dependents: [],
      writeModifiers: setsFor((target) => target === name),
      readModifiers: setsFor((target) => (target as Instance).get === name),
    };
    layout.attributes.push(attribute);
    layout.byName.set(name, attribute);
  }
  for (const attribute of layout.attributes) {
    const sources = new Set(attribute.options.dependsOn);
    for (const name of sources) {
      const source = layout.byName.get(name);
      source?.dependents.push(attribute);
      for (const further of source?.options.dependsOn ?? []) sources.add(further);
    }
    for (const feature of features) attribute.hooks.push(...[feature.attribute?.(attribute) ?? []].flat());
    attribute.check = hookedCheck(attribute, attribute.check, false);
    attribute.build = attribute.hooks.find(({ build }) => build)?.build;
  }
  for (const feature of features) layout.hooks.push(...[feature.class?.(layout) ?? []].flat());
  return layout;
}
