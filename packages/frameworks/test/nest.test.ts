import { Ajv } from 'ajv';
import addFormats from 'ajv-formats';
import { afterAll, describe, expect, it } from 'vitest';
import { Search } from '../src/models.js';
import { Inbox, nestApp } from '../src/nest.js';
import { badBody, goodBody, postOf, reply, takesOrders } from './orders.js';
import { newTicket, openedTicket } from './tickets.js';

const app = await nestApp();
await app.listen(0, '127.0.0.1');
afterAll(() => app.close());
const origin = await app.getUrl();
const { received } = app.get(Inbox);

describe.each(['/orders', '/orders-by-class'])('POST %s', (route) => {
  takesOrders(
    async (sent) => {
      const response = await fetch(origin + route, postOf(sent));
      const body = await response.json();
      const paths = body.message?.map?.((text: string) => /^([\w.]+): /.exec(text)?.[1] ?? '');
      return { status: response.status, body, paths };
    },
    () => received,
  );
});

it('reads a query string', async () => {
  await fetch(`${origin}/orders?page=2&paid=false&since=2021-03-04`);
  expect(received.pop()).toStrictEqual(new Search({ page: 2, paid: false, since: new Date('2021-03-04') }));
  expect((await fetch(`${origin}/orders?paid=perhaps`)).status).toBe(400);
});

it('checks nothing without the schema option, as the manual warns', async () => {
  await fetch(`${origin}/unchecked`, postOf(badBody));
  expect(received.pop()).toStrictEqual(badBody);
});

it('takes a DTO, which refuses what it has not picked', async () => {
  const send = (method: string, body: unknown) => fetch(`${origin}/tickets`, { ...postOf(body), method });
  expect(await (await send('POST', newTicket)).json()).toEqual(openedTicket);
  expect((await (await send('PATCH', { seat: { row: 9 } })).json()).seat).toEqual({ row: 9, side: 'right' });
  for (const method of ['POST', 'PATCH']) expect((await send(method, { ...newTicket, id: 9 })).status).toBe(400);
});

describe('the Swagger document', async () => {
  const { paths, components } = await (await fetch(`${origin}/docs-json`)).json();
  const bodyOf = (route: string) => paths[route].post.requestBody.content['application/json'].schema;

  // OpenAPI 3.0 writes an exclusive bound as a flag, which Ajv does not read.
  const withoutFlags = (key: string, value: unknown) => (key.startsWith('exclusive') ? undefined : value);
  const validatorOf = (schema: object) =>
    addFormats(new Ajv({ strict: false })).compile(JSON.parse(JSON.stringify({ ...schema, components }, withoutFlags)));

  it('describes the request body', () => {
    const schema = bodyOf('/orders');
    expect(Object.keys(schema.properties)).toEqual(['placed_at', 'due_at', 'lines', 'tags', 'coupon', 'total']);
    expect(schema.required).toEqual(['placed_at', 'lines']);
    expect(schema.properties.coupon.writeOnly).toBe(true);
    expect(schema.properties.total.readOnly).toBe(true);
    expect([goodBody, badBody].map((body) => validatorOf(schema)(body))).toEqual([true, false]);
  });

  it('describes the response, without changing the request', () => {
    const { schema } = paths['/orders'].post.responses[201].content['application/json'];
    expect(schema.properties).not.toHaveProperty('coupon');
    expect([reply, { ...reply, total: 501 }].map((body) => validatorOf(schema)(body))).toEqual([true, false]);
    expect(components.schemas.Line.required).toEqual(['sku', 'unit_cents']);
  });

  it('describes a recursive model', () => {
    const accepts = validatorOf(bodyOf('/categories'));
    expect(bodyOf('/categories').properties.children.items).toEqual({ $ref: '#/components/schemas/Category' });
    expect(accepts({ name: 'a', children: [{ name: 'b', children: [{ name: 'c' }] }] })).toBe(true);
    expect(accepts({ name: 'a', children: [{ name: 'b', children: [{}] }] })).toBe(false);
  });

  it('keeps two classes of one name apart across routes', () => {
    const accepts = validatorOf(bodyOf('/drawings'));
    expect([accepts([{ length: 1 }]), accepts(goodBody.lines)]).toEqual([true, false]);
  });

  it('describes a DTO for each of its three uses', () => {
    const { post, patch } = paths['/tickets'];
    const [takesNew, takesChanges, gives] = [post.requestBody, patch.requestBody, post.responses[201]].map(
      ({ content }) => validatorOf(content['application/json'].schema),
    );
    const bodies = [newTicket, { ...newTicket, id: 9 }, { ...newTicket, day: 'soon' }, { seat: { row: 9 }, pin: null }];
    expect(bodies.map((body) => takesNew?.(body))).toEqual([true, false, false, false]);
    expect(bodies.map((body) => takesChanges?.(body))).toEqual([true, false, false, true]);
    expect([openedTicket, newTicket].map((body) => gives?.(body))).toEqual([true, false]);
    expect(bodyOf('/tickets').properties.pin.writeOnly).toBe(true);
  });

  it('describes a recursive DTO', () => {
    const accepts = validatorOf(bodyOf('/category-trees'));
    expect(accepts({ name: 'a', children: [{ name: 'b', children: [{ name: 'c' }] }] })).toBe(true);
    expect(accepts({ name: 'a', children: [{ name: 'b', children: [{}] }] })).toBe(false);
    expect(JSON.stringify(bodyOf('/category-trees'))).toContain('#/components/schemas/CategoryDto');
  });

  it('lists the query parameters', () => {
    expect(paths['/orders'].get.parameters).toMatchObject([
      { name: 'page', in: 'query', required: false, schema: { type: 'integer', default: 1 } },
      { name: 'paid', schema: { type: 'string' } },
      { name: 'since', schema: { type: 'string' } },
    ]);
  });
});
