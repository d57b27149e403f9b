// Constructors leave fields as plain data properties. Here they become attributes.

import { dropDependents } from '../change/commit.js';
import { initialValue, storeDefault } from '../change/defaults.js';
import type { Progress } from '../change/progress.js';
import { initialKeyOf, writeSide } from '../change/side-table.js';
import { hasStoredValue } from '../change/slot-values.js';
import type { Binding, Layout } from '../class/layout.js';
import { DefinitionError } from '../errors.js';
import { quickMembers } from '../members/hooks.js';
import { refuseHiddenModifiers } from '../members/modified-methods.js';
import { generalProperty, specificProperty } from '../members/properties.js';
import { methodNamesOf } from '../metaclass/attribute.js';
import { lineageOf, type Metaclass, PROGRESS } from '../metaclass/metaclass.js';
import { fieldNamesOf } from '../support/class-fields.js';
import { findDescriptor, type Instance, quote } from '../support/objects.js';
import { cacheOf } from '../support/shared.js';
import type { Plan } from './plan.js';

function descriptorOf(binding: Binding): PropertyDescriptor | undefined {
  if (!binding.field) return undefined;
  const { get, set } = specificProperty(binding, generalProperty(binding));
  // It is not configurable.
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
  if (isEarly) barLateFields(self, plan.layout, adopted);
}

/** An object of the replaced class is finished ahead of its last fields. One named like an attribute has to fail. */
function barLateFields(self: Instance, { bindings, metaclass }: Layout, adopted: readonly Binding[]): void {
  const declared = fieldNamesOf(metaclass.body);
  for (const { name, label, field, installedOn } of bindings) {
    if (field || installedOn === metaclass) continue;
    if (declared.includes(name) && !adopted.some((binding) => binding.name === name)) {
      const { name: className } = metaclass.body;
      throw new DefinitionError(
        `${label} is a field, so with this compiler "new ${className}()" cannot work inside ${className}. Call ${className}.create().`,
      );
    }
    Object.defineProperty(self, name, { ...findDescriptor(self, name), configurable: false });
  }
}

function adopt(self: Instance, plan: Plan, adopted: readonly Binding[]): void {
  if (adopted.length === 0) return;
  let found: Map<Binding, unknown> | undefined;
  for (const binding of quickMembers.removalOrder?.(adopted) ?? adopted) {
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

const initialized = cacheOf<true>('initializedFields');

/** Whether a field has been seen to get a value from its initializer. Only building an instance shows that. */
export const hasFieldInitializer = (binding: Binding): boolean => initialized.has(binding);

function takeAsDefault(self: Instance, binding: Binding, value: unknown): void {
  if (!initialized.has(binding)) initialized.set(binding, true);
  if (binding.outranksField && (binding.makeDefault || initialValue(self, binding) !== undefined)) return;
  if (binding.trait === 'counter') writeSide(self, initialKeyOf(binding), value);
  const { defaulted } = self[PROGRESS] as Progress;
  if (defaulted?.delete(binding) || !hasStoredValue(self, binding)) storeDefault(self, binding, value);
}

function refuseHiddenMethods(self: Instance, { bindings, metaclass, name }: Layout): void {
  refuseHiddenModifiers(self, metaclass);
  const hidden = bindings.flatMap(methodNamesOf).find((method) => Object.hasOwn(self, method) && !self[method]);
  if (hidden === undefined) return;
  throw new DefinitionError(`${name}: the field ${quote(hidden)} hides the generated method. Put "declare" before it.`);
}

function refuseHidden(hidden: Binding | undefined): void {
  if (!hidden) return;
  throw new DefinitionError(
    `${hidden.label} is hidden by a plain field, and would go unchecked. Mark the class @model, or redeclare it with define().`,
  );
}

/** Throws if a class below the finisher has a field that would replace an attribute of the finished object. */
export function refuseHidingFields({ metaclass, bindings }: Layout, finisher: Metaclass): void {
  const lineage = lineageOf(metaclass);
  const names = lineage.slice(lineage.indexOf(finisher) + 1).flatMap(({ body }) => fieldNamesOf(body));
  refuseHidden(bindings.find(({ name }) => names.includes(name)));
}

/** Looks at a complete instance for such fields that the source did not show. */
export function refuseLateFields(self: Instance, plan: Plan): void {
  refuseHiddenMethods(self, plan.layout);
  refuseHidden(plan.layout.bindings.find(({ field, name }) => !field && Object.hasOwn(self, name)));
  plan.unexamined = false;
}
