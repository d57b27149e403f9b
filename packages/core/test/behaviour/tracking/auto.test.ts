import {
  byKey,
  checkPatch,
  clone,
  DefinitionError,
  define,
  has,
  invariant,
  isSet,
  Model,
  meta,
  model,
  ownerOf,
  schemaOf,
  snapshot,
  toObject,
  transaction,
  ValidationError,
} from 'antlers';
import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';

/** A model whose `value` is what `build` gives, and a spy that counts the builds. */
function following<T>(build: () => T) {
  const builder = vi.fn(build);
  const Reader = define({ value: { lazy: true, dependsOn: 'auto', default: () => builder() } });
  return { reader: new Reader() as { value: unknown }, builder };
}

function undone(object: object, work: () => void): void {
  const refused = (): void => {
    work();
    throw new Error('undo');
  };
  expect(() => transaction(object, refused)).toThrow('undo');
}

class Line extends define({ id: { key: true, isa: z.string() }, qty: { isa: z.int(), default: 1 }, memo: {} }) {}

class Order extends define({
  lines: { isa: z.array(schemaOf(Line)), owns: true, default: () => [] },
  notes: { isa: z.map(z.string(), z.array(z.int())), owns: true, default: () => new Map() },
  shipping: { isa: z.int(), default: 0 },
  memo: { isa: z.string(), predicate: 'hasMemo', clearer: 'clearMemo' },
}) {}

