import { applyChanges, define, invertChanges, schemaOf, snapshot, transaction, undoHistory } from 'antlers';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { thrownBy } from '../thrown-by.js';
import { listsOf, owned } from './support.js';

const attributes = { id: { key: true, isa: z.string() }, cost: { isa: z.int(), default: 0 } };
const Euros = define(attributes);
const Cents = define(attributes, { migrations: { 2: (row) => ({ ...row, cost: row.cost * 100 }) } });

const cartOf = (Line, options = {}) =>
  new (define({ lines: owned(z.array(schemaOf(Line))) }, options))({ lines: [{ id: 'a' }] });

function recorded(object, change) {
  const lists = listsOf(object);
  transaction(object, () => change(object));
  return lists[0];
}

function expectMismatch(object, changes, path, from, to) {
  const before = snapshot(object);
  const message = expect.stringContaining(`recorded for version ${from} of this model, which has version ${to}`);
  expect(thrownBy(() => applyChanges(object, changes)).issues).toMatchObject([{ code: 'conflict', path, message }]);
  expect(snapshot(object)).toEqual(before);
}

const setCost = ({ lines }) => (lines.at(-1).cost = 6);
const addLine = ({ lines }) => lines.push({ id: 'b' });

describe('recorded changes and migrations', () => {
  test('only a change that leads through a model with migrations has versions', () => {
    expect(recorded(cartOf(Euros), setCost)[0]).not.toHaveProperty('versions');
    expect(recorded(cartOf(Cents), addLine)[0]).not.toHaveProperty('versions');
    const changes = recorded(cartOf(Cents, { migrations: { 3: (row) => row } }), setCost);
    expect([changes[0].versions, invertChanges(changes)[0].versions]).toEqual([
      [3, 1, 2],
      [3, 1, 2],
    ]);
  });

  test('a change of another version is refused, older or newer', () => {
    expectMismatch(cartOf(Cents), recorded(cartOf(Euros), setCost), ['lines', 0], 1, 2);
    expectMismatch(cartOf(Euros), recorded(cartOf(Cents), setCost), ['lines', 0], 2, 1);
    expectMismatch(cartOf(Euros, { migrations: { 2: (row) => row } }), recorded(cartOf(Euros), addLine), [], 1, 2);
    expectMismatch(
      cartOf(Cents),
      recorded(cartOf(Euros), ({ lines }) => lines.pop()),
      ['lines', 0],
      1,
      2,
    );
  });

  test('a model that the list adds is migrated, with the changes of its own version only', () => {
    const [older, newer] = [Euros, Cents].map((Line) =>
      recorded(cartOf(Line), (cart) => addLine(cart) && setCost(cart)),
    );
    expect([older, newer].map((changes) => applyChanges(cartOf(Cents), changes).lines[1].cost)).toEqual([600, 6]);
    expectMismatch(cartOf(Cents), [older[0], newer[1]], ['lines', 1], 2, 1);
    expectMismatch(cartOf(Cents), [newer[0], older[1]], ['lines', 1], 1, 2);
  });

  test('a plain JSON Patch is of the present version, and malformed versions are refused', () => {
    const change = { op: 'replace', path: '/lines/0/cost', value: 6 };
    expect(applyChanges(cartOf(Cents), [change]).lines[0].cost).toBe(6);
    const malformed = { ...change, at: ['lines', 0, 'cost'], versions: '2' };
    expect(thrownBy(() => applyChanges(cartOf(Cents), [malformed])).issues[0].code).toBe('invalid');
  });

  test('an attribute that is named $version is no version', () => {
    const cart = cartOf(define({ ...attributes, $version: { isa: z.int(), default: 7 } }));
    const history = undoHistory(cart);
    transaction(cart, () => setCost(cart) && cart.lines.pop());
    history.undo();
    expect(snapshot(cart).lines).toEqual([{ id: 'a', cost: 0, $version: 7 }]);
  });
});
