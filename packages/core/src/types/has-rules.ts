// What an exact class demands of the options of one `@has`. Each rule gives a message, or `never` if all is well.
// A rule objects only to what is certain, so an option whose type is as wide as `boolean` passes.
import type { ArgumentValue } from './data.js';
import type { DefaultValue, IsaFacts } from './define-attribute.js';
import type { Header, ListedIn, StatedFor } from './header.js';
import type { ResolvedIsa } from './isa.js';
import type { Defined, HasMember, IsAssignable, IsReadonly, Lookup, MemberNamed } from './utility.js';
import type { SchemaWire, ValueWire } from './wire.js';

/** The decorated member. */
export type Member = { owner: unknown; name: string; value: unknown; isField: boolean };

type Option<Options, Name> = Lookup<Options, Name, undefined>;

type Defaulted = { default: NonNullable<unknown> | null } | { builder: string };

type RequiredRule<H extends Header, Name extends string, Options> = Name extends H['required']
  ? Options extends Defaulted | { required: false }
    ? Name extends H['own']['required']
      ? `${Name} need not be passed: remove '${Name}' from the required keys in the class header`
      : `${Name} need no longer be passed: add { ${Name}: { required: false } } to the third type argument of the class header`
    : Name extends H['own']['required']
      ? true extends Option<Options, 'required'>
        ? never
        : `${Name} is a required key in the class header: add required: true to its options`
      : never
  : Options extends { required: true }
    ? Options extends Defaulted
      ? never
      : StatedFor<H, Name> extends { required: false }
        ? never
        : `${Name} is required: add '${Name}' to the required keys in the class header`
    : never;

/** An `accessor` cannot be `readonly`, and a redeclared attribute may inherit its `is`. */
type ReadonlyRule<H extends Header, Owner, Name extends string, Options> = Name extends keyof Owner
  ? IsReadonly<Owner, Name> extends true
    ? 'ro' extends Lookup<Options, 'is', Name extends H['inherited'] ? 'ro' : 'rw'>
      ? never
      : `${Name} is readonly: add is: 'ro' to its options`
    : Options extends { is: 'ro' }
      ? `${Name} has is: 'ro': declare the field as readonly ${Name}`
      : never
  : never;

type Shown<Value> = Value extends string ? `'${Value}'` : `${Value & (boolean | null)}`;

/** The options that change a key or keep a value out of JSON or storage, with the values that do so. */
type Telling = {
  is: 'wo';
  initArg: string | null;
  json: string | false;
  lazy: true;
  weak: true;
  transient: true;
};

/** Types promise nothing about a member that may be a getter, so for one of those less needs stating. */
type IsCovered<Owner, Name, Stated, Key, Value> = Stated extends { doubtful: true }
  ? Key extends 'initArg'
    ? IsAssignable<Value, null>
    : true
  : Key extends keyof Stated
    ? IsAssignable<Stated[Key], Value>
    : [Key, keyof Stated, Name] extends ['lazy', never, infer Public extends keyof Owner]
      ? IsReadonly<Owner, Public>
      : false;

type UnstatedRule<
  Owner,
  Name extends string,
  Stated,
  Options,
  Key = keyof Options & keyof Telling,
> = Key extends keyof Options & keyof Telling
  ? [Options[Key], Key extends keyof Stated ? unknown : Telling[Key]] extends [infer Value, infer Told]
    ? [Value] extends [Told]
      ? IsCovered<Owner, Name, Stated, Key, Value> extends true
        ? never
        : `${Name} has ${Key}: ${Shown<Value>}: add { ${Name}: ${Entry<Key, Value>} } to the third type argument of the class header`
      : never
    : never
  : never;

type Entry<Key extends string, Value> = [Key, Value] extends ['json', string]
  ? Shown<Value>
  : `{ ${Key}: ${Shown<Value>} }`;

/** A getter implies these. */
type Implied = { is: 'ro'; initArg: null; lazy: true };

type OverstatedRule<M extends Member, Stated, Options, Key = keyof Stated> = Key extends keyof Telling & keyof Stated
  ? Key extends keyof Options
    ? never
    : [Stated[Key], IsGetter<M>] extends [Lookup<Implied, Key>, true]
      ? never
      : `the class header says that ${M['name']} has ${Key}: ${Shown<Stated[Key]>}: add that to its options`
  : never;

type IsGetter<M extends Member, Name = M['name']> = M['isField'] extends true
  ? false
  : Name extends keyof M['owner']
    ? IsReadonly<M['owner'], Name>
    : true;

/** An initializer cannot be seen in a type, so a missing default proves nothing. */
type UnsetRule<M extends Member, Options> = Options extends { weak: true } | { clearer: string }
  ? Options extends { weak: true }
    ? Unsettable<M, 'is weak'>
    : Options extends { lazy: true } | { required: true }
      ? never
      : IsGetter<M> extends true
        ? never
        : Unsettable<M, 'has a clearer'>
  : never;

