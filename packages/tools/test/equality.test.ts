import assert from 'node:assert';
import { describe, expect, test } from 'vitest';
import { ann, styles } from './models.js';

const comparing = (User, matcher, changes) => () =>
  expect({ user: new User(ann) })[matcher]({ user: new User({ ...ann, ...changes }) });

describe.each(styles)('with $style', ({ User, fields }) => {
  test.each(['toEqual', 'toStrictEqual'])('%s compares every value', (matcher) => {
    comparing(User, matcher, {})();
    expect(comparing(User, matcher, { age: 31 })).toThrow('expected');
    expect(comparing(User, matcher, { password: 'other' })).toThrow('expected');
  });

  test('toMatchObject reads attributes, but of an expected model it sees only fields', () => {
    expect(() => expect(new User(ann)).toMatchObject({ age: 31 })).toThrow('to match object');
    if (fields) expect(comparing(User, 'toMatchObject', { age: 31 })).toThrow('to match object');
    else comparing(User, 'toMatchObject', { age: 31 })();
  });

  test('the diff of node:assert prints a write-only value', () => {
    expect(() => assert.deepStrictEqual(new User(ann), new User({ ...ann, password: 'other' }))).toThrow('hunter2');
  });
});

describe.each(styles)('with $style and the recipe', ({ User }) => {
  test.each(['toEqual', 'toStrictEqual', 'toMatchObject'])('%s compares every value', async (matcher) => {
    await import('../recipes/equality.js');
    comparing(User, matcher, {})();
    expect(comparing(User, matcher, { age: 31 })).toThrow('expected');
    expect(comparing(User, matcher, { password: 'other' })).toThrow('expected');
    expect(new User(ann)).toMatchObject({ age: 30 });
  });
});
