import { DefinitionError } from '../../errors.js';
import { type Class, describe, type Instance, type Method } from '../../support/objects.js';
import { share } from '../../support/shared.js';
import type { ModifierKind } from '../../types/decorators.js';
import type { AttributeOptions, ModelOptions, RoleOptions } from '../../types/options.js';

/** One `@has`, or one entry of `define`, as it was written. */
export interface Declaration {
  readonly name: string;
  readonly options: AttributeOptions;
  readonly style: 'accessor' | 'field' | 'getter';
  readonly static?: boolean | undefined;
  /** The compiler's own getter: it returns an `accessor`'s initial value, or is the body of the getter form. */
  readonly getter?: Method | undefined;
  readonly setter?: Method | undefined;
  /** The role that it came from. */
  readonly role?: Metaclass;
  /** For a role's class attribute whose default needs the class: the options with which `@model` declares it anew. */
  readonly deferred?: AttributeOptions;
  /** The attribute that was last made from it. */
  resolved?: object | undefined;
}

export interface Modifier {
  readonly kind: ModifierKind;
  readonly target: string | RegExp | { readonly get: string };
  readonly body: Method;
}

export interface Invariant {
  /** Or its name, if it has issues of its own. */
  readonly message: string;
  /** Gives whether it holds, or else a `Failure` with those issues. */
  readonly holds: Method;
  /** The name of the attribute at which its issue is put. */
  readonly path?: string | undefined;
}

/** What the body of one class declares. */
export interface Declarations {
  readonly attributes: Declaration[];
  readonly modifiers: Modifier[];
  readonly invariants: Invariant[];
}

/** What is known about one class or role, apart from what it inherits. */
export interface Metaclass extends Declarations {
  /**
   * `root` is `Model`, `Role` or a result of `asModel`. A `layer` comes from `define` or `withRoles`, and the class
   * that extends it may complete it. `marked` has `@model` or `@role`, and `plain` has no decorator.
   */
  kind: 'root' | 'layer' | 'marked' | 'plain';
  readonly isRole: boolean;
  /** The class that users hold. */
  target: Class;
  /** The class that they wrote. `@model` replaces it with a subclass. */
  readonly body: Class;
  readonly parent: Metaclass | undefined;
  options: ModelOptions & RoleOptions;
  /** The roles that this layer adds, link by link, each after those that it extends or is made of. */
  roles: readonly Metaclass[];
  /** The roles that `withRoles` was given for it. */
  givenRoles: readonly Metaclass[];
  /** Members that several of those roles supply, with the roles' names. */
  conflicts: readonly (readonly [member: string | symbol, roles: readonly string[]])[];
  /** Whether it is a result of `adapt`. */
  isAdapter: boolean;
  /** The methods that such a result leaves out. */
  excludes: readonly string[];
  /** If its constructor is one of the library's, which can finish an object: the roles whose fields it sets up first. */
  stamps: readonly Class[] | undefined;
  /** How many members report their initialization, or `undefined` if `new` cannot work on the replaced class. */
  reportingMembers: number | undefined;
  /** Whether its modifiers are installed, and whether `addModifier` has been called. */
  wrapped: boolean;
  amended: boolean;
  /** Set at the first construction of this class or of a subclass, and for a role once it is taken. */
  sealed: boolean;
}

const metaclasses = share('metaclasses', new WeakMap<object, Metaclass>());

/** The functions that are modifiers or invariants. They are called directly, so their names mean nothing. */
export const capturedMethods = share('capturedMethods', new WeakSet<object>());

export function createMetaclass(body: Class, kind: Metaclass['kind'], parent?: Metaclass, isRole = false): Metaclass {
  const metaclass: Metaclass = {
    kind,
    isRole: parent?.isRole ?? isRole,
    target: body,
    body,
    parent,
    options: {},
    attributes: [],
    modifiers: [],
    invariants: [],
    roles: [],
    givenRoles: [],
    conflicts: [],
    isAdapter: false,
    excludes: [],
    stamps: undefined,
    reportingMembers: undefined,
    wrapped: false,
    amended: false,
    sealed: false,
  };
  metaclasses.set(body, metaclass);
  return metaclass;
}

