import {
  AccessError,
  byKey,
  clone,
  DefinitionError,
  define,
  has,
  Model,
  meta,
  model,
  ownerOf,
  Role,
  restore,
  role,
  schemaOf,
  snapshot,
  transaction,
  update,
  withRoles,
} from 'antlers';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { styles } from '../core/support.js';
import { thrownBy } from '../thrown-by.js';

const issuesOf = (work) => thrownBy(work).issues.map(({ code, path }) => `${code} ${path.join('.')}`);

describe.each(styles)('a key, with %s', (_style, declare) => {
  const taskClass = (options = {}) =>
    declare({
      x: { key: true, isa: z.union([z.string(), z.int(), z.bigint()]), clearer: 'clearX', ...options },
      y: { default: 0 },
    });

  test('may be unset, and is fixed once it has a value', () => {
    const task = new (taskClass())();
    task.x = 'a';
    task.x = 'a';
    for (const change of [() => (task.x = 'b'), () => task.clearX(), () => update(task, { y: 1, x: 'b' })])
      expect(change).toThrow(AccessError);
    expect([task.x, task.y]).toEqual(['a', 0]);
  });

  test('is unset again if its first write is undone', () => {
    const task = new (taskClass())();
    expect(() => transaction(task, () => [update(task, { x: 'a' }), JSON.parse('{')])).toThrow(SyntaxError);
    task.x = 'b';
    expect(task.x).toBe('b');
  });

  test('is kept by clone, unless that is given another', () => {
    const task = new (taskClass())({ x: 1n });
    expect([clone(task).x, clone(task, { x: 2 }).x]).toEqual([1n, 2]);
  });

  test('is a string, a number or a bigint', () => {
    const Task = declare({ x: { key: true } });
    expect(issuesOf(() => new Task({ x: {} }))).toEqual(['invalid x']);
    expect(issuesOf(() => (new Task().x = Number.NaN))).toEqual(['invalid x']);
  });

  test('is in JSON even if it cannot be passed', () => {
    const Task = taskClass({ initArg: null, default: 'made' });
    expect(new Task().toJSON()).toEqual({ x: 'made', y: 0 });
    expect(Task.parse({ x: 'chosen' }).x).toBe('made');
    expect([meta(Task).attribute('x').key, meta(Task).attribute('y').key]).toEqual([true, false]);
  });

  test.each([{}, { x: null }])('is never filled from a default by restore(%j)', (row) => {
    const made = { default: () => 'made', clearer: undefined };
    expect(issuesOf(() => restore(taskClass(made), row))).toEqual(['required x']);
    expect(issuesOf(() => restore(taskClass({ ...made, required: true }), row))).toEqual(['required x']);
    expect(issuesOf(() => restore(taskClass({ clearer: undefined, isa: z.string().default('made') }), row))).toEqual([
      'required x',
    ]);
    expect(restore(taskClass({ ...made, isa: z.string().optional() }), row).x).toBeUndefined();
    expect(restore(taskClass({ clearer: undefined }), row).x).toBeUndefined();
  });
});

test('restore does not fill a key from an initializer', () => {
  @model
  class Task extends Model {
    @has({ key: true, isa: z.string() }) accessor id = 'made';
  }
  expect(issuesOf(() => restore(Task, {}))).toEqual(['required id']);
  expect(restore(Task, { id: 'saved' }).id).toBe('saved');
});

describe('declaring a key', () => {
  test.each([{ is: 'wo' }, { weak: true }, { lazy: true, default: 1 }, { transient: true }, { json: false }])(
    'refuses %j',
    (options) => {
      expect(() => define({ id: { key: true, ...options } })).toThrow(/a key is always stored/);
    },
  );

  test('refuses a class attribute', () => {
    expect(() => {
      @model
      class Task extends Model {
        @has({ key: true }) static accessor id = 1;
      }
      return Task;
    }).toThrow(/a key is always stored/);
  });

  test('refuses a second one, from a parent or a role, and taking one back', () => {
    const Parent = define({ id: { key: true } });
    @role
    class Coded extends Role {
      @has({ key: true }) accessor code;
    }
    expect(() => new (define({ code: { key: true } }, { extends: Parent }))()).toThrow(/has only one/);
    expect(() => new (withRoles(Parent, Coded))()).toThrow(/has only one/);
    expect(() => define({ id: { key: false } }, { extends: Parent })).toThrow(DefinitionError);
  });
});

