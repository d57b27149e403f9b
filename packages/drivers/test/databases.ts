// Three drivers behind one function each.
import { PGlite, types } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import Sqlite from 'libsql';
import pg from 'pg';

export type Row = Record<string, unknown>;
export type Query = (sql: string, parameters?: unknown[]) => Promise<Row[]>;
export type Driver = 'pg' | 'PGlite' | 'SQLite';

export async function openDatabases(): Promise<Record<Driver, Query> & { client: pg.Client; close(): Promise<void> }> {
  // PGlite writes a `timestamp` in UTC, and left to itself would read it in the local zone.
  const postgres = await PGlite.create({ parsers: { [types.TIMESTAMP]: (text) => text } });
  const server = new PGLiteSocketServer({ db: postgres, host: '127.0.0.1', port: 0 });
  await server.start();
  const client = new pg.Client(`postgres://postgres@${server.getServerConn()}/postgres`);
  await client.connect();
  const sqlite = new Sqlite(':memory:');
  return {
    pg: async (sql, parameters) => (await client.query(sql, parameters)).rows,
    PGlite: async (sql, parameters) => (await postgres.query<Row>(sql, parameters)).rows,
    SQLite: async (sql, parameters = []) => sqlite.prepare(sql.replace(/\$\d+/g, '?')).all(parameters) as Row[],
    client,
    async close() {
      sqlite.close();
      await client.end();
      await server.stop();
      await postgres.close();
    },
  };
}
