// Constructors leave fields as plain data properties. Here they become attributes.

import { CONSTRUCTION } from '../../schema/models.js';
import { findDescriptor, type Instance } from '../../support/objects.js';
import { cacheOf } from '../../support/shared.js';
import type { Layout, ResolvedAttribute } from '../class/layout.js';
import { quickMembers } from '../members/hooks.js';
import { generalProperty, specificProperty } from '../members/properties.js';
import { dropDependents } from '../state/commit.js';
import type { ConstructionState } from '../state/construction-state.js';
import { initialValue, storeDefault } from '../state/defaults.js';
import { initialKeyOf, writeSide } from '../state/side-table.js';
import { hasStoredValue } from '../state/slot-values.js';
import { refuseHiddenMethods } from './inspection.js';
import type { Plan } from './plan.js';

const descriptors = new WeakMap<ResolvedAttribute, PropertyDescriptor>();

/** The own property that stands for a field. It is not configurable. */
function descriptorOf(attribute: ResolvedAttribute): PropertyDescriptor {
  let descriptor = descriptors.get(attribute);
  if (!descriptor) {
    descriptor = { ...specificProperty(attribute, generalProperty(attribute)), enumerable: attribute.is !== 'wo' };
    descriptors.set(attribute, descriptor);
  }
  return descriptor;
}

/** Makes each field a checked property, with what it held as its default. */
export function adoptFields(self: Instance, plan: Plan): void {
  const { layout, inspection, isForeign } = plan;
  const isEarly = (self[CONSTRUCTION] as ConstructionState).awaitedMembers !== undefined;
  let { adopted } = inspection;
  if (!adopted || isEarly || isForeign) {
    refuseHiddenMethods(self, plan);
    adopted = layout.attributes.filter(({ field, name }) => field || Object.hasOwn(self, name));
    if (!isEarly) inspection.adopted = adopted;
  }
  adopt(self, adopted);
  if (isEarly) barLateFields(self, layout);
}

/** An object of the replaced class is finished ahead of its last fields. One named like an attribute has to fail. */
function barLateFields(self: Instance, layout: Layout): void {
  for (const { name } of inheritedAccessorsOf(layout))
    Object.defineProperty(self, name, { ...findDescriptor(self, name), configurable: false });
}

export function inheritedAccessorsOf({ attributes, metaclass }: Layout): ResolvedAttribute[] {
  return attributes.filter(({ field, installedOn }) => !field && installedOn !== metaclass);
}

function adopt(self: Instance, adopted: readonly ResolvedAttribute[]): void {
  if (adopted.length === 0) return;
  let found: Map<ResolvedAttribute, unknown> | undefined;
  for (const attribute of quickMembers.removalOrder?.(adopted) ?? adopted) {
    if (!Object.hasOwn(self, attribute.name)) continue;
    const value = self[attribute.name];
    if (value !== undefined) found = (found ?? new Map()).set(attribute, value);
    delete self[attribute.name];
  }
  for (const attribute of adopted)
    if (attribute.field) Object.defineProperty(self, attribute.name, descriptorOf(attribute));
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
  if (keepsInitial(attribute)) writeSide(self, initialKeyOf(attribute), value);
  const { defaulted } = self[CONSTRUCTION] as ConstructionState;
  if (defaulted?.delete(attribute) || !hasStoredValue(self, attribute)) storeDefault(self, attribute, value);
}

export const keepsInitial = ({ hooks }: ResolvedAttribute): boolean => hooks.some((each) => each.keepsInitial);
