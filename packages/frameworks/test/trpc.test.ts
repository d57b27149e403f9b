import { createTRPCClient, httpLink, isTRPCClientError } from '@trpc/client';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import { describe, expect, expectTypeOf, it } from 'vitest';
import { trpcRouter } from '../src/trpc.js';
import { takesOrders } from './orders.js';
import { newTicket, openedTicket } from './tickets.js';

const received: unknown[] = [];
const router = trpcRouter(received);

// The link's fetch goes straight to the router, so no socket is opened.
const client = createTRPCClient<typeof router>({
  links: [
    httpLink({
      url: 'http://localhost/trpc',
      fetch: (url, init) =>
        fetchRequestHandler({ endpoint: '/trpc', router, req: new Request(url, init as RequestInit) }),
    }),
  ],
});

describe.each(['place', 'placeByClass'] as const)('%s', (procedure) => {
  takesOrders(
    async (sent) => {
      try {
        return { status: 200, body: await client[procedure].mutate(sent) };
      } catch (error) {
        if (!isTRPCClientError<typeof router>(error) || !error.data) throw error;
        return { status: error.data.httpStatus, paths: error.data.paths };
      }
    },
    () => received,
  );
});

it('gives its client the types of a DTO', async () => {
  const ticket = await client.open.mutate(newTicket);
  expect(ticket).toEqual(openedTicket);
  expectTypeOf(ticket.day).toEqualTypeOf<string>();
  expect((await client.change.mutate({ seat: { row: 9 }, pin: null })).seat).toEqual({ row: 9, side: 'right' });

  const refusal = (paths: string[]) => ({ data: { httpStatus: 400, paths } });
  // @ts-expect-error a key that was not picked
  await expect(client.change.mutate({ id: 9 })).rejects.toMatchObject(refusal(['']));
  // @ts-expect-error a missing key in a nested model
  await expect(client.open.mutate({ ...newTicket, seat: {} })).rejects.toMatchObject(refusal(['seat.row']));
});
