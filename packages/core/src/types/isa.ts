import type { Declared } from './declared.js';
import type { StandardSchema } from './standard-schema.js';
import type { AnyClass, AnyFunction } from './utility.js';

/** Any class, even one whose constructor is private. Every function matches too: `IsaOutput` tells them apart. */
type ClassLike<T = object> = { readonly name: string; readonly prototype: T };

/** What `isa` takes: a zod or Standard Schema, a class, a role, an arrow function that returns one, or `declared`. */
export type Isa = StandardSchema | AnyClass | ClassLike | Declared;

/** The constructors that stand for a `typeof` check and not for their instances. */
type PrimitiveOf<I, Otherwise> = I extends StringConstructor
  ? string
  : I extends NumberConstructor
    ? number
    : I extends BooleanConstructor
      ? boolean
      : I extends BigIntConstructor
        ? bigint
        : Otherwise;

/** `I`, or what it returns if it is a thunk. */
export type ResolvedIsa<I> = I extends AnyClass | BigIntConstructor ? I : I extends () => infer Result ? Result : I;

/** A class comes before a schema: a model is both, and only its constructor knows the subclass. */
type ResolvedOutput<I> = I extends AnyFunction
  ? PrimitiveOf<I, I extends AnyClass<infer T> ? T : unknown>
  : I extends AnyClass<infer T>
    ? T
    : I extends ClassLike<infer T>
      ? T
      : I extends StandardSchema
        ? NonNullable<I['~standard']['types']>['output']
        : unknown;

/** The type of the values that an `isa` lets through. */
export type IsaOutput<I> = ResolvedOutput<ResolvedIsa<I>>;

/** `I` if it suits a property of type `Value`, and otherwise `never`. */
type FittingIsa<I, Value> = I extends Declared
  ? I
  : I extends FunctionConstructor
    ? [Extract<Value, CallableFunction>] extends [never]
      ? never
      : I
    : [IsaOutput<I>] extends [Value]
      ? I
      : never;

type SchemaOrClass<Value> = StandardSchema<Value> | AnyClass<Value>;

/**
 * What `isa` may be for a property of type `Value`, where `I` is inferred from what was given. The plain members
 * name the expected type in an error, and also work where `Value` is a type parameter.
 */
export type IsaFor<Value, I> =
  SchemaOrClass<Value> | (() => SchemaOrClass<Value>) | FittingIsa<I, Value> | (unknown extends Value ? Isa : never);
