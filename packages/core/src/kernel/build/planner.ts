import { DefinitionError } from '../../errors.js';
import type { Class } from '../../support/objects.js';
import { cacheOf } from '../../support/shared.js';
import { layoutOf, type ResolvedAttribute } from '../class/layout.js';
import { findMetaclass, lineageOf, type Metaclass, nameOf, unitEndsOf } from '../class/metaclass.js';
import { refuseUnmarked } from '../class/pending.js';
import { reserveBrand } from '../class/slots.js';
import { verifyClass } from '../class/verify.js';
import { installSpecificWriter } from '../members/methods.js';
import { installModifiers } from '../members/modified-methods.js';
import { installSpecificProperty, refuseHiddenAttributes } from '../members/properties.js';
import { fillDefault } from '../state/defaults.js';
import { keepsInitial } from './fields.js';
import { finishPlainly } from './finish.js';
import { createInputSpec } from './input-spec.js';
import { createInspection } from './inspection.js';
import { lifecycleMethods } from './lifecycle.js';
import { type Plan, quickBuilding } from './plan.js';
import { startPlainly } from './start.js';

const plans = cacheOf<Plan>('plans');

/** The plan of a model class, or of the class that has replaced it. */
export function planOf(target: Class): Plan {
  return plans.get(target) ?? findPlan(target);
}

function findPlan(target: Class): Plan {
  const metaclass = findMetaclass(target);
  if (!metaclass)
    throw new DefinitionError('This method has lost its class. Write (data) => Class.parse(data), or the like.');
  let plan = plans.get(metaclass.target);
  if (!plan) {
    plan = createPlan(metaclass);
    plans.set(plan.target, plan);
  }
  return plan;
}

export function finisherOf(metaclass: Metaclass | undefined): Metaclass {
  return lineageOf(metaclass).findLast((link) => link.stamps || link.kind === 'root') as Metaclass;
}

/** Checks a class and its ancestors, installs their modifiers, and closes them to additions. */
function seal(metaclass: Metaclass): void {
  refuseUnmarked(metaclass);
  verifyClass(metaclass);
  refuseHiddenAttributes(metaclass);
  const ends = unitEndsOf(metaclass);
  let isAmended = false;
  for (const link of lineageOf(metaclass)) {
    isAmended ||= link.amended;
    if (ends.includes(link) && (!link.wrapped || (isAmended && !link.sealed))) installModifiers(link);
    link.sealed = true;
  }
}

/** Whether a spread copy of an instance has every value that the constructor takes. */
function isSpreadable(attributes: readonly ResolvedAttribute[]): boolean {
  return attributes.some(({ field }) => field) && attributes.every(({ field, initArg }) => field || initArg === null);
}

function createPlan(metaclass: Metaclass): Plan {
  const { target } = metaclass;
  const finisher = finisherOf(metaclass);
  if (target !== finisher.target && !Object.prototype.isPrototypeOf.call(finisher.target, target)) {
    throw new DefinitionError(
      `A class extends ${nameOf(finisher)} from inside it, or is a proxy of it. Extend it from outside.`,
    );
  }
  seal(metaclass);
  const layout = layoutOf(metaclass);

  reserveBrand(metaclass);
  for (const attribute of layout.attributes) {
    if (!attribute.field) installSpecificProperty(attribute);
    installSpecificWriter(attribute);
  }
  const isForeign = Object.getPrototypeOf(lineageOf(metaclass)[0]?.target.prototype) !== Object.prototype;
  const plan: Plan = {
    target,
    finisher,
    start: (self, args) => startPlainly(self, plan, args),
    finish: (self) => finishPlainly(self, plan),
    layout,
    inputSpec: createInputSpec(
      layout,
      ({ initArg }) => initArg ?? undefined,
      ({ check }) => check,
    ),
    reshapes: target.BUILDARGS !== undefined,
    builds: lifecycleMethods(metaclass, 'BUILD'),
    triggered: layout.attributes.filter(({ options }) => options.trigger),
    withDefaults: layout.attributes.filter(({ required, lazy, makeDefault, hasSchemaDefault, initializers }) =>
      makeDefault ? !lazy || initializers.length > 0 : !required && (hasSchemaDefault || initializers.length > 0),
    ),
    keepingInitial: layout.attributes.filter(keepsInitial),
    isForeign,
    hidesState: isForeign || isSpreadable(layout.attributes),
    inspection: createInspection(metaclass),
    inbox: { validatedArgs: undefined },
    fillDefaults(self) {
      for (const attribute of plan.withDefaults) fillDefault(self, attribute, false);
    },
  };
  quickBuilding.prepare?.(plan);
  return plan;
}
