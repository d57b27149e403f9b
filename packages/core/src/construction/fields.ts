// Constructors leave fields as plain data properties. Here they become attributes.
import { generalProperty, specificProperty } from '../accessors/properties.js';
import { initialKeyOf } from '../delegation/traits.js';
import { DefinitionError } from '../errors.js';
import { methodNamesOf } from '../metaclass/attribute.js';
import { initialValue, storeDefault } from '../pipeline/defaults.js';
import { type Binding, type Layout, PROGRESS } from '../pipeline/layout.js';
import type { Progress } from '../pipeline/progress.js';
import { writeSide } from '../pipeline/side-table.js';
import { dropDependents, hasStoredValue } from '../pipeline/storage.js';
import { findDescriptor, type Instance, quote } from '../support/objects.js';
import type { Plan } from './plan.js';

function descriptorOf(binding: Binding): PropertyDescriptor | undefined {
  if (!binding.field) return undefined;
  const { get, set } = specificProperty(binding, generalProperty(binding));
  // It is not configurable, by default: each further key of a descriptor costs every construction.
  return { get, set, enumerable: binding.is !== 'wo' };
}

/** Makes each field a checked property, with what it held as its default. */
export function adoptFields(self: Instance, plan: Plan): void {
  const isEarly = (self[PROGRESS] as Progress).awaitedMembers !== undefined;
  let { adopted } = plan;
  if (!adopted || isEarly || plan.isForeign) {
    refuseHiddenMethods(self, plan.layout);
    adopted = plan.layout.bindings.filter(({ field, name }) => field || Object.hasOwn(self, name));
    if (!isEarly) plan.adopted = adopted;
  }
  adopt(self, plan, adopted);
  if (isEarly) barLateFields(self, plan.layout);
}

/** An object of the replaced class is finished ahead of its last fields. One named like an attribute has to fail. */
function barLateFields(self: Instance, { bindings, metaclass }: Layout): void {
  for (const { name, field, owner } of bindings) {
    if (field || owner === metaclass) continue;
    Object.defineProperty(self, name, { ...findDescriptor(self, name), configurable: false });
  }
}

function adopt(self: Instance, plan: Plan, adopted: readonly Binding[]): void {
  if (adopted.length === 0) return;
  let found: Map<Binding, unknown> | undefined;
  // Deleted from the last, which lets V8 keep the object's fast layout.
  for (let index = adopted.length - 1; index >= 0; index--) {
    const binding = adopted[index] as Binding;
    if (!Object.hasOwn(self, binding.name)) continue;
    const value = self[binding.name];
    if (value !== undefined) found = (found ?? new Map()).set(binding, value);
    delete self[binding.name];
  }
  plan.descriptors ??= plan.layout.bindings.map(descriptorOf);
  for (const { name, index } of adopted) {
    const descriptor = plan.descriptors[index];
    if (descriptor) Object.defineProperty(self, name, descriptor);
  }
  for (const binding of adopted) {
    // A lazy value may have been built from what the field held.
    if (binding.dependents.length > 0) dropDependents(self, binding);
    if (found?.has(binding)) takeAsDefault(self, binding, found.get(binding));
  }
}

function takeAsDefault(self: Instance, binding: Binding, value: unknown): void {
  if (binding.outranksField && (binding.makeDefault || initialValue(self, binding) !== undefined)) return;
  if (binding.trait === 'counter') writeSide(self, initialKeyOf(binding), value);
  const { defaulted } = self[PROGRESS] as Progress;
  if (defaulted?.delete(binding) || !hasStoredValue(self, binding)) storeDefault(self, binding, value);
}

function refuseHiddenMethods(self: Instance, { bindings, name }: Layout): void {
  const hidden = bindings.flatMap(methodNamesOf).find((method) => Object.hasOwn(self, method) && !self[method]);
  if (hidden === undefined) return;
  throw new DefinitionError(`${name}: the field ${quote(hidden)} hides the generated method. Put "declare" before it.`);
}

/** Looks at a complete instance for fields that a subclass without `@model` has put over its attributes. */
export function refuseLateFields(self: Instance, plan: Plan): void {
  const { layout } = plan;
  refuseHiddenMethods(self, layout);
  const hidden = layout.bindings.find(({ field, name }) => !field && Object.hasOwn(self, name));
  if (hidden) {
    throw new DefinitionError(
      `${hidden.label} is hidden by a plain field, and would go unchecked. Mark the class @model.`,
    );
  }
  plan.unexamined = false;
}
