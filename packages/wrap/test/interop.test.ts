import assert from 'node:assert';
import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { unwrap, type WrapOptions, wrap } from 'antlers/wrap';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { untyped } from '../../accessors/test/support.js';

const propertyStyles: WrapOptions[] = [{}, { missing: 'undefined' }, { deep: true }, { class: 'Named' }];
const methodStyles: WrapOptions[] = [{ style: 'method' }, { style: 'method', missing: 'undefined', deep: true }];
const sample = () => ({ a: 1, nested: { b: 2 } });

describe.each([...propertyStyles, ...methodStyles])('with %j', (options) => {
  const viewOf = (data: object) => untyped(wrap(data, untyped(options)));
  const read = (view: object, key: string) => (options.style ? untyped(view)[key]() : untyped(view)[key]);
  const write = (view: object, key: string, value: unknown) =>
    options.style ? untyped(view)[key](value) : Reflect.set(view, key, value);

  test('await, JSON.stringify, String and console.log work', async () => {
    const view = viewOf(sample());
    expect((await view) === view).toBe(true);
    expect(JSON.stringify(view)).toBe('{"a":1,"nested":{"b":2}}');
    expect(String(view)).toBe('[object Object]');
    write(view, 'a', 5);
    expect(inspect(view)).toBe(`${options.class ? 'Named ' : ''}{ a: 5, nested: { b: 2 } }`);
  });

  test('a failing matcher reports the difference, and leaves the data alone', () => {
    const view = viewOf(sample());
    expect(() => expect(view).toEqual({ a: 2 })).toThrow(/to deeply equal/);
    expect(() => expect(view).toBeNull()).toThrow(/to be null/);
    expect(() => assert.deepStrictEqual(view, { a: 2 })).toThrow(assert.AssertionError);
    expect(unwrap(view)).toStrictEqual(sample());
  });

  test('frozen data stays frozen, and readable', () => {
    const data = Object.freeze(sample());
    const view = viewOf(data);
    for (const _ of ['before anyone asks whether it is frozen', 'and after']) {
      expect(() => write(view, 'a', 2)).toThrow('cannot change "a": the data is frozen, sealed or read-only.');
      expect(() => delete view.a).toThrow('cannot change "a"');
      expect(() => write(view, 'added', 2)).toThrow('"added"');
      expect([read(view, 'a'), Object.keys(view), 'a' in view]).toEqual([1, ['a', 'nested'], true]);
      expect(JSON.stringify(read(view, 'nested'))).toBe('{"b":2}');
      expect(inspect(view)).toContain('a: 1');
      expect(Object.isFrozen(view)).toBe(true);
    }
    expect(Object.freeze(view) === view).toBe(true);
  });

  test('data that is sealed or frozen later is obeyed', () => {
    const data = sample();
    const view = viewOf(data);
    Object.seal(data);
    write(view, 'a', 2);
    expect([read(view, 'a'), Object.isFrozen(view), Object.keys({ ...view })]).toEqual([2, false, ['a', 'nested']]);
    Object.freeze(data);
    expect(() => write(view, 'a', 3)).toThrow('frozen');
  });

  test.each(['constructor', 'toString', 'hasOwnProperty'])('a key named %s is data', (key) => {
    const view = viewOf({ [key]: 'data' });
    expect(read(view, key)).toBe('data');
    write(view, key, 'changed');
    expect(Object.entries(unwrap(view))).toEqual([[key, 'changed']]);
  });

  test('keys named then, toJSON and __proto__ survive await and JSON.stringify', async () => {
    const json = '{"then":1,"toJSON":2,"__proto__":{"polluted":true}}';
    const view = await viewOf(JSON.parse(json));
    expect(JSON.stringify(view)).toBe(json);
    expect('polluted' in view).toBe(false);
  });

  test('no prototype can be reached through __proto__, or replaced', () => {
    const view = viewOf({});
    expect(Reflect.get(view, '__proto__')).toBeUndefined();
    expect(() => Object.setPrototypeOf(view, {})).toThrow(TypeError);
  });
});

