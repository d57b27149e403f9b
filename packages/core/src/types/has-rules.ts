// What an exact class demands of the options of one `@has`. Each rule gives a message, or `never` if all is well.
// A rule objects only to what is certain, so an option whose type is as wide as `boolean` passes.
import type { ArgumentValue } from './data.js';
import type { DefaultValue, OutputAsInput, WrongDefault } from './defaults.js';
import type { IsaFacts } from './define-attribute.js';
import type { ResolvedIsa } from './isa.js';
import type { StandardSchema } from './standard-schema.js';
import type { AnyFunction, Defined, HasMember, IsAssignable, Lookup, MemberNamed } from './utility.js';

/** The decorated member. `kind` is a union where the dialect does not tell. */
export type Member = { owner: unknown; name: string; value: unknown; kind: string };

type IsaInputs<I> = IsaFacts<I>['input'] | OutputAsInput<ResolvedIsa<I>> | undefined;

/** What a default may be. `coerce` and the schema say more than the property's type. */
type Accepted<Value, Options> = Options extends { coerce: (input: infer Input) => unknown }
  ? Input | undefined
  : Options extends { isa: infer I extends StandardSchema | AnyFunction }
    ? IsaInputs<I>
    : Value | ArgumentValue<Value> | undefined;

type DefaultRule<M extends Member, Options, Default> =
  IsAssignable<DefaultValue<Default>, Accepted<M['value'], Options>> extends true ? never : WrongDefault<M['name']>;

/** The literal names in `Name` that `Owner` has no member for. */
export type MissingNames<Owner, Name> = Name extends string
  ? string extends Name
    ? never
    : HasMember<Owner, Name> extends true
      ? never
      : Name
  : never;

type MethodRule<M extends Member, Key extends string, Method, Signature, Remedy extends string> = Method extends string
  ? Method extends MissingNames<M['owner'], Method>
    ? `the ${Key} of ${M['name']} names ${Method}, which does not exist: correct the name, or declare the method`
    : string extends Method
      ? never
      : IsAssignable<MemberNamed<M['owner'], Method>, Signature> extends true
        ? never
        : `${Method} does not fit as the ${Key} of ${M['name']}: make it a method that ${Remedy}`
  : never;

type Trigger<Value> = (value: Defined<Value>, old: Defined<Value>) => unknown;

type UnsetRule<M extends Member, Reason extends string> =
  IsAssignable<undefined, M['value']> extends true
    ? never
    : `${M['name']} ${Reason}, so it can be unset: add | undefined to its type`;

/**
 * The rule for each option. Types cannot see an initializer, so a missing default does not show that an attribute can
 * be unset: only `weak` and `clearer` do.
 */
type Rules<M extends Member, Options, Given> = {
  default: DefaultRule<M, Options, Given>;
  trigger: MethodRule<M, 'trigger', Given, Trigger<M['value']>, 'takes (value, old)'>;
  builder: MethodRule<M, 'builder', Given, () => Accepted<M['value'], Options>, 'takes nothing and returns the value'>;
  dependsOn: `${M['name']} depends on ${MissingNames<M['owner'], Lookup<Exclude<Given, string>, number>>}, which does not exist: name an attribute`;
  lockedWhen: MethodRule<M, 'lock', Given, () => boolean, 'takes nothing and returns a boolean'>;
  weak: [Given] extends [true] ? UnsetRule<M, 'is weak'> : never;
  clearer: 'getter' extends M['kind']
    ? never
    : true extends Lookup<Options, 'lazy' | 'required'>
      ? never
      : [Given] extends [string]
        ? UnsetRule<M, 'has a clearer'>
        : never;
};

type RuledOption = 'default' | 'trigger' | 'builder' | 'dependsOn' | 'lockedWhen' | 'weak' | 'clearer';

/** The rules that need no header, and so hold for a class attribute too. */
export type OptionMistakes<M extends Member, Options, Key = keyof Options> = Key extends RuledOption
  ? Rules<M, Options, Options[Key & keyof Options]>[Key]
  : never;
