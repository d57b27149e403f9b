import {
  AccessError,
  DefinitionError,
  define,
  has,
  Model,
  meta,
  model,
  Role,
  restore,
  role,
  schemaOf,
  snapshot,
  withRoles,
} from 'antlers';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { holderOf, issuesOf, reloaded, thrownBy } from './support.js';

const noting = (mark) => (row) => ({ ...row, log: [...row.log, mark] });
const logOf = (migrations, options = {}) =>
  define({ log: { isa: z.array(z.int()), default: () => [] } }, { name: 'Log', migrations, ...options });

describe('migrations', () => {
  const Log = logOf({ 20270101: noting(9), 2: noting(2), 5: noting(5) });

  it.each([
    [undefined, [2, 5, 9]],
    [null, [2, 5, 9]],
    [1, [2, 5, 9]],
    [2, [5, 9]],
    [3, [5, 9]],
    [20270101, []],
  ])('above the version %s run in order, once', ($version, log) => {
    const loaded = restore(Log, { log: [], $version });
    expect(snapshot(loaded)).toStrictEqual({ log, $version: 20270101 });
    expect(reloaded(loaded).log).toEqual(log);
  });

  it('are merged from parents and roles', () => {
    @role({ migrations: { 3: noting(3) } })
    class Audited extends Role {}
    @model({ migrations: { 4: noting(4) } })
    class Base extends Model {
      @has({ isa: z.array(z.int()) }) accessor log;
    }
    @model({ migrations: { 2: noting(2) } })
    class Derived extends withRoles(Base, Audited) {}
    class Plain extends Derived {}
    expect(snapshot(restore(Plain, { log: [] }))).toStrictEqual({ log: [2, 3, 4], $version: 4 });
    expect(restore(Base, { log: [] }).log).toEqual([4]);
    expect([Plain, Audited, logOf()].map((each) => meta(each).version)).toEqual([4, 3, 1]);
    expect(Object.keys(meta(Plain).migrations)).toEqual(['2', '3', '4']);
  });

  it('of a role that arrives by two routes run once', () => {
    const Shared = define({}, { extends: Role, migrations: { 2: noting(2) } });
    const [Left, Right] = [define({}, { extends: Shared }), define({}, { extends: Shared })];
    class Both extends withRoles(withRoles(logOf(), Shared), Left, Right) {}
    expect(restore(Both, { log: [] }).log).toEqual([2]);
  });

  it.each([[{ 1: noting(1) }], [{ 2.5: noting(2) }], [{ two: noting(2) }], [{ 2: {} }], [[noting(2)]], [noting(2)]])(
    'cannot be declared as %o',
    (migrations) => {
      expect(() => logOf(migrations)).toThrow(/"migrations" must be functions under whole numbers above 1/);
    },
  );

  it('cannot use one number twice, or stand beside an attribute named $version', () => {
    const Audited = define({}, { extends: Role, migrations: { 5: noting(5) } });
    for (const [make, message] of [
      [() => define({}, { extends: Log, migrations: { 5: noting(5) } }), /two migrations make version 5/],
      [() => withRoles(Log, Audited), /two migrations make version 5/],
      [() => define({ $version: {} }, { extends: Log }), /Rename that attribute/],
    ]) {
      expect(() => restore(make(), {})).toThrow(DefinitionError);
      expect(() => new (make())()).toThrow(message);
    }
    expect(() => {
      @model({ migrations: { 2: noting(2) } })
      class Again extends Log {}
      return Again;
    }).toThrow(/two migrations make version 2/);
  });

  it("run an owner's before its children's, in any container", () => {
    const Owner = define(
      { logs: { isa: z.map(z.string(), z.object({ of: schemaOf(Log) })), owns: true } },
      { migrations: { 2: ({ old }) => ({ logs: [['a', { of: noting(0)(old) }]] }) } },
    );
    expect(snapshot(restore(Owner, { old: { log: [], $version: 2 } }))).toStrictEqual({
      logs: [['a', { of: { log: [0, 5, 9], $version: 20270101 } }]],
      $version: 2,
    });
  });

  it("get a copy without the version, so that the caller's data stays as it is", () => {
    const seen = [];
    const Part = holderOf(z.int());
    const inPlace = (row) => {
      seen.push(Object.keys(row));
      for (const each of row.points) each.x *= 10;
      row.at.setTime(1);
      return row;
    };
    const Shape = define(
      {
        points: { isa: z.array(z.object({ x: z.int() })) },
        at: { isa: z.date() },
        part: { isa: Part },
        log: { transient: true },
      },
      { migrations: { 2: inPlace } },
    );
    const point = { x: 1 };
    const row = { $version: 1, points: [point, point], at: new Date(0), part: new Part(), log: { info() {} } };
    const shape = restore(Shape, row);
    expect([shape.points, +shape.at, seen]).toEqual([[{ x: 10 }, { x: 10 }], 1, [['points', 'at', 'part', 'log']]]);
    expect([point.x, +row.at, row.$version, shape.part === row.part, shape.log === row.log]).toEqual([
      1,
      0,
      1,
      true,
      true,
    ]);
  });

  it('have no part in JSON', () => {
    expect(Log.parse({ log: [1] }).toJSON()).toStrictEqual({ log: [1] });
    expect(issuesOf(() => Log.parse({ $version: 2 }))).toEqual(['$version unknown']);
  });
});

