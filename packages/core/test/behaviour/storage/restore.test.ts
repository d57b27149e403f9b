import {
  before,
  DefinitionError,
  define,
  has,
  invariant,
  isSet,
  Model,
  model,
  restore,
  schemaOf,
  snapshot,
} from 'antlers';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { compiler } from '../compiler.js';
import { cents, holderOf, issuesOf, link, reloaded, throughJson } from './support.js';

describe('restore', () => {
  it('runs the constructor and BUILD, but no BUILDARGS, coerce, trigger or modifier', () => {
    const calls = [];
    @model
    class Logged extends Model {
      @has({ isa: z.int(), coerce: (n) => calls.push('coerce') && n, trigger: () => calls.push('trigger') }) accessor n;
      @has({ transient: true, trigger: () => calls.push('trigger') }) accessor cache;
      static BUILDARGS(args) {
        calls.push('BUILDARGS');
        return args;
      }
      constructor(args) {
        super(args);
        calls.push('constructor');
      }
      @before('cache') warn() {
        calls.push('modifier');
      }
      BUILD() {
        calls.push('BUILD');
        this.cache = 'warm';
      }
    }
    const logged = restore(Logged, { n: 1 });
    expect([calls, logged.n, logged.cache]).toEqual([['constructor', 'BUILD'], 1, 'warm']);
    logged.n = 2;
    expect(calls.slice(2)).toEqual(['coerce', 'trigger']);
  });

  it('lets each value in the data stand, whatever the constructor and BUILD do', () => {
    let next = 0;
    const Part = define({ position: { isa: z.int() }, parent: { weak: true } });
    @model
    class Eager extends Model {
      @has({ isa: z.int() }) accessor id;
      @has({ isa: z.int() }) accessor serial;
      @has({ isa: z.int(), initArg: null, trait: 'counter', handles: { count: 'inc' }, default: 0 }) accessor loads;
      @has({ isa: z.string() }) accessor mark;
      @has({ isa: z.object({ lines: z.array(z.string()) }), default: () => ({ lines: [] }) }) accessor log;
      @has({ isa: z.array(schemaOf(Part)), default: () => [] }) accessor parts;
      @has({ transient: true, required: true }) accessor clock;
      constructor(args) {
        super({ ...args, id: ++next, clock: Date });
        this.serial = ++next;
        // To a field, this is what an initializer does, and that would be a default.
        if (next > 2 && compiler.accessors) this.mark = 'constructor';
      }
      BUILD() {
        this.count();
        this.log.lines.push('built');
        if (next > 2) this.mark = 'BUILD';
        for (const part of this.parts) Object.assign(part, { position: next, parent: this });
      }
    }
    const saved = new Eager({ parts: [{}] });
    const loaded = reloaded(saved);
    expect(snapshot(loaded)).toStrictEqual({
      id: 1,
      serial: 2,
      loads: 1,
      mark: null,
      log: { lines: ['built'] },
      parts: [{ position: 2 }],
    });
    expect([loaded.clock, loaded.parts[0].parent]).toEqual([Date, loaded]);
    loaded.parts[0].position = 9;
    expect(loaded.parts[0].position).toBe(9);
    expect(restore(Eager, {}).loads).toBe(1);
  });

  it('lets them stand against a constructor that goes on after the object is finished', () => {
    let next = 0;
    let fired = 0;
    const Part = define({ n: { isa: z.int(), default: 0 } });
    class Late extends define({
      id: { isa: z.int(), default: 0 },
      seen: { isa: z.int(), default: 0, trigger: () => fired++ },
      log: { isa: z.array(z.int()), default: () => [] },
      part: { isa: Part, default: () => ({}) },
    }) {
      constructor(args) {
        super(args);
        this.id = this.seen = this.part.n = ++next;
        this.log.push(next);
      }
    }
    const saved = new Late();
    for (let round = 0; round < 3; round++) expect([reloaded(saved), fired]).toStrictEqual([saved, 1]);
  });

  describe('lets them stand against', () => {
    const state = () => ({ n: { isa: z.int(), default: 0 }, log: { isa: z.array(z.int()), default: () => [] } });
    const disturb = (object) => {
      for (const each of [object, object.part]) each.log.push(++each.n);
    };
    const withPart = (more) => define({ ...state(), part: { isa: define(state()), default: () => ({}) }, ...more });

    @model
    class WithPrivateField extends withPart() {
      #started = disturb(this);
      get started() {
        return this.#started;
      }
    }

    @model
    class WithAccessor extends withPart() {
      @has({ transient: true }) accessor started = this.start();
      start() {
        disturb(this);
      }
    }

    it.each([
      ["a private field's initializer", WithPrivateField],
      ["an accessor's initializer", WithAccessor],
      [
        "a field's initializer",
        class extends withPart() {
          started = disturb(this);
        },
      ],
      [
        'a constructor that passes on its arguments',
        class extends withPart() {
          constructor(...args) {
            super(...args);
            disturb(this);
          }
        },
      ],
      ['the default of a transient attribute', withPart({ cache: { transient: true, default: disturb } })],
    ])('%s', (_, Class) => {
      const saved = snapshot(new Class());
      expect(saved.part).toEqual({ n: 1, log: [1] });
      for (let round = 0; round < 3; round++) expect(snapshot(restore(Class, throughJson(saved)))).toEqual(saved);
    });

    it('the default of an attribute that the class has gained', () => {
      const row = { n: 5, log: [], part: { n: 5, log: [] } };
      const Class = withPart({ gained: { default: (self) => disturb(self) ?? 1 } });
      expect(snapshot(restore(Class, row))).toEqual({ ...row, gained: 1 });
    });
  });

  it('judges the values that stand, and not what BUILD has made of them', () => {
    @model
    class Padded extends Model {
      @has({ isa: z.array(z.int()) }) accessor items;
      @has({ dependsOn: ['items'] }) get count() {
        return this.items.length;
      }
      @invariant('is empty') hasItems() {
        return this.count > 0;
      }
      BUILD() {
        this.items.push(0);
      }
    }
    expect(restore(Padded, { items: [1] }).count).toBe(1);
    expect(issuesOf(() => restore(Padded, { items: [] }))).toEqual(['invariant']);
  });

  it('leaves BUILD free to change an object that it restores itself', () => {
    const Counter = holderOf(z.int());
    @model
    class Outer extends Model {
      @has({ transient: true }) accessor counter;
      BUILD() {
        this.counter = restore(Counter, { value: 1 });
        this.counter.value++;
      }
    }
    expect(restore(Outer, {}).counter.value).toBe(2);
  });

  it('checks every value and invariant, and reports by the own names', () => {
    @model
    class Span extends Model {
      @has({ isa: z.int(), required: true, json: 'from', initArg: 'begin' }) accessor start;
      @has({ isa: z.string().transform(Number).pipe(z.int()), json: 'to' }) accessor end;
      @invariant('ends too early', { path: 'end' }) isOrdered() {
        return this.start <= this.end;
      }
    }
    const Holder = holderOf(z.array(schemaOf(Span)));
    expect(
      issuesOf(() =>
        restore(Holder, {
          value: [
            { start: 'x', end: '1' },
            { end: 1, from: 0 },
            { start: 2, end: 1 },
          ],
        }),
      ),
    ).toEqual([
      'value.0.start invalid',
      'value.0.end invalid',
      'value.1.start required',
      'value.1.from unknown',
      'value.2.end invariant',
    ]);
  });

  it.each([
    ['z.coerce', z.coerce.number(), '1'],
    ['catch', z.int().catch(0), 'x'],
    ['the first stage of a pipe', z.string().min(3).pipe(z.string().max(5)), 'a'],
    ['a codec whose sides look alike', cents, 5000],
  ])('is not lenient through %s', (_, isa, value) => {
    expect(issuesOf(() => restore(holderOf(isa), { value }))).toEqual(['value invalid']);
  });

  it('takes native values and instances, in a row of any class', () => {
    const Part = define({ n: { isa: z.int() } });
    const Whole = define({
      at: { isa: z.date() },
      big: { isa: z.bigint() },
      tags: { isa: z.set(z.string()) },
      url: { isa: link },
      on: { isa: z.stringbool() },
      part: { isa: Part },
      log: { transient: true },
    });
    const values = {
      at: new Date(5),
      big: 1n,
      tags: new Set(['a']),
      url: new URL('https://example.com'),
      on: true,
      part: new Part(),
      log: console,
    };
    const whole = restore(Whole, Object.assign(new (class Row {})(), values));
    expect(whole).toStrictEqual(new Whole(values));
    expect(whole.part).toBe(values.part);
  });

  it('chooses by a tag that has another name in JSON', () => {
    const variant = (tag) => define({ kind: { isa: z.literal(tag), json: 'type', required: true } });
    const [A, B] = [variant('a'), variant('b')];
    const Holder = holderOf(z.discriminatedUnion('type', [schemaOf(A), schemaOf(B)]));
    expect(reloaded(Holder.parse({ value: { type: 'b' } })).value).toBeInstanceOf(B);
  });

  it("follows the class's unknown, and ignores the column of a getter", () => {
    @model({ unknown: 'ignore' })
    class Lax extends Model {
      @has({ isa: z.int() }) accessor n;
      @has({ dependsOn: ['n'] }) get twice() {
        return this.n * 2;
      }
    }
    expect(restore(Lax, { n: 1, twice: 9, gone: true }).twice).toBe(2);
  });

  it.each([[null], [undefined], ['{}'], [[]], [new Date()], [Promise.resolve({})], [new (holderOf(z.int()))()]])(
    'refuses %s',
    (data) => {
      expect(issuesOf(() => restore(holderOf(z.int()), data))).toEqual(['invalid']);
    },
  );

  it('needs a model class, and skips no asynchronous rule', () => {
    expect(() => restore(Date, {})).toThrow(DefinitionError);
    expect(() => restore(holderOf(z.int().refine(async () => true)), { value: 1 })).toThrow(DefinitionError);
  });

  it('lets no key reach a prototype', () => {
    const data = JSON.parse('{"__proto__":{"admin":true}}');
    expect(issuesOf(() => restore(holderOf(z.int()), data))).toEqual(['__proto__ unknown']);
    for (const isa of [undefined, z.record(z.string(), z.unknown())]) {
      expect(restore(holderOf(isa), { value: data }).value.admin).toBeUndefined();
    }
  });
});

