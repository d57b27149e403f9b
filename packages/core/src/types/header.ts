// Types cannot see a decorator's options. So an exact class states, as type arguments of its base, the few options
// that decide types. That statement is its "header", and `@has` checks each attribute against it (header-rules.ts).
import type { ModelInstance } from './instance.js';
import type { AttributeOptions } from './options.js';
import type { Lookup, NoMembers, Override } from './utility.js';

/** What a header can state about one attribute. `is: 'ro'` tells a `readonly` attribute from a getter. */
export type StatedOptions = Pick<
  AttributeOptions,
  'is' | 'initArg' | 'json' | 'lazy' | 'weak' | 'transient' | 'key'
> & {
  /** For an inherited attribute that need no longer be passed. */
  readonly required?: false;
  /** The type of the value in JSON, where a codec, a transform or `coerce` makes it differ from the property's. */
  readonly wire?: unknown;
};

/** The third type argument. A string is short for `{ json: string }`, and `null` marks a member that is no argument. */
export type StatedKeys<Keys> = { [Name in keyof Keys]: string | null | StatedOptions };

/** A member listed with `null` may be a getter, a plain field, or an attribute that cannot be passed. */
type Unlisted = { initArg: null; doubtful: true };

type Spelled<Keys> = {
  [Name in keyof Keys]: Keys[Name] extends null
    ? Unlisted
    : Keys[Name] extends string
      ? { json: Keys[Name] }
      : Keys[Name];
};

export type Header = {
  /** The attributes that must be passed, inherited ones too. */
  required: string;
  /** The stated options, inherited ones too. */
  keys: unknown;
  /** What this very class states. Its own `@has` options have to say the same. */
  own: { required: string; keys: unknown };
  /** The members that come from parents and roles. */
  inherited: PropertyKey;
  /** The members that come from a parent or role without a header, and the arguments that those take. */
  foreign: { names: PropertyKey; arguments: unknown };
};

export type OwnHeader<Required extends string, Keys> = {
  required: Required;
  keys: Spelled<Keys>;
  own: { required: Required; keys: Spelled<Keys> };
  inherited: never;
  foreign: { names: never; arguments: unknown };
};

/**
 * How an instance type carries a header. In an intersection the functions become overloads, of which inference takes
 * the last: so a subclass replaces its parent's header, and is still assignable to the parent.
 */
export type Carrying<H> = {
  /** For types only: it has no value at run time. */
  readonly '~exact'?: () => H;
};

/** The header of an exact class or role, given its instance type, and otherwise `undefined`. */
export type HeaderOf<T> = '~exact' extends keyof T
  ? NonNullable<T['~exact' & keyof T]> extends () => infer H
    ? H extends Header
      ? H
      : undefined
    : undefined
  : undefined;

/** What a parent or role, with instances `T` and arguments `Arguments`, passes on. */
export type Heritage<T, Arguments, H = HeaderOf<T>> = H extends Header
  ? Override<H, { inherited: keyof T }>
  : Override<
      OwnHeader<never, NoMembers>,
      { inherited: keyof T; foreign: { names: Exclude<keyof T, keyof ModelInstance>; arguments: Arguments } }
    >;

type Excused<Keys> = { [Name in keyof Keys]: Keys[Name] extends { required: false } ? Name : never }[keyof Keys];

type MergedKeys<Near, Far> = {
  [Name in keyof Near | keyof Far]: Override<Lookup<Far, Name, NoMembers>, Lookup<Near, Name, NoMembers>>;
};

/** The header `Near`, with what it inherits from `Far`. */
export type Inheriting<Near, Far> = Near extends Header
  ? Far extends Header
    ? {
        required: Near['required'] | Exclude<Far['required'], Excused<Near['own']['keys']>>;
        keys: MergedKeys<Near['keys'], Far['keys']>;
        own: Near['own'];
        inherited: Near['inherited'] | Far['inherited'];
        foreign: {
          names: Near['foreign']['names'] | Far['foreign']['names'];
          arguments: Near['foreign']['arguments'] & Far['foreign']['arguments'];
        };
      }
    : never
  : never;

/** The names that a header mentions. */
export type ListedIn<H extends Header> = H['required'] | keyof H['keys'];

/** The options that a header states for one member. */
export type StatedFor<H extends Header, Name> = Lookup<H['keys'], Name, NoMembers>;
