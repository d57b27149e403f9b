import assert from 'node:assert/strict';
import { it } from 'node:test';
import { Validator } from '@seriousme/openapi-schema-validator';
import { shop as routes } from '../src/app.js';
import { anOrder, query, send, shop } from './support.js';

it('serves an OpenAPI document that is valid, and has every route', async () => {
  const { body: document } = await send('GET', '/openapi.json');
  const validator = new Validator();
  assert.deepEqual(await validator.validate(document), { valid: true });

  const described = Object.entries<object>(document.paths).flatMap(([path, item]) =>
    Object.keys(item)
      .filter((key) => key !== 'parameters')
      .map((method) => `${method.toUpperCase()} ${path.replace('{id}', ':id')}`),
  );
  const served = routes(shop.db).routes.map(({ method, path }) => `${method} ${path}`);
  assert.deepEqual(new Set([...described, 'GET /openapi.json']), new Set(served));

  const order = await anOrder();
  const { OrderOutput, CustomerOutput, LineOutput, OrderChanges } = document.components.schemas;
  assert.deepEqual(Object.keys(OrderOutput.properties), Object.keys(order));
  assert.deepEqual(Object.keys(CustomerOutput.properties), Object.keys(order.customer));
  assert.deepEqual(Object.keys(LineOutput.properties), Object.keys(order.lines[0]));
  assert.deepEqual(OrderChanges.required, ['version']);
});

it('gives every error one shape', async (test) => {
  const { id } = await anOrder();
  async function errorOf(body: string, type = 'application/json', path = `/orders/${id}`) {
    const response = await fetch(shop.url + path, { method: 'PATCH', body, headers: { 'content-type': type } });
    const { issues, ...rest } = await response.json();
    assert.deepEqual([rest, ...issues.map(Object.keys)], [{}, ['path', 'code', 'message']]);
    return [response.status, issues[0].code, ...issues[0].path];
  }
  const lines = (quantity: number) => JSON.stringify({ version: 1, lines: [{ sku: 'kettle', quantity }] });

  assert.deepEqual(await errorOf(lines(0)), [422, 'invalid', 'lines', 0, 'quantity']);
  assert.deepEqual(await errorOf(lines(5)), [422, 'invariant', 'lines']);
  assert.deepEqual(await errorOf('{}'), [422, 'required', 'version']);
  assert.deepEqual(await errorOf('[]'), [422, 'invalid']);
  assert.deepEqual(await errorOf('{"version":9}'), [409, 'conflict', 'version']);
  assert.deepEqual(await errorOf('{'), [400, 'request']);
  assert.deepEqual(await errorOf('{}', 'text/plain'), [415, 'request']);
  assert.deepEqual(await errorOf('{}', undefined, '/orders/1'), [404, 'request']);
  assert.deepEqual(await errorOf('{}', undefined, '/nowhere'), [404, 'request']);
  test.mock.method(console, 'error', () => {});
  await query(`update order_lines set quantity = 0 where order_id = '${id}'`);
  assert.deepEqual(await errorOf(lines(1)), [500, 'server']);
});
