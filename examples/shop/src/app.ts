// The routes. Each body is picked from a class, so a client can set only what is listed here.
import { sValidator } from '@hono/standard-validator';
import { dtoOf, patch, ValidationError } from 'antlers';
import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import * as z from 'zod';
import { Customer, Order } from './models.js';
import { type Db, findCustomer, findOrder, saveCustomer, saveOrder } from './store.js';

const profile = { email: true, password: true, address: true, newsletter: true } as const;
const NewCustomer = dtoOf(Customer).pick(profile);
const CustomerChanges = dtoOf(Customer, { io: 'patch' }).pick(profile);
const NewOrder = dtoOf(Order).pick({ lines: true, payment: true }).extend({ customerId: z.uuid() });
const OrderChanges = dtoOf(Order, { io: 'patch' }).pick({ lines: true, payment: true, status: true });
const CustomerJson = dtoOf(Customer, { io: 'output' });
const OrderJson = dtoOf(Order, { io: 'output' });

type Issue = { path?: readonly unknown[] | undefined; message: string; keys?: string[] };

/** zod reports an object's unknown keys together, and a form wants each at its own path. */
const listed = (issues: readonly Issue[]) => ({
  issues: issues.flatMap(({ path = [], message, keys }) =>
    (keys?.map((key) => [...path, key]) ?? [path]).map((each) => ({ path: each.join('.'), message })),
  ),
});

/** Hono's own refusal would repeat the body, password and all. And it would take a body of another type for `{}`. */
const body = <Schema extends z.ZodType>(schema: Schema) =>
  sValidator('json', schema, (result, c) => {
    if (!/^application\/(merge-patch\+)?json\b/.test(c.req.header('content-type') ?? '')) throw new HTTPException(415);
    return result.success ? undefined : c.json(listed(result.error), 422);
  });

const byId = sValidator('param', z.object({ id: z.uuid() }), (result) => {
  if (!result.success) throw new HTTPException(404);
});

function found<T>(value: T | undefined): T {
  if (value === undefined) throw new HTTPException(404);
  return value;
}

export function shop(db: Db) {
  return new Hono()
    .post('/customers', body(NewCustomer), async (c) => {
      const customer = Customer.parse(c.req.valid('json'));
      await saveCustomer(db, customer);
      return c.json(CustomerJson.parse(customer), 201);
    })
    .get('/customers/:id', byId, async (c) => {
      const customer = found(await findCustomer(db, c.req.valid('param').id));
      return c.json(CustomerJson.parse(customer));
    })
    .patch('/customers/:id', byId, body(CustomerChanges), (c) =>
      db.transaction(async (tx) => {
        const customer = found(await findCustomer(tx, c.req.valid('param').id));
        await saveCustomer(tx, patch(customer, c.req.valid('json')));
        return c.json(CustomerJson.parse(customer));
      }),
    )
    .post('/orders', body(NewOrder), async (c) => {
      const { customerId, ...rest } = c.req.valid('json');
      const customer = await findCustomer(db, customerId);
      if (!customer) return c.json(listed([{ path: ['customerId'], message: 'There is no such customer' }]), 422);
      const order = Order.parse({ ...rest, customer });
      await saveOrder(db, order);
      return c.json(OrderJson.parse(order), 201);
    })
    .get('/orders/:id', byId, async (c) => {
      const order = found(await findOrder(db, c.req.valid('param').id));
      return c.json(OrderJson.parse(order));
    })
    .patch('/orders/:id', byId, body(OrderChanges), (c) =>
      db.transaction(async (tx) => {
        const order = found(await findOrder(tx, c.req.valid('param').id));
        await saveOrder(tx, patch(order, c.req.valid('json')));
        return c.json(OrderJson.parse(order));
      }),
    )
    .onError((error, c) => {
      if (error instanceof ValidationError) return c.json(listed(error.issues), 422);
      if (error instanceof HTTPException) return error.getResponse();
      console.error(error);
      return c.text('Internal Server Error', 500);
    });
}

export type Shop = ReturnType<typeof shop>;
