import type { z } from 'zod';
import type { Issue } from '../errors.js';
import type { Shaped } from './changing.js';
import type { DataOf, FieldsOf, IsCertain, IsDescribed, KeyIn, ValueIn } from './forms.js';
import type { ModelInstance } from './instance.js';
import type { ModelClass } from './model.js';
import type { StandardProps, StandardResult } from './standard-schema.js';
import type { Lookup } from './utility.js';

/** Which JSON of a class: what `parse` takes, what `patch` takes, or what `toJSON` writes. */
export type DtoIo = 'input' | 'patch' | 'output';

/** The JSON of the model `T`. It is `Record<string, unknown>` unless the class is exact or comes from `define`. */
export type JsonOf<T, Io extends DtoIo = 'input'> = DataOf<T, Io>;

/** A body whose type says nothing, such as `unknown` or the result of `toJSON`, is left to the checks at run time. */
type Untold<Body> = unknown extends Body ? Body : string extends keyof Body ? Body : never;

/** The type of `patch`. */
export type Patch = <T extends object, Shape = T, Body = never>(
  object: Shaped<T, Shape>,
  body: NoInfer<DataOf<Shape, 'argument'>> | Untold<Body>,
) => T;

/** The type of `checkPatch`. */
export type CheckPatch = <T extends object, Shape = T, Body = never>(
  object: Shaped<T, Shape>,
  body: NoInfer<DataOf<Shape, 'argument'>> | Untold<Body>,
) => Issue[];

/** A Standard Schema that gives back what it is given, and does so at once. */
export type PatchSchema<Body> = {
  readonly '~standard': Omit<StandardProps, 'validate' | 'types'> & {
    readonly validate: (value: unknown) => StandardResult<Body>;
    readonly types?: { readonly input: Body; readonly output: Body } | undefined;
  };
};

/** The type of `patchSchemaOf`. */
export type PatchSchemaOf = <T extends object, Shape = T>(
  object: Shaped<T, Shape>,
) => PatchSchema<DataOf<Shape, 'patch'>>;

type IsOneModel<Value, All = Value> = Value extends ModelInstance ? ([All] extends [Value] ? true : false) : false;

/** A DTO gives values back as they came, so its input and output are one type. */
type ValueSchema<Described, Io extends DtoIo, Value = Exclude<Lookup<Described, 'value'>, undefined>> = [
  IsOneModel<Value>,
  ValueIn<Described, Io>,
] extends [true, DataOf<Value, Io>]
  ? Dto<Value, Io>
  : z.ZodType<ValueIn<Described, Io>, ValueIn<Described, Io>>;

type DtoShape<Fields, Io extends DtoIo> = {
  [Name in keyof Fields as KeyIn<Fields[Name], Name, Io> & string]: IsCertain<Fields[Name], Io> extends true
    ? ValueSchema<Fields[Name], Io>
    : z.ZodOptional<ValueSchema<Fields[Name], Io>>;
};

/** What `dtoOf` gives for the model `T`. Of a class that is not described, it guesses the keys and knows no value. */
export type Dto<T, Io extends DtoIo = 'input'> = z.ZodObject<
  DtoShape<FieldsOf<T>, Io>,
  IsDescribed<T> extends true ? z.core.$strict : z.core.$loose
>;

/** The options of `dtoOf`. */
export type DtoOptions<Io extends DtoIo = DtoIo> = {
  /** `'input'` (the default) for what `parse` takes, `'patch'` for `patch`, or `'output'` for what `toJSON` writes. */
  readonly io?: Io;
};

/** The type of `dtoOf`. */
export type DtoOf = <T, Io extends DtoIo = 'input'>(
  Class: ModelClass<T>,
  options?: DtoOptions<Io>,
) => Dto<T, NoInfer<Io>>;
