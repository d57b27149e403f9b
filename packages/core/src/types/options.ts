import type { Isa } from './isa.js';
import type { RoleClass } from './roles.js';
import type { Migration } from './storage.js';
import type { Primitive, Untyped } from './utility.js';

export type { Isa } from './isa.js';

/** The built-in kinds of value that `handles` can act on. */
export type TraitName = 'array' | 'map' | 'set' | 'record' | 'counter' | 'boolean' | 'string';

/** A list of method names, a map `{ local: 'remote' }` or `{ local: ['remote', ...fixedArgs] }`, or a role. */
export type Handles =
  | readonly string[]
  | { readonly [local: string]: string | readonly [remote: string, ...fixedArgs: unknown[]] }
  | RoleClass;

/** Writes one attribute, even an `ro` one, and returns the stored value. Only code that holds the token can. */
export type WriterToken<Owner = object, T = unknown> = (owner: Owner, value: T) => T;

/** Accepts what `unknown` does, but does not swallow the rest of a union, so a returned literal keeps its type. */
// biome-ignore lint/suspicious/noConfusingVoidType: a function that returns nothing is accepted too
type Anything = NonNullable<unknown> | null | undefined | void;

/** Declared as a method, whose parameter may be narrowed: `(input: string) => ...` is accepted. */
type Coercion = { coerce(input: unknown): unknown }['coerce'];

/**
 * A tool's own data about an attribute. To type it, add members:
 *
 * @example
 * declare module 'antlers' { interface AttributeMeta { label?: string } }
 */
// biome-ignore lint/suspicious/noEmptyInterface: users add the members
export interface AttributeMeta {}

/** A tool's own data about a class or role. It is typed by adding members, as `AttributeMeta` is. */
// biome-ignore lint/suspicious/noEmptyInterface: users add the members
export interface ClassMeta {}

type State = string | number | bigint | boolean | null;

/** For each state, those that may follow it. */
export type Transitions<Value = unknown> = unknown extends Value
  ? { readonly [from: string]: readonly State[] | undefined }
  : { readonly [From in Extract<Value, State> as `${From}`]?: readonly Extract<Value, State>[] };

/** The options of `@has`, of an attribute in `define`, and of `addAttribute`. */
export type AttributeOptions<Owner = Untyped, Value = Untyped, Check = Isa> = OptionsAt<{
  owner: Owner;
  value: Value;
  isa: Check;
}>;

