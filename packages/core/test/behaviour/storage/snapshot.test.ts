import { AccessError, AntlersError, DefinitionError, define, has, Model, model, schemaOf, snapshot } from 'antlers';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { cents, foreignCents, holderOf, link, reloaded, thrownBy } from './support.js';

const holding = (isa, value, options = {}) => new (holderOf(isa, options))({ value });

function refusalOf(object) {
  const error = thrownBy(() => snapshot(object));
  expect(error).toBeInstanceOf(AntlersError);
  return error.message;
}

describe('snapshot', () => {
  @model
  class Account extends Model {
    @has({ isa: z.string(), json: 'login_name', initArg: 'login' }) accessor name;
    @has({ is: 'wo', isa: z.string(), coerce: (text) => `hash of ${text}` }) accessor password;
    @has({ isa: z.int(), json: false, default: 0 }) accessor failures;
    @has({ isa: z.bigint(), initArg: null, default: 7n }) accessor version;
    @has({ isa: z.date() }) accessor seen;
    @has({ weak: true }) accessor owner;
    @has({ transient: true, default: () => console }) accessor log;
    @has({ isa: z.string(), lazy: true, default: (self) => `Dear ${self.name}` }) accessor greeting;
    @has({ json: true }) get size() {
      return this.name.length;
    }
  }
  const ROW = { name: 'ann', password: 'hash of pw', failures: 0, version: '7', seen: null };
  const ann = () => new Account({ login: 'ann', password: 'pw', owner: Account });

  it('holds every stored value under its own name, and null for one that is unset', () => {
    expect(snapshot(ann())).toStrictEqual(ROW);
  });

  it('does so at any depth', () => {
    expect(
      snapshot(holding(z.map(z.int(), z.object({ of: schemaOf(Account) })), new Map([[1, { of: ann() }]]))),
    ).toEqual({
      value: [[1, { of: ROW }]],
    });
  });

  it('leaves out a lazy value that was built, and keeps one that was assigned', () => {
    const account = ann();
    expect([account.greeting, account.size]).toEqual(['Dear ann', 3]);
    expect(snapshot(account)).toStrictEqual(ROW);
    account.greeting = 'Hi';
    expect(reloaded(account).greeting).toBe('Hi');
  });

  it('clears the column of a lazy value that was cleared, unless null would become its value', () => {
    const lazy = { lazy: true, default: 1, clearer: 'clear' };
    expect(snapshot(holding(z.int(), undefined, lazy))).toStrictEqual({ value: null });
    expect(reloaded(holding(z.int(), undefined, lazy)).value).toBe(1);
    expect(reloaded(holding(undefined, undefined, lazy)).value).toBe(1);
  });

  it('leaves out what omit names, and refuses a name that is no attribute', () => {
    expect(Object.keys(snapshot(ann(), { omit: ['password', 'seen'] }))).toEqual(['name', 'failures', 'version']);
    expect(() => snapshot(ann(), { omit: ['pasword'] })).toThrow(/no attribute "pasword".*"password"/);
    expect(() => snapshot(ann(), { omit: 'password' })).toThrow(AccessError);
  });

  it('shares no container with the object', () => {
    for (const isa of [undefined, z.object({ list: z.array(z.int()) })]) {
      const holder = holding(isa, { list: [1] });
      snapshot(holder).value.list.push(2);
      expect(holder.value).toEqual({ list: [1] });
    }
  });

  it.each([[{}], [null], [Account]])('refuses %s, which is no instance', (value) => {
    expect(() => snapshot(value)).toThrow(AccessError);
  });
});

