import { has, Model, model } from 'antlers';
import { declared } from 'antlers/reflect';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { compiler } from '../compiler.js';
import { expectDefinitionError, issuesOf, styles, thrown } from './support.js';

@model
class Address extends Model {
  @has({ isa: z.string().min(1), required: true }) accessor city;
  @has({ isa: z.date() }) accessor since;
}

const standard = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } });

describe.each(styles)('isa, with %s', (_, declare) => {
  const checking = (isa, options) => declare({ x: { isa, ...options } });

  /** Expects the same verdicts from the constructor and from a write. */
  function expectVerdicts(isa, good, bad) {
    const Subject = checking(isa);
    const object = new Subject({ x: good });
    object.x = good;
    for (const x of bad) {
      expect(issuesOf(() => new Subject({ x }))).toEqual(['invalid x']);
      expect(issuesOf(() => (object.x = x))).toEqual(['invalid x']);
    }
    expect(object.x).toBe(good);
  }

  it('takes a zod schema, and converts nothing by itself', () => {
    expectVerdicts(z.int().min(0), 1, [-1, 0.5, '1', 1n, null, Number.NaN]);
    expectVerdicts(z.boolean(), false, ['false', 0]);
    expectVerdicts(z.date(), new Date(0), ['1970-01-01T00:00:00Z', 0, new Date(Number.NaN)]);
  });

  it("stores the schema's output, parsed once", () => {
    const object = new (checking(z.number().transform((n) => n + 1)))({ x: 1 });
    expect(object.x).toBe(2);
    object.x = 5;
    expect(object.x).toBe(6);
  });

  it('gives the path into a nested value', () => {
    const Subject = checking(z.object({ tags: z.array(z.string()) }));
    expect(thrown(() => new Subject({ x: { tags: ['a', 1, 2] } })).issues.map(({ path }) => path)).toEqual([
      ['x', 'tags', 1],
      ['x', 'tags', 2],
    ]);
  });

  it('tries the output side of a codec first, and decodes anything else', () => {
    const Subject = checking(z.codec(z.string().regex(/^\d+$/), z.int(), { decode: Number, encode: String }));
    expect([new Subject({ x: 1 }).x, new Subject({ x: '2' }).x]).toEqual([1, 2]);
    expect(issuesOf(() => new Subject({ x: 'a' }))).toEqual(['invalid x']);
  });

  it('takes a class, and so its subclasses', () => {
    expectVerdicts(Error, new RangeError('x'), [{ message: 'x' }, 'x', null, Error]);
    expectVerdicts(Map, new Map(), [new Set(), []]);
  });

  it('reads the wrapper classes as primitives, and Date as a valid date', () => {
    expectVerdicts(String, 'a', [1, Object('a')]);
    expectVerdicts(Number, 1, ['1', Object(1)]);
    expectVerdicts(Boolean, false, [0, 'true']);
    expectVerdicts(BigInt, 1n, [1]);
    expectVerdicts(Date, new Date(0), [new Date(Number.NaN), 0]);
  });

  it('takes an instance of a model as it is', () => {
    class Flat extends Address {}
    expectVerdicts(Address, new Flat({ city: 'Oslo' }), ['Oslo', null, [], 1]);
  });

  it('reads plain data for a model as parse does', () => {
    const object = new (checking(Address))({ x: { city: 'Oslo', since: '2020-01-01T00:00:00Z' } });
    expect(object.x).toStrictEqual(new Address({ city: 'Oslo', since: new Date('2020-01-01') }));
    object.x = { city: 'Rome' };
    expect(object.x).toStrictEqual(new Address({ city: 'Rome' }));
    expect(issuesOf(() => (object.x = { town: 'Bern' })).sort()).toEqual(['required x.city', 'unknown x.town']);
    expect(object.x.city).toBe('Rome');
  });

  it('calls an arrow function when the check is first needed', () => {
    const Subject = checking(() => Later);
    class Later {}
    expect(new Subject({ x: new Later() }).x).toBeInstanceOf(Later);
    expectVerdicts(() => z.int(), 1, ['1']);
  });

  it('takes any Standard Schema, with its output and its paths', () => {
    const issues = [{ message: 'Too odd', path: ['a', { key: 0 }] }];
    const Subject = checking(standard((value) => (value % 2 === 0 ? { value: value / 2 } : { issues })));
    expect(new Subject({ x: 4 }).x).toBe(2);
    expect(thrown(() => new Subject({ x: 3 })).issues).toEqual([
      { path: ['x', 'a', 0], code: 'invalid', message: expect.stringContaining('Too odd') },
    ]);
  });

  it('takes a Standard Schema that is a function, without calling it', () => {
    const validate = (value) => (value === 1 ? { value } : { issues: [{ message: 'Not one' }] });
    const callable = Object.assign(() => expect.unreachable(), standard(validate));
    expectVerdicts(callable, 1, [2]);
  });

  it('fails on a Standard Schema result with issues, even if it has a value too', () => {
    const Subject = checking(standard((value) => ({ value, issues: [{ message: 'No' }] })));
    expect(issuesOf(() => new Subject({ x: 1 }))).toEqual(['invalid x']);
  });

  it('never lets an asynchronous check pass', () => {
    for (const isa of [z.string().refine(async () => false), standard(async (value) => ({ value }))]) {
      const Subject = checking(isa);
      const object = new Subject();
      expectDefinitionError(() => new Subject({ x: 'a' }), 'parseAsync');
      expectDefinitionError(() => (object.x = 'a'), 'x');
      expect(object.x).toBeUndefined();
    }
  });

  it("passes the error of a schema's callback through", () => {
    const failure = new Error('no');
    const fail = () => {
      throw failure;
    };
    expect(thrown(() => new (checking(z.string().refine(fail)))({ x: 'a' }))).toBe(failure);
    expect(thrown(() => new (checking(z.string(), { coerce: fail }))({ x: 'a' }))).toBe(failure);
  });

  it('runs coerce once before every check, on valid values too', () => {
    const coerce = vi.fn((input) => input * 2);
    const Subject = checking(z.int().max(10), { coerce });
    const object = new Subject({ x: 1 });
    expect(object.x).toBe(2);
    object.x = '4';
    expect(issuesOf(() => (object.x = 6))).toEqual(['invalid x']);
    expect(issuesOf(() => new Subject({ x: 7 }))).toEqual(['invalid x']);
    new Subject();
    expect([object.x, coerce.mock.calls]).toEqual([8, [[1], ['4'], [6], [7]]]);
  });

  it('stores an unchecked container uncopied, and does not see changes in place', () => {
    const [list, trigger] = [[1], vi.fn()];
    expect(new (declare({}))({ x: list }).x).toBe(list);
    const object = new (checking(z.array(z.int()), { trigger }))({ x: list });
    object.x.push('not a number');
    expect([object.x, list, trigger.mock.calls.length]).toEqual([[1, 'not a number'], [1], 1]);
  });
});

