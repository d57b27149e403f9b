// The constructors of exact classes.
import type { ArgumentsOf, FurtherParameters } from './construction.js';
import type { ArgsUnder } from './data.js';
import type { Carrying, Header, Heritage, Inheriting, OwnHeader, StatedKeys } from './header.js';
import type { AnyClass, InstanceOf, NoMembers, ParametersOf, StaticsOf } from './utility.js';

/** Whether a header asks for any argument. It does not look at the class, which may not have its base yet. */
export type NeedsArguments<H> = H extends Header
  ? [H['required'], NoMembers] extends [never, H['foreign']['arguments']]
    ? false
    : true
  : false;

/**
 * A last parameter that accepts `void` may be left out. A rest parameter could say so too, but TypeScript resolves one
 * at once, before `Self` has its base class.
 */
// biome-ignore lint/suspicious/noConfusingVoidType: see above
type Omitted = void;

type Omissible<H> = NeedsArguments<H> extends true ? never : Omitted;

/** The first parameter of an exact class. */
export type ExactParameter<Self, H extends Header> = ArgsUnder<Self, H> | Omissible<H>;

type Extended<Base, Required extends string, Keys> = Inheriting<
  OwnHeader<Required, Keys>,
  Heritage<InstanceOf<Base>, ArgumentsOf<Base>>
>;

/** A parent's own constructor may take something else, such as a string, or nothing. Its subclass takes the same. */
type InheritedParameter<Base, Exact, First = ParametersOf<Base>[0]> = Base extends { readonly '~role': true }
  ? Exact
  : [Extract<First, object>] extends [never]
    ? First | (undefined extends First ? Omitted : never)
    : Exact | Exclude<First, object | Omitted>;

/** What `extend` returns: `Base`, with a constructor that takes a header. It is exported for declaration files. */
export type ExtendedClass<Base> = StaticsOf<Base> &
  (abstract new <Self, Required extends string = never, Keys extends StatedKeys<Keys> = NoMembers>(
    args: InheritedParameter<Base, ExactParameter<Self, Extended<Base, Required, Keys>>>,
    ...rest: FurtherParameters<Base>
  ) => InstanceOf<Base> & Carrying<Extended<Base, Required, Keys>>);

/** The type of `extend`. */
export type Extend = <Base extends AnyClass & ({ readonly '~standard': unknown } | { readonly '~role': true })>(
  parent: Base,
) => ExtendedClass<Base>;
