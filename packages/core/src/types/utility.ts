/** For `self` where TypeScript cannot see the class, as in an options object that is built apart from its property. */
// biome-ignore lint/suspicious/noExplicitAny: `unknown` would refuse every unannotated `(self) => self.other`
export type Untyped = any;

export type AnyFunction = (...args: never) => unknown;

export type AnyClass<T = unknown> = abstract new (...args: never) => T;

/** A type without members: it adds nothing to an intersection. */
export type NoMembers = Record<never, never>;

/** Merges an intersection into one object type, which is easier to read in an editor. */
export type Flatten<T> = { [K in keyof T]: T[K] } & {};

export type InstanceOf<Class> = Class extends AnyClass<infer T> ? T : never;

export type ParametersOf<Class> = Class extends abstract new (...args: infer Params) => unknown ? Params : never;

/** A class's static members, without its constructor. It is exported for declaration files to name. */
export type StaticsOf<Class> = { [K in keyof Class as Exclude<K, 'prototype'>]: Class[K] };

/** The keys of `T` that hold functions. Types cannot tell a method from a property that holds one. */
export type MethodName<T> = keyof { [K in keyof T as NonNullable<T[K]> extends AnyFunction ? K : never]: K };

/** Only when it compares two such functions does TypeScript ask for identity, which `readonly` is part of. */
type Identical<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

export type IsReadonly<T, K extends keyof T> = Identical<Pick<T, K>, Readonly<Pick<T, K>>>;

/**
 * `T` without `Keys`, where that does no harm. `Omit` drops private members and turns methods into properties, which
 * a subclass can neither implement nor override with methods. A type that has any of these is left whole.
 * `Expendable` members are no obstacle: they go too, for the caller to put back.
 */
export type OmitIfHarmless<T, Keys, Expendable = never> = [Extract<keyof T, Keys>] extends [never]
  ? T
  : [Exclude<MethodName<T>, Keys | Expendable>, Flatten<T>] extends [never, T]
    ? Omit<T, (Keys | Expendable) & keyof T>
    : T;

/** `T[Key]`, or `Otherwise` if there is no such key. Unlike `infer`, it looks no deeper, so it is safe in a cycle. */
export type Lookup<T, Key, Otherwise = never> = Key extends keyof T ? T[Key] : Otherwise;

/** `Base`, with the members of `Changes` in place of its own. */
export type Override<Base, Changes> = Omit<Base, keyof Changes> & Changes;

/** Unlike a bare `extends`, it is settled at once where it holds for every type argument, as in a generic class. */
export type IsAssignable<Source, Target> = { value: Source } extends { value: Target } ? true : false;

/** Stands for a member that does not exist. */
export type Absent = { readonly '~absent': true };

/** The type of a member, or `Absent`. The index signature lets it reach a private one, which `keyof` does not list. */
export type MemberNamed<T, Name> = (T & Record<string, Absent>)[Name & string];

/** `0 extends 1 & X` holds only where `X` is `any`. */
export type HasMember<T, Name> = Name extends keyof T
  ? true
  : 0 extends 1 & MemberNamed<T, Name>
    ? true
    : [MemberNamed<T, Name>] extends [Absent]
      ? false
      : true;

export type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/** `Value` without `undefined`. Unlike `Exclude`, it accepts a type parameter's values. */
export type Defined<Value> = Value & (NonNullable<unknown> | null);

/** Whether `Value` is one string, number or boolean. */
export type IsLiteral<Value, All = Value> = Value extends string | number | boolean
  ? string extends Value
    ? false
    : number extends Value
      ? false
      : [All] extends [Value]
        ? true
        : false
  : false;
