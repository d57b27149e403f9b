// Constructors leave fields as plain data properties. Here they become attributes.

import { DefinitionError } from '../../errors.js';
import { CONSTRUCTION } from '../../schema/models.js';
import { fieldNamesOf } from '../../support/class-fields.js';
import { findDescriptor, type Instance, quote } from '../../support/objects.js';
import { cacheOf } from '../../support/shared.js';
import { methodNamesOf } from '../class/attribute.js';
import type { Layout, ResolvedAttribute } from '../class/layout.js';
import { lineageOf, type Metaclass } from '../class/metaclass.js';
import { quickMembers } from '../members/hooks.js';
import { refuseHiddenModifiers } from '../members/modified-methods.js';
import { generalProperty, specificProperty } from '../members/properties.js';
import { dropDependents } from '../state/commit.js';
import type { ConstructionState } from '../state/construction-state.js';
import { initialValue, storeDefault } from '../state/defaults.js';
import { initialKeyOf, writeSide } from '../state/side-table.js';
import { hasStoredValue } from '../state/slot-values.js';
import type { Plan } from './plan.js';

function descriptorOf(attribute: ResolvedAttribute): PropertyDescriptor | undefined {
  if (!attribute.field) return undefined;
  const { get, set } = specificProperty(attribute, generalProperty(attribute));
  // It is not configurable.
  return { get, set, enumerable: attribute.is !== 'wo' };
}

/** Makes each field a checked property, with what it held as its default. */
export function adoptFields(self: Instance, plan: Plan): void {
  const isEarly = (self[CONSTRUCTION] as ConstructionState).awaitedMembers !== undefined;
  let { adopted } = plan;
  if (!adopted || isEarly || plan.isForeign) {
    refuseHiddenMethods(self, plan.layout);
    adopted = plan.layout.attributes.filter(({ field, name }) => field || Object.hasOwn(self, name));
    if (!isEarly) plan.adopted = adopted;
  }
  adopt(self, plan, adopted);
  if (isEarly) barLateFields(self, plan.layout, adopted);
}

/** An object of the replaced class is finished ahead of its last fields. One named like an attribute has to fail. */
function barLateFields(self: Instance, { attributes, metaclass }: Layout, adopted: readonly ResolvedAttribute[]): void {
  const declared = fieldNamesOf(metaclass.body);
  for (const { name, label, field, installedOn } of attributes) {
    if (field || installedOn === metaclass) continue;
    if (declared.includes(name) && !adopted.some((attribute) => attribute.name === name)) {
      const { name: className } = metaclass.body;
      throw new DefinitionError(
        `${label} is a field, so with this compiler "new ${className}()" cannot work inside ${className}. Call ${className}.create().`,
      );
    }
    Object.defineProperty(self, name, { ...findDescriptor(self, name), configurable: false });
  }
}

function adopt(self: Instance, plan: Plan, adopted: readonly ResolvedAttribute[]): void {
  if (adopted.length === 0) return;
  let found: Map<ResolvedAttribute, unknown> | undefined;
  for (const attribute of quickMembers.removalOrder?.(adopted) ?? adopted) {
    if (!Object.hasOwn(self, attribute.name)) continue;
    const value = self[attribute.name];
    if (value !== undefined) found = (found ?? new Map()).set(attribute, value);
    delete self[attribute.name];
  }
  plan.descriptors ??= plan.layout.attributes.map(descriptorOf);
  for (const { name, index } of adopted) {
    const descriptor = plan.descriptors[index];
    if (descriptor) Object.defineProperty(self, name, descriptor);
  }
  for (const attribute of adopted) {
    // A lazy value may have been built from what the field held.
    if (attribute.dependents.length > 0) dropDependents(self, attribute);
    if (found?.has(attribute)) takeAsDefault(self, attribute, found.get(attribute));
  }
}

const initialized = cacheOf<true>('initializedFields');

/** Whether a field has been seen to get a value from its initializer. Only building an instance shows that. */
export const hasFieldInitializer = (attribute: ResolvedAttribute): boolean => initialized.has(attribute);

function takeAsDefault(self: Instance, attribute: ResolvedAttribute, value: unknown): void {
  if (!initialized.has(attribute)) initialized.set(attribute, true);
  if (attribute.outranksField && (attribute.makeDefault || initialValue(self, attribute) !== undefined)) return;
  if (attribute.trait === 'counter') writeSide(self, initialKeyOf(attribute), value);
  const { defaulted } = self[CONSTRUCTION] as ConstructionState;
  if (defaulted?.delete(attribute) || !hasStoredValue(self, attribute)) storeDefault(self, attribute, value);
}

function refuseHiddenMethods(self: Instance, { attributes, metaclass, name }: Layout): void {
  refuseHiddenModifiers(self, metaclass);
  const hidden = attributes.flatMap(methodNamesOf).find((method) => Object.hasOwn(self, method) && !self[method]);
  if (hidden === undefined) return;
  throw new DefinitionError(`${name}: the field ${quote(hidden)} hides the generated method. Put "declare" before it.`);
}

function refuseHidden(hidden: ResolvedAttribute | undefined): void {
  if (!hidden) return;
  throw new DefinitionError(
    `${hidden.label} is hidden by a plain field, and would go unchecked. Mark the class @model, or redeclare it with define().`,
  );
}

/** Throws if a class below the finisher has a field that would replace an attribute of the finished object. */
export function refuseHidingFields({ metaclass, attributes }: Layout, finisher: Metaclass): void {
  const lineage = lineageOf(metaclass);
  const names = lineage.slice(lineage.indexOf(finisher) + 1).flatMap(({ body }) => fieldNamesOf(body));
  refuseHidden(attributes.find(({ name }) => names.includes(name)));
}

/** Looks at a complete instance for such fields that the source did not show. */
export function refuseLateFields(self: Instance, plan: Plan): void {
  refuseHiddenMethods(self, plan.layout);
  refuseHidden(plan.layout.attributes.find(({ field, name }) => !field && Object.hasOwn(self, name)));
  plan.unexamined = false;
}
