import type { Accepted, OptionsUsed, Read, Stored } from './define-attribute.js';
import type { TraitOperations } from './traits.js';
import type { AnyClass, AnyFunction, IsReadonly, Lookup, MethodName } from './utility.js';

/** What `handles` calls: the trait's operations, none of which can be assigned, or else the value itself. */
type Delegate<
  Facts,
  Operations = TraitOperations<NonNullable<Stored<Facts>>, NonNullable<Accepted<Facts>>>,
> = Facts extends { trait: infer Trait extends keyof Operations }
  ? Readonly<Operations[Trait]>
  : NonNullable<Stored<Facts>>;

/** `Params` without as many leading ones as `Fixed` has. */
type Remaining<Params, Fixed> = Fixed extends readonly [unknown, ...infer MoreFixed]
  ? Params extends [unknown?, ...infer Rest]
    ? Remaining<Rest, MoreFixed>
    : []
  : Params;

type Curried<Method, Fixed> = Fixed extends readonly []
  ? Method
  : Method extends (...args: infer Params) => infer Result
    ? (...args: Extract<Remaining<Params, Fixed>, unknown[]>) => Result
    : never;

type Forwarder<Target, Remote, Fixed = []> = Remote extends keyof Target
  ? Target[Remote] extends AnyFunction
    ? Curried<Target[Remote], Fixed>
    : IsReadonly<Target, Remote> extends true
      ? () => Target[Remote]
      : Curried<(value?: Target[Remote]) => Target[Remote], Fixed>
  : (...args: unknown[]) => unknown;

type HandledName<Handles> = Handles extends readonly (infer Name)[]
  ? Name
  : Handles extends AnyClass<infer Members>
    ? MethodName<Members>
    : keyof Handles;

type HandledMethod<Target, Handles, Name> = Handles extends readonly unknown[]
  ? Forwarder<Target, Name>
  : Handles extends AnyClass<infer Members>
    ? Forwarder<Name extends keyof Target ? Target : Members, Name>
    : Lookup<Handles, Name> extends readonly [infer Remote, ...infer Fixed]
      ? Forwarder<Target, Remote, Fixed>
      : Forwarder<Target, Lookup<Handles, Name>>;

type Writer<Facts> = Facts extends { chained: true }
  ? <Self>(this: Self, value: Accepted<Facts>) => Self
  : (value: Accepted<Facts>) => Stored<Facts>;

type NamingOption = 'reader' | 'writer' | 'accessor' | 'predicate' | 'clearer';

type GeneratedName<Facts> = Extract<Facts[keyof Facts & NamingOption] | HandledName<Lookup<Facts, 'handles'>>, string>;

type GeneratedMethod<Facts, Name> = Facts extends { reader: Name }
  ? () => Read<Facts>
  : Name extends Lookup<Facts, 'writer'>
    ? Writer<Facts>
    : Facts extends { accessor: Name }
      ? (() => Read<Facts>) & Writer<Facts>
      : Facts extends { predicate: Name }
        ? () => boolean
        : Facts extends { clearer: Name }
          ? () => Stored<Facts> | undefined
          : HandledMethod<Delegate<Facts>, Lookup<Facts, 'handles'>, Name>;

/** From the name of each generated method to the facts of its attribute. A name that is no literal is left out. */
type Sources<Attributes> = {
  [K in keyof Attributes as string extends GeneratedName<Attributes[K]>
    ? never
    : GeneratedName<Attributes[K]>]: Attributes[K];
};

/** The methods that the options of `Attributes` spell out. */
export type GeneratedMethods<Attributes> = [OptionsUsed<Attributes> & (NamingOption | 'handles')] extends [never]
  ? unknown
  : {
      -readonly [Name in keyof Sources<Attributes>]: GeneratedMethod<Sources<Attributes>[Name], Name>;
    };
