import { AccessError, invertChanges, transaction } from 'antlers';
import { describe, expect, test } from 'vitest';
import { boardOf, listsOf } from './support.js';

describe('invertChanges', () => {
  test('is pure, and its own inverse', () => {
    const board = boardOf('abc');
    const lists = listsOf(board);
    transaction(board, () => {
      board.tasks.reverse();
      board.done.push(board.tasks.pop());
      board.title = 'T';
    });
    const before = structuredClone(lists[0]);
    const inverse = invertChanges(lists[0]);
    expect(inverse.map(({ op }) => op)).toEqual(['replace', 'remove', 'add', 'move', 'move']);
    expect([lists[0], invertChanges(inverse)]).toStrictEqual([before, before]);
  });

  test.each([
    [{}],
    [[null]],
    [[{ op: 'add', path: '/x', value: 1 }]],
    [[{ op: 'remove', path: '/x', at: ['x'] }]],
    [[{ op: 'copy', from: '/y', path: '/x', at: ['x'] }]],
  ])('refuses %j, which does not say what was there', (changes) => {
    expect(() => invertChanges(changes)).toThrow(AccessError);
  });
});
