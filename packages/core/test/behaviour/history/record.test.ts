import {
  AccessError,
  applyChanges,
  define,
  invertChanges,
  observe,
  recordChanges,
  reload,
  restore,
  schemaOf,
  snapshot,
  transaction,
} from 'antlers';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { aborted, owners } from '../trees/support.js';
import { Board, boardOf, listsOf, owned, Task, uncaughtErrors } from './support.js';

const Cents = z.codec(z.string(), z.int(), { decode: (text) => Number(text) * 100, encode: (n) => String(n / 100) });
const Words = z.codec(z.string(), z.array(z.string()), {
  decode: (text) => text.split(' '),
  encode: (words) => words.join(' '),
});
const EPOCH = '1970-01-01T00:00:00.000Z';
const LATER = '1970-01-01T00:00:00.005Z';

const brief = (lists) => lists.flat().map(({ op, path, value, old }) => [op, path, value, old]);

describe.each(owners)('wire forms, with %s', (_style, own) => {
  test.each([
    ['a date', z.date(), new Date(0), (x) => x.setTime(5), ['replace', '/x', LATER, EPOCH]],
    [
      'a date in a set',
      z.set(z.date()),
      new Set([new Date(0)]),
      (x) => [...x][0].setTime(5),
      ['replace', '/x/0', LATER, EPOCH],
    ],
    ['a bigint', z.array(z.bigint()), [1n], (x) => x.push(2n), ['add', '/x/1', '2', undefined]],
    ['a set', z.set(z.int()), new Set([7, 8]), (x) => x.delete(8), ['remove', '/x/1', undefined, 8]],
    ['a new pair', z.map(z.bigint(), Cents), new Map(), (x) => x.set(1n, '2'), ['add', '/x/0', ['1', '2'], undefined]],
    [
      'a pair',
      z.map(z.int(), z.int()),
      new Map([
        [4, 1],
        [5, 1],
      ]),
      (x) => x.set(5, 2),
      ['replace', '/x/1/1', 2, 1],
    ],
    ['a tuple', z.tuple([z.int(), z.bigint()]), [1, 2n], (x) => (x[1] = 3n), ['replace', '/x/1', '3', '2']],
    [
      'a longer tuple',
      z.tuple([z.int(), z.bigint().optional()]),
      [1],
      (x) => x.push(3n),
      ['replace', '/x', [1, '3'], [1]],
    ],
    ['odd keys', z.record(z.string(), z.int()), {}, (x) => (x['a/~1'] = 1), ['add', '/x/a~1~01', 1, undefined]],
    ['a codec inside', z.object({ n: Cents }), { n: '1' }, (x) => (x.n = '2'), ['replace', '/x/n', '2', '1']],
    ['a codec around', z.array(Words), ['a b'], (x) => x[0].push('c'), ['replace', '/x/0', 'a b c', 'a b']],
    [
      'a transform',
      z.array(z.string().transform((text) => text.length)),
      [],
      (x) => x.push('abc'),
      ['add', '/x/0', 3, undefined],
    ],
    ['a union', z.array(z.bigint()).or(z.boolean()).nullable(), [], (x) => x.push(1n), ['add', '/x/0', '1', undefined]],
    [
      'a union of lists',
      z.array(z.bigint()).or(z.array(z.boolean())),
      [1n],
      (x) => x.push(2n),
      ['replace', '/x', ['1', '2'], ['1']],
    ],
    [
      'undefined',
      z.object({ n: z.int().optional() }),
      { n: 1 },
      (x) => (x.n = undefined),
      ['replace', '/x', {}, { n: 1 }],
    ],
    ['no schema', undefined, { a: [] }, (x) => x.a.push({ b: 1 }), ['add', '/x/a/0', { b: 1 }, undefined]],
  ])('%s', (_name, isa, value, edit, expected) => {
    const object = own(isa, value);
    const lists = listsOf(object);
    edit(object.x);
    expect(brief(lists)).toEqual([expected]);
  });
});

