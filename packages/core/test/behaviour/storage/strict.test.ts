import { AccessError, define, has, Model, model, restore, schemaOf, snapshot } from 'antlers';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { holderOf, issuesOf, throughJson } from './support.js';

const strictly = (Class, data) => restore(Class, data, { strict: true });

describe('a strict restore', () => {
  it.each([
    ['a default', z.int(), { default: 5 }],
    ['a default, and required', z.int(), { default: 5, required: true }],
    ["the schema's default", z.int().default(5), {}],
    ['a fallback', z.int().catch(5), {}],
    [
      'a transform of undefined',
      z
        .int()
        .optional()
        .transform((n) => n ?? 5),
      {},
    ],
  ])('refuses a missing key or a null that would take %s', (_, isa, options) => {
    const Holder = holderOf(isa, options);
    expect(restore(Holder, {}).value).toBe(5);
    for (const row of [{}, { value: null }]) expect(issuesOf(() => strictly(Holder, row))).toEqual(['value required']);
    expect(() => strictly(Holder, {})).toThrow(/takes no default.*migration/);
  });

  it('refuses what an initializer or BUILD would supply', () => {
    @model
    class Gained extends Model {
      @has({ isa: z.int() }) accessor one = 1;
      @has({ isa: z.int() }) two = 2;
      @has({ isa: z.int() }) accessor id;
      BUILD() {
        this.id ??= 3;
      }
    }
    expect(issuesOf(() => strictly(Gained, { two: null }))).toEqual(['one required', 'two required', 'id required']);
    expect(snapshot(strictly(Gained, { one: 7, two: 8, id: 9 }))).toEqual({ one: 7, two: 8, id: 9 });
  });

  it('leaves free the instances that it was given, if it refuses their owner', () => {
    const Part = holderOf(z.int());
    class Whole extends define({ part: { isa: Part, owns: true }, id: { isa: z.int() } }) {
      BUILD() {
        this.id ??= 1;
      }
    }
    const part = new Part();
    expect(issuesOf(() => strictly(Whole, { part }))).toEqual(['id required']);
    expect(strictly(Whole, { part, id: 2 }).part).toBe(part);
  });

  it('refuses an unknown key whatever the class says, at any depth, and reports all at once', () => {
    const Lax = define(
      { id: { isa: z.int(), default: 1 }, next: { isa: () => z.array(schemaOf(Lax)) } },
      { unknown: 'ignore' },
    );
    const row = { old: 1, next: [{ id: null, gone: 1 }] };
    expect(restore(Lax, row).next[0].id).toBe(1);
    expect(issuesOf(() => strictly(Lax, row))).toEqual([
      'id required',
      'next.0.id required',
      'next.0.gone unknown',
      'old unknown',
    ]);
  });

  const point = z.object({ x: z.int(), y: z.int().default(0) });
  const pair = z.codec(point, z.object({ both: z.array(z.int()) }), {
    decode: ({ x, y }) => ({ both: [x, y] }),
    encode: ({ both: [x, y] }) => ({ x, y }),
  });
  it.each([
    ['an object', point, (data) => data, 'value'],
    ['a list', z.array(point), (data) => [data], 'value.0'],
    ['a map', z.map(z.string(), point), (data) => [['a', data]], 'value.0.1'],
    ['a record', z.record(z.string(), point.nullable()), (data) => ({ a: data, b: null }), 'value.a'],
    ['a union', z.union([z.string(), point]), (data) => data, 'value'],
    ['an intersection', point.and(z.object({ x: z.number() })), (data) => data, 'value'],
    ['a codec', pair, (data) => data, 'value'],
  ])('does both for the plain data in %s', (_, isa, wrap, path) => {
    const Holder = holderOf(isa);
    expect(issuesOf(() => strictly(Holder, { value: wrap({ x: 1, z: 2 }) }))).toEqual([
      `${path}.y required`,
      `${path}.z unknown`,
    ]);
    const row = { value: wrap({ x: 1, y: 2 }) };
    expect(snapshot(strictly(Holder, row))).toEqual(row);
  });

  it('takes all that a snapshot leaves out or writes as null', () => {
    const Sparse = define({
      none: { isa: z.int() },
      cleared: { isa: z.int(), default: 1, clearer: 'clear' },
      optional: {
        isa: z
          .int()
          .optional()
          .transform((n) => n),
      },
      built: { isa: z.int(), lazy: true, default: 2 },
      log: { transient: true, default: 'log' },
      owner: { weak: true },
      point: { isa: z.object({ x: z.int().optional() }), default: () => ({ x: undefined }) },
    });
    const sparse = new Sparse();
    sparse.clear();
    const loaded = strictly(Sparse, throughJson(snapshot(sparse, { omit: ['none'] })));
    expect([snapshot(loaded), loaded.built, loaded.log]).toStrictEqual([snapshot(sparse), 2, 'log']);
  });

  it.each([[{ strikt: true }], [{ strict: 'yes' }], [{ sql: 1 }], [true], [null]])(
    'is not asked for by %j',
    (options) => {
      expect(() => restore(holderOf(z.int()), {}, options)).toThrow(AccessError);
    },
  );
});
