import {
  AccessError,
  applyChanges,
  around,
  byKey,
  define,
  has,
  isSet,
  Model,
  model,
  ownerOf,
  recordChanges,
  reload,
  restore,
  schemaOf,
  snapshot,
  transaction,
} from 'antlers';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { expectError, issuesOf, thrown } from '../core/support.js';
import { Board, boardWith, Column, idsOf, key, listenTo, Money, owned, rows, Task, tasks } from './boards.js';

describe('reload keeps', () => {
  test('the object, its models and its containers, and tells only what differs', () => {
    const board = boardWith('abcde');
    const { todo } = board;
    const [, b, c, d] = todo;
    const heard = listenTo(board);
    reload(board, snapshot(board));
    expect(heard).toEqual([]);

    const data = { todo: rows('bcdf') };
    data.todo[1].high = 9;
    expect(reload(board, data)).toBe(board);
    expect(board).toEqual(restore(Board, data));
    expect(board.todo).toBe(todo);
    expect([b, c, d].map((task) => todo.indexOf(task))).toEqual([0, 1, 2]);
    expect(heard).toEqual(['replace todo.2.high', 'replace todo.4', 'remove todo.0']);
    expect(byKey(todo, 'a')).toBeUndefined();
    expect(issuesOf(() => todo.push({ id: 'f' }))).toEqual(['duplicate todo.4']);
  });

  test('each model of a long list that is reversed, or in which one moves', () => {
    const ids = Array.from({ length: 200 }, (_, index) => `t${index}`);
    const board = boardWith(ids);
    const before = [...board.todo];
    reload(board, { ...snapshot(board), todo: rows(ids.toReversed()) });
    expect(board.todo.map((task) => before.indexOf(task))).toEqual([...ids.keys()].reverse());
    reload(board, { todo: rows(ids) });
    const heard = listenTo(board);
    reload(board, { todo: rows([...ids.slice(1), 't0']) });
    expect([heard, board.todo[199] === before[0]]).toEqual([['add todo.200', 'remove todo.0'], true]);
  });

  test('a model that moves to a new owner, and leaves its old one whole', () => {
    const board = boardWith('', { columns: [{ id: 'x', tasks: rows('a') }] });
    const [column] = board.columns;
    const [task] = column.tasks;
    reload(board, { columns: [{ id: 'y', tasks: [{ id: 'a', low: 2 }] }] });
    expect(board.columns[0].tasks[0]).toBe(task);
    expect([task.low, ownerOf(task).id]).toEqual([2, 'y']);
    expect([snapshot(column), ownerOf(column)]).toEqual([{ id: 'x', tasks: rows('a') }, undefined]);
  });

  test('each of two models with one key in its own owner, and guesses at neither', () => {
    const columns = (ids) => [...ids].map((id) => ({ id, tasks: rows('a') }));
    const board = boardWith('', { columns: columns('xy') });
    const [first, second] = board.columns.map((column) => column.tasks[0]);
    reload(board, { columns: columns('yx') });
    expect([board.columns[0].tasks[0] === second, board.columns[1].tasks[0] === first]).toEqual([true, true]);
    reload(board, { todo: rows('a') });
    expect([first, second].includes(board.todo[0])).toBe(false);
  });

  test('two models of which the owner comes to be owned by the other', () => {
    const Folder = define({ id: key, inner: { isa: () => Folder, owns: true } });
    const top = restore(Folder, { id: 'top', inner: { id: 'a', inner: { id: 'b' } } });
    const [a, b] = [top.inner, top.inner.inner];
    reload(top, { id: 'top', inner: { id: 'b', inner: { id: 'a' } } });
    expect([top.inner === b, b.inner === a, a.inner]).toEqual([true, true, undefined]);
  });

  test('a plain object with the model that it is around', () => {
    const Ranking = define({ entries: owned(z.array(z.object({ task: schemaOf(Task), score: z.int() }))) });
    const entries = (ids) => rows(ids).map((task, score) => ({ task, score }));
    const ranking = restore(Ranking, { entries: entries('ab') });
    const [entry] = ranking.entries;
    const { task } = entry;
    reload(ranking, { entries: entries('ba') });
    expect([ranking.entries[1] === entry, entry.task === task, entry.score]).toEqual([true, true, 1]);
  });

  test('a model without a key that an attribute holds, and a member only if it is equal', () => {
    const Note = define({ text: { isa: z.string() }, size: { default: 1 } });
    const Desk = define({ main: { isa: Note, owns: true }, others: owned(z.array(schemaOf(Note))) });
    const desk = restore(Desk, { main: { text: 'a' }, others: [{ text: 'b' }, { text: 'c' }] });
    const { main } = desk;
    const [b, c] = desk.others;
    reload(desk, { main: { text: 'z' }, others: [{ text: 'c' }, { text: 'd' }] });
    expect([desk.main === main, main.text, desk.others[0] === c, b.text]).toEqual([true, 'z', true, 'b']);
  });

  test('a model that stands in two places, while the data has them alike', () => {
    const Picker = define({ all: owned(tasks), picked: { isa: Task, owns: true } });
    const task = new Task({ id: 'a' });
    const picker = new Picker({ all: [task], picked: task });
    reload(picker, { all: [{ id: 'a', low: 1 }], picked: { id: 'a', low: 1 } });
    expect([picker.all[0] === task, picker.picked === task, task.low]).toEqual([true, true, 1]);
    reload(picker, { all: [{ id: 'a', low: 2 }], picked: { id: 'a', low: 1 } });
    expect([picker.all[0] === task, task.low, picker.picked.low]).toEqual([true, 2, 1]);
  });

  test('transient and weak attributes, even a required one', () => {
    const Job = define({
      logger: { transient: true, required: true },
      board: { weak: true },
      tries: { default: 0 },
    });
    const [logger, board] = [() => {}, boardWith('')];
    const job = new Job({ logger, board, tries: 3 });
    reload(job, {});
    expect([job.logger, job.board === board, job.tries]).toEqual([logger, true, 0]);
  });
});

