import {
  AccessError,
  clone,
  define,
  has,
  invariant,
  Model,
  model,
  patch,
  Role,
  reload,
  restore,
  schemaOf,
  snapshot,
  toObject,
  transaction,
  update,
  ValidationError,
  withRoles,
} from 'antlers';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { expectDefinitionError, issuesOf, thrown } from '../core/support.js';

const refusalOf = (action) => thrown(action, ValidationError);

function* overdrafts({ amounts }) {
  for (const [index, amount] of amounts.entries())
    if (amount > 5) yield { message: 'Too much', path: ['amounts', index], params: { over: amount - 5 } };
}
const AMOUNTS = { isa: z.array(z.int()), default: () => [], initArg: 'given', json: 'sums' };

@model
class Yielding extends Model {
  @has(AMOUNTS) accessor amounts;
  @invariant() *small() {
    yield* overdrafts(this);
  }
}
const Returning = define({ amounts: AMOUNTS }, { invariants: { small: { issues: (self) => [...overdrafts(self)] } } });
const Small = define({ amounts: AMOUNTS }, { extends: Role, invariants: { small: { issues: overdrafts } } });

describe.each([
  ['a generator method', Yielding],
  ['define', Returning],
  ['a role', withRoles(Model, Small)],
])('an invariant that lists issues, in %s', (_name, Class) => {
  test('reports each, with its parameters and its source', () => {
    const subject = new Class({ given: [1] });
    const { issues } = refusalOf(() => (subject.amounts = [6, 1, 9]));
    expect(JSON.parse(JSON.stringify(issues))).toEqual(
      [0, 2].map((at) => ({ path: ['amounts', at], code: 'invariant', message: 'Too much' })),
    );
    expect(issues.map(({ rule }) => rule.over)).toEqual([1, 4]);
    expect(issues[1].source).toBe(subject);
    expect(subject.amounts).toEqual([1]);
  });

  test.each([
    ['new', 'given.0', () => new Class({ given: [6] })],
    ['parse', 'sums.0', () => Class.parse({ sums: [6] })],
    ['a nested parse', 'inner.sums.0', () => define({ inner: { isa: Class } }).parse({ inner: { sums: [6] } })],
    ['restore', 'amounts.0', () => restore(Class, { amounts: [6] })],
    ['update', 'amounts.0', () => update(new Class(), { amounts: [6] })],
    ['patch', 'sums.0', () => patch(new Class(), { sums: [6] })],
    [
      'schemaOf',
      'sums.0',
      () => {
        throw ValidationError.from(schemaOf(Class).safeParse({ sums: [6] }).error);
      },
    ],
  ])('keeps them through %s', (route, path, action) => {
    const [issue] = refusalOf(action).issues;
    expect([issue.path.join('.'), issue.rule.over, Object.keys(issue)]).toEqual([path, 1, ['path', 'code', 'message']]);
    if (route === 'update' || route === 'patch') expect(issue.source).toBeInstanceOf(Class);
    else expect(issue.source).toBeUndefined();
  });

  test('hands out no member that was refused while it was built', () => {
    const owner = new (define({ all: { isa: z.array(schemaOf(Class)), owns: true, default: () => [] } }))();
    const actions = [
      () => owner.all.push({ given: [6] }),
      () => patch(owner, { all: [{ sums: [6] }] }),
      () => reload(owner, { all: [{ amounts: [6] }] }),
      () => restore(owner.constructor, { all: [{ amounts: [6] }] }),
      () => clone(new Class(), { given: [6] }),
    ];
    for (const action of actions) expect(refusalOf(action).issues.map(({ source }) => source)).toEqual([undefined]);
  });

  test("keeps the source out of a ZodError's JSON", () => {
    expect(JSON.stringify(schemaOf(Class).safeParse({ sums: [987654] }).error.issues)).not.toMatch(/987654|source/);
  });

  test('is heeded by snapshot', () => {
    const subject = new Class({ given: [1] });
    expect(snapshot(subject)).toEqual({ amounts: [1] });
    subject.amounts.push(6);
    expect(() => snapshot(subject)).toThrow('Too much');
  });
});

