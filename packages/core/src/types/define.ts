import type { ArgumentsOf, DefinedMembers, FurtherParameters } from './construction.js';
import type {
  Accepted,
  ArgumentKey,
  FactsOf,
  InheritedFacts,
  MergedFacts,
  MustBePassed,
  Read,
  RecordedFacts,
  Stored,
  WithInherited,
} from './define-attribute.js';
import type { GeneratedMethods } from './define-methods.js';
import type { Describing, ModelInstance } from './instance.js';
import type { ModelStatics } from './model.js';
import type { AttributeOptions, InvariantOptions, ModelOptions } from './options.js';
import type { RoleStatics } from './roles.js';
import type {
  AnyClass,
  Flatten,
  InstanceOf,
  NoMembers,
  OmitIfHarmless,
  Override,
  StaticsOf,
  Untyped,
} from './utility.js';

/** `Model`, as the default parent: it takes no arguments of its own. */
type ModelRoot = ModelStatics & (new () => ModelInstance);

type ReadonlyName<Facts> = keyof { [K in keyof Facts as Facts[K] extends { is: 'ro' } ? K : never]: K };

type Properties<Facts> = {
  readonly [K in keyof Facts as Facts[K] extends { is: 'ro' } ? K : never]: Read<Facts[K]>;
} & {
  -readonly [K in keyof Facts as Facts[K] extends { is: 'ro' } ? never : K]: Read<Facts[K]>;
};

type Members<Facts> = Flatten<Properties<Facts> & GeneratedMethods<Facts>>;

/** In an intersection a property is writable if either side's is, so one that turns `ro` must leave the parent's. */
type InheritedMembers<Facts, Parent> = OmitIfHarmless<Parent, ReadonlyName<Facts>, keyof ModelInstance> &
  (Parent extends ModelInstance ? ModelInstance : unknown);

type AllRecorded<Facts, Base> = '~defined' extends keyof Base ? Override<RecordedFacts<Base>, Facts> : Facts;

type Instance<Facts, Base> = Members<Facts> &
  InheritedMembers<Facts, InstanceOf<Base>> &
  (Base extends RoleStatics ? unknown : Describing<AllRecorded<Facts, Base>>);

type OwnArguments<Facts> = {
  -readonly [K in keyof Facts as MustBePassed<Facts[K]> extends true ? ArgumentKey<Facts[K], K> : never]: Exclude<
    Accepted<Facts[K]>,
    undefined
  >;
} & {
  -readonly [K in keyof Facts as MustBePassed<Facts[K]> extends true ? never : ArgumentKey<Facts[K], K>]?:
    | Accepted<Facts[K]>
    | undefined;
};

type RedeclaredKey<Facts, Base> = { [K in keyof Facts]: ArgumentKey<InheritedFacts<Base, K>, K> }[keyof Facts];

type Arguments<Facts, Base> = Flatten<OwnArguments<Facts> & Omit<ArgumentsOf<Base>, RedeclaredKey<Facts, Base>>>;

type DefinedParameters<Facts, Base> =
  NoMembers extends Arguments<Facts, Base>
    ? [args?: Arguments<Facts, Base>, ...rest: FurtherParameters<Base>]
    : [args: Arguments<Facts, Base>, ...rest: FurtherParameters<Base>];

type Definition<Facts, Base> = {
  readonly prototype: Instance<Facts, Base>;
  /** For types only, so that a subclass can redeclare an attribute: it has no value at run time. */
  readonly '~defined': {
    readonly attributes: AllRecorded<Facts, Base>;
    readonly members: Members<Facts> & DefinedMembers<Base>;
  };
};

/**
 * What `define` returns: a class, or a role if `Base` is one. It is exported for declaration files to name.
 * To annotate a class yourself, write `ModelClass<T>`.
 */
export type DefinedClass<Attributes, Base = ModelRoot> = Omit<StaticsOf<Base>, '~defined'> &
  Definition<MergedFacts<Attributes, Base>, Base> &
  (Base extends RoleStatics
    ? abstract new (
        ...args: DefinedParameters<MergedFacts<Attributes, Base>, Base>
      ) => Instance<MergedFacts<Attributes, Base>, Base>
    : new (
        ...args: DefinedParameters<MergedFacts<Attributes, Base>, Base>
      ) => Instance<MergedFacts<Attributes, Base>, Base>);

type AllFacts<Attributes> = { -readonly [K in keyof Attributes]: FactsOf<Attributes[K]> } & {};

type Self<Attributes, Base> = Flatten<Properties<MergedFacts<AllFacts<Attributes>, Base>>> & InstanceOf<Base>;

/**
 * TypeScript infers nothing from an object until its callbacks are typed, yet `self` depends on that object. Through
 * these two mapped types it does infer `Sketch`: the same attributes, with `unknown` for each callback.
 */
type Sketched<Sketch, Base> = {
  [K in keyof Sketch]: { [Option in keyof Sketch[K]]: Sketch[K][Option] } & AttributeOptions<
    Self<Sketch, Base>,
    Stored<WithInherited<FactsOf<Sketch[K]>, Base, K>>
  >;
};

/** Refuses misspelt options, which inference would otherwise take as part of `Attributes`. */
type Checked<Attributes> = {
  [K in keyof Attributes]: { [Option in Exclude<keyof Attributes[K], keyof AttributeOptions>]: never };
};

type Rule<Owner> = (self: Owner) => boolean;

/** The second argument of `define`. */
export type DefineOptions<Base = AnyClass, Owner = Untyped> = ModelOptions & {
  /** The parent: a model class, a result of `withRoles`, or `Role`, to make a role. The default is `Model`. */
  readonly extends?: Base;
  /** Methods or attributes that a class must have to take this role. */
  readonly requires?: readonly string[];
  /**
   * Rules over the whole object, checked after construction and each write: `{ message: (self) => boolean }`, or
   * `{ message: { holds, path } }` to report the issue at an attribute.
   */
  readonly invariants?: {
    readonly [message: string]: Rule<Owner> | ({ readonly holds: Rule<Owner> } & InvariantOptions);
  };
  /** Makes the attributes own enumerable properties, which spread and `Object.keys` see. It costs more to build. */
  readonly enumerable?: boolean;
};

/** The type of `define`. */
export type Define = <
  const Attributes extends object,
  const Sketch,
  Base extends AnyClass & (Pick<ModelStatics, '~standard'> | RoleStatics) = ModelRoot,
>(
  attributes: Attributes & Sketched<Sketch, NoInfer<Base>> & NoInfer<Checked<Attributes>>,
  options?: DefineOptions<Base, NoInfer<Self<Attributes, Base>>>,
) => DefinedClass<AllFacts<Attributes>, Base>;