/** The types around an attribute come as members of `Site`, so that only those which an option needs are worked out. */
export type OptionsAt<Site extends { owner: unknown; value: unknown; isa: unknown }> = {
  /** Who may do what: `'rw'` (the default), `'ro'` or `'wo'`. A forbidden read or write throws `AccessError`. */
  readonly is?: 'rw' | 'ro' | 'wo';
  /**
   * The check that every value passes: a zod or Standard Schema, whose output is what is stored; a class or a role;
   * an arrow function that returns one of these, for circular references; or `declared`, from `antlers/reflect`.
   * `String`, `Number`, `Boolean` and `BigInt` mean the primitives.
   */
  readonly isa?: Site['isa'];
  /** Converts every incoming value before `isa` sees it. Nothing is converted without it. */
  readonly coerce?: Coercion;
  /** The constructor must be given a value, unless there is a `default` or `builder`. An initializer is no excuse. */
  readonly required?: boolean;
  /**
   * The value when none is passed: a primitive, or a function that makes one. It is checked like any other.
   * Instances would share an object, so write `() => []` and not `[]`.
   */
  readonly default?: Primitive | ((self: Site['owner']) => NoInfer<Site['value'] | Anything>);
  /** The name of a method that returns the default. A subclass can override it. */
  readonly builder?: string;
  /** Builds the default at the first read, and not during construction. */
  readonly lazy?: boolean;
  /**
   * When this lazy attribute is built again. With `'auto'`, that is once anything which its builder read has changed.
   * With names of attributes, it is once one of them is written.
   */
  readonly dependsOn?: 'auto' | readonly string[];
  /**
   * Runs for a passed argument and after every write, never for a default: the name of a method, which gets
   * `(value, old)`, or a function. If it throws, the write is undone.
   */
  readonly trigger?: string | ((self: Site['owner'], value: Site['value'], old: Site['value'] | undefined) => void);
  /** The name of an extra method that reads the value, even of a `wo` attribute. */
  readonly reader?: string;
  /** The name of an extra method that writes the value, even of an `ro` attribute, or a token from `writer()`. */
  readonly writer?: string | ((owner: Site['owner'], value: never) => Site['value']);
  /** The name of an extra method that reads when it has no argument and writes when it has one. */
  readonly accessor?: string;
  /** The named `writer` and `accessor` return the object, and not the stored value. */
  readonly chained?: boolean;
  /** The name of an extra method that tells whether there is a value. It builds no lazy one. */
  readonly predicate?: string;
  /** The name of an extra method that removes the value and returns it. */
  readonly clearer?: string;
  /** The key in the constructor's arguments, if it is not the attribute's name. `null` forbids passing a value. */
  readonly initArg?: string | null;
  /** The key in JSON. `false` keeps the attribute out of JSON, and `true` puts in one with `initArg: null`. */
  readonly json?: string | boolean;
  /** Holds the value through a `WeakRef`, so a read may give `undefined`. It is never in JSON. */
  readonly weak?: boolean;
  /**
   * Methods that call the value's own: a list of names, a map `{ local: 'remote' }` or
   * `{ local: ['remote', ...fixedArgs] }`, or a role. A remote that is not a function is returned.
   */
  readonly handles?: Handles;
  /** Makes `handles` act on the value itself, as checked writes, even when the attribute is `ro`. */
  readonly trait?: TraitName;
  /**
   * Makes all that is inside the value part of this object's state. A change in place, or a write to a model in it,
   * is checked, reaches `dependsOn` and the invariants, and is undone if it fails. A model has one owner.
   */
  readonly owns?: boolean;
  /**
   * Says which entity this is: a string, a number or a bigint that cannot change once it is set. No two members of one
   * owned collection have the same key, and `patch`, `reload` and `byKey` find a member by it.
   */
  readonly key?: boolean;
  /**
   * A function of the object, or the name of a method. While it holds, neither the attribute nor anything that it owns
   * can be changed. A subclass or a role can add a lock, and cannot remove one.
   */
  readonly lockedWhen?: string | ((self: Site['owner']) => boolean);
  /** For each value, those that may follow it: `{ draft: ['sent'], sent: ['paid'] }`. A value with no entry is final. */
  readonly transitions?: NoInfer<Transitions<Site['value']>>;
  /** Keeps the value out of `snapshot`: a logger or a connection, say. */
  readonly transient?: boolean;
  /** A tool's own data, read as `meta(Class).attribute(name).meta`. A redeclaration adds to it, key by key. */
  readonly meta?: AttributeMeta;
};

/** The options of `@model`. */
export type ModelOptions = {
  /** The class's name in messages and JSON Schema, for when a minifier changes the real one. */
  readonly name?: string;
  /** What to do with a key that is no attribute's: `'reject'` (the default) or `'ignore'`. Subclasses inherit it. */
  readonly unknown?: 'reject' | 'ignore';
  /** Only subclasses can be built: building this very class throws `DefinitionError`. It is not inherited. */
  readonly abstract?: boolean;
  /** How to read what older code has stored. Each function is named by the version that it makes, from 2 up. */
  readonly migrations?: { readonly [version: number]: Migration };
  /** A tool's own data, read as `meta(Class).meta`. It is merged, key by key, over that of parents and roles. */
  readonly meta?: ClassMeta;
};

/** The options of `@role`. */
export type RoleOptions = {
  /** The role's name in messages, for when a minifier changes the real one. */
  readonly name?: string;
  /** Methods or attributes that a class must have to take this role. They are checked when the class is defined. */
  readonly requires?: readonly string[];
  /** How to read what older code has stored. Each function is named by the version that it makes, from 2 up. */
  readonly migrations?: { readonly [version: number]: Migration };
  /** A tool's own data, read as `meta(Role).meta`. It is merged, key by key, into the classes that take the role. */
  readonly meta?: ClassMeta;
};

/** The options of `@invariant`. */
export type InvariantOptions<Path = string> = {
  /** The attribute at which the issue is reported, so that a form can show it beside that field. */
  readonly path?: Path;
};

/** What an invariant without a message of its own returns or yields, for each thing that is wrong. */
export type InvariantIssue = {
  readonly message: string;
  /** The name of an attribute, or the steps from the object to a part of one. */
  readonly path?: string | readonly (string | number)[] | undefined;
  /** They arrive in `issue.rule`. */
  readonly params?: object | undefined;
};
