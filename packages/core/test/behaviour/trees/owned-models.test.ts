import { AccessError, define, has, isSet, Model, meta, model, ref, schemaOf, transaction, update } from 'antlers';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { expectDefinitionError, issuesOf, styles } from '../core/support.js';
import { aborted, isFree, owners, quantities, shops } from './support.js';

describe.each(shops)('with %s', (_style, shop) => {
  test.each([
    ['an assignment', (line, qty) => (line.qty = qty)],
    ['update', (line, qty) => update(line, { qty })],
    ['ref', (line, qty) => (ref(line, 'qty').value = qty)],
    ['a writer', (line, qty) => line.setQty(qty)],
    ['a trait', (line, qty) => line.more(qty - line.qty)],
    ['a transaction', (line, qty) => transaction(line, () => (line.qty = qty))],
  ])("the owner's lazy values and invariants follow %s", (_route, write) => {
    const { Order } = shop({ qty: { writer: 'setQty', trait: 'counter', handles: { more: 'inc' } } });
    const order = new Order({ lines: [{ qty: 1 }, { qty: 5 }] });
    write(order.lines[0], 2);
    expect(order.total).toBe(7);
    expect(() => write(order.lines[0], 9999)).toThrow('over the limit');
    expect([quantities(order), order.total]).toEqual([[2, 5], 7]);
  });

  test('plain data becomes a model, which is owned', () => {
    const { Order, Line } = shop();
    const order = new Order();
    order.lines.push({ qty: 2 });
    expect(order.lines[0]).toBeInstanceOf(Line);
    expect(issuesOf(() => order.lines.push({ qty: -1 }))).toEqual(['invalid lines.1.qty']);
    expect(issuesOf(() => (order.lines[0].qty = 101))).toEqual(['invariant']);
  });

  test('a parsed tree is owned', () => {
    const order = shop().Order.parse({ lines: [{ tags: ['a'] }] });
    expect(issuesOf(() => (order.lines[0].qty = 101))).toEqual(['invariant']);
    expect(issuesOf(() => order.lines[0].tags.push(''))).toEqual(['invalid tags.1']);
  });

  test("an issue's path starts at the object whose rule refused", () => {
    const { Order } = shop({ lines: (isa) => ({ isa: isa.refine((lines) => lines.every(({ qty }) => qty !== 7)) }) });
    const [line] = new Order({ lines: [{}] }).lines;
    expect(issuesOf(() => (line.qty = -1))).toEqual(['invalid qty']);
    expect(issuesOf(() => (line.qty = 7))).toEqual(['invalid lines']);
    expect(line.qty).toBe(1);
  });

  test('the model runs its own steps, and then each owner from the nearest out', () => {
    const { Order, checked } = shop({
      qty: { trigger: () => checked.push('trigger') },
      lines: (isa) => ({ isa: isa.refine(() => checked.push('lines')) }),
    });
    const orders = { isa: z.array(schemaOf(Order)).refine(() => checked.push('orders')), owns: true };
    const Book = define({ orders }, { invariants: { kept: () => checked.push('book') > 0 } });
    const book = new Book({ orders: [{ lines: [{}] }] });
    checked.length = 0;
    book.orders[0].lines[0].qty = 2;
    const only = (...names) => checked.filter((name) => names.includes(name));
    expect(only('trigger', 'lines', 'orders', 'book')).toEqual(['trigger', 'lines', 'orders', 'book']);
    expect(only('line', 'order', 'book')).toEqual(['line', 'order', 'book']);
  });

  test('an owner drops only what depends on the attribute that holds the model', () => {
    const order = new (shop().Order)({ lines: [{}], spare: {} });
    transaction(order, () => {
      order.spare.qty = 2;
      expect(isSet(order, 'total')).toBe(true);
      order.lines[0].tags.push('a');
      expect(isSet(order, 'total')).toBe(false);
    });
  });

  test('no trigger or modifier of an owner fires', () => {
    const fired = [];
    class Order extends shop({ lines: () => ({ trigger: () => fired.push('trigger') }) }).Order {}
    for (const kind of ['before', 'after']) meta(Order).addModifier(kind, 'lines', () => fired.push(kind));
    const order = new Order({ lines: [{}] });
    fired.length = 0;
    order.lines[0].qty = 2;
    expect(fired).toEqual([]);
    order.lines.pop();
    expect(fired).toEqual(['before', 'trigger', 'after']);
  });

  test.each([
    ['ro', () => ({ is: 'ro' })],
    ['readonly', (isa) => ({ isa: isa.readonly() })],
  ])("an owner's attribute that is %s does not forbid a write to the model", (_kind, lines) => {
    const order = new (shop({ lines }).Order)({ lines: [{}] });
    order.lines[0].qty = 2;
    order.lines[0].tags.push('a');
    expect(issuesOf(() => (order.lines[0].qty = 101))).toEqual(['invariant']);
    expect(order.total).toBe(2);
  });

  test('a model that is only referred to is not watched, owned or restored', () => {
    const { Order, checked } = shop();
    const order = new Order({ gift: {} });
    checked.length = 0;
    aborted(order, () => (order.gift.qty = 2));
    expect([checked, order.gift.qty, isFree(order.gift)]).toEqual([['line'], 2, true]);
  });

  test("inside an owned model, ownership goes as far as that model's own", () => {
    const { Order } = shop();
    let checks = 0;
    const Book = define({ order: { isa: Order, owns: true } }, { invariants: { kept: () => ++checks > 0 } });
    const { order } = new Book({ order: { lines: [{}], gift: {} } });
    checks = 0;
    order.gift.qty = 2;
    expect(checks).toBe(0);
    order.lines[0].tags.push('a');
    expect(checks).toBe(1);
  });
});

