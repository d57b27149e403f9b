import type { Class, Instance, Method } from '../../support/objects.js';
import type { Layout, ResolvedAttribute } from '../class/layout.js';
import type { Metaclass } from '../class/metaclass.js';
import type { Inbox } from './construct.js';
import type { InputSpec } from './input-spec.js';
import type { Inspection } from './inspection.js';

/** What the library's constructors do for one `new.target`. jit may swap the steps for faster ones. */
export interface Steps {
  /** The class whose constructor calls `finish`. */
  readonly finisher: Metaclass | undefined;
  /** Checks and stores the arguments. If the finisher is the root, it also finishes the object. */
  start(self: Instance, args: unknown): void;
  /** Fills defaults, and runs triggers, `BUILD` and invariants. */
  finish(self: Instance): void;
}

/** How to build instances of one class. It is made at the first construction. */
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
  /** Those with the hook `keepsInitial`. */
  readonly keepingInitial: readonly ResolvedAttribute[];
  /** Whether the class extends a foreign base, which may add any property to some instances. */
  readonly isForeign: boolean;
  /** Whether `CONSTRUCTION` is not enumerable. Where it is, it marks a spread copy as one that lacks the values. */
  readonly hidesState: boolean;
  /** What only building an instance can show. */
  readonly inspection: Inspection;
  readonly inbox: Inbox;
  fillDefaults(self: Instance): void;
}

/** Filled in by jit. */
export const quickBuilding: {
  /** Replaces steps of a new plan with faster ones. */
  prepare?(plan: Plan): void;
  /** Does the work of the constructor of `Model` on another object, which it gives. */
  beginAnew?(plan: Plan, newTarget: Class, args: unknown): Instance | undefined;
} = {};
