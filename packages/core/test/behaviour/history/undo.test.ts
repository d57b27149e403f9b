import { AccessError, define, observe, reload, snapshot, transaction, undoHistory } from 'antlers';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { thrownBy } from '../thrown-by.js';
import { aborted } from '../trees/support.js';
import { Board, boardOf, idsOf, uncaughtErrors } from './support.js';

/** Undoes all that there is, and gives what `read` finds after each step. */
function unwind(history, read) {
  const found = [];
  while (history.undo()) found.push(read());
  return found;
}

describe('steps', () => {
  test('each outermost write or transaction is one, and a new one empties the redo list', () => {
    const board = boardOf('ab');
    const history = undoHistory(board);
    const { undo, redo } = history;
    expect([history.canUndo, history.canRedo, undo(), redo()]).toEqual([false, false, false, false]);
    board.title = 'T';
    aborted(board, () => board.tasks.pop());
    transaction(board, () => {
      board.tasks[0].points = 1;
      board.tasks.pop();
    });
    const last = snapshot(board);
    expect(unwind(history, () => board.title + idsOf(board.tasks))).toEqual(['Tab', 'ab']);
    expect([redo(), redo(), redo(), snapshot(board)]).toEqual([true, true, false, last]);
    undo();
    expect([history.canUndo, history.canRedo]).toEqual([true, true]);
    board.title = 'U';
    expect(history.canRedo).toBe(false);
  });

  test('models that were sorted or moved stay themselves', () => {
    const board = boardOf('cab');
    const [history, tasks] = [undoHistory(board), [...board.tasks]];
    board.tasks.sort((one, other) => one.id.localeCompare(other.id));
    transaction(board, () => board.done.push(board.tasks.shift()));
    unwind(history, () => {});
    expect(board.tasks.map((task) => tasks.indexOf(task))).toEqual([0, 1, 2]);
    history.redo();
    history.redo();
    expect([...board.tasks, ...board.done].map((task) => tasks.indexOf(task))).toEqual([2, 0, 1]);
  });

  test('secrets are undone too, and no trigger runs', () => {
    let triggers = 0;
    const user = new (define({ hash: { is: 'wo', isa: z.string(), default: 'a', trigger: () => triggers++ } }))();
    const history = undoHistory(user);
    user.hash = 'b';
    history.undo();
    expect([snapshot(user), triggers]).toEqual([{ hash: 'a' }, 1]);
  });

  test("a member's first key can be undone and redone", () => {
    const board = new Board({ tasks: [{}] });
    const history = undoHistory(board);
    board.tasks[0].id = 'a';
    board.tasks[0].points = 1;
    expect(unwind(history, () => snapshot(board).tasks)).toEqual([[{ id: 'a', points: 0 }], [{ id: null, points: 0 }]]);
    history.redo();
    history.redo();
    expect(snapshot(board).tasks).toEqual([{ id: 'a', points: 1 }]);
  });

  test.each([
    [{ limit: 2 }, 2],
    [{ limit: 0 }, 0],
    [undefined, 100],
    [{ limit: Infinity }, 120],
  ])('with %j, %i are kept', (options, count) => {
    const board = boardOf('a');
    const history = undoHistory(board, options);
    for (let step = 0; step < 120; step++) board.tasks[0].points++;
    expect([unwind(history, () => {}).length, board.tasks[0].points]).toEqual([count, 120 - count]);
  });

  test.each([[{ limit: -1 }], [{ limit: 1.5 }], [{ limit: '2' }], [{ max: 2 }], [5]])('%j is refused', (options) => {
    expect(() => undoHistory(boardOf(''), options)).toThrow(AccessError);
  });

  test('one that no longer applies throws, changes nothing and is dropped', () => {
    const board = boardOf('ab');
    const history = undoHistory(board);
    board.tasks[1].points = 1;
    transaction(board, () => {
      board.tasks[0].points = 1;
      board.title = 'T';
    });
    history.ignore(() => board.tasks.shift());
    const before = snapshot(board);
    expect(thrownBy(history.undo).issues[0].code).toBe('conflict');
    expect([snapshot(board), history.canRedo]).toEqual([before, false]);
    expect(unwind(history, () => board.tasks[0].points)).toEqual([0]);
  });

  test('so does one whose result an invariant refuses', () => {
    const invariants = { order: (self) => self.from <= self.to };
    const span = new (define({ from: { default: 0 }, to: { default: 1 } }, { invariants }))();
    const history = undoHistory(span);
    span.to = 9;
    history.ignore(() => (span.from = 5));
    expect(history.undo).toThrow('order');
    expect([span.to, history.canUndo, history.canRedo]).toEqual([9, false, false]);
  });

  test('clear forgets them, and stop records no more', () => {
    const board = boardOf('');
    const history = undoHistory(board);
    board.title = 'A';
    history.clear();
    board.title = 'B';
    expect(unwind(history, () => board.title)).toEqual(['A']);
    history.stop();
    expect(history.canRedo).toBe(false);
    board.title = 'C';
    expect(history.canUndo).toBe(false);
  });
});

