import type { z } from 'zod';
import type { ValidationError } from '../errors.js';
import type { CreateParameters } from './construction.js';
import type { Args } from './data.js';
import type { ExactParameter } from './exact.js';
import type { Carrying, Heritage, Inheriting, OwnHeader, StatedKeys } from './header.js';
import type { ModelInstance } from './instance.js';
import type { StandardProps } from './standard-schema.js';
import type { AnyClass, InstanceOf, NoMembers, ParametersOf, StaticsOf, Untyped } from './utility.js';

/** What `safeParse` returns. Look at `success` first. */
export type SafeParseResult<T> =
  { success: true; data: T; error?: never } | { success: false; data?: never; error: ValidationError };

/** The static members of every model class. It is exported for declaration files to name: prefer `ModelClass`. */
export type ModelStatics = {
  /**
   * Builds an instance, as `new` does. Its arguments are typed for every subclass, and it builds the final class
   * even inside the class's own body.
   */
  create<Class extends new (...args: never) => unknown>(
    this: Class,
    ...args: CreateParameters<Class>
  ): InstanceOf<Class>;
  /** Builds an instance from outside data, such as parsed JSON. Throws one `ValidationError` with every issue. */
  parse<T>(this: { readonly prototype: T }, data: unknown): T;
  /** Like `parse`, but returns the `ValidationError` and does not throw it. */
  safeParse<T>(this: { readonly prototype: T }, data: unknown): SafeParseResult<T>;
  /** Like `parse`, for schemas with asynchronous checks. */
  parseAsync<T>(this: { readonly prototype: T }, data: unknown): Promise<T>;
  /** Like `safeParse`, for schemas with asynchronous checks. */
  safeParseAsync<T>(this: { readonly prototype: T }, data: unknown): Promise<SafeParseResult<T>>;
  /**
   * Makes the class a Standard Schema. A static member's type cannot follow the subclass, so give `schemaOf(Class)`
   * to a framework that infers types from the schema.
   */
  readonly '~standard': StandardProps<ModelInstance>;
};

/** The arguments of `new`: typed if the class names itself, and otherwise any record. */
type NewArguments<Self> = unknown extends Self ? Record<string, Untyped> : Args<Self>;

/** The type of `Model`. */
export type ModelConstructor = ModelStatics & {
  new <Self, Required extends string, Keys extends StatedKeys<Keys> = NoMembers>(
    args: ExactParameter<Self, OwnHeader<Required, Keys>>,
  ): ModelInstance & Carrying<OwnHeader<Required, Keys>>;
  // Inference takes the last signature, so this one stands for a bare `Model`.
  new <Self = unknown>(args?: NewArguments<Self>): ModelInstance;
  readonly prototype: ModelInstance;
};

/** Any model class whose instances are `T`s, abstract or not. */
export type ModelClass<T = ModelInstance> = AnyClass<T> & ModelStatics & { readonly prototype: T };

type ForeignConstructor<Instance, BaseParameters extends unknown[]> = [] extends BaseParameters
  ? new <Self = unknown>(
      args?: NewArguments<Self>,
      ...baseArgs: BaseParameters
    ) => Instance
  : new <Self = unknown>(
      args: NewArguments<Self> | undefined,
      ...baseArgs: BaseParameters
    ) => Instance;

/** The members of the base are no arguments. */
type ExactForeignConstructor<Instance, BaseParameters extends unknown[]> = new <
  Self,
  Required extends string,
  Keys extends StatedKeys<Keys> = NoMembers,
>(
  args: ExactParameter<Self, OwnHeader<Required, Keys>>,
  ...baseArgs: BaseParameters
) => Instance & Carrying<Inheriting<OwnHeader<Required, Keys>, Heritage<Instance, unknown>>>;

/** The type of `asModel`. `Self` follows the call: `class HttpError extends asModel(Error)<HttpError> {}`. */
export type AsModel = <Base extends AnyClass<object>>(
  base: Base,
) => StaticsOf<Base> &
  ModelStatics &
  ExactForeignConstructor<InstanceOf<Base> & ModelInstance, ParametersOf<Base>> &
  ForeignConstructor<InstanceOf<Base> & ModelInstance, ParametersOf<Base>>;

/** What `schemaOf` returns: a zod schema that gives instances. It can be a member of a discriminated union. */
export type ModelSchema<T> = z.ZodType<T, unknown, z.core.$ZodTypeDiscriminableInternals & z.core.$ZodTypeInternals<T>>;