describe.each(owners)('with %s', (_style, own) => {
  class Cell extends define({ n: { isa: z.int(), default: 0, clearer: 'clear' } }) {}
  const cell = schemaOf(Cell);

  test.each([
    ['the attribute itself', Cell, (model) => model],
    ['a tuple', z.tuple([cell]), (model) => [model]],
    ['an object', z.object({ a: cell }), (model) => ({ a: model })],
    ['a record', z.record(z.string(), cell), (model) => ({ a: model })],
    ['a map', z.map(z.string(), cell), (model) => new Map([['a', model]])],
    ['a set', z.set(cell), (model) => new Set([model])],
    ['a union', z.union([z.string(), z.array(cell)]), (model) => [model]],
    ['a value without a schema', undefined, (model) => ({ a: [new Map([['a', model]])] })],
  ])('a model in %s is owned', (_where, isa, wrap) => {
    const model = new Cell();
    const owner = own(isa, wrap(model), { rule: () => model.n < 5, clearer: 'clear' });
    expect(issuesOf(() => (model.n = 5))).toEqual(['invariant']);
    expect(issuesOf(() => model.clear())).toEqual(['invariant']);
    expect([model.n, isFree(model)]).toEqual([0, false]);
    expect(() => own(isa, wrap(model))).toThrow(AccessError);
    aborted(owner, () => [owner.clear(), expect(owner.x).toBeUndefined()]);
    expect(isFree(model)).toBe(false);
  });

  test('a built lazy value owns nothing, but a given one does', () => {
    const [built, given] = [new Cell(), new Cell()];
    const owner = own(z.array(cell), undefined, { lazy: true, default: () => [built] });
    expect([owner.x[0] === built, isFree(built)]).toEqual([true, true]);
    owner.x = [given];
    expect(isFree(given)).toBe(false);
  });
});

test.each(styles)('with %s, a weak attribute cannot own', (_style, declare) => {
  expect(() => declare({ x: { owns: true } })).not.toThrow();
  expectDefinitionError(() => declare({ x: { weak: true, owns: true } }));
});

test('a class attribute cannot own', () => {
  const declare = (options) => {
    @model
    class Registry extends Model {
      @has(options) static accessor all;
    }
    return Registry;
  };
  expect(() => declare({ owns: false })).not.toThrow();
  expectDefinitionError(() => declare({ owns: true }));
});
