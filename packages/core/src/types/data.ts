import type { NestedArguments } from './forms.js';
import type { Header, HeaderOf, ListedIn, StatedFor } from './header.js';
import type { ModelInstance } from './instance.js';
import type { AnyFunction, Defined, IsReadonly, Lookup, MemberNamed, MethodName } from './utility.js';

/** Every object literal has the members of `Object`, so a class's own `valueOf` would clash with all arguments. */
export type NeverAnAttribute = keyof typeof Object.prototype | 'toJSON' | 'BUILD' | 'DEMOLISH' | '~exact' | symbol;

/** Whether an object type is data to look into, as opposed to a `Date`, a `URL` or the like. */
export type IsPlain<T> = T extends Record<string, unknown> ? true : [MethodName<T>] extends [never] ? true : false;

/** `Value`, with plain data allowed in place of each model in it. */
export type ArgumentValue<Value> = Value extends AnyFunction | string | number | bigint | boolean | symbol
  ? Value
  : Value extends ModelInstance
    ? Value | NestedArguments<Value, ExactArgs<Value>, HeaderOf<Value> extends Header ? 'initArgs' : 'names'>
    : Value extends readonly (infer Member)[]
      ? Member[] extends Value
        ? readonly ArgumentValue<Member>[]
        : { [K in keyof Value]: ArgumentValue<Value[K]> }
      : Value extends ReadonlyMap<infer Key, infer Member>
        ? ReadonlyMap<Key, ArgumentValue<Member>>
        : Value extends ReadonlySet<infer Member>
          ? ReadonlySet<ArgumentValue<Member>>
          : Value extends object
            ? IsPlain<Value> extends true
              ? { [K in keyof Value]: ArgumentValue<Value[K]> }
              : Value
            : Value;

type Optional<T, Skipped> = {
  [K in keyof T as K extends Skipped ? never : K]?: T[K] | ArgumentValue<T[K]> | undefined;
};

/**
 * The arguments of a model's constructor: its public members, all optional but for `RequiredKeys`.
 * A nested model may be given as plain data.
 *
 * @example
 * constructor(args: Args<Money, 'amount' | 'currency'>) { super(args); }
 */
export type Args<T, RequiredKeys extends keyof T = never> = Optional<T, NeverAnAttribute | RequiredKeys> & {
  [K in RequiredKeys]: Exclude<T[K] | ArgumentValue<T[K]>, undefined>;
};

type ExactKey<H extends Header, Name> = Name extends keyof H['keys']
  ? Extract<Lookup<StatedFor<H, Name>, 'initArg', Name>, string>
  : Name;

type NotOptional<H> = H extends Header
  ? NeverAnAttribute | H['required'] | Exclude<H['foreign']['names'], keyof H['keys']>
  : PropertyKey;

type OptionalKey<H, Name> = Name extends NotOptional<H> ? never : H extends Header ? ExactKey<H, Name> : never;

/**
 * The arguments of `T` under the header `H`. No member of `T` is looked at until they are used, since a class names
 * itself before it has a base. An attribute from a class without a header is passed as that class says.
 * It is exported for declaration files to name: prefer `ExactArgs`.
 */
export type ArgsUnder<T, H extends Header> = {
  [K in H['required'] as ExactKey<H, K>]: Defined<MemberNamed<T, K> | ArgumentValue<MemberNamed<T, K>>>;
} & {
  -readonly [K in keyof T as OptionalKey<HeaderOf<T>, K>]?: T[K] | ArgumentValue<T[K]> | undefined;
} & (unknown extends H['foreign']['arguments'] ? unknown : Omit<H['foreign']['arguments'], ListedIn<H>>);

/**
 * The arguments of an exact class, as its header states them.
 *
 * @example
 * constructor(args: ExactArgs<Booking>) { super(args); }
 */
export type ExactArgs<T> = HeaderOf<T> extends infer H extends Header ? ArgsUnder<T, H> : Args<T>;

/** The changes that `update` takes: any members but the `readonly` ones. */
export type Changes<T> = {
  [K in keyof T as IsReadonly<T, K> extends true ? never : Exclude<K, NeverAnAttribute>]?: T[K] | ArgumentValue<T[K]>;
};

/** The changes that `clone` takes: any members, `readonly` ones too. */
export type CloneChanges<T> = {
  -readonly [K in keyof T as Exclude<K, NeverAnAttribute>]?: T[K] | ArgumentValue<T[K]>;
};

/** The name of a public member. It filters no further, because then no name would be accepted for `this`. */
export type AttributeName<T> = keyof T & string;

/** A live view of one attribute. Reading and assigning `value` obey the attribute's rules. */
export type Ref<T> = { value: T };

type PlainValue<Value> = Value extends AnyFunction | string | number | bigint | boolean | symbol
  ? Value
  : Value extends ModelInstance
    ? PlainData<Value>
    : Value extends readonly (infer Member)[]
      ? Member[] extends Value
        ? PlainValue<Member>[]
        : { [K in keyof Value]: PlainValue<Value[K]> }
      : Value extends ReadonlyMap<infer Key, infer Member>
        ? Map<Key, PlainValue<Member>>
        : Value extends ReadonlySet<infer Member>
          ? Set<PlainValue<Member>>
          : Value extends object
            ? IsPlain<Value> extends true
              ? { [K in keyof Value]: PlainValue<Value[K]> }
              : Value
            : Value;

/** What `toObject` returns: the members that are not functions, with every nested model as plain data too. */
export type PlainData<T> = {
  -readonly [K in keyof T as Exclude<K, NeverAnAttribute | MethodName<T>>]: PlainValue<T[K]>;
};
