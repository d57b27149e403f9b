import { DefinitionError, define, dtoOf, has, invariant, jsonSchemaOf, Model, model, schemaOf } from 'antlers';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { cents, foreignCents, holderOf, link, throughJson } from './support.js';

let built = 0;

@model({ unknown: 'ignore' })
class Line extends Model {
  @has({ isa: z.string().min(1).describe('The article'), required: true }) accessor sku;
  @has({ isa: z.int().min(1), default: 1 }) accessor qty;
  BUILD() {
    built++;
  }
}

@model
class Order extends Model {
  @has({ is: 'ro', isa: z.bigint(), default: () => 7n }) accessor id;
  @has({ isa: z.date(), required: true, json: 'due_at' }) accessor due;
  @has({ is: 'wo', isa: z.string().min(4), coerce: (text) => text.trim() }) accessor pin;
  @has({ isa: Line }) accessor gift;
  @has({ isa: z.array(schemaOf(Line)).max(2), default: () => [] }) accessor lines;
  @has({ isa: z.int(), json: false }) accessor margin;
  @has({ isa: z.int(), json: true }) get count() {
    return this.lines.length;
  }
  @invariant('never') holds() {
    return this.lines.length < 2;
  }
}

const pathsOf = (schema, data) =>
  schema
    .safeParse(data)
    .error?.issues.flatMap(({ path, keys = [undefined] }) => keys.map((key) => [...path, key ?? []].flat().join('.')));

