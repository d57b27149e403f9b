import {
  AccessError,
  around,
  define,
  dtoOf,
  has,
  invariant,
  isSet,
  Model,
  model,
  patch,
  schemaOf,
  snapshot,
} from 'antlers';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { cents, holderOf, issuesOf, throughJson, thrownBy } from './support.js';

let serial = 0;

@model
class Money extends Model {
  @has({ is: 'ro', isa: z.int().min(0), required: true }) accessor cents;
  @has({ is: 'ro', isa: z.string(), default: 'EUR' }) accessor currency;
}

@model
class Address extends Model {
  @has({ isa: z.string().min(1), required: true, json: 'town' }) accessor city;
  @has({ isa: z.string(), default: 'NO' }) accessor country;
  @has({ isa: z.string() }) accessor floor;
  @invariant('no such place', { path: 'city' }) exists() {
    return this.city !== 'Atlantis';
  }
}

@model
class Line extends Model {
  @has({ is: 'ro', isa: z.string(), required: true }) accessor sku;
  @has({ isa: z.int().min(1), default: 1 }) accessor qty;
  @has({ isa: z.int(), json: false, default: () => ++serial }) accessor secret;
}

@model
class Order extends Model {
  @has({ is: 'ro', isa: z.bigint(), default: 7n }) accessor id;
  @has({ isa: z.date(), json: 'due_at' }) accessor due;
  @has({ is: 'wo', isa: z.string(), coerce: (text) => `#${text}` }) accessor pin;
  @has({ isa: Money, default: () => ({ cents: 100, currency: 'NOK' }) }) accessor price;
  @has({ isa: Address, owns: true, json: 'ship_to' }) accessor address;
  @has({ isa: Address }) accessor depot;
  @has({ isa: z.array(schemaOf(Line)), owns: true, default: () => [] }) accessor lines;
  @has({ json: true, dependsOn: ['lines'] }) get count() {
    return this.lines.reduce((sum, line) => sum + line.qty, 0);
  }
  @invariant('too many') fits() {
    return this.count <= 10;
  }
}

const anOrder = () =>
  Order.parse({
    pin: '1',
    ship_to: { town: 'Lund', country: 'SE' },
    depot: { town: 'Oslo' },
    lines: [{ sku: 'a' }, { sku: 'b' }],
  });

/** The issues of a patch, which has to leave the object as it was. */
function refusalOf(object, body) {
  const before = snapshot(object);
  const issues = issuesOf(() => patch(object, body));
  expect(snapshot(object)).toStrictEqual(before);
  return issues;
}

const holding = (isa, value, options = {}) => holderOf(isa, options).parse({ value });
const patched = (isa, value, body, options) => patch(holding(isa, value, options), { value: body }).value;

describe('patch', () => {
  it('reads keys and values as parse does, and returns the object', () => {
    const order = anOrder();
    expect(patch(order, { due_at: '2030-05-01', pin: '2' })).toBe(order);
    expect([order.due, snapshot(order).pin]).toEqual([new Date('2030-05-01'), '#2']);
  });

  it('reports all that is wrong under the outside names, and changes nothing', () => {
    expect(refusalOf(anOrder(), { due_at: '2030-05-01', id: '8', due: 1, ship_to: { town: '' }, lines: [{}] })).toEqual(
      ['id invalid', 'ship_to.town invalid', 'lines.0.sku required', 'due unknown'],
    );
  });

  it('undoes the whole tree if an invariant fails, with a path from the patched object', () => {
    expect(refusalOf(anOrder(), { ship_to: { town: 'Bern' }, lines: [{ sku: 'a', qty: 11 }] })).toEqual(['invariant']);
    expect(refusalOf(anOrder(), { pin: '3', ship_to: { town: 'Atlantis' } })).toEqual(['ship_to.town invariant']);
  });

  it('takes back what a client was given, even with a stale total', () => {
    const order = anOrder();
    const { lines, price, address, depot } = order;
    const before = snapshot(order);
    patch(order, { ...throughJson(order), count: 99 });
    expect(snapshot(order)).toStrictEqual(before);
    for (const [key, value] of Object.entries({ lines, price, address, depot })) expect(order[key]).toBe(value);
  });

  it('never takes a secret for an echo', () => {
    expect(snapshot(patch(anOrder(), { pin: '#1' })).pin).toBe('##1');
  });

  it('stores all values before any trigger fires, and fires none for an equal value', () => {
    const seen = [];
    const trigger = (self, value, old) => seen.push([value, old, self.a, self.b]);
    const Pair = define({ a: { default: 0, trigger }, b: { default: 0, trigger }, c: { default: 0, trigger } });
    patch(new Pair(), { b: 2, c: 0, a: 1 });
    expect(seen).toEqual([
      [1, 0, 1, 2],
      [2, 0, 1, 2],
    ]);
  });

  it('runs modifiers, and checks what an around passes on', () => {
    @model
    class Dial extends Model {
      @has({ isa: z.int().max(10), json: 'dial' }) accessor level;
      @around('level') double(next, level) {
        return next(level * 2);
      }
    }
    expect(patch(new Dial(), { dial: 2 }).level).toBe(4);
    expect(refusalOf(new Dial(), { dial: 6 })).toEqual(['dial invalid']);
  });

  it.each([[null], [undefined], [[]], ['{}'], [new Date()], [new Order()]])('refuses %s as a body', (body) => {
    expect(refusalOf(anOrder(), body)).toEqual(['invalid']);
  });

  it('needs an instance that is not frozen', () => {
    expect(() => patch({}, {})).toThrow(AccessError);
    expect(() => patch(Object.freeze(holding(z.int(), 1)), { value: 2 })).toThrow(AccessError);
  });
});

