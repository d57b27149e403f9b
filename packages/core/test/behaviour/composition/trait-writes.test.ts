import {
  AccessError,
  after,
  around,
  before,
  clone,
  define,
  has,
  invariant,
  Model,
  model,
  schemaOf,
  transaction,
} from 'antlers';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { issuesOf } from './support.js';

const mutators = ['push', 'pop', 'shift', 'unshift', 'splice', 'sort', 'reverse'];

function listClass(options) {
  @model
  class List extends Model {
    @has({ default: () => [], trait: 'array', handles: [...mutators, 'length'], ...options }) accessor items!: unknown;
  }
  return List;
}
const list = (options, items?) => new (listClass(options))({ items });

describe('a trait operation is a write', () => {
  it('that works on an ro attribute, which stays ro', () => {
    const tags = list({ is: 'ro' });
    tags.push('a');
    expect(tags.items).toEqual(['a']);
    expect(() => (tags.items = [])).toThrow(AccessError);
  });

  it('that replaces a frozen value with a frozen one', () => {
    const tags = list({ isa: z.array(z.string()).readonly() }, ['a']);
    const earlier = tags.items;
    expect(tags.push('b')).toBe(2);
    expect([earlier, tags.items]).toEqual([['a'], ['a', 'b']]);
    expect(() => tags.items.push('c')).toThrow(TypeError);
    const unchecked = list({}, Object.freeze(['a']));
    expect([unchecked.push('b'), Object.isFrozen(unchecked.items)]).toEqual([2, true]);
  });

  it('that a frozen object refuses', () => {
    const tags = Object.freeze(list({ isa: z.array(z.string()) }, ['a']));
    expect(() => tags.push('b')).toThrow(AccessError);
    expect([tags.items, tags.length()]).toEqual([['a'], 1]);
  });

  it('that checks size and whole-value rules, on removal too', () => {
    const sized = list({ isa: z.array(z.int()).min(1).max(2) }, [1]);
    expect(issuesOf(() => sized.pop())).toEqual(['invalid at items']);
    expect(issuesOf(() => sized.push(2, 3))).toEqual(['invalid at items']);
    expect(sized.items).toEqual([1]);
    const rising = list({ isa: z.array(z.int()).refine((all) => all[0] < all.at(-1)) }, [1, 2]);
    for (const change of [() => rising.reverse(), () => rising.push(0), () => rising.shift()]) {
      expect(issuesOf(change)).toEqual(['invalid at items']);
    }
    expect(rising.items).toEqual([1, 2]);
  });

  it('that checks the whole of a tuple or of any other Standard Schema', () => {
    const pair = list({ isa: z.tuple([z.int(), z.string()]) }, [1, 'a']);
    expect(issuesOf(() => pair.reverse())).toEqual(['invalid at items.0', 'invalid at items.1']);
    const validate = (value) => (value.length < 2 ? { value } : { issues: [{ message: 'too long' }] });
    const single = list({ isa: { '~standard': { version: 1, vendor: 'test', validate } } }, [1]);
    expect(issuesOf(() => single.push(2))).toEqual(['invalid at items']);
    expect([pair.items, single.items]).toEqual([[1, 'a'], [1]]);
  });

  it.each([
    ['plain', (schema) => schema],
    ['frozen', (schema) => schema.readonly()],
    ['refined', (schema) => schema.refine((all) => all.every(Number.isInteger))],
    ['optional, with a default', (schema) => schema.optional().default([])],
  ])('that parses new members only, in a %s array', (_, wrap) => {
    const lengths = list({ isa: wrap(z.array(z.string().transform((text) => text.length))) }, ['a']);
    lengths.push('bb');
    lengths.unshift('ccc');
    lengths.sort();
    expect(lengths.items).toEqual([1, 2, 3]);
  });

  it('that builds nested models from plain data and keeps those it has', () => {
    const Line = define({ sku: { isa: z.string(), required: true } });
    const first = new Line({ sku: 'a' });
    const order = list({ isa: z.array(schemaOf(Line)) }, [first]);
    order.push({ sku: 'b' });
    expect(order.items[0]).toBe(first);
    expect(order.items[1]).toBeInstanceOf(Line);
    expect(issuesOf(() => order.push({}))).toEqual(['required at items.2.sku']);
  });

  it('that runs coerce on the whole new value', () => {
    const unique = list({ isa: z.array(z.int()), coerce: (all) => [...new Set(all)] }, [1]);
    unique.push(1, 2);
    expect(unique.items).toEqual([1, 2]);
  });

  it('that fires the trigger once with the new and the old contents, even if nothing changed', () => {
    const calls = [];
    const tags = list({ trigger: (_, value, old) => calls.push([value, old]) });
    tags.pop();
    tags.push('a', 'b');
    tags.length();
    expect(calls).toEqual([
      [[], []],
      [['a', 'b'], []],
    ]);
  });

  it('that runs the modifiers of the attribute and of the method', () => {
    const log = [];
    @model
    class Cart extends Model {
      @has({ isa: z.array(z.string()), trait: 'array', handles: { add: 'push' } }) accessor items = [];
      @before('add') adding(item) {
        log.push(`add ${item}`);
      }
      @before('items') writing(items) {
        log.push(`${this.items} to ${items}`);
      }
      @around('items') onlyTwo(next, items) {
        return next(items.slice(-2));
      }
      @after('items') written() {
        log.push(`now ${this.items}`);
      }
    }
    const cart = new Cart({ items: ['a', 'b'] });
    cart.add('c');
    expect(log).toEqual(['add c', 'a,b to a,b,c', 'now b,c']);
  });

  it('that checks what an around modifier puts in', () => {
    @model
    class Cart extends Model {
      @has({ isa: z.array(z.string()), trait: 'array', handles: ['push'] }) accessor items = [];
      @around('items') spoil(next, items) {
        items[0] = 1;
        return next(items);
      }
    }
    const cart = new Cart({ items: ['a'] });
    expect(issuesOf(() => cart.push('b'))).toEqual(['invalid at items.0']);
    expect(cart.items).toEqual(['a']);
  });

  it('that drops lazy values which depend on it', () => {
    @model
    class Cart extends Model {
      @has({ trait: 'array', handles: ['push'] }) accessor prices = [1];
      @has({ dependsOn: ['prices'] }) get total() {
        return this.prices.reduce((sum, price) => sum + price);
      }
    }
    const cart = new Cart();
    expect([cart.total, cart.push(2), cart.total]).toEqual([1, 2, 3]);
  });

  it('that obeys a subclass’s redeclaration', () => {
    const List = listClass({ isa: z.array(z.int()) });
    @model
    class Short extends List {
      @has({ isa: z.array(z.int()).max(1) }) accessor items!: unknown;
    }
    expect(issuesOf(() => new Short().push(1, 2))).toEqual(['invalid at items']);
    expect(new List().push(1, 2)).toBe(2);
  });

  it('that reaches neither the caller’s array nor another instance', () => {
    for (const options of [{}, { isa: z.array(z.int()) }]) {
      const passed = [1];
      const original = list(options, passed);
      original.push(2);
      const copies = [clone(original), new original.constructor(original)];
      original.push(3);
      copies[1].push(4);
      expect([passed, original.items, copies[0].items, copies[1].items]).toEqual([[1], [1, 2, 3], [1, 2], [1, 2, 4]]);
    }
  });

  it('on a class attribute, where a subclass gets its own value', () => {
    @model
    class Parent extends Model {
      @has({ isa: z.array(z.string()), trait: 'array', handles: { register: 'push' } }) static accessor names = [];
    }
    class Child extends Parent {}
    Parent.register('a');
    Child.register('b');
    expect([Parent.names, Child.names]).toEqual([['a'], ['a', 'b']]);
  });
});

