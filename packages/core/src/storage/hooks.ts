import type { Convert } from '../json/walk.js';
import type { InputSpec } from '../kernel/build/input-spec.js';
import type { Plan } from '../kernel/build/plan.js';
import type { ResolvedAttribute } from '../kernel/class/layout.js';
import type { Runner } from '../schema/convert.js';
import type { Schema } from '../schema/schema-tree.js';
import type { Class, Instance } from '../support/objects.js';

/** One attribute that a snapshot holds. */
export interface Column {
  readonly attribute: ResolvedAttribute;
  /** The zod schema of its stored value, if it has one. */
  readonly stored?: Schema | undefined;
  readonly write: Convert;
  /** Whether a string, a boolean or a finite number is sure to come back as it is. */
  readonly keepsPrimitives: boolean;
  /** Writes the lack of a value. Where `null` would be taken for the value of a lazy attribute, nothing does. */
  readonly blank: Convert | undefined;
}

/** Gives what writes the instances of exactly one class. */
export type WriterFinder = (target: Class) => (self: Instance) => Instance;

/** How the rows of one class are read. */
export interface Rows {
  readonly plan: Plan;
  readonly inputSpec: InputSpec;
  /** By attribute: the outcome for `null`, unless that is a value like any other. */
  readonly blanks: readonly ({ readonly outcome: unknown } | undefined)[];
  readonly readPlainly: Runner;
}

/** Filled in by jit. Each gives a function that does what the plain one does, faster, or else `undefined`. */
export const quickStorage: {
  writer?(columns: readonly Column[], findWriter: WriterFinder): ((self: Instance) => Instance) | undefined;
  restorer?(rows: Rows): Runner | undefined;
} = {};
