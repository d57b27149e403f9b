import { AccessError, clone, define, observe, schemaOf, toObject, transaction, update } from 'antlers';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { computed, effect, effectScope, nextTick, reactive, readonly, ref, toRaw, watch } from 'vue';
import * as z from 'zod';

const small = z.int().max(9);
const owned = (isa, options = {}) => ({ isa, owns: true, ...options });

function declare(enumerable) {
  class Line extends define({ qty: { isa: small }, notes: owned(z.array(small)) }, { enumerable }) {}
  class Order extends define(
    {
      lines: owned(z.array(schemaOf(Line))),
      main: owned(Line),
      sizes: owned(z.array(small), { trait: 'array', handles: { addSize: 'push', clearSizes: 'clear' } }),
      address: owned(z.object({ floor: small, door: small.optional(), codes: z.array(small) })),
      counts: owned(z.record(z.string(), small)),
      byName: owned(z.map(z.string(), schemaOf(Line))),
      seen: owned(z.set(small)),
      due: owned(z.date()),
      total: { lazy: true, dependsOn: ['lines'], default: (self) => self.lines.reduce((sum, { qty }) => sum + qty, 0) },
      open: { default: true },
    },
    { enumerable, invariants: { closed: (self) => self.open } },
  ) {}
  const line = (qty) => new Line({ qty, notes: [1] });
  const create = () =>
    new Order({
      lines: [line(1), line(2)],
      main: line(3),
      sizes: [2, 1],
      address: { floor: 1, door: 2, codes: [1] },
      counts: { a: 1 },
      byName: new Map([['a', line(4)]]),
      seen: new Set([1]),
      due: new Date(1001),
    });
  return { Order, line, create };
}

/** Reads every part by the routes that a template would. */
function render(order) {
  const show = ({ qty, notes }) => `${qty}(${notes})`;
  return JSON.stringify([
    order.lines.map(show),
    show(order.main),
    [...order.sizes],
    order.address,
    Object.entries(order.counts),
    [...order.byName].map(([name, line]) => name + show(line)),
    [...order.seen],
    order.due.getTime(),
    order.total,
  ]);
}

const changes = {
  push: (order, line) => order.lines.push(line(5)),
  splice: (order) => order.lines.splice(0, 1),
  reverse: (order) => order.lines.reverse(),
  sort: (order) => order.sizes.sort(),
  index: (order) => (order.sizes[0] = 7),
  length: (order) => (order.sizes.length = 1),
  'a borrowed method': (order) => Array.prototype.splice.call(order.sizes, 0, 1),
  assignment: (order) => (order.lines = order.lines.filter(({ qty }) => qty > 1)),
  update: (order) => update(order, { sizes: [5], address: { ...order.address, floor: 3 } }),
  'a trait': (order) => order.addSize(3),
  'a trait that clears': (order) => order.clearSizes(),
  'a child': (order) => order.lines[0].qty++,
  'a child that was found': (order) => order.lines.find(({ qty }) => qty === 2).qty++,
  'a lone child': (order) => order.main.qty++,
  'a child’s list': (order) => order.lines[1].notes.push(2),
  'a key': (order) => order.address.floor++,
  'a nested list': (order) => order.address.codes.push(2),
  'a deleted key': (order) => delete order.address.door,
  'a new key': (order) => (order.counts.b = 2),
  'a map’s set': (order, line) => order.byName.set('b', line(5)),
  'a map’s delete': (order) => order.byName.delete('a'),
  'a child in a map': (order) => order.byName.get('a').qty++,
  'a set’s add': (order) => order.seen.add(2),
  'a set’s clear': (order) => order.seen.clear(),
  'a date': (order) => order.due.setTime(2002),
};

function inScope(work) {
  const scope = effectScope();
  onTestFinished(() => scope.stop());
  return scope.run(work);
}

