import { componentsOf, define, dtoOf, has, jsonOf, Model, model, ValidationError } from 'antlers';
import { expectTypeOf } from 'vitest';
import * as z from 'zod';

@model
class Guest extends Model<Guest, 'born', { born: 'born_on'; pin: { is: 'wo' } }> {
  @has({ isa: z.date(), required: true, json: 'born_on' }) accessor born!: Date;
  @has({ is: 'wo', isa: z.string() }) accessor pin: string | undefined;
}

class Badge extends Model<Badge, never> {
  override toJSON(): { text: string } {
    return { text: 'Guest' };
  }
}

class Loose extends Model {}
const Sum = define({ cents: { isa: z.bigint(), required: true } });
const guest = new Guest({ born: new Date() });

expectTypeOf(jsonOf(guest)).toEqualTypeOf<{ born_on: string }>();
expectTypeOf(jsonOf(new Sum({ cents: 1n }))).toEqualTypeOf<{ cents: string }>();
expectTypeOf(jsonOf(new Badge())).toEqualTypeOf<{ text: string }>();
expectTypeOf(jsonOf(new Loose())).toEqualTypeOf<Record<string, unknown>>();
expectTypeOf(guest.toJSON()).toEqualTypeOf<Record<string, unknown>>();

componentsOf({ Guest, Sum, NewGuest: dtoOf(Guest).pick({ born_on: true }) }, { target: 'openapi-3.0' });
// @ts-expect-error It is neither a model nor a schema.
componentsOf({ Date });

const { error } = dtoOf(Guest).safeParse({});
if (error) expectTypeOf(ValidationError.from(error)).toEqualTypeOf<ValidationError>();
