import type { Extend } from '../types/exact.js';
import { parentMetaclass } from './layer.js';

/**
 * Gives a subclass a header, and so a `new` that knows its attributes. At run time it returns `parent`.
 *
 * @example
 * class Vip extends extend(Booking)<Vip, 'level'> {}
 */
export const extend: Extend = (parent) => {
  parentMetaclass(parent, 'extend()');
  return parent as never;
};