export function replaceTarget(metaclass: Metaclass, target: Class): Metaclass {
  metaclass.target = target;
  metaclasses.set(target, metaclass);
  return metaclass;
}

/** The metaclass of a model class or a role. A class that has no decorator gets its own here. */
export function findMetaclass(target: unknown): Metaclass | undefined {
  if (typeof target !== 'function') return undefined;
  const known = metaclasses.get(target);
  if (known) return known;
  const parent = findMetaclass(Object.getPrototypeOf(target));
  return parent && createMetaclass(target as unknown as Class, 'plain', parent);
}

/** Like `findMetaclass`, for an argument of the function `caller` that has to be a model class. */
export function modelMetaclass(target: unknown, caller: string): Metaclass {
  const metaclass = findMetaclass(target);
  if (metaclass && !metaclass.isRole) return metaclass;
  throw new DefinitionError(`${caller} needs a class that extends Model, but got ${describe(target)}.`);
}

/** A class and its ancestors, parents first. */
export function lineageOf(metaclass: Metaclass | undefined): Metaclass[] {
  const lineage: Metaclass[] = [];
  for (let link = metaclass; link; link = link.parent) lineage.push(link);
  return lineage.reverse();
}

/** A layer is part of the class that extends it, unless `addModifier` has treated it as a class of its own. */
function isPartOfSubclass({ kind, isRole, amended }: Metaclass): boolean {
  return kind === 'layer' && (isRole || !amended);
}

/** A class and the layers that it extends directly, parents first. Their modifiers all count as that class's. */
export function unitOf(metaclass: Metaclass): Metaclass[] {
  const { parent } = metaclass;
  return parent && isPartOfSubclass(parent) ? [...unitOf(parent), metaclass] : [metaclass];
}

/** The links of a lineage at which a unit ends. */
export function unitEndsOf(metaclass: Metaclass): Metaclass[] {
  return lineageOf(metaclass).filter((link) => link === metaclass || !isPartOfSubclass(link));
}

export function rolesOf(metaclass: Metaclass | undefined): Metaclass[] {
  return lineageOf(metaclass).flatMap((link) => link.roles);
}

/** Those of some roles' links that a user would call a role: not the layers and adapters in between. */
export function namedRoles(links: readonly Metaclass[]): Metaclass[] {
  const isExtended = (layer: Metaclass): boolean => links.some((link) => link.parent === layer && !link.isAdapter);
  return links.filter((link) => !link.isAdapter && !(link.kind === 'layer' && isExtended(link)));
}

/** Whether the nearest class that has the option `unknown` says to ignore keys that no attribute takes. */
export function ignoresUnknownKeys(metaclass: Metaclass): boolean {
  return lineageOf(metaclass).findLast(({ options }) => options.unknown)?.options.unknown === 'ignore';
}

/** Whether only subclasses can be built. What is said to `define` also holds for the class that extends the result. */
export function isAbstract({ kind, options, parent, roles }: Metaclass): boolean {
  const isDefined = kind === 'layer' && roles.length === 0;
  return options.abstract ?? (!isDefined && parent?.kind === 'layer' && isAbstract(parent));
}

export function refuseAbstract(metaclass: Metaclass): void {
  if (!isAbstract(metaclass)) return;
  const note = metaclass.options.abstract ? '' : ' The option of define() holds for the class that extends its result.';
  throw new DefinitionError(`${nameOf(metaclass)} is abstract, so it cannot be built. Build a subclass.${note}`);
}

/** The name that messages use. A name given to `define` also stands for the class that extends the result. */
export function nameOf(metaclass: Metaclass): string {
  const { options, parent, target } = metaclass;
  const fromLayer = metaclass.kind !== 'layer' && parent?.kind === 'layer' ? parent.options.name : undefined;
  return options.name ?? fromLayer ?? (target.name || 'Model');
}

/** Where the methods of instances, or else the static ones, are looked up. */
export function hostOf(target: Class, isStatic: boolean | undefined): Instance {
  return isStatic ? target : target.prototype;
}
