import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import { findCustomer } from '../src/store.js';
import { aCustomer, basket, folder, query, restart, rowsOf, send, shop } from './support.js';

it('refuses a row that has lost a value, or that newer code wrote', async () => {
  for (const [change, words] of [
    [`address = address - 'country'`, /country/],
    ['"$version" = 3', /Newer code/],
  ] as const) {
    const { id } = await aCustomer();
    await query(`update customers set ${change} where id = '${id}'`);
    await assert.rejects(findCustomer(shop.db, id), (error: Error) => words.test(String(error.cause)));
  }
});

it('moves the lines of older orders into their own table', async () => {
  const id = randomUUID();
  const customer = await aCustomer();
  const lines = [
    { sku: 'tea', quantity: 2, price: { cents: 400 } },
    { sku: 'mug', quantity: 1, price: { cents: 900 } },
  ];
  await query('drop table order_lines, order_log, orders');
  await query(`create table orders (id uuid primary key, placed_at timestamptz not null,
    customer_id uuid not null references customers, lines jsonb not null, payment jsonb not null, status text not null)`);
  await query(`insert into orders values
    ('${id}', now(), '${customer.id}', '${JSON.stringify(lines)}', '${JSON.stringify(basket.payment)}', 'paid')`);
  await restart();
  const { body } = await send('PATCH', `/orders/${id}`, { status: 'shipped' });
  assert.deepEqual([body.version, body.payment, body.total], [2, basket.payment, { cents: 1700 }]);
  assert.deepEqual(
    body.lines.map(({ id, ...line }: { id: string }) => line),
    lines,
  );
});

it('walks through the shop with pg, on the Postgres that DATABASE_URL names', async () => {
  await query('drop table order_lines, order_log, orders, customers');
  let printed = '';
  await restart(async () => {
    const db = await PGlite.create(folder);
    const server = new PGLiteSocketServer({ db, host: '127.0.0.1', port: 0 });
    await server.start();
    try {
      const env = { ...process.env, DATABASE_URL: `postgres://postgres@${server.getServerConn()}/postgres` };
      const walk = fileURLToPath(new URL('../src/walk.ts', import.meta.url));
      printed = (await promisify(execFile)(process.execPath, ['--import', 'tsx', walk], { env })).stdout;
    } finally {
      await server.stop();
      await db.close();
    }
  });
  assert.deepEqual(printed.match(/(?<=^ {2})\d+/gm)?.join(' '), '201 200 422 201 200 409 422 422 422 200');

  const [{ id }] = await rowsOf('orders');
  const { body } = await send('GET', `/orders/${id}`);
  assert.deepEqual([body.status, body.version, body.total], ['paid', 3, { cents: 6250 }]);
  assert.equal((await send('GET', `/orders/${id}/log`)).body[2].changes[0].value, 'paid');
});
