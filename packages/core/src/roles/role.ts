import { DefinitionError } from '../errors.js';
import { stamping } from '../kernel/build/constructors.js';
import { findMetaclass, lineageOf, type Metaclass, rolesOf } from '../kernel/class/metaclass.js';
import { createRoot } from '../kernel/class/pending.js';
import { type Class, describe, type Instance, named } from '../support/objects.js';
import type { RoleClass, RoleConstructor } from '../types/roles.js';
import type { AnyClass } from '../types/utility.js';

/** A base constructor that returns the instance being stamped, so that it becomes `this` in the constructor of the role. */
function createBase(name: string): Class {
  const Base = class {
    constructor() {
      const { self } = stamping;
      stamping.self = undefined;
      // biome-ignore lint/correctness/noConstructorReturn: nothing else can give an object another class's #private fields.
      if (self) return self;
      throw new DefinitionError(
        `${new.target.name} is a role, so it cannot be built. Take it with withRoles(Model, role).`,
      );
    }
  };
  return named(name, Base as unknown as Class);
}

/** Lets a role's constructor run without its parent's, which may already have run for another role. */
export function isolateConstructor({ body, parent }: Metaclass): void {
  const Parent = Object.getPrototypeOf(body);
  if (parent?.kind !== 'root' && Parent === parent?.target) {
    Object.setPrototypeOf(body, Object.setPrototypeOf(createBase(Parent.name), Parent));
  }
}

export function roleMetaclass(role: unknown, caller: string): Metaclass {
  const metaclass = findMetaclass(role);
  if (metaclass?.isRole) return metaclass;
  throw new DefinitionError(`${caller} needs a role, which extends Role, but got ${describe(role)}.`);
}

/** Whether a class or a role takes `role`: directly, through a parent or through another role. */
export function does(Class: AnyClass, role: RoleClass): boolean;
/** Whether an object takes `role`: directly, through a parent or through another role. It narrows the object's type. */
export function does<T>(object: unknown, role: RoleClass<T>): object is T;
export function does(objectOrClass: unknown, role: RoleClass): boolean {
  const wanted = roleMetaclass(role, 'does()');
  const owner = typeof objectOrClass === 'function' ? objectOrClass : (objectOrClass as Instance | null)?.constructor;
  const metaclass = findMetaclass(owner);
  return rolesOf(metaclass).includes(wanted) || lineageOf(metaclass).includes(wanted);
}

function createRole(): RoleConstructor {
  const root = createBase('Role');
  createRoot(root, true);
  return Object.defineProperty(root, Symbol.hasInstance, {
    value(this: RoleClass, value: unknown): boolean {
      // A plain object may have a class as its own `constructor`.
      return typeof value === 'object' && value !== null && does(Object.getPrototypeOf(value), this);
    },
  }) as unknown as RoleConstructor;
}

/**
 * The base class of roles: sets of members that classes take with `withRoles`.
 *
 * `@role({ requires: ['compare'] }) abstract class Comparable extends Role {}`
 */
export const Role: RoleConstructor = /* @__PURE__ */ createRole();
