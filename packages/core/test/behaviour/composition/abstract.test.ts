import { asModel, clone, define, has, Model, model, Role, withRoles } from 'antlers';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { expectRefusal } from './support.js';

const sides = { isa: z.int(), default: 0 };

function decorated(Base) {
  @model({ abstract: true })
  class Shape extends Base {
    @has(sides) accessor sides;
  }
  return Shape;
}

class Drawn extends Role {}

describe.each([
  ['@model', () => decorated(Model)],
  ['a foreign base', () => decorated(asModel(class Plain {}))],
  ['define', () => class Shape extends define({ sides }, { abstract: true }) {}],
  ['define and a role', () => class Shape extends withRoles(define({ sides }, { abstract: true }), Drawn) {}],
])('an abstract class, made with %s,', (_, declare) => {
  it('cannot be built by any route, however often that is tried', async () => {
    const Shape = declare();
    const routes = [
      () => new Shape(),
      () => new Shape({ sides: 3 }),
      () => Shape.create(),
      () => Shape.parse({ sides: 'x' }),
      () => Shape.safeParse({}),
    ];
    for (const route of routes) expectRefusal(route, 'Shape is abstract');
    await expect(Shape.parseAsync({})).rejects.toThrow('Shape is abstract');
    await expect(Shape.safeParseAsync({})).rejects.toThrow('Shape is abstract');
  });

  it('has subclasses that can be built', () => {
    const Shape = declare();
    @model
    class Marked extends Shape {}
    for (const Square of [Marked, class extends Shape {}, define({}, { extends: Shape }), withRoles(Shape, Drawn)]) {
      const square = new Square({ sides: 4 });
      expect([clone(square).sides, Square.parse({ sides: 5 }).sides]).toEqual([4, 5]);
      expect(Shape.parse(square)).toBe(square);
    }
    expectRefusal(() => new Shape(), 'abstract');
  });
});

it('the result of define is abstract too, and says why the class that extends it is', () => {
  const Shape = define({ sides }, { abstract: true });
  expectRefusal(() => new Shape(), 'abstract');
  expectRefusal(() => new (class Square extends Shape {})(), 'Square is abstract', 'define()');
  expect(new (class Square extends define({}, { extends: Shape }) {})().sides).toBe(0);
});

it('a role cannot be abstract', () => {
  expectRefusal(() => define({}, { extends: Role, abstract: true }), 'abstract');
});