describe('a failed trait operation changes nothing', () => {
  it('when a comparator throws', () => {
    const numbers = list({ isa: z.array(z.int()) }, [3, 2, 1]);
    let calls = 0;
    expect(() => numbers.sort((a, b) => (calls++ ? JSON.parse('{') : a - b))).toThrow(SyntaxError);
    expect(numbers.items).toEqual([3, 2, 1]);
  });

  it('when the trigger throws', () => {
    const tags = list({ trigger: () => JSON.parse('{') });
    const earlier = tags.items;
    expect(() => tags.push('a')).toThrow(SyntaxError);
    expect(tags.items).toBe(earlier);
    expect(earlier).toEqual([]);
  });

  it('when an invariant fails', () => {
    @model
    class Bus extends Model {
      @has() accessor seats = 2;
      @has({ isa: z.array(z.string()), trait: 'array', handles: { board: 'push' } }) accessor riders = [];
      @invariant('everyone needs a seat') seated() {
        return this.riders.length <= this.seats;
      }
    }
    const bus = new Bus();
    bus.board('Ann');
    expect(issuesOf(() => bus.board('Bob', 'Cy'))).toEqual(['invariant at ']);
    expect(bus.riders).toEqual(['Ann']);
  });

  it('when the write or transaction around it fails', () => {
    @model
    class Log extends Model {
      @has({ isa: z.array(z.string()), trait: 'array', handles: { note: 'push' } }) accessor lines = [];
      @has({ trigger: 'changed' }) accessor level!: number;
      changed(level) {
        this.note(`level ${level}`);
        if (level > 1) throw new RangeError('too high');
      }
    }
    const log = new Log({ level: 1 });
    expect(() => (log.level = 2)).toThrow(RangeError);
    const abandoned = () => {
      log.note('a');
      log.lines = ['b'];
      log.note('c');
      log.note(1);
    };
    expect(issuesOf(() => transaction(log, abandoned))).toEqual(['invalid at lines.2']);
    expect(log.toJSON()).toEqual({ lines: ['level 1'], level: 1 });
  });
});
