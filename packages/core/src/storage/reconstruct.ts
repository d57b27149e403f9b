// Runs a class's real constructor on stored values, which stand whatever it and `BUILD` do.
import { admitInlet, refusalOf } from '../build/intake.js';
import type { Handoff, Plan } from '../build/plan.js';
import { construct } from '../build/planner.js';
import { storeArguments } from '../build/start.js';
import { type Restoration, restorations } from '../change/progress.js';
import { atomically } from '../change/scope.js';
import { NOTHING } from '../change/storage.js';
import type { Binding } from '../class/layout.js';
import { ValidationError } from '../errors.js';
import { lineageOf } from '../metaclass/metaclass.js';
import { fromError, mapIssues } from '../support/failure.js';
import type { Class, Instance } from '../support/objects.js';
import { keepContents } from './contents.js';

/** In place of a value: the attribute stays without one. */
export const UNSET = Symbol('unset');
/** The same, unless it turns out to have an initializer. */
export const UNSET_OR_DEFAULT = Symbol('unset or default');

const NONE: readonly unknown[] = [];
export const isBlank = (value: unknown): boolean => value === UNSET || value === UNSET_OR_DEFAULT;

export class Reconstruction implements Restoration, Handoff {
  self: Instance | undefined = undefined;
  readonly outer = restorations.innermost;
  readonly settled = this;
  readonly sent = NONE;

  constructor(
    readonly plan: Plan,
    readonly values: unknown[],
    readonly start: (self: Instance, args: unknown) => void = Reconstruction.prototype.startPlainly,
  ) {}

  has({ index }: Binding): boolean {
    return this.values[index] !== undefined;
  }

  yieldToDefault({ index }: Binding): void {
    if (this.values[index] === UNSET_OR_DEFAULT) this.values[index] = undefined;
  }

  /** Of the arguments that arrive, only those count for which the data has no key. */
  startPlainly(self: Instance, given: unknown): void {
    const { plan, values } = this;
    const args = (given ?? {}) as Instance;
    this.self = self;
    const outcomes = values.map((value) => (isBlank(value) ? undefined : value));
    for (const inlet of plan.intake.inlets) {
      const { binding, key } = inlet;
      if (!this.has(binding))
        outcomes[binding.index] = admitInlet(inlet, Object.hasOwn(args, key) ? args[key] : undefined);
    }
    const carried = new Set(plan.layout.bindings.filter((binding) => this.has(binding)));
    storeArguments(self, plan, refusalOf(plan.intake, outcomes) ?? outcomes, { args, carried });
  }
}

/** Gives the instance, or a `Failure`. `values` are checked already, and go by the index of their attributes. */
export function reconstruct(plan: Plan, values: unknown[]): unknown {
  const args: Instance = {};
  for (const { binding, key } of plan.intake.inlets) {
    const value = values[binding.index];
    if (value !== undefined && value !== NOTHING && !isBlank(value)) args[key] = value;
  }
  const reconstruction = new Reconstruction(plan, values);
  restorations.innermost = reconstruction;
  try {
    const build = (): Instance => construct(plan, args, reconstruction);
    const self = runsOwnCode(plan) ? guardingValues(plan, values, build) : build();
    restorations.waiting?.set(self, reconstruction);
    return self;
  } catch (error) {
    return asFailure(plan, error);
  } finally {
    restorations.innermost = reconstruction.outer;
  }
}

/** Keeps the class's own code from changing values by the routes that do not ask whether they are settled. */
function guardingValues({ layout }: Plan, values: readonly unknown[], build: () => Instance): Instance {
  const putBack = keepContents(values);
  // A constructor may go on after the object is finished, and outside every scope a setter takes a short cut.
  const self = atomically({}, { ...layout, invariants: [] }, undefined, build, 'transaction');
  putBack();
  return self;
}

/** Compilers add a constructor of this form to run the initializers of decorated members. */
const OWN_CONSTRUCTOR = /\bconstructor\s*\((?!\)\s*\{\s*super\(\.\.\.arguments\))/;

const ownCode = new WeakMap<Plan, boolean>();

/** Whether a class, a parent or a role has a `BUILD` or a constructor. */
export function runsOwnCode(plan: Plan): boolean {
  if (!ownCode.has(plan)) {
    const links = lineageOf(plan.layout.metaclass).filter(({ kind }) => kind !== 'root');
    const classes = links.flatMap(({ body, stamps = [] }) => [body, ...stamps]);
    const hasConstructor = (each: Class): boolean => OWN_CONSTRUCTOR.test(Function.prototype.toString.call(each));
    ownCode.set(plan, plan.builds.length > 0 || classes.some(hasConstructor));
  }
  return ownCode.get(plan) as boolean;
}

/** What the constructor has refused, under the attributes' own names. */
export function asFailure({ layout }: Plan, error: unknown): unknown {
  if (!(error instanceof ValidationError)) throw error;
  return mapIssues(fromError(error), (issue) => {
    const [first, ...rest] = issue.path;
    const binding = layout.byName.get(first as string) ?? layout.bindings.find(({ initArg }) => initArg === first);
    return binding ? { ...issue, path: [binding.name, ...rest] } : issue;
  });
}
