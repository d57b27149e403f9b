// No member and no other decorator may leave an attribute unchecked in silence.
import { clone, define, has, Model, model, toObject, update } from 'antlers';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { compiler } from '../compiler.js';
import { expectDefinitionError, issuesOf, thrown } from './support.js';

@model
class Shape extends Model {
  @has({ isa: z.int().min(0) }) accessor sides = 0;
  @has({ default: 'shape' }) label;
}

describe('a member named like an inherited attribute', () => {
  it.runIf(compiler.accessors)('is refused if it is an undecorated accessor', () => {
    const declare = () => {
      @model
      class Square extends Shape {
        accessor sides = 4;
      }
      return Square;
    };
    expectDefinitionError(declare, 'Square', 'sides', '@has()');
  });

  it('is refused if it is a method or a getter', () => {
    class WithMethod extends Shape {
      sides() {}
    }
    class WithGetter extends Shape {
      get label() {
        return 'other';
      }
    }
    expectDefinitionError(() => new WithMethod(), 'sides');
    expectDefinitionError(() => new WithGetter(), 'label');
  });

  it('is checked or refused if it is a field and the class calls new on itself, and never harms later instances', () => {
    @model
    class Square extends Shape {
      sides = 4;
      static unit() {
        return new Square();
      }
    }
    if (compiler.name === 'esbuild-standard') expect(() => Square.unit()).toThrow(/sides/);
    else if (/^(swc|babel)-legacy/.test(compiler.name)) expectDefinitionError(() => Square.unit(), 'Square.create()');
    else expect(issuesOf(() => (Square.unit().sides = -1))).toEqual(['invalid sides']);
    expect(new Square().toJSON().sides).toBe(4);
    expect(issuesOf(() => (new Square().sides = -1))).toEqual(['invalid sides']);
  });

  it("takes its own default over the initializer of the parent's field", () => {
    @model
    class Parent extends Model {
      @has() size = 1;
    }
    @model
    class Child extends Parent {
      @has({ default: 2 }) size;
    }
    expect(new Child().size).toBe(2);
  });
});

describe('another class decorator', () => {
  it('may extend the class from above @model', () => {
    const extended = (Class) => class extends Class {};
    @extended
    @model
    class Point extends Model {
      @has({ isa: z.int(), default: 1 }) accessor x;
    }
    expect([new Point().x, issuesOf(() => new Point({ x: 'a' }))]).toEqual([1, ['invalid x']]);
  });

  it('may not seal it from below', () => {
    const sealed = (Class) => void Object.seal(Class.prototype);
    const declare = () => {
      @model
      @sealed
      class Point extends Model {
        @has() accessor x;
      }
      return Point;
    };
    expectDefinitionError(declare, 'above @model');
  });
});

describe('a spread copy', () => {
  const Person = define({ name: { default: 'nobody' }, age: {} });
  const ann = new Person({ name: 'Ann', age: 3 });

  it.each([
    ['new', () => new Person({ ...ann, age: 4 })],
    ['parse', () => Person.parse({ ...ann })],
    ['update', () => update(new Person(), { ...ann })],
    ['update, as the instance itself is', () => update(new Person(), ann)],
    ['clone', () => clone(new Person(), { ...ann })],
  ])('that lacks values is refused by %s', (_, use) => {
    expect(thrown(use).message).toContain('clone(object, changes)');
  });

  it('of fields is taken, as is the result of toObject', () => {
    const Point = define({ x: {}, y: {} }, { enumerable: true });
    expect(new Point({ ...new Point({ x: 1, y: 2 }), y: 3 }).toJSON()).toEqual({ x: 1, y: 3 });
    expect(update(new Person(), toObject(ann))).toEqual(ann);
  });
});
