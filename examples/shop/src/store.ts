// From models to rows and back.
import { isDeepStrictEqual } from 'node:util';
import { type ModelClass, type RecordedChange, recordChanges, restore, snapshot, transaction } from 'antlers';
import { and, eq, inArray } from 'drizzle-orm';
import { customers, type Db, orderLines, orderLog, orders } from './database.js';
import { Customer, Order } from './models.js';

export class StaleError extends Error {
  override message = 'The order has changed since you read it. Read it again';
}

/** A row that cannot be restored is the server's fault, so it must not pass for a client's. */
function load<T>(Class: ModelClass<T>, row: object): T {
  try {
    return restore(Class, row, { strict: true });
  } catch (cause) {
    throw new Error('A stored row is invalid', { cause });
  }
}

export async function findCustomer(db: Db, id: string): Promise<Customer | undefined> {
  const [row] = await db.select().from(customers).where(eq(customers.id, id)).for('update');
  return row && load(Customer, row);
}

export async function saveCustomer(db: Db, customer: Customer): Promise<void> {
  const row = snapshot(customer, { native: true });
  await db.insert(customers).values(row).onConflictDoUpdate({ target: customers.id, set: row });
}

function rowsOf(order: Order) {
  const { lines, ...row } = snapshot(order, { native: true, omit: ['customer'] });
  return {
    row: { ...row, customerId: order.customer.id },
    lines: lines.map((line, position) => ({ $version: 1, ...line, orderId: order.id, position })),
  };
}

/** One statement, so that the order and its lines are of one moment. */
async function readOrder(db: Db, id: string) {
  const rows = await db
    .select()
    .from(orders)
    .innerJoin(customers, eq(customers.id, orders.customerId))
    .leftJoin(orderLines, eq(orderLines.orderId, orders.id))
    .where(eq(orders.id, id))
    .orderBy(orderLines.position);
  if (!rows[0]) return undefined;
  const { customerId, ...row } = rows[0].orders;
  const lineRows = rows.flatMap((each) => each.order_lines ?? []);
  const lines = lineRows.map(({ orderId, position, ...line }) => line);
  return { order: load(Order, { ...row, customer: rows[0].customers, lines }), lineRows };
}

export const findOrder = async (db: Db, id: string): Promise<Order | undefined> => (await readOrder(db, id))?.order;

export async function addOrder(db: Db, order: Order): Promise<void> {
  const { row, lines } = rowsOf(order);
  await db.transaction(async (tx) => {
    await tx.insert(orders).values(row);
    await tx.insert(orderLines).values(lines);
    await tx.insert(orderLog).values({ orderId: order.id, version: order.version, changes: [] });
  });
}

/** Has `edit` change that version of an order, and saves what it changed, with an entry in the log. */
export async function editOrder(db: Db, id: string, version: number, edit: (order: Order) => void) {
  const found = await readOrder(db, id);
  if (!found) return undefined;
  const { order, lineRows } = found;
  if (order.version !== version) throw new StaleError();

  const changes: RecordedChange[] = [];
  const stop = recordChanges(order, (more) => changes.push(...more), { omit: ['customer'] });
  transaction(order, () => edit(order));
  stop();
  if (changes.length === 0) return order;
  order.setVersion(version + 1);

  const { row, lines } = rowsOf(order);
  const changed = lines.filter((line) => !lineRows.some((old) => isDeepStrictEqual(old, line)));
  const gone = lineRows.map((old) => old.id).filter((key) => !lines.some((line) => line.id === key));
  await db.transaction(async (tx) => {
    // Another request may have saved it since it was read.
    const isAsRead = and(eq(orders.id, id), eq(orders.version, version));
    const saved = await tx.update(orders).set(row).where(isAsRead).returning({ id: orders.id });
    if (saved.length === 0) throw new StaleError();
    if (gone.length > 0) await tx.delete(orderLines).where(inArray(orderLines.id, gone));
    for (const line of changed) {
      await tx.insert(orderLines).values(line).onConflictDoUpdate({ target: orderLines.id, set: line });
    }
    await tx.insert(orderLog).values({ orderId: id, version: order.version, changes });
  });
  return order;
}

export function logOf(db: Db, id: string) {
  const { version, savedAt, changes } = orderLog;
  return db.select({ version, savedAt, changes }).from(orderLog).where(eq(orderLog.orderId, id)).orderBy(version);
}
