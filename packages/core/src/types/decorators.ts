import type { AttributeMistakes, ValueMistakes } from './has-rules.js';
import type { Header, HeaderOf } from './header.js';
import type { Isa, IsaFor } from './isa.js';
import type { MethodMistakes } from './method-rules.js';
import type { ModelStatics } from './model.js';
import type { AttributeOptions, InvariantOptions, ModelOptions, RoleOptions } from './options.js';
import type { RoleClass } from './roles.js';
import type { AnyFunction, Lookup, MemberNamed, NoMembers, Untyped } from './utility.js';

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
type DecoratedValue<Target, Context> = unknown extends Target
  ? Untyped
  : Context extends string
    ? (Target & Record<string, unknown>)[Context]
    : Context extends Getter<never, infer Value>
      ? Value
      : never;

/** A legacy decorator gets a descriptor for an accessor or a getter, and none for a field. */
type DecoratedMember<Target, Context, Descriptor> = {
  owner: DecoratedOwner<Target, Context>;
  name: (Context extends string ? Context : Lookup<Context, 'name'>) & string;
  value: DecoratedValue<Target, Context>;
  isField: Context extends string
    ? Descriptor extends object
      ? false
      : true
    : Context extends { kind: 'field' }
      ? true
      : false;
};

/**
 * A decorator is called without a `this`. So a message as the type of `this` makes the call an error, whose first
 * lines show the message and no other type.
 */
type Verdict<Mistakes> = [Mistakes] extends [never] ? unknown : Mistakes;

type HasVerdict<Owner, Target, Context, Descriptor, Options> = Owner extends Marked
  ? HeaderOf<Owner> extends infer H extends Header
    ? Verdict<AttributeMistakes<H, DecoratedMember<Target, Context, Descriptor>, Options>>
    : unknown
  : Owner extends { prototype: Marked }
    ? HeaderOf<Owner['prototype']> extends Header
      ? Verdict<ValueMistakes<DecoratedMember<Target, Context, Descriptor>, Options>>
      : unknown
    : unknown;

type Marked = { readonly '~exact'?: unknown };

/** `Expected`. The other branch is never taken, but through it TypeScript infers `Given` from the argument. */
type Inferring<Given, Expected> = [Given] extends [unknown] ? Expected : Given;

/** The type of `has`. The class and the property's type are inferred from the member that it decorates. */
export type Has = <
  Target,
  Context extends AttributeContext,
  I extends Isa = never,
  Descriptor = unknown,
  const Options extends object = NoMembers,
>(
  options?: Inferring<
    Options,
    AttributeOptions<
      DecoratedOwner<Target, Context>,
      DecoratedValue<Target, Context>,
      IsaFor<DecoratedValue<Target, Context>, I>
    >
  >,
) => (
  this: HasVerdict<DecoratedOwner<Target, Context>, Target, Context, Descriptor, Options>,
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

/** A standard decorator is given the method, and a legacy one its descriptor. */
type MethodDecoratorOf<Method, Kind, Names> = <Context extends MethodContext, Target>(
  this: HeaderOf<MethodOwner<Target, Context>> extends Header
    ? Verdict<MethodMistakes<MethodOwner<Target, Context>, DecoratedMethod<Target, Context>, Kind, Names>>
    : unknown,
  target: Target & (Context extends object ? Method : object),
  context: Context,
  ...descriptor: Context extends object ? [] : [descriptor: { readonly value?: Method }]
) => void;

/** The type of `before`, `after` and `around`. Without a `Kind`, only the target's name is checked. */
export type Modifier<Kind extends ModifierKind = ModifierKind> = <const Names extends ModifierTarget>(
  target: Names,
) => MethodDecoratorOf<AnyFunction, Kind, Names>;

/** The type of `invariant`, which goes on a method that takes nothing and returns a boolean. */
export type Invariant = <const Path extends string = never>(
  message: string,
  options?: InvariantOptions<Path>,
) => MethodDecoratorOf<() => boolean, 'invariant', Path>;