describe('a value that was converted on its way in', () => {
  const hundredfold = z.number().transform((n) => n * 100);
  it.each([
    ['a transform', hundredfold, 2, 200],
    ['a transform to another type', z.string().transform((text) => text.split(',')), 'a,b', ['a', 'b']],
    [
      'a transform piped into a date',
      z
        .number()
        .transform((ms) => new Date(ms))
        .pipe(z.date()),
      0,
      '1970-01-01T00:00:00.000Z',
    ],
    ['a transform in an optional key', z.object({ a: hundredfold.optional(), b: hundredfold }), { b: 1 }, { b: 100 }],
    ['preprocess', z.preprocess((n) => n + 1, z.int()), 1, 2],
    ['overwrite', z.int().overwrite((n) => n + 1), 1, 2],
    ['z.coerce', z.coerce.bigint(), 5, '5'],
    ['a fallback that its schema refuses', z.int().positive().catch(0), -1, 0],
    ['a prefault', z.object({ a: hundredfold.prefault(3) }), {}, { a: 300 }],
    ['a codec', cents, 2.5, 2.5],
    ['a codec of a class', z.array(link), ['https://example.com/'], ['https://example.com/']],
    [
      'a tagged union with a transform',
      z.discriminatedUnion('is', [z.object({ is: z.literal('a'), n: hundredfold }), z.object({ is: z.literal('b') })]),
      { is: 'a', n: 1 },
      { is: 'a', n: 100 },
    ],
    ['another library', foreignCents, 2, 200],
  ])('comes back as it is stored: %s', (_, isa, given, written) => {
    const holder = holding(isa, given);
    expect(snapshot(holder)).toStrictEqual({ value: written });
    expect(reloaded(holder)).toStrictEqual(holder);
  });

  it('comes back unset if it was unset, though nothing can check a transform', () => {
    expect(reloaded(holding(hundredfold, undefined)).value).toBeUndefined();
  });
});

