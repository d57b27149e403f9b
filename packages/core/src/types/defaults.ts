// The check of a `default` against what its attribute accepts.
import type { CoercedInput, Stored } from './define-attribute.js';
import type { ModelInstance } from './instance.js';
import type { IsaOutput } from './isa.js';
import type { StandardSchema } from './standard-schema.js';
import type { AnyClass, Lookup, Primitive } from './utility.js';

/** The value that a `default` option gives. */
export type DefaultValue<Default> = Default extends (...args: never) => infer Value ? Value : Default;

export type WrongDefault<Name extends string> =
  `the default of ${Name} has the wrong type: give a value that the attribute accepts`;

/** The output of a schema can be given to it too, unless it comes from a one-way transform. A codec takes both. */
export type OutputAsInput<I> = I extends { _zod: { def: { out: { _zod: { def: { type: 'transform' } } } } } }
  ? never
  : IsaOutput<I>;

/** It looks into no thunk and no model, since these may lead to the class that is being defined. */
type SchemaDefault<I> = I extends AnyClass
  ? I extends { readonly prototype: ModelInstance }
    ? object
    : IsaOutput<I>
  : I extends { _zod: { def: { type: 'catch' } } }
    ? unknown
    : I extends StandardSchema
      ? NonNullable<I['~standard']['types']>['input'] | OutputAsInput<I>
      : I extends BigIntConstructor
        ? bigint
        : unknown;

/** What a default may be in `define`. A `coerce` that is annotated for outside data often takes its own result too. */
export type DefaultInput<Facts> = 'coerce' extends keyof Facts
  ? CoercedInput<Facts> | Stored<Facts>
  : 'isa' extends keyof Facts
    ? Facts['isa'] extends { input: infer Input; defaulted: boolean }
      ? Input
      : SchemaDefault<Facts['isa']>
    : Stored<Facts>;

type EachMayFit<Given, Accepted> = {
  [K in keyof Given]-?: MayFit<Given[K], Lookup<Accepted, K, unknown>>;
}[keyof Given];

/** Compares one member of each union. It looks into arrays and object literals, and lets other objects pass. */
type Overlap<Given, Accepted> = Given extends Primitive
  ? Accepted extends Primitive
    ? [Given & Accepted] extends [never]
      ? false
      : true
    : Given extends Accepted
      ? true
      : false
  : Accepted extends Primitive
    ? false
    : Given extends readonly (infer Member)[]
      ? Accepted extends readonly (infer Other)[]
        ? MayFit<Member, Other>
        : true
      : Given extends Record<string, unknown>
        ? false extends EachMayFit<Given, Accepted>
          ? false
          : true
        : true;

/**
 * Whether some value of type `Given` could be accepted. A `string` may well be one of an enum's values, and the check
 * at run time decides. `undefined` means no default.
 */
export type MayFit<Given, Accepted> = [Given] extends [Accepted | undefined]
  ? true
  : unknown extends Given
    ? true
    : true extends Overlap<Exclude<Given, undefined>, Accepted>
      ? true
      : false;
