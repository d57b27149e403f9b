import type { ArgumentsOf } from './construction.js';
import type { ArgumentValue } from './data.js';
import type { NestedArguments } from './forms.js';
import type { ModelInstance } from './instance.js';
import type { IsaOutput, ResolvedIsa } from './isa.js';
import type { StandardSchema } from './standard-schema.js';
import type { InstanceOf, IsReadonly, Lookup, NoMembers, Override } from './utility.js';
import type { Converts } from './wire.js';

// `define` works from each attribute's "facts": its options, cut down to what decides a type. They are kept on the
// class's type, so that a subclass which redeclares the attribute can start from them.

type MemberOf<Collection> = Collection extends readonly (infer Member)[] | ReadonlySet<infer Member>
  ? Member
  : Collection extends ReadonlyMap<unknown, infer Member> | Record<string, infer Member>
    ? Member
    : Collection;

/** The schema inside the zod wrappers and collections that have just one. */
type Innermost<Schema> = Schema extends {
  _zod: { def: { innerType: infer Inner } | { element: infer Inner } | { valueType: infer Inner } };
}
  ? Innermost<Inner>
  : Schema;

/** A codec takes its output as well as its input. A one-way transform does not. */
type SchemaArgument<Schema, Input, Output> =
  Innermost<Schema> extends { _zod: { def: { reverseTransform: unknown } } }
    ? Input | Output
    : unknown extends MemberOf<Input>
      ? // The input of `schemaOf` is `unknown`, so the model's own type says more.
        [Extract<Output | MemberOf<Output>, ModelInstance>] extends [never]
        ? Input
        : ArgumentValue<Output>
      : Input;

/** What may be passed or written for a resolved `isa`. */
type IsaInput<I> = I extends StandardSchema
  ? I extends { readonly prototype: infer T extends ModelInstance }
    ? T | NestedArguments<T, ArgumentsOf<I>, 'initArgs'>
    : SchemaArgument<I, NonNullable<I['~standard']['types']>['input'], IsaOutput<I>>
  : IsaOutput<I>;

type HasOwnDefault<Schema> = Schema extends { _zod: { def: { defaultValue: unknown } } }
  ? true
  : Schema extends { _zod: { def: { innerType: infer Inner } | { in: infer Inner } } }
    ? HasOwnDefault<Inner>
    : false;

/** `any`, as in the parameter of `Number`, becomes `unknown`. */
type CoercedFrom<Coerce> = Coerce extends (input: infer Input) => unknown
  ? unknown extends Input
    ? unknown
    : Input
  : unknown;

/** What an `isa` says about types. It is worked out once for each type of schema, and only as far as it is read. */
export type IsaFacts<I> = I extends { defaulted: boolean }
  ? I & { output: unknown; input: unknown; converts: false }
  : {
      output: IsaOutput<I>;
      input: IsaInput<ResolvedIsa<I>>;
      defaulted: HasOwnDefault<ResolvedIsa<I>>;
      converts: Converts<ResolvedIsa<I>>;
    };

/** The options whose types may mention the class itself, or that decide no type. */
type Reduced =
  'default' | 'builder' | 'coerce' | 'writer' | 'trigger' | 'dependsOn' | 'meta' | 'lockedWhen' | 'transitions';

type Fact<Name, Option> = Name extends 'coerce'
  ? { input: CoercedFrom<Option> }
  : Name extends 'writer'
    ? Extract<Option, string>
    : true;

/** `isa` stays as it is: a declaration file spells the facts out, and cannot do so for conditions on a generic schema. */
export type FactsOf<Options> = [keyof Options & Reduced] extends [never]
  ? Options
  : {
      -readonly [Name in keyof Options]: Name extends Reduced ? Fact<Name, Options[Name]> : Options[Name];
    };

type KeysOfEach<Union> = Union extends unknown ? keyof Union : never;

/** The options that any of the attributes has. Work on the others can be skipped. */
export type OptionsUsed<Attributes> = KeysOfEach<Attributes[keyof Attributes]>;

/** The facts that `define` has recorded for a class and its parents. */
export type RecordedFacts<Class> = Lookup<Lookup<Class, '~defined', NoMembers>, 'attributes', NoMembers>;

/** What the type of a class shows of an attribute that `@has` declared. */
type VisibleFacts<Instance, Arguments, Name extends keyof Instance> = {
  is: IsReadonly<Instance, Name> extends true ? 'ro' : 'rw';
  required: NoMembers extends Pick<Arguments, Name & keyof Arguments> ? false : true;
  isa: {
    output: Exclude<Instance[Name], undefined>;
    input: ArgumentValue<Exclude<Instance[Name], undefined>>;
    defaulted: undefined extends Instance[Name] ? false : true;
  };
};

export type InheritedFacts<Base, Name> = Name extends keyof RecordedFacts<Base>
  ? RecordedFacts<Base>[Name]
  : Name extends keyof InstanceOf<Base>
    ? VisibleFacts<InstanceOf<Base>, ArgumentsOf<Base>, Name>
    : NoMembers;

/** A redeclared attribute keeps the options that it does not mention. */
export type WithInherited<Facts, Base, Name> = Name extends keyof InstanceOf<Base>
  ? Override<InheritedFacts<Base, Name>, Facts>
  : Facts;

export type MergedFacts<Attributes, Base> = [keyof Attributes & keyof InstanceOf<Base>] extends [never]
  ? Attributes
  : { [Name in keyof Attributes]: WithInherited<Attributes[Name], Base, Name> };

type TraitValues = {
  array: unknown[];
  map: Map<unknown, unknown>;
  set: Set<unknown>;
  record: Record<string, unknown>;
  counter: number;
  boolean: boolean;
  string: string;
};

/** The type of a stored value. */
export type Stored<Facts> = 'isa' extends keyof Facts
  ? IsaFacts<Facts['isa']>['output']
  : Lookup<TraitValues, Lookup<Facts, 'trait', 'none'>, unknown>;

export type CoercedInput<Facts> = Lookup<Lookup<Facts, 'coerce'>, 'input'>;

/** The type of a value that is passed or written. */
export type Accepted<Facts> = 'coerce' extends keyof Facts
  ? CoercedInput<Facts>
  : 'isa' extends keyof Facts
    ? IsaFacts<Facts['isa']>['input']
    : Stored<Facts>;

type Defaulted = { default: true } | { builder: true };

export type MayBeUnset<Facts> = Facts extends { weak: true }
  ? true
  : Facts extends { required: true } | (Defaulted & { lazy: true })
    ? false
    : Facts extends { clearer: string }
      ? true
      : Facts extends Defaulted
        ? false
        : 'isa' extends keyof Facts
          ? IsaFacts<Facts['isa']>['defaulted'] extends true
            ? false
            : true
          : true;

/** The type of a read. */
export type Read<Facts> = MayBeUnset<Facts> extends true ? Stored<Facts> | undefined : Stored<Facts>;

export type MustBePassed<Facts> = Facts extends Defaulted ? false : Facts extends { required: true } ? true : false;

/** The key in the constructor's arguments, or `never` for `initArg: null`. */
export type ArgumentKey<Facts, Name> = Extract<Lookup<Facts, 'initArg', Name>, string>;
