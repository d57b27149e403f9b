// People store this format. A change that needs a new format.sample.json breaks their files.
import { readFileSync } from 'node:fs';
import { has, Model, model, schemaOf } from 'antlers';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';

const url = z.codec(z.url(), z.instanceof(URL), { decode: (text) => new URL(text), encode: (link) => link.href });

@model
class Line extends Model {
  @has({ isa: z.string(), required: true }) accessor sku;
  @has({ isa: z.int(), default: 1 }) accessor quantity;
  @has({ isa: () => z.array(schemaOf(Line)), default: () => [] }) accessor parts;
}

@model
class Cash extends Model {
  @has({ isa: z.literal('cash'), required: true }) accessor method;
}

@model
class Transfer extends Model {
  @has({ isa: z.literal('transfer'), required: true }) accessor method;
  @has({ isa: z.date() }) accessor due;
}

@model
class Entity extends Model {
  @has({ is: 'ro', isa: z.bigint(), required: true }) id;
}

@model
class Order extends Entity {
  @has({ isa: z.date(), json: 'placed_at' }) accessor placedAt;
  @has({ isa: z.date() }) accessor shippedAt;
  @has({ isa: z.string().nullable() }) accessor note;
  @has({ isa: z.boolean() }) accessor paid = false;
  @has({ isa: z.set(z.string()) }) accessor tags;
  @has({ isa: z.map(z.int(), z.bigint()) }) accessor stock;
  @has({ isa: z.record(z.string(), z.date()) }) accessor visits;
  @has({ isa: z.tuple([z.number(), z.bigint()]) }) accessor position;
  @has({ isa: url }) accessor link;
  @has({ isa: z.array(schemaOf(Line)) }) accessor lines;
  @has({ isa: z.union([schemaOf(Cash), schemaOf(Transfer)]) }) accessor payment;
  @has({ json: true }) get count() {
    return this.lines.reduce((sum, line) => sum + line.quantity, 0);
  }
}

const sample = JSON.parse(readFileSync(new URL('format.sample.json', import.meta.url), 'utf8'));

const order = () =>
  new Order({
    id: 2n ** 53n + 1n,
    placedAt: new Date(Date.UTC(2021, 2, 4, 5, 6, 7, 89)),
    note: null,
    tags: new Set(['gift', 'fragile']),
    stock: new Map().set(1, -20n).set(2, 0n),
    visits: { first: new Date(-1), last: new Date(8.64e15) },
    position: [51.5, 7n],
    link: new URL('https://example.com/orders?id=1'),
    lines: [new Line({ sku: 'A-1', quantity: 2, parts: [new Line({ sku: 'A-1-a' })] }), new Line({ sku: 'B-2' })],
    payment: new Transfer({ method: 'transfer', due: new Date(Date.UTC(2021, 3, 1)) }),
  });

describe('the stored format', () => {
  it('is written as in the sample, key order included', () => {
    expect(JSON.stringify(order(), null, 2)).toBe(JSON.stringify(sample, null, 2));
  });

  it('is read back from the sample', () => {
    expect(Order.parse(sample)).toStrictEqual(order());
  });

  it('is read the same by parseAsync', async () => {
    expect(await Order.parseAsync(sample)).toStrictEqual(order());
  });
});