type Unsettable<M extends Member, Reason extends string> =
  IsAssignable<undefined, M['value']> extends true
    ? never
    : `${M['name']} ${Reason}, so it can be unset: add | undefined to its type`;

/** What a default may be. `coerce` and the schema's input come before the property's type. */
type Accepted<Value, Options> = Options extends { coerce: (input: infer Input) => unknown }
  ? Input | undefined
  : Options extends { isa: infer I }
    ?
        | IsaFacts<I>['input']
        | (IsAssignable<IsaFacts<I>['output'], IsaFacts<I>['input']> extends true ? Value : never)
        | undefined
    : Value | ArgumentValue<Value> | undefined;

type DefaultRule<M extends Member, Options> = Options extends { default: infer Default }
  ? IsAssignable<DefaultValue<Default>, Accepted<M['value'], Options>> extends true
    ? never
    : `the default of ${M['name']} has the wrong type: give a value that the attribute accepts`
  : never;

type MethodRule<M extends Member, Key extends string, Method, Signature, Remedy extends string> = Method extends string
  ? string extends Method
    ? never
    : HasMember<M['owner'], Method> extends false
      ? `the ${Key} of ${M['name']} names ${Method}, which does not exist: correct the name, or declare the method`
      : IsAssignable<MemberNamed<M['owner'], Method>, Signature> extends true
        ? never
        : `${Method} does not fit as the ${Key} of ${M['name']}: ${Remedy}`
  : never;

type DependsOnRule<M extends Member, Source> = Source extends string
  ? string extends Source
    ? never
    : HasMember<M['owner'], Source> extends true
      ? never
      : `${M['name']} depends on ${Source}, which does not exist: name an attribute in dependsOn`
  : never;

/** Every form in which a value can be sent or stored. */
type WireForms<Value, Options, I = ResolvedIsa<Option<Options, 'isa'>>> = Options extends {
  coerce: (input: infer Input) => unknown;
}
  ? ValueWire<Input | Value, 'input'>
  : SchemaWire<I, 'input' | 'stored', 'input'>;

type WireRule<M extends Member, Stated, Options> = Stated extends { json: false; transient: true } | { weak: true }
  ? never
  : IsAssignable<
        WireForms<M['value'], Options>,
        Lookup<Stated, 'wire', ValueWire<M['value'], 'input'>> | undefined
      > extends true
    ? never
    : `${M['name']} has another type in JSON: add { ${M['name']}: { wire: ThatType } } to the third type argument of the class header`;

/** Whether JSON may hold something else than the property's type suggests. Most schemas are ruled out cheaply. */
type MayConvert<Options> = Options extends { coerce: unknown }
  ? true
  : Options extends { isa: infer I }
    ? IsaFacts<I>['converts']
    : false;

type HeaderRule<Owner, Name> = Name extends string
  ? HasMember<Owner, Name> extends true
    ? never
    : `the class header lists '${Name}', which is no member: correct or remove it`
  : never;

/** The rules that need no header, and so hold for a class attribute too. */
export type ValueMistakes<M extends Member, Options, Key = keyof Options> = Key extends 'default'
  ? DefaultRule<M, Options>
  : Key extends 'trigger'
    ? MethodRule<
        M,
        Key,
        Option<Options, Key>,
        (value: Defined<M['value']>, old: Defined<M['value']>) => unknown,
        'make it a method that takes (value, old)'
      >
    : Key extends 'builder'
      ? MethodRule<
          M,
          Key,
          Option<Options, Key>,
          () => Accepted<M['value'], Options>,
          'make it a method that takes nothing and returns the value'
        >
      : Key extends 'dependsOn'
        ? DependsOnRule<M, Lookup<Option<Options, Key>, number>>
        : Key extends 'weak' | 'clearer'
          ? UnsetRule<M, Options>
          : never;

/** A private member is in no derived type, unless the header lists it. */
type TypeMistakes<H extends Header, M extends Member, Options, Stated = StatedFor<H, M['name']>> = M['name'] extends
  | keyof M['owner']
  | ListedIn<H>
  ?
      | UnstatedRule<M['owner'], M['name'], Stated, Options>
      | OverstatedRule<M, Lookup<H['own']['keys'], M['name'], unknown>, Options>
      | (MayConvert<Options> extends true ? WireRule<M, Stated, Options> : never)
  : never;

export type AttributeMistakes<H extends Header, M extends Member, Options> =
  | HeaderRule<M['owner'], ListedIn<H>>
  | RequiredRule<H, M['name'], Options>
  | (M['isField'] extends true ? ReadonlyRule<H, M['owner'], M['name'], Options> : never)
  | TypeMistakes<H, M, Options>
  | ValueMistakes<M, Options>;