describe.each(propertyStyles)('with %j', (options) => {
  test('spread and matchers see the data', () => {
    const view = untyped(wrap(sample(), untyped(options)));
    expect({ ...view }).toStrictEqual(sample());
    expect(view).toEqual(sample());
    expect(sample()).toEqual(view);
    expect(view).not.toEqual({ a: 1, nested: { b: 3 } });
    expect(view).toMatchObject({ nested: { b: 2 } });
    expect(view).toHaveProperty('nested.b', 2);
    expect([view]).toContainEqual(expect.objectContaining({ a: 1 }));
    assert.deepEqual(view, sample());
    if (!options.class) assert.deepStrictEqual(view, sample());
  });

  test('sloppy code gets the error too', () => {
    const view = wrap(Object.freeze(sample()), untyped(options));
    expect(() => runInNewContext('view.a = 2', { view })).toThrow('cannot change "a"');
  });
});

test('a snapshot shows the data', () => {
  expect([wrap({ a: 1 }), wrap({ b: 2 }, { style: 'method' })]).toMatchInlineSnapshot(`
    [
      {
        "a": 1,
      },
      {
        "b": 2,
      },
    ]
  `);
});

test('freezing a plain view freezes its data, and any other view points to the data', () => {
  const data = sample();
  expect(() => Object.freeze(wrap(data, { deep: true }))).toThrow('freeze its data');
  expect(Object.isExtensible(data)).toBe(true);
  Object.freeze(wrap(data));
  expect(Object.isFrozen(data)).toBe(true);
});

test('a copy of frozen data can be written', () => {
  const view = wrap(Object.freeze({ a: 1 as number }), { copy: true });
  view.a = 2;
  expect(view.a).toBe(2);
});

test.each<WrapOptions>([{}, { copy: true }, { clone: true }, { deep: true }])(
  '__proto__ is data with %j',
  (options) => {
    const added = wrap({}, untyped({ ...options, missing: 'undefined' }));
    Reflect.set(added, '__proto__', { polluted: true });
    const parsed = wrap(JSON.parse('{"__proto__":{"polluted":true}}') as object, untyped(options));
    for (const view of [added, parsed]) {
      expect(JSON.stringify(unwrap(view))).toBe('{"__proto__":{"polluted":true}}');
      expect(Object.getPrototypeOf(unwrap(view))).toBe(Object.prototype);
    }
    expect(() => Reflect.set(wrap({}, untyped(options)), '__proto__', {})).toThrow('has no key "__proto__"');
  },
);

test('clone and deep keep a cycle', () => {
  const data = untyped({ list: [] });
  data.self = data;
  data.list.push(data);
  const view = untyped(wrap(data, { clone: true, deep: true }));
  expect([view.self === view, view.list[0] === unwrap(view), unwrap(view) === data]).toEqual([true, true, false]);
  expect(inspect(view, { depth: null })).toContain('[Circular *1]');
});

test('clone and deep take data of any depth', () => {
  let data: object = { end: true };
  for (let depth = 0; depth < 30_000; depth++) data = { next: data };
  let view = untyped(wrap(data, { clone: true, deep: true }));
  let depth = 0;
  for (; 'next' in view; depth++) view = view.next;
  expect([depth, view.end]).toEqual([30_000, true]);
});

test('any JSON object looks the same through a cloned, deep view', () => {
  const key = fc.oneof(fc.string(), fc.constantFrom('__proto__', 'constructor', 'then', 'toString', 'toJSON'));
  fc.assert(
    fc.property(fc.dictionary(key, fc.jsonValue()), (data) => {
      expect(JSON.stringify(wrap(data, { clone: true, deep: true }))).toBe(JSON.stringify(data));
    }),
    { seed: 6 },
  );
});
