import { define, has, jsonSchemaOf, Model, meta, model, schemaOf } from 'antlers';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { holderOf } from './support.js';

const propertyOf = (isa, options) => jsonSchemaOf(holderOf(isa, options)).properties.value;

@model
class Tree extends Model {
  @has({ isa: z.string().min(1).describe('What it is called'), required: true, json: 'label' }) accessor name;
  @has({ isa: z.boolean(), default: false }) accessor open;
  @has({ isa: () => z.array(schemaOf(Tree)) }) accessor children;
}

describe('jsonSchemaOf', () => {
  it('describes a class, by its outside names', () => {
    const tree = {
      title: 'Tree',
      type: 'object',
      properties: {
        label: { type: 'string', minLength: 1, description: 'What it is called' },
        open: { type: 'boolean', default: false },
        children: { type: 'array', items: { $ref: '#/$defs/Tree' } },
      },
      required: ['label'],
      additionalProperties: false,
    };
    const $schema = 'https://json-schema.org/draft/2020-12/schema';
    expect(jsonSchemaOf(Tree)).toStrictEqual({ $schema, ...tree, $defs: { Tree: tree } });
  });

  it('describes what toJSON writes under names of its own', () => {
    const { required, $defs } = jsonSchemaOf(Tree, { io: 'output' });
    expect([required, Object.keys($defs)]).toEqual([['label', 'open'], ['TreeOutput']]);
  });

  it('describes sets, maps and bigints in their JSON forms', () => {
    expect(propertyOf(z.set(z.bigint()).max(2))).toEqual({
      type: 'array',
      items: { type: 'string', pattern: '^-?\\d+$' },
      maxItems: 2,
      uniqueItems: true,
    });
    expect(propertyOf(z.map(z.string(), z.boolean())).items).toMatchObject({
      prefixItems: [{ type: 'string' }, { type: 'boolean' }],
      minItems: 2,
      maxItems: 2,
    });
  });

  it('gives a tuple its length', () => {
    expect(propertyOf(z.tuple([z.int(), z.int().optional()]))).toMatchObject({ minItems: 1, maxItems: 2 });
  });

  it('refuses a schema that has no end', () => {
    const endless = () => z.object({ next: z.lazy(endless).optional() });
    expect(() => propertyOf(endless())).toThrow(/without end/);
  });

  it('leaves the class open to additions', () => {
    const Holder = holderOf(z.string());
    jsonSchemaOf(Holder);
    meta(Holder).addAttribute('note', { isa: z.string() });
    expect(Object.keys(jsonSchemaOf(Holder).properties)).toEqual(['value', 'note']);
  });
});

describe('defaults', () => {
  it('are shown in their JSON form', () => {
    expect(propertyOf(z.int(), { default: 3 }).default).toBe(3);
    expect(propertyOf(z.bigint(), { default: 3n }).default).toBe('3');
    expect(propertyOf(z.stringbool(), { default: false }).default).toBe('false');
    expect(propertyOf(z.set(z.bigint()).default(new Set([1n]))).default).toEqual(['1']);
    expect(propertyOf(z.object({ n: z.bigint().default(1n) })).properties.n.default).toBe('1');
  });
});

describe('definitions', () => {
  it.each([
    ['draft-2020-12', '$defs'],
    ['draft-07', 'definitions'],
    ['openapi-3.0', 'definitions'],
  ])('hold a recursive class under its name, for %s', (target, section) => {
    const schema = schemaOf(Tree)['~standard'].jsonSchema.input({ target });
    expect(schema).toEqual(jsonSchemaOf(Tree, { target }));
    expect(schema.properties.children.items).toEqual({ $ref: `#/${section}/Tree` });
    expect(schema[section].Tree.properties).toEqual(schema.properties);
  });

  it("include a zod schema's own id, once", () => {
    const day = z.date().meta({ id: 'Day' });
    const schema = jsonSchemaOf(define({ from: { isa: day }, to: { isa: day }, inner: { isa: holderOf(day) } }));
    expect(Object.keys(schema.$defs).sort()).toEqual(['Day', 'Holder']);
  });

  it('give a recursive zod schema a name that no other has in OpenAPI', () => {
    const namesOf = () => {
      const list = z.object({ at: z.date(), next: z.lazy(() => list).optional() });
      return Object.keys(jsonSchemaOf(holderOf(list), { target: 'openapi-3.0' }).definitions);
    };
    expect(new Set([...namesOf(), ...namesOf()]).size).toBe(2);
  });

  it('let a nested model be null in OpenAPI 3.0, where a $ref has no siblings', () => {
    const { properties } = jsonSchemaOf(holderOf(schemaOf(Tree).nullable()), { target: 'openapi-3.0' });
    expect(properties.value).toEqual({
      anyOf: [{ $ref: '#/definitions/Tree' }, { type: 'string', nullable: true, enum: [null] }],
    });
  });
});

describe('z.toJSONSchema', () => {
  it.each([
    ['input', 'Tree'],
    ['output', 'TreeOutput'],
  ])('describes a model inside a zod schema, for the %s', (io, name) => {
    const { properties, $defs } = z.toJSONSchema(z.object({ root: schemaOf(Tree).describe('The top') }), { io });
    expect(properties.root).toEqual({ $ref: `#/$defs/${name}`, description: 'The top' });
    expect($defs).toEqual(jsonSchemaOf(Tree, { io }).$defs);
  });

  it("leaves the user's own ids and override alone", () => {
    const Inner = define({ at: { isa: z.date() } }, { name: 'Taken' });
    const registry = z.registry();
    const text = z.string().register(registry, { id: 'Taken' });
    const override = ({ jsonSchema }) => Object.assign(jsonSchema, { seen: true });
    const { $defs } = z.toJSONSchema(z.tuple([schemaOf(Inner), text]), { io: 'input', metadata: registry, override });
    expect($defs).toMatchObject({ Taken: { type: 'string' }, Taken_2: { title: 'Taken', seen: true } });
  });
});

it("schemaOf gives antlers' own issues as a Standard Schema, and awaits an async rule", async () => {
  const { issues } = schemaOf(Tree)['~standard'].validate({ colour: 'red' });
  expect(issues.map(({ code }) => code).sort()).toEqual(['required', 'unknown']);
  const { validate } = schemaOf(holderOf(z.string().refine(async (name) => name !== 'root')))['~standard'];
  expect((await validate({ value: 'root' })).issues).toMatchObject([{ path: ['value'], code: 'invalid' }]);
});
