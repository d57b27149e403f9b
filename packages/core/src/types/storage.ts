import type { DataOf, FieldName } from './forms.js';
import type { ModelInstance } from './instance.js';
import type { ModelClass } from './model.js';

type Without<Data, Omitted> = [Omitted] extends [never] ? Data : { [K in keyof Data as Exclude<K, Omitted>]: Data[K] };

/** What `snapshot` gives for a `T`: JSON-safe data under the attributes' own names, without those in `Omitted`. */
export type SnapshotOf<T, Omitted = never> = Without<DataOf<T, 'snapshot'>, Omitted>;

/** The options of `snapshot`. */
export type SnapshotOptions<Name = string> = {
  /** Attributes to leave out, because they are stored elsewhere. */
  readonly omit?: readonly Name[];
};

/** The type of `snapshot`. */
export type Snapshot = <T extends ModelInstance, const Omitted extends (keyof T & string) | FieldName<T> = never>(
  object: T,
  options?: SnapshotOptions<Omitted>,
) => SnapshotOf<T, NoInfer<Omitted>>;

/** The type of `restore`. Rows come from outside the program, so it checks them at run time, as `parse` does. */
export type Restore = <T>(Class: ModelClass<T>, data: unknown) => T;