describe('snapshot refuses what would not come back equal', () => {
  const Animal = define({ name: { isa: z.string() } }, { name: 'Animal' });
  const Dog = define({ tricks: { isa: z.int(), default: 0 } }, { name: 'Dog', extends: Animal });
  const Cat = define({}, { name: 'Cat', extends: Animal });
  const Twin = define({ name: { isa: z.string() } }, { name: 'Twin' });
  class Moment extends Date {}

  it.each([
    ['a subclass with more attributes', Animal, () => new Dog(), /Holder\.value cannot.*Dog.*union/],
    [
      'a subclass with the same',
      z.array(schemaOf(Animal)),
      () => [new Animal(), new Cat()],
      /value\[1\].*Cat.*Animal.*union/,
    ],
    [
      'the second of two models that look alike',
      z.union([schemaOf(Animal), schemaOf(Twin)]),
      () => new Twin(),
      /Twin.*Animal.*tag/,
    ],
    [
      'a date that reads as a string',
      z.object({ at: z.union([z.string(), z.date()]) }),
      () => ({ at: new Date(0) }),
      /value\.at.*Date.*string/,
    ],
    ['a string that reads as a bigint', z.union([z.bigint(), z.string()]), () => '12', /string.*bigint/],
    ['a class without a codec', URL, () => new URL('https://example.com'), /URL.*codec.*transient/],
    ['a subclass of Date', z.date(), () => new Moment(0), /Moment.*Date/],
    ['a date where no schema says so', undefined, () => ({ at: new Date(0) }), /value\.at.*Date/],
    ['a date out of a transform', z.number().transform((ms) => new Date(ms)), () => 0, /Date.*schema/],
    ['null out of a transform', z.string().transform((text) => text || null), () => '', /null.*Pipe/],
    ['an object without a prototype', undefined, () => Object.create(null), /come back changed/],
    ['a symbol key', undefined, () => ({ [Symbol('key')]: 1 }), /come back changed/],
    [
      'a rule that judged the value before a conversion',
      z.string().min(3).trim(),
      () => ' a ',
      /restore\(\) would refuse/,
    ],
    [
      'a codec that loses something',
      z.codec(z.int(), z.number(), { decode: Number, encode: Math.round }),
      () => 1.5,
      /changed/,
    ],
    ['NaN', undefined, () => Number.NaN, /NaN/],
  ])('%s', (_, isa, make, message) => {
    expect(refusalOf(holding(isa, make()))).toMatch(message);
  });

  it('but takes the first reading of an ambiguous union, and a subclass that a union names', () => {
    for (const value of [new Animal(), new Dog()]) {
      const holder = holding(z.union([schemaOf(Animal), schemaOf(Dog)]), value);
      expect(reloaded(holder)).toStrictEqual(holder);
    }
  });

  it('a value that was made invalid in place', () => {
    const holder = holding(z.object({ tags: z.array(z.string().min(1)) }), { tags: [] });
    holder.value.tags.push('');
    expect(refusalOf(holder)).toMatch(/value\.tags\[0\].*owns/);
    holder.value = { tags: [] };
    holder.value.extra = 1;
    expect(refusalOf(holder)).toMatch(/value\.extra/);
  });

  it('an invariant that was broken in place', () => {
    const Short = define(
      { list: { default: () => [] } },
      { invariants: { 'too long': (self) => self.list.length < 1 } },
    );
    const short = new Short();
    short.list.push(1);
    expect(refusalOf(short)).toMatch(/too long/);
  });

  it('a value that a constructor has put in the place of one that is always built', () => {
    @model
    class Fixed extends define({ value: { is: 'ro', lazy: true, initArg: null, default: 1 } }) {
      constructor() {
        super();
        this.value = 2;
      }
    }
    expect(refusalOf(new Fixed())).toMatch(/Fixed\.value.*writer/);
  });

  it.each([
    ['a key on an array', z.array(z.int()), [1], (list) => Object.assign(list, { total: 1 })],
    [
      'a subclass of Array',
      z.array(z.int()),
      [1],
      (list) => Object.setPrototypeOf(list, class extends Array {}.prototype),
    ],
    ['a symbol key', z.object({}), {}, (data) => Object.assign(data, { [Symbol.species]: 1 })],
    ['a missing key with a default', z.object({ a: z.int().default(1).optional() }), {}, (data) => delete data.a],
    ['a text that reading trims', z.array(z.url()), [], (list) => list.push(' https://example.com')],
    [
      'a key that reading drops',
      z.record(z.string(), z.int()),
      {},
      (data) => Object.defineProperty(data, '__proto__', { value: 1, enumerable: true }),
    ],
    ['a bigint literal that reads as text', z.literal([1n, '1']), 1n],
    ['a date that a loose record does not read', z.looseRecord(z.string().regex(/^a/), z.date()), { b: new Date(0) }],
  ])('%s', (_, isa, value, change) => {
    const holder = new (holderOf(isa))({ value });
    change?.(holder.value);
    expect(refusalOf(holder)).toMatch(/^Holder\.value/);
  });

  it('a key that holds undefined, if this version of zod requires it', () => {
    const isa = z.object({ a: z.literal([1, undefined]) });
    const holder = new (holderOf(isa))({ value: { a: undefined } });
    if (isa.safeParse({}).success) expect(reloaded(holder).value).toEqual({});
    else expect(refusalOf(holder)).toMatch(/^Holder\.value\.a/);
  });

  it('a model without the tag that its union goes by', () => {
    const Plain = define({ kind: { isa: z.literal('plain').optional() } });
    const Fancy = define({ kind: { isa: z.literal('fancy'), required: true } });
    const Holder = holderOf(z.discriminatedUnion('kind', [schemaOf(Plain), schemaOf(Fancy)]));
    expect(refusalOf(new Holder({ value: new Plain() }))).toMatch(/^Holder\.value/);
  });

  it('no value, where a codec would read null as one', () => {
    const orNone = z.codec(z.string().nullable(), z.string(), { decode: (text) => text ?? 'none', encode: String });
    expect(refusalOf(new (holderOf(orNone))())).toMatch(/no value.*codec/);
  });

  it('options that it does not know, which may have been meant to omit a secret', () => {
    const holder = new (holderOf(z.int()))();
    expect(() => snapshot(holder, ['value'])).toThrow(/expected options/);
    expect(() => snapshot(holder, { omits: ['value'] })).toThrow(/"omits"/);
  });

  it('a cycle', () => {
    const Ring = define({ next: { isa: () => Ring } }, { name: 'Ring' });
    const ring = new Ring();
    ring.next = ring;
    expect(refusalOf(ring)).toMatch(/Ring\.next.*cycle/);
  });

  it('an asynchronous rule, which restore cannot wait for', async () => {
    const holder = await holderOf(z.string().refine(async () => true)).parseAsync({ value: 'a' });
    expect(() => snapshot(holder)).toThrow(DefinitionError);
  });

  it('without naming the keys inside a secret', () => {
    expect(refusalOf(holding(undefined, { s3cret: new Date() }, { is: 'wo' }))).not.toContain('s3cret');
  });

  it('and builds no model to find out', () => {
    let built = 0;
    class Counted extends define({ name: { isa: z.string() } }) {
      BUILD() {
        built++;
      }
    }
    snapshot(holding(z.union([z.null(), schemaOf(Counted)]), new Counted()));
    expect(built).toBe(1);
  });
});
