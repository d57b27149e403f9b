import { before, DefinitionError, has, Model, model } from 'antlers';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { compiler } from '../compiler.js';
import { expectDefinitionError, issuesOf, thrown } from './support.js';

describe('@model', () => {
  @model
  class Account extends Model {
    static kind = 'account';
    static describe() {
      return 'an account';
    }
    @has({ isa: z.number(), default: 0 }) accessor balance;
    @has({ isa: z.string(), default: 'nobody' }) owner;
  }

  it("keeps the class's name, statics and identity", () => {
    const account = new Account();
    expect([Account.name, Account.kind, Account.describe()]).toEqual(['Account', 'account', 'an account']);
    expect(account.constructor).toBe(Account);
    expect(Object.getPrototypeOf(account)).toBe(Account.prototype);
    expect(account).toBeInstanceOf(Model);
    expect(() => Account()).toThrow(TypeError);
  });

  it('takes a name for messages', () => {
    @model({ name: 'Invoice' })
    class A extends Model {
      @has({ required: true }) accessor total;
    }
    expect(thrown(() => new A()).message).toContain('Invoice');
  });

  it('may be called with no options, on a class with no attributes', () => {
    @model()
    class Empty extends Model {}
    expect(new Empty()).toBeInstanceOf(Empty);
    expect(issuesOf(() => new Empty({ x: 1 }))).toEqual(['unknown x']);
  });

  it('adds no named member but the attributes and toJSON', () => {
    const names = new Set();
    for (let link = new Account(); link !== Object.prototype; link = Object.getPrototypeOf(link)) {
      for (const name of Object.getOwnPropertyNames(link)) names.add(name);
    }
    expect([...names].sort()).toEqual(['balance', 'constructor', 'owner', 'toJSON']);
  });

  it('is not needed on a subclass that adds only methods', () => {
    class Savings extends Account {
      interest() {
        return this.balance / 10;
      }
    }
    const savings = Savings.create({ balance: 50 });
    expect([savings.interest(), savings.owner, savings.constructor]).toEqual([5, 'nobody', Savings]);
    expect(savings).toBeInstanceOf(Account);
    expect(new Account()).not.toBeInstanceOf(Savings);
    expect(issuesOf(() => (savings.owner = 1))).toEqual(['invalid owner']);
  });

  it('is missed at every construction of a class with declarations', () => {
    class WithAccessor extends Model {
      @has() accessor x;
    }
    class WithField extends Account {
      @has() x;
    }
    class WithModifier extends Account {
      @before('balance')
      audit() {}
    }
    for (const Class of [WithAccessor, WithField, WithModifier]) {
      expectDefinitionError(() => new Class({}), Class.name, '@model');
      expectDefinitionError(() => Class.create({}), Class.name, '@model');
    }
    expect(new Account().balance).toBe(0);
  });

  it('is missed on a parent too', () => {
    class Forgotten extends Model {
      @has() accessor x;
    }
    expectDefinitionError(
      () => {
        @model
        class Child extends Forgotten {}
        return new Child();
      },
      'Forgotten',
      '@model',
    );
  });

  it('makes a plain field named like an inherited attribute its default', () => {
    @model
    class Gift extends Account {
      balance = 10;
      owner = 'a friend';
    }
    @model
    class Broken extends Account {
      owner = 5;
    }
    const gift = new Gift();
    expect([gift.balance, gift.owner]).toEqual([10, 'a friend']);
    expect(new Gift({ owner: 'Ann' }).owner).toBe('Ann');
    expect(issuesOf(() => (gift.balance = 'a'))).toEqual(['invalid balance']);
    expect(issuesOf(() => (gift.owner = 1))).toEqual(['invalid owner']);
    expect(issuesOf(() => new Broken())).toEqual(['invalid owner']);
  });

  // Where fields are assigned, one cannot be told from a write in the constructor's body, which beats an argument.
  it.runIf(compiler.defineFields)('lets a passed value beat a plain field over an accessor', () => {
    @model
    class Gift extends Account {
      balance = 10;
    }
    expect(new Gift({ balance: 1 }).balance).toBe(1);
  });

  it.runIf(compiler.defineFields)('is missed loudly where a plain field would hide the checks', () => {
    class HidesField extends Account {
      owner = 'x';
    }
    class HidesAccessor extends Account {
      balance = 10;
    }
    expect(() => new HidesField()).toThrow(/owner/);
    if (!compiler.accessors) return;
    expectDefinitionError(() => HidesAccessor.create(), 'balance', '@model');
    expectDefinitionError(() => HidesAccessor.parse({}), 'balance', '@model');
  });
});

describe('a class that names itself in its own body', () => {
  @model
  class Money extends Model {
    @has({ is: 'ro', isa: z.int(), required: true }) accessor cents;
    @has({ is: 'ro', default: 'EUR' }) currency;
    BUILD() {
      this.builds = (this.builds ?? 0) + 1;
    }
    withNew(cents) {
      return new Money({ cents });
    }
    withCreate(cents) {
      return Money.create({ cents });
    }
    static isMoney(value) {
      return value instanceof Money;
    }
  }

  function expectComplete(money, cents) {
    expect([money.cents, money.currency, money.builds]).toEqual([cents, 'EUR', 1]);
    expect([money instanceof Money, Money.isMoney(money)]).toEqual([true, true]);
    expect(money).toStrictEqual(new Money({ cents }));
    expect(() => (money.currency = 'USD')).toThrow();
  }

  it('builds the final class with create', () => {
    expectComplete(new Money({ cents: 1 }).withCreate(2), 2);
  });

  it('gets a complete instance from new, or else is pointed to create', () => {
    const build = (cents) => new Money({ cents: 1 }).withNew(cents);
    if (/^(swc|babel)-legacy/.test(compiler.name)) return expectDefinitionError(() => build(2), 'Money.create(');
    expectComplete(build(2), 2);
    expect(issuesOf(() => build(0.5))).toEqual(['invalid cents']);
  });

  it.each(['new', 'create'])('never gets a half-built object from %s in a static initializer', (route) => {
    const declare = () => {
      @model
      class Unit extends Model {
        @has({ is: 'ro', isa: z.int() }) accessor size;
        @has({ default: 'm' }) symbol;
        static one = route === 'new' ? new Unit({ size: 1 }) : Unit.create({ size: 1 });
      }
      return Unit;
    };
    // Legacy compilers run static initializers before any decorator, when nothing is known of the class.
    if (compiler.legacy) return expect(declare).toThrow(DefinitionError);
    const Unit = declare();
    expect(Unit.one).toStrictEqual(new Unit({ size: 1 }));
    expect([Unit.one.symbol, Unit.one instanceof Unit]).toEqual(['m', true]);
  });

  it('can be its own isa', () => {
    @model
    class Link extends Model {
      @has({ isa: () => Link }) accessor next;
      @has({ default: 'link' }) label;
    }
    const chain = new Link({ next: { next: new Link({ label: 'last' }) } });
    expect(chain.next).toBeInstanceOf(Link);
    expect([chain.next.label, chain.next.next.label]).toEqual(['link', 'last']);
    expect(issuesOf(() => new Link({ next: { next: 1 } }))).toEqual(['invalid next.next']);
  });
});