describe('reload replaces, and never changes,', () => {
  test.each([
    ['is not owned', { isa: Task }, () => new Task({ id: 'a' }), { id: 'a', low: 1 }],
    ['is frozen', { isa: Task, owns: true }, () => Object.freeze(new Task({ id: 'a' })), { id: 'a', low: 1 }],
    ['has nothing to write', { isa: Money, owns: true }, () => new Money({ cents: 1 }), { cents: 2 }],
  ])('a model that %s', (_name, options, make, other) => {
    const part = make();
    const before = snapshot(part);
    const holder = new (define({ part: options }))({ part });
    expect(reload(holder, { part: before }).part).toBe(part);
    expect(snapshot(reload(holder, { part: other }).part)).toMatchObject(other);
    expect(snapshot(part)).toEqual(before);
  });

  test('a model whose class changes in a union', () => {
    const kinds = ['cat', 'dog'].map((kind) => define({ id: key, kind: { isa: z.literal(kind), required: true } }));
    const Home = define({ pet: { isa: z.discriminatedUnion('kind', kinds.map(schemaOf)), owns: true } });
    const home = restore(Home, { pet: { id: 'a', kind: 'cat' } });
    const cat = home.pet;
    expect(reload(home, { pet: { id: 'a', kind: 'dog' } }).pet).toBeInstanceOf(kinds[1]);
    expect([cat.kind, ownerOf(cat)]).toEqual(['cat', undefined]);
  });

  test('a reference to a model of the tree, if that is going to differ from it', () => {
    const Picker = define({ picked: { isa: Task }, all: owned(tasks) });
    const task = new Task({ id: 'a' });
    const picker = new Picker({ all: [task], picked: task });
    expect(reload(picker, { picked: { id: 'a', low: 1 }, all: [{ id: 'a', low: 1 }] }).picked).toBe(task);
    reload(picker, { picked: { id: 'a', low: 1 }, all: [{ id: 'a', low: 2 }] });
    expect([picker.picked.low, task.low]).toEqual([1, 2]);
  });
});

