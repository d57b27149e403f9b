// A model as plain data, in each of its forms. Whatever declared an attribute, it is first described as a `Field`.
import type { NeverAnAttribute } from './data.js';
import type { ArgumentKey, CoercedInput, MayBeUnset, MustBePassed, Stored } from './define-attribute.js';
import type { Header, HeaderOf, ListedIn, StatedFor } from './header.js';
import type { FactsIn, ModelInstance } from './instance.js';
import type { ResolvedIsa } from './isa.js';
import type { IsReadonly, Lookup, MemberNamed, MethodName } from './utility.js';
import type { SchemaWire, ValueWire } from './wire.js';

/** What `parse` takes, what `patch` takes, what `toJSON` writes, and what `snapshot` writes. */
export type Form = 'input' | Patching | 'output' | 'snapshot';

/** `'argument'` is the patch form as `patch` itself is given it, where a class may get the benefit of the doubt. */
export type Patching = 'patch' | 'argument';

type Field = {
  /** The options that decide where it appears. `doubtful` marks a member that may be no attribute. */
  options: unknown;
  /** The type of the property. */
  value: unknown;
  mustBePassed: boolean;
  mayBeUnset: boolean;
  wire: Record<Form, unknown>;
};

type DefinedField<Facts> = {
  options: Facts;
  value: Stored<Facts>;
  mustBePassed: MustBePassed<Facts>;
  mayBeUnset: undefined extends Stored<Facts> ? true : MayBeUnset<Facts>;
  wire: { [F in Form]: DefinedWire<Facts, F> };
};

type DefinedWire<Facts, F extends Form> = [F, 'coerce'] extends ['input' | Patching, keyof Facts]
  ? ValueWire<CoercedInput<Facts>, F>
  : Facts extends { isa: infer I }
    ? SchemaWire<ResolvedIsa<I>, F extends 'input' | Patching ? 'input' : 'stored', F>
    : ValueWire<Stored<Facts>, F>;

/** A `readonly` member may be a getter, unless the header mentions it. */
type ExactField<T, H extends Header, Name, Value = MemberNamed<T, Name>, Stated = StatedFor<H, Name>> = {
  options: Name extends ListedIn<H> ? Stated : IsReadonly<T, Name & keyof T> extends true ? { doubtful: true } : Stated;
  value: Lookup<Stated, 'wire', Value>;
  mustBePassed: Name extends H['required'] ? true : false;
  mayBeUnset: undefined extends Value ? true : false;
  wire: { [F in Form]: Lookup<Stated, 'wire', ValueWire<Value, F>> };
};

/** A member of a class without a header: types cannot tell whether or how it is written. */
type UnknownField = {
  options: { doubtful: true };
  value: unknown;
  mustBePassed: false;
  mayBeUnset: true;
  wire: Record<Form, unknown>;
};

type FieldOf<T, Name, H = HeaderOf<T>, Facts = FactsIn<T>> = H extends Header
  ? Name extends Exclude<H['foreign']['names'] | keyof Facts, ListedIn<H>>
    ? FieldOf<T, Name, undefined>
    : ExactField<T, H, Name>
  : Name extends keyof Facts
    ? DefinedField<Facts[Name]>
    : UnknownField;

type Listed<H> = H extends Header ? ListedIn<H> : never;

/** `MethodName`, without the members of type `any`. */
type SurelyMethod<T> = keyof { [K in MethodName<T> as unknown extends Lookup<T, K> ? never : K]: K };

export type FieldName<T> = (
  | Exclude<keyof T, NeverAnAttribute | SurelyMethod<T>>
  | Listed<HeaderOf<T>>
  | keyof FactsIn<T>
) &
  string;

export type FieldsOf<T> = { [Name in FieldName<T>]: FieldOf<T, Name> };

/** Whether types know a class's attributes: it is exact, or comes from `define`. */
export type IsDescribed<T> = [HeaderOf<T>, keyof FactsIn<T>] extends [undefined, never] ? false : true;

type JsonKey<Options, Name> = Options extends { json: infer Key extends string }
  ? Key
  : Options extends { json: false } | { weak: true }
    ? never
    : Options extends { json: true; initArg: null } | { key: true; initArg: null }
      ? Name
      : ArgumentKey<Options, Name>;

