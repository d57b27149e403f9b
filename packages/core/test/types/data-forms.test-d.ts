import {
  define,
  dtoOf,
  extend,
  has,
  Model,
  model,
  patch,
  Role,
  restore,
  role,
  schemaOf,
  snapshot,
  withRoles,
} from 'antlers';
import { expectTypeOf } from 'vitest';
import * as z from 'zod';

const epoch = z.codec(z.number(), z.date(), { decode: (ms) => new Date(ms), encode: (date) => date.getTime() });
const link = z.codec(z.string(), z.instanceof(RegExp), { decode: RegExp, encode: (pattern) => pattern.source });

@model
class Line extends Model<Line, 'sku'> {
  @has({ isa: z.string(), required: true }) accessor sku!: string;
  @has({ isa: z.int(), default: 1 }) accessor qty!: number;
}

@model
class Customer extends Model<Customer, 'name' | 'password', { password: { is: 'wo' } }> {
  @has({ isa: z.string(), required: true }) accessor name!: string;
  @has({ is: 'wo', isa: z.string(), required: true }) accessor password!: string;
}

type OrderKeys = {
  id: { is: 'ro' };
  placed: 'placed_at';
  due: { wire: number };
  margin: { json: false };
  log: { json: false; transient: true };
  version: { initArg: null };
  scratch: null;
};

@model
class Order extends Model<Order, 'customer' | 'placed', OrderKeys> {
  @has({ is: 'ro', isa: z.bigint(), default: 0n }) readonly id!: bigint;
  @has({ isa: Customer, required: true }) accessor customer!: Customer;
  @has({ isa: z.date(), required: true, json: 'placed_at' }) accessor placed!: Date;
  @has({ isa: z.array(schemaOf(Line)), owns: true, default: () => [] }) accessor lines!: Line[];
  @has({ isa: z.string() }) accessor note: string | undefined;
  @has({ isa: epoch, default: () => new Date() }) accessor due!: Date;
  @has({ isa: z.number(), json: false, default: 0 }) accessor margin!: number;
  @has({ json: false, transient: true, default: () => [] }) accessor log!: string[];
  @has({ isa: z.int(), initArg: null, default: 0 }) accessor version!: number;
  scratch = '';

  get size(): number {
    return this.lines.length;
  }

  annotate(): this {
    // @ts-expect-error a wrong value, for `this` too
    patch(this, { note: 1 });
    return patch(this, { note: 'rush' });
  }
}
declare const order: Order;

// snapshot and restore
const row = snapshot(order);
expectTypeOf(row).toEqualTypeOf<{
  id: string;
  customer: { name: string; password: string };
  placed: string;
  lines: { sku: string; qty: number }[];
  note: string | null;
  due: number;
  margin: number;
  version: number;
  // A plain field and a getter look like attributes, so nothing is promised.
  scratch?: string;
  size?: number;
}>();
expectTypeOf(snapshot(order, { omit: ['customer', 'lines'] })).toEqualTypeOf<Omit<typeof row, 'customer' | 'lines'>>();
// @ts-expect-error a misspelt name
snapshot(order, { omit: ['costumer'] });
// @ts-expect-error not a model
snapshot(new Date());
expectTypeOf(restore(Order, row)).toEqualTypeOf<Order>();
// @ts-expect-error not a model
restore(Date, row);

// dtoOf
const input = dtoOf(Order);
expectTypeOf(input).toExtend<z.ZodObject>();
expectTypeOf<z.input<typeof input>>().toEqualTypeOf<z.output<typeof input>>();
expectTypeOf<z.input<typeof input>>().toEqualTypeOf<{
  id?: string | undefined;
  customer: { name: string; password: string };
  placed_at: string;
  lines?: { sku: string; qty?: number | undefined }[] | undefined;
  note?: string | undefined;
  due?: number | undefined;
  size?: number | undefined;
}>();
const output = dtoOf(Order, { io: 'output' });
expectTypeOf<z.output<typeof output>>().toEqualTypeOf<{
  id: string;
  customer: { name: string };
  placed_at: string;
  lines: { sku: string; qty: number }[];
  note?: string | undefined;
  due: number;
  size?: number | undefined;
}>();
export const NewOrder = input.pick({ placed_at: true }).extend({ customerId: z.uuid() });
expectTypeOf(NewOrder.parse({})).toEqualTypeOf<{ placed_at: string; customerId: string }>();
expectTypeOf(input.shape.customer.omit({ password: true }).partial().parse({})).toEqualTypeOf<{
  name?: string | undefined;
}>();
// @ts-expect-error the outside name is the key
input.pick({ placed: true });
// @ts-expect-error no such form
dtoOf(Order, { io: 'snapshot' });

