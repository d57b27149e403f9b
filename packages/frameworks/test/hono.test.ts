import { describe, expect, it } from 'vitest';
import { honoApp } from '../src/hono.js';
import { Search } from '../src/models.js';
import { postOf, takesOrders } from './orders.js';

const received: unknown[] = [];
const app = honoApp(received);

describe.each(['/orders', '/orders-by-class'])('POST %s', (route) => {
  takesOrders(
    async (sent) => {
      const response = await app.request(route, postOf(sent));
      const body = await response.json();
      return {
        status: response.status,
        body,
        paths: body.error?.map(({ path }: { path: string[] }) => path.join('.')),
      };
    },
    () => received,
  );
});

it('reads a query string', async () => {
  await app.request('/orders?page=2&paid=false&since=2021-03-04');
  expect(received.pop()).toStrictEqual(new Search({ page: 2, paid: false, since: new Date('2021-03-04') }));
  expect((await app.request('/orders?paid=perhaps')).status).toBe(400);
});
