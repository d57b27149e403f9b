import {
  applyChanges,
  define,
  ownerOf,
  recordChanges,
  restore,
  schemaOf,
  snapshot,
  transaction,
  ValidationError,
} from 'antlers';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { issuesOf, thrown } from '../core/support.js';
import { boardWith, idsOf, key, listenTo, Money, owned, Task, tasks } from './boards.js';

const add = (path, value) => ({ op: 'add', path, value });
const replace = (path, value) => ({ op: 'replace', path, value });
const remove = (path) => ({ op: 'remove', path });
const move = (from, path) => ({ op: 'move', from, path });
const copy = (from, path) => ({ op: 'copy', from, path });
const check = (path, value) => ({ op: 'test', path, value });

describe.each([true, false])('a JSON Patch of any data, with owns: %s', (owns) => {
  const Holder = define({ data: { isa: z.json(), owns } });
  const start = () => ({ list: [1, 2, 3], map: { 'a/b': 1, '~1': 2, '': 3, '01': 4, '-': 5 } });
  const patched = (...changes) => snapshot(applyChanges(new Holder({ data: start() }), changes)).data;

  test.each([
    ['add inserts', add('/data/list/1', 9), [1, 9, 2, 3]],
    ['add takes the length', add('/data/list/3', 9), [1, 2, 3, 9]],
    ['- is the end', add('/data/list/-', [9]), [1, 2, 3, [9]]],
    ['move removes first', move('/data/list/0', '/data/list/2'), [2, 3, 1]],
    ['move to the same place', move('/data/list', '/data/list'), [1, 2, 3]],
    ['copy into itself', copy('/data/list', '/data/list/0'), [[1, 2, 3], 1, 2, 3]],
    ['add overwrites', add('/data/list', null), null],
    ['~1 is a slash', copy('/data/map/a~1b', '/data/list'), 1],
    ['~01 is a tilde and a one', copy('/data/map/~01', '/data/list'), 2],
    ['a key may be empty', copy('/data/map/', '/data/list'), 3],
    ['a key may look like an index', move('/data/map/01', '/data/list'), 4],
    ['a key may be -', move('/data/map/-', '/data/list'), 5],
    ['the empty path is the object', replace('', { data: { list: 6 } }), 6],
    ['other members are ignored', { ...remove('/data/list/0'), value: 1, from: 1, note: 1 }, [2, 3]],
  ])('%s', (_name, change, list) => {
    expect(patched(change).list).toEqual(list);
  });

  test('test ignores the order of keys, and a copy is one of its own', () => {
    const { list, map } = start();
    const changes = [check('', { data: { map, list } }), copy('/data/list', '/data/map'), remove('/data/map/0')];
    expect(patched(...changes)).toEqual({ list, map: [2, 3] });
  });

  test.each([
    ['conflict', add('/data/list/4', 9)],
    ['conflict', add('/data/list/01', 9)],
    ['conflict', add('/data/list/1e0', 9)],
    ['conflict', add('/data/list/-1', 9)],
    ['conflict', add('/data/none/a', 9)],
    ['conflict', add('/data/list/0/a', 9)],
    ['conflict', remove('/data/list/-')],
    ['conflict', remove('/data/list/length')],
    ['conflict', replace('/data/list/3', 9)],
    ['conflict', replace('/data/map/toString', 9)],
    ['conflict', add('/constructor/prototype/x', 9)],
    ['conflict', move('/data/list/0', '/data/list/3')],
    ['conflict', move('/data/none', '/data/none')],
    ['conflict', check('/data/list/0', '1')],
    ['conflict', check('/data/list', [1, 3, 2])],
    ['conflict', check('/data/list', { 0: 1, 1: 2, 2: 3 })],
    ['conflict', check('/data/none', null)],
    ['invalid', move('/data', '/data/list')],
    ['invalid', remove('')],
    ['invalid', add('data', 9)],
    ['invalid', add('/data/~2', 9)],
    ['invalid', add('/data/~', 9)],
    ['invalid', add('/data/a')],
    ['invalid', add('/data/a', Number.NaN)],
    ['invalid', add('/data/a', new Date(0))],
    ['invalid', add('/__proto__/x', 9)],
    ['invalid', add('/data/__proto__', { x: 9 })],
    ['invalid', { ...add('/data/a', 9), at: ['data', '__proto__'] }],
    ['invalid', { ...add('/data/a', 9), at: ['data'] }],
    ['invalid', { ...add('/data/a', 9), redacted: true }],
    ['invalid', { op: 'copy', path: '/data/a' }],
    ['invalid', { op: 'toString', path: '/data' }],
    ['invalid', null],
  ])('the issue is %s for %j, and nothing changes', (code, change) => {
    const holder = new Holder({ data: start() });
    const { issues } = thrown(() => applyChanges(holder, [add('/data/b', 1), change]), ValidationError);
    expect(issues.map((issue) => [issue.code, issue.rule.index])).toEqual([[code, 1]]);
    expect([snapshot(holder).data, {}.x]).toEqual([start(), undefined]);
  });

  test('anything but a list is an issue', () => {
    expect(issuesOf(() => applyChanges(new Holder({}), '[]'))).toEqual(['invalid']);
  });
});

