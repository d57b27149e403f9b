import type { Plan } from '../kernel/build/plan.js';
import type { ResolvedAttribute } from '../kernel/class/layout.js';
import type { Runner } from '../schema/convert.js';
import type { Instance } from '../support/objects.js';
import type { Convert } from './walk.js';

/** One attribute that `toJSON` writes. */
export interface OutputField {
  readonly attribute: ResolvedAttribute;
  readonly key: string;
  readonly encode: Convert;
  /** Whether a string, a boolean or a finite number is its own JSON form. */
  readonly keepsPrimitives: boolean;
}

export type Encoder = (self: Instance) => Instance;

/** Filled in by jit. Each gives a function that does what the plain one does, faster, or else `undefined`. */
export const quickJson: {
  decoder?(plan: Plan): Runner | undefined;
  encoder?(outputFields: readonly OutputField[], plain: Encoder): Encoder | undefined;
  unthrown?<T>(makeError: () => T): T;
} = {};
