import type { Class, Instance, Method } from '../../support/objects.js';
import type { Layout, ResolvedAttribute } from '../class/layout.js';
import type { Metaclass } from '../class/metaclass.js';
import type { InputSpec } from './input-spec.js';

/** What the library's constructors do for one `new.target`. */
export interface Steps {
  /** The class whose constructor calls `finish`. */
  readonly finisher: Metaclass | undefined;
  /** Checks and stores the arguments. If the finisher is the root, it also finishes the object. */
  start(self: Instance, args: unknown): void;
  /** Fills defaults, and runs triggers, `BUILD` and invariants. */
  finish(self: Instance): void;
}

/** Values that are checked already, on their way through the class's own constructors. Lists go by attribute. */
export interface ValidatedArgs {
  /** What the arguments held when they were sent. A value that arrives changed is checked like any other. */
  readonly sent: readonly unknown[];
  readonly values: readonly unknown[];
  /** The instance that is being copied. */
  readonly original?: Instance;
  readonly copies?: Map<Instance, Instance> | undefined;
  /** Takes the place of the first step. */
  readonly start?: (self: Instance, args: unknown) => void;
}

/** Everything needed to build instances of one class. It is made at the first construction. */
export interface Plan extends Steps {
  readonly target: Class;
  readonly layout: Layout;
  readonly inputSpec: InputSpec;
  /** Whether the class has `BUILDARGS`. */
  readonly reshapes: boolean;
  readonly builds: readonly Method[];
  readonly triggered: readonly ResolvedAttribute[];
  /** The attributes that construction may have to give a value. */
  readonly withDefaults: readonly ResolvedAttribute[];
  /** The counters that have a `reset`. */
  readonly resettable: readonly ResolvedAttribute[];
  /** Whether the class extends a foreign base, which may add any property to some instances. */
  readonly isForeign: boolean;
  /** Whether the construction state is not enumerable. Where it is, it marks a spread copy as one that lacks the values. */
  readonly hidesState: boolean;
  /** The attributes that constructors leave as data properties. It is learned from the first instance. */
  adopted: readonly ResolvedAttribute[] | undefined;
  /** By attribute: the own property that stands for a field. */
  descriptors: readonly (PropertyDescriptor | undefined)[] | undefined;
  /** Whether an instance may have fields that were added after it was finished, and none has been looked at. */
  unexamined: boolean;
  validatedArgs: ValidatedArgs | undefined;
  /** An object that jit keeps alive, so that later instances get the same room for their slots. */
  keepsake: object | undefined;
  fillDefaults(self: Instance): void;
  /** Copies a model of any class that an instance owns. `copies` has the other copies in that tree. */
  copyModel(model: Instance, copies: Map<Instance, Instance>): Instance;
  /** Made at the first use of `parse` and of `toJSON`. */
  decode: ((data: unknown) => unknown) | undefined;
  encode: ((self: Instance) => Instance) | undefined;
}

/** Filled in by jit. */
export const quickBuilding: {
  /** Replaces steps of a new plan with faster ones. */
  prepare?(plan: Plan): void;
  /** Does the work of the constructor of `Model` on another object, which it gives. */
  beginAnew?(plan: Plan, newTarget: Class, args: unknown): Instance | undefined;
} = {};

export function sentIn(plan: Plan, args: Instance): unknown[] {
  return plan.layout.attributes.map(({ initArg }) =>
    initArg !== null && Object.hasOwn(args, initArg) ? args[initArg] : undefined,
  );
}
