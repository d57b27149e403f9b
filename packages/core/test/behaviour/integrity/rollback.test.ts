import { after, around, before, define, has, invariant, isSet, Model, model, transaction } from 'antlers';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { issuesOf, thrownBy } from './support.js';

const failure = new Error('refused');
const fail = () => {
  throw failure;
};

describe('the steps of a write', () => {
  const STEPS = ['before', 'around', 'coerce', 'check', 'trigger', 'around again', 'after', 'invariant'];
  let log = [];
  let failingStep = '';
  const reach = (step) => {
    log.push(step);
    return step === failingStep ? fail() : true;
  };

  @model
  class Watched extends Model {
    @has({ isa: z.int().refine(() => reach('check')), coerce: (input) => reach('coerce') && input, trigger: 'changed' })
    accessor n;
    @has({ default: '' }) accessor trail;

    @after('n') last() {
      this.trail += 'a';
      reach('after');
    }
    @around('n') wrap(next, value) {
      reach('around');
      next(value);
      reach('around again');
    }
    @before('n') first() {
      this.trail += 'b';
      reach('before');
    }
    changed() {
      this.trail += 't';
      reach('trigger');
    }
    @invariant('must hold') holds() {
      return reach('invariant');
    }
  }

  function watched(step) {
    failingStep = '';
    const object = new Watched({ n: 1 });
    [log, failingStep] = [[], step];
    return object;
  }

  test('run in order', () => {
    const object = watched('');
    object.n = 2;
    expect(log).toEqual(STEPS);
    expect([object.n, object.trail]).toEqual([2, 'tbta']);
  });

  test.each(STEPS)('an error at "%s" passes through, ends the write and restores every attribute', (step) => {
    const object = watched(step);
    expect(thrownBy(() => (object.n = 2))).toBe(failure);
    expect(log.at(-1)).toBe(step);
    expect([object.n, object.trail]).toEqual([1, 't']);

    failingStep = '';
    object.n = 3;
    expect([object.n, object.trail]).toEqual([3, 'tbta']);
  });
});

describe('what is restored', () => {
  /** Its trigger runs whatever is written, so that each test can say what happens during a write. */
  @model
  class Store extends Model {
    @has({ trigger: (_self, action) => action() }) accessor run;
    @has({ isa: z.int(), default: 1, clearer: 'clearCount' }) accessor count;
    @has({ isa: z.string() }) note;
    @has({
      is: 'ro',
      isa: z.array(z.int()),
      default: () => [3, 1, 2],
      trait: 'array',
      handles: ['push', 'sort', 'pop'],
    })
    accessor list;
    @has({ isa: z.set(z.int()), default: () => new Set([1, 2]), trait: 'set', handles: ['add', 'delete'] })
    accessor members;
    @has({ lazy: true, default: (self) => ({ of: self.count }), dependsOn: ['count'] }) accessor summary;
    @has({ weak: true }) accessor owner;
    plain = 0;
  }

  function failAfter(store, action) {
    const write = () => {
      store.run = () => {
        action();
        fail();
      };
    };
    expect(thrownBy(write)).toBe(failure);
  }

  test('an attribute that was unset is unset again, and one written twice has its first value', () => {
    const store = new Store();
    failAfter(store, () => Object.assign(store, { count: 2, note: 'new' }, { count: 3 }));
    expect([isSet(store, 'run'), isSet(store, 'note'), store.count]).toEqual([false, false, 1]);
    expect(store).toEqual(new Store());
  });

  test('what a clearer removed', () => {
    const store = new Store({ count: 7 });
    failAfter(store, () => store.clearCount());
    expect(store.count).toBe(7);
  });

  test('what traits changed, in the same order, also as seen through an earlier read', () => {
    const store = new Store();
    const list = store.list;
    failAfter(store, () => [store.pop(), store.push(9, 0), store.sort(), store.delete(1), store.add(5)]);
    expect(store.list).toBe(list);
    expect(list).toEqual([3, 1, 2]);
    expect([...store.members]).toEqual([1, 2]);
  });

  test('a lazy value that was built is gone', () => {
    const store = new Store();
    failAfter(store, () => {
      store.count = 2;
      expect(store.summary).toEqual({ of: 2 });
    });
    expect(isSet(store, 'summary')).toBe(false);
    expect(store.summary).toEqual({ of: 1 });
  });

  test('a lazy value that was dropped is back, and can be dropped again', () => {
    const store = new Store();
    const summary = store.summary;
    failAfter(store, () => (store.count = 2));
    expect(store.summary).toBe(summary);
    store.count = 3;
    expect(store.summary).toEqual({ of: 3 });
  });

  test('a weak value', () => {
    const owner = {};
    const store = new Store({ owner });
    failAfter(store, () => (store.owner = {}));
    expect(store.owner).toBe(owner);
  });

  test('not a plain field, nor a change made in place', () => {
    const store = new Store();
    failAfter(store, () => [store.plain++, store.list.push(4)]);
    expect([store.plain, store.list]).toEqual([1, [3, 1, 2, 4]]);
  });

  test('an inner write that fails and is caught undoes only itself', () => {
    const store = new Store();
    store.run = () => {
      store.count = 2;
      failAfter(store, () => Object.assign(store, { count: 3, note: 'inner' }));
      store.push(store.count);
    };
    expect([store.count, store.note, store.list]).toEqual([2, undefined, [3, 1, 2, 2]]);
  });

  test('a write that fails in BUILD and is caught there is undone', () => {
    @model
    class Careful extends Store {
      BUILD() {
        failAfter(this, () => (this.count = 5));
      }
    }
    expect(new Careful().count).toBe(1);
  });

  test('undoing fires no trigger', () => {
    const seen = [];
    const counter = new (define({ n: { default: 0, trigger: (_self, value) => seen.push(value) } }))();
    expect(thrownBy(() => transaction(counter, () => [counter.n++, fail()]))).toBe(failure);
    expect([counter.n, seen]).toEqual([0, [1]]);
  });
});

