import type { Declared } from './declared.js';
import type { StandardSchema } from './standard-schema.js';
import type { AnyClass, AnyFunction, IsAssignable } from './utility.js';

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

type SchemaOrClass<Value> = StandardSchema<Value> | AnyClass<Value>;

/** Whether `I` suits a property of type `Value`. */
type Suits<I, Value> = I extends Declared
  ? true
  : I extends FunctionConstructor
    ? [Extract<Value, CallableFunction>] extends [never]
      ? IsAssignable<unknown, Value>
      : true
    : IsAssignable<IsaOutput<I>, Value> extends true
      ? true
      : // A generic class, such as `Map`, fits any of its instantiations.
        IsAssignable<ResolvedIsa<I>, AnyClass<Value>>;

/** Nothing has this type. It is there to be shown in the error, and comes out of a tuple to be shown by no name. */
type Mismatch<Output, Value> = [{ 'isa gives': Output; 'but the property is': Value }][0];

/**
 * What `isa` may be for a property of type `Value`, where `I` is inferred from what was given. `SchemaOrClass` lets a
 * transform keep the literal types that the property has.
 */
export type IsaFor<Value, I> =
  false extends Suits<I, Value>
    ? Mismatch<IsaOutput<I>, Value>
    : I | SchemaOrClass<Value> | (() => SchemaOrClass<Value>) | (unknown extends Value ? Isa : never);
