import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { it } from 'node:test';
import { findCustomer } from '../src/store.js';
import {
  aCustomer,
  anOrder,
  basket,
  created,
  orderTables,
  PASSWORD,
  query,
  refusedPaths,
  restart,
  rowsOf,
  send,
  shop,
  signUp,
} from './support.js';

it('keeps its data, the hash included, across a restart', async () => {
  const order = await anOrder();
  const { body: paid } = await send('PATCH', `/orders/${order.id}`, { status: 'paid' });
  assert.deepEqual(paid, { ...order, status: 'paid', version: 2, total: { cents: 1800 } });
  await restart();
  assert.deepEqual((await send('GET', `/orders/${order.id}`)).body, paid);
  assert.deepEqual((await send('GET', `/customers/${order.customer.id}`)).body, order.customer);
  const customer = await findCustomer(shop.db, order.customer.id);
  assert.deepEqual([customer?.hasPassword(PASSWORD), customer?.hasPassword('wrong')], [true, false]);
});

it('stores only a hash of a password, and sends neither, even in a refusal', async () => {
  const { id } = await aCustomer();
  assert.equal((await send('PATCH', `/customers/${id}`, { password: 'another horse' })).status, 200);
  assert.equal((await findCustomer(shop.db, id))?.hasPassword('another horse'), true);
  assert.doesNotMatch(JSON.stringify(await rowsOf('customers')), /horse/);
  assert.deepEqual(await refusedPaths('POST', '/customers', { ...signUp, email: 'no' }), ['email']);
  assert.deepEqual(await refusedPaths('PATCH', `/customers/${id}`, { password: 'horse' }), ['password']);
});

it('lets no client set what the server owns', async () => {
  const order = await anOrder();
  const newOrder = { ...basket, customerId: order.customer.id };
  const before = [await rowsOf('customers'), await orderTables()];
  for (const owned of [{ id: randomUUID() }, { joinedAt: '2001-01-01' }, { creditLimit: { cents: 1e9 } }]) {
    await refusedPaths('POST', '/customers', { ...signUp, ...owned });
    assert.deepEqual(await refusedPaths('PATCH', `/customers/${order.customer.id}`, owned), Object.keys(owned));
  }
  for (const owned of [
    { id: randomUUID() },
    { placedAt: '2001-01-01' },
    { total: { cents: 1 } },
    { customer: signUp },
  ]) {
    await refusedPaths('POST', '/orders', { ...newOrder, ...owned });
    await refusedPaths('PATCH', `/orders/${order.id}`, owned);
  }
  await refusedPaths('POST', '/orders', { ...newOrder, status: 'paid' });
  assert.deepEqual([await rowsOf('customers'), await orderTables()], before);

  // A line may be sent back with its price, which is then ignored.
  const lines = [{ sku: 'kettle', price: { cents: 1 } }];
  assert.deepEqual((await created('/orders', { ...newOrder, lines })).total, { cents: 4900 });
  assert.deepEqual((await send('PATCH', `/orders/${order.id}`, { lines })).body.total, { cents: 4900 });
});

it('leaves the row as it was when it refuses a patch', async () => {
  const path = `/orders/${(await anOrder()).id}`;
  const before = await orderTables();
  const payment = { method: 'transfer', iban: 'NO9386011117947' };
  assert.deepEqual(await refusedPaths('PATCH', path, { payment, lines: [{ sku: 'kettle', quantity: 5 }] }), ['lines']);
  assert.deepEqual(await refusedPaths('PATCH', path, { payment: { method: 'transfer' } }), ['payment.iban']);
  assert.deepEqual(await refusedPaths('PATCH', path, { lines: [{ sku: 'tea', quantity: 0 }] }), ['lines.0.quantity']);
  assert.deepEqual(await orderTables(), before);
  assert.deepEqual((await send('PATCH', path, { payment })).body.payment, payment);
});

it('moves a status only forward, and keeps a paid order as it is', async () => {
  const path = `/orders/${(await anOrder()).id}`;
  const { body: paid } = await send('PATCH', path, { status: 'paid' });
  for (const change of [{ status: 'new' }, { lines: [{ sku: 'mug' }] }, { payment: { last4: '0000' } }]) {
    assert.deepEqual(await refusedPaths('PATCH', path, change), Object.keys(change));
  }
  const { body: shipped } = await send('PATCH', path, { lines: paid.lines, status: 'shipped' });
  assert.deepEqual(shipped, { ...paid, status: 'shipped', version: 3 });
});

it('merges an address, so that no default replaces its country', async () => {
  const path = `/customers/${(await aCustomer()).id}`;
  await send('PATCH', path, { address: { city: 'Malmö' } });
  assert.deepEqual((await send('GET', path)).body.address, { street: 'A 1', city: 'Malmö', country: 'SE' });
});

it('loads rows from before a class gained an attribute', async () => {
  const { id } = await created('/customers', { ...signUp, newsletter: true });
  await query(`alter table customers drop newsletter, drop "$version"`);
  await query(`update customers set address = address - 'country'`);
  await restart();
  const { body } = await send('GET', `/customers/${id}`);
  assert.deepEqual([body.newsletter, body.address.country], [false, 'NO']);
});

it('answers each other mistake with a status of its own', async (test) => {
  const { id } = await aCustomer();
  const statusOf = async (init: RequestInit) => (await fetch(`${shop.url}/customers/${id}`, init)).status;
  assert.equal((await send('GET', '/orders/1')).status, 404);
  assert.equal((await send('PATCH', `/orders/${randomUUID()}`, {})).status, 404);
  assert.equal(await statusOf({ method: 'PATCH', body: '{"newsletter":true}' }), 415);
  assert.equal(await statusOf({ method: 'PATCH', body: '{', headers: { 'content-type': 'application/json' } }), 400);
  assert.deepEqual(await refusedPaths('POST', '/orders', { ...basket, customerId: randomUUID() }), ['customerId']);
  assert.deepEqual(await refusedPaths('PATCH', `/customers/${id}`, { address: { city: 'a\0' } }), ['address.city']);

  test.mock.method(console, 'error', () => {});
  await query(`update customers set email = 'broken' where id = '${id}'`);
  assert.equal(await statusOf({}), 500);
});