describe('ignore', () => {
  test('a reload is no step, and an earlier step finds its task after it', () => {
    const board = boardOf('ab');
    const [history, [a]] = [undoHistory(board), board.tasks];
    a.points = 1;
    const data = snapshot(board);
    expect(history.ignore(() => reload(board, { ...data, tasks: data.tasks.toReversed() }))).toBe(board);
    expect(unwind(history, () => [idsOf(board.tasks), a.points])).toEqual([['ba', 0]]);
  });

  test('it leaves out its own part of a transaction, and no more', () => {
    const board = boardOf('a');
    const history = undoHistory(board);
    transaction(board, () => {
      history.ignore(() => history.ignore(() => board.tasks.pop()) && board.done.push({ id: 'b' }));
      expect(() => history.ignore(() => board.tasks.push(null))).toThrow();
      board.title = 'T';
    });
    expect(unwind(history, () => [board.title, idsOf(board.tasks), idsOf(board.done)])).toEqual([['', '', 'b']]);
  });

  test('it refuses a promise, since what comes after an await would be a step', () => {
    expect(() => undoHistory(boardOf('')).ignore(async () => {})).toThrow(AccessError);
  });
});

describe('listeners', () => {
  test('a subscriber is called when the steps have changed, and what it throws is reported', () => {
    const [board, seen, errors] = [boardOf(''), [], uncaughtErrors()];
    const history = undoHistory(board);
    history.subscribe(() => JSON.parse(''));
    const unsubscribe = history.subscribe(() => seen.push([history.canUndo, history.canRedo, board.title]));
    board.title = 'T';
    history.ignore(() => board.tasks.push({}));
    history.undo();
    history.undo();
    history.clear();
    unsubscribe();
    board.title = 'U';
    expect(seen).toEqual([
      [true, false, 'T'],
      [false, true, ''],
      [false, false, ''],
    ]);
    expect(errors).toHaveLength(4);
  });

  const subscribers = {
    'an earlier observer': (board, listener) => observe(board, listener) && undoHistory(board),
    'a later observer': (board, listener) => [undoHistory(board), observe(board, listener)][0],
    'a subscriber': (board, listener) => {
      const history = undoHistory(board);
      return history.subscribe(listener) && history;
    },
  };

  test.each(Object.entries(subscribers))('what %s writes after an undo is a new step', (_name, begin) => {
    const board = boardOf('a');
    let writes = 0;
    const history = begin(board, () => writes-- > 0 && board.tasks[0].points++);
    board.title = 'A';
    board.title = 'B';
    writes = 1;
    history.undo();
    expect(history.canRedo).toBe(false);
    expect(unwind(history, () => board.title + board.tasks[0].points)).toEqual(['A0', '0']);
  });

  test.each(Object.entries(subscribers))('what %s writes inside ignore is none', (_name, begin) => {
    const board = boardOf('a');
    const history = begin(board, () => history.ignore(() => (board.tasks[0].points = board.title.length)));
    board.title = 'A';
    board.title = 'BB';
    expect(unwind(history, () => board.title + board.tasks[0].points)).toEqual(['A1', '0']);
    expect([history.redo(), history.redo(), board.tasks[0].points]).toEqual([true, true, 2]);
  });

  test('undo is refused while a step may be on its way, and loses nothing', () => {
    const [board, errors] = [boardOf(''), uncaughtErrors()];
    const stop = observe(board, () => history.undo());
    const history = undoHistory(board);
    board.title = 'A';
    stop();
    expect(errors).toEqual([expect.any(AccessError)]);
    expect(() => transaction(board, history.undo)).toThrow('inside a write, a transaction or a listener');
    expect(unwind(history, () => board.title)).toEqual(['']);
  });
});

test('a list with null in it can be reordered, and put back', () => {
  const bag = new (define({ x: { isa: z.array(z.int().nullable()), owns: true } }))({ x: [1, null] });
  const history = undoHistory(bag);
  bag.x.reverse();
  expect([[...bag.x], unwind(history, () => [...bag.x])]).toEqual([[null, 1], [[1, null]]]);
});
