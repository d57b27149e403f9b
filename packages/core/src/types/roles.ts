import type { ArgumentsOf, FurtherParameters } from './construction.js';
import type { RecordedFacts } from './define-attribute.js';
import type { ExactParameter, NeedsArguments } from './exact.js';
import type { Carrying, Header, HeaderOf, Heritage, Inheriting, OwnHeader, StatedKeys } from './header.js';
import type { Describing } from './instance.js';
import type { ModelStatics } from './model.js';
import type {
  AnyClass,
  InstanceOf,
  IsLiteral,
  IsReadonly,
  MethodName,
  NoMembers,
  OmitIfHarmless,
  ParametersOf,
  StaticsOf,
} from './utility.js';

export type RoleStatics = {
  /** For types only, to tell a role from any other class: it has no value at run time. */
  readonly '~role': true;
};

/** The type of `Role`. */
export type RoleConstructor = (abstract new <Self, Required extends string, Keys extends StatedKeys<Keys> = NoMembers>(
  args: ExactParameter<Self, OwnHeader<Required, Keys>>,
) => Carrying<OwnHeader<Required, Keys>>) &
  (abstract new () => object) &
  RoleStatics;

/** Any role whose members are `T`. */
export type RoleClass<T = object> = AnyClass<T> & RoleStatics;

// Members are joined by intersection, never by a mapped type: only so do methods stay methods, abstract members stay
// abstract, and `this` come to mean the class.
type MembersOfAll<Roles> = Roles extends readonly [infer First, ...infer Rest]
  ? InstanceOf<First> & MembersOfAll<Rest>
  : unknown;

type ArgumentsOfAll<Roles> = Roles extends readonly [infer First, ...infer Rest]
  ? ArgumentsOf<First> & ArgumentsOfAll<Rest>
  : unknown;

/** What `define` knows about a role's attributes, passed on to the class that takes it. */
type DefinitionOf<Role> = Pick<Role, '~defined' & keyof Role>;

type DefinitionsOfAll<Roles> = Roles extends readonly [infer First, ...infer Rest]
  ? ('~defined' extends keyof First ? DefinitionOf<First> : unknown) & DefinitionsOfAll<Rest>
  : unknown;

/** A constant is taken for a plain static field, which stays with the role. Other fields look like class attributes. */
type CarriedName<Role, Name> = Name extends keyof Role
  ? [IsReadonly<Role, Name>, IsLiteral<Role[Name]>] extends [true, true]
    ? never
    : Name
  : never;

/** Only an exact role's are typed: a class that takes any other has always been free to give these names other types. */
type CarriedNames<Role, Taken> =
  HeaderOf<InstanceOf<Role>> extends Header ? CarriedName<Role, Exclude<keyof Role, Taken>> : never;

/** A role's class attributes and static methods reach a class that has no member of that name. */
type StaticsOfAll<Roles, Taken> = Roles extends readonly [infer First, ...infer Rest]
  ? (CarriedNames<First, Taken> extends infer Names extends keyof First
      ? [Names] extends [never]
        ? unknown
        : Pick<First, Names>
      : never) &
      StaticsOfAll<Rest, Taken>
  : unknown;

type NeverCarried = 'prototype' | 'BUILDARGS' | '~role' | '~defined';

type WithHeritageOfAll<H, Roles> = Roles extends readonly [infer First, ...infer Rest]
  ? WithHeritageOfAll<Inheriting<H, Heritage<InstanceOf<First>, ArgumentsOf<First>>>, Rest>
  : H;

/** The header of an exact base, with what the roles add. A class does not become exact by taking an exact role. */
type ComposedHeader<Base, Roles> =
  HeaderOf<InstanceOf<Base>> extends Header ? WithHeritageOfAll<HeaderOf<InstanceOf<Base>>, Roles> : undefined;

type ComposedFacts<Base, Roles> = RecordedFacts<Base & DefinitionsOfAll<Roles>>;

type ComposedInstance<Base, Roles> = InstanceOf<Base> &
  MembersOfAll<Roles> &
  ('~exact' extends keyof (InstanceOf<Base> & MembersOfAll<Roles>) ? Carrying<ComposedHeader<Base, Roles>> : unknown) &
  ([unknown] extends [DefinitionsOfAll<Roles>]
    ? unknown
    : Base extends RoleStatics
      ? unknown
      : Describing<ComposedFacts<Base, Roles>>);

type BaseArguments<Base> = ParametersOf<Base>['length'] extends 0 ? unknown : ParametersOf<Base>[0];

/** An exact class may excuse a key that its role requires. */
type ComposedArguments<Base, Roles, H = ComposedHeader<Base, Roles>> = H extends Header
  ? Extract<BaseArguments<Base>, object> & Omit<ArgumentsOfAll<Roles>, keyof H['own']['keys']>
  : BaseArguments<Base> & ArgumentsOfAll<Roles>;

type TakesNothing<Base, Roles, H = ComposedHeader<Base, Roles>> = H extends Header
  ? NeedsArguments<H> extends false
    ? true
    : false
  : [Base, NoMembers] extends [abstract new () => unknown, ArgumentsOfAll<Roles>]
    ? true
    : false;

/**
 * What `withRoles` returns: a class, or a role if `Base` is one, with the members of `Base` and of all `Roles`.
 * It is exported for declaration files to name.
 */
export type ComposedClass<Base, Roles> = StaticsOf<Base> &
  StaticsOfAll<Roles, keyof Base | NeverCarried> &
  DefinitionsOfAll<Roles> &
  // Two parameters, since TypeScript resolves a lone rest parameter at once, before `Self` has its base class.
  (TakesNothing<Base, Roles> extends true
    ? abstract new (
        args?: ComposedArguments<Base, Roles>,
        ...rest: FurtherParameters<Base>
      ) => ComposedInstance<Base, Roles>
    : abstract new (
        args: ComposedArguments<Base, Roles>,
        ...rest: FurtherParameters<Base>
      ) => ComposedInstance<Base, Roles>);

/** The type of `withRoles`. */
export type WithRoles = <
  Base extends AnyClass & (Pick<ModelStatics, '~standard'> | RoleStatics),
  Roles extends readonly RoleClass[],
>(
  base: Base,
  ...roles: Roles
) => ComposedClass<Base, Roles>;

type Aliased<Members, Aliases> = {
  [K in keyof Aliases & keyof Members as Aliases[K] & string]: Members[K];
};

/** The type of `adapt`. */
export type Adapt = <
  Role extends RoleClass,
  const Excluded extends MethodName<InstanceOf<Role>> = never,
  const Aliases extends { readonly [K in MethodName<InstanceOf<Role>>]?: string } = NoMembers,
>(
  role: Role,
  options: {
    /** Methods to leave out, which settles a conflict with another role. */
    readonly excludes?: readonly Excluded[];
    /** Second names for methods, as `{ existing: 'new' }`. The first name stays, unless it is excluded. */
    readonly alias?: Aliases & Record<Exclude<keyof Aliases, keyof InstanceOf<Role>>, never>;
  },
) => StaticsOf<Role> &
  (abstract new (
    ...args: ParametersOf<Role>
  ) => OmitIfHarmless<InstanceOf<Role>, Excluded> & Aliased<InstanceOf<Role>, Aliases>);
