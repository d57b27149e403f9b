// Traits and `owns` edit collections in one way.
import { runInNewContext } from 'node:vm';
import { clone, define, observe, restore, schemaOf, snapshot, transaction, ValidationError } from 'antlers';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';

const cents = z.number().transform((n) => n * 100);
const of = (isa, options, more) => define({ v: { ...(isa && { isa }), ...options } }, more);
const abandon = (object, work) =>
  expect(() => transaction(object, () => [work(), JSON.parse('{')])).toThrow(SyntaxError);
const keysOf = (collection) => (collection.keys ? [...collection.keys()] : Object.keys(collection));

const keyed = [
  ['map', z.map(z.string(), z.int()), (keys) => new Map(keys.map((key) => [key, 1])), 'set'],
  ['set', z.set(z.string()), (keys) => new Set(keys), 'add'],
  ['record', z.record(z.string(), z.int()), (keys) => Object.fromEntries(keys.map((key) => [key, 1])), 'set'],
];

describe.each(keyed)('the order of a %s', (trait, isa, make, put) => {
  describe.each([true, false])('with owns: %s', (owns) => {
    const Child = of(isa, { owns, trait, handles: { put, drop: 'delete', clear: 'clear' } });

    test("is as before when the owner's invariant refuses a removal", () => {
      const Parent = define(
        { child: { isa: Child, owns: true } },
        { invariants: { three: ({ child }) => keysOf(child.v).length === 3 } },
      );
      const { child } = new Parent({ child: { v: make(['a', 'b', 'c']) } });
      for (const key of ['a', 'b']) expect(() => child.drop(key)).toThrow('three');
      expect(keysOf(child.v)).toEqual(['a', 'b', 'c']);
    });

    test('is as before when removals, additions and a clear are undone', () => {
      const child = new Child({ v: make(['a', 'b', 'c', 'd']) });
      transaction(child, () => [child.drop('b'), child.put('b', 1)]);
      abandon(child, () => [
        child.drop('c'),
        child.put('c', 1),
        child.drop('a'),
        child.clear(),
        child.put('e', 1),
        child.drop('e'),
      ]);
      expect(keysOf(child.v)).toEqual(['a', 'c', 'd', 'b']);
    });
  });
});

test('a removal that is undone keeps the order that a direct change has made', () => {
  const holder = new (of(z.set(z.string()), { trait: 'set', handles: ['delete'] }))({ v: new Set('abcd') });
  transaction(holder, () => holder.delete('d'));
  holder.v.delete('a');
  holder.v.add('a');
  abandon(holder, () => holder.delete('a'));
  expect([...holder.v]).toEqual(['b', 'c', 'a']);
});

describe('a trait does not transform a stored member again', () => {
  const pushing = (isa) => new (of(isa, { trait: 'array', handles: ['push'] }))({ v: [1] });

  test.each([
    ['a union with null', z.array(cents).or(z.null())],
    ['a tuple', z.tuple([cents], cents)],
    ['a catch', z.array(cents).catch([])],
    ['a list that is rearranged', z.array(cents).overwrite((all) => all.toSorted((a, b) => a - b))],
  ])('under %s', (_name, isa) => {
    const holder = pushing(isa);
    holder.push(2);
    holder.push(3);
    expect(holder.v).toEqual([100, 200, 300]);
  });

  test.each([
    [
      "another library's schema",
      { '~standard': { version: 1, vendor: 'test', validate: (all) => ({ value: all.map((n) => n * 100) }) } },
    ],
    ['a union of lists', z.union([z.array(cents), z.array(z.string())])],
    ['a transform of the whole', z.array(z.number()).transform((all) => all.map((n) => n * 100))],
  ])('but refuses under %s', (_name, isa) => {
    const holder = pushing(isa);
    expect(() => holder.push(2)).toThrow(/transform the stored members again/);
    expect(holder.v).toEqual([100]);
  });
});

describe('a collection from another realm', () => {
  const small = { invariants: { small: ({ v }) => v.size < 2 } };

  test.each([
    ['set', 'add', 'new Set([1])'],
    ['set', 'add', 'new (class extends Set {})([1])'],
    ['map', 'set', 'new Map([[1, 1]])'],
  ])("is restored after a %s trait's %s is refused: %s", (trait, put, source) => {
    const holder = new (of(undefined, { trait, handles: { put } }, small))({ v: runInNewContext(source) });
    expect(() => holder.put(2, 2)).toThrow('small');
    expect([...holder.v.keys()]).toEqual([1]);
  });

  test('is owned like any other', () => {
    const holder = new (of(undefined, { owns: true }, small))({ v: runInNewContext('new Set([1])') });
    expect(() => holder.v.add(2)).toThrow('small');
  });
});

test.each([
  ['concat', (list) => [].concat(list)],
  ['in', (list) => 0 in list],
  ['flat', (list) => [list].flat()],
  ['a borrowed forEach', (list) => Array.prototype.forEach.call(list, () => {})],
])('a read by %s does not let a write leave a hole', (_name, read) => {
  const { v } = new (of(z.array(z.int()), { owns: true }))({ v: [0] });
  read(v);
  expect(() => (v[4] = 0)).toThrow(/holes/);
  expect(v).toEqual([0]);
});