describe('reload is trusted as restore is:', () => {
  const log = [];

  @model
  class Account extends Model {
    @has({ is: 'ro', isa: z.int(), default: 0, trigger: () => log.push('trigger') }) accessor balance;
    @has({ is: 'wo', isa: z.string().transform((text) => `#${text}`) }) accessor hash;
    @has({ isa: z.string(), coerce: () => log.push('coerce') && 'coerced' }) accessor name;
    @has({ isa: z.string(), lazy: true, default: (self) => `${self.balance}` }) accessor label;
    @has({ isa: z.int() }) accessor level = 7;
    @has(owned(tasks)) accessor tasks;

    @around('name') guard(original, value) {
      log.push('modifier');
      return original(value);
    }

    BUILD() {
      log.push('BUILD');
    }
  }

  test('it sets ro and wo attributes, and runs no code of a model that stays', () => {
    const account = new Account({});
    const data = { balance: 5, hash: '#a', name: 'Ann', level: 1, tasks: rows('a') };
    log.length = 0;
    reload(account, data);
    expect([snapshot(account), log]).toEqual([data, []]);
  });

  test('it gives defaults for what is missing, and unsets what is null', () => {
    const account = new Account({ balance: 5, name: 'Ann', level: 1, label: 'mine', tasks: rows('a') });
    reload(account, { name: null, level: null });
    expect(snapshot(account)).toEqual({ balance: 0, hash: null, name: null, level: 7, tasks: [] });
    expect(isSet(account, 'name')).toBe(false);
  });

  test('a lazy value is built anew once its model has changed', () => {
    const account = new Account({});
    expect(account.label).toBe('0');
    expect(reload(account, { ...snapshot(account), balance: 5 }).label).toBe('5');
  });

  test('the BUILD of a new owner can link a model that stays, but cannot change it', () => {
    const Leaf = define({ id: key, size: { default: 0 }, branch: { weak: true } });
    class Branch extends define({ id: key, leaf: { isa: Leaf, owns: true } }) {
      BUILD() {
        this.leaf.branch = this;
        this.leaf.size = 99;
      }
    }
    const Tree = define({ branch: { isa: Branch, owns: true } });
    const tree = restore(Tree, { branch: { id: 'x', leaf: { id: 'a', size: 1 } } });
    const { leaf } = tree.branch;
    reload(tree, { branch: { id: 'y', leaf: { id: 'a', size: 2 } } });
    expect([tree.branch.leaf === leaf, leaf.branch === tree.branch, leaf.size]).toEqual([true, true, 2]);
  });

  test('no lock or transition applies, and a value that follows its reads is fresh', () => {
    const Bill = define({
      status: { isa: z.enum(['draft', 'paid']), default: 'paid', transitions: { draft: ['paid'] } },
      lines: { ...owned(tasks), lockedWhen: (self) => self.status === 'paid' },
      total: { lazy: true, dependsOn: 'auto', default: (self) => self.lines.reduce((sum, { low }) => sum + low, 0) },
    });
    const bill = new Bill({ lines: rows('a') });
    expect(bill.total).toBe(0);
    reload(bill, {
      status: 'paid',
      lines: [
        { id: 'a', low: 1 },
        { id: 'b', low: 2 },
      ],
    });
    expect(bill.total).toBe(3);
    applyChanges(bill, [
      { op: 'remove', path: '/lines/0' },
      { op: 'replace', path: '/status', value: 'draft' },
    ]);
    expect([bill.status, bill.total]).toEqual(['draft', 2]);
  });

  test('it takes instances in the data', () => {
    const board = boardWith('ab');
    const [a, b] = board.todo;
    const c = new Task({ id: 'c' });
    reload(board, { todo: [c, new Task({ id: 'b', low: 3 })], columns: [{ id: 'x', tasks: [a] }] });
    expect([board.todo[0] === c, board.todo[1] === b, b.low, board.columns[0].tasks[0] === a]).toEqual([
      true,
      true,
      3,
      true,
    ]);
    reload(board, boardWith('bd'));
    expect([idsOf(board.todo), board.todo[0] === b]).toEqual(['bd', true]);
  });

  test('it has the options and the migrations', () => {
    const Flag = define(
      { isOn: { isa: z.boolean(), default: false }, note: { default: '' } },
      { migrations: { 2: ({ on, ...row }) => ({ ...row, isOn: on }) } },
    );
    const flag = new Flag({});
    expect(reload(flag, { on: true }).isOn).toBe(true);
    expect(reload(flag, { isOn: 0 }, { version: 2, sql: true }).isOn).toBe(false);
    expect(issuesOf(() => reload(flag, { on: true }, { strict: true }))).toEqual(['required note']);
    expect(issuesOf(() => reload(flag, { $version: 3 }))).toEqual(['invalid $version']);
    expectError(() => reload(flag, {}, { strikt: true }), AccessError, 'reload()', 'strikt');
  });
});

