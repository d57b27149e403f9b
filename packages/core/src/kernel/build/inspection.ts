// A field can hide an attribute, a generated method or a modified one, and only an instance shows it. So the first
// instances of a class are inspected. The source of the class only says where to look closely: see class-fields.ts.

import { DefinitionError } from '../../errors.js';
import { CONSTRUCTION } from '../../schema/models.js';
import { type Instance, quote } from '../../support/objects.js';
import { methodNamesOf } from '../class/attribute.js';
import type { ResolvedAttribute } from '../class/layout.js';
import { lineageOf, type Metaclass, rolesOf } from '../class/metaclass.js';
import { modifiedMethodsOf, modifierOf } from '../members/modified-methods.js';
import { fieldNamesOf, mayAssign } from './class-fields.js';
import { isMadeFromMethod, stopWatching, watchMethod } from './method-watch.js';
import type { Plan } from './plan.js';

export interface Inspection {
  isDone: boolean;
  /** What has been found wrong. Every later construction fails with it. */
  problem: string | undefined;
  /** The attributes that constructors leave as data properties. */
  adopted: readonly ResolvedAttribute[] | undefined;
  /** The latest instance, if it was finished before its last constructors had run. */
  latest: WeakRef<Instance> | undefined;
  /** The modified methods that a field may hide. */
  readonly suspects: Set<string>;
}

export function createInspection(metaclass: Metaclass): Inspection {
  const bodies = [...lineageOf(metaclass).slice(1), ...rolesOf(metaclass)].map(({ body }) => body);
  const modified = modifiedMethodsOf(metaclass);
  const suspects = new Set(modified.filter((name) => bodies.some((body) => mayAssign(body, name))));
  return { isDone: false, problem: undefined, adopted: undefined, latest: undefined, suspects };
}

function refuse({ inspection }: Plan, problem: string): never {
  inspection.isDone = false;
  inspection.problem = problem;
  throw new DefinitionError(problem);
}

const hiddenAttribute = ({ label }: ResolvedAttribute): string =>
  `${label} is hidden by a plain field, and would go unchecked. Mark the class @model, or redeclare it with define().`;

/** Comes before the first step, and gives the object to build. */
export function beginInspection(self: Instance, plan: Plan): Instance {
  const { inspection, layout } = plan;
  if (inspection.problem) refuse(plan, inspection.problem);
  const latest = inspection.latest?.deref();
  if (latest) inspected(latest, plan);
  if (inspection.isDone) return self;
  for (const name of inspection.suspects) watchMethod(self, name);

  // The private state of a foreign base would not work through a proxy.
  if (plan.isForeign) return self;
  const lineage = lineageOf(layout.metaclass);
  const late = lineage.slice(lineage.indexOf(plan.finisher as Metaclass) + 1);
  return refusingLateFields(self, late, layout.attributes, (attribute) => refuse(plan, hiddenAttribute(attribute)));
}

/**
 * No code of the library's runs after the fields of these classes, but a proxy sees them being defined. So where one
 * seems to be named like one of the attributes, that is the object to build.
 */
export function refusingLateFields(
  self: Instance,
  classes: readonly Metaclass[],
  attributes: readonly ResolvedAttribute[],
  refuseField: (attribute: ResolvedAttribute) => never,
): Instance {
  const names = attributes.length > 0 ? classes.flatMap(({ body }) => fieldNamesOf(body)) : [];
  if (!attributes.some(({ name }) => names.includes(name))) return self;
  return new Proxy(self, {
    defineProperty(target, key, descriptor) {
      const hidden =
        target[CONSTRUCTION] === false && 'value' in descriptor && attributes.find(({ name }) => name === key);
      return hidden ? refuseField(hidden) : Reflect.defineProperty(target, key, descriptor);
    },
  });
}

/** Comes after the constructor of `link`. A field of that class must not hide a method that it or a subclass modifies. */
export function inspectAfter(link: Metaclass, self: Instance, plan: Plan): void {
  for (const name of Object.keys(self)) {
    if (!lineageOf(modifierOf(plan.target, name)).includes(link)) continue;
    const reachesModifiers = isMadeFromMethod(self, name);
    if (reachesModifiers === false) {
      refuse(
        plan,
        `${plan.layout.name}: the field ${quote(name)} hides the method, so its modifiers would never run. Make it a method.`,
      );
    }
    // It was not watched, so the next instance has to tell.
    if (reachesModifiers === undefined) plan.inspection.suspects.add(name);
  }
}

/** Comes after the last step. */
export function endInspection(self: Instance, plan: Plan): void {
  const { inspection, layout } = plan;
  if (plan.finisher === layout.metaclass) inspected(self, plan);
  else {
    inspection.latest = new WeakRef(self);
    layout.inspect = (each) => refuseHiddenMembers(each, plan);
  }
}

/** For an instance whose constructors have all run. */
export function inspected(self: Instance, plan: Plan): Instance {
  const { inspection, layout } = plan;
  if (inspection.isDone) return self;
  inspection.latest = undefined;
  if (plan.finisher !== layout.metaclass) inspectAfter(layout.metaclass, self, plan);
  refuseHiddenMembers(self, plan);
  inspection.isDone = stopWatching(self, inspection.suspects);
  if (inspection.isDone) layout.inspect = undefined;
  return self;
}

function refuseHiddenMembers(self: Instance, plan: Plan): void {
  if (self[CONSTRUCTION]) return;
  const hidden = plan.layout.attributes.find(({ name }) => isData(self, name));
  if (hidden) refuse(plan, hiddenAttribute(hidden));
  refuseHiddenMethods(self, plan);
}

export function refuseHiddenMethods(self: Instance, plan: Plan): void {
  const { attributes, name } = plan.layout;
  const hidden = attributes.flatMap(methodNamesOf).find((method) => isData(self, method) && !self[method]);
  if (hidden) refuse(plan, `${name}: the field ${quote(hidden)} hides the generated method. Put "declare" before it.`);
}

const isData = (self: Instance, key: string): boolean => 'value' in (Object.getOwnPropertyDescriptor(self, key) ?? {});
