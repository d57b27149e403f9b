import { AccessError, define, transaction } from 'antlers';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { issuesOf } from './support.js';

const word = z.string().trim().min(1);

describe.each([
  ['in place', { isa: z.array(word).max(3) }],
  ['frozen', { isa: z.array(word).max(3).readonly() }],
  ['with a trigger', { isa: z.array(word).max(3), trigger: () => {} }],
  [
    'checked as a whole',
    {
      isa: z
        .array(word)
        .max(3)
        .transform((words) => words),
    },
  ],
])('an array trait, %s', (_, options) => {
  const List = define({ words: { ...options, trait: 'array', handles: ['set', 'clear'] } });

  it('sets a member by its index, from either end, and returns the stored one', () => {
    const list = new List({ words: ['a', 'b'] });
    expect([list.set(0, ' x '), list.set(-1, 'y'), list.set(2, 'z')]).toEqual(['x', 'y', 'z']);
    expect(list.words).toEqual(['x', 'y', 'z']);
  });

  it('refuses a bad member, and one too many', () => {
    const list = new List({ words: ['a', 'b', 'c'] });
    expect(issuesOf(() => list.set(-2, ''))).toEqual(['invalid at words.1']);
    expect(issuesOf(() => list.set(3, 'd'))).toEqual(['invalid at words']);
    expect(list.words).toEqual(['a', 'b', 'c']);
  });

  it.each([2, -2, 0.5, '0', Number.NaN, undefined])('refuses the index %s', (index) => {
    const list = new List({ words: ['a'] });
    expect(() => list.set(index, 'b')).toThrow('Expected an integer from -1 to 1 as the index');
    expect(list.words).toEqual(['a']);
  });

  it('clears, and a transaction undoes both', () => {
    const list = new List({ words: ['a', 'b'] });
    const changeAndFail = () => {
      list.set(1, 'c');
      expect(list.clear()).toBeUndefined();
      expect(list.words).toEqual([]);
      throw new Error('stop');
    };
    expect(() => transaction(list, changeAndFail)).toThrow('stop');
    expect(list.words).toEqual(['a', 'b']);
  });
});

it('clear obeys the least size of an array', () => {
  const List = define({ words: { isa: z.array(word).min(1), trait: 'array', handles: ['clear'] } });
  const list = new List({ words: ['a'] });
  expect(issuesOf(() => list.clear())).toEqual(['invalid at words']);
  expect(list.words).toEqual(['a']);
});

describe('a record trait', () => {
  const handles = ['clear', 'size', 'values', 'entries'];
  const attribute = { isa: z.record(z.string(), z.int()), trait: 'record', handles };

  it('counts, lists and clears its entries, whatever their keys', () => {
    const stock = new (define({ items: attribute }))({ items: { size: 7, length: 9 } });
    expect([stock.size(), stock.values()]).toEqual([2, [7, 9]]);
    expect(stock.entries()).toEqual(Object.entries({ size: 7, length: 9 }));
    stock.clear();
    expect([stock.size(), stock.items]).toEqual([0, {}]);
  });

  it('has nothing to read while it is unset', () => {
    expect(() => new (define({ items: attribute }))().size()).toThrow(AccessError);
  });

  it('undoes a clear that an invariant refuses', () => {
    const Stock = define({ items: attribute }, { invariants: { empty: (self) => self.size() > 0 } });
    const stock = new Stock({ items: { b: 1, a: 2 } });
    expect(() => stock.clear()).toThrow('empty');
    expect(stock.values()).toEqual([1, 2]);
  });
});
