import type { ModelInstance } from './instance.js';
import type { AnyFunction, IsReadonly, MethodName } from './utility.js';

/** Every object literal has the members of `Object`, so a class's own `valueOf` would clash with all arguments. */
type NeverAnAttribute = keyof typeof Object.prototype | 'toJSON' | 'BUILD' | 'DEMOLISH' | symbol;

/** Whether an object type is data to look into, as opposed to a `Date`, a `URL` or the like. */
type IsPlain<T> = T extends Record<string, unknown> ? true : [MethodName<T>] extends [never] ? true : false;

/** `Value`, with plain data allowed in place of each model in it. */
export type ArgumentValue<Value> = Value extends AnyFunction | string | number | bigint | boolean | symbol
  ? Value
  : Value extends ModelInstance
    ? Value | Args<Value>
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

/**
 * The arguments of a model's constructor: its public members, all optional but for `RequiredKeys`.
 * A nested model may be given as plain data.
 *
 * @example
 * constructor(args: Args<Money, 'amount' | 'currency'>) { super(args); }
 */
export type Args<T, RequiredKeys extends keyof T = never> = {
  [K in keyof T as Exclude<K, NeverAnAttribute | RequiredKeys>]?: T[K] | ArgumentValue<T[K]> | undefined;
} & {
  [K in RequiredKeys]: Exclude<T[K] | ArgumentValue<T[K]>, undefined>;
};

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
