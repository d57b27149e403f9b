import { has, Model, model } from 'antlers';
import { expect, test } from 'vitest';
import * as z from 'zod';

test('the message for a refused value that nobody passed says where it came from', () => {
  @model
  class Bill extends Model {
    @has({ isa: z.int(), lazy: true, default: 0.5 }) accessor fee;
    @has({ isa: z.int() }) get total() {
      return 0.5;
    }
  }
  expect(() => new Bill().fee).toThrow(/^Bill.fee: .* \(in the default\)$/);
  expect(() => new Bill().total).toThrow(/^Bill.total: .* \(in the getter's result\)$/);
});
