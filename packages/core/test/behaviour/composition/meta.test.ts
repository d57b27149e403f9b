import { adapt, before, define, has, Model, meta, model, Role, role, withRoles, writer } from 'antlers';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { expectRefusal, issuesOf } from './support.js';

const text = z.string();
const setId = writer();

@role
class Stamped extends Role {
  @has() accessor stamp!: number;
  touch() {}
}
@role
class Audited extends withRoles(Role, Stamped) {}
@model
class Entity extends Model {
  @has({ is: 'ro', isa: text, required: true, initArg: 'key', writer: setId }) accessor id!: string;
  @has({ isa: text, default: '', predicate: 'hasNote' }) accessor note!: string;
}
@model({ name: 'Customer' })
class User extends withRoles(Entity, Audited) {
  @has({ default: () => [], trait: 'array', handles: { tag: 'push' }, json: 'labels' }) tags!: string[];
  @has({ default: 'none' }) accessor note!: string;
  @has({ dependsOn: ['tags'] }) get summary() {
    return this.tags.join();
  }
}

describe('meta describes', () => {
  it('the name', () => {
    class Guest extends User {}
    expect([Entity, User, Guest, Stamped].map((each) => meta(each).name)).toEqual([
      'Entity',
      'Customer',
      'Guest',
      'Stamped',
    ]);
  });

  it('the attributes, parents first, where a redeclared one keeps its place', () => {
    expect(meta(User).attributes.map(({ name }) => name)).toEqual(['id', 'note', 'stamp', 'tags', 'summary']);
    expect(meta(Entity).attributes.map(({ name }) => name)).toEqual(['id', 'note']);
    expect(meta(Audited).attributes.map(({ name }) => name)).toEqual(['stamp']);
  });

  it('each attribute’s options, with inherited ones filled in', () => {
    const attribute = (name) => meta(User).attribute(name);
    expect(attribute('id')).toMatchObject({ is: 'ro', required: true, lazy: false, initArg: 'key', json: 'key' });
    expect(attribute('note')).toMatchObject({ is: 'rw', required: false, hasDefault: true, predicate: 'hasNote' });
    expect(attribute('tags')).toMatchObject({ isa: undefined, trait: 'array', handles: ['tag'], json: 'labels' });
    expect(attribute('summary')).toMatchObject({
      is: 'ro',
      lazy: true,
      initArg: null,
      json: false,
      dependsOn: ['tags'],
    });
    expect(attribute('note').isa).toBe(text);
    expect([attribute('key'), attribute('constructor')]).toEqual([undefined, undefined]);
  });

  it('the class or role that declared each', () => {
    expect(meta(User).attributes.map(({ declaredIn }) => declaredIn)).toEqual([Entity, User, Stamped, User, User]);
  });

  it('the roles, nested, inherited and adapted ones included, each once', () => {
    class Admin extends withRoles(User, Stamped) {}
    expect(new Set(meta(Admin).roles)).toEqual(new Set([Audited, Stamped]));
    expect(meta(Admin).roles).toHaveLength(2);
    expect(meta(Entity).roles).toEqual([]);
    expect(meta(withRoles(Model, adapt(Stamped, { excludes: ['touch'] }))).roles).toEqual([Stamped]);
  });

  it('the superclasses, nearest first, without the layers in between', () => {
    class Guest extends User {}
    expect(meta(Guest).superclasses).toEqual([User, Entity, Model]);
  });

  it('in frozen records that hold no writer token', () => {
    const id = meta(User).attribute('id');
    const { attributes, roles, superclasses } = meta(User);
    for (const part of [id, id.handles, id.dependsOn, attributes, roles, superclasses])
      expect(Object.isFrozen(part)).toBe(true);
    expect(id.writer).toBeUndefined();
    expect(Reflect.ownKeys(id).map((key) => id[key])).not.toContain(setId);
  });

  it('only models and roles', () => {
    expectRefusal(() => meta(Date), 'Date');
    expectRefusal(() => meta(undefined));
  });
});

