import { after, around, before, has, Model, model } from 'antlers';
import { beforeEach, describe, expect, it } from 'vitest';
import { thrown } from './support.js';

const log = [];
const failure = new Error('no');
beforeEach(() => void log.splice(0));

/** Logs a step, which throws if it is the one that the call names. */
function step(name, failAt) {
  log.push(name);
  if (name === failAt) throw failure;
  return name;
}

function wrap(name, next, args) {
  step(`${name} in`, args[0]);
  const result = next(...args);
  log.push(`${name} out`);
  return result;
}

@model
class Parent extends Model {
  run(failAt) {
    return step('body', failAt);
  }
  @after('run') after1(failAt) {
    return step('after 1', failAt);
  }
  @around('run') around1(next, ...args) {
    return wrap('around 1', next, args);
  }
  @before('run') before1(failAt) {
    return step('before 1', failAt);
  }
  @around('run') around2(next, ...args) {
    return wrap('around 2', next, args);
  }
  @after('run') after2(failAt) {
    return step('after 2', failAt);
  }
  @before('run') before2(failAt) {
    return step('before 2', failAt);
  }
}
const parentSteps = [
  ...['before 2', 'before 1', 'around 2 in', 'around 1 in', 'body'],
  ...['around 1 out', 'around 2 out', 'after 1', 'after 2'],
];

describe('the order of modifiers', () => {
  it('is befores newest first, arounds newest outermost, then afters oldest first', () => {
    expect(new Parent().run()).toBe('body');
    expect(log).toEqual(parentSteps);
  });

  it("puts a child's around the parent's whole method, even under the same names", () => {
    @model
    class Child extends Parent {
      @after('run') after1() {
        step('child after');
      }
      @around('run') around1(next, ...args) {
        return wrap('child around', next, args);
      }
      @before('run') before1() {
        step('child before');
      }
    }
    new Child().run();
    expect(log.splice(0)).toEqual([
      'child before',
      'child around in',
      ...parentSteps,
      'child around out',
      'child after',
    ]);
    new Parent().run();
    expect(log).toEqual(parentSteps);
  });

  it('is not changed by a plain method named like a modifier', () => {
    class Child extends Parent {
      before1() {
        step('replacement');
      }
    }
    new Child().run();
    expect(log).toEqual(parentSteps);
  });

  it("drops the parent's for an override, unless it calls super", () => {
    class Child extends Parent {
      run(callSuper) {
        return callSuper ? super.run() : 'own';
      }
    }
    expect([new Child().run(false), log.length]).toEqual(['own', 0]);
    new Child().run(true);
    expect(log).toEqual(parentSteps);
  });

  it.each(['before 2', 'around 1 in', 'body', 'after 1'])('ends where %s throws', (failAt) => {
    expect(thrown(() => new Parent().run(failAt))).toBe(failure);
    expect(log).toEqual(parentSteps.slice(0, parentSteps.indexOf(failAt) + 1));
  });
});

