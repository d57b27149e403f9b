// Writes that look as if they changed nothing, or something else.
import { define, patch } from 'antlers';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { listsOf } from './support.js';

const holding = (isa, v, options = {}) => new (define({ v: { isa, ...options } }))({ v });

test.each([
  [true, []],
  [false, [[{ op: 'replace', path: ['v'], value: ['a'], old: ['a'] }]]],
])('with owns: %s, an observer hears %j of an equal list', (owns, heard) => {
  const holder = holding(z.array(z.string()), ['a'], { owns });
  const lists = listsOf(holder);
  holder.v = [...holder.v];
  expect(lists).toEqual(heard);
});

test('an owned record holds a copy of a new list, which has to be read back', () => {
  const { v } = holding(z.record(z.string(), z.array(z.int())), {}, { owns: true });
  const given = [];
  v.a = given;
  given.push(1);
  v.a.push(2);
  expect([given, v]).toEqual([[1], { a: [2] }]);
});

test('a patch ignores a key that is only written out, whatever it holds', () => {
  const Doc = define({ version: { is: 'ro', initArg: null, json: true, default: 5 }, memo: { isa: z.string() } });
  expect(patch(new Doc(), { version: 1, memo: 'a' }).toJSON()).toEqual({ version: 5, memo: 'a' });
});
