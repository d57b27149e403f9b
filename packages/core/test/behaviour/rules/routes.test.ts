// Every route by which a value can change, against a lock and against a transition.
import {
  define,
  has,
  isSet,
  model,
  observe,
  ownerOf,
  patch,
  ref,
  schemaOf,
  snapshot,
  transaction,
  update,
  ValidationError,
  writer,
} from 'antlers';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { thrown } from '../core/support.js';

const setToken = writer();
const Part = define({ size: { isa: z.int(), default: 1 } }, { name: 'Part' });
const ints = z.array(z.int());

/** A class with a value of each kind. `rule` gives the options that guard the scalars, and `lock` the rest. */
function sampleClass(rule, lock) {
  const scalar = (options) => ({ isa: z.int(), default: 1, ...options, ...rule(1) });
  const owned = (isa, make, options = {}) => ({ isa, default: make, owns: true, ...options, ...lock });
  const trait = (name, isa, make, handles) => ({ isa, default: make, trait: name, handles, ...lock });
  const Base = define({
    shut: { default: false },
    named: scalar({ writer: 'setNamed', accessor: 'namedValue' }),
    token: scalar({ is: 'ro', writer: setToken }),
    loose: { isa: z.int(), clearer: 'clearLoose', ...rule(1) },
    lazy: scalar({ lazy: true }),
    coerced: scalar({ coerce: Number }),
    count: scalar({ trait: 'counter', handles: { inc: 'inc' } }),
    flag: { isa: z.boolean(), default: false, trait: 'boolean', handles: { toggle: 'toggle' }, ...rule(false) },
    text: { isa: z.string(), default: 'a', trait: 'string', handles: { append: 'append' }, ...rule('a') },
    cause: { default: 0, trigger: (self, value) => (self.plain = value) },
    list: owned(ints, () => [2, 1], { trait: 'array', handles: { addOwned: 'push' } }),
    whole: owned(ints, () => [2, 1], { coerce: (value) => value }),
    record: owned(z.record(z.string(), ints), () => ({ a: [1], b: [] })),
    map: owned(
      z.map(z.string(), z.int()),
      () =>
        new Map([
          ['a', 1],
          ['b', 2],
        ]),
    ),
    set: owned(z.set(z.int()), () => new Set([1, 2])),
    date: owned(z.date(), () => new Date(0)),
    part: owned(Part, () => new Part(), { handles: { partSize: 'size' } }),
    parts: owned(z.array(schemaOf(Part)), () => [new Part(), new Part()]),
    arrayTrait: trait('array', ints, () => [1], { push: 'push', setAt: 'set' }),
    frozenTrait: trait('array', ints.readonly(), () => [1], { pushFrozen: 'push' }),
    mapTrait: trait('map', z.map(z.string(), z.int()), () => new Map([['a', 1]]), { put: 'set', drop: 'delete' }),
    setTrait: trait('set', z.set(z.int()), () => new Set([1]), { add: 'add' }),
    recordTrait: trait('record', z.record(z.string(), z.int()), () => ({ a: 1 }), { note: 'set' }),
  });
  @model
  class Sample extends Base {
    @has(scalar()) accessor plain;
    @has(scalar()) field;
  }
  return Sample;
}

/** Each row: the route, the path of its issue, a change by that route, and perhaps the same with the present value. */
const SCALAR_ROUTES = [
  ['an assignment', 'plain', (s, n = 2) => (s.plain = n)],
  ['an assignment to a field', 'field', (s, n = 2) => (s.field = n)],
  ['Object.assign', 'plain', (s, n = 2) => Object.assign(s, { plain: n })],
  ['a proxy', 'plain', (s, n = 2) => (new Proxy(s, {}).plain = n)],
  ['a named writer', 'named', (s, n = 2) => s.setNamed(n)],
  ['a named accessor', 'named', (s, n = 2) => s.namedValue(n)],
  ['a writer token', 'token', (s, n = 2) => setToken(s, n)],
  ['ref', 'plain', (s, n = 2) => (ref(s, 'plain').value = n)],
  ['update', 'plain', (s, n = 2) => update(s, { plain: n })],
  ['patch', 'plain', (s, n = 2) => patch(s, { plain: n })],
  ['a transaction', 'plain', (s, n = 2) => transaction(s, () => (s.plain = n))],
  [
    'a transaction that would put it back',
    'plain',
    (s, n = 2) =>
      transaction(s, () => {
        s.plain = n;
        s.plain = 1;
      }),
  ],
  ['a write over a lazy value', 'lazy', (s, n = 2) => (s.lazy = n)],
  ['a coerced write', 'coerced', (s, n = 2) => (s.coerced = String(n))],
  ['a counter', 'count', (s, n = 2) => s.inc(n - 1)],
  ['a string trait', 'text', (s, n = 2) => s.append('b'.repeat(n - 1))],
  ['a boolean trait', 'flag', (s) => s.toggle(), null],
  ['a clearer', 'loose', (s) => s.clearLoose(), null],
  ['null in a patch', 'loose', (s) => patch(s, { loose: null }), null],
];