describe('reload refuses, and changes nothing, for', () => {
  const column = (task) => ({ columns: [{ id: 'x', tasks: [task] }] });

  test.each([
    ['a bad value', { title: 1, todo: [{ id: 'a', low: -1 }] }, ['invalid title', 'invalid todo.0.low']],
    [
      'an invariant of a model that stays',
      { todo: rows('b').concat({ id: 'a', low: 6, high: 5 }) },
      ['invariant todo.1.low'],
    ],
    ['an invariant of a model that moves', column({ id: 'a', low: 6, high: 5 }), ['invariant columns.0.tasks.0.low']],
    ['an invariant of a new model', column({ id: 'z', low: 6 }), ['invariant columns.0.tasks.0.low']],
    ['one key twice', { todo: rows('aba'), columns: [], title: '' }, ['duplicate todo.2']],
    ['no object', 'text', ['invalid']],
  ])('%s', (_name, data, issues) => {
    const board = boardWith('ab');
    const [a, b] = board.todo;
    const heard = listenTo(board);
    expect(issuesOf(() => reload(board, data))).toEqual(issues);
    expect([snapshot(board), heard]).toEqual([snapshot(boardWith('ab')), []]);
    expect([board.todo[0] === a, board.todo[1] === b, ownerOf(a) === board]).toEqual([true, true, true]);
  });

  test('a refinement around models, which sees them as they would be', () => {
    const isSmall = (list) => list.every((task) => task instanceof Task && task.low < 3);
    const Plan = define({
      all: owned(tasks.refine(isSmall)),
      one: { isa: schemaOf(Task).refine((task) => task.low < 3) },
    });
    const plan = restore(Plan, { all: rows('a') });
    expect(idsOf(reload(plan, { all: rows('ab'), one: { id: 'c' } }).all)).toBe('ab');
    expect(issuesOf(() => reload(plan, { all: [{ id: 'a', low: 3 }], one: null }))).toEqual(['invalid all']);
    expect(issuesOf(() => reload(plan, { all: [{ id: 'z', low: 3 }], one: null }))).toEqual(['invalid all']);
    expect(issuesOf(() => reload(plan, { all: [], one: { id: 'c', low: 3 } }))).toEqual(['invalid one']);
  });

  test('an invariant, whose issue still names the model that has refused', () => {
    const board = boardWith('a');
    const { issues } = thrown(() => reload(board, { ...snapshot(board), todo: [{ id: 'a', low: 6, high: 5 }] }));
    expect(issues[0].source).toBe(board.todo[0]);
  });

  test('the data of another entity, though an object without a key takes one', () => {
    const task = new Task({});
    expect(reload(task, { id: 'a' }).id).toBe('a');
    for (const id of ['b', null]) expect(issuesOf(() => reload(task, { id }))).toEqual(['invalid id']);
  });

  test("a rule of the object's owner", () => {
    const Team = define(
      { column: { isa: Column, owns: true } },
      { invariants: { 'one task': (self) => self.column.tasks.length < 2 } },
    );
    const { column } = restore(Team, { column: { id: 'x', tasks: rows('a') } });
    expect(() => reload(column, { id: 'x', tasks: rows('ab') })).toThrow('one task');
    expect(idsOf(column.tasks)).toBe('a');
  });

  test('an object that is frozen or shared freely, unless the data is equal', () => {
    const [board, money] = [Object.freeze(boardWith('a')), new Money({ cents: 1 })];
    for (const each of [board, money]) reload(each, snapshot(each));
    expectError(() => reload(board, { todo: [] }), AccessError, 'frozen');
    expectError(() => reload(money, { cents: 2 }), AccessError, 'restore()');
    expect([idsOf(board.todo), money.cents]).toEqual(['a', 1]);
  });

  test('a transaction that fails later', () => {
    const board = boardWith('ab');
    const [a] = board.todo;
    const work = () => reload(board, column({ id: 'a', low: 1 })).todo.push('no task');
    expect(() => transaction(board, work)).toThrow();
    expect([snapshot(board), ownerOf(a) === board]).toEqual([snapshot(boardWith('ab')), true]);
  });
});

test("reload takes neither the order of an object's keys nor null for no value as a difference", () => {
  const Config = define({ values: owned(z.record(z.string(), z.int())), note: { isa: z.string().nullable() } });
  const config = new Config({ values: { a: 1, b: 2 } });
  const heard = listenTo(config);
  reload(config, { values: { b: 2, a: 1 }, note: null });
  expect(heard).toEqual([]);
});

test('reload and applyChanges reach the bottom of the deepest tree', () => {
  const Link = define({ size: { isa: z.int(), default: 0 }, next: { isa: () => Link, owns: true } });
  const chain = (size) => Array.from({ length: 400 }).reduce((next) => ({ size, next }), null);
  const top = restore(Link, chain(0));
  applyChanges(reload(top, chain(1)), [{ op: 'replace', path: `${'/next'.repeat(399)}/size`, value: 2 }]);
  const sizes = [];
  for (let link = top; link; link = link.next) sizes.push(link.size);
  expect(sizes).toEqual([...Array(399).fill(1), 2]);
  const endless = { size: 0 };
  endless.next = endless;
  expect(thrown(() => reload(top, endless)).issues[0].code).toBe('limit');
});

test('a date that keys a map is not edited after it has left with a model that moves', () => {
  const Diary = define({ days: owned(z.map(z.date(), schemaOf(Task))), spare: owned(z.array(schemaOf(Task))) });
  const diaryOf = (time, held, spare) =>
    new Diary({ days: new Map([[new Date(time), { id: held }]]), spare: rows(spare) });
  const [diary, replica, wanted] = [diaryOf(1, 'a', ''), diaryOf(1, 'a', ''), snapshot(diaryOf(2, 'b', 'a'))];
  recordChanges(diary, (changes) => applyChanges(replica, changes));
  reload(diary, wanted);
  expect([snapshot(diary), snapshot(replica)]).toEqual([wanted, wanted]);
});
