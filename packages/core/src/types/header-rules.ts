// Whether the options of one `@has` agree with the header of its class. Each rule gives a message, or `never`.
import type { IsaFacts } from './define-attribute.js';
import type { Member, MissingNames } from './has-rules.js';
import type { Header, ListedIn, StatedFor } from './header.js';
import type { ResolvedIsa } from './isa.js';
import type { IsAssignable, IsReadonly, Lookup, Override } from './utility.js';
import type { SchemaWire, ValueWire } from './wire.js';

type AddToKeys<
  Name extends string,
  Entry extends string,
> = `add { ${Name}: ${Entry} } to the third type argument of the class header`;

/** The options that let an attribute go without being passed. */
type Excusing = { default: NonNullable<unknown> | null } | { builder: string } | { required: false };

type RequiredRule<H extends Header, Name extends string, Options> = Name extends H['own']['required']
  ? Options extends Excusing
    ? `${Name} need not be passed: remove '${Name}' from the required keys in the class header`
    : Options extends { required: true }
      ? never
      : true extends Lookup<Options, 'required'>
        ? never
        : `${Name} is a required key in the class header: add required: true to its options`
  : Options extends Excusing
    ? Name extends H['required']
      ? `${Name} need no longer be passed: ${AddToKeys<Name, '{ required: false }'>}`
      : never
    : Options extends { required: true }
      ? Name extends H['required']
        ? never
        : StatedFor<H, Name> extends { required: false }
          ? never
          : `${Name} is required: add '${Name}' to the required keys in the class header, which a subclass gets from extend`
      : never;

/** For fields, since an `accessor` cannot be `readonly`. A redeclared attribute may inherit its `is`. */
type ReadonlyRule<H extends Header, Owner, Name extends string, Options> = Name extends keyof Owner
  ? IsReadonly<Owner, Name> extends true
    ? 'ro' extends Lookup<Options, 'is', Name extends H['inherited'] ? 'ro' : 'rw'>
      ? never
      : `${Name} is readonly: add is: 'ro' to its options`
    : Options extends { is: 'ro' }
      ? `${Name} has is: 'ro': declare the field as readonly ${Name}`
      : never
  : never;

/** The options that change a key, or keep a value out of JSON or storage, with the values that do so. */
type Telling = { is: 'wo'; initArg: string | null; json: string | false; lazy: true; weak: true; transient: true };

type Shown<Value> = Value extends string ? `'${Value}'` : `${Value & (boolean | null)}`;

type Entry<Key extends string, Value> = [Key, Value] extends ['json', string]
  ? Shown<Value>
  : `{ ${Key}: ${Shown<Value>} }`;

/** Types promise little about a member that is listed with `null`, or that may be a getter. */
type IsAgreed<M extends Member, Stated, Key extends keyof Telling, Value> = Key extends keyof Stated
  ? IsAssignable<Stated[Key], Value>
  : [Value] extends [Telling[Key]]
    ? Stated extends { doubtful: true }
      ? true
      : [Key, keyof Stated] extends ['lazy', never]
        ? IsReadonly<M['owner'], M['name'] & keyof M['owner']>
        : false
    : true;

type UnstatedRule<M extends Member, Stated, Options, Key = keyof Options> = Key extends keyof Telling & keyof Options
  ? IsAgreed<M, Stated, Key, Options[Key]> extends true
    ? never
    : `${M['name']} has ${Key}: ${Shown<Options[Key]>}: ${AddToKeys<M['name'], Entry<Key, Options[Key]>>}`
  : never;

type OverstatedRule<Name extends string, Stated, Options, Key = keyof Stated> = Key extends keyof Telling & keyof Stated
  ? Key extends keyof Options
    ? never
    : `the class header says that ${Name} has ${Key}: ${Shown<Stated[Key]>}: add that to its options`
  : never;

type ImpliedByGetter = { is: 'ro'; initArg: null; lazy: true };

type ListedRule<H extends Header, M extends Member, Options> =
  | UnstatedRule<
      M,
      StatedFor<H, M['name']>,
      [M['kind']] extends ['getter'] ? Override<ImpliedByGetter, Options> : Options
    >
  | OverstatedRule<
      M['name'],
      Lookup<H['own']['keys'], M['name'], unknown>,
      'getter' extends M['kind'] ? Options & ImpliedByGetter : Options
    >;

/** Every form in which a value can be sent or stored. */
type WireForms<Value, Options> = Options extends { coerce: (input: infer Input) => unknown }
  ? ValueWire<Input | Value, 'input'>
  : SchemaWire<ResolvedIsa<Lookup<Options, 'isa'>>, 'input' | 'stored', 'input'>;

/** Where the schema does not tell what JSON holds, the header is believed. */
type IsWireKnown<Value, Stated, Forms> = Stated extends { json: false; transient: true } | { weak: true }
  ? true
  : Stated extends { wire: infer Wire }
    ? unknown extends Forms
      ? true
      : IsAssignable<Forms, Wire | undefined>
    : IsAssignable<Forms, ValueWire<Value, 'input'> | undefined>;

type WireRule<H extends Header, M extends Member, Options> =
  IsWireKnown<M['value'], StatedFor<H, M['name']>, WireForms<M['value'], Options>> extends true
    ? never
    : `${M['name']} may have another type in JSON: ${AddToKeys<M['name'], '{ wire: ThatType }'>}`;

/** Most schemas give what they take, and are ruled out cheaply. */
type MayConvert<Options> = Options extends { coerce: unknown }
  ? true
  : Options extends { isa: unknown }
    ? IsaFacts<Options['isa']>['converts']
    : false;

/** A private member is in no derived type, unless the header lists it. */
type FormRule<H extends Header, M extends Member, Options> = M['name'] extends keyof M['owner'] | ListedIn<H>
  ?
      | (M['name'] extends keyof H['keys']
          ? ListedRule<H, M, Options>
          : [keyof Options & keyof Telling] extends [never]
            ? never
            : UnstatedRule<M, unknown, Options>)
      | (MayConvert<Options> extends true ? WireRule<H, M, Options> : never)
  : never;

type NamesRule<H extends Header, Owner> = H extends unknown
  ? `the class header lists '${MissingNames<Owner, ListedIn<H>>}', which is no member: correct or remove it`
  : never;

export type HeaderMistakes<H extends Header, M extends Member, Options> =
  | NamesRule<H, M['owner']>
  | RequiredRule<H, M['name'], Options>
  | (M['kind'] extends 'field' ? ReadonlyRule<H, M['owner'], M['name'], Options> : never)
  | FormRule<H, M, Options>;