describe('a nested model', () => {
  it('is changed in place if it is owned, and no default replaces a value', () => {
    const order = anOrder();
    const { address } = order;
    patch(order, { ship_to: { town: 'Malmö' } });
    expect(order.address).toBe(address);
    expect(address.toJSON()).toEqual({ town: 'Malmö', country: 'SE' });
  });

  it("meets its owner's refinements once, when all has changed", () => {
    const sumOf = (parts) => Object.values(parts).reduce((sum, { qty }) => sum + qty, 0);
    const isa = z.record(z.string(), schemaOf(Line)).refine((parts) => sumOf(parts) === 10);
    const holder = holding(isa, { a: { sku: 'a', qty: 4 }, b: { sku: 'b', qty: 6 } }, { owns: true });
    patch(holder, { value: { a: { qty: 5 }, b: { qty: 5 } } });
    patch(holder, { value: { a: { qty: 4 }, c: { sku: 'c' } } });
    expect(Object.values(holder.value).map(({ qty }) => qty)).toEqual([4, 5, 1]);
    for (const value of [{ a: { qty: 3 } }, { a: { qty: 3 }, c: null }, { c: null }]) {
      expect(refusalOf(holder, { value })).toEqual(['value invalid']);
    }
    expect(refusalOf(holder.value.a, { qty: 3 })).toEqual(['invalid']);
  });

  it("meets its owner's refinements even if a modifier drops its change", () => {
    @model
    class Deaf extends define({ n: { isa: z.int(), default: 0 } }) {
      @around('n') ignore() {}
    }
    const isa = z.record(z.string(), schemaOf(Deaf)).refine((parts) => 'b' in parts);
    const holder = holding(isa, { a: {}, b: {} }, { owns: true });
    expect(refusalOf(holder, { value: { a: { n: 1 }, b: null } })).toEqual(['value invalid']);
  });

  it('is left as it was if the body turns out to be for another option of a union', () => {
    const isa = z.union([
      z.object({ line: schemaOf(Line), kind: z.int() }),
      z.object({ line: z.object({ qty: z.int() }), kind: z.string() }),
    ]);
    const holder = holding(isa, { line: { sku: 'a' }, kind: 1 }, { owns: true });
    const { line } = holder.value;
    patch(holder, { value: { line: { qty: 7 }, kind: 'plain' } });
    expect([holder.value, line.qty]).toEqual([{ line: { qty: 7 }, kind: 'plain' }, 1]);
  });

  it('has one owner, which a refused patch does not change', () => {
    const Parcel = holderOf(Line, { owns: true });
    const Van = define(
      { parcel: { isa: Parcel, owns: true }, ok: { default: true } },
      { invariants: { ok: (van) => van.ok } },
    );
    const line = new Line({ sku: 'a' });
    expect(refusalOf(new Van(), { parcel: { value: line }, ok: false })).toEqual(['invariant']);
    expect(patch(new Van(), { parcel: { value: line } }).parcel.value).toBe(line);
    expect(() => new Parcel({ value: line })).toThrow(AccessError);
  });

  it('is replaced by a changed copy if nothing can write it', () => {
    const order = anOrder();
    const { price } = order;
    patch(order, { price: { cents: 250 } });
    expect([order.price, price.cents]).toEqual([new Money({ cents: 250, currency: 'NOK' }), 100]);
    expect(refusalOf(order, { price: { cents: -1 } })).toEqual(['price.cents invalid']);
  });

  it('is converted only once for that copy', () => {
    const hundredfold = { is: 'ro', isa: z.number().transform((n) => n * 100) };
    expect(patched(define({ a: hundredfold, b: hundredfold }), { a: 1, b: 1 }, { a: 2 }).toJSON()).toEqual({
      a: 200,
      b: 100,
    });
  });

  it('is an issue that points to owns if it may be shared', () => {
    expect(thrownBy(() => patch(anOrder(), { depot: { town: 'Bergen' } })).message).toMatch(/Order\.depot: .*"owns"/);
  });

  it('cannot be changed under an ro attribute', () => {
    const holder = holding(Address, { town: 'Lund' }, { is: 'ro', owns: true });
    expect(refusalOf(holder, { value: { town: 'Bern' } })).toEqual(['value invalid']);
    expect(patch(holder, { value: { town: 'Lund', floor: null } })).toBe(holder);
  });

  it('is a whole new value where nothing is stored', () => {
    expect(patch(new Order(), { depot: { town: 'Bern', floor: null } }).depot).toEqual(new Address({ city: 'Bern' }));
    expect(refusalOf(new Order(), { depot: { country: 'CH' } })).toEqual(['depot.town required']);
  });

  it('is merged under a coerce, which never sees half a value', () => {
    const coerce = (given) => (typeof given === 'number' ? { cents: given } : new Money(given));
    expect(patched(Money, { cents: 1, currency: 'NOK' }, { cents: 2 }, { coerce }).currency).toBe('NOK');
    expect(patched(Money, { cents: 1 }, 5, { coerce }).cents).toBe(5);
  });
});

