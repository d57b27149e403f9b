import { createTRPCClient, httpLink, isTRPCClientError } from '@trpc/client';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import { describe } from 'vitest';
import { trpcRouter } from '../src/trpc.js';
import { takesOrders } from './orders.js';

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