/** The key of a field in a form, or `never` if it is left out. */
export type KeyIn<Described, Name, F extends Form, Options = Lookup<Described, 'options'>> = F extends 'snapshot'
  ? Options extends { weak: true } | { transient: true }
    ? never
    : Name
  : [F, Options] extends ['output', { is: 'wo' }]
    ? never
    : JsonKey<Options, Name>;

/** Whether its key is sure to be there. */
export type IsCertain<Described, F extends Form> = Described extends Field
  ? {
      input: Described['mustBePassed'];
      patch: false;
      argument: false;
      output: Described['options'] extends { doubtful: true }
        ? false
        : Described['mayBeUnset'] extends true
          ? false
          : Described['options'] extends { lazy: true }
            ? Described['options'] extends { json: true }
              ? true
              : false
            : true;
      snapshot: Described['options'] extends { doubtful: true } | { lazy: true } ? false : true;
    }[F]
  : never;

/** `null` stands for no value in a snapshot, and removes the value in a patch. */
type NullIn<Described extends Field, F extends Form> = F extends 'snapshot' | Patching
  ? Described['options'] extends { lazy: true }
    ? null
    : Described['mayBeUnset'] extends true
      ? null
      : never
  : never;

/** The type under its key. */
export type ValueIn<Described, F extends Form> = Described extends Field
  ? Exclude<Described['wire'][F], undefined> | NullIn<Described, F>
  : never;

type Keyed<Fields, F extends Form> = {
  [Name in keyof Fields as IsCertain<Fields[Name], F> extends true
    ? KeyIn<Fields[Name], Name, F> & string
    : never]: ValueIn<Fields[Name], F>;
} & {
  [Name in keyof Fields as IsCertain<Fields[Name], F> extends true ? never : KeyIn<Fields[Name], Name, F> & string]?:
    | ValueIn<Fields[Name], F>
    | (F extends 'snapshot' ? never : undefined);
};

/** A described model as plain data. It is exported for declaration files, which cannot spell out a recursive one. */
export type ModelData<T, F extends Form> = { [Key in keyof Keyed<FieldsOf<T>, F>]: Keyed<FieldsOf<T>, F>[Key] };

/** The model `T` as plain data. Of a class that is not described, nothing is known. */
export type DataOf<T, F extends Form> = T extends unknown
  ? IsDescribed<T> extends true
    ? ModelData<T, F>
    : Record<string, unknown>
  : never;

/** The name of a model's key. An exact class need not state its key, so `patch` takes its `id` for one. */
type KeyName<T, F extends Form> = keyof {
  [Name in FieldName<T> as FieldOf<T, Name>['options'] extends { key: true }
    ? Name
    : [F, Name, HeaderOf<T>] extends ['argument', 'id', Header]
      ? Name
      : never]: Name;
};

/** A member of a list that is a patch of the stored model with its key. It is `never` for anything that has no key. */
export type MemberPatch<T, F extends Form> = F extends Patching
  ? T extends ModelInstance
    ? [KeyName<T, F>] extends [never]
      ? never
      : DataOf<T, F> & {
          [Name in KeyName<T, F> as KeyIn<FieldOf<T, Name>, Name, F> & string]: NonNullable<
            FieldOf<T, Name>['wire'][F]
          >;
        }
    : never
  : never;

type Moved = { json: string | false } | { initArg: string | null } | { weak: true };

/** What an arguments type is keyed by. `Args` knows no options, so it has the attributes' own names. */
type Keying = 'names' | 'initArgs';

/** From an attribute's key among the arguments to its key in JSON, where the two may differ. */
type MovedKeys<T, By extends Keying> = {
  [Name in Listed<HeaderOf<T>> | keyof FactsIn<T> as FieldOf<T, Name>['options'] extends Moved
    ? By extends 'names'
      ? Name
      : ArgumentKey<FieldOf<T, Name>['options'], Name>
    : never]: KeyIn<FieldOf<T, Name>, Name, 'input'>;
};

/** The arguments of a `T` that is given as plain data inside another model. Those are read under their JSON keys. */
export type NestedArguments<T, Arguments, By extends Keying, Keys = MovedKeys<T, By>> = [keyof Keys] extends [never]
  ? Arguments
  : { [Key in keyof Arguments as Lookup<Keys, Key, Key> & PropertyKey]: Arguments[Key] };