describe('a write that spans two objects', () => {
  @model
  class Tank extends Model {
    @has({ isa: z.int(), default: 0, trigger: 'passOn' }) accessor level;
    @has({ isa: z.int(), default: 10 }) accessor capacity;
    @has() accessor next;
    passOn(level) {
      if (this.next) this.next.level = level;
    }
    @invariant('must not overflow') fits() {
      return this.level <= this.capacity;
    }
  }

  test('only the object that fails is restored', () => {
    const large = new Tank({ capacity: 100 });
    const small = new Tank({ next: large });
    expect(issuesOf(() => (small.level = 50))).toEqual(['invariant']);
    expect([small.level, large.level]).toEqual([0, 50]);
  });

  test('the inner object checks its invariants at once, and its error fails both writes', () => {
    const small = new Tank();
    const large = new Tank({ capacity: 100, next: small });
    expect(issuesOf(() => (large.level = 50))).toEqual(['invariant']);
    expect([small.level, large.level]).toEqual([0, 0]);
  });

  test('a write that comes back through the other object is part of the first', () => {
    const tank = new Tank();
    const gauge = new (define({ reading: { trigger: (_self, value) => (tank.level = value) } }))();
    const write = () => {
      gauge.reading = 50;
      expect(tank.level).toBe(50);
    };
    expect(issuesOf(() => transaction(tank, write))).toEqual(['invariant']);
    expect([tank.level, gauge.reading]).toEqual([0, 50]);
  });

  test('an object built during a write is checked by itself', () => {
    const tank = new Tank();
    transaction(tank, () => {
      expect(issuesOf(() => new Tank({ level: 50 }))).toEqual(['invariant']);
      tank.next = new Tank({ level: 5 });
    });
    expect(tank.next.level).toBe(5);
  });

  test("a write to a nested model does not check its holder's invariants", () => {
    const Plant = define({ tank: { isa: Tank } }, { invariants: { 'must be dry': (self) => self.tank.level === 0 } });
    const plant = new Plant({ tank: {} });
    plant.tank.level = 5;
    expect(plant.tank.level).toBe(5);
    expect(issuesOf(() => transaction(plant, () => {}))).toEqual(['invariant']);
  });
});
