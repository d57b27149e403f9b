import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { it } from 'node:test';
import { applyChanges, invertChanges, jsonOf, type RecordedChange } from 'antlers';
import { shop as routes } from '../src/app.js';
import { editOrder, findOrder, StaleError } from '../src/store.js';
import { anOrder, basket, created, orderTables, query, refusedPaths, send, shop, statements } from './support.js';

const THREE = [{ sku: 'tea' }, { sku: 'mug' }, { sku: 'kettle' }];

it('edits, adds, removes and reorders lines in one PATCH', async () => {
  const { id, lines } = await anOrder(THREE);
  // The price of the day was another, and has to stay with its line.
  await query(`update order_lines set price = '{"cents": 7}' where id = '${lines[0].id}'`);
  const { body } = await send('PATCH', `/orders/${id}`, {
    lines: [{ id: lines[2].id }, { sku: 'mug', quantity: 4 }, { id: lines[0].id, quantity: 3 }],
  });
  const added = { id: body.lines[1].id, sku: 'mug', quantity: 4, price: { cents: 900 } };
  assert.deepEqual(body.lines, [lines[2], added, { ...lines[0], quantity: 3, price: { cents: 7 } }]);
  assert.equal(new Set([...lines, added].map((line) => line.id)).size, 4);
  assert.deepEqual((await send('GET', `/orders/${id}`)).body, body);
});

it('lets no client choose the key of a line, take one from another order, or change what a line is', async () => {
  const [order, other] = [await anOrder(), await anOrder()];
  const [{ id }] = order.lines;
  const refused = (...lines: object[]) => refusedPaths('PATCH', `/orders/${order.id}`, { lines });
  const before = await orderTables();
  assert.deepEqual(await refused({ id: randomUUID(), sku: 'tea' }), ['lines.0.id']);
  assert.deepEqual(await refused(other.lines[0]), ['lines.0.id']);
  assert.deepEqual(await refused({ id }, { id }), ['lines.1']);
  assert.deepEqual(await refused({ id, sku: 'kettle' }), ['lines.0.sku']);
  assert.deepEqual(await orderTables(), before);

  const copy = await created('/orders', { ...basket, lines: [order.lines[0]], customerId: order.customer.id });
  assert.notEqual(copy.lines[0].id, id);
});