const INNER_ROUTES = [
  ['a new list', 'list', (s) => (s.list = [1]), (s) => (s.list = [2, 1])],
  ['push', 'list', (s) => s.list.push(3), (s) => s.list.push()],
  ['pop', 'list', (s) => s.list.pop(), null],
  ['shift', 'list', (s) => s.list.shift(), null],
  ['unshift', 'list', (s) => s.list.unshift(3), null],
  ['splice', 'list', (s) => s.list.splice(0, 1), (s) => s.list.splice(0, 1, 2)],
  ['sort', 'list', (s) => s.list.sort(), (s) => s.list.sort((one, other) => other - one)],
  ['reverse', 'list', (s) => s.list.reverse(), null],
  ['fill', 'list', (s) => s.list.fill(1), (s) => s.list.fill(1, 1)],
  ['copyWithin', 'list', (s) => s.list.copyWithin(0, 1), null],
  ['an index', 'list', (s, n = 2) => (s.list[1] = n)],
  ['length', 'list', (s) => (s.list.length = 0), (s) => (s.list.length = 2)],
  ['a borrowed method', 'list', (s) => Array.prototype.push.call(s.list, 3), null],
  ['a trait of an owned list', 'list', (s) => s.addOwned(3), null],
  ['a list that coerce sees whole', 'whole', (s, n = 2) => (s.whole[1] = n)],
  ['a key', 'record', (s) => (s.record.c = []), (s) => (s.record.a = [1])],
  ['delete', 'record', (s) => delete s.record.a, (s) => delete s.record.c],
  ['a nested container', 'record.a', (s, n = 2) => (s.record.a[0] = n)],
  ['a patch of a record', 'record', (s, n = 2) => patch(s, { record: { a: [n] } })],
  ['Map.set', 'map', (s, n = 2) => s.map.set('a', n)],
  ['Map.delete', 'map', (s) => s.map.delete('a'), (s) => s.map.delete('c')],
  ['Map.clear', 'map', (s) => s.map.clear(), null],
  ['Set.add', 'set', (s) => s.set.add(3), (s) => s.set.add(1)],
  ['Set.delete', 'set', (s) => s.set.delete(1), (s) => s.set.delete(3)],
  ['a date', 'date', (s, n = 2) => s.date.setTime(n - 1)],
  ['a new child', 'part', (s) => (s.part = new Part()), (s) => update(s, { part: s.part })],
  ['a write to a child', 'part.size', (s, n = 2) => (s.part.size = n)],
  ['delegation', 'part.size', (s, n = 2) => s.partSize(n)],
  ['a patch that reaches a child', 'part.size', (s, n = 2) => patch(s, { part: { size: n } })],
  ['a write to a member', 'parts.1.size', (s, n = 2) => (s.parts[1].size = n)],
  ['an update of a member', 'parts.1.size', (s, n = 2) => update(s.parts[1], { size: n })],
  ['removing a member', 'parts', (s) => s.parts.pop(), (s) => (s.parts = [...s.parts])],
  ['a patch of a list', 'parts', (s) => patch(s, { parts: [{}] }), (s) => patch(s, { parts: s.toJSON().parts })],
  ['an array trait', 'arrayTrait', (s) => s.push(2), (s) => s.setAt(0, 1)],
  ['a trait of a frozen list', 'frozenTrait', (s) => s.pushFrozen(2), (s) => (s.frozenTrait = [1])],
  ['a map trait', 'mapTrait', (s) => s.drop('a'), (s) => s.put('a', 1)],
  ['a set trait', 'setTrait', (s, n = 2) => s.add(n)],
  ['a record trait', 'recordTrait', (s, n = 2) => s.note('a', n)],
];

