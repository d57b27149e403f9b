import { DefinitionError, extend, has, Model, meta, model, Role, role, ValidationError, withRoles } from 'antlers';
import { expect, test } from 'vitest';
import * as z from 'zod';

@model
class Booking extends Model<Booking, 'guest'> {
  @has({ isa: z.string(), required: true }) accessor guest!: string;
}

test('extend adds no class between parent and child', () => {
  @model
  class Vip extends extend(Booking)<Vip, 'level'> {
    @has({ isa: z.int(), required: true }) accessor level!: number;
  }
  expect(meta(Vip).superclasses).toEqual([Booking, ...meta(Booking).superclasses]);
  expect(new Vip({ guest: 'Ann', level: 1 }).toJSON()).toEqual({ guest: 'Ann', level: 1 });
  expect(() => new Vip({ level: 1 })).toThrow(ValidationError);
});

test('extend takes a role, and a result of withRoles', () => {
  @role
  abstract class Tagged extends Role<Tagged, 'tag'> {
    @has({ isa: z.string(), required: true }) accessor tag!: string;
  }
  const Composed = withRoles(Booking, Tagged);
  expect(extend(Tagged)).toBe(Tagged);
  expect(extend(Composed)).toBe(Composed);
});

test.each([undefined, Date, {}])('extend refuses %o, which is no model', (parent) => {
  expect(() => extend(parent)).toThrow(DefinitionError);
  expect(() => extend(parent)).toThrow('extend() needs a model or a role');
});
