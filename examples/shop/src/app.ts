// The routes. They hold no rule: a model that refuses throws, and `answerError` tells the client.
import { jsonOf, patch, ValidationError } from 'antlers';
import { Hono } from 'hono';
import { CustomerChanges, document, NewCustomer, NewOrder, OrderChanges } from './api.js';
import type { Db } from './database.js';
import { answerError, body, byId, found, NOT_FOUND } from './http.js';
import { Customer, Order } from './models.js';
import { addOrder, editOrder, findCustomer, findOrder, logOf, saveCustomer } from './store.js';

const NO_SUCH_CUSTOMER = { path: ['customerId'], code: 'invalid', message: 'There is no such customer' } as const;

export function shop(db: Db) {
  return new Hono()
    .post('/customers', body(NewCustomer), async (c) => {
      const customer = Customer.parse(c.req.valid('json'));
      await saveCustomer(db, customer);
      return c.json(jsonOf(customer), 201);
    })
    .get('/customers/:id', byId, async (c) => c.json(jsonOf(found(await findCustomer(db, c.req.param('id'))))))
    .patch('/customers/:id', byId, body(CustomerChanges), (c) =>
      db.transaction(async (tx) => {
        const customer = found(await findCustomer(tx, c.req.param('id')));
        await saveCustomer(tx, patch(customer, c.req.valid('json')));
        return c.json(jsonOf(customer));
      }),
    )
    .post('/orders', body(NewOrder), async (c) => {
      const { customerId, ...rest } = c.req.valid('json');
      const customer = await findCustomer(db, customerId);
      if (!customer) throw new ValidationError('Order', [NO_SUCH_CUSTOMER]);
      const order = Order.parse({ ...rest, customer });
      await addOrder(db, order);
      return c.json(jsonOf(order), 201);
    })
    .get('/orders/:id', byId, async (c) => c.json(jsonOf(found(await findOrder(db, c.req.param('id'))))))
    .patch('/orders/:id', byId, body(OrderChanges), async (c) => {
      const { version, ...changes } = c.req.valid('json');
      const edited = await editOrder(db, c.req.param('id'), version, (order) => patch(order, changes));
      return c.json(jsonOf(found(edited)));
    })
    .get('/orders/:id/log', byId, async (c) => {
      const order = found(await findOrder(db, c.req.param('id')));
      return c.json(await logOf(db, order.id));
    })
    .get('/openapi.json', (c) => c.json(document))
    .notFound((c) => answerError(NOT_FOUND, c))
    .onError(answerError);
}

export type Shop = ReturnType<typeof shop>;
