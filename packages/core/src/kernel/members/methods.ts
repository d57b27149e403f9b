// The methods that `reader`, `writer`, `accessor`, `predicate` and `clearer` name.

import { defineHidden, findMethod, type Instance, type Method, named } from '../../support/objects.js';
import { cacheOf } from '../../support/shared.js';
import type { Attribute } from '../class/attribute.js';
import { attributeNamed, type Operation, type ResolvedAttribute } from '../class/layout.js';
import { read } from '../state/read.js';
import { hasValue } from '../state/slot-values.js';
import { clear, write } from '../state/write.js';
import { quickMembers } from './hooks.js';

/** The general method that each installed one is, or stands in for. */
export const generalMethods = cacheOf<Method>('generalMethods');

const set: Operation = (self, attribute, [value]) => {
  const stored = write(self, attribute, value);
  return attribute.options.chained ? self : stored;
};

export const NAMED_OPERATIONS: Readonly<Record<string, Operation>> = {
  reader: read,
  writer: set,
  accessor: (self, attribute, args) => (args.length > 0 ? set(self, attribute, args) : read(self, attribute)),
  predicate: hasValue,
  clearer: (self, attribute) => clear(self, attribute),
};

export function generalMethod(name: string, attribute: Attribute, operation: Operation): Method {
  const method = named(name, function (this: Instance, ...args: unknown[]): unknown {
    return operation(this, attributeNamed(this, attribute.name), args);
  }) as Method;
  generalMethods.set(method, method);
  return method;
}

/** Puts a quick named writer on the prototype of the attribute's class, unless it is overridden or modified. */
export function installSpecificWriter(attribute: ResolvedAttribute): void {
  const { writer, chained } = attribute.options;
  if (typeof writer !== 'string' || chained) return;
  const { prototype } = attribute.layout.metaclass.target;
  const general = generalMethods.get(findMethod(prototype, writer) as object);
  const specific = general && quickMembers.setter?.(attribute, general);
  if (!specific) return;
  generalMethods.set(specific, general);
  defineHidden(prototype, writer, named(writer, specific));
}
