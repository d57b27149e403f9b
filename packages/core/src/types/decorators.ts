import type { Member, OptionMistakes } from './has-rules.js';
import type { Header, HeaderOf } from './header.js';
import type { HeaderMistakes } from './header-rules.js';
import type { Isa, IsaFor } from './isa.js';
import type { MethodMistakes } from './method-rules.js';
import type { ModelStatics } from './model.js';
import type { InvariantIssue, InvariantOptions, ModelOptions, OptionsAt, RoleOptions } from './options.js';
import type { RoleClass } from './roles.js';
import type { AnyFunction, IsReadonly, Lookup, MemberNamed, NoMembers, Untyped } from './utility.js';
import type { Inferring, Verdict } from './verdict.js';

// A standard decorator is called with (value, context), and a legacy one with (prototype or class, key, descriptor).
// One signature serves both, since TypeScript infers from the decorated member through a single signature only.

/** The second argument of a decorator on something that can be an attribute. */
type AttributeContext = string | { readonly kind: 'field' | 'accessor' | 'getter'; readonly private: false };

/** The second argument of a decorator on a method. */
type MethodContext = string | symbol | { readonly kind: 'method' };

type Getter<Owner, Value> = { readonly access: { get(owner: Owner): Value } };

type DecoratedOwner<Target, Context> = unknown extends Target
  ? Untyped
  : Context extends Getter<infer Owner, unknown>
    ? Owner
    : NoInfer<Target>;

/** The index signature lets a key reach a private or protected member, which `keyof` does not list. */
type DecoratedValue<Target, Context> =
  Context extends Getter<never, infer Value>
    ? Value
    : unknown extends Target
      ? Untyped
      : (Target & Record<string, unknown>)[Context & string];

/** A legacy decorator gets a descriptor unless it is on a field. Only a getter has one and is `readonly`. */
type LegacyKind<Target, Name, Descriptor> = Descriptor extends object
  ? Name extends keyof Target
    ? IsReadonly<Target, Name> extends true
      ? 'getter'
      : 'accessor'
    : 'getter' | 'accessor'
  : 'field';

type DecoratedMember<Target, Context, Descriptor> = {
  owner: DecoratedOwner<Target, Context>;
  name: (Context extends { name: unknown } ? Context['name'] : Context) & string;
  value: DecoratedValue<Target, Context>;
  kind: Context extends { kind: string } ? Context['kind'] : LegacyKind<Target, Context, Descriptor>;
};

type DecoratedSite<Target, Context, I> = {
  owner: DecoratedOwner<Target, Context>;
  value: DecoratedValue<Target, Context>;
  isa: IsaFor<DecoratedValue<Target, Context>, I>;
};

/** An instance without a header, or the class of one. */
type Headless = object & { readonly '~exact'?: 'none'; readonly prototype?: object & { readonly '~exact'?: 'none' } };

/** The owner of a class attribute is the class itself. */
type HasMistakes<M extends Member, Options, H = HeaderOf<M['owner']>> = H extends Header
  ? HeaderMistakes<H, M, Options> | OptionMistakes<M, Options>
  : HeaderOf<Lookup<M['owner'], 'prototype', unknown>> extends Header
    ? OptionMistakes<M, Options>
    : never;

/** The type of `has`. The class and the property's type are inferred from the member that it decorates. */
export type Has = <
  Target,
  Context extends AttributeContext,
  I extends Isa = never,
  Descriptor = unknown,
  const Options extends object = NoMembers,
  Never extends never = never,
>(
  options?: OptionsAt<DecoratedSite<Target, Context, I>> | Inferring<Options, Never>,
) => (
  // A class that is not exact is let through first, so that it pays for no rule.
  this: Context extends Getter<Headless, unknown>
    ? unknown
    : (Context extends string ? Target : unknown) extends Headless
      ? unknown
      : Verdict<HasMistakes<DecoratedMember<Target, Context, Descriptor>, Options>, Never>,
  target: Target,
  context: Context,
  descriptor?: Descriptor,
) => void;

type ClassDecoratorOf<Class> = (target: Class, context?: { readonly kind: 'class' }) => void;

/** The type of `model`: `@model` or `@model({ name, unknown })`. */
export type ModelDecorator = ClassDecoratorOf<ModelStatics> &
  ((options?: ModelOptions) => ClassDecoratorOf<ModelStatics>);

/** The type of `role`: `@role` or `@role({ name, requires })`. */
export type RoleDecorator = ClassDecoratorOf<RoleClass> & ((options?: RoleOptions) => ClassDecoratorOf<RoleClass>);

export type ModifierKind = 'before' | 'after' | 'around';

type SingleTarget = string | RegExp | { /** The attribute whose reads are modified. */ readonly get: string };

/**
 * What a modifier applies to: a method's name, an attribute's name (its writes), `{ get: name }` (its reads),
 * a RegExp over method names, or a list of these.
 */
export type ModifierTarget = SingleTarget | readonly SingleTarget[];

/** The class of a decorated method. */
type MethodOwner<Target, Context> = Context extends string | symbol
  ? Target
  : Context extends { readonly addInitializer: (initializer: (this: infer Owner) => void) => void }
    ? Owner
    : unknown;

type DecoratedMethod<Target, Context> = Context extends string | symbol ? MemberNamed<Target, Context> : Target;

/**
 * What `before(...)` and the like return. A standard decorator is given the method, and a legacy one its descriptor.
 * It is exported for declaration files to name.
 */
export type MethodDecoratorOf<Method, Kind, Names> = <
  Context extends MethodContext,
  Target,
  Never extends never = never,
>(
  this: Verdict<
    HeaderOf<MethodOwner<Target, Context>> extends Header
      ? MethodMistakes<MethodOwner<Target, Context>, DecoratedMethod<Target, Context>, Kind, Names>
      : never,
    Never
  >,
  target: Target & (Context extends object ? Method : object),
  context: Context,
  ...descriptor: Context extends object ? [] : [descriptor: { readonly value?: Method }]
) => void;

/** The type of `before`, `after` and `around`. */
export type Modifier<Kind extends ModifierKind> = <const Names extends ModifierTarget>(
  target: Names,
) => MethodDecoratorOf<AnyFunction, Kind, Names>;

/** The type of `invariant`, which goes on a method that takes nothing and gives issues or, given a message, a boolean. */
export type Invariant = {
  (): MethodDecoratorOf<() => Iterable<InvariantIssue>, 'invariant', never>;
  <const Path extends string = never>(
    message: string,
    options?: InvariantOptions<Path>,
  ): MethodDecoratorOf<() => boolean, 'invariant', Path>;
};
