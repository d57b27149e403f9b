// What the library's own constructors do. The root's starts an object, and the most derived one finishes it.

import { DefinitionError } from '../../errors.js';
import { CONSTRUCTION } from '../../schema/models.js';
import { type Class, type Constructor, type Instance, named } from '../../support/objects.js';
import { share } from '../../support/shared.js';
import type { Layout } from '../class/layout.js';
import { type Metaclass, refuseAbstract } from '../class/metaclass.js';
import { type ConstructionState, constructionStateOf } from '../state/construction-state.js';
import { inheritedAccessorsOf } from './fields.js';
import { beginInspection, endInspection, inspectAfter, refusingLateFields } from './inspection.js';
import type { Plan, Steps } from './plan.js';
import { finisherOf, planOf } from './planner.js';

const stepsOf = (plan: Plan, newTarget: Class): Steps => (plan.target === newTarget ? plan : stepsOfReplaced(plan));

/** Some compilers bind a class's name, inside its body, to the class that `@model` has replaced. */
function stepsOfReplaced(plan: Plan): Steps {
  const { metaclass, name } = plan.layout;
  const { parent, reportingMembers } = metaclass;
  if (reportingMembers === undefined) {
    throw new DefinitionError(`With this compiler, "new ${name}()" cannot work inside ${name}. Call ${name}.create().`);
  }
  const finisher = reportingMembers === 0 ? finisherOf(parent) : undefined;
  return {
    finisher,
    start(self, args) {
      Object.setPrototypeOf(self, plan.target.prototype);
      plan.start(self, args);
      constructionStateOf(self).awaitedMembers = reportingMembers;
      if (finisher?.kind === 'root') plan.finish(self);
    },
    finish: plan.finish,
  };
}

/** Such an object is finished ahead of its last fields, which could hide inherited attributes. */
function guardReplaced(self: Instance, layout: Layout): Instance {
  const { name } = layout.metaclass.body;
  return refusingLateFields(self, [layout.metaclass], inheritedAccessorsOf(layout), ({ label }) => {
    throw new DefinitionError(
      `${label} is a field, so with this compiler "new ${name}()" cannot work inside ${name}. Call ${name}.create().`,
    );
  });
}

/** Counts a decorated member of an instance's own class. If `new` was called on the replaced class, the last finishes. */
export function reportMember(self: Instance): void {
  const state = self[CONSTRUCTION] as ConstructionState | undefined;
  if (state?.awaitedMembers && --state.awaitedMembers === 0) planOf(self.constructor as Class).finish(self);
}

/** The work of a root's constructor. It gives the object that the other constructors are to get. */
export function begin(given: Instance, newTarget: Class, args: unknown): Instance {
  const plan = planOf(newTarget);
  refuseAbstract(plan.layout.metaclass);
  const isInspected = !plan.inspection.isDone && plan.target === newTarget;
  let self = isInspected ? beginInspection(given, plan) : given;
  if (plan.target !== newTarget) self = guardReplaced(given, plan.layout);
  stepsOf(plan, newTarget).start(self, args);
  if (isInspected && !plan.inspection.isDone && plan.finisher?.kind === 'root') endInspection(self, plan);
  return self;
}

/** Comes after the constructor of `link`. */
export function finishAfter(link: Metaclass, self: Instance, newTarget: Class): void {
  const plan = planOf(newTarget);
  const steps = stepsOf(plan, newTarget);
  const isInspected = !plan.inspection.isDone && steps === plan;
  if (isInspected) inspectAfter(link, self, plan);
  if (steps.finisher !== link) return;
  steps.finish(self);
  if (isInspected) endInspection(self, plan);
}

/**
 * Makes a subclass that runs the constructors of the roles in `stamps`, and then finishes the object unless a further
 * one will. `adopt` gives its metaclass. The work is done by a bridge between the two classes, which jit can replace.
 */
export function finishingSubclass(
  Parent: Class,
  adopt: (subclass: Class) => Metaclass,
  stamps: readonly Class[] = [],
): Metaclass {
  const Bridge = class extends (Parent as Constructor) {
    constructor(...args: unknown[]) {
      super(...args);
      if (stamps.length > 0) stamp(this, stamps);
      finishAfter(metaclass, this, new.target as unknown as Class);
    }
  };
  named(Parent.name, Bridge);
  const metaclass = adopt(named(Parent.name, class extends Bridge {} as unknown as Class));
  metaclass.stamps = stamps;
  return metaclass;
}

/** The instance on which a role's constructor is about to put its fields. */
export const stamping = share('stamping', { self: undefined as Instance | undefined });

function stamp(self: Instance, roles: readonly Class[]): void {
  try {
    for (const role of roles) {
      stamping.self = self;
      new role();
    }
  } finally {
    stamping.self = undefined;
  }
}
