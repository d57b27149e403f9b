import type { IsPlain } from './data.js';
import type { HookName } from './probes.js';
import { finishNodeClass } from './tree-node.js';

/** The options of `new AutoAccessor` and `AutoAccessor.build`. New child nodes get those of their parent. */
export interface AutoAccessorOptions {
  /** Whether keys have methods of their own. Default: true. */
  readonly autoload?: boolean | undefined;
}

type KeyOf<Data> = keyof Data & string;

/** A value as it is read back: a plain object has become a node. */
type Stored<Value> = Value extends unknown ? (IsPlain<Value> extends true ? AutoAccessor<Value> : Value) : never;
type Accepted<Value> = Value | Stored<Value>;

type Branch<Value> = unknown extends Value
  ? Record<string, unknown>
  : Value extends unknown
    ? IsPlain<Value> extends true
      ? Value
      : never
    : never;
type BranchKey<Data> = { [Key in KeyOf<Data>]: [Branch<Data[Key]>] extends [never] ? never : Key }[KeyOf<Data>];
type Child<Value> = unknown extends Value
  ? AutoAccessor<Record<string, unknown>> | undefined
  : Value extends unknown
    ? IsPlain<Value> extends true
      ? AutoAccessor<Value>
      : undefined
    : never;

/** Nothing is stored in a new node, whatever its type lists. */
type Unfilled<Data> = string extends keyof Data ? Data : Partial<Data>;

type NodeMethods<Data> = {
  /** The keys that hold no node. */
  param(): KeyOf<Data>[];
  /** Reads a key, whatever its name. */
  param<Key extends KeyOf<Data>>(key: Key): Stored<Data[Key]>;
  /** Writes a key and returns what was stored. A plain object becomes a node. */
  param<Key extends KeyOf<Data>>(key: Key, value: Accepted<Data[Key]>): Stored<Data[Key]>;
  /** Writes several keys and returns this node. */
  param(values: { [Key in keyof Data]?: Accepted<Data[Key]> }): AutoAccessor<Data>;
  /** The keys that hold a node. */
  node(): BranchKey<Data>[];
  /** The child node under a key, or `undefined` if the key holds none. */
  node<Key extends KeyOf<Data>>(name: Key): Child<Data[Key]>;
  /** Whether the key holds a node or, without a key, whether any does. */
  hasNode(name?: KeyOf<Data>): boolean;
  /** Stores an empty node under a key, in place of what was there, and returns it. */
  newNode<Key extends BranchKey<Data>>(
    name: Key,
    options?: AutoAccessorOptions,
  ): AutoAccessor<Unfilled<Branch<Data[Key]>>>;
  /** A new, empty node of the same class and with the same options, apart from those given. */
  renew(options?: AutoAccessorOptions): AutoAccessor<Unfilled<Data>>;
  /** The contents as new plain objects. Arrays and other values are shared with the node. */
  toObject(): Data;
  /** The same as `toObject`, for `JSON.stringify`. */
  toJSON(): Data;
  /** Tells, or with an argument sets, whether the keys of this node have methods of their own. */
  autoload(enabled?: boolean): boolean;
};

/** Keys of these names are reached through `param`, `getFoo` and `setFoo`. */
type Taken = keyof NodeMethods<unknown> | keyof typeof Object.prototype | HookName;

/** Only a key that begins with a letter can be told from the verb before it. */
type WithVerb<Verb extends string, Key> = Key extends `${infer First}${string}`
  ? Uppercase<First> extends Lowercase<First>
    ? never
    : `${Verb}${Capitalize<Key>}`
  : never;

type Getter<Value> = () => Stored<Value>;
type Setter<Value> = (value: Accepted<Value>) => Stored<Value>;

/** A node whose keys, and so whose methods, are those of `Data`. */
export type AutoAccessor<Data = Record<string, unknown>> = NodeMethods<Data> & {
  readonly [Key in keyof Data as Exclude<Key, Taken | symbol>]-?: Setter<Data[Key]> & Getter<Data[Key]>;
} & { readonly [Key in keyof Data as Exclude<WithVerb<'get', Key>, keyof Data>]-?: Getter<Data[Key]> } & {
  readonly [Key in keyof Data as Exclude<WithVerb<'set', Key>, keyof Data>]-?: Setter<Data[Key]>;
};

/**
 * A tree of nodes on which any key `foo` has the methods `foo()`, `foo(value)`, `getFoo()` and `setFoo(value)`.
 * Plain objects stored in it become child nodes.
 *
 * @example
 * const config = AutoAccessor.build({ server: { port: 80 } });
 * config.server().setPort(8080);
 * config.toObject(); // { server: { port: 8080 } }
 */
export const AutoAccessor = /* @__PURE__ */ finishNodeClass() as {
  /** An empty node. Give the type of its keys to have their methods checked. */
  new <Data extends object = Record<string, unknown>>(options?: AutoAccessorOptions): AutoAccessor<Unfilled<Data>>;
  /** Copies nested data into a tree of nodes. Cycles and shared objects keep their shape. */
  build<Data extends object>(data: Data, options?: AutoAccessorOptions): AutoAccessor<Data>;
};