describe('dtoOf', () => {
  const input = dtoOf(Order);
  const body = { due_at: '2030-05-01', pin: ' 1234 ', lines: [{ sku: 'a' }, { sku: 'b', qty: 2 }], count: 'any' };

  it('is a ZodObject under the outside names, and so are nested models', () => {
    expect(input).toBeInstanceOf(z.ZodObject);
    expect(Object.keys(input.shape)).toEqual(['id', 'due_at', 'pin', 'gift', 'lines', 'count']);
    expect(input.shape.gift.unwrap()).toBe(dtoOf(Line));
    expect(input.shape.lines.unwrap().element).toBeInstanceOf(z.ZodObject);
  });

  it('gives values back as they came, and builds, fills and judges nothing more', () => {
    const before = built;
    expect(input.parse(body)).toStrictEqual(body);
    expect(built).toBe(before);
  });

  it('checks each value', () => {
    expect(
      pathsOf(input, { id: 7, due_at: '2030-02-30', pin: ' 1 ', gift: {}, lines: [{ sku: '', qty: 0 }], margin: 1 }),
    ).toEqual(['id', 'due_at', 'pin', 'gift.sku', 'lines.0.sku', 'lines.0.qty', 'margin']);
    expect(pathsOf(input, { lines: Array(3).fill({ sku: 'a' }), gift: new Date() })).toEqual([
      'due_at',
      'gift',
      'lines',
    ]);
  });

  it('derives schemas that refuse or strip an omitted key', () => {
    const NewOrder = input.pick({ due_at: true, gift: true }).extend({ customerId: z.int() });
    expect(pathsOf(NewOrder, { due_at: 'soon', customerId: 1, id: '1' })).toEqual(['due_at', 'id']);
    expect(input.partial().parse({ gift: { sku: 'a', price: 0 } })).toStrictEqual({ gift: { sku: 'a' } });
    expect(dtoOf(Line).omit({ qty: true }).parse({ sku: 'a', qty: 5 })).toStrictEqual({ sku: 'a' });
    expect(input.shape.due_at.describe('When').safeParse('soon').success).toBe(false);
  });

  it.each([
    ['a transform', z.string().transform(Number).pipe(z.int()), '1', 'x'],
    ['a codec', cents, 2, 5000],
    ['a codec of a class', link, 'https://example.com', 'no'],
    ['a default inside', z.object({ a: z.int().default(1) }), {}, { a: 'x' }],
    ['a set', z.set(z.date()), ['2030-01-01'], ['x']],
    ['a refinement of native values', z.date().refine((day) => day.getUTCDay() === 3), '2030-05-01', '2030-05-02'],
    ['a map of models', z.map(z.bigint(), schemaOf(Line)), [['1', { sku: 'a' }]], [['x', { sku: 'a' }]]],
    ['models after preprocess', z.preprocess((given) => [given].flat(), z.array(schemaOf(Line))), { sku: 'a' }, {}],
    ['another library', foreignCents, 2, 'x'],
  ])('checks %s without converting', (_, isa, good, bad) => {
    for (const io of ['input', 'patch']) {
      const dto = dtoOf(holderOf(isa, { required: true }), { io });
      expect(dto.parse({ value: good })).toStrictEqual({ value: good });
      expect(dto.safeParse({ value: bad }).success).toBe(false);
    }
  });

  it.each([[undefined], [z.unknown()], [z.int().optional()], [z.int().default(1)]])(
    'misses a required value',
    (isa) => {
      expect(pathsOf(dtoOf(holderOf(isa, { required: true })), {})).toEqual(['value']);
    },
  );

  it('awaits an asynchronous rule', async () => {
    const dto = dtoOf(holderOf(z.array(z.date().refine(async (day) => day > new Date(0)))));
    expect(await dto.parseAsync({ value: ['2030-01-01'] })).toEqual({ value: ['2030-01-01'] });
    expect((await dto['~standard'].validate({ value: ['1960-01-01'] })).issues[0].path).toEqual(['value', 0]);
  });

  it.each(['input', 'patch'])('lets no key reach a prototype, for %s', (io) => {
    const value = JSON.parse('{"__proto__":{"admin":true}}');
    const checked = dtoOf(holderOf(z.looseObject({ line: schemaOf(Line).optional() })), { io }).parse({ value });
    expect(Object.getPrototypeOf(checked.value)).toBe(Object.prototype);
  });

  it('refuses data for an abstract class, as parse does', () => {
    expect(pathsOf(dtoOf(holderOf(define({}, { abstract: true }))), { value: {} })).toEqual(['value']);
  });

  it.each(['input', 'patch', 'output'])('strips the unknown keys of plain objects at any depth, for %s', (io) => {
    const day = z.object({ on: z.date() });
    const isa = z.object({
      list: z.array(day).refine((days) => days.length === 1),
      byId: z.map(z.int(), day),
      either: z.discriminatedUnion('is', [
        day.extend({ is: z.literal(1) }),
        z.object({ is: z.literal(2), x: z.int() }),
      ]),
      loose: z.looseObject({}),
    });
    const valueWith = (extra) => {
      const one = { on: '2030-01-01', ...extra };
      return { list: [one], byId: [[1, one]], either: { is: 1, ...one }, loose: { x: 1 }, ...extra };
    };
    const checked = dtoOf(holderOf(isa), { io }).parse({ value: valueWith({ x: 1 }) });
    expect(checked).toStrictEqual({ value: valueWith({}) });
  });

  it('strips them under a coerce or a preprocess, unless that reshapes the value', () => {
    const renamed = (given) => ('sku' in given ? given : { sku: given.code });
    const item = z.object({ sku: z.string() });
    for (const Holder of [
      holderOf(Line, { coerce: renamed }),
      holderOf(item, { coerce: renamed }),
      holderOf(z.preprocess(renamed, item)),
    ]) {
      expect(dtoOf(Holder).parse({ value: { sku: 'a', x: 1 } })).toStrictEqual({ value: { sku: 'a' } });
      expect(dtoOf(Holder).parse({ value: { code: 'a' } })).toStrictEqual({ value: { code: 'a' } });
      expect(pathsOf(dtoOf(Holder), { value: { code: 1 } })).toEqual(['value.sku']);
    }
  });

  it.each(['input', 'patch'])('names no key inside a secret, for %s', (io) => {
    for (const member of [z.int(), schemaOf(Line)]) {
      const Vault = holderOf(z.record(z.string(), member), { is: 'wo' });
      expect(pathsOf(dtoOf(Vault, { io }), { value: { hunter2: 'x' } })).toEqual(['value']);
    }
  });

  it.each(['input', 'patch', 'output'])('takes an intersection of strict objects with a model, for %s', (io) => {
    const isa = z.intersection(z.strictObject({ line: schemaOf(Line) }), z.strictObject({ on: z.date() }));
    const value = { line: { sku: 'a', qty: 1 }, on: '2030-01-01' };
    expect(dtoOf(holderOf(isa), { io }).parse({ value })).toStrictEqual({ value });
  });

  it('needs a model class and a known io', () => {
    expect(() => dtoOf(Order, 'output')).toThrow(/expected options/);
    expect(() => dtoOf(Order, { oi: 'output' })).toThrow(/"oi"/);
    expect(() => dtoOf(Date)).toThrow(DefinitionError);
    expect(() => dtoOf(Order, { io: 'toString' })).toThrow(/"io"/);
  });
});