test('a built lazy value cannot be changed in place, except by a trait', () => {
  const holder = new (of(z.array(z.int()), {
    owns: true,
    lazy: true,
    default: () => [1],
    trait: 'array',
    handles: ['push'],
  }))();
  expect(() => holder.v.push('bad')).toThrow(/eager default/);
  holder.push(2);
  holder.v.push(3);
  expect(holder.toJSON()).toEqual({ v: [1, 2, 3] });
});

test('the changes of a large set hold its contents at their time, whenever they are read', () => {
  const start = Array.from({ length: 40 }, (_, n) => n);
  const holder = new (of(z.set(z.int()), { owns: true }, { invariants: { lucky: ({ v }) => !v.has(-1) } }))({
    v: new Set(start),
  });
  const [heard, expected, plain] = [[], [], new Set(start)];
  let stop = observe(holder, (changes) => heard.push(...changes));
  for (let n = 0; n < 120; n++) {
    const [method, member] = n % 3 ? ['add', 100 + n] : ['delete', n / 3];
    const old = [...plain];
    expect(() => holder.v.add(-1)).toThrow('lucky');
    holder.v.add([...plain][0]);
    if (n === 60) stop();
    for (const each of [holder.v, plain]) each[method](member);
    if (n === 60) stop = observe(holder, (changes) => heard.push(...changes));
    else expected.push(['replace', ['v'], old, [...plain]]);
  }
  expect(heard.map(({ op, path, old, value }) => [op, path, [...old], [...value]])).toEqual(expected);
});

describe('a chain of owned models', () => {
  const Link = define({
    n: { isa: z.int(), default: 0 },
    next: { isa: z.lazy(() => schemaOf(Link)).nullable(), owns: true, default: null },
  });
  const chain = (length) => {
    const links = Array.from({ length }, () => new Link());
    for (let index = 1; index < length; index++) links[index - 1].next = links[index];
    return links;
  };
  const isLimit = (error) => error instanceof ValidationError && error.issues[0].code === 'limit';

  test('of 500 can be copied, saved and observed, and the write that makes it longer is refused', () => {
    const links = chain(500);
    const heard = [];
    observe(links[0], (changes) => heard.push(...changes));
    links[499].n = 1;
    expect(heard[0].path).toHaveLength(500);
    expect(JSON.stringify(snapshot(clone(links[0])))).toBe(JSON.stringify(snapshot(links[0])));
    expect(() => (links[499].next = new Link())).toThrow(expect.toSatisfy(isLimit));
    expect(() => new Link({ next: links[0] })).toThrow(expect.toSatisfy(isLimit));
    expect(links[499].next).toBeNull();
  });

  test('can be taken again once it is shorter', () => {
    const [top, bottom] = [chain(300), chain(300)];
    expect(() => (top[299].next = bottom[0])).toThrow(/500 deep/);
    bottom[199].next = null;
    top[299].next = bottom[0];
    expect(restore(Link, snapshot(bottom[0]))).toBeInstanceOf(Link);
  });
});

test('a model in a built lazy value cannot be written until the value is assigned', () => {
  const Part = define({ n: { default: 0 } });
  const holder = new (of(z.array(schemaOf(Part)), { owns: true, lazy: true, default: () => [{}] }))();
  const [part] = holder.v;
  expect(() => (part.n = 1)).toThrow(/eager default/);
  holder.v = [part];
  part.n = 2;
  expect(holder.toJSON()).toEqual({ v: [{ n: 2 }] });
});

test('a loop that sets each key of a map meets each once, also under coerce', () => {
  const { v } = new (of(z.map(z.string(), z.int()), { owns: true, coerce: (map) => map }))({
    v: new Map(Object.entries({ a: 1, b: 2 })),
  });
  const met = [];
  for (const [key, n] of v) if (met.push(key) < 9) v.set(key, n + 1);
  expect([met, [...v.values()]]).toEqual([
    ['a', 'b'],
    [2, 3],
  ]);
});

test('plain data cannot be made too deep step by step', () => {
  const holder = new (of(z.unknown(), { owns: true }))({ v: {} });
  let last = holder.v;
  const deepen = () => {
    for (let level = 0; level < 700; level++) {
      last.next = {};
      last = last.next;
    }
  };
  expect(deepen).toThrow(/too deeply/);
  expect(clone(holder)).toBeInstanceOf(holder.constructor);
});

test('the changes of a large set of plain objects hold copies, even in a frozen change', () => {
  const holder = new (of(z.set(z.object({ n: z.int() })), { owns: true }))({
    v: new Set(Array.from({ length: 40 }, () => ({ n: 0 }))),
  });
  const heard = [];
  observe(holder, ([change]) => heard.push(Object.freeze(change)));
  const [first] = holder.v;
  holder.v.add({ n: 10 });
  first.n = 1;
  holder.v.delete(first);
  const sumOf = (set) => [...set].reduce((sum, { n }) => sum + n, 0);
  expect(heard.map(({ old, value }) => [sumOf(old), sumOf(value), value.size])).toEqual([
    [0, 10, 41],
    [10, 11, 41],
    [11, 10, 40],
  ]);
});