describe('applyChanges', () => {
  test('checks the end, and not the states between', () => {
    const board = boardWith('ab');
    const [a] = board.todo;
    const heard = listenTo(board);
    const changes = [replace('/todo/0/low', 'x'), add('/todo/0/odd', 8), move('/todo/0/odd', '/todo/0/low')];
    expect(issuesOf(() => applyChanges(board, changes))).toEqual(['invariant todo.0.low']);
    expect(applyChanges(board, [...changes, replace('/todo/0/high', 9)])).toBe(board);
    expect([a.low, a.high, heard]).toEqual([8, 9, ['replace todo.0.low', 'replace todo.0.high']]);
    expect(issuesOf(() => applyChanges(board, [replace('/todo/1/low', -1)]))).toEqual(['invalid todo.1.low']);
    expect(issuesOf(() => applyChanges(board, [copy('/todo/0', '/todo/-')]))).toEqual(['duplicate todo.2']);
  });

  test('keeps a model that one change removes and another adds, and replaces one whose key changes', () => {
    const board = boardWith('ab');
    const [a, b] = board.todo;
    applyChanges(board, [remove('/todo/0'), add('/columns/0', { id: 'x', tasks: [{ id: 'a', low: 1 }] })]);
    expect([ownerOf(a) === board.columns[0], a.low]).toEqual([true, 1]);
    applyChanges(board, [replace('/todo/0/id', 'c')]);
    expect([idsOf(board.todo), b.id]).toEqual(['c', 'b']);
  });

  test('sees maps, sets, dates, unset attributes and versions as a snapshot has them', () => {
    const Part = define({ size: { isa: z.int() } }, { migrations: { 2: ({ width }) => ({ size: width }) } });
    const Shelf = define({
      days: owned(z.map(z.bigint(), z.date()), () => new Map([[1n, new Date(0)]])),
      tags: owned(z.set(z.string()).max(2), () => new Set('a')),
      part: { isa: Part, owns: true },
      price: { isa: Money, owns: true, default: () => new Money({ cents: 1 }) },
    });
    const shelf = new Shelf({});
    const { days, tags, price } = shelf;
    applyChanges(shelf, [
      replace('/days/0/0', '2'),
      replace('/days/0/1', new Date(5).toISOString()),
      add('/tags/0', 'b'),
      check('/part', null),
      replace('/part', { width: 3 }),
      replace('/price/cents', 2),
    ]);
    expect([[...days], [...tags], price.cents, shelf.price.cents]).toEqual([[[2n, new Date(5)]], ['b', 'a'], 1, 2]);
    applyChanges(shelf, [check('/part', { size: 3, $version: 2 }), replace('/part/size', null), remove('/tags')]);
    expect([shelf.part.size, [...tags]]).toEqual([undefined, ['a']]);
    expect(issuesOf(() => applyChanges(shelf, [add('/tags/0', 'a')]))).toEqual(['invalid tags']);
    expect(issuesOf(() => applyChanges(shelf, [add('/tags/0', 'b'), add('/tags/0', 'c')]))).toEqual(['invalid tags']);
    expect(issuesOf(() => applyChanges(shelf, [replace('/part/$version', 3)]))).toEqual(['invalid part.$version']);
  });

  test('keeps the models of a pair whose key changes', () => {
    const Planner = define({ days: owned(z.map(z.string(), tasks), () => new Map([['mon', [{ id: 'a' }]]])) });
    const planner = new Planner({});
    const [task] = planner.days.get('mon');
    applyChanges(planner, [replace('/days/0/0', 'tue')]);
    expect([planner.days.size, planner.days.get('tue')[0] === task]).toEqual([1, true]);
  });

  test('keeps a model in a tuple whose row is replaced', () => {
    const Pair = define({ pair: owned(z.tuple([z.int(), schemaOf(Task)]), () => [1, { id: 'a' }]) });
    const { pair } = new Pair({});
    const [, task] = pair;
    applyChanges(ownerOf(task), [replace('/pair/1', { id: 'a', low: 2 })]);
    expect([pair[1] === task, task.low]).toEqual([true, 2]);
  });

  test('changes a model that stands in two places only where the list says', () => {
    const Picker = define({ all: owned(tasks), picked: { isa: Task, owns: true } });
    const task = new Task({ id: 'a' });
    const picker = new Picker({ all: [task], picked: task });
    applyChanges(picker, [replace('/all/0/low', 1), replace('/picked/low', 1)]);
    expect([picker.all[0] === task, picker.picked === task, task.low]).toEqual([true, true, 1]);
    applyChanges(picker, [replace('/picked/low', 2)]);
    expect([picker.all[0].low, picker.picked.low]).toEqual([1, 2]);
  });

  test('reads nothing of the models that it does not change', () => {
    let checks = 0;
    const Item = define({ id: key, size: { isa: z.int().refine(() => ++checks) } });
    const Box = define({ items: owned(z.array(schemaOf(Item))) });
    const box = restore(Box, { items: Array.from({ length: 100 }, (_, size) => ({ id: `${size}`, size })) });
    checks = 0;
    applyChanges(box, [
      replace('/items/7/size', 0),
      move('/items/0', '/items/-'),
      add('/items/3', { id: 'a', size: 1 }),
    ]);
    expect(checks).toBe(2);
  });

  test('works in a transaction whose state is not valid yet', () => {
    const board = boardWith('a');
    transaction(board, () => {
      board.todo[0].low = 9;
      applyChanges(board, [check('/todo/0', { id: 'a', low: 9, high: 5 }), replace('/todo/0/high', 9)]);
    });
    expect(board.todo[0].high).toBe(9);
  });
});

