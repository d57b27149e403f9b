// The end of construction, after all constructor bodies: defaults, triggers, `BUILD` and invariants.

import { DefinitionError, type Issue, issueAt, ValidationError } from '../../errors.js';
import { CONSTRUCTION } from '../../schema/models.js';
import type { Instance } from '../../support/objects.js';
import { attributeNamed, type ResolvedAttribute } from '../class/layout.js';
import { refusePromise } from '../class/promises.js';
import type { ConstructionState } from '../state/construction-state.js';
import { initialValue, storeDefault } from '../state/defaults.js';
import { discard } from '../state/discards.js';
import { refusedBy, refuserOf } from '../state/invariants.js';
import { hooksOf } from '../state/object-hooks.js';
import { atomically } from '../state/scope.js';
import { initialKeyOf, writeSide } from '../state/side-table.js';
import { hasStoredValue, peek } from '../state/slot-values.js';
import { trustedValuesOf } from '../state/trusted.js';
import { fireTrigger } from '../state/write.js';
import { adoptFields } from './fields.js';
import type { Plan } from './plan.js';

export function finishPlainly(self: Instance, plan: Plan): void {
  let state = self[CONSTRUCTION] as ConstructionState;
  if (!state) return;
  try {
    const passed = plan.triggered.length > 0 ? passedAmong(plan.triggered, self) : plan.triggered;
    state = fillIn(self, plan);
    complete(self, plan, state, passed);
  } catch (error) {
    throw abandoned(self, plan, state, error);
  }
}

function passedAmong(attributes: readonly ResolvedAttribute[], self: Instance): ResolvedAttribute[] {
  const { carried, defaulted } = self[CONSTRUCTION] as ConstructionState;
  return attributes.filter(
    (attribute) => hasStoredValue(self, attribute) && !carried?.has(attribute) && !defaulted?.has(attribute),
  );
}

/** Frees what was built for an object that has failed, and gives the error to throw. */
export function abandoned(self: Instance, plan: Plan, lastSeen: ConstructionState, error: unknown): unknown {
  discard(((self[CONSTRUCTION] || lastSeen) as ConstructionState).discards);
  return underArgumentKeys(self, plan, error);
}

/** The path of a broken invariant is an attribute's name, and the caller of `new` knows it by its `initArg`. */
function underArgumentKeys(self: Instance, { layout }: Plan, error: unknown): unknown {
  if (!(error instanceof ValidationError) || refuserOf(error) !== self) return error;
  const renamed = (issue: Issue): Issue => {
    const [name, ...rest] = issue.path;
    const key =
      issue.code === 'invariant' || issue.code === 'duplicate' ? layout.byName.get(name as string)?.initArg : undefined;
    return key && key !== name ? issueAt([key, ...rest], issue) : issue;
  };
  if (error.issues.every((issue) => renamed(issue) === issue)) return error;
  return refusedBy(self, new ValidationError(layout.name, error.issues.map(renamed)));
}

/** Gives the object its last values and marks it as finished. It returns the construction state as that ended. */
function fillIn(self: Instance, plan: Plan): ConstructionState {
  const { defaulted } = self[CONSTRUCTION] as ConstructionState;
  try {
    adoptFields(self, plan);
    for (const attribute of plan.keepingInitial) keepInitial(self, attribute);
    if (defaulted) replaceEarlyDefaults(self, defaulted);
    plan.fillDefaults(self);
    const state = self[CONSTRUCTION] as ConstructionState;
    self[CONSTRUCTION] = false;
    // Where a bundler has dropped strict mode, that assignment fails in silence.
    if (self[CONSTRUCTION]) throw new TypeError();
    return state;
  } catch (error) {
    throw explained(self, plan, error);
  }
}

/** Runs triggers, `BUILD` and invariants. `passed` came as arguments. */
export function complete(
  self: Instance,
  plan: Plan,
  state: ConstructionState,
  passed: readonly ResolvedAttribute[],
): void {
  const { layout, triggered, builds } = plan;
  const hooks = hooksOf(self);
  if (!hooks && triggered.length + builds.length + layout.invariants.length === 0) return;
  const { args, original, written } = state;
  const work = (): void => {
    hooks?.finish(state);
    for (const attribute of triggered) {
      if ((!passed.includes(attribute) && !written?.has(attribute)) || trustedValuesOf(self)) continue;
      const old = original && peek(original, attributeNamed(original, attribute.name));
      fireTrigger(self, attribute, peek(self, attribute), old);
    }
    for (const build of builds) refusePromise(build.call(self, args), `${layout.name}: BUILD`);
  };
  atomically(self, layout, undefined, work, 'construction');
  hooks?.built();
}

/** An attribute that was read before its initializer had run took its `default`, which the initializer beats. */
function replaceEarlyDefaults(self: Instance, defaulted: Map<ResolvedAttribute, boolean>): void {
  for (const [attribute, awaitsInitializer] of defaulted) {
    const initial = awaitsInitializer ? initialValue(self, attribute) : undefined;
    if (initial !== undefined) storeDefault(self, attribute, initial);
  }
}

/** The compiler keeps an initializer's value in a private field, which could not be read through a proxy. */
function keepInitial(self: Instance, attribute: ResolvedAttribute): void {
  const initial = initialValue(self, attribute);
  if (initial !== undefined) writeSide(self, initialKeyOf(attribute), initial);
}

export function explained(self: Instance, { layout }: Plan, error: unknown): unknown {
  if (Object.isExtensible(self) || !(error instanceof TypeError)) return error;
  return new DefinitionError(`${layout.name} was frozen or sealed before it was complete. Do that in BUILD().`);
}
