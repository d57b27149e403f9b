// The type of a value in JSON.
import type { IsPlain } from './data.js';
import type { DataOf, Form, MemberPatch, Patching } from './forms.js';
import type { ModelInstance } from './instance.js';
import type { IsaOutput } from './isa.js';
import type { StandardSchema } from './standard-schema.js';
import type { AnyClass, Flatten, IsAssignable, Lookup } from './utility.js';

/** What JSON makes of a value, where no schema converts it. `F` is the form of the models in it. */
export type ValueWire<Value, F extends Form> = unknown extends Value
  ? unknown
  : Value extends string | number | boolean | null | undefined
    ? F extends 'input' | Patching
      ? Unbranded<Value>
      : Value
    : Value extends Date | bigint
      ? string
      : Value extends ModelInstance
        ? DataOf<Value, F>
        : Value extends readonly (infer Member)[]
          ? Member[] extends Value
            ? (ValueWire<Member, Whole<F>> | MemberPatch<Member, F>)[]
            : { -readonly [K in keyof Value]: ValueWire<Value[K], Whole<F>> | MemberPatch<Value[K], F> }
          : Value extends ReadonlyMap<infer Key, infer Member>
            ? [ValueWire<Key, Whole<F>>, ValueWire<Member, Whole<F>>][]
            : Value extends ReadonlySet<infer Member>
              ? (ValueWire<Member, Whole<F>> | MemberPatch<Member, F>)[]
              : IsPlain<Value> extends true
                ? ObjectWire<{ -readonly [K in keyof Value]: ValueWire<Value[K], F> }, F>
                : unknown;

/** A brand comes from a check, which a value on its way in has not had. */
type Unbranded<Value> = Value extends object
  ? Value extends string
    ? string
    : Value extends number
      ? number
      : boolean
  : Value;

/** A patch replaces a collection, so its members are complete, unless they have keys. */
type Whole<F extends Form> = F extends Patching ? 'input' : F;

/** In a patch every key may be left out, and `null` removes one that may be missing. */
type ObjectWire<Wire, F extends Form> = F extends Patching
  ? { [K in keyof Wire]?: Wire[K] | (string extends K ? null : undefined extends Wire[K] ? null : never) }
  : Wire;

/** Which end of a schema a value is at: on its way in, or stored. A codec is written as its input either way. */
export type Side = 'input' | 'stored';

type SideOf<Schema, S extends Side> = Lookup<
  NonNullable<Lookup<Lookup<Schema, '~standard'>, 'types'>>,
  S extends 'input' ? 'input' : 'output'
>;

/** Whether what a schema takes may differ in type from what it gives. `undefined` aside: a default only fills a gap. */
export type Converts<Schema> = Schema extends AnyClass
  ? false
  : Schema extends StandardSchema
    ? [
        IsAssignable<SideOf<Schema, 'input'>, SideOf<Schema, 'stored'> | undefined>,
        IsAssignable<SideOf<Schema, 'stored'>, SideOf<Schema, 'input'>>,
      ] extends [true, true]
      ? false
      : true
    : false;

/** What JSON holds for a resolved `isa`. */
export type SchemaWire<Schema, S extends Side, F extends Form> = Schema extends unknown
  ? Converts<Schema> extends true
    ? Schema extends { _zod: { def: infer Definition } }
      ? ZodWire<Schema, Definition, S, F>
      : OpaqueWire<Schema, S, F>
    : ValueWire<IsaOutput<Schema>, F>
  : never;

type ZodWire<Schema, Definition, S extends Side, F extends Form> = Definition extends { in: infer In; out: infer Out }
  ? Definition extends { reverseTransform: NonNullable<unknown> }
    ? SchemaWire<In, 'input', F>
    : S extends 'input'
      ? SchemaWire<In, S, F>
      : Out extends { _zod: { def: { type: 'transform' } } }
        ? ValueWire<SideOf<Out, S>, F>
        : SchemaWire<Out, S, F>
  : Definition extends { innerType: infer Inner }
    ? SchemaWire<Inner, S, F> | Extract<SideOf<Schema, S>, null | undefined>
    : Definition extends { getter: () => infer Inner }
      ? SchemaWire<Inner, S, F>
      : Definition extends { options: readonly (infer Member)[] }
        ? SchemaWire<Member, S, F>
        : Definition extends { left: infer Left; right: infer Right }
          ? SchemaWire<Left, S, F> & SchemaWire<Right, S, F>
          : ContainerWire<Schema, Definition, S, F>;

type ContainerWire<Schema, Definition, S extends Side, F extends Form> = Definition extends
  | { element: infer Member }
  | { type: 'set'; valueType: infer Member }
  ? (SchemaWire<Member, S, Whole<F>> | MemberPatch<IsaOutput<Member>, F>)[]
  : Definition extends { type: 'map'; keyType: infer Key; valueType: infer Member }
    ? [SchemaWire<Key, S, Whole<F>>, SchemaWire<Member, S, Whole<F>>][]
    : Definition extends { valueType: infer Member }
      ? ObjectWire<Filled<SideOf<Schema, S>, SchemaWire<Member, S, F>>, F>
      : Definition extends { items: infer Items; rest: infer Rest }
        ? TupleWire<SideOf<Schema, S>, Items, Rest, S, Whole<F>>
        : Definition extends { shape: infer Shape }
          ? ObjectWire<ShapeWire<SideOf<Schema, S>, Shape, S, F>, F>
          : OpaqueWire<Schema, S, F>;

type Filled<Keyed, Value> = { -readonly [K in keyof Keyed]: Value };

type TupleWire<Tuple, Items, Rest, S extends Side, F extends Form> = {
  -readonly [K in keyof Tuple]: SchemaWire<K extends `${number}` ? Lookup<Items, K> : Rest, S, F>;
};

type ShapeWire<Keyed, Shape, S extends Side, F extends Form> = Flatten<{
  -readonly [K in keyof Keyed]: K extends keyof Shape ? SchemaWire<Shape[K], S, F> : unknown;
}>;

type ZodPrimitive = { _zod: { def: { type: 'string' | 'number' | 'boolean' | 'bigint' | 'date' } } };

/**
 * A schema that cannot be looked into may or may not be a codec, so what is stored may be written as either end.
 * `schemaOf` says that it takes anything, so there the model's own type says more.
 */
type OpaqueWire<
  Schema,
  S extends Side,
  F extends Form,
  Input = SideOf<Schema, 'input'>,
  Output = SideOf<Schema, 'stored'>,
> = [S, Schema] extends ['stored', ZodPrimitive]
  ? ValueWire<Output, F>
  : unknown extends Input
    ? [Extract<Output | Lookup<Output, number>, ModelInstance>] extends [never]
      ? unknown
      : ValueWire<Output, F>
    : ValueWire<S extends 'input' ? Input : Input | Output, F>;