const Task = define({ id: { key: true, isa: z.string() }, points: { isa: z.int(), default: 0 } }, { name: 'Task' });
const Tag = define({ id: { key: true, is: 'ro', isa: z.string() } });
const holder = (isa, options) => define({ all: { isa, owns: true, ...options } });

const collections = [
  ['an array', (member) => z.array(member), (members) => members, (all, member) => all.push(member), 'all.2'],
  ['a set', (member) => z.set(member), (members) => new Set(members), (all, member) => all.add(member), 'all.2'],
  [
    'a map',
    (member) => z.map(z.string(), member),
    (members) => new Map(members.map((member, at) => [`k${at}`, member])),
    (all, member) => all.set(`k${all.size}`, member),
    'all.k2',
  ],
];

describe.each(collections)('in %s', (_name, schemaFor, collect, add, later) => {
  describe.each([
    ['models', Task],
    ['models that cannot be written', Tag],
  ])('of %s', (_members, Member) => {
    const Holder = holder(schemaFor(schemaOf(Member)));
    const create = (...ids) => new Holder({ all: collect(ids.map((id) => ({ id }))) });

    test('no key occurs twice, by any route', () => {
      const owner = create('a', 'b');
      const before = snapshot(owner);
      expect(issuesOf(() => create('a', 'b', 'a'))).toEqual([`duplicate ${later}`]);
      expect(issuesOf(() => add(owner.all, { id: 'a' }))).toEqual([`duplicate ${later}`]);
      expect(issuesOf(() => (owner.all = collect([{ id: 'a' }, { id: 'b' }, { id: 'b' }])))).toEqual([
        `duplicate ${later}`,
      ]);
      expect(snapshot(owner)).toEqual(before);
      add(owner.all, { id: 'c' });
      expect(
        issuesOf(() => restore(Holder, JSON.parse(JSON.stringify(snapshot(owner)).replace('"c"', '"a"')))),
      ).toEqual([`duplicate ${later}`]);
    });

    test('byKey follows each change and each undoing', () => {
      const owner = create('a', undefined, undefined);
      const [a] = owner.all.values();
      expect(() => transaction(owner, () => [add(owner.all, { id: 'b' }), JSON.parse('{')])).toThrow(SyntaxError);
      expect([byKey(owner.all, 'a'), byKey(owner.all, 'b'), byKey(owner.all, undefined)]).toEqual([
        a,
        undefined,
        undefined,
      ]);
      expect(byKey(owner.all, 'a')).toBe(a);
      if (Array.isArray(owner.all)) owner.all.shift();
      else owner.all.delete(owner.all instanceof Map ? 'k0' : a);
      expect(byKey(owner.all, 'a')).toBeUndefined();
      expect(byKey(collect([a]), 'a')).toBe(a);
    });
  });

  test('a key that is set later is checked, and then found', () => {
    const owner = new (holder(schemaFor(schemaOf(Task))))({ all: collect([{ id: 'a' }, {}, {}]) });
    const last = [...owner.all.values()][2];
    expect(issuesOf(() => (last.id = 'a'))).toEqual([`duplicate ${later}`]);
    last.id = 'c';
    expect(byKey(owner.all, 'c')).toBe(last);
    expect(byKey(owner.all, 'a')).not.toBe(last);
  });
});

