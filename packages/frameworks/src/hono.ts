import { sValidator } from '@hono/standard-validator';
import { schemaOf } from 'antlers';
import { Hono } from 'hono';
import { Order, Search } from './models.js';
import { NewTicket, openTicket } from './tickets.js';

export function honoApp(received: unknown[]) {
  return new Hono()
    .post('/orders', sValidator('json', schemaOf(Order)), (context) => {
      const order: Order = context.req.valid('json');
      received.push(order);
      return context.json(order.toJSON(), 201);
    })
    .post('/orders-by-class', sValidator('json', Order), (context) => {
      const order = context.req.valid('json');
      received.push(order);
      return context.json(order.toJSON(), 201);
    })
    .post('/tickets', sValidator('json', NewTicket), (context) =>
      context.json(openTicket(context.req.valid('json')), 201),
    )
    .get('/orders', sValidator('query', schemaOf(Search)), (context) => {
      received.push(context.req.valid('query'));
      return context.json([]);
    });
}
