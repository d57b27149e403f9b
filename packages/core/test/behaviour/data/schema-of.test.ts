import { define, has, Model, model, schemaOf } from 'antlers';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { holderOf, refusal, summary, throughJson } from './support.js';

@model
class Cat extends Model {
  @has({ isa: z.literal('cat'), required: true, json: 'type' }) accessor kind;
  @has({ isa: z.int().max(9) }) accessor lives;
}

@model
class Dog extends Model {
  @has({ isa: z.literal('dog'), required: true, json: 'type' }) accessor kind;
  @has({ isa: z.date() }) accessor walked;
}

describe('schemaOf', () => {
  it('is one zod schema for each class', () => {
    class Kitten extends Cat {}
    expect(schemaOf(Cat)).toBeInstanceOf(z.ZodType);
    expect(schemaOf(Cat)).toBe(schemaOf(Cat));
    expect(schemaOf(Kitten).parse({ type: 'cat' })).toBeInstanceOf(Kitten);
    expect(() => schemaOf(Date)).toThrow(/model/i);
  });

  it('builds instances inside a plain zod schema, and keeps those that it is given', () => {
    const dog = new Dog({ kind: 'dog' });
    const { dogs } = z
      .object({ dogs: z.array(schemaOf(Dog)) })
      .parse({ dogs: [dog, { type: 'dog', walked: '1970-01-01' }] });
    expect(dogs[0]).toBe(dog);
    expect(dogs[1]).toStrictEqual(new Dog({ kind: 'dog', walked: new Date(0) }));
  });

  it("puts its issues into zod's error, with whole paths", () => {
    const { error } = z.object({ cats: z.array(schemaOf(Cat)) }).safeParse({ cats: [{ lives: 10 }] });
    expect(error.issues.map(({ path }) => path.join('.'))).toEqual(['cats.0.type', 'cats.0.lives']);
  });

  it('works with optional, nullable, describe and refine', () => {
    expect(z.object({ cat: schemaOf(Cat).optional() }).parse({})).toEqual({});
    expect(z.object({ cat: schemaOf(Cat) }).safeParse({}).success).toBe(false);
    expect(schemaOf(Cat).nullable().parse(null)).toBeNull();
    const Lively = holderOf(
      schemaOf(Cat)
        .describe('A cat')
        .refine((cat) => cat.lives > 0),
    );
    expect(Lively.parse({ value: { type: 'cat', lives: 1 } }).toJSON()).toEqual({ value: { type: 'cat', lives: 1 } });
    expect(summary(refusal(Lively, { value: { type: 'cat', lives: 0 } }))).toEqual(['value invalid']);
    expect(summary(refusal(Lively, { value: { lives: 0 } }))).toEqual(['value.type required']);
  });

  it.each([
    ['union', () => z.union([schemaOf(Cat), schemaOf(Dog)])],
    ['discriminated union', () => z.discriminatedUnion('type', [schemaOf(Cat), schemaOf(Dog)])],
  ])('picks the class in a %s, for data and for instances', (_, union) => {
    const Home = holderOf(z.array(union()));
    const home = new Home({ value: [new Dog({ kind: 'dog', walked: new Date(0) }), { type: 'cat' }] });
    expect(home.value.map((pet) => pet.constructor)).toEqual([Dog, Cat]);
    expect(Home.parse(throughJson(home))).toStrictEqual(home);
    expect(refusal(Home, { value: [{ type: 'fish' }] }).issues[0].path.slice(0, 2)).toEqual(['value', 0]);
  });

  it("gives the member's own path in a discriminated union", () => {
    const Home = holderOf(z.discriminatedUnion('type', [schemaOf(Cat), schemaOf(Dog)]));
    expect(summary(refusal(Home, { value: { type: 'cat', lives: 10 } }))).toEqual(['value.lives invalid']);
  });

  it('builds a nested model once, even when a sibling fails', () => {
    const built = vi.fn();
    class Part extends define({ n: { isa: z.number() } }) {
      BUILD() {
        built();
      }
    }
    const Machine = holderOf(z.array(schemaOf(Part)));
    Machine.safeParse({ value: [{ n: 1 }, { n: 'x' }] });
    expect(built.mock.calls.length).toBeLessThanOrEqual(1);
    built.mockClear();
    expect(() => new Machine({ value: [{ n: 1 }, { n: 'x' }] })).toThrow();
    expect(built.mock.calls.length).toBeLessThanOrEqual(1);
    built.mockClear();
    new Machine({ value: [{ n: 1 }, { n: 2 }] });
    expect(built).toHaveBeenCalledTimes(2);
  });

  it('reads the same data afresh in a later call', () => {
    const data = { type: 'cat', lives: 1 };
    const first = schemaOf(Cat).parse(data);
    data.lives = 2;
    expect([first.lives, schemaOf(Cat).parse(data).lives]).toEqual([1, 2]);
  });
});

describe.each([
  ['the class', () => Cat],
  ['schemaOf', () => schemaOf(Cat)],
])('~standard on %s', (_, schema) => {
  it('answers at once, with an instance', () => {
    const { version, validate } = schema()['~standard'];
    expect(version).toBe(1);
    const { value, issues } = validate({ type: 'cat' });
    expect([value.constructor, issues]).toEqual([Cat, undefined]);
    expect(validate(value).value).toBe(value);
  });

  it('gives issues that can be sent as JSON and hold no input', () => {
    const { issues } = schema()['~standard'].validate({ type: 'cat', lives: 'secret' });
    expect(throughJson(issues)).toMatchObject([{ path: ['lives'], message: expect.any(String) }]);
    expect(JSON.stringify(issues)).not.toContain('secret');
  });
});

it('~standard follows the subclass', () => {
  class Kitten extends Cat {}
  expect(Cat['~standard'].validate({ type: 'cat' }).value).not.toBeInstanceOf(Kitten);
  expect(Kitten['~standard'].validate({ type: 'cat' }).value).toBeInstanceOf(Kitten);
});
