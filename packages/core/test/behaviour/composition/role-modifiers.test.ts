import { after, around, before, has, Model, model, Role, role, withRoles } from 'antlers';
import { describe, expect, it } from 'vitest';
import { expectRefusal } from './support.js';

describe('the modifiers of a role', () => {
  const log = [];
  const tracing = (name) => {
    @role
    class Tracing extends Role {
      @before('save') enter() {
        log.push(`before ${name}`);
      }
      @around('save') wrap(next) {
        log.push(`around ${name}`);
        return `${name}(${next()})`;
      }
      @after('save') leave() {
        log.push(`after ${name}`);
      }
    }
    return Tracing;
  };

  it('count as declared ahead of the class’s own, in the order of the roles, and their names never conflict', () => {
    @model
    class Doc extends withRoles(Model, tracing('a'), tracing('b')) {
      save() {
        return 'saved';
      }
      @before('save') enter() {
        log.push('before class');
      }
      @after('save') leave() {
        log.push('after class');
      }
    }
    log.length = 0;
    expect(new Doc().save()).toBe('b(a(saved))');
    expect(log.join(', ')).toBe('before class, before b, before a, around b, around a, after a, after b, after class');
  });

  it('wrap an inherited method and leave the parent alone', () => {
    @model
    class Parent extends Model {
      save() {
        return 'saved';
      }
    }
    @model
    class Child extends withRoles(Parent, tracing('a')) {}
    expect([new Child().save(), new Parent().save()]).toEqual(['a(saved)', 'saved']);
  });

  it('apply once when a subclass takes the role again', () => {
    const Tracing = tracing('a');
    @model
    class Parent extends withRoles(Model, Tracing) {
      save() {
        return 'saved';
      }
    }
    @model
    class Child extends withRoles(Parent, Tracing) {}
    expect(new Child().save()).toBe('a(saved)');
  });

  it('apply to writes of an attribute, and to a RegExp over the methods of the class', () => {
    const calls = [];
    @role
    class Audited extends Role {
      @before(['name', /^get/]) record(...args) {
        calls.push(args);
      }
    }
    @model
    class User extends withRoles(Model, Audited) {
      @has() accessor name!: string;
      getName() {
        return this.name;
      }
    }
    const user = new User({ name: 'Ann' });
    user.name = 'Bob';
    user.getName('formal');
    expect(calls).toEqual([['Bob'], ['formal']]);
  });

  it('need their target in the class', () => {
    expectRefusal(() => {
      @model
      class Unsaved extends withRoles(Model, tracing('a')) {}
      return Unsaved;
    }, 'save');
  });
});
