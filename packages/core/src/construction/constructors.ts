// What the library's own constructors do. The root's starts an object, and the most derived one finishes it.
import { DefinitionError } from '../errors.js';
import type { Metaclass } from '../metaclass/metaclass.js';
import { PROGRESS } from '../pipeline/layout.js';
import { type Progress, progressOf } from '../pipeline/progress.js';
import { generate } from '../support/generate.js';
import { type Class, type Constructor, type Instance, named } from '../support/objects.js';
import type { Plan, Steps } from './plan.js';
import { finisherOf, planOf } from './planner.js';

/** Work for a constructor to do after `super()`: as a function, and as source that acts on `this`. */
export interface Extension {
  run(self: Instance): void;
  readonly source: string;
  readonly constants: Record<string, unknown>;
}

function stepsOf(newTarget: Class): Steps {
  const plan = planOf(newTarget);
  return plan.target === newTarget ? plan : stepsOfReplaced(plan);
}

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
      progressOf(self).awaitedMembers = reportingMembers;
      if (finisher?.kind === 'root') plan.finish(self);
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
  stepsOf(newTarget).start(self, args);
}

function finishAfter(owner: Metaclass, self: Instance, newTarget: Class): void {
  const steps = stepsOf(newTarget);
  if (steps.finisher === owner) steps.finish(self);
}

/**
 * Makes a subclass that runs `extension`, and then finishes the object unless a further one will. `adopt` gives its
 * metaclass.
 */
export function finishingSubclass(
  Parent: Class,
  adopt: (subclass: Class) => Metaclass,
  extension?: Extension,
): Metaclass {
  const Bridge = class extends (Parent as Constructor) {
    constructor(...args: unknown[]) {
      super(...args);
      extension?.run(this);
      finishAfter(owner, this, new.target as unknown as Class);
    }
  };
  const Subclass = named(Parent.name, class extends Bridge {} as unknown as Class);
  const owner = adopt(Subclass);
  // All bridges share one source, so V8 can specialize none. At its first use, `super()` is led to a generated one.
  owner.specialize = () => {
    if (Object.getPrototypeOf(Subclass) !== Bridge) return;
    const source = `return class extends Parent {
      constructor(args) {
        if (arguments.length === 1) super(args);
        else super(...arguments);
        ${extension?.source ?? ''}
        const plan = new.target["~plan"];
        if (plan === undefined || plan.target !== new.target) finishAfter(owner, this, new.target);
        else if (plan.finisher === owner) plan.finish(this);
      }
    }`;
    Reflect.setPrototypeOf(
      Subclass,
      generate({ ...extension?.constants, Parent, owner, finishAfter }, source) ?? Bridge,
    );
  };
  return owner;
}
