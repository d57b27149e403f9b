import { serve } from '@hono/node-server';
import { shop } from './app.js';
import { type Db, type DbOptions, openDb } from './database.js';

/** Serves the shop on loopback. Without a port, a free one is taken. */
export async function startShop({ port = 0, ...options }: DbOptions & { port?: number } = {}) {
  const { db, close } = await openDb(options);
  return new Promise<{ url: string; db: Db; stop(): Promise<void> }>((resolve, reject) => {
    const server = serve({ fetch: shop(db).fetch, hostname: '127.0.0.1', port }, (address) =>
      resolve({ url: `http://127.0.0.1:${address.port}`, db, stop }),
    ).on('error', reject);

    async function stop(): Promise<void> {
      await new Promise((closed) => server.close(closed));
      await close();
    }
  });
}