describe('what an invariant gives', () => {
  const listing = (issues) => () => new (define({ n: {} }, { name: 'Box', invariants: { fits: { issues } } }))();

  test('may have a name or nothing as its path', () => {
    expect(issuesOf(listing(() => new Set([{ message: 'a', path: 'n' }, { message: 'b' }])))).toEqual([
      'invariant n',
      'invariant',
    ]);
  });

  test('is cut off at a hundred issues', () => {
    const error = refusalOf(
      listing(function* () {
        for (;;) yield { message: 'more' };
      }),
    );
    expect([error.issues.length, error.truncated]).toEqual([100, true]);
  });

  test.each([
    [undefined],
    [true],
    [''],
    ['over'],
    [{ message: 'a' }],
    [['a']],
    [[null]],
    [[{ message: 'a', path: [{}] }]],
    [Promise.resolve([])],
  ])('is a mistake if it is no list of issues (%#)', (result) =>
    expectDefinitionError(
      listing(() => result),
      'Box',
      '"fits"',
    ),
  );

  const predicate = (verdict) =>
    define({ n: { default: 0 } }, { invariants: { fits: (self) => self.n <= 5 || verdict } });

  test.each([['over by 4'], [[{ message: 'a' }]], [['a']], [{ message: 'a' }], [new Error('a')], [overdrafts({})]])(
    'is a mistake if it has a message and gives a complaint (%#)',
    (verdict) => {
      const Class = predicate(verdict);
      const subject = new Class();
      for (const action of [() => (subject.n = 9), () => new Class({ n: 9 })])
        expectDefinitionError(action, '"fits"', '@invariant()');
      expect(subject.n).toBe(0);
    },
  );

  test.each([[1], [[]], [[1]], [{ id: 1 }], ['a'.match(/a/)], [new Date(0)]])(
    'passes if it is any other truthy value (%#)',
    (verdict) => {
      expect(new (predicate(verdict))({ n: 9 }).n).toBe(9);
    },
  );
});

describe('several objects that are broken at once', () => {
  const Project = define(
    { cost: { default: 0 } },
    { name: 'Project', invariants: { 'over budget': { holds: (self) => self.cost <= 5, path: 'cost' } } },
  );
  const boardOf = (holds = () => true) =>
    new (define(
      { projects: { isa: z.array(schemaOf(Project)), owns: true } },
      { name: 'Board', invariants: { 'too dear': holds } },
    ))({ projects: [{}, {}, {}] });

  test('come in one error, which names each', () => {
    const board = boardOf();
    const [first, , third] = board.projects;
    const error = refusalOf(() =>
      transaction(board, () => {
        first.cost = 6;
        third.cost = 7;
      }),
    );
    expect(error.message).toBe('Board.projects[0].cost: over budget\nBoard.projects[2].cost: over budget');
    expect(error.issues.map(({ path, source }) => [path, board.projects.indexOf(source)])).toEqual([
      [['cost'], 0],
      [['cost'], 2],
    ]);
    expect([first.cost, third.cost]).toEqual([0, 0]);
  });

  test('are numbered if they were listed', () => {
    const projects = [new Project(), new Project(), new Project()];
    const { message } = refusalOf(() =>
      transaction(projects, () => {
        projects[1].cost = 6;
        projects[2].cost = 6;
      }),
    );
    expect(message).toBe('Project #2.cost: over budget\nProject #3.cost: over budget');
  });

  test('include the owner, after its child', () => {
    const board = boardOf((self) => self.projects[1].cost < 9);
    expect(refusalOf(() => (board.projects[1].cost = 9)).message).toBe(
      'Board.projects[1].cost: over budget\nBoard: too dear',
    );
    expect(issuesOf(() => patch(board.projects[1], { cost: 9 }))).toEqual(['invariant cost', 'invariant']);
  });

  test("are not hidden by an owner's invariant that counts on valid children", () => {
    const board = boardOf((self) => self.projects.every(({ cost }) => 'x'.repeat(5 - cost) !== undefined));
    expect(issuesOf(() => (board.projects[0].cost = 6))).toEqual(['invariant cost']);
  });

  test("a patch that only the owner refuses has the owner's name in its message", () => {
    const board = boardOf((self) => self.projects[0].cost < 3);
    const error = refusalOf(() => patch(board.projects[0], { cost: 4 }));
    expect([error.message, error.issues[0].path]).toEqual(['Board: too dear', []]);
    expect(error.issues[0].source).toBe(board);
  });
});

describe('update, given a read-only attribute', () => {
  const Money = define({ cents: { is: 'ro', isa: z.int() } });
  const fired = [];
  const Task = define({
    id: { is: 'ro', isa: z.string(), trigger: (_self, id) => fired.push(id) },
    day: { is: 'ro', isa: z.date() },
    prices: { is: 'ro', isa: z.array(schemaOf(Money)) },
    rate: { is: 'ro', isa: z.number().transform((n) => n * 100) },
    points: { default: 1 },
    double: {
      is: 'ro',
      lazy: true,
      initArg: null,
      json: true,
      dependsOn: ['points'],
      default: (self) => self.points * 2,
    },
  });
  const taskOf = () => new Task({ id: 'a', day: new Date(0), prices: [{ cents: 5 }], rate: 1 });

  test('skips it if it is unchanged', () => {
    const task = taskOf();
    const { prices } = task;
    fired.length = 0;
    update(task, { ...toObject(task), points: 2 });
    update(task, { prices: [...prices] });
    expect([task.points, task.double, task.rate, fired]).toEqual([2, 4, 100, []]);
    expect(task.prices).toBe(prices);
  });

  test.each([{ id: 'b' }, { day: new Date(1) }, { prices: [{ cents: 6 }] }, { double: 4 }])('refuses %o', (changes) => {
    const task = taskOf();
    expect(() => update(task, { points: 2, ...changes })).toThrow(AccessError);
    expect(task.points).toBe(1);
  });
});
