import { byKey, checkPatch, define, observe, ownerOf, patch, schemaOf } from 'antlers';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { abc, holderOf, issuesOf, Line, lineClass, lines, owning, placesOf, throughJson, thrownBy } from './support.js';

function refusalOf(object, value) {
  const before = JSON.stringify(object);
  const issues = issuesOf(() => patch(object, { value }));
  expect(JSON.stringify(object)).toBe(before);
  return issues;
}

const same = (list) => list;
const inObject = [(list) => ({ n: 1, list }), (value) => value.list];
const sized = z.object({ n: z.int(), list: lines });

describe('a list of keyed models', () => {
  it.each([
    ['an array', lines],
    ['a set', z.set(schemaOf(Line)), same, same, {}, Set],
    ['a read-only array', lines.readonly()],
    ['a lazy, nullable array', z.lazy(() => lines.nullable())],
    ['an option of a union', z.union([z.string(), lines])],
    ['a tuple', z.tuple([schemaOf(Line), schemaOf(Line), schemaOf(Line)])],
    ['an array with nullable members', z.array(schemaOf(Line).nullable())],
    ['an array under a transform', lines.transform((list) => [...list])],
    ['an array under z.preprocess', z.preprocess((list) => [...list], lines)],
    ['an array under coerce', lines, same, same, { coerce: (list) => [...list] }],
    ['a plain object', sized, ...inObject],
    ['a record', z.record(z.string(), z.union([z.int(), lines])), ...inObject],
    ['an object under a transform', sized.transform((value) => ({ ...value })), ...inObject],
    ['an intersection', z.object({ n: z.int() }).and(z.object({ list: lines })), ...inObject],
  ])(
    'is reordered, edited, added to and cut in %s',
    (_name, isa, wrap = same, open = same, options = {}, Kind = null) => {
      const [a, b, c] = abc();
      const order = owning(isa, wrap(Kind ? new Kind([a, b, c]) : [a, b, c]), options);
      const heard = [];
      observe(order, (changes) => heard.push(changes));
      patch(order, throughJson(order));
      patch(order, { value: wrap([{ id: 'a' }, { id: 'b' }, { id: 'c' }]) });
      expect(heard).toEqual([]);

      patch(order, { value: wrap([{ id: 'b' }, { id: 'a', quantity: 3 }, { id: 'd', sku: 'D', price: 5 }]) });
      const [first, second, third] = open(order.value);
      expect([first === b, second === a, third.price]).toEqual([true, true, 5]);
      expect([a.qty, a.sku, a.seen, heard.length]).toEqual([3, 'A', true, 1]);
      expect([a, b, c, third].map((line) => ownerOf(line) === order)).toEqual([true, true, false, true]);
      expect(byKey(open(order.value), 'd')).toBe(third);
      expect(refusalOf(order, wrap([{ id: 'a', price: 1 }, { id: 'b' }, { id: 'd' }]))).toEqual([
        `value${wrap === same ? '' : '.list'}.0.price invalid`,
      ]);
    },
  );

  it('reports every member under its index in the body', () => {
    const body = [{ id: 'x' }, { id: 'c', quantity: 0, colour: 1 }, 5, { id: 'a', price: 1 }, { id: 'c' }];
    expect(refusalOf(owning(lines, abc()), body)).toEqual([
      'value.0.sku required',
      'value.1.quantity invalid',
      'value.1.colour unknown',
      'value.2 invalid',
      'value.3.price invalid',
      'value.4 duplicate',
    ]);
  });

  it('refuses two new members with one key, and one stored member twice in a set', () => {
    const twin = { id: 'x', sku: 'X' };
    expect(refusalOf(owning(lines, abc()), [twin, { id: 'a' }, twin])).toEqual(['value.2 duplicate']);
    const order = owning(z.set(schemaOf(Line)), new Set(abc()));
    expect(refusalOf(order, [{ id: 'a' }, { id: 'a' }])).toEqual(['value.1 duplicate']);
  });

  it("reports a moved member's invariant under its index in the body", () => {
    const Span = define(
      { id: { key: true, isa: z.int() }, to: { isa: z.int(), json: 'end' } },
      { invariants: { positive: { holds: (self) => self.to > 0, path: 'to' } } },
    );
    const order = owning(
      z.array(schemaOf(Span)),
      [1, 2].map((id) => ({ id, end: 1 })),
    );
    expect(refusalOf(order, [{ id: 2, end: 0 }, { id: 1 }])).toEqual(['value.0.end invariant']);
  });

  it('is not written by a body that only edits its members', () => {
    const calls = [];
    const order = owning(lines, abc(), { trigger: (_self, list) => calls.push(list.length) });
    const list = order.value;
    calls.length = 0;
    patch(order, { value: [{ id: 'a' }, { id: 'b', quantity: 2 }, { id: 'c' }] });
    expect([order.value === list, list[1].qty, calls]).toEqual([true, 2, []]);
    patch(order, { value: [{ id: 'b' }] });
    expect(calls).toEqual([1]);
  });

  it.each([
    ['alone', same, same],
    ['in an object', (list) => z.object({ list }), (list) => ({ list })],
    ['in a union', (list) => z.union([z.string(), list]), same],
  ])('is refined as the whole patch leaves it, %s', (_name, isaOf, wrap) => {
    const four = lines.refine((list) => list.reduce((sum, line) => sum + line.qty, 0) === 3).max(3);
    const order = owning(isaOf(four), wrap(abc()));
    patch(order, { value: wrap([{ id: 'c', quantity: 2 }, { id: 'a' }]) });
    for (const list of [[{ id: 'c' }], [{ id: 'a', quantity: 2 }], [{ id: 'c' }, { id: 'a', quantity: 2 }]])
      expect(refusalOf(order, wrap(list))).toEqual([wrap === same ? 'value invalid' : 'value.list invalid']);
  });

  it('takes only its own JSON, or its keys, if it is ro', () => {
    const order = owning(lines, abc(), { is: 'ro' });
    patch(order, throughJson(order));
    patch(order, { value: [{ id: 'a' }, { id: 'b' }, { id: 'c' }] });
    expect(refusalOf(order, [{ id: 'a' }, { id: 'b' }])).toEqual(['value invalid']);
    expect(refusalOf(order, [{ id: 'a' }, { id: 'b' }, { id: 'c', quantity: 2 }])).toEqual(['value invalid']);
  });

  it('takes only its own JSON, or its keys, while it is locked', () => {
    const order = owning(lines, abc(), { lockedWhen: () => true });
    patch(order, throughJson(order));
    patch(order, { value: [{ id: 'a' }, { id: 'b' }, { id: 'c' }] });
    expect(refusalOf(order, [{ id: 'b' }])).toEqual(['value locked']);
    const body = { value: [{ id: 'c', quantity: 2 }, { id: 'b' }, { id: 'a' }] };
    expect(refusalOf(order, body.value)).toEqual(['value.0.quantity locked']);
    expect(placesOf(checkPatch(order, body))).toEqual(['value.0.quantity locked', 'value locked']);
  });

  it("puts an owner's issue about a member under that member's index in the body", () => {
    const issues = (self) =>
      self.value.flatMap(({ qty }, at) => (qty > 5 ? { message: 'Many', path: ['value', at, 'qty'] } : []));
    const order = owning(lines, abc(), {}, { invariants: { few: { issues } } });
    const list = [{ id: 'c', quantity: 6 }, { id: 'a' }, { sku: 'New', quantity: 7 }];
    expect(refusalOf(order, list)).toEqual(['value.0.quantity invariant', 'value.2.quantity invariant']);
    const found = checkPatch(order, { value: [list[0], {}] });
    expect([placesOf(found), found[1].source === order]).toEqual([
      ['value.1.sku required', 'value.0.quantity invariant'],
      true,
    ]);
  });

  it('is replaced as any list is, if it is not owned', () => {
    const [a, b] = abc();
    const holder = new (holderOf(lines))({ value: [a, b] });
    expect(refusalOf(holder, [{ id: 'a', quantity: 2 }])).toEqual(['value.0.sku required']);
    patch(holder, { value: [throughJson(b), { id: 'a', sku: 'Z' }] });
    expect([holder.value[0] === b, holder.value[1] === a, a.sku]).toEqual([true, false, 'A']);
  });

  it('matches keys within each list', () => {
    const [one, other] = [abc(), abc()];
    const order = owning(z.object({ one: lines, other: lines }), { one, other: other.slice(0, 1) });
    patch(order, {
      value: {
        other: [
          { id: 'a', quantity: 2 },
          { id: 'b', sku: 'New' },
        ],
      },
    });
    expect([one[0].qty, other[0].qty, one[1].sku, order.value.other[1].sku]).toEqual([1, 2, 'B', 'New']);
  });

  it('goes on into the lists of its members', () => {
    const Group = define({ id: { key: true, isa: z.int() }, lines: { isa: lines, owns: true } });
    const members = abc();
    const order = owning(z.array(schemaOf(Group)), [{ id: 1 }, { id: 2, lines: members }]);
    expect(refusalOf(order, [{ id: 2, lines: [{ id: 'c', quantity: 0 }] }])).toEqual([
      'value.0.lines.0.quantity invalid',
    ]);
    patch(order, { value: [{ id: 2, lines: [{ id: 'c', quantity: 4 }] }] });
    expect([order.value[0].lines[0] === members[2], members[2].qty]).toEqual([true, 4]);
  });

  it('does not rebuild a stored member from what only a conversion makes a list of', () => {
    const toList = (value) => (Array.isArray(value) ? value : [value]);
    for (const order of [owning(lines, abc(), { coerce: toList }), owning(z.preprocess(toList, lines), abc())]) {
      expect(refusalOf(order, { id: 'a', sku: 'A', price: 0 })).toEqual(['value invalid']);
      expect(patch(order, { value: { id: 'x', sku: 'X' } }).value.map(({ id }) => id)).toEqual(['x']);
    }
  });

  it('needs no isa', () => {
    const [a, b] = abc();
    const order = patch(owning(undefined, [a, b]), { value: [{ id: 'b', quantity: 2 }] });
    expect([order.value.length, order.value[0] === b, b.qty]).toEqual([1, true, 2]);
  });
});