describe('a key without a value', () => {
  it.each([
    ['no default', z.int(), {}, undefined, undefined],
    ['a default', z.int(), { default: 5 }, 5, 5],
    ["the schema's default", z.int().default(5), {}, 5, 5],
    ['a default, and required', z.int(), { default: 5, required: true }, 5, 5],
    ['a default and a clearer', z.int(), { default: 5, clearer: 'clear' }, 5, undefined],
    ['a default, and a schema that takes undefined', z.int().optional(), { default: 5 }, 5, undefined],
    ['a schema that takes null', z.int().nullable(), { default: 5 }, 5, null],
    ['a schema that would convert null', z.coerce.number(), {}, undefined, undefined],
  ])('with %s', (_, isa, options, ifMissing, ifNull) => {
    const Holder = holderOf(isa, options);
    expect([restore(Holder, {}).value, restore(Holder, { value: null }).value]).toEqual([ifMissing, ifNull]);
  });

  it('takes the value of an initializer', () => {
    @model
    class Gained extends Model {
      @has({ isa: z.int() }) accessor one = 1;
      @has({ isa: z.int() }) two = 2;
      @has({ isa: z.int(), clearer: 'clearThree' }) accessor three = 3;
      @has({ isa: z.int(), clearer: 'clearFour' }) four = 4;
      @has({ isa: z.int() }) accessor none;
    }
    for (let round = 0; round < 3; round++) {
      const gained = restore(Gained, { one: null, two: null, three: null, four: null, none: null });
      expect([gained.one, gained.two, isSet(gained, 'three'), isSet(gained, 'four'), isSet(gained, 'none')]).toEqual([
        1,
        2,
        false,
        false,
        false,
      ]);
      expect(snapshot(restore(Gained, { one: 5, two: 6 }))).toEqual({ one: 5, two: 6, three: 3, four: 4, none: null });
    }
  });

  it('is an issue if the value is required', () => {
    expect(issuesOf(() => restore(holderOf(z.int(), { required: true }), { value: null }))).toEqual(['value required']);
  });
});