describe('declared', () => {
  function declareTyped() {
    @model
    class Typed extends Model {
      @has({ isa: declared }) text!: string;
      @has({ isa: declared }) count!: number;
      @has({ isa: declared }) flag!: boolean;
      @has({ isa: declared }) when!: Date;
      @has({ isa: declared }) list!: string[];
      @has({ isa: declared }) address!: Address;
    }
    return Typed;
  }

  it.runIf(compiler.metadata)("checks the property's own type", () => {
    const Typed = declareTyped();
    const good = { text: 'a', count: 1, flag: true, when: new Date(0), list: [1], address: { city: 'Oslo' } };
    expect(new Typed(good)).toMatchObject(good);
    expect(new Typed(good).address).toBeInstanceOf(Address);
    const bad = { text: 1, count: '1', flag: 0, when: 0, list: {}, address: 1 };
    expect(issuesOf(() => new Typed(bad))).toEqual(Object.keys(bad).map((key) => `invalid ${key}`));
  });

  it.runIf(!compiler.metadata)('is refused where the compiler emits no types', () => {
    expectDefinitionError(declareTyped, 'text', 'emitDecoratorMetadata');
  });

  it('is refused for a type that leaves nothing to check', () => {
    expectDefinitionError(() => {
      @model
      class Vague extends Model {
        @has({ isa: declared }) either!: string | number;
      }
      return Vague;
    }, 'either');
  });
});
