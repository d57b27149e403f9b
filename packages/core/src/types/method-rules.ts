// What an exact class demands of a modifier or an invariant. Each rule gives a message, or `never` if all is well.
import type { AnyFunction, Defined, HasMember, IsAssignable, MemberNamed, Untyped } from './utility.js';

/** Every class can have these modified, whether or not it declares them. */
type Hook = 'BUILD' | 'DEMOLISH';

/**
 * The signatures that a modifier of `Original` may have. `next` is left open: its type cannot be inferred, so a
 * modifier that only passes arguments on will declare it loosely.
 */
type Fitting<Kind, Params extends unknown[], Result> = Kind extends 'around'
  ? (next: Untyped, ...args: Params) => Result
  : (...args: Params) => unknown;

/** A result of `unknown` is what a modifier for several targets has to declare. */
type Fits<Method, Kind, Params extends unknown[], Result> =
  IsAssignable<Method, Fitting<Kind, Params, Result>> extends true
    ? true
    : Method extends (...args: never) => infer Own
      ? unknown extends Own
        ? IsAssignable<Method, Fitting<Kind, Params, unknown>>
        : false
      : false;

type SignatureRule<Method, Kind, Name extends string, Params extends unknown[], Result, Takes extends string> =
  Fits<Method, Kind, Params, Result> extends true
    ? never
    : Kind extends 'around'
      ? `this modifier does not fit ${Name}: make it take next, then ${Takes}, and return what next returns`
      : `this modifier does not fit ${Name}: make it take ${Takes}`;

type Missing<Name extends string> = `there is no member ${Name} to modify: correct the name, or declare the member`;

/** Types cannot tell a method from an attribute that holds a function, so a modifier may fit either reading. */
type NamedRule<Method, Kind, Name extends string, Member> = [Member] extends [AnyFunction]
  ? Member extends (...args: infer Params) => infer Result
    ? IsAssignable<Method, Fitting<Kind, [value: Member], unknown>> extends true
      ? Fitting<Kind, [value: Member], unknown> extends Method
        ? never
        : SignatureRule<Method, Kind, Name, Params, Result, `the parameters of ${Name}`>
      : SignatureRule<Method, Kind, Name, Params, Result, `the parameters of ${Name}`>
    : never
  : SignatureRule<Method, Kind, Name, [value: Defined<Member>], unknown, 'the new value'>;

type TargetRule<Owner, Method, Kind, Target> = Target extends { readonly get: infer Name extends string }
  ? string extends Name
    ? never
    : HasMember<Owner, Name> extends true
      ? SignatureRule<Method, Kind, `reads of ${Name}`, [], MemberNamed<Owner, Name>, 'no arguments'>
      : Missing<Name>
  : Target extends string
    ? string extends Target
      ? never
      : Target extends Hook
        ? never
        : HasMember<Owner, Target> extends true
          ? NamedRule<Method, Kind, Target, MemberNamed<Owner, Target>>
          : Missing<Target>
    : never;

type PathRule<Owner, Path> = Path extends string
  ? string extends Path
    ? never
    : HasMember<Owner, Path> extends true
      ? never
      : `the path of this invariant is ${Path}, which does not exist: name an attribute`
  : never;

export type MethodMistakes<Owner, Method, Kind, Names> = Kind extends 'invariant'
  ? PathRule<Owner, Names>
  : TargetRule<Owner, Method, Kind, Names extends readonly (infer Each)[] ? Each : Names>;
