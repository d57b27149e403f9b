// Checking a value can have effects: an object that is built from nested data may take hold of others. If the value is
// not stored after all, or its write is undone, those effects have to be taken back.

import { CONSTRUCTION } from '../../schema/models.js';
import { type Instance, isObject } from '../../support/objects.js';
import { share } from '../../support/shared.js';
import { constructionStateOf } from './construction-state.js';
import { assign, onUndo } from './journal.js';

/** Takes one effect back. */
export interface Discard {
  readonly target: object;
  readonly key: PropertyKey;
  readonly value: unknown;
}

export const discards = share('discards', {
  /** For each checked value that has not been stored yet. */
  byValue: new WeakMap<object, Discard[]>(),
  /** How many such values there have been. While there has been none, nothing needs to be looked up. */
  count: 0,
});

export function onDiscard(value: object, steps: Discard[]): void {
  discards.byValue.set(value, steps);
  discards.count++;
}

/** They are given out once. */
export function takeDiscardsOf(value: unknown): Discard[] {
  const steps = discards.count > 0 && isObject(value) ? discards.byValue.get(value) : undefined;
  if (steps) discards.byValue.delete(value as object);
  return steps ?? [];
}

export function discard(steps: readonly Discard[] = []): void {
  for (const step of steps) assign(step.target, step);
}

/** For checked values that will not be stored. */
export function discardValues(values: readonly unknown[]): void {
  discard(values.flatMap(takeDiscardsOf));
}

/** For a checked value that `self` is about to store, in a write or a construction that may yet fail. */
export function discardOnFailure(self: Instance, value: unknown): void {
  if (discards.count === 0) return;
  const steps = takeDiscardsOf(value);
  if (steps.length > 0 && self[CONSTRUCTION]) {
    const state = constructionStateOf(self);
    state.discards = [...(state.discards ?? []), ...steps];
  }
  for (const step of steps) onUndo(self, assign, step.target, step);
}
