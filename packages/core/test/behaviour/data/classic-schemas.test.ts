import { define, dtoOf, schemaOf } from 'antlers';
import { expect, test } from 'vitest';
import * as z from 'zod';

const Pet = define({ name: { isa: String, required: true }, toys: { isa: Array } });
const Owner = define({ age: { isa: Number, required: true }, pet: { isa: Pet, required: true } });

test('schemaOf gives one classic schema, which describes the attributes that name a constructor', () => {
  expect(schemaOf(Owner)).toBe(schemaOf(Owner));
  expect(schemaOf(Owner)).toBeInstanceOf(z.ZodCodec);
  expect(JSON.stringify(schemaOf(Owner).array().toJSONSchema({ io: 'input' }))).toContain('"name":{"type":"string"}');
});

test('a DTO describes what a transform beside a model has made', () => {
  const Visit = define({ of: { isa: z.object({ pet: schemaOf(Pet), days: z.string().transform(Number) }) } });
  expect(JSON.stringify((dtoOf(Visit, { io: 'output' }) as z.ZodObject).toJSONSchema())).toContain('"days"');
});

test.each(['input', 'patch', 'output'] as const)('the parts of a DTO for %s are classic too', (io) => {
  const dto = dtoOf(Owner, { io }) as z.ZodObject;
  expect(dto.shape.age).toBeInstanceOf(z.ZodType);
  expect(dto.toJSONSchema().properties).toMatchObject({ age: { type: 'number' } });
});
