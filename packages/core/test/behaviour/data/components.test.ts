import { componentsOf, DefinitionError, define, dtoOf, jsonOf, jsonSchemaOf, schemaOf } from 'antlers';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { holderOf } from './support.js';

const Money = define({ cents: { isa: z.bigint(), required: true } }, { name: 'Money' });
const Line = define({ price: { isa: Money, required: true }, qty: { isa: z.int(), default: 1 } }, { name: 'Line' });
const Order = define({ lines: { isa: z.array(schemaOf(Line)) }, gift: { isa: Line } }, { name: 'Order' });
const to = (name) => ({ $ref: `#/components/schemas/${name}` });

describe.each(['openapi-3.1', 'openapi-3.0'])('componentsOf, for %s', (target) => {
  function schemasOf(given) {
    const { schemas } = componentsOf(given, { target });
    const references = JSON.stringify(schemas).match(/(?<="\$ref":")[^"]+/g) ?? [];
    for (const reference of references) expect(Object.keys(schemas).map((name) => to(name).$ref)).toContain(reference);
    expect(JSON.stringify(schemas)).not.toMatch(/"(id|\$defs|definitions|\$schema)":/);
    return schemas;
  }
  const namesOf = (given) => Object.keys(schemasOf(given)).sort();

  it('gives a class both its forms, and a nested model each form that differs', () => {
    const schemas = schemasOf({ Order });
    expect(Object.keys(schemas).sort()).toEqual(['Line', 'LineOutput', 'Money', 'Order', 'OrderOutput']);
    expect([schemas.Line.required, schemas.LineOutput.required]).toEqual([['price'], ['price', 'qty']]);
    expect(schemas.LineOutput.properties.price).toEqual(to('Money'));
    expect(schemasOf({ Order: schemaOf(Order) })).toEqual(schemas);
  });

  it('shares nested models between classes and derived DTOs', () => {
    const NewOrder = dtoOf(Order).pick({ lines: true }).extend({ note: z.string() });
    const schemas = schemasOf({ NewOrder, Changes: dtoOf(Order, { io: 'patch' }).pick({ gift: true }), Line });
    expect(Object.keys(schemas).sort()).toEqual([
      'Changes',
      'Line',
      'LineOutput',
      'LinePatch',
      'Money',
      'MoneyPatch',
      'NewOrder',
    ]);
    expect(schemas.NewOrder).toMatchObject({ properties: { lines: { items: to('Line') } }, required: ['note'] });
    expect(schemas.LinePatch.required).toBeUndefined();
  });

  it('calls a model by its key, wherever it occurs', () => {
    const schemas = schemasOf({ Row: dtoOf(Line, { io: 'output' }), Reply: dtoOf(Order, { io: 'output' }), Money });
    expect(schemas.Reply.properties.gift).toEqual(to('Row'));
    expect(schemas.MoneyOutput).toEqual(to('Money'));
  });

  it('merges the equal forms of recursive models and schemas', () => {
    const list = z.object({ next: z.lazy(() => list).optional() });
    const Tree = define({ kids: { isa: () => z.array(schemaOf(Tree)), required: true } }, { name: 'Tree' });
    const Wood = define({ tree: { isa: Tree, required: true } });
    expect(namesOf({ Wood, Some: dtoOf(Tree).partial() })).toEqual(['Some', 'Tree', 'Wood', 'WoodOutput']);
    expect(namesOf({ Changes: dtoOf(Tree, { io: 'patch' }) })).toEqual(['Changes', 'Tree']);
    expect(schemasOf({ List: list }).List.properties.next).toEqual(to('List'));
  });

  it('keeps apart what only shares a name, and numbers anew in each call', () => {
    const Other = define({ euros: { isa: z.int(), required: true } }, { name: 'Money' });
    const Both = dtoOf(define({ one: { isa: Money }, other: { isa: Other } }));
    expect(namesOf({ Both })).toEqual(['Both', 'Money', 'Money_2']);
    expect(namesOf({ One: dtoOf(holderOf(Other)) })).toEqual(['Money', 'One']);
  });

  it('has a zod schema with an id once', () => {
    const Holder = holderOf(z.string().meta({ id: `Sku-${target}` }));
    expect(namesOf({ Holder, Part: dtoOf(Holder).partial() })).toEqual([
      'Holder',
      'HolderOutput',
      'Part',
      `Sku-${target}`,
    ]);
  });

  it('shows no default inside a wo value', () => {
    const Vault = holderOf(holderOf(z.string(), { default: 's3cret' }), { is: 'wo' });
    const given = { Vault, New: dtoOf(Vault).partial(), Changes: dtoOf(Vault, { io: 'patch' }) };
    expect(JSON.stringify(schemasOf(given))).not.toContain('s3cret');
  });
});

describe('componentsOf', () => {
  it.each([
    [[Order], /by name/],
    [[{ 'An order': Order }], /no name for a component/],
    [[{ Day: Date }], /"Day"/],
    [[{ Order }, { target: 'draft-07' }], /"target" must be/],
    [[{ Order }, { io: 'output' }], /"io"/],
  ])('refuses a wrong argument: %#', (given, message) => {
    expect(() => componentsOf(...given)).toThrow(DefinitionError);
    expect(() => componentsOf(...given)).toThrow(message);
  });
});

describe('any JSON Schema of a model', () => {
  const waysOf = (Class, target) =>
    [
      jsonSchemaOf(Class, { target }),
      ...[schemaOf(Class), dtoOf(Class)].map((schema) => z.toJSONSchema(schema, { target, io: 'input' })),
    ].map((schema) => JSON.stringify(schema));

  it.each([
    ['draft-07', z.string().regex(/^a+$/i), '"pattern"'],
    ['draft-07', z.string().regex(/^[\w-.]$/), '"pattern"'],
    ['draft-07', z.url(), '"format"'],
    ['draft-07', z.tuple([]), '[]'],
    ['draft-2020-12', z.tuple([]), '[]'],
    ['openapi-3.0', z.base64(), 'contentEncoding'],
    ['openapi-3.0', z.enum(['a']).nullable(), '["a"]'],
  ])('for %s leaves out what would be wrong: %#', (target, isa, text) => {
    for (const written of waysOf(holderOf(isa), target)) expect(written).not.toContain(text);
  });
});

it('jsonOf gives what toJSON does', () => {
  expect(jsonOf(new Money({ cents: 5n }))).toEqual({ cents: '5' });
});
