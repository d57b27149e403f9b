import { AccessError, DefinitionError, define, transaction, ValidationError } from 'antlers';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { issuesOf, styles } from '../core/support.js';
import { aborted, isFree, quantities, shops } from './support.js';

describe.each(shops)('with %s', (_style, shop) => {
  test('a failure restores all that the object owns, and who owns what', () => {
    const { Order, Line } = shop();
    const order = new Order({ lines: [{ qty: 1, tags: ['a'] }, { qty: 2 }], spare: {} });
    const [before, [first, second], added] = [order.toJSON(), order.lines, new Line()];
    aborted(order, () => {
      first.qty = 5;
      first.tags.push('b');
      second.qty = 6;
      order.lines.pop();
      order.lines.push(added);
      added.qty = 7;
      order.spare.tags = ['c'];
      expect(order.total).toBe(12);
    });
    expect([order.toJSON(), order.total, added.qty]).toEqual([before, 3, 1]);
    expect([order.lines[1] === second, isFree(second), isFree(added)]).toEqual([true, false, true]);
  });

  test('a write that fails restores what its trigger wrote to owned models', () => {
    const trigger = (self, note) => self.lines.map((line) => (line.qty = note.length * 20));
    const order = new (shop({ note: { trigger } }).Order)({ lines: [{}, {}] });
    order.note = 'a';
    expect(() => (order.note = 'abc')).toThrow('over the limit');
    expect([order.note, quantities(order), order.total]).toEqual(['a', [20, 20], 40]);
  });

  test('a write to a model before it was taken stands', () => {
    const { Order, Line } = shop();
    const [order, line] = [new Order(), new Line()];
    aborted(order, () => {
      line.qty = 2;
      order.lines.push(line);
      line.qty = 3;
    });
    expect(line.qty).toBe(2);
  });

  test('a model that is removed, written and then restored does not break its owner', () => {
    const order = new (shop().Order)({ lines: [{}] });
    aborted(order, () => (order.lines.pop().qty = 500));
    expect([quantities(order), order.total]).toEqual([[1], 1]);
  });

  test('a failure never leaves a model with two owners', () => {
    const { Order } = shop();
    const [from, to] = [new Order({ lines: [{}] }), new Order()];
    const [line] = from.lines;
    const move = () => {
      to.lines.push(from.lines.pop());
      throw new RangeError('aborted');
    };
    expect(() => transaction(from, move)).toThrow();
    expect([from.lines[0] === line, to.lines.length]).toEqual([true, 0]);
  });

  test('invariants run once, when the outermost transaction ends, children first', () => {
    const { Order, checked } = shop();
    const order = new Order({ lines: [{}, {}] });
    const [first, second] = order.lines;
    checked.length = 0;
    transaction(order, () => {
      order.note = 'a';
      first.qty = 13;
      transaction(second, () => (second.qty = 500));
      first.qty = 2;
      second.qty = 3;
      expect(checked).toEqual([]);
    });
    expect(checked).toEqual(['line', 'line', 'order']);
  });

  test("a transaction on a child holds back its owner's invariants", () => {
    const order = new (shop().Order)({ lines: [{}] });
    const [line] = order.lines;
    transaction(line, () => {
      line.qty = 500;
      line.qty = 2;
    });
    expect(order.total).toBe(2);
  });

  test("a child's invariant undoes its owner's transaction, even if the child has left", () => {
    const order = new (shop().Order)({ lines: [{}] });
    const [line] = order.lines;
    expect(() =>
      transaction(order, () => {
        order.note = 'a';
        line.qty = 13;
      }),
    ).toThrow('unlucky');
    expect(() =>
      transaction(order, () => {
        line.qty = 13;
        order.lines.pop();
      }),
    ).toThrow('unlucky');
    expect([order.note, quantities(order)]).toEqual(['', [1]]);
  });

  test("only the invariants wait: an owner's refinement refuses at once", () => {
    const { Order } = shop({ lines: (isa) => ({ isa: isa.refine((lines) => lines.every(({ qty }) => qty !== 7)) }) });
    const order = new Order({ lines: [{}] });
    transaction(order, () => expect(issuesOf(() => (order.lines[0].qty = 7))).toEqual(['invalid lines']));
    expect(order.total).toBe(1);
  });

  test('an inner failure undoes only itself', () => {
    const order = new (shop().Order)({ lines: [{}, {}] });
    const [first, second] = order.lines;
    transaction(order, () => {
      first.qty = 2;
      aborted(order, () => {
        first.qty = 3;
        order.lines.pop();
      });
      aborted(second, () => second.tags.push('a'));
      second.qty = 4;
    });
    expect([quantities(order), order.total, second.tags]).toEqual([[2, 4], 6, []]);
  });

  test('a child moves between owners', () => {
    const { Order } = shop();
    const [from, to] = [new Order({ lines: [{}] }), new Order()];
    const [line] = from.lines;
    transaction([from, to], () => to.lines.push(from.lines.pop()));
    line.qty = 5;
    expect([from.total, to.total]).toEqual([0, 5]);
  });

  test.each([
    ['first', (from, to) => [to, from]],
    ['last', (from, to) => [from, to]],
  ])('a move is undone if the object that is listed %s refuses it', (_position, listed) => {
    const { Order } = shop();
    const [from, to] = [new Order({ lines: [{ qty: 60 }] }), new Order({ lines: [{ qty: 60 }] })];
    const [line] = from.lines;
    expect(() => transaction(listed(from, to), () => to.lines.push(from.lines.pop()))).toThrow('over the limit');
    line.qty = 70;
    expect([from.total, to.total]).toEqual([70, 60]);
  });

  test('an object may be listed twice, or beside its owner, and its invariants still run once', () => {
    const { Order, checked } = shop();
    const order = new Order({ lines: [{}] });
    const [line] = order.lines;
    checked.length = 0;
    transaction([order, line, order], () => (line.qty = 2));
    expect(checked).toEqual(['line', 'order']);
  });
});

