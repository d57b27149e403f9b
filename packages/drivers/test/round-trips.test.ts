import { define, restore, schemaOf, snapshot, ValidationError } from 'antlers';
import { drizzle } from 'drizzle-orm/node-postgres';
import { bigint, integer, jsonb, pgTable, timestamp } from 'drizzle-orm/pg-core';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import * as z from 'zod';
import { type Driver, openDatabases, type Row } from './databases.js';

const bytes = z.codec(z.base64(), z.instanceof(Uint8Array), {
  decode: (text) => new Uint8Array(Buffer.from(text, 'base64')),
  encode: (value) => Buffer.from(value).toString('base64'),
});

const Line = define({ sku: { isa: z.string(), required: true }, due: { isa: z.date() } }, { name: 'Line' });

const Invoice = define(
  {
    id: { isa: z.bigint(), required: true },
    copies: { isa: z.bigint() },
    cents: { isa: z.int(), default: 0 },
    rate: { isa: z.number() },
    paid: { isa: z.boolean(), default: false },
    memo: { isa: z.string() },
    issued: { isa: z.date() },
    scan: { isa: bytes },
    lines: { isa: z.array(schemaOf(Line)), owns: true, default: () => [] },
    tags: { isa: z.set(z.string()), default: () => new Set<string>() },
    address: { isa: z.object({ city: z.string() }) },
  },
  { name: 'Invoice', migrations: { 202701011200: ({ euros, ...row }) => ({ ...row, cents: euros * 100 }) } },
);

const POSTGRES = `id bigint, copies integer, cents bigint, rate numeric(10, 2), paid boolean, memo text,
  issued timestamptz, scan bytea, lines jsonb, tags jsonb, address json, "$version" bigint`;
const SQLITE = `id text, copies integer, cents integer, rate real, paid integer, memo text,
  issued text, scan blob, lines text, tags text, address text, "$version" integer`;

const full = () =>
  new Invoice({
    id: 2n ** 53n + 1n,
    copies: 5n,
    cents: 1250,
    rate: 1.5,
    paid: true,
    memo: '[1]',
    issued: new Date('2027-03-14T07:30:00.123Z'),
    scan: new Uint8Array([0, 255, 10]),
    lines: [{ sku: 'é', due: new Date(-1) }],
    tags: new Set(['a', '1']),
    address: { city: 'Oslo' },
  });

/** As the manual has it: `pg` would send an array as one of Postgres, and not as JSON. */
const toParameter = (value: unknown): unknown =>
  Array.isArray(value) || value?.constructor === Object ? JSON.stringify(value) : value;

/** SQLite has no booleans and no dates. */
function toSqlite(value: unknown): unknown {
  if (value instanceof Uint8Array) return Buffer.from(value);
  return typeof value === 'boolean' ? Number(value) : value instanceof Date ? value.toISOString() : toParameter(value);
}

let databases: Awaited<ReturnType<typeof openDatabases>>;
beforeAll(async () => {
  databases = await openDatabases();
});
afterAll(() => databases.close());

/** Saves a row in a new table, and selects it. */
async function through(driver: Driver, columns: string, row: object): Promise<Row> {
  const query = databases[driver];
  const names = Object.keys(row);
  await query('drop table if exists kept');
  await query(`create table kept (${columns})`);
  await query(
    `insert into kept (${names.map((name) => `"${name}"`)}) values (${names.map((_, index) => `$${index + 1}`)})`,
    Object.values(row).map(driver === 'SQLite' ? toSqlite : toParameter),
  );
  return (await query('select * from kept'))[0] as Row;
}

const OPTIONS = { sql: true, strict: true };
const Stamped = define({ at: { isa: z.date(), required: true } }, { name: 'Stamped' });