describe("the 'patch' DTO", () => {
  const dto = dtoOf(Order, { io: 'patch' });

  it('takes any keys of a nested model, and whole members of an array', () => {
    expect(dto.parse({ gift: { qty: 2 }, pin: null })).toStrictEqual({ gift: { qty: 2 }, pin: null });
    expect(pathsOf(dto, { due_at: null, gift: { qty: null }, lines: [{ qty: 2 }] })).toEqual([
      'due_at',
      'gift.qty',
      'lines.0.sku',
    ]);
  });

  it('takes any keys of a plain object, and null where it removes one', () => {
    const isa = z.object({
      a: z.date(),
      b: z.int().optional(),
      in: z.record(z.enum(['x', 'y']), z.coerce.number()),
      n: z.coerce.number(),
    });
    const holder = dtoOf(holderOf(isa), { io: 'patch' });
    expect(holder.parse({ value: { b: null, in: { x: '1' } } })).toStrictEqual({ value: { b: null, in: { x: '1' } } });
    expect(pathsOf(holder, { value: { a: null, in: { z: 1 }, n: null } })).toEqual([
      'value.a',
      'value.in.z',
      'value.n',
    ]);
  });

  it("strips no key that a union's other option has", () => {
    const variant = (tag, key) =>
      schemaOf(
        define({ kind: { isa: z.literal(tag), required: true }, [key]: { isa: z.int() } }, { unknown: 'ignore' }),
      );
    const holder = dtoOf(holderOf(z.discriminatedUnion('kind', [variant('a', 'x'), variant('b', 'y')])), {
      io: 'patch',
    });
    expect(holder.parse({ value: { y: 1, junk: 1 } })).toStrictEqual({ value: { y: 1 } });
    expect(pathsOf(holder, { value: { kind: 'b', y: 'no' } })).toEqual(['value.y']);
  });
});

describe("the 'output' DTO", () => {
  const order = Order.parse({ due_at: '2030-05-01', pin: '1234', lines: [{ sku: 'a' }] });
  const dto = dtoOf(Order, { io: 'output' });

  it('takes what toJSON writes, or the instance, and strips the rest', () => {
    expect(dto.parse({ ...order.toJSON(), pin: '1234' })).toStrictEqual(throughJson(order));
    expect(dto.pick({ id: true }).parse(order)).toStrictEqual({ id: '7' });
    expect(pathsOf(dto, { id: 'x' })).toEqual(['id', 'due_at', 'lines', 'count']);
  });

  it("strips no key of a union's later option", () => {
    const Short = define({ x: { isa: z.int() } });
    const Long = define({ x: { isa: z.int() }, y: { isa: z.int() } });
    const Holder = holderOf(z.union([z.array(schemaOf(Short)), z.array(schemaOf(Long))]));
    const holder = new Holder({ value: [new Long({ x: 1, y: 2 })] });
    expect(dtoOf(Holder, { io: 'output' }).parse(holder)).toEqual({ value: [{ x: 1, y: 2 }] });
  });

  it('takes the result of a transform', () => {
    const Holder = holderOf(
      z.string().transform((text) => text.length),
      { required: true },
    );
    expect(pathsOf(dtoOf(Holder, { io: 'output' }), {})).toEqual(['value']);
    expect(dtoOf(Holder, { io: 'output' }).parse(new Holder({ value: 'ab' }).toJSON())).toEqual({ value: 2 });
  });
});

describe('z.toJSONSchema of a DTO', () => {
  it.each(['input', 'output'])('describes the side of the DTO when zod is asked for the %s', (io) => {
    const { properties, required, additionalProperties } = z.toJSONSchema(dtoOf(Order), { io });
    const expected = jsonSchemaOf(Order).properties;
    for (const key of ['id', 'due_at', 'pin', 'count']) expect(properties[key]).toEqual(expected[key]);
    expect([required, additionalProperties]).toEqual([['due_at'], false]);
    expect(properties.lines).toMatchObject({
      maxItems: 2,
      items: { required: ['sku'], properties: jsonSchemaOf(Line).properties },
    });
    expect(z.toJSONSchema(dtoOf(Order, { io: 'output' }), { io }).properties.due_at).toEqual(
      jsonSchemaOf(Order, { io: 'output' }).properties.due_at,
    );
  });

  it.each(['input', 'patch'])('shows no default inside a wo value, for %s', (io) => {
    const key = z.string().default('s3cret');
    for (const isa of [
      key,
      z.object({ key }),
      z.lazy(() => z.object({ key })),
      holderOf(z.string(), { default: 's3cret' }),
    ]) {
      const text = JSON.stringify(z.toJSONSchema(dtoOf(holderOf(isa, { is: 'wo' }), { io }), { io: 'input' }));
      expect([text.includes('s3cret'), text.includes('"writeOnly":true')]).toEqual([false, true]);
    }
  });

  it('shows no default in a patch, which fills none', () => {
    const Holder = holderOf(z.int().default(3));
    for (const Class of [Line, Holder])
      expect(JSON.stringify(z.toJSONSchema(dtoOf(Class, { io: 'patch' })))).not.toContain('default');
  });

  it.each(['input', 'patch', 'output'])('describes a recursive model for %s', (io) => {
    const Tree = define({
      kind: { isa: z.literal('tree'), required: true },
      kids: { isa: () => z.array(z.discriminatedUnion('kind', [schemaOf(Tree)])) },
    });
    const data = { kind: 'tree', kids: [{ kind: 'tree', kids: [] }] };
    expect(dtoOf(Tree, { io }).parse(data)).toEqual(data);
    expect(JSON.stringify(z.toJSONSchema(dtoOf(Tree, { io })))).toMatch(/"\$ref":"#\/\$defs\/\w+Dto/);
  });
});
