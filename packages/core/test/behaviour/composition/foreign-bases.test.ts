import { EventEmitter } from 'node:events';
import { AccessError, asModel, before, clone, define, has, meta, model, Role, role, withRoles } from 'antlers';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { expectRefusal, issuesOf } from './support.js';

describe('asModel(Error)', () => {
  @model
  class HttpError extends asModel(Error) {
    @has({ is: 'ro', isa: z.int().min(400), required: true }) accessor status!: number;
    name = 'HttpError';
  }

  it('makes a real error, with the further arguments going to the base', () => {
    const error = new HttpError({ status: 404 }, 'Not found', { cause: 'gone' });
    expect([error instanceof Error, error instanceof HttpError]).toEqual([true, true]);
    expect(Object.prototype.toString.call(error)).toBe('[object Error]');
    expect([error.status, String(error), error.cause]).toEqual([404, 'HttpError: Not found', 'gone']);
    expect(error.stack).toMatch('foreign-bases.test');
  });

  it('checks arguments and writes', () => {
    expect(issuesOf(() => new HttpError({ status: 200 }, 'OK'))).toEqual(['invalid at status']);
    expect(() => (new HttpError({ status: 404 }).status = 500)).toThrow(AccessError);
  });

  it('has the statics of a model and of the base', () => {
    expect(HttpError.create({ status: 410 }, 'Gone').message).toBe('Gone');
    expect(HttpError.parse({ status: 500 }).toJSON()).toEqual({ status: 500 });
    expect(HttpError.captureStackTrace).toBe(Error.captureStackTrace);
    expect(meta(HttpError).superclasses).toContain(Error);
  });

  it('gives parse and clone the base’s arguments through the class’s own constructor', () => {
    @model
    class Missing extends asModel(Error) {
      @has({ isa: z.string() }) accessor path!: string;
      constructor(args) {
        super(args, `${args.path} is missing`);
      }
    }
    const error = Missing.parse({ path: '/a' });
    expect([error.message, clone(error, { path: '/b' }).message]).toEqual(['/a is missing', '/b is missing']);
    expect(clone(error).message).toBe('/a is missing');
  });

  it('lets an attribute take the place of a property that the base sets', () => {
    const Failure = define({ message: { isa: z.string().min(1), required: true } }, { extends: asModel(Error) });
    const failure = new Failure({ message: 'checked' }, 'unchecked');
    expect(issuesOf(() => (failure.message = ''))).toEqual(['invalid at message']);
    expect(String(failure)).toBe('Error: checked');
  });

  it('leaves the base alone', () => {
    expect(['toJSON' in new Error(), 'parse' in Error]).toEqual([false, false]);
  });
});

describe('asModel(EventEmitter)', () => {
  @role({ requires: ['emit'] })
  class Announcing extends Role {
    announce(value, old) {
      this.emit('change', value, old);
    }
  }
  @model
  class Thermostat extends withRoles(asModel(EventEmitter), Announcing) {
    @has({ isa: z.number().max(30), default: 20, trigger: 'announce' }) accessor target!: number;
    @has({ default: 0, trait: 'counter', handles: { countEvent: 'inc' } }) accessor events!: number;
    @before('emit') counting() {
      this.countEvent();
    }
  }

  it('emits from a trigger, takes roles, and lets the base’s methods be modified', () => {
    const changes = [];
    const thermostat = new Thermostat({ target: 18 }).on('change', (...change) => changes.push(change));
    thermostat.target = 21;
    expect(issuesOf(() => (thermostat.target = 31))).toEqual(['invalid at target']);
    expect([changes, thermostat.events]).toEqual([[[21, 18]], 2]);
    expect([thermostat instanceof EventEmitter, thermostat instanceof Announcing]).toEqual([true, true]);
  });

  it('undoes a write whose listener throws', () => {
    const thermostat = new Thermostat().on('change', () => JSON.parse('{'));
    expect(() => (thermostat.target = 25)).toThrow(SyntaxError);
    expect(thermostat.toJSON()).toEqual({ target: 20, events: 0 });
  });
});

describe('asModel(EventTarget)', () => {
  it('dispatches events, under define too', () => {
    const trigger = (self) => self.dispatchEvent(new Event('toggle'));
    class Lamp extends define({ on: { isa: z.boolean(), trigger } }, { extends: asModel(EventTarget) }) {}
    const lamp = new Lamp({ on: false });
    const seen = [];
    lamp.addEventListener('toggle', (event) => seen.push([event.target === lamp, lamp.on]));
    lamp.on = true;
    expect(seen).toEqual([[true, true]]);
    expect(issuesOf(() => (lamp.on = 1))).toEqual(['invalid at on']);
  });
});

describe('asModel over a class of one’s own', () => {
  class Connection {
    #url;
    closed = false;
    constructor(url) {
      this.#url = url;
    }
    url() {
      return this.#url;
    }
    [Symbol.dispose]() {
      this.closed = true;
    }
  }

  it('runs the base’s constructor before defaults, and its dispose after DEMOLISH', () => {
    const seen = [];
    @model
    class Database extends asModel(Connection) {
      @has({ default: (self) => self.url() }) label!: string;
      DEMOLISH() {
        seen.push(this.closed);
      }
    }
    const database = new Database({}, 'db://main');
    database[Symbol.dispose]();
    expect([database.label, seen, database.closed]).toEqual(['db://main', [false], true]);
  });

  it('makes a class that others can nest', () => {
    const Database = define({ size: { isa: z.int() } }, { extends: asModel(Connection) });
    const App = define({ database: { isa: Database } });
    expect(App.parse({ database: { size: 1 } }).database).toBeInstanceOf(Connection);
  });

  it('refuses what is no class', () => {
    expectRefusal(() => asModel(undefined), 'asModel');
    expectRefusal(() => asModel(() => {}), 'asModel');
  });
});