describe.each([
  ['accessors', false],
  ['fields', true],
])('an owner with %s', (_, enumerable) => {
  const { Order, line, create } = declare(enumerable);
  const start = render(create());

  describe.each(Object.entries(changes))('changed by %s', (name, change) => {
    const plain = create();
    change(plain, line);
    const changed = render(plain);

    test('notifies computed values, watchers and effects', async () => {
      const order = reactive(create());
      const seen = {};
      const [text, json] = [computed(() => render(order)), computed(() => JSON.stringify(order))];
      inScope(() => {
        effect(() => (seen.effect = render(order)));
        watch(
          () => render(order),
          (value) => (seen.watcher = value),
        );
        watch(order, () => (seen.deep = render(order)), { deep: true });
      });
      expect([text.value, json.value]).toEqual([start, JSON.stringify(create())]);
      change(order, line);
      await nextTick();
      expect(changed).not.toBe(start);
      expect(seen).toEqual({ effect: changed, watcher: changed, deep: changed });
      expect([text.value, json.value, render(toRaw(order))]).toEqual([changed, JSON.stringify(plain), changed]);
    });

    test('notifies of the undoing, and leaves other effects running', () => {
      const [order, other] = [reactive(create()), ref(0)];
      const seen = {};
      const text = computed(() => render(order));
      inScope(() => {
        effect(() => (seen.order = render(order)));
        effect(() => (seen.other = other.value));
      });
      const changeAndClose = () => {
        change(order, line);
        seen.meanwhile = text.value;
        order.open = false;
      };
      expect(() => transaction(order, changeAndClose)).toThrow('closed');
      other.value++;
      expect([seen, text.value]).toEqual([{ meanwhile: changed, order: start, other: 1 }, start]);
      change(order, line);
      expect(seen.order).toBe(changed);
    });

    // Vue guards no date.
    test.runIf(name !== 'a date')('is refused through readonly, or left as it is', () => {
      using warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
      const order = create();
      try {
        change(readonly(reactive(order)), line);
        expect(warn).toHaveBeenCalled();
      } catch (error) {
        expect(error).toBeInstanceOf(AccessError);
      }
      expect(render(order)).toBe(start);
    });
  });

  test.each([
    ['push', (order) => order.sizes.push(10)],
    ['splice', (order) => order.lines.splice(0, 1, 'bad')],
    ['an index', (order) => (order.sizes[0] = 10)],
    ['a child', (order) => (order.lines[0].qty = 10)],
    ['a map', (order) => order.byName.set('b', 1)],
    ['a trait', (order) => order.addSize(10)],
    ['a date', (order) => order.due.setTime(Number.NaN)],
  ])('a refusal by %s leaves other effects running', (_, change) => {
    const [order, other] = [reactive(create()), ref(0)];
    const seen = {};
    inScope(() => effect(() => Object.assign(seen, { order: render(order), other: other.value })));
    expect(() => change(order)).toThrow(/Order|Line/);
    other.value++;
    expect(seen).toEqual({ order: start, other: 1 });
  });

  test('a child that is made reactive by itself notifies its owner’s readers', () => {
    const raw = create();
    const [order, child] = [reactive(raw), reactive(raw.lines[0])];
    const total = computed(() => order.total);
    expect(total.value).toBe(3);
    child.qty = 5;
    expect(total.value).toBe(7);
  });

  test('an effect that writes depends on what it wrote, and the callback of watch does not', () => {
    const [inEffect, inWatch] = [reactive(create()), reactive(create())];
    inScope(() => {
      effect(() => inEffect.sizes.push(7));
      watch(ref(7), (size) => inWatch.sizes.push(size), { immediate: true, flush: 'sync' });
    });
    for (const order of [inEffect, inWatch]) order.sizes.push(8);
    expect([inEffect.sizes.slice(2), inWatch.sizes.slice(2)]).toEqual([
      [7, 8, 7],
      [7, 8],
    ]);
  });

  test('searches, copies and observers see through the proxies', () => {
    const order = reactive(create());
    const paths = [];
    observe(order, (list) => paths.push(...list.map(({ path }) => path)));
    const [, second] = order.lines;
    expect([order.lines.indexOf(second), order.lines.includes(toRaw(second))]).toEqual([1, true]);
    expect(clone(order)).toEqual(create());
    expect(Order.parse(order.toJSON())).toEqual(create());
    expect(structuredClone(toObject(order))).toEqual(toObject(create()));
    second.qty++;
    expect(paths).toEqual([['lines', 1, 'qty']]);
  });
});
