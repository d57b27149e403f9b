import { describe, expect, jest, test } from '@jest/globals';
import { define, ValidationError } from 'antlers';
import { Line, Order } from '../../recipes/order.js';
import { ann, styles } from '../models.js';

function failureOf(assertion) {
  try {
    assertion();
  } catch (error) {
    return error.message;
  }
  throw new Error('The assertion has passed.');
}

describe.each(styles)('with $style', ({ User }) => {
  test('writes are checked, and data of this realm and of the outer one is read', () => {
    expect(() => (new User(ann).age = -1)).toThrow(ValidationError);
    expect(User.parse(structuredClone(ann))).toStrictEqual(new User(ann));
  });

  test.each(['toEqual', 'toStrictEqual', 'toMatchObject'])('%s compares the values, and shows a diff', (matcher) => {
    const compare = (changes) => expect({ user: new User(ann) })[matcher]({ user: new User({ ...ann, ...changes }) });
    compare({});
    expect(failureOf(() => compare({ age: 31 }))).toMatch(/- .*age.*31/);
    expect(failureOf(() => compare({ password: 'other' }))).toContain('hunter2');
  });
});

test('a diff builds no lazy value', () => {
  const build = jest.fn();
  const Report = define({ id: {}, text: { lazy: true, default: build } });
  expect(failureOf(() => expect(new Report({ id: 1 })).toEqual(new Report({ id: 2 })))).toContain('"id": 2');
  expect(build).not.toHaveBeenCalled();
});

test.each(['toEqual', 'toStrictEqual'])('%s compares what a model owns, and shows a diff', (matcher) => {
  const order = new Order({ lines: [{ qty: 1 }] });
  order.lines.push(new Line({ qty: 2 }));
  expect(order)[matcher](new Order({ lines: [{ qty: 1 }, { qty: 2 }] }));
  expect(order.lines)[matcher]([new Line(), new Line({ qty: 2 })]);
  const other = new Order({ lines: [{ qty: 1 }, { qty: 3 }] });
  expect(failureOf(() => expect(order)[matcher](other))).toMatch(/- +"qty": 3/);
  expect(failureOf(() => expect(order.lines)[matcher](other.lines))).toMatch(/- +"qty": 3/);
});