describe.each([
  ['a discriminated union', (options) => z.discriminatedUnion('kind', options)],
  ['a plain union', z.union],
])('%s', (_, unionOf) => {
  const card = { kind: z.literal('card'), last4: z.string(), holder: z.string() };
  const transfer = { kind: z.literal('transfer'), iban: z.string() };
  const asModel = (shape) =>
    schemaOf(define(Object.fromEntries(Object.entries(shape).map(([key, isa]) => [key, { isa, required: true }]))));

  it.each([
    ['objects', z.object],
    ['models', asModel],
  ])('of %s is merged while its tag stays, and replaced when it changes', (_, make) => {
    const holder = holding(
      unionOf([make(transfer), make(card)]),
      { kind: 'card', last4: '1', holder: 'Ann' },
      { owns: true },
    );
    expect(patch(holder, { value: { last4: '2' } }).toJSON().value).toEqual({
      kind: 'card',
      last4: '2',
      holder: 'Ann',
    });
    expect(refusalOf(holder, { value: { kind: 'transfer' } })).toEqual([expect.stringMatching(/^value\.iban/)]);
    expect(patch(holder, { value: { kind: 'transfer', iban: 'X' } }).toJSON().value).toEqual({
      kind: 'transfer',
      iban: 'X',
    });
  });
});

describe('a collection', () => {
  it('is replaced, and a member with the same JSON keeps its instance', () => {
    const order = anOrder();
    const [a, b] = order.lines;
    const json = { qty: 1, sku: 'b' };
    patch(order, { lines: [json, { sku: 'a', qty: 2 }, json] });
    expect(order.lines.map((line) => [line === b, line.secret === a.secret])).toEqual([
      [true, false],
      [false, false],
      [false, false],
    ]);
    expect(order.count).toBe(4);
  });

  it('keeps instances in maps and sets too', () => {
    const line = new Line({ sku: 'a' });
    const json = line.toJSON();
    expect(patched(z.map(z.int(), schemaOf(Line)), [[1, line]], [[2, json]]).get(2)).toBe(line);
    expect(patched(z.set(schemaOf(Line)), [line], [{ sku: 'b' }, json]).has(line)).toBe(true);
  });
});

