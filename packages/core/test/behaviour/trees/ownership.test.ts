import { AccessError, clone, define, schemaOf, update, ValidationError } from 'antlers';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { expectError, issuesOf } from '../core/support.js';
import { isFree, owners, quantities, shops } from './support.js';

describe.each(shops)('with %s', (_style, shop) => {
  test.each([
    ['a method', (order, line) => order.lines.push({}, line)],
    ['an index', (order, line) => (order.lines[0] = line)],
    ['an assignment', (order, line) => (order.spare = line)],
    ['update', (order, line) => update(order, { note: 'a', lines: [line] })],
    ['a trait', (order, line) => order.add(line)],
    ['the constructor', (order, line) => new order.constructor({ lines: [line] })],
    ['a change in clone', (order, line) => clone(order, { spare: line })],
  ])('a model that another object owns cannot be taken by %s', (_route, take) => {
    const { Order } = shop({ lines: () => ({ trait: 'array', handles: { add: 'push' } }) });
    const [first, second] = [new Order({ lines: [{}] }), new Order()];
    expect(() => take(second, first.lines[0])).toThrow(AccessError);
    expect(second).toEqual(new Order());
    first.lines[0].qty = 2;
    expect(first.total).toBe(2);
  });

  test('the error names both classes, and points to clone, which works', () => {
    const { Order, Line } = shop();
    class Invoice extends define({ line: { isa: Line, owns: true } }) {}
    const [line] = new Order({ lines: [{}] }).lines;
    expectError(() => new Invoice({ line }), AccessError, 'Order', 'Invoice', 'clone');
    expect(new Invoice({ line: clone(line) }).line).toEqual(line);
  });

  test('an owned model can be referred to', () => {
    const { Order } = shop();
    const [line] = new Order({ lines: [{}] }).lines;
    expect(new Order({ gift: line }).gift).toBe(line);
  });

  test('a model may stand twice in one owner, and is free when the last place has gone', () => {
    const order = new (shop().Order)({ lines: [{}] });
    const [line] = order.lines;
    order.lines.push(line);
    order.spare = line;
    line.qty = 3;
    expect(order.total).toBe(6);
    order.lines.pop();
    line.qty = 4;
    expect(order.total).toBe(4);
    order.lines = [];
    expect(isFree(line)).toBe(false);
    order.clearSpare();
    expect(isFree(line)).toBe(true);
  });

  test('a swap works', () => {
    const order = new (shop().Order)({ lines: [{ qty: 1 }, { qty: 2 }] });
    const { lines } = order;
    const [first, second] = lines;
    [lines[0], lines[1]] = [lines[1], lines[0]];
    expect([lines[0] === second, lines[1] === first, isFree(first), isFree(second)]).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  test('assigning a list keeps the models that are in both', () => {
    const order = new (shop().Order)({ lines: [{ qty: 1 }, { qty: 2 }] });
    const [dropped, kept] = order.lines;
    order.lines = order.lines.filter(({ qty }) => qty > 1);
    kept.qty = 3;
    expect([order.total, isFree(kept), isFree(dropped)]).toEqual([3, false, true]);
  });

  test.each([
    ['pop', (order) => order.lines.pop()],
    ['splice', (order) => order.lines.splice(0, 1)],
    ['length', (order) => (order.lines.length = 0)],
    ['an index', (order) => (order.lines[0] = {})],
    ['a borrowed method', (order) => Array.prototype.shift.call(order.lines)],
    ['an assignment', (order) => (order.lines = [])],
    ['disposing of its owner', (order) => order[Symbol.dispose]()],
  ])('a model is free, and works as before, after %s', (_route, remove) => {
    const { Order, checked } = shop();
    const order = new Order({ lines: [{}] });
    const [line] = order.lines;
    const { tags } = line;
    remove(order);
    checked.length = 0;
    line.qty = 500;
    expect(checked).toEqual(['line']);
    tags.push('a');
    expect(issuesOf(() => tags.push(''))).toEqual(['invalid tags.1']);
    expect(new Order({ spare: line }).spare.tags).toEqual(['a']);
  });

  test('a refused write takes nothing and releases nothing', () => {
    const { Order, Line } = shop();
    const order = new Order({ lines: [{}] });
    const [kept, big] = [order.lines[0], new Line({ qty: 101 })];
    expect(() => (order.lines = [big])).toThrow('over the limit');
    expect(() => order.lines.splice(0, 1, big)).toThrow('over the limit');
    expect(() => order.lines.push(big, 'no line')).toThrow(ValidationError);
    expect([quantities(order), isFree(kept), isFree(big)]).toEqual([[1], false, true]);
  });

  test('an object that fails to be built owns nothing', () => {
    const { Order, Line } = shop();
    class Unbuildable extends Order {
      BUILD() {
        throw new RangeError('no');
      }
    }
    const line = new Line();
    const [taken] = new Order({ lines: [{}] }).lines;
    for (const [build, ErrorClass] of [
      [() => new Order({ lines: [line], note: 5 }), ValidationError],
      [() => new Order({ lines: [line, { qty: 100 }] }), ValidationError],
      [() => new Order({ lines: [line, taken] }), AccessError],
      [() => new Unbuildable({ lines: [line] }), RangeError],
      [() => clone(new Order(), { lines: [line, { qty: 100 }] }), ValidationError],
    ]) {
      expect(build).toThrow(ErrorClass);
      expect([isFree(line), isFree(taken)]).toEqual([true, false]);
    }
  });

  test('an object that is built and discarded owns nothing', async () => {
    const { Order, Line } = shop();
    const Book = define({ order: { isa: Order, owns: true }, year: { isa: z.int() } });
    const line = new Line();
    const data = { order: { lines: [line] }, year: 'last' };
    for (const build of [() => Book.parse(data), () => new Book(data), () => update(new Book(), data)]) {
      expect(build).toThrow(ValidationError);
      expect(isFree(line)).toBe(true);
    }
    await expect(Book.parseAsync(data)).rejects.toThrow(ValidationError);
    expect(isFree(line)).toBe(true);
  });

  test('an option of a union that is given up owns nothing', () => {
    const { Order, Line } = shop();
    const option = (year) => z.object({ order: schemaOf(Order), year });
    const Book = define({ entry: { isa: z.union([option(z.int()), option(z.string())]), owns: true } });
    const line = new Line();
    const { order } = Book.parse({ entry: { order: { lines: [line] }, year: 'last' } }).entry;
    line.qty = 2;
    expect(order.total).toBe(2);
  });
});

describe.each(owners)('with %s', (_style, own) => {
  test('an object cannot take itself or an ancestor', () => {
    const bottom = own(undefined, []);
    const top = own(undefined, [own(undefined, { bottom })]);
    expectError(() => bottom.x.push(top), AccessError, 'clone');
    expect(() => (top.x = top)).toThrow(AccessError);
    expect([bottom.x, isFree(top)]).toEqual([[], true]);
  });

  const fixed = { is: 'ro', isa: z.int(), default: 0 };

  test('a model that no route can write is shared freely', () => {
    class Money extends define({ cents: fixed, text: { is: 'ro', lazy: true, default: (self) => `${self.cents}` } }) {}
    class Price extends define({ net: { is: 'ro', isa: Money, owns: true } }) {}
    for (const shared of [new Money(), new Price({ net: {} })]) {
      const [first, second] = [own(undefined, [shared]), own(undefined, [shared])];
      expect([first.x[0] === shared, second.x[0] === shared]).toEqual([true, true]);
    }
  });

  test.each([
    ['a writer', { ...fixed, writer: 'write' }],
    ['a clearer', { ...fixed, clearer: 'clear' }],
    ['a trait', { ...fixed, trait: 'counter', handles: ['inc'] }],
    ['an owned model', { is: 'ro', isa: define({ n: {} }), owns: true, default: () => ({}) }],
  ])('a model whose attributes are all ro is not shared if it has %s', (_route, value) => {
    const model = new (define({ value }))();
    own(undefined, [model]);
    expect(() => own(undefined, [model])).toThrow(AccessError);
  });
});