describe.each([
  ['America/New_York', 300],
  ['Asia/Kolkata', -330],
])('in %s', (zone, offset) => {
  beforeAll(async () => {
    vi.stubEnv('TZ', zone);
    expect(new Date(0).getTimezoneOffset()).toBe(offset);
    await databases.PGlite(`set time zone '${zone}'`);
  });

  describe.each([
    ['pg', POSTGRES],
    ['PGlite', POSTGRES],
    ['SQLite', SQLITE],
  ] as const)('through %s', (driver, columns) => {
    it.each([
      ['with every value', full],
      ['with empty lists and no values', () => new Invoice({ id: 0n })],
    ])('a row %s comes back equal, save after save', async (_, make) => {
      let invoice = make();
      for (let save = 0; save < 3; save++) {
        invoice = restore(Invoice, await through(driver, columns, snapshot(invoice, { native: true })), OPTIONS);
        expect(snapshot(invoice)).toStrictEqual(snapshot(make()));
      }
    });

    it('a whole snapshot comes back from one JSON column', async () => {
      const { state } = await through(driver, driver === 'SQLite' ? 'state text' : 'state jsonb', {
        state: snapshot(full()),
      });
      expect(snapshot(restore(Invoice, state, OPTIONS))).toStrictEqual(snapshot(full()));
    });

    it('a row from before the column of the version is migrated', async () => {
      const { cents: _, $version: __, ...old } = snapshot(full(), { native: true });
      const row = await through(driver, columns.replace('cents', 'euros'), { ...old, euros: 12 });
      expect([row.$version, restore(Invoice, row, OPTIONS).cents]).toEqual([null, 1200]);
    });

    it('without sql, each refused column names that option', async () => {
      const row = await through(driver, columns, snapshot(full(), { native: true }));
      expect.assertions(2);
      try {
        restore(Invoice, row);
      } catch (error) {
        expect(error).toBeInstanceOf(ValidationError);
        expect((error as ValidationError).issues.filter(({ message }) => !message.includes('sql: true'))).toEqual([]);
      }
    });
  });

  it.each([
    ['pg', 'timestamp'],
    ['PGlite', 'timestamp'],
    ['pg', 'date'],
    ['PGlite', 'date'],
  ] as const)('through %s, a native date in a %s column does not drift', async (driver, type) => {
    const save = async (stamped: InstanceType<typeof Stamped>) =>
      restore(Stamped, await through(driver, `at ${type}`, snapshot(stamped, { native: true })), OPTIONS);
    const first = new Stamped({ at: new Date('2027-01-15T02:00:00Z') });
    const second = await save(first);
    if (type === 'timestamp') expect(second.at).toEqual(first.at);
    expect((await save(await save(second))).at).toEqual(second.at);
  });

  it.each(['pg', 'PGlite'] as const)('through %s, a date as text comes back from timestamptz', async (driver) => {
    const stamped = new Stamped({ at: new Date('2027-01-15T02:00:00Z') });
    expect(restore(Stamped, await through(driver, 'at timestamptz', snapshot(stamped))).at).toEqual(stamped.at);
  });

  it.each(['pg', 'PGlite'] as const)('through %s, what cannot be read whole is refused', async (driver) => {
    const Rate = define({ rate: { isa: z.number() }, day: { isa: z.iso.date() } });
    const [long] = await databases[driver]('select 0.12345678901234567891::numeric as rate');
    expect(() => restore(Rate, long, OPTIONS)).toThrow(/rate: .*more digits than a number holds/);
    const [day] = await databases[driver](`select '2027-01-15'::date as day`);
    expect(() => restore(Rate, day, OPTIONS)).toThrow(/day: .*Select the column as text/);
  });

  it('Drizzle takes a native snapshot, and gives a row to restore', async () => {
    const Visit = define(
      { id: { isa: z.bigint() }, at: { isa: z.date() }, pages: { isa: z.set(z.string()) } },
      { migrations: { 2: () => ({}) } },
    );
    const visits = pgTable('visits', {
      id: bigint({ mode: 'bigint' }),
      at: timestamp({ withTimezone: true }),
      pages: jsonb(),
      $version: integer('version'),
    });
    const db = drizzle(databases.client);
    await db.execute('drop table if exists visits');
    await db.execute('create table visits (id bigint, at timestamptz, pages jsonb, version integer)');
    const visit = new Visit({ id: 5n, at: new Date(0), pages: new Set(['/']) });
    await db.insert(visits).values(snapshot(visit, { native: true }));
    const [row] = await db.select().from(visits);
    expect(snapshot(restore(Visit, row, { strict: true }))).toStrictEqual(snapshot(visit));
  });

  it("SQLite's own time is UTC", async () => {
    const [row] = await databases.SQLite(`select current_timestamp as at, unixepoch(current_timestamp) as seconds`);
    const { at, seconds } = row as Row;
    expect(restore(Stamped, { at }, OPTIONS).at.getTime()).toBe(Number(seconds) * 1000);
    expect(() => restore(Stamped, { at })).toThrow(/no zone.*sql: true/);
  });
});
