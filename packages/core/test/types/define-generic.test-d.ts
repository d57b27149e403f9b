// `define` in generic code, where exporting the result makes the compiler write its type out, and its defaults.
import { define, Model, type ModelClass, Role, schemaOf, withRoles } from 'antlers';
import { expectTypeOf } from 'vitest';
import * as z from 'zod';

export const Boxed = <T>(isa: z.ZodType<T, T>) => define({ value: { isa } }, { extends: Role });
class Label extends withRoles(Model, Boxed(z.string())) {}
expectTypeOf(new Label({ value: 'a' }).value).toEqualTypeOf<string | undefined>();

export const Filled = <T>(isa: z.ZodType<T, T>, value: T) => define({ value: { isa, default: () => value } });
expectTypeOf(new (Filled(z.int(), 0))().value).toBeNumber();

export const ListOf = <Member extends z.ZodType>(member: Member) =>
  define({ items: { isa: z.array(member), default: () => [], trait: 'array', handles: { add: 'push' } } });
expectTypeOf(new (ListOf(z.string()))().add).toEqualTypeOf<(...items: string[]) => number>();

export const Counting = <Key extends string>(key: Key) =>
  define({ [key]: { isa: z.int(), default: 0 } } as Record<Key, { isa: z.ZodInt; default: 0 }>);
expectTypeOf(new (Counting('hits'))({ hits: 1 }).hits).toBeNumber();

// Defaults that an attribute accepts, though their type is not the stored one
declare const text: string;
define({
  state: { isa: z.enum(['open', 'closed']), default: text },
  id: { isa: z.string().brand<'Id'>(), default: 'a' },
  none: { isa: z.int(), default: undefined },
  parsed: { isa: z.string().transform(Number), default: '1' },
  coerced: { isa: z.coerce.date(), default: () => Date.now() },
  caught: { isa: z.string().catch(''), default: 1 },
  raw: { isa: z.int(), coerce: (input: string) => Number(input), default: '0' },
  cooked: { isa: z.int(), coerce: (input: string) => Number(input), default: 0 },
  filled: { isa: z.object({ size: z.int().default(1) }), default: () => ({}) },
  label: { isa: Label, default: () => ({ value: '' }) },
  big: { isa: BigInt, default: 0n },
});

// Defaults that name the class
export class Chain extends define({
  next: { isa: (): ModelClass<Chain> => Chain, lazy: true, default: (): Chain => new Chain() },
  links: { isa: z.array(z.lazy((): z.ZodType<Chain> => schemaOf(Chain))), default: (): Chain[] => [] },
}) {}
expectTypeOf(new Chain().next.links).toEqualTypeOf<Chain[]>();
