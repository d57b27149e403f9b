import { unwrap, wrap, wrapper } from 'antlers/wrap';
import { describe, expect, test } from 'vitest';
import { outputOf, untyped } from '../../accessors/test/support.js';

describe('a view', () => {
  test('shows changes in both directions at once', () => {
    const data: Record<string, unknown> = { a: 1 };
    const view = wrap(data);
    view.a = 2;
    data.b = undefined;
    expect([data.a, view.b, 'b' in view, Object.keys(view)]).toEqual([2, undefined, true, ['a', 'b']]);
    delete data.b;
    expect(() => view.b).toThrow('has no key "b"');
    delete view.a;
    expect(data).toEqual({});
    expect(unwrap(view)).toBe(data);
  });

  test('throws on a typo, suggests the key, and adds nothing', () => {
    const data = { port: 80 };
    const view = untyped(wrap(data));
    const message = 'The wrapped data has no key "prot". Did you mean "port"?';
    expect(() => view.prot).toThrow(new TypeError(message));
    expect(() => Object.assign(view, { prot: 1 })).toThrow(message);
    expect(() => Object.defineProperty(view, 'prot', { value: 1 })).toThrow(message);
    expect(['prot' in view, data]).toEqual([false, { port: 80 }]);
  });

  test('returns nested objects as they are', () => {
    const nested = {};
    expect(wrap({ nested }).nested).toBe(nested);
  });

  test('runs the getters and setters of the data', () => {
    const view = wrap({
      cents: 100,
      get euros() {
        return this.cents / 100;
      },
      set euros(euros) {
        this.cents = euros * 100;
      },
    });
    view.euros = 3;
    expect([view.cents, view.euros]).toEqual([300, 3]);
  });

  test('of a view is a view of its data', () => {
    const data = { a: 1 };
    expect(unwrap(wrap(wrap(data, { style: 'method' })))).toBe(data);
  });

  test('works on an object without a prototype', () => {
    const view = wrap(Object.assign(Object.create(null), { a: 1 }) as { a: number }, { deep: true });
    view.a = 2;
    expect(JSON.stringify(view)).toBe('{"a":2}');
  });
});

test("missing: 'undefined' reads without creating, and creates on a write", () => {
  const data: Record<string, number> = {};
  const view = wrap(data, { missing: 'undefined' });
  const methods = untyped(wrap(data, { missing: 'undefined', style: 'method' }));
  expect([view.a, methods.b(), Object.keys(data)]).toEqual([undefined, undefined, []]);
  view.a = 1;
  methods.b(2);
  expect(data).toEqual({ a: 1, b: 2 });
});

describe("style: 'method'", () => {
  test('goes by argument count, and ignores extra arguments', () => {
    const data: { a: unknown } = { a: 1 };
    const view = wrap(data, { style: 'method' });
    expect([view.a(), view.a(2), untyped(view).a(3, 4), data.a]).toEqual([1, 2, 3, 3]);
    view.a(undefined);
    expect(data).toStrictEqual({ a: undefined });
    expect(view.a).toBe(view.a);
    expect(view.a.name).toBe('a');
  });

  test('refuses assignment and absent keys, also through a method taken earlier', () => {
    const data: { name?: string } = { name: 'Ann' };
    const view = wrap(data, { style: 'method', class: 'Row' });
    expect(() => Object.assign(view, { name: 'Bob' })).toThrow('Row uses methods: call name(value) instead');
    expect(() => untyped(view).nmae()).toThrow('Row has no key "nmae". Did you mean "name"?');
    const { name } = view;
    delete data.name;
    expect(() => name()).toThrow('Row has no key "name".');
    expect(() => name('Bob')).toThrow('Row has no key "name".');
  });
});

describe('copy and clone', () => {
  test('copy separates the top level only', () => {
    const data = { a: 1, nested: {} };
    const view = wrap(data, { copy: true });
    view.a = 2;
    expect([data.a, unwrap(view).a]).toEqual([1, 2]);
    expect(view.nested).toBe(data.nested);
  });

  test('clone copies objects, arrays, maps, sets and dates, and keeps what is shared shared', () => {
    const shared = { n: 1 };
    const data = { list: [shared], map: new Map([[shared, shared]]), set: new Set([shared]), date: new Date(5) };
    const view = wrap(data, { clone: true });
    const copy = view.list[0] as typeof shared;
    expect(unwrap(view)).toStrictEqual(data);
    expect(copy).not.toBe(shared);
    expect(view.date).not.toBe(data.date);
    expect(view.map.get(copy)).toBe(copy);
    expect(view.set.has(copy)).toBe(true);
  });

  test('clone keeps functions and instances of other classes', () => {
    const data = { run: () => 1, url: new URL('https://example.com'), registry: new (class extends Map {})() };
    const view = wrap(data, { clone: true });
    expect([view.run === data.run, view.url === data.url, view.registry === data.registry]).toEqual([true, true, true]);
  });

  test('clone takes a function, which must return data', () => {
    expect(wrap({ a: 1 }, { clone: (data) => ({ a: data.a + 1 }) }).a).toBe(2);
    expect(() => wrap({}, { clone: () => [] })).toThrow('wrap: "clone" must return an object of keys and values.');
  });
});

