import { testClient } from 'hono/testing';
import { describe, expect, expectTypeOf, it } from 'vitest';
import { honoApp } from '../src/hono.js';
import { Search } from '../src/models.js';
import { postOf, takesOrders } from './orders.js';
import { newTicket, openedTicket } from './tickets.js';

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

it('gives its client the types of a DTO', async () => {
  const { $post } = testClient(app).tickets;
  const response = await $post({ json: newTicket });
  if (response.status !== 201) return expect.unreachable();
  const ticket = await response.json();
  expect(ticket).toEqual(openedTicket);
  expectTypeOf(ticket.seat.side).toEqualTypeOf<'left' | 'right'>();
  // @ts-expect-error a key that was not picked
  expect((await $post({ json: { ...newTicket, id: 9 } })).status).toBe(400);
  // @ts-expect-error a wrong value in a nested model
  expect((await $post({ json: { ...newTicket, seat: { row: '3' } } })).status).toBe(400);
});
