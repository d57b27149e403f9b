// Data is read into drafts, so that no constructor runs for a model that is going to be kept.

import { copyData } from '../collections/data.js';
import type { Plan } from '../kernel/build/plan.js';
import { planOf } from '../kernel/build/planner.js';
import { findLayout, type Layout, type ResolvedAttribute } from '../kernel/class/layout.js';
import { hasStoredValue, NOTHING, storedValue } from '../kernel/state/slot-values.js';
import { factsOf } from '../owns/class-facts.js';
import { isUnwritable } from '../owns/unwritable.js';
import { isBlank, UNSET } from '../storage/reconstruct.js';
import { isInSnapshot } from '../storage/stored.js';
import type { Instance } from '../support/objects.js';

/** What a model is to be: the checked values that `restore` would build it from, with drafts for the models in them. */
export class Draft {
  constructor(
    readonly plan: Plan,
    readonly values: unknown[],
  ) {}
}

/** A draft, or a model that the data has as an instance. */
export type Row = Draft | Instance;

/** Gives `undefined` for anything but a draft or a model. */
export function layoutOfRow(value: unknown): Layout | undefined {
  if (typeof value !== 'object') return undefined;
  return value instanceof Draft ? value.plan.layout : findLayout(value);
}

/** The outcome of a check as a plain value, which is `undefined` if there is none. */
export const plainOutcome = (outcome: unknown): unknown =>
  outcome === NOTHING || isBlank(outcome) ? undefined : outcome;

export function valueIn(row: Row, attribute: ResolvedAttribute): unknown {
  return row instanceof Draft ? plainOutcome(row.values[attribute.index]) : storedValue(row, attribute);
}

export const ownedIn = (layout: Layout): ResolvedAttribute[] => factsOf(layout).owning.filter(isInSnapshot);

/** Whether a model may be changed in place. One that cannot be written may be shared, by owners that would not hear of it. */
export const isChangeable = (model: Instance): boolean => !Object.isFrozen(model) && !isUnwritable(model);

/** A draft of a model's present state, which shares nothing that the model owns. */
export function draftOf(row: Row): Draft {
  if (row instanceof Draft) return row;
  const plan = planOf((findLayout(row) as Layout).metaclass.target);
  return new Draft(
    plan,
    plan.layout.attributes.map((attribute) => outcomeIn(row, attribute)),
  );
}

export function outcomeIn(model: Instance, attribute: ResolvedAttribute): unknown {
  if (!hasStoredValue(model, attribute)) return UNSET;
  const value = storedValue(model, attribute);
  if (value === undefined) return NOTHING;
  if (!attribute.options.owns) return value;
  return copyData(value, (member) => (isUnwritable(member as Instance) ? member : draftOf(member as Instance)));
}
