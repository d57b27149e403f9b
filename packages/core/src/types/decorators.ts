import type { Isa, IsaFor } from './isa.js';
import type { ModelStatics } from './model.js';
import type { AttributeOptions, InvariantOptions, ModelOptions, RoleOptions } from './options.js';
import type { RoleClass } from './roles.js';
import type { AnyFunction, Untyped } from './utility.js';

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

/** The type of `has`. The class and the property's type are inferred from the member that it decorates. */
export type Has = <Target, Context extends AttributeContext, I extends Isa = never>(
  options?: AttributeOptions<
    DecoratedOwner<Target, Context>,
    DecoratedValue<Target, Context>,
    IsaFor<DecoratedValue<Target, Context>, I>
  >,
) => (target: Target, context: Context, descriptor?: unknown) => void;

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

/** A standard decorator is given the method, and a legacy one its descriptor. */
type MethodDecoratorOf<Method> = <Context extends MethodContext>(
  target: Context extends object ? Method : object,
  context: Context,
  ...descriptor: Context extends object ? [] : [descriptor: { readonly value?: Method }]
) => void;

/** The type of `before`, `after` and `around`. */
export type Modifier = (target: ModifierTarget) => MethodDecoratorOf<AnyFunction>;

/** The type of `invariant`, which goes on a method that takes nothing and returns a boolean. */
export type Invariant = (message: string, options?: InvariantOptions) => MethodDecoratorOf<() => boolean>;
