// Every rule of the shop is here. Requests, responses and rows are derived from these classes.
import { randomUUID } from 'node:crypto';
import { has, invariant, Model, model, schemaOf } from 'antlers';
import * as z from 'zod';
import { hash, matches } from './password.js';

const CENTS_BY_SKU = { mug: 900, tea: 450, kettle: 4900 };
const STATUSES = ['new', 'paid', 'shipped', 'cancelled'] as const;
type Sku = keyof typeof CENTS_BY_SKU;
type Status = (typeof STATUSES)[number];

// Postgres cannot store a NUL or half a surrogate pair.
const text = z
  .string()
  .trim()
  .min(1)
  .max(100)
  .regex(/^[^\p{Cc}\p{Cs}]*$/u, 'Must be printable text');

/** For what the server sets: it is stored and sent, but neither the constructor nor `parse` takes it. */
const serverSet = { is: 'ro', initArg: null, json: true } as const;
type ServerSet = typeof serverSet;
type ServerKey = ServerSet & { key: true };

@model
export class Money extends Model<Money, 'cents'> {
  @has({ is: 'ro', isa: z.int().min(0), required: true }) readonly cents!: number;
}

@model
export class Address extends Model<Address, 'street' | 'city'> {
  @has({ isa: text, required: true }) accessor street!: string;
  @has({ isa: text, required: true }) accessor city!: string;
  @has({ isa: z.string().regex(/^[A-Z]{2}$/), default: 'NO' }) accessor country!: string;
}

type CustomerKeys = { id: ServerKey; joinedAt: ServerSet; creditLimit: ServerSet; password: { is: 'wo' } };

@model({
  migrations: {
    // The first customers had no newsletter and no country.
    2: (row) => ({ ...row, newsletter: row.newsletter ?? false, address: { country: 'NO', ...row.address } }),
  },
})
export class Customer extends Model<Customer, 'email' | 'password' | 'address', CustomerKeys> {
  @has({ ...serverSet, key: true, isa: z.uuid(), default: () => randomUUID() }) readonly id!: string;
  @has({ ...serverSet, isa: z.date(), default: () => new Date() }) readonly joinedAt!: Date;
  @has({ ...serverSet, isa: Money, default: () => new Money({ cents: 20_000 }) }) readonly creditLimit!: Money;
  @has({ isa: z.email(), required: true }) accessor email!: string;
  @has({ isa: Address, required: true, owns: true }) accessor address!: Address;
  @has({ isa: z.boolean(), default: false }) accessor newsletter!: boolean;

  // A password is hashed as it comes in. `restore` runs only the last stage, which checks the hash.
  @has({
    is: 'wo',
    isa: z
      .string()
      .min(8)
      .transform((password) => hash(password))
      .pipe(z.string().startsWith('scrypt:')),
    required: true,
    reader: 'passwordHash',
  })
  accessor password!: string;
  declare passwordHash: () => string;

  hasPassword(password: string): boolean {
    return matches(password, this.passwordHash());
  }
}

@model
export class Line extends Model<Line, 'sku', { id: ServerKey; price: ServerSet }> {
  // A PATCH names a line by this key, and adds one by leaving it out.
  @has({ ...serverSet, key: true, isa: z.uuid(), default: () => randomUUID() }) readonly id!: string;
  @has({ is: 'ro', isa: z.enum(['mug', 'tea', 'kettle']), required: true }) readonly sku!: Sku;
  @has({ isa: z.int().min(1).max(99), default: 1 }) accessor quantity!: number;
  // The price of the day stays with the line.
  @has({ ...serverSet, isa: Money, default: (line: Line) => new Money({ cents: CENTS_BY_SKU[line.sku] }) })
  readonly price!: Money;
}

@model
export class Card extends Model<Card, 'method' | 'last4'> {
  @has({ is: 'ro', isa: z.literal('card'), required: true }) readonly method!: 'card';
  @has({ is: 'ro', isa: z.string().regex(/^\d{4}$/), required: true }) readonly last4!: string;
}

@model
export class Transfer extends Model<Transfer, 'method' | 'iban'> {
  @has({ is: 'ro', isa: z.literal('transfer'), required: true }) readonly method!: 'transfer';
  @has({ is: 'ro', isa: z.string().regex(/^[A-Z]{2}\d{2}[A-Z\d]{11,30}$/), required: true }) readonly iban!: string;
}

const Payment = z.discriminatedUnion('method', [schemaOf(Card), schemaOf(Transfer)]);

type OrderKeys = { id: ServerKey; placedAt: ServerSet; version: ServerSet };

@model
export class Order extends Model<Order, 'customer' | 'lines' | 'payment', OrderKeys> {
  @has({ ...serverSet, key: true, isa: z.uuid(), default: () => randomUUID() }) readonly id!: string;
  @has({ ...serverSet, isa: z.date(), default: () => new Date() }) readonly placedAt!: Date;
  @has({ is: 'ro', isa: Customer, required: true }) readonly customer!: Customer;

  // The store counts the saves.
  @has({ ...serverSet, isa: z.int().min(1), default: 1, writer: 'setVersion' }) readonly version!: number;
  declare setVersion: (version: number) => void;

  @has({ isa: z.enum(STATUSES), default: 'new', transitions: { new: ['paid', 'cancelled'], paid: ['shipped'] } })
  accessor status!: Status;

  // The lock covers the list and all that is in it.
  @has({ isa: z.array(schemaOf(Line)).min(1).max(50), required: true, owns: true, lockedWhen: 'isClosed' })
  accessor lines!: Line[];

  @has({ isa: Payment, required: true, lockedWhen: 'isClosed' }) accessor payment!: Card | Transfer;

  @has({ isa: Money, json: true, dependsOn: 'auto' })
  get total(): Money {
    return new Money({ cents: this.lines.reduce((sum, line) => sum + line.price.cents * line.quantity, 0) });
  }

  @invariant('The order is over the credit limit', { path: 'lines' })
  isWithinLimit(): boolean {
    return this.total.cents <= this.customer.creditLimit.cents;
  }

  isClosed(): boolean {
    return this.status !== 'new';
  }
}
