// The tables, and a connection. A row is a snapshot: one column for each attribute, and JSON for what is nested.
import { PGlite } from '@electric-sql/pglite';
import type { RecordedChange } from 'antlers';
import type { Logger } from 'drizzle-orm';
import { drizzle as overPg } from 'drizzle-orm/node-postgres';
import type { PgDatabase, PgQueryResultHKT } from 'drizzle-orm/pg-core';
import { boolean, integer, jsonb, pgTable, text, timestamp, uuid } from 'drizzle-orm/pg-core';
import { drizzle as overPglite } from 'drizzle-orm/pglite';
import pg from 'pg';

const instant = () => timestamp({ withTimezone: true }).notNull();

// Which migrations of its class a row has had. Drizzle drops a key that has no column, so each table has it from the start.
const $version = () => integer('$version').notNull().default(1);

export const customers = pgTable('customers', {
  id: uuid().primaryKey(),
  joinedAt: instant(),
  creditLimit: jsonb().notNull(),
  email: text().notNull(),
  address: jsonb().notNull(),
  password: text().notNull(),
  newsletter: boolean(),
  $version: $version(),
});

export const orders = pgTable('orders', {
  id: uuid().primaryKey(),
  placedAt: instant(),
  customerId: uuid().notNull(),
  payment: jsonb().notNull(),
  status: text().notNull(),
  version: integer().notNull(),
  $version: $version(),
});

export const orderLines = pgTable('order_lines', {
  id: uuid().primaryKey(),
  orderId: uuid().notNull(),
  position: integer().notNull(),
  sku: text().notNull(),
  quantity: integer().notNull(),
  price: jsonb().notNull(),
  $version: $version(),
});

export const orderLog = pgTable('order_log', {
  orderId: uuid().notNull(),
  version: integer().notNull(),
  savedAt: instant().defaultNow(),
  changes: jsonb().$type<RecordedChange[]>().notNull(),
});

// A larger program would leave this to drizzle-kit. It makes the tables, or brings older ones up to date.
const TABLES = `do $$ begin
  create table if not exists customers (id uuid primary key, joined_at timestamptz not null,
    credit_limit jsonb not null, email text not null, address jsonb not null, password text not null);
  create table if not exists orders (id uuid primary key, placed_at timestamptz not null,
    customer_id uuid not null references customers, lines jsonb not null, payment jsonb not null, status text not null);
  alter table customers add if not exists newsletter boolean, add if not exists "$version" integer not null default 1;

  if to_regclass('order_lines') is null then
    create table order_lines (id uuid primary key, order_id uuid not null references orders, position integer not null,
      sku text not null, quantity integer not null, price jsonb not null, "$version" integer not null default 1);
    create index on order_lines (order_id);
    insert into order_lines select gen_random_uuid(), id, n - 1, line->>'sku', (line->>'quantity')::integer, line->'price'
      from orders, jsonb_array_elements(lines) with ordinality as each (line, n);
    alter table orders drop lines, add version integer not null default 1, add "$version" integer not null default 1;
    create table order_log (order_id uuid references orders, version integer, saved_at timestamptz not null default now(),
      changes jsonb not null, primary key (order_id, version));
  end if;
end $$`;

/** The database, or a transaction on it. */
export type Db = PgDatabase<PgQueryResultHKT>;

export type DbOptions = { databaseUrl?: string; folder?: string; logger?: Logger };

/** Connects to the Postgres at a URL. Without one it runs PGlite, in a folder or else in memory. */
export async function openDb({ databaseUrl, folder, logger }: DbOptions): Promise<{ db: Db; close(): Promise<void> }> {
  const settings = { casing: 'snake_case', logger } as const;
  if (databaseUrl) {
    // An idle connection that breaks would otherwise end the process.
    const client = new pg.Pool({ connectionString: databaseUrl }).on('error', console.error);
    await client.query(TABLES);
    return { db: overPg({ client, ...settings }), close: () => client.end() };
  }
  const client = new PGlite(folder);
  await client.query(TABLES);
  return { db: overPglite({ client, ...settings }), close: () => client.close() };
}
