import { define, schemaOf, transaction, update } from 'antlers';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { listsOf, owners, shops } from './support.js';

const add = (path, value) => ({ op: 'add', path, value });
const replace = (path, value, old) => ({ op: 'replace', path, value, old });
const remove = (path, old) => ({ op: 'remove', path, old });

const list = z.array(z.int());
const record = z.record(z.string(), z.int());
const map = z.map(z.int(), z.string());

describe.each(owners)('with %s', (_style, own) => {
  test.each([
    ['a push', list, [1], (x) => x.push(2, 3), [add(['x', 1], 2), add(['x', 2], 3)]],
    ['a pop', list, [1, 2], (x) => x.pop(), [remove(['x', 1], 2)]],
    ['an index', list, [1], (x) => (x[0] = 2), [replace(['x', 0], 2, 1)]],
    ['a new key', record, {}, (x) => (x.a = 1), [add(['x', 'a'], 1)]],
    ['a changed key', record, { a: 1 }, (x) => (x.a = 2), [replace(['x', 'a'], 2, 1)]],
    ['a deleted key', record, { a: 1 }, (x) => delete x.a, [remove(['x', 'a'], 1)]],
    ['a new key of a map', map, new Map(), (x) => x.set(7, 'a'), [add(['x', 7], 'a')]],
    ['a deleted key of a map', map, new Map([[7, 'a']]), (x) => x.delete(7), [remove(['x', 7], 'a')]],
    ['a set', z.set(z.int()), new Set([1]), (x) => x.add(2), [replace(['x'], new Set([1, 2]), new Set([1]))]],
    ['a date', z.array(z.date()), [new Date(1)], (x) => x[0].setTime(2), [replace(['x', 0], new Date(2), new Date(1))]],
  ])('the change of %s', (_name, isa, value, change, expected) => {
    const owner = own(isa, value);
    const lists = listsOf(owner);
    change(owner.x);
    expect(lists).toEqual([expected]);
  });

  test('an attribute is added, replaced and removed, with the value as stored', () => {
    const owner = own(z.string().trim(), undefined, { clearer: 'clear' });
    const lists = listsOf(owner);
    owner.x = ' a ';
    owner.x = 'b';
    owner.clear();
    expect(lists).toEqual([[add(['x'], 'a')], [replace(['x'], 'b', 'a')], [remove(['x'], 'b')]]);
  });

  test.each([
    ['shift', []],
    ['unshift', [8, 9]],
    ['splice', [1, 2, 7]],
    ['splice', [-1, 0, 7, 8]],
    ['sort', []],
    ['reverse', []],
    ['fill', [0, 1, 3]],
    ['copyWithin', [0, 2]],
  ])('replaying the list of %s(%j) gives the present state', (method, args) => {
    const owner = own(list, [4, 2, 3, 1]);
    const [lists, replica] = [listsOf(owner), { x: [4, 2, 3, 1] }];
    owner.x[method](...args);
    expect(lists).toHaveLength(1);
    for (const { op, path, value } of lists[0]) {
      if (path.length === 1) replica.x = [...value];
      else replica.x.splice(path[1], op === 'add' ? 0 : 1, ...(op === 'remove' ? [] : [value]));
    }
    expect(replica.x).toEqual(owner.x);
  });

  test('plain values are as they were at the moment of their change', () => {
    const owner = own(z.array(list), [[0]]);
    const lists = listsOf(owner);
    transaction(owner, () => {
      owner.x = [[1]];
      owner.x[0].push(2);
    });
    owner.x[0].push(3);
    expect(lists[0]).toEqual([replace(['x'], [[1]], [[0]]), add(['x', 0, 1], 2)]);
  });

  test('a change of a wo attribute has its name as the path, and no values', () => {
    class Key extends define({ text: { isa: z.string() } }) {}
    const key = new Key({ text: 'secret' });
    const options = { is: 'wo', reader: 'read', clearer: 'clear' };
    const owner = own(z.record(z.string(), schemaOf(Key)), undefined, options);
    const outer = own(undefined, [owner]);
    const [lists, outerLists] = [listsOf(owner), listsOf(outer)];
    owner.x = {};
    owner.read().secret = key;
    key.text = 'more secret';
    owner.clear();
    const expected = (path) => ['add', 'replace', 'replace', 'remove'].map((op) => [{ op, path }]);
    expect([lists, outerLists]).toEqual([expected(['x']), expected(['x', 0, 'x'])]);
  });

  test('without owns, every route of a write is still reported', () => {
    const owner = own(z.int(), 1, { owns: false, writer: 'write', trait: 'counter', handles: ['inc'] });
    const lists = listsOf(owner);
    owner.x = 2;
    owner.write(3);
    owner.inc();
    update(owner, { x: 5, y: 'a' });
    const step = (n) => replace(['x'], n, n - 1);
    expect(lists).toEqual([[step(2)], [step(3)], [step(4)], [step(5), add(['y'], 'a')]]);
  });

  test('without owns, a trait that changes its collection is reported', () => {
    const owner = own(list, [1], { owns: false, trait: 'array', handles: ['push'] });
    const lists = listsOf(owner);
    owner.push(2);
    expect([[[add(['x', 1], 2)]], [[replace(['x'], [1, 2], [1])]]]).toContainEqual(lists);
  });

  test('a path has the names of attributes, not their outside names', () => {
    const owner = own(list, undefined, { initArg: 'the_x', default: () => [] });
    const lists = listsOf(owner);
    owner.x.push(1);
    expect(lists).toEqual([[add(['x', 0], 1)]]);
  });
});

