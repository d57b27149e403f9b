import type { ArgumentsOf, DefinedMembers, FurtherParameters } from './construction.js';
import type { DefaultInput, DefaultValue, MayFit, WrongDefault } from './defaults.js';
import type {
  Accepted,
  ArgumentKey,
  FactsOf,
  InheritedFacts,
  MergedFacts,
  MustBePassed,
  OptionsUsed,
  Read,
  RecordedFacts,
  Stored,
  WithInherited,
} from './define-attribute.js';
import type { GeneratedMethods } from './define-methods.js';
import type { Describing, ModelInstance } from './instance.js';
import type { ModelStatics } from './model.js';
import type { InvariantIssue, InvariantOptions, Isa, ModelOptions, OptionsAt } from './options.js';
import type { RoleStatics } from './roles.js';
import type {
  AnyClass,
  Flatten,
  InstanceOf,
  Lookup,
  NoMembers,
  OmitIfHarmless,
  Override,
  StaticsOf,
  Untyped,
} from './utility.js';
import type { Inferring, Verdict } from './verdict.js';

/** `Model`, as the default parent: it takes no arguments of its own. */
type ModelRoot = ModelStatics & (new () => ModelInstance);

type ReadonlyName<Facts> = { [K in keyof Facts]: Facts[K] extends { is: 'ro' } ? K : never }[keyof Facts];

type Reads<Facts, Names extends keyof Facts> = { [K in Names]: Read<Facts[K]> };

type Properties<Facts, Fixed extends keyof Facts = ReadonlyName<Facts>> = {
  readonly [K in Fixed]: Read<Facts[K]>;
} & Reads<Facts, Exclude<keyof Facts, Fixed>>;

type Members<Facts> = Flatten<Properties<Facts> & GeneratedMethods<Facts>>;

/** In an intersection a property is writable if either side's is, so one that turns `ro` must leave the parent's. */
type InheritedMembers<Facts, Parent> = OmitIfHarmless<Parent, ReadonlyName<Facts>, keyof ModelInstance> &
  (Parent extends ModelInstance ? ModelInstance : unknown);

type AllRecorded<Facts, Base> = '~defined' extends keyof Base ? Override<RecordedFacts<Base>, Facts> : Facts;

type Instance<Facts, Base> = Members<Facts> &
  InheritedMembers<Facts, InstanceOf<Base>> &
  (Base extends RoleStatics ? unknown : Describing<AllRecorded<Facts, Base>>);

type RequiredName<Facts> = { [K in keyof Facts]: MustBePassed<Facts[K]> extends true ? K : never }[keyof Facts];

type Named<Facts, Needed extends keyof Facts = RequiredName<Facts>> = {
  [K in Needed]: Exclude<Accepted<Facts[K]>, undefined>;
} & { [K in Exclude<keyof Facts, Needed>]?: Accepted<Facts[K]> | undefined };

type Renamed<Arguments, Facts> = { [K in keyof Arguments as ArgumentKey<Lookup<Facts, K>, K>]: Arguments[K] };

type OwnArguments<Facts> = 'initArg' extends OptionsUsed<Facts> ? Renamed<Named<Facts>, Facts> : Named<Facts>;

type RedeclaredKey<Base, Name> = Name extends unknown ? ArgumentKey<InheritedFacts<Base, Name>, Name> : never;

type Arguments<Facts, Base> = Flatten<
  OwnArguments<Facts> &
    ([keyof ArgumentsOf<Base>] extends [never] ? unknown : Omit<ArgumentsOf<Base>, RedeclaredKey<Base, keyof Facts>>)
>;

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
export type DefinedClass<Attributes, Base = ModelRoot, Abstract = false> = Omit<StaticsOf<Base>, '~defined'> &
  Definition<MergedFacts<Attributes, Base>, Base> &
  ((Base extends RoleStatics ? true : Abstract) extends true
    ? abstract new (
        ...args: DefinedParameters<MergedFacts<Attributes, Base>, Base>
      ) => Instance<MergedFacts<Attributes, Base>, Base>
    : new (
        ...args: DefinedParameters<MergedFacts<Attributes, Base>, Base>
      ) => Instance<MergedFacts<Attributes, Base>, Base>);

type AllFacts<Attributes> = { -readonly [K in keyof Attributes]: FactsOf<Attributes[K]> } & {};

type Self<Attributes, Base> = Flatten<Properties<MergedFacts<AllFacts<Attributes>, Base>>> & InstanceOf<Base>;

type DefinedSite<Sketch, Base, Name extends keyof Sketch> = {
  owner: Self<Sketch, Base>;
  value: Stored<WithInherited<FactsOf<Sketch[Name]>, Base, Name>>;
  isa: Isa;
};

/**
 * TypeScript infers nothing from an object until its callbacks are typed, yet `self` depends on that object. Through
 * these two mapped types it does infer `Sketch`: the same attributes, with `unknown` for each callback.
 */
type Sketched<Sketch, Base, Never> = {
  [Name in keyof Sketch]:
    | OptionsAt<DefinedSite<Sketch, Base, Name>>
    | Inferring<{ [Option in keyof Sketch[Name]]: Sketch[Name][Option] }, Never>;
};

type DefaultMistakes<Attributes, Base> = {
  [Name in keyof Attributes]: Attributes[Name] extends { default: infer Default }
    ? MayFit<DefaultValue<Default>, DefaultInput<WithInherited<FactsOf<Attributes[Name]>, Base, Name>>> extends true
      ? never
      : WrongDefault<Name & string>
    : never;
}[keyof Attributes];

type Holds<Owner> = (self: Owner) => boolean;

/** The second argument of `define`. */
export type DefineOptions<Base = AnyClass, Owner = Untyped, Abstract = boolean> = Omit<ModelOptions, 'abstract'> & {
  /** Only subclasses can be built. It is not inherited, and a role has no need of it. */
  readonly abstract?: Base extends RoleStatics ? never : Abstract;
  /** The parent: a model class, a result of `withRoles`, or `Role`, to make a role. The default is `Model`. */
  readonly extends?: Base;
  /** Methods or attributes that a class must have to take this role. */
  readonly requires?: readonly string[];
  /**
   * Rules over the whole object, checked after construction and each write: `{ message: (self) => boolean }`, or
   * `{ message: { holds, path } }` to report the issue at an attribute, or `{ name: { issues } }` to list issues.
   */
  readonly invariants?: {
    readonly [message: string]:
      | Holds<Owner>
      | { readonly issues: (self: Owner) => Iterable<InvariantIssue> }
      | ({ readonly holds: Holds<Owner> } & InvariantOptions<Base extends RoleStatics ? string : keyof Owner & string>);
  };
  /** Makes the attributes own enumerable properties, which spread and `Object.keys` see. It costs more to build. */
  readonly enumerable?: boolean;
};

/** The type of `define`. */
export type Define = <
  const Attributes extends object,
  const Sketch,
  Base extends AnyClass & (Pick<ModelStatics, '~standard'> | RoleStatics) = ModelRoot,
  Abstract extends boolean = false,
  Never extends never = never,
>(
  this: Verdict<DefaultMistakes<Attributes, Base>, Never>,
  attributes: Sketched<Sketch, NoInfer<Base>, Never> | Inferring<Attributes, Never>,
  options?: DefineOptions<Base, NoInfer<Self<Attributes, Base>>, Abstract>,
) => DefinedClass<AllFacts<Attributes>, Base, NoInfer<Abstract>>;