describe('a modified method', () => {
  @model
  class Calculator extends Model {
    #offset = 100;
    add(...numbers) {
      log.push(['body', ...numbers]);
      return numbers.reduce((sum, n) => sum + n, this.#offset);
    }
    @before('add') noteBefore(...args) {
      log.push(['before', this.#offset, ...args]);
    }
    @after('add') noteAfter(...args) {
      log.push(['after', this.#offset, ...args]);
    }
    @around('add')
    double(next, ...args) {
      return args.length === 0 ? 'skipped' : `${next(...args.map((n) => n * 2))}!`;
    }
  }

  it('lets only around change the arguments and the result', () => {
    expect(new Calculator().add(1, 2)).toBe('106!');
    expect(log).toEqual([
      ['before', 100, 1, 2],
      ['body', 2, 4],
      ['after', 100, 1, 2],
    ]);
  });

  it('runs the afters even if around skips the body', () => {
    expect(new Calculator().add()).toBe('skipped');
    expect(log).toEqual([
      ['before', 100],
      ['after', 100],
    ]);
  });

  it('keeps its name and is not enumerable', () => {
    expect([new Calculator().add.name, Object.keys(Calculator.prototype)]).toEqual(['add', []]);
  });

  it('gives around a next that stays bound to its own object', () => {
    @model
    class Deferred extends Model {
      @has() accessor id;
      identify() {
        return this.id;
      }
      @around('identify') defer(next) {
        return next;
      }
    }
    const [first, second] = [new Deferred({ id: 1 }).identify(), new Deferred({ id: 2 }).identify()];
    expect([first(), second(), first()]).toEqual([1, 2, 1]);
  });
});

describe('the target of a modifier', () => {
  @model
  class Store extends Model {
    @has({ reader: 'loadSize' }) accessor size;
    loadOne() {}
    save() {}
    BUILD() {}
  }

  function callsSeenBy(target) {
    @model
    class Watched extends Store {
      loadTwo() {}
      @before(target) loadWatcher() {
        log.push('seen');
      }
    }
    const watched = new Watched();
    expect(log).toEqual([]);
    return ['loadOne', 'loadTwo', 'loadSize', 'save', 'toJSON'].filter((name) => {
      watched[name]();
      return log.splice(0).length === 1;
    });
  }

  it('may be a list', () => {
    expect(callsSeenBy(['save', 'loadTwo'])).toEqual(['loadTwo', 'save']);
    expect(callsSeenBy(['save', /One$/])).toEqual(['loadOne', 'save']);
  });

  it('may be a RegExp over own, inherited and generated methods', () => {
    expect(callsSeenBy(/^load/)).toEqual(['loadOne', 'loadTwo', 'loadSize']);
    expect(callsSeenBy(/^load/g)).toEqual(['loadOne', 'loadTwo', 'loadSize']);
    expect(callsSeenBy(/^nothing/)).toEqual([]);
  });

  it('leaves out BUILD, toJSON and the modifier itself when it matches everything', () => {
    expect(callsSeenBy(/./)).toEqual(['loadOne', 'loadTwo', 'loadSize', 'save']);
  });

  it('may be given twice to one method', () => {
    @model
    class Twice extends Store {
      @before('save')
      @after('save')
      note() {
        log.push('seen');
      }
    }
    new Twice().save();
    expect(log).toEqual(['seen', 'seen']);
  });

  it("may be BUILD, with or without one of the class's own", () => {
    @model
    class First extends Model {
      @after('BUILD') afterBuild() {
        step('after first');
      }
      BUILD() {
        step('first');
      }
    }
    @model
    class Second extends First {
      @before('BUILD') beforeBuild() {
        step('before second');
      }
    }
    new Second();
    expect(log).toEqual(['first', 'after first', 'before second']);
  });
});

describe('modifiers and promises', () => {
  @model
  class Job extends Model {
    async run(failAt) {
      await null;
      return step('body', failAt);
    }
    @before('run')
    async prepare(failAt) {
      await new Promise((resolve) => setTimeout(resolve));
      step('slow before', failAt);
    }
    @before('run') announce() {
      step('first before');
    }
    @after('run') finish(failAt) {
      return step('after', failAt);
    }
  }
  const steps = ['first before', 'slow before', 'body', 'after'];

  it('await a before, and run after once the result is fulfilled', async () => {
    const result = new Job().run();
    expect(log).toEqual(['first before']);
    expect(await result).toBe('body');
    expect(log).toEqual(steps);
  });

  it.each(steps.slice(1))('reject where %s fails', async (failAt) => {
    await expect(new Job().run(failAt)).rejects.toBe(failure);
    expect(log).toEqual(steps.slice(0, steps.indexOf(failAt) + 1));
  });

  it('wait for a plain method that returns a promise, and for an async around', async () => {
    @model
    class Plain extends Model {
      run() {
        return Promise.resolve().then(() => step('body'));
      }
      @around('run') async shout(next) {
        return step((await next()).toUpperCase());
      }
      @after('run') finish() {
        step('after');
      }
    }
    expect(await new Plain().run()).toBe('BODY');
    expect(log).toEqual(['body', 'BODY', 'after']);
  });

  it('reject when an async after fails', async () => {
    @model
    class Audited extends Job {
      @after('run') async audit() {
        throw failure;
      }
    }
    await expect(new Audited().run()).rejects.toBe(failure);
  });
});
