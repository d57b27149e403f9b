// What an exact class demands of a modifier or an invariant. Each rule gives a message, or `never` if all is well.
import type { MissingNames } from './has-rules.js';
import type { AnyFunction, Defined, HasMember, IsAssignable, Lookup, MemberNamed, Untyped } from './utility.js';

/** Every class can have these modified, whether or not it declares them. */
type Hook = 'BUILD' | 'DEMOLISH';

/**
 * The signatures that a modifier of `Original` may have. `next` is left open: its type cannot be inferred, so a
 * modifier that only passes arguments on will declare it loosely.
 */
type Fitting<Kind, Params extends unknown[], Result> = Kind extends 'around'
  ? (next: (...args: Untyped[]) => Untyped, ...args: Params) => Result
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

type FirstArgument<Method, Kind> = Method extends (...args: infer Params) => unknown
  ? Lookup<Params, Kind extends 'around' ? '1' : '0', undefined>
  : never;

type WriteRule<Method, Kind, Name extends string, Member> = SignatureRule<
  Method,
  Kind,
  Name,
  [value: Defined<Member>],
  unknown,
  'the new value'
>;

/** Types cannot tell a method from an attribute that holds a function, unless the modifier takes that function. */
type NamedRule<Method, Kind, Name extends string, Member> = [NonNullable<Member>] extends [
  (...args: infer Params) => infer Result,
]
  ? [FirstArgument<Method, Kind>, WriteRule<Method, Kind, Name, Member>] extends [AnyFunction, never]
    ? never
    : SignatureRule<Method, Kind, Name, Params, Result, `the parameters of ${Name}`>
  : WriteRule<Method, Kind, Name, Member>;

type TargetRule<Owner, Method, Kind, Target> = Target extends { readonly get: infer Name extends string }
  ? HasMember<Owner, Name> extends true
    ? SignatureRule<Method, Kind, `reads of ${Name}`, [], MemberNamed<Owner, Name>, 'no arguments'>
    : Missing<MissingNames<Owner, Name>>
  : Target extends Hook | RegExp
    ? never
    : HasMember<Owner, Target> extends true
      ? NamedRule<Method, Kind, Target & string, MemberNamed<Owner, Target>>
      : Missing<MissingNames<Owner, Target>>;

export type MethodMistakes<Owner, Method, Kind, Names> = Kind extends 'invariant'
  ? `the path of this invariant is ${MissingNames<Owner, Names>}, which does not exist: name an attribute`
  : TargetRule<Owner, Method, Kind, Names extends readonly (infer Each)[] ? Each : Names>;
