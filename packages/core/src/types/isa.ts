import type { StandardSchema } from './standard-schema.js';
import type { AnyClass, AnyFunction } from './utility.js';

/** The type of `declared`, from `antlers/reflect`. It stands for the property's own type, so it fits any property. */
export type Declared = { readonly '~declared': (target: object, key: string) => unknown };

/** Any class, even one whose constructor is private. Every function matches too: `IsaOutput` tells them apart. */
type ClassLike = CallableFunction & { readonly prototype: object };

/** What `isa` takes: a zod or Standard Schema, a class, a role, an arrow function that returns one, or `declared`. */
export type Isa = StandardSchema | AnyClass | ClassLike | Declared;

/** An `isa` whose values are `Value`s. */
export type IsaOf<Value> = StandardSchema<Value> | AnyClass<Value> | (() => StandardSchema<Value> | AnyClass<Value>);

/** The constructors that stand for a `typeof` check and not for their instances. */
type PrimitiveOf<I> = I extends StringConstructor
  ? string
  : I extends NumberConstructor
    ? number
    : I extends BooleanConstructor
      ? boolean
      : I extends BigIntConstructor
        ? bigint
        : never;

/** `I`, or what it returns if it is a thunk. */
export type ResolvedIsa<I> = I extends AnyClass | BigIntConstructor ? I : I extends () => infer Result ? Result : I;

/** A class comes before a schema: a model is both, and only its constructor knows the subclass. */
type ResolvedOutput<I> = [PrimitiveOf<I>] extends [never]
  ? I extends AnyClass<infer T>
    ? T
    : I extends AnyFunction
      ? unknown
      : I extends CallableFunction & { readonly prototype: infer T }
        ? T
        : I extends StandardSchema
          ? NonNullable<I['~standard']['types']>['output']
          : unknown
  : PrimitiveOf<I>;

/** The type of the values that an `isa` lets through. */
export type IsaOutput<I> = ResolvedOutput<ResolvedIsa<I>>;

/** `I` if it suits a property of type `Value`, and otherwise `never`. */
export type FittingIsa<I, Value> = I extends Declared
  ? I
  : I extends FunctionConstructor
    ? [Extract<Value, CallableFunction>] extends [never]
      ? never
      : I
    : [IsaOutput<I>] extends [Value]
      ? I
      : never;