describe('when the listener is called', () => {
  test('once for a transaction, never for what is undone or unchanged, and not after it is stopped', () => {
    const [board, lists] = [boardOf('a'), []];
    const stop = recordChanges(board, (changes) => lists.push(changes));
    transaction(board, () => {
      board.tasks[0].points = 1;
      aborted(board, () => board.tasks.pop());
      board.title = 'T';
      expect(lists).toEqual([]);
    });
    board.title = 'T';
    board.tasks = [...board.tasks];
    expect(() => (board.tasks[0].points = -1)).toThrow();
    stop();
    board.title = 'U';
    expect(lists).toStrictEqual([
      [
        { op: 'replace', path: '/tasks/0/points', at: ['tasks', { key: 'a' }, 'points'], value: 1, old: 0 },
        { op: 'replace', path: '/title', at: ['title'], value: 'T', old: '' },
      ],
    ]);
  });

  test('in the order of the writes, if another listener writes', () => {
    const board = boardOf('');
    observe(board, () => (board.title = 'B'));
    const lists = listsOf(board);
    board.title = 'A';
    expect(lists.map(([{ old, value }]) => old + value)).toEqual(['A', 'AB']);
  });

  test('not for what the snapshot leaves out, nor for a model that is only referred to', () => {
    const Holder = define({
      lead: { isa: Task },
      cache: { transient: true },
      back: { weak: true },
      tasks: owned(z.array(schemaOf(Task))),
      total: { lazy: true, default: () => 1 },
    });
    const holder = new Holder({ lead: {}, tasks: [{}] });
    const lists = listsOf(holder, { omit: ['tasks'] });
    holder.lead.points = holder.tasks[0].points = holder.cache = holder.total;
    holder.back = holder.lead;
    expect(lists).toEqual([]);
  });

  test('"omit" is about the object itself', () => {
    const Node = define({ n: { default: 0 }, next: { isa: z.lazy(() => schemaOf(Node)).optional(), owns: true } });
    const node = new Node({ next: {} });
    const lists = listsOf(node, { omit: ['n'] });
    node.n = node.next.n = 1;
    expect(brief(lists)).toEqual([['replace', '/next/n', 1, 0]]);
  });

  test('"when" is asked as each change is made', () => {
    const board = boardOf('a');
    let isWanted = false;
    const lists = listsOf(board, { when: () => isWanted });
    transaction(board, () => {
      board.tasks.pop();
      isWanted = true;
      board.title = 'T';
      isWanted = false;
    });
    expect(brief(lists)).toEqual([['replace', '/title', 'T', '']]);
  });
});

describe('values', () => {
  test('are taken when the change is made, even if an invariant does not hold then', () => {
    let checks = 0;
    const Span = define(
      { from: { default: 0 }, to: { default: 1 } },
      { invariants: { order: (self) => ++checks && self.from < self.to } },
    );
    const plan = new (define({ spans: owned(z.array(schemaOf(Span))) }))({ spans: [{}] });
    const [lists, [span]] = [listsOf(plan), plan.spans];
    transaction(plan, () => {
      checks = 0;
      span.from = 5;
      plan.spans.pop();
      span.to = 6;
      plan.spans.push(span);
      expect(checks).toBe(0);
    });
    expect(brief(lists)).toEqual([
      ['replace', '/spans/0/from', 5, 0],
      ['remove', '/spans/0', undefined, { from: 5, to: 1 }],
      ['add', '/spans/0', { from: 5, to: 6 }, undefined],
    ]);
  });

  test('an unset attribute is null, and a lazy one is there only once it is assigned', () => {
    const object = new (define({
      a: { isa: z.int(), clearer: 'clearA' },
      b: { lazy: true, default: () => 1, clearer: 'clearB' },
    }))();
    const lists = listsOf(object);
    object.a = object.b;
    object.b = 1;
    object.clearA();
    object.clearB();
    expect(brief(lists)).toEqual([
      ['replace', '/a', 1, null],
      ['add', '/b', 1, undefined],
      ['replace', '/a', null, 1],
      ['remove', '/b', undefined, 1],
    ]);
  });

  test('a trait of a collection that is not owned gives the members that it changes', () => {
    const Bag = define({
      ids: { isa: z.array(z.bigint()), default: () => [1n], trait: 'array', handles: { add: 'push' } },
    });
    const bag = new Bag();
    const lists = listsOf(bag);
    transaction(bag, () => [bag.add(2n), bag.add(3n)]);
    expect(brief(lists)).toEqual([
      ['add', '/ids/1', '2', undefined],
      ['add', '/ids/2', '3', undefined],
    ]);
  });

  test('a member that a set has once it is converted is not added again', () => {
    const bag = new (define({
      x: { ...owned(z.set(z.string().trim()), () => new Set(['a'])), coerce: (set) => set },
    }))();
    const lists = listsOf(bag);
    bag.x.add(' a');
    expect([lists, [...bag.x]]).toEqual([[], ['a']]);
  });

  test('a reload passes through values that fit no schema', () => {
    const Slot = z.union([z.object({ task: schemaOf(Task), n: z.bigint() }), z.object({ free: z.boolean() })]);
    const Desk = define({
      slots: owned(z.array(Slot)),
      tasks: owned(z.array(schemaOf(Task))),
      pair: owned(z.tuple([z.bigint()], z.int())),
    });
    const desk = new Desk({ slots: [{ task: { id: 'a' }, n: 1n }], pair: [1n, 2, 3] });
    const [lists, replica] = [listsOf(desk), restore(Desk, snapshot(desk))];
    reload(desk, { slots: [], tasks: [{ id: 'a' }], pair: ['2', 3, 2] });
    expect(snapshot(applyChanges(replica, lists[0]))).toEqual(snapshot(desk));
  });

  test('a model has its $version', () => {
    const Note = define({ text: { default: '' } }, { migrations: { 2: (row) => row } });
    const pad = new (define({ notes: owned(z.array(schemaOf(Note))) }))();
    const lists = listsOf(pad, { omit: ['$version'] });
    pad.notes.push({});
    expect(lists[0][0].value).toEqual({ text: '', $version: 2 });
  });

  test('an edit writes nothing but what it changes', () => {
    let written = 0;
    const Counted = z.codec(z.int(), z.int(), { decode: (n) => n, encode: (n) => ++written && n });
    const Row = define({ id: { key: true, isa: z.int() }, n: { isa: Counted, default: 0 } });
    const table = new (define({ rows: owned(z.array(schemaOf(Row))) }))({
      rows: Array.from({ length: 50 }, (_, id) => ({ id })),
    });
    listsOf(table);
    written = 0;
    table.rows.reverse();
    table.rows = table.rows.toSorted((one, other) => one.id - other.id);
    expect(written).toBe(0);
    table.rows[7].n = 1;
    expect(written).toBe(2);
  });
});