describe('a plain object or record', () => {
  const hundredfold = z.number().transform((n) => n * 100);

  it('is merged, and what is stored is not parsed again', () => {
    const isa = z.object({ a: hundredfold, at: z.date(), in: z.record(z.string(), cents), d: z.int().default(1) });
    expect(patched(isa, { a: 1, at: '2030-01-01', in: { x: 1, y: 2 }, d: 5 }, { in: { y: null, z: 3 } })).toEqual({
      a: 100,
      at: new Date('2030-01-01'),
      in: { x: 100, z: 300 },
      d: 5,
    });
  });

  it('has its keys and refinements checked', () => {
    const span = z.strictObject({ from: z.int(), to: z.int() }).refine(({ from, to }) => from <= to, { path: ['to'] });
    expect(refusalOf(holding(span, { from: 1, to: 2 }), { value: { from: 3 } })).toEqual(['value.to invalid']);
    expect(refusalOf(holding(span, { from: 1, to: 2 }), { value: { too: 3, from: null } })).toEqual([
      'value.too unknown',
      'value.from required',
    ]);
    const counts = z.record(z.string().max(2).toLowerCase(), z.int());
    expect(refusalOf(holding(counts, {}), { value: { long: 1 } })).toEqual(['value.long invalid']);
    expect(patched(counts, { a: 1 }, { A: 2 })).toEqual({ a: 2 });
    expect(patched(z.object({ a: z.int() }).readonly(), { a: 1 }, { a: 2, b: 3 })).toSatisfy(
      (value) => Object.isFrozen(value) && !('b' in value),
    );
  });

  it('loses a key to null if it may be missing, and otherwise stores null', () => {
    const isa = z.object({ a: z.int().nullish(), b: z.int().nullable() });
    expect(patched(isa, { a: 1, b: 1 }, { a: null, b: null })).toStrictEqual({ b: null });
    expect(patched(isa, { a: null, b: 1 }, { a: null, b: 2 })).toStrictEqual({ a: null, b: 2 });
    expect(patched(isa, undefined, { a: null, b: null })).toStrictEqual({ b: null });
  });

  it('keeps the other keys of a loose record unchecked', () => {
    const holder = holding(z.looseRecord(z.string().regex(/^n/), z.coerce.number()), {});
    const body = dtoOf(holder.constructor, { io: 'patch' }).parse({ value: { n: '1', other: '1' } });
    expect(patch(holder, body).value).toEqual({ n: 1, other: '1' });
  });

  it('must not come to fit two options of an exclusive union', () => {
    const holder = holding(z.xor([z.object({ n: z.int().max(5) }), z.object({ n: z.int().min(5) })]), { n: 1 });
    expect(refusalOf(holder, { value: { n: 5 } })).toEqual(['value invalid']);
  });

  it('moves to another option of a union without tags', () => {
    const isa = z.union([z.strictObject({ a: z.int() }), z.strictObject({ b: z.int() })]);
    expect(patched(isa, { a: 1 }, { b: 2 })).toEqual({ b: 2 });
    expect(patched(isa, { a: 1 }, { a: null, b: 2 })).toEqual({ b: 2 });
  });

  it('is merged as JSON under a codec or an intersection', () => {
    const point = z.codec(z.object({ x: z.int(), y: z.int() }), z.string(), {
      decode: ({ x, y }) => `${x},${y}`,
      encode: (text) => ({ x: +text[0], y: +text[2] }),
    });
    expect(patched(point, { x: 1, y: 2 }, { y: 3 })).toBe('1,3');
    const both = z.object({ a: z.int() }).and(z.object({ b: z.int().optional() }));
    expect(patched(both, { a: 1, b: 2 }, { b: null })).toStrictEqual({ a: 1 });
  });

  it('has to be sent whole if a transform of it would run twice', () => {
    const doubled = z.object({ a: z.int(), b: z.int() }).transform(({ a, b }) => ({ a: a * 2, b: b * 2 }));
    expect(refusalOf(holding(doubled, { a: 1, b: 1 }), { value: { a: 3 } })).toEqual(['value invalid']);
    expect(patched(doubled, { a: 1, b: 1 }, { a: 3, b: 4 })).toEqual({ a: 6, b: 8 });
  });

  it.each([[undefined], [z.record(z.string().toLowerCase(), z.unknown())], [z.looseObject({})]])(
    'lets no key reach a prototype',
    (isa) => {
      const body = JSON.parse(
        '{"__proto__":{"admin":1},"__PROTO__":{"admin":1},"constructor":{"prototype":{"admin":1}}}',
      );
      for (const stored of [{}, undefined]) {
        expect(Object.getPrototypeOf(patched(isa, stored, body))).toBe(Object.prototype);
      }
      expect({}.admin).toBeUndefined();
    },
  );
});

describe('null for an attribute', () => {
  it.each([
    ['is stored where the schema takes it', z.int().nullable(), { required: true }, null],
    ['removes the value elsewhere', z.int(), {}, undefined],
    ['removes a default that has a clearer', z.int(), { default: 5, clearer: 'clear' }, undefined],
    ['is not turned into 0', z.coerce.number(), {}, undefined],
    ['is not shown to a coerce in vain', z.int(), { coerce: (n) => n.valueOf() }, undefined],
  ])('%s', (_, isa, options, expected) => {
    const holder = patch(holding(isa, 1, options), { value: null });
    expect([holder.value, isSet(holder, 'value')]).toEqual([expected, expected === null]);
  });

  it('is an issue if the value is required, or has a default and no clearer', () => {
    @model
    class Kept extends Model {
      @has({ isa: z.int(), required: true }) accessor a;
      @has({ isa: z.int(), default: 1 }) accessor b;
      @has({ isa: z.int().default(1) }) accessor c;
      @has({ isa: z.int() }) accessor d = 1;
      @has({ isa: z.int() }) e = 1;
    }
    expect(refusalOf(new Kept({ a: 1, e: 2 }), { a: null, b: null, c: null, d: null, e: null })).toEqual(
      [...'abcde'].map((key) => `${key} required`),
    );
  });
});