describe.each(shops)('with %s', (_style, shop) => {
  test('a path starts at the observed object, and goes into what it owns', () => {
    const order = new (shop().Order)({ lines: [{}, {}], gift: {} });
    const line = order.lines[1];
    const [ofOrder, ofLine] = [listsOf(order), listsOf(line)];
    line.tags.push('a');
    order.gift.qty = 2;
    expect([ofOrder, ofLine]).toEqual([[[add(['lines', 1, 'tags', 0], 'a')]], [[add(['tags', 0], 'a')]]]);
  });

  test('a path is where the model stood at the moment of the change', () => {
    const order = new (shop().Order)({ lines: [{}, {}] });
    const [lists, line] = [listsOf(order), order.lines[1]];
    transaction(order, () => {
      line.qty = 2;
      order.lines.shift();
      line.qty = 3;
    });
    expect([lists[0][0], lists[0].at(-1)]).toEqual([
      replace(['lines', 1, 'qty'], 2, 1),
      replace(['lines', 0, 'qty'], 3, 2),
    ]);
  });

  test('a model is given as itself, and what is written to it follows its add', () => {
    const { Order, Line } = shop();
    const [order, line] = [new Order(), new Line()];
    const lists = listsOf(order);
    transaction(order, () => {
      order.lines.push(line);
      line.qty = 2;
    });
    order.lines.pop();
    line.qty = 3;
    expect(lists).toEqual([
      [add(['lines', 0], line), replace(['lines', 0, 'qty'], 2, 1)],
      [remove(['lines', 0], line)],
    ]);
    expect([lists[0][0].value === line, lists[1][0].old === line]).toEqual([true, true]);
  });

  test('below a model that a list has handed over, a change hands over the whole attribute', () => {
    const { Order } = shop();
    const book = new (define({ order: { isa: Order, owns: true } }))();
    const [order, lists] = [new Order({ spare: {} }), listsOf(book)];
    transaction(book, () => {
      book.order = order;
      order.spare.tags.push('a');
    });
    expect(lists).toEqual([[add(['order'], order), replace(['order', 'spare'], order.spare, order.spare)]]);
  });

  test('each owner of a child that moves hears of its own part', () => {
    const { Order } = shop();
    const [from, to] = [new Order({ lines: [{}] }), new Order()];
    const [line, ofFrom, ofTo] = [from.lines[0], listsOf(from), listsOf(to)];
    transaction([from, to], () => {
      line.qty = 2;
      to.lines.push(from.lines.pop());
      line.qty = 3;
    });
    expect(ofFrom).toEqual([[replace(['lines', 0, 'qty'], 2, 1), remove(['lines', 0], line)]]);
    expect(ofTo).toEqual([[add(['lines', 0], line), replace(['lines', 0, 'qty'], 3, 2)]]);
  });

  test('a write to a model that stands twice is reported at one of its places, or at both', () => {
    const order = new (shop().Order)({ lines: [{}] });
    order.spare = order.lines[0];
    const lists = listsOf(order);
    order.spare.qty = 2;
    const [inLines, inSpare] = [replace(['lines', 0, 'qty'], 2, 1), replace(['spare', 'qty'], 2, 1)];
    expect([[[inLines]], [[inSpare]], [[inLines, inSpare]], [[inSpare, inLines]]]).toContainEqual(lists);
  });

  test('a write to a model in a set is reported under the set', () => {
    const { Line } = shop();
    const line = new Line();
    const lists = listsOf(
      new (define({ lines: { isa: z.set(schemaOf(Line)), owns: true } }))({ lines: new Set([line]) }),
    );
    line.qty = 2;
    expect(lists.map((changes) => changes.map(({ op, path }) => [op, path[0]]))).toEqual([[['replace', 'lines']]]);
  });
});
