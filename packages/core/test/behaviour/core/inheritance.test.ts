import { AccessError, before, define, has, isSet, Model, model, writer } from 'antlers';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { compiler } from '../compiler.js';
import { baseWith, expectDefinitionError, issuesOf, styles } from './support.js';

describe.each(styles)('redeclaring, with %s', (_, declare) => {
  function family(parent, child, Base) {
    const Parent = declare({ x: parent }, Base);
    return [Parent, declare({ x: child }, Parent)];
  }

  it('keeps the options that it does not mention', () => {
    const trigger = vi.fn();
    const [, Child] = family(
      { is: 'ro', isa: z.int(), coerce: Number, initArg: 'ex', writer: 'setX', predicate: 'hasX', trigger },
      { default: '5' },
    );
    const child = new Child();
    expect([child.x, child.hasX(), new Child({ ex: '6' }).x]).toEqual([5, true, 6]);
    expect(() => (child.x = 1)).toThrow(AccessError);
    expect(issuesOf(() => child.setX(0.5))).toEqual(['invalid x']);
    expect(trigger).toHaveBeenCalledTimes(1);
  });

  it('never changes the parent, whichever is built first', () => {
    const [Parent, Child] = family({ default: 1 }, { default: 2, isa: z.int(), clearer: 'clearX' });
    expect([new Child().x, new Parent().x, new Child().x]).toEqual([2, 1, 2]);
    expect(new Parent({ x: 'a' }).x).toBe('a');
    expect('clearX' in new Parent()).toBe(false);
    expect(new Child().clearX()).toBe(2);
  });

  it.each([true, false])('changes lazy from %s', (lazy) => {
    const [Parent, Child] = family({ lazy, default: 1 }, { lazy: !lazy });
    expect([isSet(new Parent(), 'x'), isSet(new Child(), 'x')]).toEqual([!lazy, lazy]);
    expect([new Parent().x, new Child().x]).toEqual([1, 1]);
  });

  it('adds generated methods that the parent lacks, to the child only', () => {
    const [Parent, Child] = family({ default: 1 }, { predicate: 'hasX', clearer: 'clearX' });
    const child = new Child();
    expect([child.hasX(), child.clearX(), child.hasX()]).toEqual([true, 1, false]);
    expect('hasX' in new Parent()).toBe(false);
  });

  it('changes required and initArg', () => {
    const [Parent, Child] = family({ required: true }, { required: false, initArg: 'ex' });
    expect([new Child().x, new Child({ ex: 1 }).x]).toEqual([undefined, 1]);
    expect(issuesOf(() => new Child({ x: 1 }))).toEqual(['unknown x']);
    expect(issuesOf(() => new Parent())).toEqual(['required x']);
  });

  it("changes isa, wider or narrower, for the parent's methods and token too", () => {
    expect(new (family({ isa: z.int() }, { isa: z.string() })[1])({ x: 'a' }).x).toBe('a');
    const [, Named] = family({ writer: 'setX', accessor: 'value' }, { isa: z.int() });
    expect(issuesOf(() => new Named().setX('a'))).toEqual(['invalid x']);
    expect(issuesOf(() => new Named().value('a'))).toEqual(['invalid x']);
    const setX = writer();
    const [Parent, Child] = family({ is: 'ro', writer: setX }, { isa: z.int() });
    expect([setX(new Parent(), 'a'), setX(new Child(), 1)]).toEqual(['a', 1]);
    expect(issuesOf(() => setX(new Child(), 'a'))).toEqual(['invalid x']);
  });

  it('changes is, in both directions', () => {
    const opened = new (family({ is: 'ro' }, { is: 'rw' })[1])();
    opened.x = 1;
    expect(opened.x).toBe(1);
    expect(() => (new (family({ is: 'rw' }, { is: 'ro' })[1])().x = 1)).toThrow(AccessError);
  });

  it('replaces the trigger', () => {
    const [parent, child] = [vi.fn(), vi.fn()];
    new (family({ trigger: parent }, { trigger: child })[1])({ x: 1 }).x = 2;
    expect([parent.mock.calls.length, child.mock.calls.length]).toEqual([0, 2]);
  });

  it("lets the child's default or builder beat the parent's", () => {
    const Base = baseWith({ buildX: () => 'built' });
    expect(new (family({ builder: 'buildX' }, { default: 'given' }, Base)[1])().x).toBe('given');
    expect(new (family({ default: 'given' }, { builder: 'buildX' }, Base)[1])().x).toBe('built');
  });

  it.each(['reader', 'writer', 'accessor', 'predicate', 'clearer'])('may repeat a %s, but not rename it', (option) => {
    expect(new (family({ [option]: 'first' }, { [option]: 'first' })[1])().first).toBeTypeOf('function');
    expectDefinitionError(() => family({ [option]: 'first' }, { [option]: 'second' }), option, 'x');
  });

  it('refuses a contradiction with what is inherited', () => {
    expectDefinitionError(() => family({ accessor: 'value' }, { is: 'ro' }), 'x', 'accessor');
  });

  it.each(styles)('works over a parent with %s', (_, declareParent) => {
    const Child = declare({ x: { default: 2 } }, declareParent({ x: { isa: z.int(), default: 1 } }));
    const child = new Child({ y: 3 });
    expect([child.x, child.y, new Child({ x: 4 }).x]).toEqual([2, 3, 4]);
    expect(issuesOf(() => (child.x = 'a'))).toEqual(['invalid x']);
  });
});

describe('a subclass', () => {
  @model
  class Shape extends Model {
    @has({ isa: z.string(), required: true, writer: 'rename' }) accessor name;
    @has({ isa: z.int() }) accessor sides = 0;
    log = [];
    @before('sides')
    noteSides(sides) {
      this.log.push(sides);
    }
  }

  it("adds attributes that its parent and its siblings lack, and reports the parent's first", () => {
    @model
    class Circle extends Shape {
      @has({ required: true }) radius;
    }
    const Square = define({ side: {} }, { extends: Shape });
    expect(issuesOf(() => new Circle())).toEqual(['required name', 'required radius']);
    expect(issuesOf(() => new Shape({ name: 'a', radius: 1 }))).toEqual(['unknown radius']);
    expect(issuesOf(() => new Square({ name: 'a', side: 1, radius: 1 }))).toEqual(['unknown radius']);
  });

  // A redeclared field is defined anew, which is why TypeScript asks for an initializer there.
  it.runIf(compiler.accessors)("keeps the parent's initializer and modifiers when it redeclares", () => {
    @model
    class Polygon extends Shape {
      @has({ isa: z.int().max(8) }) accessor sides;
    }
    const polygon = new Polygon({ name: 'a' });
    expect(polygon.sides).toBe(0);
    polygon.sides = 5;
    expect(polygon.log).toEqual([5]);
  });

  it("beats the parent's initializer with an initializer or a default of its own", () => {
    @model
    class Triangle extends Shape {
      @has() accessor sides = 3;
    }
    @model
    class Square extends Shape {
      @has({ default: 4 }) accessor sides;
    }
    expect([new Triangle({ name: 'a' }).sides, new Square({ name: 'a' }).sides]).toEqual([3, 4]);
    expect(new Triangle({ name: 'a', sides: 9 }).sides).toBe(9);
  });

  it('may override a generated method and call it through super', () => {
    class Loud extends Shape {
      rename(name) {
        return super.rename(name.toUpperCase());
      }
    }
    const loud = new Loud({ name: 'a' });
    expect([loud.rename('b'), loud.name]).toEqual(['B', 'B']);
  });
});
