import { AccessError, AntlersError, clone, define, observe, transaction, ValidationError } from 'antlers';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { aborted, listsOf, owners, shops } from './support.js';

const valuesOf = (lists) => lists.map((changes) => changes.map(({ value }) => value));

afterEach(() => void vi.unstubAllGlobals());

describe.each(shops)('with %s', (_style, shop) => {
  const newOrder = (changes) => new (shop(changes).Order)({ lines: [{}] });

  test('the listener is called once, after the invariants of the outermost transaction', () => {
    const { Order, checked } = shop();
    const order = new Order({ lines: [{}] });
    const [line] = order.lines;
    observe(line, (changes) => checked.push(`${changes.length} changes, total ${order.total}`));
    checked.length = 0;
    transaction(order, () => {
      transaction(line, () => (line.qty = 2));
      line.qty = 3;
    });
    expect(checked).toEqual(['line', 'order', '2 changes, total 3']);
  });

  test('what a trigger writes comes in the same list, after its cause', () => {
    const order = newOrder({ note: { trigger: (self) => (self.lines[0].qty = 2) } });
    const lists = listsOf(order);
    order.note = 'a';
    expect(valuesOf(lists)).toEqual([['a', 2]]);
  });

  test('it is not called for what was undone', () => {
    const order = newOrder();
    const [line] = order.lines;
    const [ofOrder, ofLine] = [listsOf(order), listsOf(line)];
    expect(() => (line.qty = 101)).toThrow(ValidationError);
    aborted(order, () => (line.qty = 2));
    transaction(order, () => {
      aborted(line, () => line.tags.push('a'));
      order.note = 'b';
    });
    expect([valuesOf(ofOrder), ofLine]).toEqual([[['b']], []]);
  });

  test('it is not called until a transaction over several objects has succeeded for all', () => {
    const [first, second] = [newOrder(), newOrder()];
    const lists = listsOf(first);
    const write = (qty) =>
      transaction([first, second], () => {
        first.note = `${qty}`;
        second.lines[0].qty = qty;
      });
    expect(() => write(101)).toThrow(ValidationError);
    write(2);
    expect(valuesOf(lists)).toEqual([['2']]);
  });

  test('it is not called for construction', () => {
    let lists: unknown[];
    class Order extends shop().Order {
      BUILD() {
        lists = listsOf(this);
        this.note = 'built';
        this.lines.push({});
      }
    }
    const order = new Order();
    expect(lists).toEqual([]);
    order.note = 'written';
    expect(valuesOf(lists)).toEqual([['written']]);
  });

  test('a clone has no observers', () => {
    const order = newOrder();
    const lists = listsOf(order);
    clone(order, { note: 'a' }).lines[0].qty = 2;
    expect(lists).toEqual([]);
  });

  test('a stopped listener is not called, and stopping twice stops no other', () => {
    const order = newOrder();
    const listener = vi.fn();
    const [stop, others] = [observe(order, listener), listsOf(order)];
    order.note = 'a';
    stop();
    stop();
    order.note = 'b';
    expect([listener.mock.calls.length, others.length]).toEqual([1, 2]);
  });

  test('a listener that another stops is not called again', () => {
    const order = newOrder();
    const listener = vi.fn();
    observe(order, () => stop());
    const stop = observe(order, listener);
    order.note = 'a';
    expect(listener).not.toHaveBeenCalled();
  });

  test("a listener's writes are new writes, and all listeners get the changes in order", () => {
    const order = newOrder();
    const before = listsOf(order);
    observe(order, () => {
      if (order.note === 'a') order.note = 'b';
    });
    const after = listsOf(order);
    order.note = 'a';
    for (const lists of [before, after]) expect(valuesOf(lists)).toEqual([['a'], ['b']]);
  });

  test("the order holds when a child's listener writes to the owner", () => {
    const order = newOrder();
    observe(order.lines[0], () => (order.note = 'a'));
    const lists = listsOf(order);
    order.lines[0].qty = 2;
    expect(valuesOf(lists)).toEqual([[2], ['a']]);
  });

  test("a listener's write is checked at once, and its refusal does not undo the first", () => {
    const order = newOrder();
    const errors = [];
    vi.stubGlobal('reportError', (error) => errors.push(error));
    observe(order, () => (order.lines[0].qty = 101));
    order.note = 'a';
    expect(errors).toEqual([expect.any(ValidationError)]);
    expect([order.note, order.total]).toEqual(['a', 1]);
  });

  test('what a listener throws is reported, the write stands, and the other listeners run', () => {
    const [order, error, reportError] = [newOrder(), new RangeError('no'), vi.fn()];
    vi.stubGlobal('reportError', reportError);
    observe(order, () => {
      throw error;
    });
    const lists = listsOf(order);
    order.note = 'a';
    order.note = 'b';
    expect([order.note, lists.length, reportError.mock.calls]).toEqual(['b', 2, [[error], [error]]]);
  });
});

describe.each(owners)('with %s', (_style, own) => {
  test('the listener is not called for a lazy value that is built or dropped', () => {
    const owner = own(undefined, 1);
    const lists = listsOf(owner);
    expect(owner.stamp).toBeTypeOf('symbol');
    owner.x = 2;
    expect(valuesOf(lists)).toEqual([[2]]);
  });

  test.each([
    ['the same value', 1, (owner) => (owner.x = 1)],
    ['NaN again', NaN, (owner) => (owner.x = NaN)],
    ['the same member', [1], ({ x }) => (x[0] = 1)],
    ['the same length', [1], ({ x }) => (x.length = 1)],
    ['a push of nothing', [], ({ x }) => x.push()],
    ['a pop from an empty array', [], ({ x }) => x.pop()],
    ['sorting what is sorted', [1, 2], ({ x }) => x.sort()],
    ['deleting a missing key', {}, ({ x }) => delete x.a],
    ['the same entry', new Map([[1, 2]]), ({ x }) => x.set(1, 2)],
    ['adding a member again', new Set([1]), ({ x }) => x.add(1)],
    ['clearing an empty set', new Set(), ({ x }) => x.clear()],
    ['the same time', new Date(1), ({ x }) => x.setTime(1)],
    ['clearing what is unset', undefined, (owner) => owner.clear()],
    ['an empty transaction', 1, (owner) => transaction(owner, () => {})],
  ])('the listener is not called for %s', (_name, value, write) => {
    const owner = own(undefined, value, { clearer: 'clear' });
    const lists = listsOf(owner);
    write(owner);
    expect(lists).toEqual([]);
  });
});

test('without reportError, what a listener throws is thrown from a microtask', () => {
  const [box, tasks] = [new (define({ n: {} }))(), []];
  vi.stubGlobal('reportError', undefined);
  vi.stubGlobal('queueMicrotask', (task) => tasks.push(task));
  observe(box, () => BigInt(0.5));
  box.n = 1;
  vi.unstubAllGlobals();
  expect(tasks).toHaveLength(1);
  expect(tasks[0]).toThrow(RangeError);
});

test('observing changes nothing that can be compared, and works on a frozen object', () => {
  const Box = define({ n: { default: 1 } });
  for (const box of [new Box(), Object.freeze(new Box())]) {
    observe(box, () => {});
    expect(box).toStrictEqual(new Box());
  }
});

test('observe refuses what is no model, and a listener that is no function', () => {
  expect(() => observe({}, () => {})).toThrow(AccessError);
  expect(() => observe(new (define({}))(), 'listener')).toThrow(AntlersError);
});
