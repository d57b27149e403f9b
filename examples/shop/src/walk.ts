// A short walk through the shop, by a client whose bodies and answers are typed from the classes.
import { hc } from 'hono/client';
import type { Shop } from './app.js';
import { startShop } from './server.js';

const { url, stop } = await startShop();
const { customers, orders } = hc<Shop>(url);

async function show(what: string, response: { status: number; text(): Promise<string> }): Promise<void> {
  console.log(`${what}\n  ${response.status} ${await response.text()}\n`);
}

const address = { street: 'Storgatan 1', city: 'Lund', country: 'SE' };
const joined = await customers.$post({ json: { email: 'ann@example.com', password: 'correct horse', address } });
if (!joined.ok) throw new Error(await joined.text());
const ann = await joined.json();
console.log(`Ann signs up. The server sets her id, and never sends the hash.\n  201 ${JSON.stringify(ann)}\n`);

await show(
  'She moves. The address is merged, so its country stays.',
  await customers[':id'].$patch({ param: { id: ann.id }, json: { address: { city: 'Malmö' } } }),
);

await show(
  'She tries to raise her own credit limit. The compiler objects, and so does the server.',
  // @ts-expect-error: a client cannot set this.
  await customers[':id'].$patch({ param: { id: ann.id }, json: { creditLimit: { cents: 1_000_000 } } }),
);

const placed = await orders.$post({
  json: { customerId: ann.id, lines: [{ sku: 'tea', quantity: 2 }], payment: { method: 'card', last4: '4242' } },
});
if (!placed.ok) throw new Error(await placed.text());
const { id, total } = await placed.json();
console.log(`She orders two packets of tea, at the server's price.\n  201 total: ${JSON.stringify(total)}\n`);

const order = orders[':id'];
await show(
  'Five kettles would be too much, so nothing of this patch is kept.',
  await order.$patch({ param: { id }, json: { status: 'paid', lines: [{ sku: 'kettle', quantity: 5 }] } }),
);

await order.$patch({ param: { id }, json: { status: 'shipped' } });
await show('The order is shipped, and cannot go back.', await order.$patch({ param: { id }, json: { status: 'new' } }));
await show('This is the order as Postgres has it.', await order.$get({ param: { id } }));
await stop();
