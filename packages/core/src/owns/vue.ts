// Vue's `reactive` cannot be left to wrap an owned collection: a method that throws inside its wrapper stops all its effects. So
// an owner that is read through Vue hands out proxies of its own, which track the attribute as a whole.

import { AccessError } from '../errors.js';
import { hooksOf } from '../kernel/state/object-hooks.js';
import { defineData, type Instance } from '../support/objects.js';
import { share } from '../support/shared.js';
import type { TreeNode } from './node.js';

/** Vue wraps whatever a getter of a reactive object returns. This one returns `carried`. */
const LENS = Symbol.for('antlers.lens');

const lens = share('lens', { carried: undefined as unknown });

/** Vue asks each object for this before it wraps it, and leaves it alone if the answer is `true`. */
export const VUE_SKIP = '__v_skip';

/** Lets `through` work on the instances. */
export function addLens(prototype: object): void {
  if (!(LENS in prototype)) Reflect.defineProperty(prototype, LENS, { get: () => lens.carried, configurable: true });
}

/** Has the owners of one class note that Vue has asked. */
export function noticeVue(prototype: object): void {
  function get(this: Instance): undefined {
    const ownership = (hooksOf(this) as TreeNode | undefined)?.ownership;
    if (ownership) ownership.isKnownToVue = true;
  }
  if (!(VUE_SKIP in prototype))
    Reflect.defineProperty(prototype, VUE_SKIP, {
      get,
      set(value) {
        defineData(this, VUE_SKIP, value);
      },
      configurable: true,
    });
}

/** A model as `vueProxy`, a proxy of another, would hand it out. */
export function through(vueProxy: Instance, model: unknown): unknown {
  lens.carried = model;
  try {
    return vueProxy[LENS] ?? model;
  } finally {
    lens.carried = undefined;
  }
}

export const isVueProxy = (self: Instance): boolean => self.__v_raw !== undefined;

export const isVueReadonly = (self: Instance): boolean => self.__v_isReadonly === true;

export function refuseVueReadonly(self: Instance, label: string): void {
  if (!isVueReadonly(self)) return;
  throw new AccessError(`${label} cannot be changed through Vue's readonly(). Use the reactive object.`);
}

export function withoutVue(model: Instance): Instance {
  return isVueProxy(model) ? withoutVue(model.__v_raw as Instance) : model;
}