describe('the key of a member', () => {
  it.each([
    ['has another name in JSON', { json: 'ref' }, 'a', { ref: 'a' }],
    ['is a bigint', { isa: z.bigint() }, 7n, { id: '7' }],
    ['is zero', { isa: z.int() }, 0, { id: 0 }],
    ['is ro', { is: 'ro' }, 'a', { id: 'a' }],
    ['is tidied by its schema', { is: 'ro', isa: z.string().toLowerCase() }, 'a', { id: 'A' }],
    ['is coerced', { isa: z.int(), coerce: Number }, 7, { id: '7' }],
    ['has been transformed', { isa: z.string().transform((id) => `#${id}`) }, 'a', { id: '#a' }],
  ])('is found where it %s', (_name, options, id, member) => {
    const Keyed = lineClass(options);
    const line = new Keyed({ id, sku: 'A' });
    const order = patch(owning(z.array(schemaOf(Keyed)), [line]), { value: [{ ...member, quantity: 2 }] });
    expect([order.value[0] === line, line.qty]).toEqual([true, 2]);
  });

  it('matches nothing while it is unset', () => {
    const line = new Line({ sku: 'A', seen: true });
    const order = patch(owning(lines, [line]), { value: [{ sku: 'B' }, throughJson(line)] });
    expect([order.value[0].seen, order.value[1] === line]).toEqual([false, true]);
  });

  it('cannot be chosen by a client if it has initArg: null', () => {
    let serial = 0;
    const Served = lineClass({ isa: z.int(), initArg: null, default: () => ++serial });
    const order = owning(z.array(schemaOf(Served)), undefined);
    expect(refusalOf(order, [{ id: 1, sku: 'A' }])).toEqual(['value.0.id invalid']);
    patch(order, { value: [{ sku: 'A' }, { id: null, sku: 'B' }] });
    const [a, b] = order.value;
    patch(order, { value: [{ id: b.id, quantity: 2 }] });
    expect([order.value[0] === b, b.qty]).toEqual([true, 2]);
    expect(refusalOf(order, [{ id: b.id }, { id: a.id, quantity: 2 }])).toEqual(['value.1.id invalid']);
    expect(thrownBy(() => patch(order, { value: [throughJson(a)] })).message).toMatch(/No member has this key/);
  });

  it('is an issue where the body would change or remove it, and can be given once', () => {
    const line = patch(new Line({ sku: 'A' }), { id: 'a' });
    for (const id of ['b', null, 5]) expect(issuesOf(() => patch(line, { id }))).toEqual(['id invalid']);
    expect(refusalOf(owning(Line, line), { id: 'b' })).toEqual(['value.id invalid']);
    expect(line.id).toBe('a');
  });
});