describe('deep', () => {
  test('makes live views of nested plain objects, one for each', () => {
    const data = { server: { port: 80 }, list: [{}], date: new Date() };
    const view = wrap(data, { deep: true, class: 'Config' });
    view.server.port = 81;
    expect(data.server.port).toBe(81);
    expect(view.server).toBe(view.server);
    expect(view.list).toBe(data.list);
    expect(view.date).toBe(data.date);
    expect(() => untyped(view.server).prot).toThrow('Config at "server" has no key "prot". Did you mean "port"?');
    data.server = { port: 82 };
    expect(view.server.port).toBe(82);
  });

  test('stores data and not views', () => {
    const data = { a: { n: 1 }, b: { n: 2 } };
    const view = wrap(data, { deep: true });
    view.a = view.b;
    expect(data.a).toBe(data.b);
  });

  test('passes style and missing down', () => {
    const view = untyped(wrap({ a: { b: 1 } }, { deep: true, style: 'method', missing: 'undefined' }));
    expect([view.a().b(), view.a().c(), view.a({ b: 2 }).b()]).toEqual([1, undefined, 2]);
  });
});

describe('class', () => {
  class Rectangle {
    declare width: number;
    declare height: number;
    constructor() {
      throw new Error('The constructor must not run.');
    }
    area(): number {
      return this.width * this.height;
    }
    get side(): number {
      return this.width;
    }
    set side(side: number) {
      this.width = side;
      this.height = side;
    }
  }

  test('gives the view its methods, getters and setters, and leaves the data plain', () => {
    const data = { width: 2, height: 3 };
    const view = wrap(data, { class: Rectangle });
    expect([view instanceof Rectangle, view.area(), view.side, 'area' in view]).toEqual([true, 6, 2, true]);
    view.side = 4;
    expect(data).toStrictEqual({ width: 4, height: 4 });
  });

  test('checks the keys that its methods use', () => {
    expect(() => wrap({ width: 1, heigth: 2 }, { class: Rectangle }).area()).toThrow(
      'Rectangle has no key "height". Did you mean "heigth"?',
    );
  });

  test('yields to a key of the same name, and cannot be changed through the view', () => {
    expect(wrap({ area: 5 }, { class: Rectangle }).area).toBe(5);
    expect(() => Object.assign(wrap({}, { class: Rectangle }), { area: 5 })).toThrow('has no key "area"');
  });

  test('is not given to nested views', () => {
    expect(wrap({ inner: {} }, { class: Rectangle, deep: true }).inner).not.toBeInstanceOf(Rectangle);
  });

  test('is made once by a wrapper, which can be passed to map', () => {
    const [first, second] = [{ id: 1 }, { id: 2 }].map(wrapper({ class: 'Row' }));
    expect([first?.constructor.name, second?.id]).toEqual(['Row', 2]);
    expect(first?.constructor).toBe(second?.constructor);
  });
});

describe('bad input', () => {
  test.each([[undefined], [null], [[]], [new Map()], ['text'], [() => {}]])('%o is no data', (data) => {
    expect(() => wrap(untyped(data))).toThrow('wrap: the data must be an object of keys and values.');
  });

  test.each([
    [{ depe: true }, 'wrap: unknown option "depe". Did you mean "deep"?'],
    [{ constructor: true }, 'unknown option "constructor"'],
    [{ missing: 'ignore' }, 'wrap: "missing" must be "throw" or "undefined".'],
    [{ style: 'methods' }, '"style" must be "property" or "method"'],
    [{ deep: 1 }, '"deep" must be true or false'],
    [{ clone: 'deep' }, '"clone" must be true, false or a function'],
    [{ class: '' }, '"class" must be a class or a name'],
    [{ class: () => {} }, '"class" must be a class or a name'],
    [{ copy: true, clone: true }, 'give "copy" or "clone", not both'],
    [null, 'the options must be an object'],
  ])('the options %o are refused, by wrapper before any data', (options, message) => {
    expect(() => wrap({}, untyped(options))).toThrow(message);
    expect(() => wrapper(untyped(options))).toThrow(message);
  });

  test.each([[{}], [null], [Number.NaN]])('unwrap refuses %o', (value) => {
    expect(() => unwrap(untyped(value))).toThrow('unwrap: the argument must be a view made by wrap().');
  });
});

test('the example runs', async () => {
  expect(await outputOf(() => import('../../../examples/accessors/hash-wrap.js'))).toEqual([
    '{"server":{"host":"localhost","port":8080}}',
    'TypeError: Config at "server" has no key "prot". Did you mean "port"?',
    '1 is Bob',
  ]);
});
