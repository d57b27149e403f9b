// Runs a class's real constructor on stored values, which stand whatever it and `BUILD` do.

import { ValidationError } from '../errors.js';
import { construct } from '../kernel/build/construct.js';
import { refusalOf, validateInputField } from '../kernel/build/input-spec.js';
import type { Plan, ValidatedArgs } from '../kernel/build/plan.js';
import { storeArguments } from '../kernel/build/start.js';
import type { ResolvedAttribute } from '../kernel/class/layout.js';
import { NOTHING } from '../kernel/state/slot-values.js';
import { type Restoration, restorations } from '../owns/restorations.js';
import { fromError, mapIssues } from '../support/failure.js';
import type { Instance } from '../support/objects.js';
import { buildGuarded } from './guard.js';

/** In place of a value: the attribute stays without one. */
export const UNSET = Symbol('unset');
/** The same, unless it turns out to have an initializer. */
export const UNSET_OR_DEFAULT = Symbol('unset or default');

const NONE: readonly unknown[] = [];
export const isBlank = (value: unknown): boolean => value === UNSET || value === UNSET_OR_DEFAULT;

export class Reconstruction implements Restoration, ValidatedArgs {
  self: Instance | undefined = undefined;
  readonly outer = restorations.innermost;
  /** It serves as the set of settled attributes itself, through `has`. */
  readonly settled = this;
  readonly sent = NONE;

  constructor(
    readonly plan: Plan,
    readonly values: unknown[],
    readonly start: (self: Instance, args: unknown) => void = Reconstruction.prototype.startPlainly,
  ) {}

  has({ index }: ResolvedAttribute): boolean {
    return this.values[index] !== undefined;
  }

  yieldToDefault({ index }: ResolvedAttribute): void {
    if (this.values[index] === UNSET_OR_DEFAULT) this.values[index] = undefined;
  }

  /** Of the arguments that arrive, only those count for which the data has no key. */
  startPlainly(self: Instance, given: unknown): void {
    const { plan, values } = this;
    const args = (given ?? {}) as Instance;
    this.self = self;
    const outcomes = values.map((value) => (isBlank(value) ? undefined : value));
    for (const inputField of plan.inputSpec.inputFields) {
      const { attribute, key } = inputField;
      if (!this.has(attribute))
        outcomes[attribute.index] = validateInputField(inputField, Object.hasOwn(args, key) ? args[key] : undefined);
    }
    const carried = new Set(plan.layout.attributes.filter((attribute) => this.has(attribute)));
    storeArguments(self, plan, refusalOf(plan.inputSpec, outcomes) ?? outcomes, { args, carried });
  }
}

/** Gives the instance, or a `Failure`. `values` are checked already, and go by the index of their attributes. */
export function reconstruct(plan: Plan, values: unknown[]): unknown {
  const args: Instance = {};
  for (const { attribute, key } of plan.inputSpec.inputFields) {
    const value = values[attribute.index];
    if (value !== undefined && value !== NOTHING && !isBlank(value)) args[key] = value;
  }
  return runConstructor(new Reconstruction(plan, values), args);
}

export function runConstructor(reconstruction: Reconstruction, args: Instance): unknown {
  const { plan, values } = reconstruction;
  restorations.innermost = reconstruction;
  try {
    return buildGuarded(values, reconstruction, () => construct(plan, args, reconstruction));
  } catch (error) {
    return asFailure(plan, error);
  } finally {
    restorations.innermost = reconstruction.outer;
  }
}

/** What the constructor has refused, under the attributes' own names. */
export function asFailure({ layout }: Plan, error: unknown): unknown {
  if (!(error instanceof ValidationError)) throw error;
  return mapIssues(fromError(error), (issue) => {
    const [first, ...rest] = issue.path;
    const attribute = layout.byName.get(first as string) ?? layout.attributes.find(({ initArg }) => initArg === first);
    return attribute ? { ...issue, path: [attribute.name, ...rest] } : issue;
  });
}