describe('places', () => {
  test('a reordering is the fewest moves, and a member without a key has its value', () => {
    const board = boardOf('dabc');
    const lists = listsOf(board);
    board.tasks.sort((one, other) => one.id.localeCompare(other.id));
    expect(lists).toStrictEqual([[{ op: 'move', from: '/tasks/0', path: '/tasks/3', at: ['tasks', { key: 'd' }] }]]);
    const bag = new (define({ x: owned(z.array(z.int())) }))({ x: [3, 1, 2] });
    const moves = listsOf(bag);
    bag.x.sort();
    expect(moves).toStrictEqual([[{ op: 'move', from: '/x/0', path: '/x/2', at: ['x', 2], old: 3 }]]);
    expect(invertChanges(moves[0])).toStrictEqual([{ op: 'move', from: '/x/2', path: '/x/0', at: ['x', 0], old: 3 }]);
  });

  test('one keyed member in the place of another is a removal and an addition', () => {
    const board = boardOf('a');
    const lists = listsOf(board);
    board.tasks[0] = new Task({ id: 'b' });
    expect(lists[0].map(({ op, at }) => [op, at[1]])).toEqual([
      ['remove', { key: 'a' }],
      ['add', { key: 'b' }],
    ]);
  });

  test('a key that is set for the first time names its model from then on', () => {
    const board = new Board({ tasks: [{}] });
    const lists = listsOf(board);
    board.tasks[0].id = 'a';
    board.tasks[0].points = 1;
    expect(lists.flat().map(({ at }) => at)).toEqual([
      ['tasks', 0, 'id'],
      ['tasks', { key: 'a' }, 'points'],
    ]);
  });

  test('keys are in snapshot form, and a pair has the key of the map', () => {
    const Row = define({ id: { key: true, isa: z.bigint() }, n: { default: 0 } });
    const row = new Row({ id: 5n });
    const Table = define({ set: owned(z.set(schemaOf(Row))), map: owned(z.map(z.string(), schemaOf(Row))) });
    const lists = listsOf(new Table({ set: new Set([row]), map: new Map([['k', row]]) }));
    row.n = 1;
    expect(lists[0].map(({ path, at }) => [path, at]).sort()).toEqual([
      ['/map/0/1/n', ['map', { key: 'k' }, 1, 'n']],
      ['/set/0/n', ['set', { key: '5' }, 'n']],
    ]);
  });
});

