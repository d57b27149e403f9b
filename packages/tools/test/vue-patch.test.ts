import { checkPatch, define, patch, schemaOf } from 'antlers';
import { describe, expect, test } from 'vitest';
import { reactive, watchSyncEffect } from 'vue';
import * as z from 'zod';

const Line = define(
  { id: { key: true, isa: z.int() }, qty: { isa: z.int(), default: 1 } },
  { invariants: { few: { holds: (self) => self.qty < 9, path: 'qty' } } },
);
const lines = z.array(schemaOf(Line));

describe.each([
  ['a list', lines, (list) => list, (value) => value, []],
  ['a set', z.set(schemaOf(Line)), (list) => list, (value) => value, []],
  ['a list in an object', z.object({ list: lines }), (list) => ({ list }), (value) => value.list, ['list']],
])("a keyed patch of %s, through Vue's proxy", (_name, isa, wrap, open, steps) => {
  const Order = define({ value: { isa, owns: true } });

  function watched() {
    const order = reactive(Order.parse({ value: wrap([{ id: 1 }, { id: 2 }]) }));
    const view = { text: '' };
    watchSyncEffect(() => {
      view.text = [...open(order.value)].map(({ id, qty }) => `${id}:${qty}`).join(' ');
    });
    return { order, view };
  }

  test('reaches the effects, and leaves alone a list whose members it only edits', () => {
    const { order, view } = watched();
    const list = open(order.value);
    patch(order, { value: wrap([{ id: 1, qty: 3 }, { id: 2 }]) });
    expect([view.text, open(order.value) === list]).toEqual(['1:3 2:1', true]);
    patch(order, { value: wrap([{ id: 2, qty: 4 }, { id: 1 }]) });
    expect(view.text).toBe('2:4 1:3');
  });

  test('has the paths of the body, and is undone for the effects too', () => {
    const { order, view } = watched();
    const issues = checkPatch(order, { value: wrap([{ id: 2, qty: 9 }]) });
    expect([issues.map(({ path }) => path), view.text]).toEqual([[['value', ...steps, 0, 'qty']], '1:1 2:1']);
  });
});