describe('a recorded list, on a tree that someone else has changed,', () => {
  function recorded(edit) {
    const board = boardWith('abc');
    let list = [];
    recordChanges(board, (changes) => {
      list = changes;
    });
    transaction(board, () => edit(board.todo));
    return list;
  }

  test('finds its models by their keys, new ones too', () => {
    const changes = recorded((todo) => {
      todo[0].low = 1;
      todo.push({ id: 'd' });
      todo[3].low = 2;
      todo.splice(1, 1);
    });
    const { todo } = applyChanges(boardWith('ba'), changes);
    expect(todo.map(({ id, low }) => id + low)).toEqual(['a1', 'd2']);
    const moving = { ...move('/todo/0', '/todo/7'), at: ['todo', { key: 'a' }] };
    expect(idsOf(applyChanges(boardWith('xacb'), [moving]).todo)).toBe('xcba');
  });

  test('is a conflict if the target is gone or has another value', () => {
    const changes = recorded((todo) => {
      todo[1].low = 1;
    });
    const board = boardWith('ba');
    board.todo[0].low = 2;
    expect(issuesOf(() => applyChanges(board, changes))).toEqual(['conflict todo.0.low']);
    expect(issuesOf(() => applyChanges(boardWith('ac'), changes))).toEqual(['conflict todo.1']);
    expect(
      issuesOf(() =>
        applyChanges(
          board,
          recorded((todo) => todo.splice(1, 1)),
        ),
      ),
    ).toEqual(['conflict todo.0']);
  });
});