describe('a member', () => {
  const Item = lineClass({}, { kind: { isa: z.literal('item'), required: true } });
  const Note = define({
    kind: { isa: z.literal('note'), required: true },
    ref: { key: true, isa: z.string() },
    text: { isa: z.string(), required: true },
  });
  const options = [schemaOf(Item), schemaOf(Note)];

  it.each([
    ['with a tag', z.discriminatedUnion('kind', options)],
    ['without a tag', z.union(options)],
  ])('of a union %s is known by its key, and keeps its class', (_name, member) => {
    const order = owning(z.array(member), [
      { kind: 'item', id: 'a', sku: 'A' },
      { kind: 'note', ref: 'n', text: 'Hi' },
    ]);
    const [item, note] = order.value;
    patch(order, {
      value: [
        { ref: 'n', text: 'Ho' },
        { id: 'a', quantity: 2 },
        { kind: 'note', text: 'New' },
      ],
    });
    expect([order.value[0] === note, order.value[1] === item, note.text, item.qty]).toEqual([true, true, 'Ho', 2]);
    expect(order.value[2]).toBeInstanceOf(Note);
    expect(refusalOf(order, [{ id: 'a', kind: 'note' }])).toEqual(['value.0.kind invalid']);
  });

  it('that is frozen is replaced by a changed copy', () => {
    const [a, b] = abc().map(Object.freeze);
    const order = patch(owning(lines, [a, b]), { value: [{ id: 'a' }, { id: 'b', quantity: 2 }] });
    const [first, second] = order.value;
    expect([first === a, second.id, second.qty, second.seen, b.qty]).toEqual([true, 'b', 2, true, 1]);
  });

  it('whose attributes are all ro can be moved, but not changed', () => {
    const Payment = define({ id: { key: true, is: 'ro', isa: z.int() }, cents: { is: 'ro', isa: z.int() } });
    const order = owning(
      z.array(schemaOf(Payment)),
      [1, 2].map((id) => ({ id, cents: 5 })),
    );
    const [, second] = order.value;
    expect(patch(order, { value: [{ id: 2 }, { id: 1 }] }).value[0]).toBe(second);
    expect(refusalOf(order, [{ id: 2, cents: 6 }])).toEqual(['value.0.cents invalid']);
  });
});