describe('secrets', () => {
  const User = define({
    name: { default: '' },
    hash: { is: 'wo', isa: z.string(), default: 'hush' },
    tokens: { ...owned(z.record(z.string(), z.array(z.int())), () => ({ hush: [] })), json: false },
  });

  test('a change of one, or inside one, shows only its name', () => {
    const user = new User();
    const [lists, all] = [listsOf(user), listsOf(user, { secrets: true })];
    user.hash = 'hush';
    user.hash = 'hush2';
    user.tokens.hush.push(1, 2);
    expect(lists).toStrictEqual([
      [{ op: 'replace', path: '/hash', at: ['hash'], redacted: true }],
      [{ op: 'replace', path: '/tokens', at: ['tokens'], redacted: true }],
    ]);
    expect(all.flat().map(({ path }) => path)).toEqual(['/hash', '/tokens/hush/0', '/tokens/hush/1']);
  });

  test.each([true, false])('they are left out of a value at any depth, with owns: %s', (owns) => {
    const team = new (define({ x: { isa: z.map(z.int(), z.object({ users: z.set(schemaOf(User)) })), owns } }))();
    const lists = listsOf(team);
    team.x = new Map([[1, { users: new Set([new User()]) }]]);
    const value = [[1, { users: [{ name: '' }] }]];
    expect(lists).toStrictEqual([[{ op: 'replace', path: '/x', at: ['x'], value, old: null, redacted: true }]]);
    expect(invertChanges(lists[0])[0].redacted).toBe(true);
  });

  test('also of what has left a value that is replaced whole', () => {
    const team = new (define({ x: owned(z.array(schemaOf(User)).or(z.array(z.int())), () => [new User()]) }))();
    const lists = listsOf(team);
    team.x.pop();
    expect(lists).toStrictEqual([
      [{ op: 'replace', path: '/x', at: ['x'], value: [], old: [{ name: '' }], redacted: true }],
    ]);
  });

  test('a model with secrets that a codec writes is left out whole', () => {
    const Packed = z.codec(z.string(), z.instanceof(User), {
      decode: (text) => new User(JSON.parse(text)),
      encode: (user) => JSON.stringify(snapshot(user)),
    });
    const team = new (define({ x: owned(z.array(Packed)) }))();
    const lists = listsOf(team);
    team.x.push('{}');
    team.x[0].name = 'N';
    expect(lists.flat()).toStrictEqual([
      { op: 'add', path: '/x/0', at: ['x', 0], redacted: true },
      { op: 'replace', path: '/x/0', at: ['x', 0], redacted: true },
    ]);
  });
});

describe('what cannot be recorded', () => {
  const Loose = define({ x: {}, y: { default: 0 }, tasks: owned(z.array(schemaOf(Task))) }, { name: 'Loose' });

  test('an object that snapshot refuses is refused at once', () => {
    expect(() => listsOf(new Loose({ x: Number.NaN }))).toThrow('Loose.x cannot be written as a snapshot');
    expect(listsOf(new Loose({ x: Number.NaN }), { omit: ['x'] })).toEqual([]);
  });

  test('a later value stands, and its list is reported as an error', () => {
    const [loose, errors] = [new Loose(), uncaughtErrors()];
    const lists = listsOf(loose);
    aborted(loose, () => (loose.x = Number.NaN));
    transaction(loose, () => ([loose.y, loose.x] = [1, Number.NaN]));
    expect(loose.x).toBeNaN();
    loose.x = 1;
    loose.y = 2;
    expect(errors.map(({ message }) => message)).toEqual([
      expect.stringContaining('Loose.x cannot be written as a snapshot'),
      expect.stringContaining('A change of Loose.x was not recorded'),
    ]);
    expect(brief(lists)).toEqual([['replace', '/y', 2, 1]]);
  });

  test('so is a member that would come back as something else', () => {
    const [loose, errors] = [new Loose(), uncaughtErrors()];
    const lists = listsOf(loose);
    loose.tasks.push(new (define({ more: { default: 1 } }, { extends: Task }))());
    expect([lists, errors.map(({ message }) => message)]).toEqual([[], [expect.stringContaining('Loose.tasks[0]')]]);
  });

  test.each([[{ secret: true }], [{ secrets: 'no' }], [{ omit: 'x' }], [{ omit: ['nope'] }], [{ when: true }], [null]])(
    'the options %j are refused',
    (options) => expect(() => listsOf(new Loose(), options)).toThrow(AccessError),
  );

  test('a listener is needed', () => expect(() => recordChanges(new Loose())).toThrow('must be a function'));
});
