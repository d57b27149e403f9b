import { AntlersError, before, clone, define, has, invariant, isSet, Model, model, writer } from 'antlers';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { issuesOf, thrownBy } from './support.js';

let serial = 0;

@model
class Order extends Model {
  @has({ is: 'ro', isa: z.int(), default: () => ++serial }) accessor id;
  @has({ isa: z.number().transform((euros) => euros * 100), trigger: 'changed' }) accessor cents;
  @has({ isa: z.string(), coerce: (text) => `${text}!`, trigger: 'changed' }) note;
  @has({ isa: z.int(), initArg: 'qty', clearer: 'clearQuantity' }) accessor quantity = 1;
  @has({ is: 'wo', reader: 'readPin' }) accessor pin;
  @has({ lazy: true, default: (self) => `${self.quantity} ordered` }) accessor label;
  @has() get token() {
    return { for: this.id };
  }
  log = ['constructed'];

  changed(value) {
    this.log.push(`changed to ${value}`);
  }
  @before('cents') announce() {
    this.log.push('modifier');
  }
  BUILD() {
    this.log.push('built');
  }
  @invariant('must not be too many') few() {
    return !(this.quantity > 10);
  }
}

describe('without changes', () => {
  test('it is a new, equal and independent instance of the same class', () => {
    class Rush extends Order {}
    const order = new Rush({ qty: 2 });
    const copy = clone(order);
    expect(copy).toStrictEqual(order);
    copy.quantity = 3;
    expect([order.quantity, copy.quantity]).toEqual([2, 3]);
  });

  test('the constructor and BUILD run, and no trigger does', () => {
    expect(clone(new Order({ cents: 1, note: 'a' })).log).toEqual(['constructed', 'built']);
  });

  test('stored values carry over unparsed, wo ones and eager defaults too', () => {
    const order = new Order({ cents: 2, note: 'hi', pin: 1234, qty: 4 });
    const copy = clone(order);
    expect([copy.id, copy.cents, copy.note, copy.readPin(), copy.quantity]).toEqual([order.id, 200, 'hi!', 1234, 4]);
  });

  test('BUILDARGS does not run, nor the default of a value that carries over', () => {
    const calls = [];
    class Ticket extends define({ id: { default: () => calls.push('default') } }) {
      static BUILDARGS(args) {
        calls.push('BUILDARGS');
        return args;
      }
    }
    expect(clone(new Ticket()).id).toBe(2);
    expect(calls).toEqual(['BUILDARGS', 'default']);
  });

  test('an attribute that was cleared gets its default', () => {
    const order = new Order({ qty: 4 });
    order.clearQuantity();
    expect([clone(order).quantity, order.quantity]).toEqual([1, undefined]);
  });

  test('an attribute that was never set stays unset', () => {
    expect(isSet(clone(new Order()), 'cents')).toBe(false);
  });

  test('a lazy value that was passed or written carries over, and a built one is dropped', () => {
    const [built, written] = [new Order(), new Order()];
    expect([built.label, built.token]).toEqual(['1 ordered', { for: built.id }]);
    written.label = `${written.label} by hand`;
    expect([isSet(clone(built), 'label'), isSet(clone(built), 'token')]).toEqual([false, false]);
    expect(clone(built, { quantity: 2 }).label).toBe('2 ordered');
    expect(clone(written).label).toBe('1 ordered by hand');
    expect(clone(new Order({ label: 'passed' })).label).toBe('passed');
  });

  test.each([
    ['an array', (member) => [member], (copy) => copy[0]],
    ['a map', (member) => new Map([['key', member]]), (copy) => copy.get('key')],
    ['a set', (member) => new Set([member]), (copy) => [...copy][0]],
    ['a plain object', (member) => ({ member }), (copy) => copy.member],
  ])('%s is copied one level', (_kind, wrap, unwrap) => {
    const member = { deep: true };
    const box = new (define({ content: {} }))({ content: wrap(member) });
    const { content } = clone(box);
    expect(content).not.toBe(box.content);
    expect(content).toEqual(box.content);
    expect(unwrap(content)).toBe(member);
  });

  test('a nested model, and any other instance, is shared', () => {
    const box = new (define({ order: { isa: Order }, url: {} }))({ order: {}, url: new URL('about:blank') });
    expect(clone(box).order).toBe(box.order);
    expect(clone(box).url).toBe(box.url);
  });

  test('the copy of a frozen value is frozen', () => {
    const box = new (define({ tags: { isa: z.array(z.string()).readonly() } }))({ tags: ['a'] });
    expect(() => clone(box).tags.push(5)).toThrow(TypeError);
  });

  test('a required attribute is not asked for again', () => {
    const Person = define({ name: { required: true }, age: {} });
    expect(clone(new Person({ name: 'Ann' }), { age: 3 })).toEqual(new Person({ name: 'Ann', age: 3 }));
  });
});

describe('with changes', () => {
  test('only they are coerced and checked and fire triggers; no modifier runs; the original is untouched', () => {
    const order = new Order({ cents: 1, note: 'a' });
    const copy = clone(order, { cents: 3 });
    expect([copy.cents, copy.note, order.cents]).toEqual([300, 'a!', 100]);
    expect(copy.log).toEqual(['constructed', 'changed to 300', 'built']);
  });

  test("a trigger gets the original's value as the old one", () => {
    const calls = [];
    const Dial = define({ level: { trigger: (_, value, old) => calls.push([value, old]) } });
    clone(new Dial({ level: 1 }), { level: 2 });
    expect(calls).toEqual([
      [1, undefined],
      [2, 1],
    ]);
  });

  test('all their problems come in one error', () => {
    const issues = issuesOf(() => clone(new Order(), { cents: 'x', id: 0.5, nite: 'b' }));
    expect(issues.toSorted()).toEqual(['invalid at cents', 'invalid at id', 'unknown at nite']);
  });

  test('invariants are checked', () => {
    expect(issuesOf(() => clone(new Order(), { quantity: 11 }))).toEqual(['invariant']);
  });

  test('a key is a name or an initArg, and undefined is no change', () => {
    const order = new Order({ qty: 2 });
    const quantities = [{ quantity: 3 }, { qty: 4 }, { quantity: undefined }].map((to) => clone(order, to).quantity);
    expect(quantities).toEqual([3, 4, 2]);
  });

  test('an ro attribute can change if the constructor accepts it, and otherwise only carries over', () => {
    expect(clone(new Order(), { id: -1 }).id).toBe(-1);

    const setBalance = writer();
    const Account = define({ balance: { is: 'ro', initArg: null, default: 0, writer: setBalance } });
    const account = new Account();
    setBalance(account, 50);
    expect(clone(account).balance).toBe(50);
    expect(thrownBy(() => clone(account, { balance: 1000 }))).toBeInstanceOf(AntlersError);
  });
});

test('a model that BUILD makes during a clone takes nothing from it', () => {
  @model
  class Tree extends Model {
    @has({ default: 'leaf' }) accessor kind;
    BUILD() {
      if (this.kind === 'root') this.child = Tree.create();
    }
  }
  expect(clone(new Tree({ kind: 'root' })).child.kind).toBe('leaf');
});

test("a class's own constructor can pass the arguments on, or a copy of them", () => {
  @model
  class Tagged extends Order {
    constructor(args) {
      super({ ...args });
    }
  }
  const order = new Tagged({ cents: 2 });
  expect(clone(order, { note: 'x' })).toMatchObject({ id: order.id, cents: 200, note: 'x!' });
});

test('what is no model is refused', () => {
  expect(() => clone({ id: 1 })).toThrow(AntlersError);
});
