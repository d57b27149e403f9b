// What the library's own constructors do. The root's starts an object, and the most derived one finishes it.
import { DefinitionError } from '../errors.js';
import type { Metaclass } from '../metaclass/metaclass.js';
import { PROGRESS } from '../pipeline/layout.js';
import { type Progress, progressOf } from '../pipeline/progress.js';
import { type Class, type Constructor, type Instance, named } from '../support/objects.js';
import type { Plan, Steps } from './plan.js';
import { finisherOf, planOf } from './planner.js';

function stepsOf(newTarget: Class): Steps {
  const plan = planOf(newTarget);
  return plan.target === newTarget ? plan : stepsOfReplaced(plan);
}

/** Some compilers bind a class's name, inside its body, to the class that `@model` has replaced. */
function stepsOfReplaced(plan: Plan): Steps {
  const { metaclass, name } = plan.layout;
  const { body, parent, reportingMembers } = metaclass;
  if (reportingMembers === undefined) {
    throw new DefinitionError(`With this compiler, "new ${name}()" cannot work inside ${name}. Call ${name}.create().`);
  }
  return {
    target: body,
    finisher: reportingMembers === 0 ? finisherOf(parent) : undefined,
    start(self, args) {
      Object.setPrototypeOf(self, plan.target.prototype);
      plan.start(self, args);
      progressOf(self).awaitedMembers = reportingMembers;
    },
    finish: plan.finish,
  };
}

/** Counts a decorated member of an instance's own class. If `new` was called on the replaced class, the last finishes. */
export function reportMember(self: Instance): void {
  const progress = self[PROGRESS] as Progress | undefined;
  if (progress?.awaitedMembers && --progress.awaitedMembers === 0) planOf(self.constructor as Class).finish(self);
}

/** The work of a root's constructor. */
export function begin(self: Instance, newTarget: Class, args: unknown): void {
  const steps = stepsOf(newTarget);
  steps.start(self, args);
  if (steps.finisher?.kind === 'root') steps.finish(self);
}

/** A subclass whose constructor runs `extend`, and then finishes the object unless a further one will. */
export function finishingSubclass(Parent: Class, ownerOf: () => Metaclass, extend?: (self: Instance) => void): Class {
  const Subclass = class extends (Parent as Constructor) {
    constructor(...args: unknown[]) {
      super(...args);
      extend?.(this);
      const steps = stepsOf(new.target as unknown as Class);
      if (steps.finisher === ownerOf()) steps.finish(this);
    }
  };
  return named(Parent.name, Subclass as unknown as Class);
}
