// The methods that `reader`, `writer`, `accessor`, `predicate` and `clearer` name.

import { read } from '../change/read.js';
import { hasValue } from '../change/slot-values.js';
import { clear, write } from '../change/write.js';
import { type Binding, bindingOf, type Operation } from '../class/layout.js';
import type { Attribute } from '../metaclass/attribute.js';
import { defineHidden, findMethod, type Instance, type Method, named } from '../support/objects.js';
import { cacheOf } from '../support/shared.js';
import { quickMembers } from './hooks.js';

/** The general method that each installed one is, or stands in for. */
export const generalMethods = cacheOf<Method>('generalMethods');

const set: Operation = (self, binding, [value]) => {
  const stored = write(self, binding, value);
  return binding.options.chained ? self : stored;
};

export const NAMED_OPERATIONS: Readonly<Record<string, Operation>> = {
  reader: read,
  writer: set,
  accessor: (self, binding, args) => (args.length > 0 ? set(self, binding, args) : read(self, binding)),
  predicate: hasValue,
  clearer: clear,
};

export function generalMethod(name: string, attribute: Attribute, operation: Operation): Method {
  const method = named(name, function (this: Instance, ...args: unknown[]): unknown {
    return operation(this, bindingOf(this, attribute.name), args);
  }) as Method;
  generalMethods.set(method, method);
  return method;
}

/** Puts a quick named writer on the prototype of the binding's class, unless it is overridden or modified. */
export function installSpecificWriter(binding: Binding): void {
  const { writer, chained } = binding.options;
  if (typeof writer !== 'string' || chained) return;
  const { prototype } = binding.layout.metaclass.target;
  const general = generalMethods.get(findMethod(prototype, writer) as object);
  const specific = general && quickMembers.setter?.(binding, general);
  if (!specific) return;
  generalMethods.set(specific, general);
  defineHidden(prototype, writer, named(writer, specific));
}
