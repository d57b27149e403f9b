import { has, Model, model, Role, role, withRoles } from 'antlers';
import { expect, test } from 'vitest';
import { thrownBy } from './support.js';

@model
class Connection extends Model {
  @has({ is: 'ro', default: () => [] }) accessor log;
  #socket = 'socket';
  DEMOLISH() {
    this.log.push(`close ${this.#socket}`);
  }
}

@model
class Pooled extends Connection {}

@model
class Session extends Pooled {
  DEMOLISH() {
    this.log.push('log out');
  }
}

test("using runs each class's DEMOLISH once, child first, when the block ends", () => {
  const log = [];
  {
    using session = new Session({ log });
    session.log.push('work');
  }
  expect(log).toEqual(['work', 'log out', 'close socket']);
});

test('it runs when the block throws', () => {
  const log = [];
  const work = () => {
    using _connection = new Pooled({ log });
    throw new RangeError('lost');
  };
  expect(work).toThrow(RangeError);
  expect(log).toEqual(['close socket']);
});

test('a second disposal does nothing, also from inside DEMOLISH', () => {
  class Eager extends Connection {
    DEMOLISH() {
      this.log.push('eager');
      this[Symbol.dispose]();
    }
  }
  const connection = new Eager();
  connection[Symbol.dispose]();
  connection[Symbol.dispose]();
  expect(connection.log).toEqual(['eager', 'close socket']);
});

test('a frozen object is disposed once too', () => {
  const connection = Object.freeze(new Connection());
  connection[Symbol.dispose]();
  connection[Symbol.dispose]();
  expect(connection.log).toEqual(['close socket']);
});

test("a role's DEMOLISH runs between the class's and the parent's", () => {
  @role
  abstract class Locking extends Role {
    DEMOLISH() {
      this.log.push('unlock');
    }
  }
  @model
  class Writer extends withRoles(Connection, Locking) {
    DEMOLISH() {
      this.log.push('flush');
    }
  }
  const writer = new Writer();
  writer[Symbol.dispose]();
  expect(writer.log).toEqual(['flush', 'unlock', 'close socket']);
});

test("an error from DEMOLISH passes through, and the parents' still run", () => {
  const failure = new Error('cannot flush');
  class Failing extends Connection {
    DEMOLISH() {
      throw failure;
    }
  }
  const connection = new Failing();
  expect(thrownBy(() => connection[Symbol.dispose]())).toBe(failure);
  connection[Symbol.dispose]();
  expect(connection.log).toEqual(['close socket']);
});

test('it does not run when construction fails', () => {
  class Refused extends Connection {
    BUILD() {
      throw new RangeError('refused');
    }
  }
  const log = [];
  expect(() => new Refused({ log })).toThrow(RangeError);
  expect(log).toEqual([]);
});

test('a class without DEMOLISH can be disposed, and stays usable and equal to its like', () => {
  @model
  class Point extends Model {
    @has({ default: 0 }) accessor x;
  }
  const point = new Point();
  point[Symbol.dispose]();
  point.x = 1;
  expect(point).toEqual(new Point({ x: 1 }));
});
