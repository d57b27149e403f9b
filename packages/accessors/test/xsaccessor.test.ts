import { describe, expect, test } from 'vitest';
import { modes } from './modes.js';
import { outputOf, untyped } from './support.js';

describe.each(modes)('separate accessors, $mode', ({ entry: { accessors, installAccessors, fieldsOf } }) => {
  class Box extends accessors<{ size?: unknown }>()({
    constructors: ['create', 'of'],
    getters: { getSize: 'size' },
    setters: { setSize: 'size' },
    predicates: { hasSize: 'size' },
    existsPredicates: { knowsSize: 'size' },
  }) {}

  test('a setter returns the value that the getter then reads', () => {
    const box = new Box();
    expect([box.setSize(3), box.getSize()]).toEqual([3, 3]);
  });

  test('a wrong number of arguments throws and changes nothing', () => {
    const box = untyped(new Box({ size: 1 }));
    expect(() => box.getSize(2)).toThrow('Box.getSize() is read-only');
    expect(() => box.hasSize(2)).toThrow('Box.hasSize() is read-only');
    expect(() => box.setSize()).toThrow('Box.setSize() takes exactly one argument.');
    expect(() => box.setSize(2, 3)).toThrow('Box.setSize() takes exactly one argument.');
    expect(box.getSize()).toBe(1);
  });

  test.each([
    [{}, false, false],
    [{ size: undefined }, false, true],
    [{ size: null }, false, true],
    [{ size: 0 }, true, true],
    [{ size: '' }, true, true],
  ])('for %o the predicate is %s and the exists predicate %s', (fields, defined, exists) => {
    const box = new Box(fields);
    expect([box.hasSize(), box.knowsSize()]).toEqual([defined, exists]);
  });

  test('chained writes return the object, and reads the value', () => {
    class Chain extends accessors()({ rw: ['a'], wo: ['b'], setters: { setC: 'c' }, chained: true }) {}
    const chain = new Chain();
    expect(chain.a(1).b(2, 3).setC(4)).toBe(chain);
    expect(chain.a()).toBe(1);
    expect({ ...fieldsOf(chain) }).toEqual({ a: 1, b: [2, 3], c: 4 });
  });

  test('a factory builds the class it is called on, with all its arguments', () => {
    class Cube extends Box {
      constructor(side: number, power: number) {
        super({ size: side ** power });
      }
    }
    expect(Box.of({ size: 1 })).toStrictEqual(new Box({ size: 1 }));
    expect(Cube.create(2, 3)).toBeInstanceOf(Cube);
    expect(Cube.create(2, 3).getSize()).toBe(8);
    expect(() => Reflect.apply(Box.create, undefined, [])).toThrow('.create() must be called on a class.');
  });

  describe('on an existing class', () => {
    test('a plain property is the field', () => {
      class Account {
        balance = 5;
      }
      const Installed = installAccessors(Account, {
        rw: [['amount', 'balance']],
        getters: { getBalance: 'balance' },
        existsPredicates: { hasBalance: 'balance' },
      });
      const account = new Installed();
      expect(Installed).toBe(Account);
      expect([account.getBalance(), account.hasBalance()]).toEqual([5, true]);
      account.amount(6);
      expect(account.balance).toBe(6);
      expect(Reflect.ownKeys(account)).toEqual(['balance']);
    });

    test('a getter and setter, own or inherited, are the field', () => {
      class Thermostat {
        #degrees = 18;
        get degrees(): number {
          return this.#degrees;
        }
        set degrees(degrees: number) {
          this.#degrees = Math.min(degrees, 30);
        }
      }
      const Installed = installAccessors(class extends Thermostat {}, {
        getters: { getDegrees: 'degrees' },
        setters: { setDegrees: 'degrees' },
        refs: { degreesRef: 'degrees' },
      });
      const thermostat = new Installed();
      expect(thermostat.getDegrees()).toBe(18);
      thermostat.setDegrees(99);
      expect([thermostat.degrees, thermostat.getDegrees(), thermostat.degreesRef().value]).toEqual([30, 30, 30]);
    });

    test('a getter that a new method hides is not the field', () => {
      class Old {
        get size(): unknown {
          return 'old';
        }
      }
      installAccessors(Old, untyped({ getters: { getSize: 'size' }, rw: ['size'], replace: true }));
      const old = untyped(new Old());
      expect([old.size(), old.size(1), old.getSize()]).toEqual([undefined, 1, 1]);
    });

    test('any other field lives in fieldsOf, for each instance', () => {
      class Page {
        constructor(title?: string) {
          if (title) fieldsOf(this).title = title;
        }
      }
      const Installed = installAccessors(Page, { rw: ['title'] });
      const [first, second, third] = [new Installed('One'), new Installed(), new Installed()];
      second.title('Two');
      expect([first.title(), second.title(), third.title()]).toEqual(['One', 'Two', undefined]);
      expect(Reflect.ownKeys(third)).toEqual([]);
    });

    test('its own method is replaced only on request, and an inherited one freely', () => {
      class Parent {
        label(): unknown {
          return 'written by hand';
        }
      }
      class Child extends Parent {}
      expect(() => installAccessors(Parent, { ro: ['label'] })).toThrow(
        'Parent.label() cannot be installed: the class already has it, and "replace" is not true.',
      );
      installAccessors(Child, { ro: ['label'] });
      expect([new Parent().label(), new Child().label()]).toEqual(['written by hand', undefined]);
      installAccessors(Parent, { ro: ['label'], replace: true });
      expect(new Parent().label()).toBeUndefined();
    });
  });
});

test('the example runs', async () => {
  expect(await outputOf(() => import('../../../examples/accessors/class-xsaccessor.js'))).toEqual([
    'users: limited false, chosen true',
    'Balance: 25',
  ]);
});
