import { has, isSet, Model, model } from 'antlers';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { baseWith, expectDefinitionError, issuesOf, styles, thrown } from './support.js';

describe.each(styles)('defaults, with %s', (_, declare) => {
  it.each([[0], [''], [false], [null], [10n], [Symbol.iterator]])('may be the primitive %s', (value) => {
    const object = new (declare({ x: { default: value } }))();
    expect([object.x, isSet(object, 'x')]).toEqual([value, true]);
  });

  it('are made anew for each object, and not at all for a passed value', () => {
    const make = vi.fn(() => []);
    const Subject = declare({ x: { default: make } });
    const [first, second] = [new Subject(), new Subject()];
    new Subject({ x: 1 });
    expect(first.x).not.toBe(second.x);
    expect(make).toHaveBeenCalledTimes(2);
    expect(make.mock.calls[0][0]).toBe(first);
  });

  it('count as stored when they are undefined', () => {
    expect(new (declare({ x: { default: () => undefined, predicate: 'hasX' } }))().hasX()).toBe(true);
  });

  it('are coerced and checked, at construction and not at declaration', () => {
    expect(new (declare({ x: { default: ' 1 ', coerce: Number, isa: z.number() } }))().x).toBe(1);
    const Subject = declare({ x: { default: 'a', isa: z.number() } });
    expect(new Subject({ x: 1 }).x).toBe(1);
    expect(issuesOf(() => new Subject())).toEqual(['invalid x']);
    expect(issuesOf(() => new (declare({ x: { default: () => 'a', isa: z.number() } }))())).toEqual(['invalid x']);
  });

  it('may read one another in any order, and each runs once', () => {
    const y = vi.fn(() => 2);
    const Subject = declare({ x: { default: (self) => self.y + self.y }, y: { default: y } });
    expect(new Subject()).toMatchObject({ x: 4, y: 2 });
    expect(new Subject({ y: 5 }).x).toBe(10);
    expect(y).toHaveBeenCalledTimes(1);
  });

  it('name a cycle, which a passed value breaks', () => {
    const Subject = declare({ x: { default: (self) => self.y }, y: { default: (self) => self.x } });
    expectDefinitionError(() => new Subject(), 'Subject', 'x', 'y');
    expect(new Subject({ y: 1 }).x).toBe(1);
    expectDefinitionError(() => new (declare({ x: { default: (self) => self.x } }))(), 'x');
  });

  it('come from a builder, which a subclass can override', () => {
    const Base = baseWith({
      buildX() {
        return this.y + 1;
      },
    });
    const Subject = declare({ x: { builder: 'buildX', isa: z.number(), required: true }, y: { default: 1 } }, Base);
    class Child extends Subject {
      buildX() {
        return this.y === 1 ? 100 : 'bad';
      }
    }
    expect([new Subject().x, new Child().x, new Child({ x: 7 }).x]).toEqual([2, 100, 7]);
    expect(issuesOf(() => new Child({ y: 2 }))).toEqual(['invalid x']);
  });

  it("come from the schema's own default, unless there is an option", () => {
    const Subject = declare({
      x: { isa: z.array(z.int()).default(() => []) },
      y: { isa: z.int().default(1), default: 2 },
    });
    expect(new Subject()).toMatchObject({ x: [], y: 2 });
    expect(new Subject().x).not.toBe(new Subject().x);
    expect(new (declare({ x: { isa: z.string().trim().prefault(' a ') } }))().x).toBe('a');
  });

  it('leave an attribute with an optional schema unset', () => {
    expect(isSet(new (declare({ x: { isa: z.string().optional() } }))(), 'x')).toBe(false);
  });

  it('pass their own error through', () => {
    const failure = new Error('no');
    const fail = () => {
      throw failure;
    };
    expect(thrown(() => new (declare({ x: { default: fail } }))())).toBe(failure);
  });
});

function initializedAccessor(options, initial) {
  @model
  class Subject extends Model {
    @has(options) accessor x = initial();
  }
  return Subject;
}

function initializedField(options, initial) {
  @model
  class Subject extends Model {
    @has(options) x = initial();
  }
  return Subject;
}

describe.each([
  ['an accessor', initializedAccessor],
  ['a field', initializedField],
])('the initializer of %s', (_, declare) => {
  it('is a default, which a passed value beats', () => {
    const Subject = declare({ is: 'ro' }, () => []);
    expect([new Subject().x, new Subject({ x: 1 }).x, new Subject({ x: null }).x]).toEqual([[], 1, null]);
    expect(new Subject().x).not.toBe(new Subject().x);
  });

  it('is coerced and checked, unless a value is passed', () => {
    expect(new (declare({ coerce: Number }, () => '1'))().x).toBe(1);
    const Subject = declare({ isa: z.number() }, () => 'a');
    expect(issuesOf(() => new Subject())).toEqual(['invalid x']);
    expect(new Subject({ x: 1 }).x).toBe(1);
  });

  it('fires no trigger', () => {
    const trigger = vi.fn();
    expect(new (declare({ trigger }, () => 1))().x).toBe(1);
    expect(trigger).not.toHaveBeenCalled();
  });

  it('does not excuse a required attribute', () => {
    expect(issuesOf(() => new (declare({ required: true }, () => 1))())).toEqual(['required x']);
  });

  it("beats a default option and the schema's default", () => {
    expect(new (declare({ default: 2 }, () => 1))().x).toBe(1);
    expect(new (declare({ isa: z.int().default(2) }, () => 1))().x).toBe(1);
  });

  it('stores nothing when it is undefined', () => {
    expect(isSet(new (declare({ isa: z.int() }, () => undefined))(), 'x')).toBe(false);
  });
});
