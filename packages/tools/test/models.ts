import { define, has, Model, model } from 'antlers';
import * as z from 'zod';

export const attributes = {
  name: { isa: z.string().min(1), required: true },
  age: { isa: z.int().min(0), default: 0 },
  password: { is: 'wo', isa: z.string() },
};

@model
class WithAccessors extends Model {
  @has(attributes.name) accessor name;
  @has(attributes.age) accessor age;
  @has(attributes.password) accessor password;
}

@model
class WithFields extends Model {
  @has(attributes.name) name;
  @has(attributes.age) age;
  @has(attributes.password) password;
}

class Defined extends define(attributes) {}

/** One model in each style. With `fields`, the attributes are own properties. */
export const styles = [
  { style: 'accessors', User: WithAccessors, fields: false },
  { style: 'fields', User: WithFields, fields: true },
  { style: 'define', User: Defined, fields: false },
];

export const ann = { name: 'Ann', age: 30, password: 'hunter2' };
export const annAsJson = { name: 'Ann', age: 30 };

export const UNBUILT = 'no constructor has built';
