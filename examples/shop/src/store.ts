// A row is a snapshot: one column for each attribute, and JSON for what is nested.
import { PGlite } from '@electric-sql/pglite';
import { restore, snapshot } from 'antlers';
import { eq } from 'drizzle-orm';
import { boolean, jsonb, type PgDatabase, pgTable, text, timestamp, uuid } from 'drizzle-orm/pg-core';
import { drizzle, type PgliteQueryResultHKT } from 'drizzle-orm/pglite';
import { Customer, Order } from './models.js';

const instant = () => timestamp({ withTimezone: true, mode: 'string' }).notNull();

const customers = pgTable('customers', {
  id: uuid().primaryKey(),
  joinedAt: instant(),
  creditLimit: jsonb().notNull(),
  email: text().notNull(),
  address: jsonb().notNull(),
  password: text().notNull(),
  newsletter: boolean(),
});

const orders = pgTable('orders', {
  id: uuid().primaryKey(),
  placedAt: instant(),
  customerId: uuid().notNull(),
  lines: jsonb().notNull(),
  payment: jsonb().notNull(),
  status: text().notNull(),
});

// A larger program would leave this to drizzle-kit. Old rows have NULL in a new column, and get the default.
const MIGRATIONS = `
  create table if not exists customers (id uuid primary key, joined_at timestamptz not null,
    credit_limit jsonb not null, email text not null, address jsonb not null, password text not null);
  create table if not exists orders (id uuid primary key, placed_at timestamptz not null,
    customer_id uuid not null references customers, lines jsonb not null, payment jsonb not null, status text not null);
  alter table customers add column if not exists newsletter boolean;
`;

/** The database, or a transaction on it. */
export type Db = PgDatabase<PgliteQueryResultHKT>;

/** Opens the database in a folder, or else a new one in memory. */
export async function openDb(folder?: string) {
  const client = new PGlite(folder);
  await client.exec(MIGRATIONS);
  return drizzle({ client, casing: 'snake_case' });
}

/** A row that cannot be restored is the server's fault, so it must not pass for a client's. */
function loaded<T>(load: () => T): T {
  try {
    return load();
  } catch (cause) {
    throw new Error('A stored row is invalid', { cause });
  }
}

export async function findCustomer(db: Db, id: string): Promise<Customer | undefined> {
  const [row] = await db.select().from(customers).where(eq(customers.id, id)).for('update');
  return row && loaded(() => restore(Customer, row));
}

export async function saveCustomer(db: Db, customer: Customer): Promise<void> {
  const row = snapshot(customer);
  await db.insert(customers).values(row).onConflictDoUpdate({ target: customers.id, set: row });
}

export async function findOrder(db: Db, id: string): Promise<Order | undefined> {
  const [found] = await db.select().from(orders).where(eq(orders.id, id)).for('update');
  if (!found) return undefined;
  const { customerId, ...row } = found;
  const customer = await findCustomer(db, customerId);
  return loaded(() => restore(Order, { ...row, customer }));
}

export async function saveOrder(db: Db, order: Order): Promise<void> {
  const row = { ...snapshot(order, { omit: ['customer'] }), customerId: order.customer.id };
  await db.insert(orders).values(row).onConflictDoUpdate({ target: orders.id, set: row });
}
