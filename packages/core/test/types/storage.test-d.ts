import { define, has, Model, model, Role, restore, role, snapshot } from 'antlers';
import { expectTypeOf } from 'vitest';
import * as z from 'zod';

// A migration may use its data as it is, or name the older shape.
@model({
  migrations: {
    2: ({ discount, ...row }) => ({ ...row, discountCents: discount * 100 }),
    3: (row: { discountCents: number }) => ({ cents: row.discountCents }),
  },
})
class Invoice extends Model<Invoice, 'id'> {
  @has({ isa: z.bigint(), required: true }) accessor id!: bigint;
  @has({ isa: z.date() }) accessor due: Date | undefined;
  @has({ isa: z.array(z.date()), default: () => [] }) accessor reminded!: Date[];
  @has({ isa: z.union([z.int(), z.date()]), default: 0 }) accessor either!: number | Date;
}

@role({ migrations: { 20270101: (row) => row } })
export class Audited extends Role {}

// @ts-expect-error A migration returns the data.
define({}, { migrations: { 2: () => {} } });
// @ts-expect-error It is named by a number.
define({}, { migrations: { second: () => ({}) } });
// @ts-expect-error It is synchronous.
define({}, { migrations: { 2: async () => ({}) } });

// native
const invoice = new Invoice({ id: 1n });
expectTypeOf(snapshot(invoice, { native: true })).toEqualTypeOf<{
  $version?: number;
  id: bigint;
  due: Date | null;
  reminded: string[];
  either: Date | number | string;
}>();
expectTypeOf(snapshot(invoice, { native: true, omit: ['$version', 'reminded', 'either'] })).toEqualTypeOf<{
  id: bigint;
  due: Date | null;
}>();
expectTypeOf(snapshot(invoice, { native: false }).id).toEqualTypeOf<string>();
expectTypeOf(snapshot(invoice, { native: Math.random() > 0.5 }).id).toEqualTypeOf<string | bigint>();

const bytes = z.codec(z.base64(), z.instanceof(Uint8Array), { decode: () => new Uint8Array(), encode: () => '' });
const Scan = define({ image: { isa: bytes, required: true }, loose: {} });
const scanned = snapshot(Scan.parse({}), { native: true });
expectTypeOf(scanned.image).toExtend<Uint8Array>();
expectTypeOf(scanned.loose).toBeUnknown();

class Plain extends Model {}
expectTypeOf(snapshot(new Plain(), { native: true }).anything).toBeUnknown();

// restore
expectTypeOf(restore(Invoice, {}, { version: 2, strict: true, sql: true })).toEqualTypeOf<Invoice>();
// @ts-expect-error There is no such option.
restore(Invoice, {}, { native: true });
// @ts-expect-error A version is a number.
restore(Invoice, {}, { version: '2' });
[{}, {}].map(restore.bind(null, Invoice));
