import { AccessError, clone, define, observe, schemaOf, transaction, update, ValidationError } from 'antlers';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { issuesOf, styles } from '../core/support.js';
import { aborted, isFree, listsOf, shops } from './support.js';

describe.each(shops)('with %s', (_style, shop) => {
  test.each([
    ['sealed', Object.seal],
    ['seen through a proxy', (line) => new Proxy(line, {})],
  ])('a model that is %s is owned like any other', (_how, treat) => {
    const { Order, Line } = shop();
    const line = treat(new Line());
    const order = new Order({ lines: [line] });
    const lists = listsOf(order);
    line.qty = 2;
    expect(issuesOf(() => (line.qty = 101))).toEqual(['invariant']);
    expect([order.total, lists.length, isFree(line)]).toEqual([2, 1, false]);
  });

  test('a frozen owner still follows its children', () => {
    const order = Object.freeze(new (shop().Order)({ lines: [{}] }));
    order.lines[0].qty = 2;
    expect(issuesOf(() => (order.lines[0].qty = 101))).toEqual(['invariant']);
    expect(order.total).toBe(2);
  });

  test('Object.assign from another owner is refused, and changes nothing', () => {
    const { Order } = shop();
    const [order, other] = [new Order({ lines: [{ qty: 2 }] }), new Order({ lines: [{ qty: 3 }] })];
    expect(() => Object.assign(order, other)).toThrow();
    expect([order.total, other.total]).toEqual([2, 3]);
  });

  test('an owner that was built for a failed write, and is kept, takes its models again', () => {
    const { Order } = shop();
    const book = new (define({ order: { isa: Order, owns: true } }))();
    let order: InstanceType<typeof Order>;
    aborted(book, () => {
      book.order = { lines: [{}] };
      ({ order } = book);
    });
    expect(issuesOf(() => (order.lines[0].qty = 101))).toEqual(['invariant']);
  });

  test('an undone write frees what the owners that it has built had taken', () => {
    const { Order, Line } = shop();
    const [line, book] = [new Line(), new (define({ orders: { isa: z.array(schemaOf(Order)) } }))({ orders: [] })];
    aborted(book, () => (book.orders = [{ lines: [line] }]));
    expect(isFree(line)).toBe(true);
  });

  test('data cannot give one model to two owners', () => {
    const { Order, Line } = shop();
    const Book = define({ orders: { isa: z.array(schemaOf(Order)) } });
    const line = new Line();
    const data = { orders: [{ lines: [line] }, { lines: [line] }] };
    for (const build of [() => Book.parse(data), () => new Book(data)]) {
      expect(build).toThrow(AccessError);
      expect(isFree(line)).toBe(true);
    }
  });

  test('a default that writes to a child before the owner is finished passes its refinements', () => {
    const { Order } = shop({
      lines: (isa) => ({ isa: isa.refine((lines) => lines.every(({ qty }) => qty !== 7)) }),
      note: { default: (self) => `${update(self.lines[0], { qty: 7 }).qty}` },
    });
    expect(() => new Order({ lines: [{}] })).toThrow(ValidationError);
  });

  test('a list stays right for a model that is added and then changed inside', () => {
    const { Order, Line } = shop();
    const [order, line] = [new Order(), new Line()];
    const lists = listsOf(order);
    transaction(order, () => {
      order.lines.push(line);
      line.tags.push('a');
    });
    line.tags.push('b');
    expect(lists).toEqual([
      [
        { op: 'add', path: ['lines', 0], value: line },
        { op: 'replace', path: ['lines', 0, 'tags'], value: ['a'], old: [] },
      ],
      [{ op: 'add', path: ['lines', 0, 'tags', 1], value: 'b' }],
    ]);
  });
});

test('listeners that keep writing are stopped with an error', () => {
  const [box, errors, { reportError }] = [new (define({ n: { default: 0 } }))(), [], globalThis];
  observe(box, () => box.n++);
  globalThis.reportError = (error) => errors.push(error.name);
  box.n = 1;
  globalThis.reportError = reportError;
  expect(errors).toEqual(['DefinitionError']);
});

describe.each(shops)(
  'with %s, an owner that is built inside a transaction, around one of its models',
  (_style, shop) => {
    test('has its invariants checked at once', () => {
      const { Order, Line } = shop();
      const line = new Line({ qty: 101 });
      transaction(line, () => expect(issuesOf(() => new Order({ lines: [line] }))).toEqual(['invariant']));
      expect(isFree(line)).toBe(true);
    });

    test('stays discarded after the write for which it was built has failed', () => {
      const { Order, Line } = shop();
      const [line, book] = [new Line(), new (define({ order: { isa: Order, owns: true } }))()];
      transaction(line, () => aborted(book, () => (book.order = { lines: [line] })));
      expect(isFree(line)).toBe(true);
    });
  },
);

describe.each(styles)('Object.assign from a draft to an owned model with %s', (_style, declare) => {
  test.each(['built for the owner', 'passed to it', 'pushed later'])('cannot break the owner: %s', (route) => {
    const Line = declare({ x: { isa: z.int(), default: 1 } });
    const fits = (self) => self.lines.every(({ x }) => x < 100);
    const Order = define({ lines: { isa: z.array(schemaOf(Line)), owns: true } }, { invariants: { fits } });
    const lines = { 'built for the owner': [{}], 'passed to it': [new Line()], 'pushed later': [] }[route];
    const order = new Order({ lines });
    if (route === 'pushed later') order.lines.push(new Line());
    const [line] = order.lines;
    expect(() => Object.assign(line, clone(line, { x: 100 }))).toThrow();
    expect(line.x).toBe(1);
    expect(Object.assign(line, { x: 2 }).x).toBe(2);
  });
});
