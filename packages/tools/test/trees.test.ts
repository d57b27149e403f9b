import { isDeepStrictEqual } from 'node:util';
import { clone, ValidationError } from 'antlers';
import { produce } from 'immer';
import _ from 'lodash';
import { describe, expect, test } from 'vitest';
import { Line, Order } from '../recipes/order.js';

const orderOf = (...quantities) => new Order({ lines: quantities.map((qty) => ({ qty })) });
const stateOf = (order) => [...order.lines.map(({ qty }) => qty), order.total];

describe('a model that owns a list', () => {
  test('is copied by cloneDeep into a tree of its own', () => {
    const order = orderOf(1, 2);
    const copy = _.cloneDeep(order);
    expect(copy).toEqual(order);
    copy.lines[0].qty = 3;
    copy.lines.push(new Line());
    expect(() => (copy.lines[0].qty = 99)).toThrow('over the limit');
    expect(() => copy.lines.push('bad')).toThrow(ValidationError);
    expect([stateOf(copy), stateOf(order)]).toEqual([
      [3, 2, 1, 6],
      [1, 2, 3],
    ]);
  });

  test('shares nothing in silence with a shallow copy', () => {
    const order = orderOf(1, 2);
    const copy = _.clone(order);
    expect(() => copy.lines.push(new Line())).toThrow('clone');
    expect(stateOf(order)).toEqual([1, 2, 3]);
  });

  test.each([
    ['pull', (lines) => _.pull(lines, lines[1])],
    ['pullAt', (lines) => _.pullAt(lines, 1)],
    ['remove', (lines) => _.remove(lines, { qty: 2 })],
  ])('loses a member by %s', (_name, remove) => {
    const order = orderOf(1, 2, 3);
    const removed = order.lines[1];
    remove(order.lines);
    removed.qty = 99;
    expect(stateOf(order)).toEqual([1, 3, 4]);
  });

  test('gives structuredClone nothing, and its list makes it throw', () => {
    const order = orderOf(1);
    expect(structuredClone(order)).toEqual({});
    expect(() => structuredClone(order.lines)).toThrow('could not be cloned');
    expect(Order.parse(structuredClone(order.toJSON()))).toEqual(order);
  });

  test('is changed in place by Immer, under its checks, unless the recipe takes a clone', () => {
    const base = { order: orderOf(1) };
    produce(base, (draft) => void draft.order.lines.push(new Line()));
    expect(stateOf(base.order)).toEqual([1, 1, 2]);
    const next = produce(base, (draft) => {
      draft.order = clone(draft.order);
      draft.order.lines[0].qty = 5;
    });
    expect([stateOf(base.order), stateOf(next.order)]).toEqual([
      [1, 1, 2],
      [5, 1, 6],
    ]);
  });

  test('does not let Immer freeze its list', () => {
    const order = orderOf(1);
    expect(() => produce({}, () => ({ lines: order.lines }))).toThrow('cannot be frozen');
    order.lines.push(new Line());
    expect(stateOf(order)).toEqual([1, 1, 2]);
  });

  test('is equal to another with the same values, however it came by them', () => {
    const order = orderOf(1);
    order.lines.push(new Line({ qty: 2 }));
    for (const equals of [_.isEqual, isDeepStrictEqual]) {
      expect([equals(order, orderOf(1, 2)), equals(order, orderOf(1, 3))]).toEqual([true, false]);
    }
    expect(order).toStrictEqual(orderOf(1, 2));
    expect(order.lines).toStrictEqual([new Line(), new Line({ qty: 2 })]);
    expect(() => expect(order).toEqual(orderOf(1, 3))).toThrow('to deeply equal');
  });
});
