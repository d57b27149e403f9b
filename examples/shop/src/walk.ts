// A short walk through the shop, by a client whose bodies and answers are typed from the classes.
import { hc } from 'hono/client';
import type { Shop } from './app.js';
import { startShop } from './server.js';

const databaseUrl = process.env.DATABASE_URL;
console.log(`The shop keeps its data in ${databaseUrl ? 'DATABASE_URL' : 'memory'}.\n`);
const { url, stop } = await startShop({ databaseUrl });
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

const basket = [{ sku: 'tea', quantity: 2 }, { sku: 'mug' }] as const;
const placed = await orders.$post({
  json: { customerId: ann.id, lines: [...basket], payment: { method: 'card', last4: '4242' } },
});
if (!placed.ok) throw new Error(await placed.text());
const { id, lines } = await placed.json();
console.log(
  `She orders tea and a mug. The server gives each line a key and a price.\n  201 ${JSON.stringify(lines)}\n`,
);

const order = orders[':id'];
const param = { id };
const tea = lines[0].id;
await show(
  'One PATCH puts a kettle first, makes it three packets of tea, and drops the mug.',
  await order.$patch({ param, json: { version: 1, lines: [{ sku: 'kettle' }, { id: tea, quantity: 3 }] } }),
);

await show(
  'Her other tab has not seen that.',
  await order.$patch({ param, json: { version: 1, status: 'cancelled' } }),
);

await show(
  'Five kettles would be too much, so nothing of this patch is kept.',
  await order.$patch({ param, json: { version: 2, status: 'paid', lines: [{ sku: 'kettle', quantity: 5 }] } }),
);

await order.$patch({ param, json: { version: 2, status: 'paid' } });
await show(
  'She pays. Now the lines are locked.',
  await order.$patch({ param, json: { version: 3, lines: [{ id: tea }] } }),
);
await show('And the order cannot go back.', await order.$patch({ param, json: { version: 3, status: 'new' } }));
await show('The log has what each save has changed.', await order.log.$get({ param }));
await stop();
