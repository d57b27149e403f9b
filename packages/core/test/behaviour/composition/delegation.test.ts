import { AccessError, AntlersError, around, before, define, has, Model, model, Role, role, withRoles } from 'antlers';
import { describe, expect, it } from 'vitest';
import { expectRefusal, thrownBy } from './support.js';

class Client {
  #host;
  constructor(host = 'a') {
    this.#host = host;
  }
  get host() {
    return this.#host;
  }
  request(...args) {
    return [this.#host, ...args];
  }
  close() {
    return `closed ${this.#host}`;
  }
}

function delegating(options) {
  @model({ name: 'Api' })
  class Api extends Model {
    @has(options) accessor client!: object;
  }
  return Api;
}

describe('handles', () => {
  it('as a list calls the current delegate with the caller’s arguments', () => {
    const api = new (delegating({ handles: ['request', 'close'] }))({ client: new Client() });
    expect([api.request(1, 2), api.close()]).toEqual([['a', 1, 2], 'closed a']);
    api.client = new Client('b');
    expect(api.request()).toEqual(['b']);
  });

  it('as a map renames, and puts fixed arguments first', () => {
    const Api = delegating({ handles: { send: 'request', get: ['request', 'GET', 1] } });
    const api = new Api({ client: new Client() });
    expect([api.send('x'), api.get('/'), api.get()]).toEqual([
      ['a', 'x'],
      ['a', 'GET', 1, '/'],
      ['a', 'GET', 1],
    ]);
    expect([api.send.name, 'request' in api]).toEqual(['send', false]);
  });

  it('as a role takes its methods and requirements, nested ones too, but no attribute, hook or modifier', () => {
    @role({ requires: ['close'] })
    class Closable extends Role {}
    @role
    class Connection extends withRoles(Role, Closable) {
      @has({ predicate: 'hasTimeout' }) accessor timeout!: number;
      request() {}
      BUILD() {}
      @before('request') check() {}
    }
    const api = new (delegating({ handles: Connection }))({ client: new Client() });
    expect([api.request(1), api.close()]).toEqual([['a', 1], 'closed a']);
    expect(['timeout', 'hasTimeout', 'check', 'BUILD'].filter((name) => name in api)).toEqual([]);
    expect(api).not.toBeInstanceOf(Connection);
  });

  it('returns a remote that is not a function, and works on primitives, falsy ones included', () => {
    const Api = delegating({ handles: { host: 'host', count: 'length', shout: 'toUpperCase' } });
    expect(new Api({ client: new Client() }).host()).toBe('a');
    expect([new Api({ client: 'ab' }).shout(), new Api({ client: '' }).count()]).toEqual(['AB', 0]);
  });

  it('throws AccessError for a delegate that is unset or null', () => {
    const Api = delegating({ handles: { send: 'request' } });
    for (const api of [new Api(), new Api({ client: null })]) {
      const error = thrownBy(() => api.send());
      expect(error).toBeInstanceOf(AccessError);
      for (const word of ['Api', 'send', 'client']) expect(error.message).toMatch(word);
    }
  });

  it('finds a missing remote method when it is called', () => {
    const api = new (delegating({ handles: ['reqest'] }))({ client: new Client() });
    const error = thrownBy(() => api.reqest());
    expect(error).toBeInstanceOf(AntlersError);
    expect(error.message).toMatch('reqest');
  });

  it('passes the delegate’s errors through', () => {
    const failure = new RangeError('no route');
    const request = () => {
      throw failure;
    };
    const api = new (delegating({ handles: ['request'] }))({ client: { request } });
    expect(thrownBy(() => api.request())).toBe(failure);
  });

  it('builds a lazy delegate once, runs modifiers on its reads, and fires no trigger', () => {
    const log = [];
    @model
    class Api extends Model {
      @has({ lazy: true, builder: 'connect', trigger: () => log.push('trigger'), handles: ['close'] })
      accessor client!: object;
      connect() {
        log.push('build');
        return new Client();
      }
      @before({ get: 'client' }) reading() {
        log.push('read');
      }
    }
    const api = new Api();
    api.close();
    api.close();
    expect(log).toEqual(['read', 'build', 'read']);
  });

  it('reaches a wo, weak or class attribute', () => {
    const client = new Client();
    for (const options of [{ is: 'wo' }, { weak: true }]) {
      expect(new (delegating({ ...options, handles: ['close'] }))({ client }).close()).toBe(client.close());
    }
    @model
    class Pool extends Model {
      @has({ handles: ['close'] }) static accessor shared = new Client('shared');
    }
    expect(Pool.close()).toBe('closed shared');
  });

  it('makes methods that can be modified and overridden, and that replace inherited ones', () => {
    class Parent extends Model {
      close() {
        return 'parent';
      }
    }
    @model
    class Api extends Parent {
      @has({ handles: ['close'] }) accessor client = new Client();
      @around('close') loudly(next) {
        return next().toUpperCase();
      }
    }
    class Polite extends Api {
      close() {
        return `${super.close()}, thanks`;
      }
    }
    expect(new Polite().close()).toBe('CLOSED A, thanks');
  });

  it('adds to the inherited ones when redeclared, where a repeated name takes the new target', () => {
    const Parent = delegating({ handles: { send: 'request', stop: 'request' } });
    @model
    class Child extends Parent {
      @has({ handles: { stop: 'close', host: 'host' } }) accessor client!: object;
    }
    const [parent, child] = [new Parent({ client: new Client() }), new Child({ client: new Client() })];
    expect([child.send(), child.stop(), child.host()]).toEqual([['a'], 'closed a', 'a']);
    expect([parent.stop(), 'host' in parent]).toEqual([['a'], false]);
  });
});

describe('bad handles fail when the class is defined', () => {
  it.each([['close'], [/close/], [() => ['close']], [Client], [[1]], [{ stop: 1 }], [{ stop: [] }], [null]])(
    '%o is no list, map or role',
    (handles) => {
      expectRefusal(() => delegating({ handles }), 'client', 'handles');
    },
  );

  it('naming every bad entry', () => {
    expectRefusal(() => delegating({ handles: { first: 1, fine: 'close', second: [] } }), 'first', 'second');
  });

  it('naming every method of the class that they would replace', () => {
    const defineApi = () => {
      @model
      class Api extends Model {
        @has({ handles: ['request', 'close'] }) accessor client!: object;
        request() {}
        close() {}
      }
      return Api;
    };
    expectRefusal(defineApi, 'Api', 'client', 'request', 'close', /rename|remove/i);
  });

  it('where a name is taken by an attribute or another delegation', () => {
    expectRefusal(() => define({ client: { handles: ['host'] }, host: {} }), 'host');
    expectRefusal(() => define({ main: { handles: ['close'] }, spare: { handles: ['close'] } }), 'close', 'spare');
  });

  it.each(['__proto__', 'constructor'])('where the name is %s', (name) => {
    expectRefusal(() => delegating({ handles: [name] }), name);
  });
});
