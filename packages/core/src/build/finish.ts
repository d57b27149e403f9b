// The end of construction, after all constructor bodies: defaults, triggers, `BUILD` and invariants.

import { initialValue, storeDefault } from '../change/defaults.js';
import { refusedBy, refuserOf } from '../change/invariants.js';
import { takeAll } from '../change/ownership.js';
import type { Progress } from '../change/progress.js';
import { discard } from '../change/provisional.js';
import { settledOf } from '../change/restorations.js';
import { atomically } from '../change/scope.js';
import { initialKeyOf, writeSide } from '../change/side-table.js';
import { hasStoredValue, peek } from '../change/slot-values.js';
import { fireTrigger } from '../change/write.js';
import { type Binding, bindingOf } from '../class/layout.js';
import { refusePromise } from '../class/promises.js';
import { DefinitionError, type Issue, ValidationError } from '../errors.js';
import { PROGRESS } from '../metaclass/metaclass.js';
import type { Instance } from '../support/objects.js';
import { barAssign, nodeOf } from '../tree/node.js';
import { adoptFields } from './fields.js';
import { noteOwnerBuilt } from './passes.js';
import type { Plan } from './plan.js';
import { leadWeakLinks } from './weak-links.js';

export function finishPlainly(self: Instance, plan: Plan): void {
  let progress = self[PROGRESS] as Progress;
  if (!progress) return;
  try {
    const passed = plan.triggered.length > 0 ? passedAmong(plan.triggered, self) : plan.triggered;
    progress = fillIn(self, plan);
    complete(self, plan, progress, passed);
  } catch (error) {
    throw abandoned(self, plan, progress, error);
  }
}

function passedAmong(bindings: readonly Binding[], self: Instance): Binding[] {
  const { carried, defaulted } = self[PROGRESS] as Progress;
  return bindings.filter(
    (binding) => hasStoredValue(self, binding) && !carried?.has(binding) && !defaulted?.has(binding),
  );
}

/** Frees what was built for an object that has failed, and gives the error to throw. */
export function abandoned(self: Instance, plan: Plan, lastSeen: Progress, error: unknown): unknown {
  discard(((self[PROGRESS] || lastSeen) as Progress).claims);
  return underArgumentKeys(self, plan, error);
}

/** The path of a broken invariant is an attribute's name, and the caller of `new` knows it by its `initArg`. */
function underArgumentKeys(self: Instance, { layout }: Plan, error: unknown): unknown {
  if (!(error instanceof ValidationError) || refuserOf(error) !== self) return error;
  const renamed = (issue: Issue): Issue => {
    const key = issue.code === 'invariant' ? layout.byName.get(issue.path[0] as string)?.initArg : undefined;
    return key && key !== issue.path[0] ? { ...issue, path: [key] } : issue;
  };
  if (error.issues.every((issue) => renamed(issue) === issue)) return error;
  return refusedBy(self, new ValidationError(layout.name, error.issues.map(renamed)));
}

/** Gives the object its last values and marks it as finished. It returns the progress as that ended. */
function fillIn(self: Instance, plan: Plan): Progress {
  const { defaulted } = self[PROGRESS] as Progress;
  try {
    adoptFields(self, plan);
    for (const binding of plan.resettable) keepInitialCount(self, binding);
    if (defaulted) replaceEarlyDefaults(self, defaulted);
    plan.fillDefaults(self);
    const progress = self[PROGRESS] as Progress;
    self[PROGRESS] = false;
    // Where a bundler has dropped strict mode, that assignment fails in silence.
    if (self[PROGRESS]) throw new TypeError();
    return progress;
  } catch (error) {
    throw explained(self, plan, error);
  }
}

/** Takes what the object owns, and runs triggers, `BUILD` and invariants. `passed` came as arguments. */
export function complete(self: Instance, plan: Plan, progress: Progress, passed: readonly Binding[]): void {
  const { original, copies } = progress;
  const { layout, triggered, builds } = plan;
  if (original && copies) leadWeakLinks(copies, original, self);
  const node = nodeOf(self);
  if (node) barAssign(node.model, layout);
  if (triggered.length + builds.length + layout.invariants.length + layout.owning.length > 0) {
    runHooks(self, plan, progress, passed);
  }
}

function runHooks(self: Instance, plan: Plan, { args, original, written }: Progress, passed: readonly Binding[]): void {
  const { layout, triggered, builds } = plan;
  const node = nodeOf(self);
  const work = (): void => {
    if (node?.claim) takeAll(node);
    for (const binding of settledOf(self) ? [] : triggered) {
      if (!passed.includes(binding) && !written?.has(binding)) continue;
      const old = original && peek(original, bindingOf(original, binding.name));
      fireTrigger(self, binding, peek(self, binding), old);
    }
    for (const build of builds) refusePromise(build.call(self, args), `${layout.name}: BUILD`);
  };
  atomically(self, layout, undefined, work, 'construction');
  if (node?.claim) noteOwnerBuilt(node);
}

/** An attribute that was read before its initializer had run took its `default`, which the initializer beats. */
function replaceEarlyDefaults(self: Instance, defaulted: Map<Binding, boolean>): void {
  for (const [binding, awaitsInitializer] of defaulted) {
    const initial = awaitsInitializer ? initialValue(self, binding) : undefined;
    if (initial !== undefined) storeDefault(self, binding, initial);
  }
}

/** The compiler keeps an initializer's value in a private field, which `reset` could not read through a proxy. */
function keepInitialCount(self: Instance, binding: Binding): void {
  const initial = initialValue(self, binding);
  if (initial !== undefined) writeSide(self, initialKeyOf(binding), initial);
}

export function explained(self: Instance, { layout }: Plan, error: unknown): unknown {
  if (Object.isExtensible(self) || !(error instanceof TypeError)) return error;
  return new DefinitionError(`${layout.name} was frozen or sealed before it was complete. Do that in BUILD().`);
}