const LOCK = { lockedWhen: (self) => self.shut };
const holderClass = (Inner, options = {}) =>
  define(
    { shut: { default: false }, held: { isa: z.array(schemaOf(Inner)), owns: true, ...options } },
    { name: 'Holder' },
  );

/** Gives what builds a sample under `depth` owners. The outermost of them has the options `top`. */
function nested(Sample, depth, top = {}) {
  const classes = [Sample];
  for (let level = 1; level <= depth; level++) classes.push(holderClass(classes.at(-1), level === depth ? top : {}));
  return () => {
    const models = [new Sample({ loose: 1 })];
    for (const Holder of classes.slice(1)) models.push(new Holder({ held: [models.at(-1)] }));
    models.at(-1).shut = true;
    return { sample: models[0], top: models.at(-1), models };
  };
}

const Locked = sampleClass(() => LOCK, LOCK);
const Free = sampleClass(() => ({}), {});
const Stepped = sampleClass((from) => ({ transitions: { [from]: [] } }), {});
const ALL_ROUTES = [...SCALAR_ROUTES, ...INNER_ROUTES];

/** Everything that a refusal has to leave as it is: first what is compared by value, and then by identity. */
function tracesOf({ sample, top, models }) {
  const parts = [sample.part, ...sample.parts];
  const objects = [...parts, ...parts.map(ownerOf), ...models.map(ownerOf), sample.list, sample.record.a, sample.map];
  return [JSON.stringify([snapshot(top), isSet(sample, 'lazy')]), ...objects];
}

describe.each([
  ['a lock on the attribute', 'locked', 0, nested(Locked, 0), ALL_ROUTES],
  ["the owner's lock", 'locked', 1, nested(Free, 1, LOCK), ALL_ROUTES],
  ['a lock three owners up', 'locked', 3, nested(Free, 3, LOCK), ALL_ROUTES],
  ['a transition', 'transition', 0, nested(Stepped, 0), SCALAR_ROUTES],
  ['a transition two owners down', 'transition', 0, nested(Stepped, 2), SCALAR_ROUTES],
])('%s', (_name, code, levels, build, routes) => {
  test.each(routes)('refuses %s, which leaves no trace', (route, path, change) => {
    // An observer makes generated setters step aside, so both cases are needed.
    for (const isObserved of [false, true]) {
      const tree = build();
      const heard = [];
      if (isObserved) observe(tree.top, (changes) => heard.push(changes));
      const before = tracesOf(tree);
      const { issues } = thrown(() => change(tree.sample), ValidationError);
      const start = route.includes('patch') ? '' : 'held.0.'.repeat(levels);
      expect(issues.map((issue) => [issue.code, issue.path.join('.')])).toEqual([[code, start + path]]);
      expect(issues[0].source.constructor).toBe((levels > 0 ? tree.top : tree.sample).constructor);
      expect(tracesOf(tree).filter((trace, index) => trace !== before[index])).toEqual([]);
      expect(heard).toEqual([]);
    }
  });

  test.each(routes.filter((route) => route[3] !== null))(
    'passes %s of the value that is there',
    (_route, _path, change, same = (s) => change(s, 1)) => {
      const { sample } = build();
      const stateOf = () => ({ ...sample.toJSON(), lazy: sample.lazy });
      const before = stateOf();
      same(sample);
      expect(stateOf()).toEqual(before);
    },
  );

  test("refuses a trigger's write", () => {
    const { sample } = build();
    expect(thrown(() => (sample.cause = 2), ValidationError).issues[0].code).toBe(code);
    expect([sample.cause, sample.plain]).toEqual([0, 1]);
  });
});

describe.each([
  ['on the attribute', nested(Locked, 0)],
  ['of an owner', nested(Free, 2, LOCK)],
])('an open lock %s', (_name, build) => {
  test.each(ALL_ROUTES.filter(([route]) => !/put it back|new child/.test(route)))(
    'lets %s through',
    (_route, _path, change) => {
      const { sample, top } = build();
      top.shut = false;
      const before = snapshot(top);
      change(sample);
      expect(snapshot(top)).not.toEqual(before);
    },
  );
});
