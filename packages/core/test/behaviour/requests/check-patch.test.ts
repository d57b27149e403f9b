import {
  AccessError,
  checkPatch,
  define,
  observe,
  ownerOf,
  patch,
  patchSchemaOf,
  schemaOf,
  transaction,
} from 'antlers';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { abc, Line, lines, owning, placesOf, thrownBy } from './support.js';

const unitsOf = (list) => list.reduce((sum, line) => sum + line.qty, 0);

const Order = define(
  {
    name: { isa: z.string().min(1), default: 'First', json: 'title' },
    lines: { isa: lines, owns: true, default: abc },
    size: { isa: z.object({ w: z.int(), h: z.int() }), default: () => ({ w: 1, h: 1 }) },
  },
  {
    name: 'Order',
    invariants: {
      'over the limit': { holds: (self) => unitsOf(self.lines) <= 10, path: 'lines' },
      'too wide': (self) => self.size.w <= 5,
    },
  },
);

describe('checkPatch', () => {
  it('finds no issue in a good body, and leaves no trace of it', () => {
    const order = new Order();
    const { lines: list } = order;
    const [a, b, c] = list;
    const outsider = new Line({ id: 'x', sku: 'X' });
    const before = JSON.stringify(order);
    const heard = [];
    for (const each of [order, a]) observe(each, (changes) => heard.push(changes));
    expect(checkPatch(order, { title: 'New', lines: [{ id: 'b' }, { id: 'a', quantity: 3 }, outsider] })).toEqual([]);
    expect([JSON.stringify(order), order.lines === list, heard]).toEqual([before, true, []]);
    expect([a, b, c, outsider].map((line) => ownerOf(line) === order)).toEqual([true, true, true, false]);
    order.name = 'Next';
    expect(heard.map((changes) => changes.length)).toEqual([1]);
  });

  it('leaves out what is refused, and runs the invariants on the rest', () => {
    const body = {
      title: '',
      colour: 'red',
      size: { w: 9, h: 'tall' },
      lines: [
        { id: 'c', sku: '' },
        { id: 'a', quantity: 6, price: 0 },
        { id: 'x', sku: 'X', quantity: 4 },
      ],
    };
    expect(placesOf(checkPatch(new Order(), body))).toEqual([
      'title invalid',
      'lines.0.sku invalid',
      'lines.1.price invalid',
      'size.h invalid',
      'colour unknown',
      'lines invariant',
      'invariant',
    ]);
  });

  it('runs the invariants of the object and of each owner, with paths that start at the object', () => {
    const Part = define(
      { n: { isa: z.int(), json: 'count' }, label: { isa: z.string() } },
      { invariants: { small: { holds: (self) => self.n < 5, path: 'n' } } },
    );
    const part = new Part({ n: 1 });
    const member = schemaOf(Part).refine((each) => each.n < 6, { path: ['n'], error: 'refined' });
    const box = owning(z.array(member), [part], {}, { invariants: { boxed: (self) => self.value[0].n < 7 } });
    owning(box.constructor, box, {}, { invariants: { crated: { holds: () => part.n < 8, path: 'value' } } });
    const issues = checkPatch(part, { count: 9, label: 1 });
    expect(issues.slice(1).map(({ path, message }) => [path, message])).toEqual([
      [['count'], 'refined'],
      [['count'], 'small'],
      [[], 'boxed'],
      [[], 'crated'],
    ]);
    expect([issues[0].path, part.n]).toEqual([['label'], 1]);
  });

  it('runs triggers and modifiers, and undoes what they write', () => {
    const Pair = define(
      {
        one: { isa: z.int(), trigger: (self, value) => Object.assign(self, { twice: value * 2 }) },
        twice: { isa: z.int().max(10) },
      },
      { invariants: { unlucky: (self) => self.twice !== 8 } },
    );
    const pair = new Pair({ one: 1 });
    expect([5, 6, 4].map((one) => placesOf(checkPatch(pair, { one })))).toEqual([[], ['twice invalid'], ['invariant']]);
    expect([pair.one, pair.twice]).toEqual([1, 2]);
  });

  it('judges the state of an open transaction as if it ended there, and keeps what it has written', () => {
    const order = new Order();
    const [a, b] = order.lines;
    transaction(order, () => {
      a.qty = 8;
      expect(placesOf(checkPatch(b, { quantity: 2 }))).toEqual(['invariant']);
      expect(checkPatch(order, { lines: [{ id: 'a' }, { id: 'b', quantity: 2 }] })).toEqual([]);
      expect([a.qty, b.qty, order.lines.length]).toEqual([8, 1, 3]);
    });
    expect(unitsOf(order.lines)).toBe(10);
  });

  it('gives an issue for what is no body, and throws what patch would throw otherwise', () => {
    expect(placesOf(checkPatch(new Order(), null))).toEqual(['invalid']);
    expect(() => checkPatch(Object.freeze(abc()[0]), { sku: 'Z' })).toThrow(AccessError);
    expect(() => checkPatch({}, {})).toThrow(/checkPatch\(\)/);
  });

  it('keeps its issues if an invariant cannot cope with the rest', () => {
    const Pair = define(
      { isOn: { isa: z.boolean() }, text: { isa: z.string() } },
      { invariants: { filled: (self) => !self.isOn || self.text.length > 0 } },
    );
    expect(placesOf(checkPatch(new Pair(), { isOn: true, text: 1 }))).toEqual(['text invalid']);
  });
});

describe('patchSchemaOf', () => {
  it('is a Standard Schema that gives the body back, and judges the object as it is by then', () => {
    const [a, b] = new Order().lines;
    const { version, validate } = patchSchemaOf(a)['~standard'];
    const body = { quantity: 8 };
    expect([version, validate(body).value === body, a.qty]).toEqual([1, true, 1]);
    b.qty = 2;
    expect(validate(body)).toEqual({ issues: [{ path: [], code: 'invariant', message: 'over the limit' }] });
    expect(() => patchSchemaOf(Order)).toThrow(/patchSchemaOf\(\)/);
  });
});

describe('a patch that an owner refuses', () => {
  it('names the owner, as an assignment does', () => {
    const [line] = new Order().lines;
    const error = thrownBy(() => patch(line, { quantity: 9 }));
    expect([error.message, placesOf(error.issues)]).toEqual(['Order.lines: over the limit', ['invariant']]);
    expect(thrownBy(() => Object.assign(line, { qty: 9 })).message).toBe(error.message);
  });

  it('names the owner whose refinement has refused, and gives the path from the patched object', () => {
    const member = schemaOf(Line).refine((line) => line.qty < 5, { path: ['qty'], error: 'too many' });
    const [, line] = owning(z.array(member), abc()).value;
    const error = thrownBy(() => patch(line, { quantity: 9 }));
    expect([error.message, placesOf(error.issues)]).toEqual(['Order.value[1].qty: too many', ['quantity invalid']]);
  });
});
