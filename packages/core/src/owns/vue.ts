// Vue's `reactive` cannot be left to wrap an owned collection: a method that throws inside its wrapper stops all its effects. So
// an owner that is read through Vue hands out proxies of its own, which track the attribute as a whole.

import { AccessError } from '../errors.js';
import type { Instance } from '../support/objects.js';
import { share } from '../support/shared.js';

/** Vue wraps whatever a getter of a reactive object returns. This one returns `carried`. */
const LENS = Symbol.for('antlers.lens');

const lens = share('lens', { carried: undefined as unknown });

export function installLens(prototype: object): void {
  if (!(LENS in prototype)) Reflect.defineProperty(prototype, LENS, { get: () => lens.carried, configurable: true });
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

/** An owned array says `true` to this, and Vue then leaves it as it is. */
export const VUE_SKIP = '__v_skip';
