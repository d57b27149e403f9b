// Runs a class's real constructor on stored values, which stand whatever it and `BUILD` do.

import { ValidationError } from '../errors.js';
import { construct, type ValidatedArgs } from '../kernel/build/construct.js';
import { refusalOf, validateInputField } from '../kernel/build/input-spec.js';
import type { Plan } from '../kernel/build/plan.js';
import { storeArguments } from '../kernel/build/start.js';
import { type ResolvedAttribute, requireLayout } from '../kernel/class/layout.js';
import { dropDependents } from '../kernel/state/commit.js';
import { atomically } from '../kernel/state/scope.js';
import { NOTHING } from '../kernel/state/slot-values.js';
import { inTrustedMode, type TrustedMode, type TrustedValues, trusted } from '../kernel/state/trusted.js';
import { missing, orThrow } from '../kernel/state/validate.js';
import { CONSTRUCTION } from '../schema/models.js';
import { type Failure, fromError, isFailure, mapIssues } from '../support/failure.js';
import type { Instance } from '../support/objects.js';
import { type Kept, keepContents, mayBeCollection, putBack } from './contents.js';

/** In place of a value: the attribute stays without one. */
export const UNSET = Symbol('unset');
/** The same, unless it turns out to have an initializer. */
export const UNSET_OR_DEFAULT = Symbol('unset or default');

const NONE: readonly unknown[] = [];
export const isBlank = (value: unknown): boolean => value === UNSET || value === UNSET_OR_DEFAULT;

export const missingKey = (attribute: ResolvedAttribute): Failure =>
  missing(attribute, 'Required: a stored key is never made up from a default');

export class Reconstruction implements TrustedValues, ValidatedArgs {
  self: Instance | undefined = undefined;
  /** What the collections among the values held. */
  kept: Kept[] | undefined = undefined;
  readonly sent = NONE;

  constructor(
    readonly plan: Plan,
    readonly values: unknown[],
    readonly start: (self: Instance, args: unknown) => void = Reconstruction.prototype.startPlainly,
  ) {}

  has({ index }: ResolvedAttribute): boolean {
    return this.values[index] !== undefined;
  }

  yieldToDefault(attribute: ResolvedAttribute): void {
    if (this.values[attribute.index] !== UNSET_OR_DEFAULT) return;
    if (attribute.options.key) orThrow(attribute, missingKey(attribute));
    this.values[attribute.index] = undefined;
  }

  begin(self: Instance): void {
    this.self = self;
    trusted.mode?.objects.push(this);
  }

  keep(value: unknown): void {
    this.kept ??= [];
    keepContents(value, this.kept);
  }

  /** Of the arguments that arrive, only those count for which the data has no key. */
  startPlainly(self: Instance, given: unknown): void {
    const { plan, values } = this;
    const args = (given ?? {}) as Instance;
    this.begin(self);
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
  const reconstruction = new Reconstruction(plan, values);
  for (const value of values) if (mayBeCollection(value)) reconstruction.keep(value);
  try {
    const self = construct(plan, args, reconstruction);
    afterConstructors(reconstruction);
    return self;
  } catch (error) {
    return asFailure(plan, error);
  }
}

export function afterConstructors({ self, kept }: Reconstruction): void {
  if (kept && putBack(kept)) checkAnew(self as Instance);
}

/** Lazy values and invariants have seen what has since been put back. */
function checkAnew(self: Instance): void {
  const layout = requireLayout(self, 'restore()');
  const dropAll = (): void => {
    for (const attribute of layout.attributes) dropDependents(self, attribute);
  };
  atomically(self, layout, undefined, dropAll, 'transaction');
}

/** Runs `read`, which reconstructs objects, in the trusted mode. It gives what that does, or a `Failure`. */
export function reconstructing(read: () => unknown): unknown {
  return inTrustedMode(({ objects }: TrustedMode<Reconstruction>) => {
    const outcome = read();
    // An object may have been changed by one that holds it.
    let hasChanged = false;
    for (const { kept } of objects.length > 1 ? objects : []) if (kept && putBack(kept)) hasChanged = true;
    try {
      if (hasChanged && !isFailure(outcome))
        for (const { self } of objects) if (!self?.[CONSTRUCTION]) checkAnew(self as Instance);
      return outcome;
    } catch (error) {
      if (error instanceof ValidationError) return fromError(error);
      throw error;
    }
  });
}

/** What the constructor has refused, under the attributes' own names. */
export function asFailure({ layout }: Plan, error: unknown): Failure {
  if (!(error instanceof ValidationError)) throw error;
  return mapIssues(fromError(error), (issue) => {
    const [first, ...rest] = issue.path;
    const attribute = layout.byName.get(first as string) ?? layout.attributes.find(({ initArg }) => initArg === first);
    return attribute ? { ...issue, path: [attribute.name, ...rest] } : issue;
  });
}