describe("dependsOn: 'auto'", () => {
  test('follows the attributes of any model, and nothing that was not read', () => {
    const order = new Order({ lines: [new Line({ id: 'a' })] });
    const line = order.lines[0] as Line;
    const { reader, builder } = following(() => order.lines.reduce((sum, { qty }) => sum + qty, order.shipping));
    expect(reader.value).toBe(1);
    line.memo = 'x';
    order.memo = 'x';
    order.shipping = 0;
    expect([reader.value, builder.mock.calls.length]).toEqual([1, 1]);
    line.qty = 2;
    expect(reader.value).toBe(2);
    order.lines.push(new Line({ id: 'b' }));
    expect(reader.value).toBe(3);
    order.shipping = 10;
    expect([reader.value, reader.value, builder.mock.calls.length]).toEqual([13, 13, 4]);
  });

  test('follows only the branch that was taken', () => {
    const order = new Order();
    const { reader, builder } = following(() => (order.shipping > 0 ? order.memo : 'none'));
    expect(reader.value).toBe('none');
    order.memo = 'a';
    expect([reader.value, builder.mock.calls.length]).toEqual(['none', 1]);
    order.shipping = 1;
    expect(reader.value).toBe('a');
    order.clearMemo();
    expect(reader.value).toBeUndefined();
  });

  test('follows what is deep inside an owned value', () => {
    const order = new Order({ notes: new Map([['a', [1]]]) });
    const { reader } = following(() => order.notes.get('a')?.length);
    expect(reader.value).toBe(1);
    order.notes.get('a')?.push(2);
    expect(reader.value).toBe(2);
  });

  test('is right in a transaction and after its undoing, whichever model that covers', () => {
    const order = new Order();
    const { reader } = following(() => order.shipping + order.lines.length);
    expect(reader.value).toBe(0);
    undone(order, () => {
      order.shipping = 5;
      order.lines.push(new Line({ id: 'a' }));
      expect(reader.value).toBe(6);
    });
    expect(reader.value).toBe(0);
  });

  test('is right after a write that its own invariant has refused', () => {
    const Box = define(
      { n: { isa: z.int(), default: 1 }, twice: { lazy: true, dependsOn: 'auto', default: (self) => [self.n * 2] } },
      { invariants: { small: (self) => (self.twice as number[])[0] !== 10 } },
    );
    const box = new Box();
    const before = box.twice;
    expect(() => (box.n = 5)).toThrow(ValidationError);
    expect(box.twice).toBe(before);
  });

  test('is not built again for a lazy value that comes out the same', () => {
    const order = new Order();
    const inner = following(() => order.shipping > 10);
    const outer = following(() => [inner.reader.value]);
    const first = outer.reader.value;
    order.shipping = 5;
    expect(outer.reader.value).toBe(first);
    order.shipping = 20;
    expect([outer.reader.value, inner.builder.mock.calls.length]).toEqual([[true], 3]);
  });

  test('follows the value of a plain lazy attribute, and not what that was built from', () => {
    const Page = define({
      title: { isa: z.string(), default: 'a' },
      slug: { isa: z.string(), lazy: true, clearer: 'clearSlug', default: (self) => self.title },
    });
    const page = new Page();
    const { reader, builder } = following(() => page.slug);
    expect(reader.value).toBe('a');
    page.title = 'b';
    expect([reader.value, builder.mock.calls.length]).toEqual(['a', 1]);
    page.clearSlug();
    expect(reader.value).toBe('b');
  });

  test('recovers with a lazy value whose error it has caught', () => {
    const order = new Order();
    const inner = following(() => (order.shipping > 0 ? order.shipping : JSON.parse('{')));
    const { reader } = following(() => {
      try {
        return inner.reader.value;
      } catch {
        return 'failed';
      }
    });
    expect(reader.value).toBe('failed');
    order.shipping = 2;
    expect(reader.value).toBe(2);
    order.shipping = 0;
    expect(reader.value).toBe('failed');
  });

  test('follows ownerOf', () => {
    const line = new Line({ id: 'a' });
    const { reader } = following(() => ownerOf<Order>(line)?.shipping);
    expect(reader.value).toBeUndefined();
    const [one, other] = [new Order({ lines: [line], shipping: 1 }), new Order({ shipping: 2 })];
    expect(reader.value).toBe(1);
    undone(one, () => {
      one.lines.pop();
      expect(reader.value).toBeUndefined();
    });
    expect(reader.value).toBe(1);
    other.lines.push(one.lines.pop() as Line);
    expect(reader.value).toBe(2);
  });

  test('follows byKey, also to a member that gets its key later', () => {
    const line = new Line();
    const { lines } = new Order({ lines: [line] });
    const { reader } = following(() => byKey(lines, 'a'));
    expect(reader.value).toBeUndefined();
    line.id = 'a';
    expect(reader.value).toBe(line);
    lines.pop();
    expect(reader.value).toBeUndefined();
  });

  test.each<[string, (order: Order) => unknown]>([
    ['isSet', (order) => isSet(order, 'memo')],
    ['a predicate', (order) => order.hasMemo()],
    ['toJSON', (order) => JSON.stringify(order)],
    ['toObject', (order) => toObject(order)],
    ['snapshot', (order) => snapshot(order)],
    ['clone', (order) => JSON.stringify(clone(order))],
  ])('follows what is read by %s', (_, look) => {
    const order = new Order({ lines: [new Line({ id: 'a' })] });
    const { reader } = following(() => look(order));
    const changes = [() => (order.memo = 'x'), () => ((order.lines[0] as Line).qty = 2), () => order.lines.pop()];
    for (const change of changes) {
      reader.value;
      change();
      expect(reader.value).toEqual(look(order));
    }
  });

  test('follows whether another lazy value has been built', () => {
    const inner = following(() => 1);
    const middle = following(() => isSet(inner.reader, 'value'));
    const outer = following(() => middle.reader.value);
    expect([outer.reader.value, outer.reader.value]).toEqual([false, false]);
    inner.reader.value;
    expect(outer.reader.value).toBe(true);
  });

  test('follows a collection that is not owned through its trait, and through a write of itself', () => {
    const Bag = define({ items: { trait: 'array', handles: { add: 'push' }, default: (): number[] => [] } });
    const bag = new Bag() as unknown as { items: number[]; add(item: number): void };
    const { reader, builder } = following(() => bag.items.length);
    expect(reader.value).toBe(0);
    undone(bag, () => bag.add(1));
    expect([reader.value, builder.mock.calls.length]).toEqual([0, 1]);
    bag.add(1);
    expect(reader.value).toBe(1);
    const { items } = bag;
    items.push(2);
    bag.items = items;
    expect(reader.value).toBe(2);
  });

  test('follows write-only and weak attributes', () => {
    const Secret = define({ pin: { is: 'wo', isa: z.int(), reader: 'readPin' }, line: { isa: Line, weak: true } });
    const [one, other] = [new Line({ qty: 1 }), new Line({ qty: 2 })];
    const secret = new Secret({ pin: 10, line: one });
    const { reader } = following(() => (secret.readPin() as number) + (secret.line as Line).qty);
    expect(reader.value).toBe(11);
    secret.pin = 20;
    expect(reader.value).toBe(21);
    one.qty = 5;
    expect(reader.value).toBe(25);
    secret.line = other;
    expect(reader.value).toBe(22);
  });

  test('works on a frozen object, frozen before or after the first read', () => {
    const order = new Order();
    const [early, late] = [following(() => order.shipping), following(() => order.shipping)];
    Object.freeze(early.reader);
    expect([early.reader.value, late.reader.value]).toEqual([0, 0]);
    Object.freeze(late.reader);
    order.shipping = 1;
    expect([early.reader.value, late.reader.value, early.reader.value, late.reader.value]).toEqual([1, 1, 1, 1]);
    expect([early.builder.mock.calls.length, late.builder.mock.calls.length]).toEqual([2, 2]);
  });

  test('gives way to a value that is written', () => {
    const order = new Order();
    const { reader } = following(() => order.shipping);
    reader.value;
    for (const given of [() => 7, undefined]) {
      reader.value = given;
      order.shipping++;
      expect(reader.value).toBe(given);
    }
  });

  test('refuses a builder that writes what it has read, before anything has changed', () => {
    const order = new Order();
    for (const write of [() => order.shipping++, () => order.lines.push(new Line())]) {
      const { reader } = following(write);
      expect(() => reader.value).toThrow(DefinitionError);
      expect(() => reader.value).toThrow(/value writes Order\.(shipping|lines), which it has read/);
    }
    expect([order.shipping, order.lines.length]).toEqual([0, 0]);
  });

  test('lets a builder make models, and write what it has not read', () => {
    const order = new Order();
    const { reader, builder } = following(() => {
      order.memo = 'built';
      return new Order({ lines: [new Line({ qty: order.shipping })] }).lines[0]?.qty;
    });
    expect([reader.value, reader.value, order.memo, builder.mock.calls.length]).toEqual([0, 0, 'built', 1]);
  });

  test('reports values that come to read each other', () => {
    const order = new Order();
    const one = following((): unknown => other.reader.value);
    const other = following((): unknown => (order.shipping > 0 ? one.reader.value : 0));
    expect(one.reader.value).toBe(0);
    order.shipping = 1;
    expect(() => one.reader.value).toThrow(/cycle/);
    order.shipping = 0;
    expect(one.reader.value).toBe(0);
  });

  test('follows every model of a builder that reads very many', () => {
    const lines = Array.from({ length: 4000 }, () => new Line());
    const { reader } = following(() => lines.reduce((sum, line) => sum + line.qty + line.qty + line.qty, 0));
    expect(reader.value).toBe(12_000);
    (lines[3999] as Line).qty = 2;
    expect(reader.value).toBe(12_003);
  });

  test('follows a chain of values that is longer than the stack is deep', () => {
    const Entry = define({
      previous: {},
      amount: { isa: z.int(), default: 1 },
      balance: { lazy: true, dependsOn: 'auto', default: (self) => (self.previous?.balance ?? 0) + self.amount },
    });
    const entries = [new Entry()];
    while (entries.length < 5000) entries.push(new Entry({ previous: entries.at(-1) }));
    for (const entry of entries) entry.balance;
    const [first, last] = [entries[0], entries[4999]] as InstanceType<typeof Entry>[];
    new Entry().amount = 2;
    expect([isSet(last, 'balance'), last.balance]).toEqual([true, 5000]);
    first.amount = 2;
    expect([isSet(last, 'balance'), last.balance]).toEqual([false, 5001]);
  });

  test('follows a dry run', () => {
    const Task = define(
      { done: { isa: z.boolean(), default: false }, left: { isa: z.int(), default: 0 } },
      { invariants: { 'work is left': (self) => !self.done || self.left === 0 } },
    );
    const task = new Task();
    const { reader, builder } = following(() => checkPatch(task, { done: true }).length);
    expect([reader.value, reader.value, builder.mock.calls.length]).toEqual([0, 0, 1]);
    task.left = 1;
    expect(reader.value).toBe(1);
  });

  test('needs a lazy attribute, and is the only word that dependsOn takes', () => {
    expect(() => define({ a: { dependsOn: 'auto' } } as never)).toThrow('"dependsOn" needs "lazy: true"');
    const misspelt = { a: { lazy: true, default: 1, dependsOn: 'all' } };
    expect(() => define(misspelt as never)).toThrow(`"dependsOn" must be a list of names, or 'auto'`);
  });
});

