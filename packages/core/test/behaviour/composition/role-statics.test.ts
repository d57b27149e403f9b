// biome-ignore-all lint/complexity/noThisInStatic: the class that takes the role is what is tested.
import { adapt, has, Model, model, Role, role, withRoles } from 'antlers';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { expectRefusal } from './support.js';

class Findable extends Role {
  static cache = () => 'field';
  static find() {
    return this;
  }
  static parse() {
    return 'role';
  }
  static BUILDARGS() {
    return { unknown: 1 };
  }
}
class Searchable extends Role {
  static find() {
    return 'searched';
  }
}

describe('a static method of a role', () => {
  it('reaches the class, also through other roles', () => {
    for (const taken of [Findable, class extends Findable {}, withRoles(Role, Findable), adapt(Findable, {})]) {
      @model
      class User extends withRoles(Model, taken, Findable) {}
      expect(User.find()).toBe(User);
    }
  });

  it('yields to an own or inherited member, while BUILDARGS and fields stay behind', () => {
    class Parent extends Model {
      static find = undefined;
    }
    class Heir extends withRoles(Parent, Findable) {}
    expect([Heir.find, Heir.cache, Heir.BUILDARGS]).toEqual([undefined, undefined, undefined]);
    expect(Heir.parse({})).toBeInstanceOf(Heir);
  });

  it('that two roles offer is an error when it is called, unless the class has its own', () => {
    for (const Base of [
      withRoles(Model, Findable, Searchable),
      withRoles(Model, withRoles(Role, Findable, Searchable)),
    ]) {
      class Torn extends Base {}
      class Settled extends Base {
        static find() {
          return 'own';
        }
      }
      expect([new Torn().toJSON(), Settled.find()]).toEqual([{}, 'own']);
      expectRefusal(() => Torn.find(), 'Findable and Searchable', '"find"');
    }
  });
});

describe.each([false, true])('a class attribute of a role, with lazy: %s,', (lazy) => {
  const built = [];
  @role
  class Stored extends Role {
    @has({ isa: z.string(), lazy, builder: 'buildTable' }) static accessor table;
    @has({ lazy, default: (self) => self.name }) static accessor label;
    static buildTable() {
      built.push(this.name);
      return `${this.name.toLowerCase()}s`;
    }
  }

  it('is built once, for the class that takes the role', () => {
    @model
    class User extends withRoles(Model, Stored) {}
    class Admin extends User {}
    expect(built).toEqual(lazy ? [] : ['User']);
    expect([Admin.table, User.table, User.label, built]).toEqual(['users', 'users', 'User', ['User']]);
    expect(() => (User.table = 1)).toThrow('table');
  });

  it('takes the builder, the value or the options that the class gives', () => {
    @model
    class Person extends withRoles(Model, Stored) {
      static label = 'Somebody';
      static buildTable() {
        return 'people';
      }
    }
    @model
    class Tag extends withRoles(Model, Stored) {
      @has({ is: 'ro' }) static accessor table;
    }
    expect([Person.table, Person.label, Tag.table]).toEqual(['people', 'Somebody', 'tags']);
  });

  it('works without @model, and says so if the builder is out of its reach', () => {
    @role
    class Counted extends Role {
      @has({ lazy, builder: 'one' }) static accessor first;
      @has({ lazy, builder: 'two' }) static accessor second;
      static one() {
        return 1;
      }
    }
    class Plain extends withRoles(Model, Counted) {
      static two() {
        return 2;
      }
    }
    expect(Plain.first).toBe(1);
    expectRefusal(() => Plain.second, '"two"', '@model');
  });
});
