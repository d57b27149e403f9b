import { define, has, Model, model, Role, role, withRoles } from 'antlers';
import { describe, expect, it } from 'vitest';
import { Dancer, Fragile, modelOver } from './role-fixtures.js';
import { expectRefusal } from './support.js';

describe('requirements', () => {
  @role({ requires: ['compare', 'identify'] })
  class Comparable extends Role {}
  @role({ requires: ['render'] })
  class Printable extends Role {}

  it('that are unmet are all named, with their roles and the class, when it is defined', () => {
    const compose = () => modelOver(withRoles(Model, Comparable, Printable));
    expectRefusal(
      compose,
      'Robot',
      'Comparable',
      'compare',
      'identify',
      'Printable',
      'render',
      /define|add|implement/i,
    );
  });

  it('are named together with conflicts', () => {
    expectRefusal(() => modelOver(withRoles(Model, Printable, Fragile, Dancer)), 'render', 'snap', 'drop');
  });

  it('are met by an inherited method, a getter, another role, and a generated method', () => {
    @role({ requires: ['inherited', 'computed', 'snap', 'hasSize', 'trim'] })
    class Needy extends Role {
      all() {
        return [this.inherited(), this.computed, this.snap(), this.hasSize(), this.trim()];
      }
    }
    class Parent extends Model {
      inherited() {
        return 1;
      }
    }
    @model
    class Child extends withRoles(Parent, Needy, Fragile) {
      @has({ predicate: 'hasSize', handles: ['trim'] }) accessor size = ' big ';
      get computed() {
        return this.size.length;
      }
    }
    expect(new Child().all()).toEqual([1, 5, 'fragile snap', true, 'big']);
  });

  it('are met by any attribute: of the class, its parent, another role or the role itself', () => {
    @role({ requires: ['a', 'b', 'c', 'd'] })
    class Needy extends Role {
      @has() accessor a = 1;
    }
    @role
    class Giving extends Role {
      @has() b = 2;
    }
    @model
    class Child extends withRoles(define({ c: { default: 3 } }), Needy, Giving) {
      @has() d = 4;
    }
    expect(new Child().toJSON()).toEqual({ a: 1, b: 2, c: 3, d: 4 });
  });

  it('pass through a role of roles, which may meet some', () => {
    @role
    class Sortable extends withRoles(Role, Comparable) {
      identify() {}
    }
    expect(expectRefusal(() => modelOver(withRoles(Model, Sortable)), 'compare')).not.toMatch('identify');
  });

  it('of an undecorated class are checked at each construction until met', () => {
    class Blank extends withRoles(Model, Printable) {}
    expectRefusal(() => new Blank(), 'Blank', 'render');
    expectRefusal(() => new Blank(), 'Blank', 'render');
  });

  it('are checked apart for classes that share one result of withRoles', () => {
    const Base = withRoles(Model, Printable);
    class Page extends Base {
      render() {
        return 'page';
      }
    }
    class Blank extends Base {}
    expect(new Page().render()).toBe('page');
    expectRefusal(() => new Blank(), 'render');
  });
});
