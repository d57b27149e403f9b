import { checkPatch, define, ownerOf, patch, schemaOf } from 'antlers';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { abc, issuesOf, Line, lineClass, lines, owning, placesOf, throughJson, thrownBy } from './support.js';

function refusalOf(object, body) {
  const before = JSON.stringify(object);
  const issues = issuesOf(() => patch(object, body));
  expect(placesOf(checkPatch(object, body))).toEqual(issues);
  expect(JSON.stringify(object)).toBe(before);
  return issues;
}

const groupOf = (Member, more = {}) =>
  define({ n: { isa: z.int(), default: 0 }, list: { isa: z.array(schemaOf(Member)), owns: true }, ...more });

const PLACES = [
  ['a map', (Member) => z.map(z.string(), schemaOf(Member)), (one) => new Map([['k', one]]), 'value.0.1'],
  ['a list in a list', (Member) => z.array(z.array(schemaOf(Member))), (one) => [[one]], 'value.0.0'],
  ['a plain member', (Member) => z.array(z.object({ one: schemaOf(Member) })), (one) => [{ one }], 'value.0.one'],
  [
    'a member without a key',
    (Member) => z.array(schemaOf(groupOf(Member))),
    (one) => [{ list: [one] }],
    'value.0.list.0',
  ],
];

describe.each(PLACES)('a keyed model in %s', (_name, isaOf, wrap, path) => {
  it('can be sent back, or give way to another, but is not built anew', () => {
    const line = new Line({ id: 'a', sku: 'A' });
    const order = owning(isaOf(Line), wrap(line));
    patch(order, throughJson(order));
    expect(refusalOf(order, { value: wrap({ id: 'a', sku: 'A', price: 0 }) })).toEqual([`${path}.id invalid`]);
    expect(ownerOf(line)).toBeDefined();
    patch(order, { value: wrap({ id: 'b', sku: 'B' }) });
    expect(JSON.stringify(order)).toContain('"id":"b"');
  });

  it('is not given a key that has initArg: null', () => {
    let serial = 0;
    const Served = lineClass({ isa: z.int(), initArg: null, default: () => ++serial });
    const order = owning(isaOf(Served), wrap(new Served({ sku: 'A' })));
    patch(order, throughJson(order));
    for (const id of [1, 99])
      expect(refusalOf(order, { value: wrap({ id, sku: 'B' }) })).toEqual([`${path}.id invalid`]);
    patch(order, { value: wrap({ sku: 'B' }) });
    expect(JSON.stringify(order)).toContain('"sku":"B"');
  });
});

describe('a keyed model that a patch drops', () => {
  const Board = define({ one: { isa: lines, owns: true }, other: { isa: lines, owns: true } });

  it('is not built anew in another list, but may be moved or replaced as an instance', () => {
    const [a, b] = abc();
    const board = new Board({ one: [a, b], other: [] });
    const body = { one: [{ id: 'b' }], other: [{ id: 'a', sku: 'A' }] };
    expect(refusalOf(board, body)).toEqual(['other.0.id invalid']);
    expect(thrownBy(() => patch(board, body)).message).toMatch(/Change or move that member itself/);
    const twin = new Line({ id: 'b', sku: 'Twin' });
    patch(board, { one: [], other: [a, twin] });
    expect([board.other[0] === a, board.other[1] === twin]).toEqual([true, true]);
  });

  it('does not stand in the way of its neighbours, which are sent back', () => {
    const [a, b, c] = abc();
    const order = owning(z.array(lines), [[a, b], [c]]);
    patch(order, { value: [[throughJson(c), throughJson(a), { id: 'd', sku: 'D' }]] });
    expect([order.value[0][0] === c, order.value[0][1] === a, ownerOf(b)]).toEqual([true, true, undefined]);
  });

  it('is not built anew by coerce, or inside a changed copy', () => {
    const coerce = (rows) => rows.map((row) => row.map((data) => new Line(data)));
    const value = [[{ id: 'a', sku: 'Z' }]];
    const order = owning(z.array(lines), [[{ id: 'a', sku: 'A' }]], { coerce });
    expect(refusalOf(order, { value })).toEqual(['value.0.0.id invalid']);
    const inner = Object.freeze(owning(z.array(lines), [abc()]));
    expect(refusalOf(owning(inner.constructor, inner), { value: { value } })).toEqual(['value.value.0.0.id invalid']);
  });

  it('may share its key with what a default builds', () => {
    const Group = groupOf(Line, { list: { isa: lines, owns: true, default: abc } });
    const order = patch(owning(z.array(schemaOf(Group)), [{}]), { value: [{ n: 1 }] });
    expect([order.value[0].n, order.value[0].list.length]).toEqual([1, 3]);
  });
});

it('takes a new member into a sorted list whose keys have initArg: null', () => {
  let serial = 0;
  const Served = lineClass({ isa: z.int(), initArg: null, default: () => ++serial });
  const sorted = z.array(schemaOf(Served)).transform((list) => list.toSorted((x, y) => x.sku.localeCompare(y.sku)));
  const order = patch(owning(sorted, [{ sku: 'B' }]), { value: [{ id: 1 }, { sku: 'A' }] });
  expect(order.value.map(({ sku }) => sku)).toEqual(['A', 'B']);
});