describe('with decorators', () => {
  @model
  class Bill extends Model<Bill> {
    @has({ isa: z.int(), default: 1 }) net!: number;
    @has({ isa: z.int(), default: 0 }) shipping!: number;
    @has({ isa: z.int(), default: 0 }) reads!: number;

    @has({ dependsOn: ['net'] }) get listed(): number {
      this.reads++;
      return this.net + this.shipping;
    }
    @has({ dependsOn: 'auto', json: true, predicate: 'hasTotal' }) get total(): number {
      return this.net + this.shipping;
    }
    declare hasTotal: () => boolean;
    @has({ lazy: true, dependsOn: ['net'], default: (self: Bill) => self.net + self.shipping }) built!: number;
    @has({ lazy: true, dependsOn: ['total'], default: (self: Bill) => `${self.total}` }) label!: string;

    @invariant('over the limit') affordable(): boolean {
      return this.listed < 100;
    }
  }

  test('a getter follows what its list lacks, so that an invariant refuses the write', () => {
    const bill = new Bill();
    expect(() => (bill.shipping = 1e6)).toThrow('over the limit');
    bill.shipping = 2;
    expect(bill.listed).toBe(3);
  });

  test('a getter with a list may still write what it has read, and is kept', () => {
    const bill = new Bill();
    expect([bill.listed, bill.listed, bill.reads]).toEqual([1, 1, 1]);
  });

  test('a default with a list keeps to its list, unless that names a value which has none', () => {
    const bill = new Bill();
    expect([bill.built, bill.label]).toEqual([1, '1']);
    bill.shipping = 2;
    expect([bill.built, bill.label]).toEqual([1, '3']);
  });

  test('a value that no longer holds is not set and not shown, and is built again for JSON', () => {
    const bill = new Bill();
    const shown = () => (bill as never as Record<symbol, () => object>)[Symbol.for('nodejs.util.inspect.custom')]?.();
    bill.total;
    expect([bill.hasTotal(), shown()]).toMatchObject([true, { total: 1 }]);
    bill.shipping = 2;
    expect([bill.hasTotal(), isSet(bill, 'total')]).toEqual([false, false]);
    expect(shown()).not.toHaveProperty('total');
    expect(bill.toJSON()).toMatchObject({ total: 3 });
  });

  test('meta tells which values follow their reads', () => {
    const shown = meta(Bill).attributes.filter(({ lazy }) => lazy);
    expect(Object.fromEntries(shown.map(({ name, tracked, dependsOn }) => [name, [tracked, dependsOn]]))).toEqual({
      listed: [true, ['net']],
      total: [true, []],
      built: [false, ['net']],
      label: [false, ['total']],
    });
  });

  test('a subclass that overrides the getter follows what both read', () => {
    @model
    class Taxed extends Bill {
      @has({ isa: z.int(), default: 0 }) tax!: number;
      @has() override get total(): number {
        return super.total + this.tax;
      }
    }
    const bill = new Taxed();
    expect(bill.total).toBe(1);
    bill.tax = 2;
    expect(bill.total).toBe(3);
    bill.net = 2;
    expect(bill.total).toBe(4);
  });

  test('what a constructor has read does not outlast the arguments and defaults', () => {
    @model
    class Early extends Model<Early> {
      @has({ isa: z.int() }) size = 1;
      @has({ isa: z.int(), default: 5 }) extra!: number;
      @has({ dependsOn: 'auto' }) get both(): unknown[] {
        return [this.size, isSet(this as Early, 'extra')];
      }
      constructor(args?: { size?: number }) {
        super(args);
        this.both;
      }
    }
    const early = new Early({ size: 2 });
    expect(early.both).toEqual([2, true]);
    early.size = 3;
    expect(early.both).toEqual([3, true]);
  });

  test('class attributes are followed, and follow, for each class', () => {
    @model
    class Rates extends Model<Rates> {
      @has({ isa: z.int(), default: 1 }) static rate: number;
      @has({ dependsOn: 'auto' }) static get twice(): number {
        // biome-ignore lint/complexity/noThisInStatic: a subclass has its own
        return this.rate * 2;
      }
    }
    @model
    class Local extends Rates {}
    const { reader } = following(() => Local.twice);
    expect([Rates.twice, reader.value]).toEqual([2, 2]);
    Rates.rate = 2;
    expect([Rates.twice, reader.value]).toEqual([4, 4]);
    Local.rate = 5;
    expect([Rates.twice, reader.value]).toEqual([4, 10]);
  });
});
