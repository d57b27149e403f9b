import type { IsPlain } from './data.js';
import type { HookName } from './probes.js';

/** The options of `wrap` and `wrapper`. */
export interface WrapOptions<Data = never> {
  /** What an absent key does. `'throw'`, the default, or `'undefined'`: a read gives that, and a write adds the key. */
  readonly missing?: 'throw' | 'undefined' | undefined;
  /** `'property'`, the default, for `view.a = 3`, or `'method'` for `view.a(3)`. */
  readonly style?: 'property' | 'method' | undefined;
  /** Wrap a copy of the top level. Nested objects stay shared. */
  readonly copy?: boolean | undefined;
  /** Wrap a deep copy. A function makes that copy itself. */
  readonly clone?: boolean | ((data: Data) => object) | undefined;
  /** Show nested plain objects as views too. Arrays are left as they are. */
  readonly deep?: boolean | undefined;
  /** A class whose methods the view gets, without running its constructor, or a name for messages and logs. */
  readonly class?: string | (abstract new (...args: never) => object) | undefined;
}

/** A generic parameter gets no check for excess keys, so this supplies it. */
export type KnownOptionsOnly<Options> = { readonly [Key in Exclude<keyof Options, keyof WrapOptions>]: never };

type Shown<Value, Options> = Options extends { deep: true }
  ? Value extends unknown
    ? IsPlain<Value> extends true
      ? Wrapped<Value, Options extends { style: 'method' } ? { deep: true; style: 'method' } : { deep: true }>
      : Value
    : never
  : Value;

/** Under `deep` a write takes plain data as well as a view. */
type Accessor<Value, Options> = ((value: Value | Shown<Value, Options>) => Shown<Value, Options>) &
  (() => Shown<Value, Options>);

type IsReadonly<Data, Key extends keyof Data> =
  (<T>() => T extends Pick<Data, Key> ? 1 : 2) extends <T>() => T extends Readonly<Pick<Data, Key>> ? 1 : 2
    ? true
    : false;

type Methods<Data, Options> = {
  readonly [Key in keyof Data as Exclude<Key, HookName | symbol>]-?: IsReadonly<Data, Key> extends true
    ? () => Shown<Data[Key], Options>
    : Accessor<Data[Key], Options>;
};

type Properties<Data, Options> = { [Key in keyof Data]: Shown<Data[Key], Options> };

/** A copy can be written even if the original is frozen. */
type Held<Data, Options> = Options extends { copy: true } | { clone: true }
  ? { -readonly [Key in keyof Data]: Data[Key] }
  : Data;

/** Exists only in types, for `unwrap`. Unlike a symbol, a string can go into a user's declarations. */
type Remembers<Data> = { readonly '~data'?: Data };

export type DataOf<View> = '~data' extends keyof View
  ? string extends keyof View
    ? View extends Remembers<infer Data>
      ? unknown extends Data
        ? View
        : Data
      : View
    : NonNullable<View['~data']>
  : View;

type Members<Options> = Options extends { class: abstract new (...args: never) => infer Instance } ? Instance : unknown;

/** A view of `Data` made with `Options`, such as `Wrapped<Row, { style: 'method' }>`. */
export type Wrapped<Data, Options = unknown> = (Options extends { style: 'method' }
  ? Methods<Held<Data, Options>, Options>
  : Properties<Held<Data, Options>, Options>) &
  Members<Options> &
  Remembers<Data>;

/** Where the options change nothing that a type can show, a view has simply the type of its data. */
export type ViewOf<Data, Options> = Options extends { style: 'method' } | { deep: true } | { class: object }
  ? Wrapped<Data, Options>
  : Held<Data, Options>;