describe('a migration that goes wrong', () => {
  it('by throwing is named, with its error as the cause, and has changed nothing', () => {
    const cause = new RangeError('no such currency');
    const failing = (row) => {
      row.log.pop();
      throw cause;
    };
    const row = { value: [{ log: [1] }] };
    const error = thrownBy(() => restore(holderOf(z.array(schemaOf(logOf({ 2: noting(2), 3: failing })))), row));
    expect(error.message).toBe('Holder.value[0]: The migration of Log to version 3 threw RangeError: no such currency');
    expect([error.cause === cause, row]).toEqual([true, { value: [{ log: [1] }] }]);
  });

  it.each([
    [() => {}, /version 2 must return .* but gave undefined/],
    [() => null, /gave null/],
    [() => [], /gave array/],
    [() => '{}', /gave string/],
    [() => new Map(), /gave Map/],
    [() => Promise.reject(new Error('late')), /version 2 gave a promise/],
    [() => ({ log: 'x' }), /Log\.log: /],
  ])('by its result is refused: %#', (migration, message) => {
    expect(() => restore(logOf({ 2: migration }), { log: [] })).toThrow(message);
    expect(() => restore(logOf({ 2: migration }), '{"log":[]}', { sql: true })).toThrow(message);
  });

  it('is not given data without end', () => {
    const cycle = {};
    cycle.log = [cycle];
    expect(issuesOf(() => restore(logOf({ 2: noting(2) }), cycle))).toEqual(['limit']);
  });
});

describe('the version', () => {
  const Log = logOf({ 2: noting(2), 3: noting(3) });

  it.each([
    ['has migrations', Log],
    ['has none', logOf()],
    ['ignores unknown keys', logOf(undefined, { unknown: 'ignore' })],
  ])('of newer data is refused by a class that %s', (_, Class) => {
    expect(() => restore(Class, { log: [], $version: 4 })).toThrow(/Newer code/);
    expect(() => restore(Class, { log: [] }, { version: 4 })).toThrow(/Newer code/);
    expect(() => restore(holderOf(Class), { value: { log: [], $version: 4 } })).toThrow(/value\.\$version: Newer/);
    expect(restore(Class, { log: [], $version: 1 })).toBeInstanceOf(Class);
  });

  it.each([[0], [1.5], ['two'], ['2'], [true], [{}]])('cannot be %j', (version) => {
    expect(issuesOf(() => restore(Log, { log: [], $version: version }))).toEqual(['$version invalid']);
    expect(() => restore(Log, { log: [] }, { version })).toThrow(AccessError);
  });

  it('can be kept apart from the row, for the root alone', () => {
    const row = snapshot(new Log(), { omit: ['$version'] });
    expect([2, 3].map((version) => restore(Log, row, { version }).log)).toEqual([[3], []]);
    const Owner = define({ inner: { isa: Log } }, { migrations: { 3: (same) => same } });
    expect(restore(Owner, { inner: row }, { version: 3 }).inner.log).toEqual([2, 3]);
    expect(() => restore(Log, { log: [], $version: 2 }, { version: 3 })).toThrow(/has version 2, but .* says 3/);
    expect(issuesOf(() => restore(Log, null, { version: 3 }))).toEqual(['invalid']);
  });

  it('is a value like any other in a class that has an attribute of that name', () => {
    const Own = define({ $version: { isa: z.int() } });
    expect(snapshot(restore(Own, { $version: 7 }))).toStrictEqual({ $version: 7 });
  });

  it('is not taken from the index that map passes', () => {
    const rows = [{ log: [] }, { log: [] }, { log: [] }];
    expect(rows.map(restore.bind(null, Log)).map(({ log }) => log)).toEqual(Array(3).fill([2, 3]));
  });
});

describe('the options of a union', () => {
  const optionsWith = (json) => [
    define(
      { kind: { isa: z.literal('card'), required: true, ...json }, last4: { isa: z.string() } },
      { migrations: { 2: ({ number, ...row }) => ({ ...row, last4: number.slice(-4) }) } },
    ),
    define({ kind: { isa: z.literal('cash'), required: true, ...json } }),
  ];

  it.each([
    ['with a tag', {}, (options) => z.discriminatedUnion('kind', options)],
    ['with a refinement', {}, (options) => z.discriminatedUnion('kind', options).refine(() => true)],
    ['with a tag of another name in JSON', { json: 'type' }, (options) => z.discriminatedUnion('type', options)],
    ['without a tag', {}, (options) => z.union(options)],
  ])('%s migrate each by itself', (_, json, unionOf) => {
    const Holder = holderOf(z.array(unionOf(optionsWith(json).map((each) => schemaOf(each)))));
    const loaded = restore(
      Holder,
      { value: [{ kind: 'card', number: '12345678' }, { kind: 'cash' }] },
      { strict: true },
    );
    const row = { value: [{ kind: 'card', last4: '5678', $version: 2 }, { kind: 'cash' }] };
    expect([snapshot(loaded), snapshot(reloaded(loaded))]).toStrictEqual([row, row]);
    expect(() => restore(Holder, { value: [{ kind: 'card', $version: 3 }] })).toThrow(/Newer code/);
  });

  it('leave a change of tag to the owner, and say so', () => {
    const Holder = holderOf(
      z.discriminatedUnion(
        'kind',
        optionsWith({}).map((each) => schemaOf(each)),
      ),
    );
    expect(() => restore(Holder, { value: { kind: 'coins' } })).toThrow(/value\.kind: .*migration of the owner/);
  });

  it("are not saved if one's migration would take another's data for its own", () => {
    const Greedy = define({ n: { isa: z.int() } }, { name: 'Greedy', migrations: { 2: () => ({ n: 0 }) } });
    const Other = define({ text: { isa: z.string() } }, { name: 'Other' });
    const Holder = holderOf(z.union([schemaOf(Greedy), schemaOf(Other)]));
    expect(() => snapshot(new Holder({ value: new Other() }))).toThrow(/Other would come back as a Greedy/);
  });
});
