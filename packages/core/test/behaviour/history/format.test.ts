// People store this format. A change that needs a new format.sample.json breaks their audit logs and queues.
import { readFileSync } from 'node:fs';
import { applyChanges, define, invertChanges, restore, schemaOf, snapshot, transaction } from 'antlers';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { listsOf, owned } from './support.js';

const Line = define(
  { id: { key: true, isa: z.bigint() }, qty: { isa: z.int(), default: 1 }, code: { is: 'wo', isa: z.string() } },
  { migrations: { 2: (row) => row } },
);

const Order = define({
  lines: owned(z.array(schemaOf(Line))),
  ranks: owned(z.array(z.int())),
  tags: owned(z.set(z.string())),
  stock: owned(z.map(z.string(), z.bigint())),
  notes: owned(z.record(z.string(), z.tuple([z.int(), z.date()]))),
  due: { isa: z.date(), clearer: 'clearDue' },
  label: { isa: z.string(), lazy: true, default: 'built' },
  pin: { isa: z.string(), json: false },
});

const sample = JSON.parse(readFileSync(new URL('format.sample.json', import.meta.url), 'utf8'));

const STEPS = [
  ({ lines }) => (lines[0].qty = 6),
  ({ lines }) => lines.push(new Line({ code: 'c' })),
  ({ lines }) => (lines[2].id = 3n),
  ({ lines }) => lines.reverse(),
  ({ lines }) => (lines[1] = new Line({ id: 4n })),
  ({ ranks }) => ranks.sort().splice(0, 1, 7),
  ({ tags }) => tags.add('new').delete('old'),
  ({ stock }) => stock.set('pen', 2n).set('ink', 1n),
  ({ notes }) => (notes['a/~b'] = [1, new Date(0)]),
  ({ notes }) => notes['a/~b'][1].setTime(1000),
  (order) => Object.assign(order, { due: new Date(0), label: 'given', pin: '1234' }),
  (order) => order.clearDue(),
];

describe('the format of recorded changes', () => {
  test('is written as in the sample, key order included', () => {
    const order = restore(Order, sample.before);
    const [withSecrets, withoutSecrets] = [listsOf(order, { secrets: true }), listsOf(order)];
    for (const step of STEPS) transaction(order, () => step(order));
    const redacted = withoutSecrets.flat().filter((change) => change.redacted);
    const written = { before: sample.before, lists: withSecrets, redacted, after: snapshot(order) };
    expect(JSON.stringify(written, null, 2)).toBe(JSON.stringify(sample, null, 2));
  });

  test('is applied and inverted from the sample', () => {
    const order = restore(Order, sample.before);
    for (const changes of sample.lists) applyChanges(order, changes);
    expect(snapshot(order)).toEqual(sample.after);
    for (const changes of sample.lists.toReversed()) applyChanges(order, invertChanges(changes));
    expect(snapshot(order)).toEqual(sample.before);
  });
});