describe.each(styles)('with %s and no owns, a transaction over several objects', (_style, declare) => {
  const Account = define(
    {},
    {
      extends: declare({ x: { isa: z.int(), default: 5 } }),
      invariants: { 'from 0 to 10': ({ x }) => x >= 0 && x <= 10 },
    },
  );
  const pay = (from, to, amount) =>
    transaction([from, to], () => {
      from.x -= amount;
      to.x += amount;
      return [from.x, to.x];
    });

  test('returns the result of its callback', () => {
    expect(pay(new Account(), new Account(), 2)).toEqual([3, 7]);
  });

  test.each([
    [1, 5],
    [5, 9],
  ])('restores all if the invariant of any breaks: %i and %i', (first, second) => {
    const [from, to] = [new Account({ x: first }), new Account({ x: second })];
    expect(() => pay(from, to, 2)).toThrow(ValidationError);
    expect([from.x, to.x]).toEqual([first, second]);
  });

  test('lets the invariants wait, and restores all if the callback throws', () => {
    const [from, to] = [new Account(), new Account()];
    aborted([from, to], () => pay(from, to, 50));
    expect([from.x, to.x]).toEqual([5, 5]);
  });

  test('does not cover an object that is not listed', () => {
    const [listed, other] = [new Account(), new Account()];
    aborted([listed], () => {
      expect(() => (other.x = 50)).toThrow(ValidationError);
      listed.x = 4;
      other.x = 6;
    });
    expect([listed.x, other.x]).toEqual([5, 6]);
  });

  test('refuses a promise', () => {
    const [from, to] = [new Account(), new Account()];
    expect(() => transaction([from, to], async () => pay(from, to, 1))).toThrow(DefinitionError);
    expect([from.x, to.x]).toEqual([5, 5]);
  });

  test('refuses what is no model, before it runs anything', () => {
    const account = new Account();
    expect(() => transaction([account, {}], expect.unreachable)).toThrow(AccessError);
    expect(() => (account.x = 50)).toThrow(ValidationError);
  });
});
