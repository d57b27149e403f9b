import { AccessError, define, has, Model, model, schemaOf } from 'antlers';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { issuesOf } from '../core/support.js';
import { aborted, isFree, quantities, shops } from './support.js';

describe.each(shops)('a disposed owner with %s', (_style, shop) => {
  test('can still be written, in place too', () => {
    const { Order, Line } = shop();
    const order = new Order({ lines: [{}] });
    const { lines } = order;
    const [former] = lines;
    former.tags.push('a');
    former[Symbol.dispose]();
    order[Symbol.dispose]();
    former.tags.push('b');
    lines.push(new Line({ qty: 2 }));
    expect(issuesOf(() => former.tags.push(''))).toEqual(['invalid tags.2']);
    expect(issuesOf(() => (lines[1].qty = 101))).toEqual(['invariant']);
    expect([order.total, isFree(former), isFree(lines[1])]).toEqual([3, true, false]);
    order.lines = [];
    order.lines.push(new Line({ qty: 4 }));
    expect([quantities(order), order.total]).toEqual([[4], 4]);
  });

  test('frees a model that stands twice', () => {
    const { Order, Line } = shop();
    const line = new Line();
    new Order({ lines: [line, line], spare: line })[Symbol.dispose]();
    expect(isFree(line)).toBe(true);
  });

  test('has its models back if the write that disposed of it fails', () => {
    const { Order } = shop();
    const book = new (define({ order: { isa: Order, owns: true } }))({ order: { lines: [{}] } });
    const { order } = book;
    aborted(book, () => {
      book.order = {};
      order[Symbol.dispose]();
      order.lines[0].qty = 500;
    });
    expect(issuesOf(() => (book.order.lines[0].qty = 101))).toEqual(['invariant']);
    expect([book.order === order, quantities(order)]).toEqual([true, [1]]);
  });
});

describe('a model that joins an owner while it is being built', () => {
  const Box = define(
    { items: { isa: z.array(z.any()), owns: true, default: () => [] } },
    { invariants: { 'too heavy': (self) => self.items.every(({ weight }) => weight < 10) } },
  );

  test('is refused in its constructor, which could still fail', () => {
    const box = new Box();
    @model
    class Item extends Model {
      @has({ default: 1 }) accessor weight;
      constructor() {
        super();
        box.items.push(this);
      }
    }
    expect(() => new Item()).toThrow(AccessError);
    expect(() => new Item()).toThrow('BUILD()');
    expect(box.items).toEqual([]);
  });

  test('is refused in a default', () => {
    const box = new Box();
    const Item = define({ weight: { default: 1 }, place: { default: (self) => box.items.push(self) } });
    expect(() => new Item()).toThrow('not finished');
    expect(box.items).toEqual([]);
  });

  test('is taken in BUILD, and given back if it then fails', () => {
    const box = new Box();
    class Item extends define({ weight: { default: 1 } }) {
      BUILD() {
        box.items.push(this);
        this.weight *= 2;
      }
    }
    const item = new Item();
    expect(() => new Item({ weight: 5 })).toThrow('too heavy');
    expect([...box.items]).toEqual([item]);
  });
});

describe('a model that is written between its check and the end of its owner’s construction', () => {
  const Line = define({ qty: { default: 1 } });
  const lines = { isa: z.array(schemaOf(Line)).refine(([{ qty }]) => qty < 5), owns: true };

  test('by the constructor meets the refinement', () => {
    @model
    class Order extends Model {
      @has(lines) accessor lines;
      constructor(args) {
        super(args);
        args.lines[0].qty *= 2;
      }
    }
    const line = new Line({ qty: 3 });
    expect(issuesOf(() => new Order({ lines: [line] }))).toEqual(['invalid lines']);
    expect(issuesOf(() => Order.parse({ lines: [{ qty: 3 }] }))).toEqual(['invalid lines']);
    expect([isFree(line), quantities(Order.parse({ lines: [{ qty: 2 }] }))]).toEqual([true, [4]]);
  });

  test('while parseAsync waits meets the refinement', async () => {
    const Order = define({ lines, code: { isa: z.string().refine(async () => true) } });
    const line = new Line();
    const result = Order.safeParseAsync({ lines: [line], code: 'a' });
    line.qty = 5;
    expect((await result).error.issues.map(({ path }) => path)).toEqual([['lines']]);
  });

  test('is no reason to check again what is beside it', () => {
    const isa = z.object({ line: schemaOf(Line).refine(({ qty }) => qty < 5), note: z.string().min(1).default('') });
    expect(new (define({ part: { isa, owns: true } }))({ part: { line: {} } }).part.note).toBe('');
  });

  test('does not start an async refinement a second time', async () => {
    let runs = 0;
    const Order = define({ lines: { isa: z.array(schemaOf(Line)).refine(async () => ++runs > 0), owns: true } });
    expect([quantities(await Order.parseAsync({ lines: [{}] })), runs]).toEqual([[1], 1]);
  });
});

describe.each(shops)('an owner with %s that was built for a failed write, and is kept,', (_style, shop) => {
  function keptFrom(Order) {
    const book = new (define({ order: { isa: Order, owns: true } }))();
    const kept = {};
    aborted(book, () => {
      book.order = { lines: [{}] };
      Object.assign(kept, { order: book.order, line: book.order.lines[0] });
    });
    return kept;
  }

  test('has no stale lazy value', () => {
    const { order, line } = keptFrom(shop().Order);
    line.qty = 7;
    expect(order.total).toBe(7);
  });

  test('names the rule that its model has broken meanwhile, until that is mended', () => {
    const { order, line } = keptFrom(shop().Order);
    line.qty = 500;
    expect(issuesOf(() => order.total)).toEqual(['invariant']);
    expect(issuesOf(() => order.total)).toEqual(['invariant']);
    line.qty = 2;
    order.lines.pop();
    expect([order.total, isFree(line)]).toEqual([0, true]);
  });

  test('takes its models again even if it is frozen', () => {
    class Frozen extends shop().Order {
      BUILD() {
        Object.freeze(this);
      }
    }
    const { order, line } = keptFrom(Frozen);
    expect([quantities(order), isFree(line)]).toEqual([[1], false]);
  });
});

test('a union takes a frozen owner that an earlier option has built and dropped', () => {
  const { Order, Line } = Object.fromEntries(shops).define();
  class Frozen extends Order {
    BUILD() {
      Object.freeze(this);
    }
  }
  const option = (Class, key) => z.object({ order: schemaOf(Class), [key]: z.int() });
  const Book = define({ entry: { isa: z.union([option(Frozen, 'a'), option(Order, 'b'), option(Frozen, 'c')]) } });
  const line = new Line();
  expect(Book.parse({ entry: { order: { lines: [line] }, c: 1 } }).entry.order).toBeInstanceOf(Frozen);
  expect(issuesOf(() => (line.qty = 101))).toEqual(['invariant']);
});
