import { around, before, DefinitionError, define, has, invariant, isSet, Model, model, transaction } from 'antlers';
import { describe, expect, test } from 'vitest';
import { thrownBy } from './support.js';

function expectDefinitionError(action, ...words) {
  const error = thrownBy(action);
  expect(error).toBeInstanceOf(DefinitionError);
  for (const word of words) expect(error.message).toContain(word);
}

describe('triggers that re-enter', () => {
  const Rally = define({
    ping: { default: 0, trigger: (self, value) => (self.pong = value + 1) },
    pong: { default: 0, trigger: (self, value) => (self.ping = value + 1) },
    countdown: { default: 0, trigger: (self, value) => value > 0 && self.countdown--, writer: 'start' },
  });

  test('without end are a DefinitionError that names the cycle, and the write is undone', () => {
    const rally = new Rally();
    expectDefinitionError(() => (rally.ping = 1), 'ping', 'pong');
    expect([rally.ping, rally.pong]).toEqual([0, 0]);
    expect(rally.start(3)).toBe(0);
  });

  test('are caught during construction too', () => {
    expectDefinitionError(() => new Rally({ pong: 1 }), 'ping', 'pong');
  });

  test('may go nearly 100 deep, again and again, and the outer write returns the final value', () => {
    const rally = new Rally();
    expect(transaction(rally, () => [rally.start(95), rally.start(95), rally.start(95)])).toEqual([0, 0, 0]);
    expectDefinitionError(() => rally.start(105), 'countdown');
  });

  test('are caught when the cycle runs through two objects', () => {
    const Player = define({ partner: {}, score: { default: 0, trigger: (self) => self.partner.score++ } });
    const [first, second] = [new Player(), new Player()];
    [first.partner, second.partner] = [second, first];
    expectDefinitionError(() => first.score++, 'score');
    expect([first.score, second.score]).toEqual([0, 0]);
  });

  test('a long chain through different objects is no cycle', () => {
    const Link = define({ next: {}, mark: { trigger: (self, mark) => Object.assign(self.next ?? {}, { mark }) } });
    const last = new Link();
    let first = last;
    for (let count = 0; count < 150; count++) first = new Link({ next: first });
    first.mark = 'seen';
    expect(last.mark).toBe('seen');
  });
});

describe('defaults that need each other', () => {
  const attributes = (lazy) => ({
    hen: { lazy, default: (self) => `from ${self.egg}` },
    egg: { lazy, default: (self) => `from ${self.hen}` },
  });

  test('are a DefinitionError that names them, unless one is passed', () => {
    const Farm = define(attributes(false));
    expectDefinitionError(() => new Farm(), 'hen', 'egg');
    expect(new Farm({ egg: 'shop' }).hen).toBe('from shop');
    expect(new Farm({ hen: 'shop' }).egg).toBe('from shop');
  });

  test('lazy ones fail at the read, store nothing, and work once one is written', () => {
    const farm = new (define(attributes(true)))();
    expectDefinitionError(() => farm.hen, 'hen', 'egg');
    expect([isSet(farm, 'hen'), isSet(farm, 'egg')]).toEqual([false, false]);
    farm.egg = 'shop';
    expect(farm.hen).toBe('from shop');
  });

  test('so is a getter that reads itself', () => {
    @model
    class Loop extends Model {
      @has() get again() {
        return this.again;
      }
    }
    expectDefinitionError(() => new Loop().again, 'again');
  });

  test('reading the same attribute of another object is no cycle', () => {
    const Node = define({ parent: {}, depth: { lazy: true, default: (self) => (self.parent?.depth ?? 0) + 1 } });
    expect(new Node({ parent: new Node({ parent: new Node() }) }).depth).toBe(3);
  });
});

describe('a promise never passes as success', () => {
  test('from an invariant, at construction or after a write', () => {
    @model
    class Remote extends Model {
      @has({ default: 0 }) accessor n;
      @invariant('must be free') free() {
        return this.n === 0 || Promise.resolve(true);
      }
    }
    expectDefinitionError(() => new Remote({ n: 1 }), 'promise');
    const remote = new Remote();
    expectDefinitionError(() => remote.n++, 'promise');
    expect(remote.n).toBe(0);
  });

  test.each([
    ['an async function', async () => {}],
    // biome-ignore lint/suspicious/noThenProperty: a thenable is the subject
    ['any thenable', () => ({ then() {} })],
  ])("from a transaction's callback (%s), which is undone", (_kind, finish) => {
    const counter = new (define({ n: { default: 0 } }))();
    expectDefinitionError(() => transaction(counter, () => finish(counter.n++)), 'promise');
    expect(counter.n).toBe(0);
  });

  test('from BUILD', () => {
    @model
    class Loader extends Model {
      async BUILD() {}
    }
    expectDefinitionError(() => new Loader(), 'BUILD', 'promise');
  });

  test('from a before or an around on an attribute, and the write is undone', () => {
    @model
    class Guarded extends Model {
      @has({ default: 0 }) accessor early;
      @has({ default: 0 }) accessor wrapped;
      @before('early') ask() {
        return Promise.resolve();
      }
      @around('wrapped') wrap(next, value) {
        return Promise.resolve(next(value));
      }
    }
    const guarded = new Guarded();
    expectDefinitionError(() => guarded.early++, 'early', 'promise');
    expectDefinitionError(() => guarded.wrapped++, 'wrapped', 'promise');
    expect([guarded.early, guarded.wrapped]).toEqual([0, 0]);
  });

  test('an around may hand back a promise that is the stored value', () => {
    @model
    class Task extends Model {
      @has() accessor result;
      @around('result') pass(next, value) {
        return next(value);
      }
    }
    const [task, result] = [new Task(), Promise.resolve(1)];
    task.result = result;
    expect(task.result).toBe(result);
  });
});