describe('meta adds', () => {
  function shapeClass() {
    @model
    class Shape extends Model {
      @has({ isa: z.number(), default: 1 }) accessor size!: number;
      describe() {
        return `size ${this.size}`;
      }
    }
    return Shape;
  }

  it('an attribute, even after the class was described, which subclasses inherit', () => {
    const Shape = shapeClass();
    @model
    class Square extends Shape {}
    const description = meta(Square);
    expect(description.attributes).toHaveLength(1);
    meta(Shape).addAttribute('colour', { isa: text, default: 'red', predicate: 'hasColour' });
    expect(description.attribute('colour').declaredIn).toBe(Shape);
    const square = new Square();
    expect([square.toJSON(), square.hasColour()]).toEqual([{ size: 1, colour: 'red' }, true]);
    expect(issuesOf(() => (square.colour = 1))).toEqual(['invalid at colour']);
  });

  it('to an undecorated subclass, and not to its parent', () => {
    const Shape = shapeClass();
    new Shape();
    class Circle extends Shape {}
    meta(Circle).addAttribute('size', { default: 2 });
    meta(Circle).addModifier('around', 'describe', (next) => `circle of ${next()}`);
    expect([new Circle().describe(), new Shape().describe()]).toEqual(['circle of size 2', 'size 1']);
    expect(issuesOf(() => new Circle({ size: 'x' }))).toEqual(['invalid at size']);
  });

  it('modifiers of each kind, on methods, writes and reads, with the instance as this', () => {
    const Shape = shapeClass();
    const log = [];
    meta(Shape).addModifier('before', 'size', function (value) {
      log.push(`${this.size} to ${value}`);
    });
    meta(Shape).addModifier('around', { get: 'size' }, (next) => next() * 10);
    meta(Shape).addModifier('after', /^desc/, () => log.push('described'));
    const shape = new Shape();
    shape.size = 2;
    expect([shape.describe(), log]).toEqual(['size 20', ['10 to 2', 'described']]);
  });

  it('a modifier to a parent, which is seen through a child that has already wrapped the method', () => {
    const log = [];
    const Shape = shapeClass();
    @model
    class Square extends Shape {
      @before('describe') announce() {
        log.push('child');
      }
    }
    meta(Shape).addModifier('before', 'describe', () => log.push('parent'));
    new Square().describe();
    expect(log).toEqual(['child', 'parent']);
  });

  it('nothing after a construction whose arguments were refused', () => {
    const Row = define({ id: { required: true } }, { name: 'Row' });
    expect(issuesOf(() => new Row())).toEqual(['required at id']);
    expectRefusal(() => meta(Row).addAttribute('city'), 'Row', 'before any is built');
  });

  it('to a role, for the classes that take it', () => {
    class Loud extends define({}, { extends: Role }) {}
    meta(Loud).addAttribute('mark', { default: '!' });
    meta(Loud).addModifier('around', 'describe', function (next) {
      return next() + this.mark;
    });
    expect(new (withRoles(shapeClass(), Loud))().describe()).toBe('size 1!');
    expectRefusal(() => meta(Loud).addAttribute('late'), 'Loud', 'instance');
  });

  it('nothing once an instance of the class, or of a subclass, is built', () => {
    const Shape = shapeClass();
    class Square extends Shape {}
    new Square();
    for (const each of [Square, Shape]) {
      expectRefusal(() => meta(each).addAttribute('colour'), 'instance');
      expectRefusal(() => meta(each).addModifier('before', 'describe', () => {}), 'instance');
    }
  });

  it('nothing that a decorator would refuse, and leaves the class usable', () => {
    const Shape = shapeClass();
    expectRefusal(() => meta(Shape).addAttribute('colour', { iza: text }), 'iza', 'isa');
    expectRefusal(() => meta(Shape).addAttribute('colour', { reader: 'describe' }), 'describe');
    expectRefusal(() => meta(Shape).addAttribute('size'), 'size');
    expectRefusal(() => meta(Shape).addModifier('instead', 'describe', () => {}), 'instead', 'around');
    expectRefusal(() => meta(Shape).addModifier('before', 'descirbe', () => {}), 'descirbe');
    expectRefusal(() => meta(Shape).addModifier('before', 'describe', 'check'), 'function');
    expect([new Shape().toJSON(), new Shape().describe()]).toEqual([{ size: 1 }, 'size 1']);
  });

  it('nothing to Model itself', () => {
    expectRefusal(() => meta(Model).addAttribute('everywhere'), 'Model');
  });
});
