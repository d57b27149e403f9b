import { AntlersError, define, has, Model, model, schemaOf, toObject } from 'antlers';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { holderOf, thrownBy } from './support.js';

describe('toJSON', () => {
  it('names a key by json, else initArg, else the attribute', () => {
    @model
    class User extends Model {
      @has({ json: 'first_name', initArg: 'given' }) accessor firstName;
      @has({ initArg: 'family' }) accessor lastName;
      @has({ is: 'ro' }) age;
    }
    const user = new User({ given: 'Ann', family: 'Lee', age: 30 });
    expect(JSON.stringify(user)).toBe('{"first_name":"Ann","family":"Lee","age":30}');
  });

  it('leaves out what is unset, wo, weak, json: false, initArg: null or no attribute', () => {
    @model
    class Account extends Model {
      @has({}) accessor shown;
      @has({}) accessor unset;
      @has({ is: 'wo' }) accessor password;
      @has({ weak: true }) accessor owner;
      @has({ json: false }) accessor cache;
      @has({ initArg: null, default: 1 }) accessor internal;
      plain = 1;
    }
    const owner = {};
    const account = new Account({ shown: null, password: 'secret', owner, cache: 1 });
    expect(account.toJSON()).toStrictEqual({ shown: null });
    expect(account.owner).toBe(owner);
  });

  it('writes an initArg: null attribute with json: true, building it if it is lazy', () => {
    @model
    class Square extends Model {
      @has({ isa: z.number() }) accessor side;
      @has({ json: true }) get area() {
        return this.side ** 2;
      }
    }
    expect(new Square({ side: 3 }).toJSON()).toStrictEqual({ side: 3, area: 9 });
    expect(Square.parse({ side: 3, area: 'anything' }).area).toBe(9);
  });

  it('writes a lazy value that was passed, and not one that was built', () => {
    const Lazy = holderOf(z.number(), { lazy: true, default: () => 1 });
    const built = new Lazy();
    expect(built.value).toBe(1);
    expect(built.toJSON()).toStrictEqual({});
    expect(new Lazy({ value: 2 }).toJSON()).toStrictEqual({ value: 2 });
  });

  it('leaves out class attributes', () => {
    @model
    class Counter extends Model {
      @has({ isa: z.number() }) static accessor made = 0;
      @has({}) accessor id;
    }
    expect(new Counter({ id: 1 }).toJSON()).toStrictEqual({ id: 1 });
  });

  it('gives data that is JSON-safe itself, and shares nothing with the object', () => {
    const Inner = holderOf(z.date());
    const Outer = holderOf(z.object({ list: z.array(z.number()), inner: schemaOf(Inner) }));
    const outer = new Outer({ value: { list: [1], inner: { value: '2020-01-02' } } });
    const json = outer.toJSON();
    expect(json).toStrictEqual({ value: { list: [1], inner: { value: '2020-01-02T00:00:00.000Z' } } });
    json.value.list.push(2);
    expect(outer.value.list).toEqual([1]);
  });

  it("uses a nested model's own toJSON", () => {
    class Tag extends define({ text: {} }) {
      toJSON() {
        return { text: super.toJSON().text.toUpperCase() };
      }
    }
    expect(new (holderOf(Tag))({ value: { text: 'a' } }).toJSON()).toStrictEqual({ value: { text: 'A' } });
  });

  it.each([
    ['NaN', z.unknown(), Number.NaN],
    ['Infinity', z.unknown(), Number.POSITIVE_INFINITY],
    ['a function', z.unknown(), () => 1],
    ['a symbol', z.symbol(), Symbol('s')],
    ['undefined', z.number().optional(), undefined],
    ['a date that nothing would read back', z.unknown(), new Date(0)],
    ['a bigint that nothing would read back', z.any(), 1n],
    ['a map that nothing would read back', z.unknown(), new Map([[1, 2]])],
    ['a set that nothing would read back', z.instanceof(Set), new Set([1])],
    ['an instance of a plain class', z.instanceof(RegExp), /x/],
  ])('names the path of %s', (_, member, value) => {
    const Inner = holderOf(z.object({ list: z.array(member) }));
    const Outer = define({ inner: { isa: Inner, json: 'in' } });
    const outer = new Outer({ inner: new Inner({ value: { list: [value] } }) });
    const error = thrownBy(() => outer.toJSON());
    expect(error).toBeInstanceOf(AntlersError);
    expect(error.message).toMatch(/in\.value\.list(\.0|\[0\])/);
  });

  it('names the path of a cycle, through models or through plain data', () => {
    const Link = define({ next: { isa: () => Link }, extra: {} });
    const first = new Link({ next: {} });
    first.next.next = first;
    const throughModels = thrownBy(() => JSON.stringify(first));
    expect(throughModels).toBeInstanceOf(AntlersError);
    expect(throughModels.message).toMatch(/next\.next/);
    expect(throughModels.message).toMatch(/cycl|circular/i);

    const extra = { list: [] };
    extra.list.push(extra);
    const throughData = thrownBy(() => new Link({ extra }).toJSON());
    expect(throughData).toBeInstanceOf(AntlersError);
    expect(throughData.message).toMatch(/extra\.list(\.0|\[0\])/);

    first.next.next = new Link();
    expect(first.toJSON()).toStrictEqual({ next: { next: {} } });
  });

  it('writes an object that occurs twice without a cycle', () => {
    const Leaf = holderOf(z.number());
    const leaf = new Leaf({ value: 1 });
    const pair = new (holderOf(z.array(schemaOf(Leaf))))({ value: [leaf, leaf] });
    expect(pair.toJSON()).toStrictEqual({ value: [{ value: 1 }, { value: 1 }] });
  });

  it('keeps a __proto__ key as data', () => {
    const text = '{"value":{"__proto__":{"admin":true}}}';
    const holder = holderOf(z.unknown()).parse(JSON.parse(text));
    expect(JSON.stringify(holder)).toBe(text);
    expect(holder.toJSON().value.admin).toBeUndefined();
    expect(toObject(holder).value.admin).toBeUndefined();
  });
});

describe('toObject', () => {
  it('gives plain data by attribute name, with native values', () => {
    @model
    class Line extends Model {
      @has({ isa: z.bigint(), json: 'price_cents' }) accessor price;
    }
    @model
    class Order extends Model {
      @has({ isa: z.date(), initArg: 'at' }) accessor placedAt;
      @has({ isa: z.array(schemaOf(Line)) }) accessor lines;
      @has({ isa: z.map(z.string(), schemaOf(Line)) }) accessor bySku;
      @has({ isa: z.set(z.string()) }) accessor tags;
      @has({ json: false }) accessor note;
      @has({ is: 'wo' }) accessor token;
      @has({}) accessor unset;
    }
    const line = new Line({ price: 5n });
    const bySku = new Map([['a', line]]);
    const order = new Order({ at: new Date(0), lines: [line], bySku, tags: new Set(['x']), note: 'n', token: 't' });
    const data = toObject(order);
    expect(data).toStrictEqual({
      placedAt: new Date(0),
      lines: [{ price: 5n }],
      bySku: new Map([['a', { price: 5n }]]),
      tags: new Set(['x']),
      note: 'n',
    });
    data.tags.add('y');
    data.lines.pop();
    expect([order.tags.size, order.lines.length]).toEqual([1, 1]);
  });

  it('refuses what is not a model', () => {
    expect(() => toObject({ a: 1 })).toThrow(/model/i);
  });
});
