// What a client may send, and the OpenAPI document. Each body is picked from a class, so it can set only what is listed.
import { componentsOf, dtoOf } from 'antlers';
import * as z from 'zod';
import { Customer, Order } from './models.js';

const profile = { email: true, password: true, address: true, newsletter: true } as const;
export const NewCustomer = dtoOf(Customer).pick(profile);
export const CustomerChanges = dtoOf(Customer, { io: 'patch' }).pick(profile);
export const NewOrder = dtoOf(Order).pick({ lines: true, payment: true }).extend({ customerId: z.uuid() });
export const OrderChanges = dtoOf(Order, { io: 'patch' })
  .pick({ lines: true, payment: true, status: true })
  .extend({ version: z.int().describe('The version that was read. If there is a newer one, the answer is 409.') });

const Change = z.looseObject({ op: z.string(), path: z.string() }).describe('An operation of a JSON Patch');
const Log = z.array(z.object({ version: z.int(), savedAt: z.iso.datetime(), changes: z.array(Change) }));
const Issue = z.object({ path: z.array(z.union([z.string(), z.int()])), code: z.string(), message: z.string() });
const Issues = z.object({ issues: z.array(Issue) });

const json = (description: string, name: string) => ({
  description,
  content: { 'application/json': { schema: { $ref: `#/components/schemas/${name}` } } },
});

const operation = (summary: string, status: number, answer: string, body?: string) => ({
  summary,
  ...(body && { requestBody: { ...json(summary, body), required: true } }),
  responses: { [status]: json('Done', answer), default: json('Refused or failed', 'Issues') },
});

const parameters = [{ name: 'id', in: 'path', required: true, schema: { type: 'string', format: 'uuid' } }];

export const document = {
  openapi: '3.1.0',
  info: { title: 'Shop', version: '1' },
  paths: {
    '/customers': { post: operation('Sign up', 201, 'CustomerOutput', 'NewCustomer') },
    '/customers/{id}': {
      parameters,
      get: operation('Read a customer', 200, 'CustomerOutput'),
      patch: operation('Change a customer', 200, 'CustomerOutput', 'CustomerChanges'),
    },
    '/orders': { post: operation('Place an order', 201, 'OrderOutput', 'NewOrder') },
    '/orders/{id}': {
      parameters,
      get: operation('Read an order', 200, 'OrderOutput'),
      patch: operation('Change an order', 200, 'OrderOutput', 'OrderChanges'),
    },
    '/orders/{id}/log': { parameters, get: operation('Read what each save has changed', 200, 'Log') },
  },
  components: componentsOf({ Customer, Order, NewCustomer, CustomerChanges, NewOrder, OrderChanges, Log, Issues }),
};
