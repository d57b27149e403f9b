import type { ModifierKind, ModifierTarget } from './decorators.js';
import type { AttributeMeta, AttributeOptions, ClassMeta, Isa, TraitName, Transitions } from './options.js';
import type { RoleClass } from './roles.js';
import type { Migration } from './storage.js';
import type { AnyClass, Untyped } from './utility.js';

/** Any key may be missing, and a tool that declares no types may have added others. */
type Merged<Data> = Readonly<Partial<Data> & Record<string, unknown>>;

/** A frozen description of one attribute, with what it inherits filled in. */
export type AttributeInfo = {
  readonly name: string;
  readonly is: 'rw' | 'ro' | 'wo';
  /** The check, as it was declared. */
  readonly isa: Isa | undefined;
  readonly required: boolean;
  readonly lazy: boolean;
  readonly weak: boolean;
  /** Whether all that is inside the value is part of the object's state. */
  readonly owns: boolean;
  /** Whether it says which entity this is. */
  readonly key: boolean;
  /** Tells whether any of its locks holds for an instance. It is `undefined` if the attribute has none. */
  readonly lockedWhen: ((instance: object) => boolean) | undefined;
  /** For each state, those that may follow it. A state that has no entry is final. */
  readonly transitions: Transitions | undefined;
  /** Whether `snapshot` leaves the attribute out. */
  readonly transient: boolean;
  /** The `meta` options of every declaration of the attribute, merged key by key. Empty if there are none. */
  readonly meta: Merged<AttributeMeta>;
  /** The key in the constructor's arguments, or `null` if a value cannot be passed. */
  readonly initArg: string | null;
  /** The key in JSON, or `false` if the attribute is left out. */
  readonly json: string | false;
  readonly hasDefault: boolean;
  /** The name of the method that returns the default. */
  readonly builder: string | undefined;
  /** The attributes whose writes drop this one's built value. */
  readonly dependsOn: readonly string[];
  /** Whether the built value follows what its builder reads: with `dependsOn: 'auto'`, or as a getter with a list. */
  readonly tracked: boolean;
  /** The name of the method that reads the value. */
  readonly reader: string | undefined;
  /** The name of the method that writes the value. A writer token is never shown. */
  readonly writer: string | undefined;
  /** The name of the method that both reads and writes. */
  readonly accessor: string | undefined;
  /** The name of the method that tells whether there is a value. */
  readonly predicate: string | undefined;
  /** The name of the method that removes the value. */
  readonly clearer: string | undefined;
  readonly trait: TraitName | undefined;
  /** The names of the delegating methods, on this class's side. */
  readonly handles: readonly string[];
  /** The class or role that declared the attribute. */
  readonly declaredIn: AnyClass<object>;
};

/** What `meta` returns: a class's description, which can be added to until its first instance is built. */
export type Meta = {
  /** The name that messages use. */
  readonly name: string;
  /** Every attribute, parents' first. */
  readonly attributes: readonly AttributeInfo[];
  /** The attribute of that name, inherited or not. */
  attribute(name: string): AttributeInfo | undefined;
  /** Every class attribute, parents' first. */
  readonly classAttributes: readonly AttributeInfo[];
  /** The `meta` options of the class, its parents and its roles, merged key by key. Empty if there are none. */
  readonly meta: Merged<ClassMeta>;
  /** The migrations of the class, its parents and its roles, under the versions that they make. */
  readonly migrations: Readonly<Record<number, Migration>>;
  /** The version of the data that `snapshot` writes: that of the last migration, or 1. */
  readonly version: number;
  /** For a role, the methods and attributes that a class must have to take it. Empty for a class. */
  readonly requires: readonly string[];
  /** The roles that the class does. */
  readonly roles: readonly RoleClass[];
  /** The classes that it inherits from, nearest first. */
  readonly superclasses: readonly AnyClass<object>[];
  /** Declares an attribute, as `@has` does. Throws `DefinitionError` once an instance has been built. */
  addAttribute(name: string, options?: AttributeOptions): void;
  /**
   * Adds a modifier, as `@before`, `@after` and `@around` do. `modifier` gets the instance as `this`.
   * Throws `DefinitionError` once an instance has been built.
   */
  addModifier(
    kind: ModifierKind,
    target: ModifierTarget,
    modifier: (this: Untyped, ...args: Untyped[]) => unknown,
  ): void;
};
