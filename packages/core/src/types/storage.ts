import type { DataOf, FieldName, FieldsOf } from './forms.js';
import type { ModelInstance } from './instance.js';
import type { ModelClass } from './model.js';
import type { Flatten, Lookup, Untyped } from './utility.js';

type Without<Data, Omitted> = [Omitted] extends [never] ? Data : { [K in keyof Data as Exclude<K, Omitted>]: Data[K] };

/** What `snapshot` gives for a `T`: JSON-safe data under the attributes' own names, without those in `Omitted`. */
export type SnapshotOf<T, Omitted = never> = Without<DataOf<T, 'snapshot'>, Omitted>;

type Native = Date | bigint | Uint8Array;

/** The type of a column, given that of its attribute and that of its JSON. */
type NativeColumn<Value, Json> = [Extract<Value, Native>] extends [never]
  ? Json
  : Extract<Value, Native> | ([Exclude<Value, Native | null | undefined>] extends [never] ? Extract<Json, null> : Json);

type WithNatives<T, Data> = {
  [Name in keyof Data]: NativeColumn<Lookup<Lookup<FieldsOf<T>, Name>, 'value'>, Data[Name]>;
};

/** What `snapshot` gives for a `T` with `native`. Types cannot tell whether a class has migrations. */
export type NativeSnapshotOf<T, Omitted = never> = T extends unknown
  ? Without<Flatten<{ $version?: number } & WithNatives<T, DataOf<T, 'snapshot'>>>, Omitted>
  : never;

/** The options of `snapshot`. */
export type SnapshotOptions<Name = string, IsNative extends boolean = boolean> = {
  /** Attributes to leave out, because they are stored elsewhere, or `$version`. */
  readonly omit?: readonly Name[];
  /** Give the object's own dates, bigints and byte arrays as such, as drivers take them. Nested values stay JSON. */
  readonly native?: IsNative;
};

export type Omittable<T> = (keyof T & string) | FieldName<T> | '$version';

/** The type of `snapshot`. */
export type Snapshot = <
  T extends ModelInstance,
  const Omitted extends Omittable<T> = never,
  IsNative extends boolean = false,
>(
  object: T,
  options?: SnapshotOptions<Omitted, IsNative>,
) => IsNative extends true ? NativeSnapshotOf<T, NoInfer<Omitted>> : SnapshotOf<T, NoInfer<Omitted>>;

/** The options of `restore`. */
export type RestoreOptions = {
  /** The version of the data, for a table that has no `$version` column. Nested models carry their own. */
  readonly version?: number | undefined;
  /** Refuse data that would take a default or lose a key, at any depth. */
  readonly strict?: boolean | undefined;
  /** Also read columns as SQL drivers give them, such as 1 for `true` and JSON as text. */
  readonly sql?: boolean | undefined;
};

/** The type of `restore`. Rows come from outside the program, so it checks them at run time, as `parse` does. */
export type Restore = {
  <T>(Class: ModelClass<T>, data: unknown, options: RestoreOptions | undefined): T;
  // Last, since that is the one which `bind` takes, and `map` passes an index for the options.
  <T>(Class: ModelClass<T>, data: unknown): T;
};

// As a method, it may name the shape of the older data.
type Migrating = { migrate(data: Record<string, Untyped>): Record<string, Untyped> & { then?: never } };

/** Turns the data of one version of a class into that of the next. */
export type Migration = Migrating['migrate'];

/** The type of `reload`. */
export type Reload = <T extends ModelInstance>(object: T, data: unknown, options?: RestoreOptions) => T;
