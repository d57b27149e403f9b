import type { Plan } from '../build/plan.js';
import type { Binding } from '../class/layout.js';
import type { Runner } from '../zod/convert.js';
import type { Convert } from './walk.js';

/** One attribute that `toJSON` writes. */
export interface Outlet {
  readonly binding: Binding;
  readonly key: string;
  readonly encode: Convert;
  /** Whether a string, a boolean or a finite number is its own JSON form. */
  readonly keepsPrimitives: boolean;
}

/** Filled in by jit. Each gives a function that does what the plain one does, faster, or else `undefined`. */
export const quickJson: {
  decoder?(plan: Plan): Runner | undefined;
  encoder?(outlets: readonly Outlet[], plain: Plan['encode']): Plan['encode'];
  unthrown?<T>(makeError: () => T): T;
} = {};
