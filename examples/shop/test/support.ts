// A running shop, and a client for it.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { startShop } from '../src/server.js';

/** The SQL that the shop has run. */
export const statements: { text: string; parameters: unknown[] }[] = [];
const logger = { logQuery: (text: string, parameters: unknown[]) => statements.push({ text, parameters }) };

export const folder = mkdtempSync(join(tmpdir(), 'shop-'));
export let shop = await startShop({ folder, logger });

after(async () => {
  await shop.stop();
  rmSync(folder, { recursive: true });
});

/** `meanwhile` has the folder to itself. */
export async function restart(meanwhile?: () => Promise<void>): Promise<void> {
  await shop.stop();
  try {
    await meanwhile?.();
  } finally {
    shop = await startShop({ folder, logger });
  }
}

export const query = async (text: string) =>
  ((await shop.db.execute(text)) as { rows: Record<string, unknown>[] }).rows;
export const rowsOf = (table: string) => query(`select * from ${table} order by ${table}`);
export const orderTables = () => Promise.all(['orders', 'order_lines', 'order_log'].map(rowsOf));

export const PASSWORD = 'correct horse';

/** Every answer in these tests is searched for the password and its hash. */
async function request(url: string, method: string, body?: unknown) {
  const headers = { 'content-type': 'application/json', connection: 'close' };
  const response = await fetch(url, { method, headers, body: JSON.stringify(body) });
  const text = await response.text();
  assert.doesNotMatch(text, /scrypt|horse/);
  return { status: response.status, body: JSON.parse(text) };
}

/** A change of an order is of its latest version, unless the body names another. */
export async function send(method: string, path: string, body?: object): ReturnType<typeof request> {
  if (method !== 'PATCH' || !path.startsWith('/orders/')) return request(shop.url + path, method, body);
  const { version = 1 } = (await send('GET', path)).body;
  return request(shop.url + path, method, { version, ...body });
}

export async function refusedPaths(method: string, path: string, body: object): Promise<string[]> {
  const answer = await send(method, path, body);
  assert.equal(answer.status, 422);
  return answer.body.issues.map((issue: { path: unknown[] }) => issue.path.join('.'));
}

export const signUp = {
  email: 'ann@example.com',
  password: PASSWORD,
  address: { street: 'A 1', city: 'Lund', country: 'SE' },
};
export const basket = {
  lines: [{ sku: 'tea', quantity: 2 }, { sku: 'mug' }],
  payment: { method: 'card', last4: '4242' },
};

export async function created(path: string, body: object) {
  const answer = await send('POST', path, body);
  assert.equal(answer.status, 201);
  return answer.body;
}

export const aCustomer = () => created('/customers', signUp);
export const anOrder = async (lines = basket.lines) =>
  created('/orders', { ...basket, lines, customerId: (await aCustomer()).id });
