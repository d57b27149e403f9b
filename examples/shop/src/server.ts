import { serve } from '@hono/node-server';
import { shop } from './app.js';
import { openDb } from './store.js';

/** Serves the shop on loopback. Without a folder the data stays in memory, and without a port a free one is taken. */
export async function startShop({ folder, port = 0 }: { folder?: string; port?: number } = {}) {
  const db = await openDb(folder);
  return new Promise<{ url: string; db: typeof db; stop(): Promise<void> }>((resolve, reject) => {
    const server = serve({ fetch: shop(db).fetch, hostname: '127.0.0.1', port }, (address) =>
      resolve({ url: `http://127.0.0.1:${address.port}`, db, stop }),
    ).on('error', reject);

    async function stop(): Promise<void> {
      await new Promise((closed) => server.close(closed));
      await db.$client.close();
    }
  });
}
