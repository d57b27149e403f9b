// Functions that reach one attribute of an object.

import { AccessError } from '../../errors.js';
import type { Instance, Method } from '../../support/objects.js';
import type { AttributeName, Ref } from '../../types/data.js';
import type { WriterToken } from '../../types/options.js';
import { attributeNamed, type Layout, requireLayout } from '../class/layout.js';
import { writerTokens } from '../class/options.js';
import { readProperty } from '../state/read.js';
import { hasValue } from '../state/slot-values.js';
import { write, writeProperty } from '../state/write.js';
import { quickMembers } from './hooks.js';

/** Whether an attribute has a value, even `undefined`. It builds no lazy one. */
export function isSet<T extends object>(object: T, name: AttributeName<T>): boolean {
  return hasValue(object as Instance, attributeNamed(object as Instance, name, 'isSet()'));
}

/** A live `{ value }` for one attribute. Reading and assigning it obey the attribute's rules. */
export function ref<T extends object, Name extends AttributeName<T>>(object: T, name: Name): Ref<T[Name]> {
  const self = object as Instance;
  const attribute = attributeNamed(self, name, 'ref()');
  return {
    get value(): T[Name] {
      return readProperty(self, attribute) as T[Name];
    },
    set value(value: T[Name]) {
      writeProperty(self, attribute, value);
    },
  };
}

/**
 * Makes a token for the `writer` option: a function that writes that attribute, even an `ro` one. No method is added
 * to the class, so only code that holds the token can write.
 *
 * Declare the attribute with `@has({ is: 'ro', writer: setBalance })`.
 *
 * @example
 * const setBalance = writer<Account, number>();
 * setBalance(this, this.balance + amount);
 */
export function writer<Owner = object, T = unknown>(): WriterToken<Owner, T> {
  const setters = new WeakMap<Layout, Method>();
  function token(owner: Owner, value: T): T {
    const layout = requireLayout(owner, 'A writer token');
    if (!setters.has(layout)) setters.set(layout, setterOf(layout, token));
    return setters.get(layout)?.call(owner, value) as T;
  }
  writerTokens.add(token);
  return token;
}

function setterOf(layout: Layout, token: unknown): Method {
  const attribute = layout.attributes.find(({ options }) => options.writer === token);
  if (!attribute)
    throw new AccessError(`No attribute of ${layout.name} has this token. Give it to one as its "writer".`);
  const plain: Method = function (value) {
    return write(this as Instance, attribute, value);
  };
  return quickMembers.setter?.(attribute, plain) ?? plain;
}
