import { expect, it } from 'vitest';
import { Line, Order } from '../src/models.js';

export const goodBody = {
  placed_at: '2021-03-04T06:00:00+01:00',
  lines: [
    { sku: 'A-1', unit_cents: '250', quantity: 2 },
    { sku: 'B-2', unit_cents: '1' },
  ],
  coupon: 'LIVE-1',
};

export const reply = {
  placed_at: '2021-03-04T05:00:00.000Z',
  lines: [
    { sku: 'A-1', unit_cents: '250', quantity: 2 },
    { sku: 'B-2', unit_cents: '1', quantity: 1 },
  ],
  tags: [],
  total: '501',
};

export const badBody = { placed_at: '2021-02-30', lines: [{ sku: 'A-1', quantity: '2' }], admin: true };

export const postOf = (body: unknown): RequestInit => ({
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify(body),
});

/** A response, whatever shape the framework gives it. */
export type Answer = { status: number; body?: unknown; paths?: string[] };

/** What every framework has to do with an order. `received` is what reached the handler. */
export function takesOrders(send: (body: unknown) => Promise<Answer>, received: () => unknown[]): void {
  it('hands a good body to the handler as an instance, and answers with its JSON', async () => {
    const { status, body } = await send(goodBody);
    expect(status).toBeLessThan(300);
    expect(body).toEqual(reply);
    const order = received().pop() as Order;
    expect(order).toBeInstanceOf(Order);
    expect(order.lines[0]).toBeInstanceOf(Line);
    expect([order.placedAt, order.total]).toEqual([new Date(reply.placed_at), 501n]);
  });

  it.each([
    ['a bad body', badBody, ['admin', 'lines.0.quantity', 'lines.0.unit_cents', 'placed_at']],
    ['a failed async rule', { ...goodBody, coupon: 'OLD-1' }, ['coupon']],
    ['a broken invariant', { ...goodBody, due_at: '2020-01-01' }, ['']],
    ['a body that is no object', [], ['']],
  ])('answers %s with 400 and the paths', async (_, body, paths) => {
    const answer = await send(body);
    expect([answer.status, answer.paths?.sort()]).toEqual([400, paths]);
    expect(received()).toEqual([]);
  });
}