it('writes only the rows that have changed', async () => {
  const { id, lines } = await anOrder(THREE);
  const [tea, mug, kettle] = lines.map((line: { id: string }) => ({ id: line.id }));
  const skuOf = (key: unknown) => lines.find((line: { id: string }) => line.id === key)?.sku ?? 'new';
  async function writesOf(changes: object): Promise<string[]> {
    statements.length = 0;
    assert.equal((await send('PATCH', `/orders/${id}`, changes)).status, 200);
    return statements
      .filter(({ text }) => !text.startsWith('select'))
      .map(({ text, parameters }) => {
        const [, verb, table] = /^(\w+)[^"]*"(\w+)"/.exec(text) ?? [];
        return table === 'order_lines' ? `${verb} ${skuOf(parameters[0])}` : `${verb} ${table}`;
      });
  }
  const saving = (...writes: string[]) => ['update orders', ...writes, 'insert order_log'];

  assert.deepEqual(await writesOf({ lines, status: 'new' }), []);
  assert.deepEqual(await writesOf({ payment: { last4: '0000' } }), saving());
  assert.deepEqual(await writesOf({ lines: [tea, { ...mug, quantity: 2 }, kettle] }), saving('insert mug'));
  assert.deepEqual(await writesOf({ lines: [tea, kettle, mug] }), saving('insert kettle', 'insert mug'));
  assert.deepEqual(await writesOf({ lines: [tea, kettle, { sku: 'tea' }] }), saving('delete mug', 'insert new'));
});

it('takes an order from new to paid to shipped, or from new to cancelled, and in no other way', async () => {
  const ways = { new: [], paid: ['paid'], shipped: ['paid', 'shipped'], cancelled: ['cancelled'] };
  const { customer } = await anOrder();
  const allowed: string[] = [];
  for (const [from, steps] of Object.entries(ways)) {
    for (const to of Object.keys(ways).filter((status) => status !== from)) {
      const path = `/orders/${(await created('/orders', { ...basket, customerId: customer.id })).id}`;
      for (const status of steps) await send('PATCH', path, { status });
      const { status, body } = await send('PATCH', path, { status: to });
      if (status === 200) allowed.push(`${from} ${to}`);
      else assert.equal(body.issues[0].code, 'transition');
    }
  }
  assert.deepEqual(allowed, ['new paid', 'new cancelled', 'paid shipped']);
});

it('lets no request edit a paid order', async () => {
  const { id, customer, lines } = await anOrder();
  const path = `/orders/${id}`;
  await send('PATCH', path, { status: 'paid' });
  const before = await orderTables();
  const [tea, mug] = lines;
  const locked = [
    { lines: [{ id: tea.id, quantity: 1 }, mug] },
    { lines: [{ ...tea, quantity: 3 }, mug] },
    { lines: [tea] },
    { lines: [mug, tea] },
    { lines: [tea, mug, { sku: 'mug' }] },
    { lines: basket.lines },
    { payment: { last4: '0000' } },
    { payment: { method: 'transfer', iban: 'NO9386011117947' } },
  ];
  for (const change of locked) {
    for (const body of [change, { status: 'shipped', ...change }]) {
      const { issues } = (await send('PATCH', path, body)).body;
      const isLock = (issue: { code: string }) => issue.code === 'locked';
      assert.ok(issues?.some(isLock), JSON.stringify(body));
    }
  }
  const invalid = [
    ...['lines', 'payment', 'status', 'version'].map((key) => ({ [key]: null })),
    ...[{ quantity: null }, { sku: 'kettle' }, { id: null }].map((part) => ({ lines: [{ ...tea, ...part }, mug] })),
    ...locked.map((change) => ({ status: 'new', ...change })),
    { lines: [] },
    { lines: { 0: { quantity: 1 } } },
    { payment: { last4: null } },
    { status: 'cancelled' },
    { customer: { address: { city: 'Oslo' } } },
    { customerId: randomUUID() },
    { total: { cents: 1 } },
    { $version: 2 },
  ];
  for (const body of invalid) await refusedPaths('PATCH', path, body);
  await send('PATCH', path, { lines: [{ ...tea, price: { cents: 1 } }, mug] });

  // Every other route, and the methods that have none.
  await refusedPaths('POST', '/orders', { ...basket, customerId: customer.id, id });
  await refusedPaths('PATCH', `/customers/${customer.id}`, { orders: [{ id, lines: [] }] });
  assert.equal((await send('PATCH', `/customers/${customer.id}`, { newsletter: true })).status, 200);
  for (const method of ['PUT', 'POST', 'DELETE']) {
    for (const to of [path, `${path}/log`]) assert.equal((await send(method, to, basket)).status, 404);
  }
  assert.deepEqual(await orderTables(), before);

  // A route that someone adds later is held by the same lock.
  const edit = editOrder(shop.db, id, 2, (order) => order.lines[0].quantity++);
  await assert.rejects(edit, /lines\[0\]\.quantity: Locked/);
});

it('keeps a log, by which an order can be taken back through every version', async () => {
  const versions = [await anOrder(THREE)];
  const [{ id, lines }] = versions;
  for (const change of [
    { lines: [{ sku: 'mug' }, lines[2], { ...lines[0], quantity: 5 }] },
    { payment: { method: 'transfer', iban: 'NO9386011117947' } },
    { status: 'paid' },
  ]) {
    versions.push((await send('PATCH', `/orders/${id}`, change)).body);
  }
  const log: { version: number; changes: RecordedChange[] }[] = (await send('GET', `/orders/${id}/log`)).body;
  assert.deepEqual(
    log.map((entry) => entry.version),
    [1, 2, 3, 4],
  );
  assert.deepEqual(log[3].changes, [{ op: 'replace', path: '/status', at: ['status'], value: 'paid', old: 'new' }]);

  const order = await findOrder(shop.db, id);
  assert.ok(order);
  for (const { version, changes } of log.reverse()) {
    assert.deepEqual({ ...jsonOf(order), version }, versions.pop());
    applyChanges(order, invertChanges(changes));
  }
});

it('saves no order whose log cannot be written', async (test) => {
  const { id, customer } = await anOrder();
  const before = await orderTables();
  test.mock.method(console, 'error', () => {});
  await query('alter table order_log add constraint closed check (false) not valid');
  test.after(() => query('alter table order_log drop constraint closed'));
  assert.equal((await send('PATCH', `/orders/${id}`, { lines: [{ sku: 'kettle' }] })).status, 500);
  assert.equal((await send('POST', '/orders', { ...basket, customerId: customer.id })).status, 500);
  assert.deepEqual(await orderTables(), before);
});

it('answers a stale version with 409, and demands a version', async () => {
  const path = `/orders/${(await anOrder()).id}`;
  await send('PATCH', path, { payment: { last4: '0000' } });
  const before = await orderTables();
  const message = new StaleError().message;
  for (const version of [1, 3]) {
    const answer = await send('PATCH', path, { version, status: 'paid' });
    assert.deepEqual(answer, { status: 409, body: { issues: [{ path: ['version'], code: 'conflict', message }] } });
  }
  assert.deepEqual(await refusedPaths('PATCH', path, { version: undefined, status: 'paid' }), ['version']);
  assert.deepEqual(await orderTables(), before);
});

it('lets one of two concurrent requests win, though both have read the same version', async () => {
  const path = `/orders/${(await anOrder()).id}`;
  // Without a socket between, since PGlite would be done with one request before the other arrived.
  const app = routes(shop.db);
  const headers = { 'content-type': 'application/json' };
  statements.length = 0;
  const answers = await Promise.all(
    [{ status: 'paid' }, { lines: [{ sku: 'kettle' }] }].map((change) =>
      app.request(path, { method: 'PATCH', headers, body: JSON.stringify({ version: 1, ...change }) }),
    ),
  );
  assert.deepEqual(answers.map(({ status }) => status).sort(), [200, 409]);
  assert.equal(statements.filter(({ text }) => text.startsWith('update')).length, 2);
  assert.deepEqual((await send('GET', path)).body, await answers.find(({ ok }) => ok)?.json());
  assert.equal((await send('GET', `${path}/log`)).body.length, 2);
});