test('a list that has moved within its own list forgets a member that leaves it', () => {
  const { all } = new (holder(z.array(z.array(schemaOf(Task)))))({ all: [[{ id: 'a' }, { id: 'b' }], []] });
  all.reverse();
  all[1].pop();
  all[1].shift();
  all[1].push({ id: 'c' });
  expect(['a', 'b', 'c'].map((id) => byKey(all[1], id)?.id)).toEqual([undefined, undefined, 'c']);
});

test('a swap by two assignments needs a transaction, and the message says so', () => {
  const { all } = new (holder(z.array(schemaOf(Task))))({ all: [{ id: 'a' }, { id: 'b' }] });
  const swap = () => ([all[0], all[1]] = [all[1], all[0]]);
  expect(swap).toThrow(/transaction/);
  expect(() => ownerOf(all[0]).constructor.parse({ all: [{ id: 'a' }, { id: 'a' }] })).toThrow(/same key$/);
  transaction(all[0], swap);
  expect(all.map(({ id }) => id)).toEqual(['b', 'a']);
  all.reverse();
  expect(byKey(all, 'b')).toBe(all[1]);
});

test('a key may occur once in each list, and any number of times in one that is not owned', () => {
  const Board = holder(z.object({ open: z.array(schemaOf(Task)), done: z.array(schemaOf(Task)) }));
  const board = new Board({ all: { open: [{ id: 'a' }], done: [{ id: 'a' }] } });
  expect(issuesOf(() => board.all.done.push({ id: 'a' }))).toEqual(['duplicate all.done.1']);
  expect(new (holder(z.array(schemaOf(Task)), { owns: false }))({ all: [{ id: 'a' }, { id: 'a' }] }).all).toHaveLength(
    2,
  );
});

test('byKey says what it needs', () => {
  expect(() => byKey({}, 'a')).toThrow(/an array, a set or a map/);
  expect(() => byKey([], {})).toThrow(/as the key/);
  expect(() => byKey([new (define({ id: {} }))({ id: 'a' })], 'a')).toThrow(/"key: true"/);
});

describe('ownerOf', () => {
  test('gives the owner for as long as there is one', () => {
    const owner = new (holder(z.array(schemaOf(Task))))({ all: [{ id: 'a' }] });
    expect(ownerOf(owner.all[0])).toBe(owner);
    expect([ownerOf(owner), ownerOf(owner.all.pop())]).toEqual([undefined, undefined]);
    expect(() => ownerOf({})).toThrow(AccessError);
  });

  test("is refused in the model's own invariant, but not in its owner's or in a trigger", () => {
    let asks = false;
    const seen = [];
    const Child = define(
      { n: { default: 0, trigger: (self) => seen.push(ownerOf(self)) } },
      { invariants: { rule: (self) => !asks || !ownerOf(self) } },
    );
    const Parent = define(
      { child: { isa: Child, owns: true } },
      { invariants: { rule: (self) => ownerOf(self.child) === self } },
    );
    const parent = new Parent({ child: {} });
    parent.child.n = 1;
    expect(seen).toEqual([parent]);
    const alone = new Child();
    asks = true;
    for (const work of [() => new Child(), () => (alone.n = 2), () => (parent.child.n = 2)])
      expect(work).toThrow(/Put the rule on the owner/);
  });

  test.each(['before the write', 'by its trigger'])('is refused there behind a tracked value read %s', (when) => {
    const tracked = (build) => ({ lazy: true, dependsOn: 'auto', default: build });
    const Child = define(
      {
        n: { default: 0, trigger: (self) => when === 'by its trigger' && self.half },
        limit: tracked((self) => ownerOf(self)?.limit),
        half: tracked((self) => self.limit / 2),
      },
      { invariants: { small: (self) => self.n === 0 || self.n <= self.half } },
    );
    const { child } = new (define({ limit: { default: 10 }, child: { isa: Child, owns: true } }))({ child: {} });
    expect(child.half).toBe(5);
    expect(() => (child.n = 1)).toThrow(/Put the rule on the owner/);
    expect([child.n, child.half]).toEqual([0, 5]);
  });
});