// patch
expectTypeOf(patch(order, { customer: { name: 'Ann' }, note: null, lines: [{ sku: 'a' }] })).toEqualTypeOf<Order>();
patch(order, dtoOf(Order, { io: 'patch' }).omit({ customer: true }).parse({}));
patch(order, output.parse({}));
patch(order, order.toJSON());
patch(order, {} as unknown);
// @ts-expect-error a misspelt key
patch(order, { ntoe: '' });
// @ts-expect-error a required value cannot be removed
patch(order, { placed_at: null });
// @ts-expect-error an array is replaced, so its members are whole
patch(order, { lines: [{ qty: 1 }] });
// @ts-expect-error kept out of JSON
patch(order, { margin: 1 });

// define knows every option
class Page extends define({
  url: { isa: link, required: true, json: 'href' },
  seen: { isa: z.array(z.object({ at: epoch, by: schemaOf(Line).nullable() })), default: () => [] },
  length: { isa: z.string().transform((text) => text.length), required: true },
  count: { isa: z.int(), coerce: (text: string) => text.length, default: '' },
  scores: { isa: z.map(z.bigint(), z.set(epoch)), default: () => new Map() },
  pair: { isa: z.tuple([epoch, z.date()]), required: true },
  style: { isa: z.object({ size: z.int(), color: z.string().optional() }), required: true },
  secret: { is: 'wo', isa: String },
  cache: { isa: String, lazy: true, default: '' },
  parent: { isa: Line, weak: true },
  socket: { transient: true, json: false },
}) {
  plain = 0;
}
declare const page: Page;
expectTypeOf(snapshot(page)).toEqualTypeOf<{
  url: string;
  seen: { at: number; by: { sku: string; qty: number } | null }[];
  length: number;
  count: number;
  scores: [string, number[]][];
  pair: [number, string];
  style: { size: number; color?: string | undefined };
  secret: string | null;
  cache?: string | null;
  plain?: unknown;
}>();
const pageInput = dtoOf(Page).pick({ href: true, length: true, count: true, secret: true });
expectTypeOf(pageInput.parse({})).toEqualTypeOf<{
  href: string;
  length: string;
  count?: string | undefined;
  secret?: string | undefined;
}>();
expectTypeOf(dtoOf(Page, { io: 'output' }).shape).not.toHaveProperty('secret');
patch(page, { style: { color: null }, secret: null });
// @ts-expect-error the key may not be missing
patch(page, { style: { size: null } });
expectTypeOf<Exclude<keyof Page, keyof Model | 'plain'>>().toEqualTypeOf<
  'url' | 'seen' | 'length' | 'count' | 'scores' | 'pair' | 'style' | 'secret' | 'cache' | 'parent' | 'socket'
>();
expectTypeOf(new (define({ x: { isa: Number, required: true } }))({ x: 1 })).toExtend<InstanceType<typeof Defaulted>>();
const Defaulted = define({ x: { isa: Number, default: 0 } });

// Subclasses and roles, in either style
class Hidden extends define({ x: { transient: true }, y: { isa: Date, required: true } }, { extends: Defaulted }) {}
expectTypeOf(snapshot(new Hidden({ y: new Date() }))).toEqualTypeOf<{ y: string }>();

const Stamped = define({ at: { isa: epoch, required: true } }, { extends: Role });
@role
abstract class Loose extends Role {
  @has({ is: 'wo' }) accessor token!: string;
}
@model
class Gift extends withRoles(extend(Line)<Gift, 'to'>, Stamped, Loose) {
  @has({ isa: z.string(), required: true }) accessor to!: string;
}
expectTypeOf(snapshot(new Gift({ sku: '', to: '', at: 0 }))).toEqualTypeOf<{
  sku: string;
  qty: number;
  to: string;
  at: number;
  // The role has no header, so its options are not known.
  token?: unknown;
}>();

// Values of any type
@model
class Memo extends Model<Memo, never> {
  // biome-ignore lint/suspicious/noExplicitAny: `any` must not be taken for a method
  @has() accessor loose: any;
  @has() accessor link: RegExp | undefined;
}
expectTypeOf(snapshot(new Memo())).toEqualTypeOf<{ loose: unknown; link: unknown }>();

// Recursion
type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
@model
class Folder extends Model<Folder, 'name'> {
  @has({ isa: z.string(), required: true }) accessor name!: string;
  @has({ isa: () => z.array(schemaOf(Folder)), default: () => [] }) accessor folders!: Folder[];
  @has({ isa: () => Folder }) accessor link: Folder | undefined;
  @has({ isa: z.json(), default: null }) accessor extra!: Json;
}
expectTypeOf(snapshot(Folder.parse({})).folders[0]?.link?.name).toEqualTypeOf<string | undefined>();
expectTypeOf(dtoOf(Folder).parse({}).link?.folders?.[0]?.name).toEqualTypeOf<string | undefined>();
patch(Folder.parse({}), { link: { link: { name: '' } }, extra: { list: [1] } });

// Nothing is claimed of a class without a header
@model
class Plain extends Model<Plain> {
  @has({ isa: epoch }) accessor at!: Date;
}
expectTypeOf(snapshot(new Plain(), { omit: ['at'] }).other).toBeUnknown();
expectTypeOf(dtoOf(Plain).pick({ at: true }).parse({}).at).toBeUnknown();
patch(new Plain(), { at: 0 });
