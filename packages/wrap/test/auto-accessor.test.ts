import assert from 'node:assert';
import { inspect } from 'node:util';
import { AutoAccessor, wrap } from 'antlers/wrap';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { outputOf, untyped } from '../../accessors/test/support.js';

const sample = () => ({ title: 'Notes', tags: ['a'], foo: { bar: { baz: 1 } } });

describe('automatic methods', () => {
  test('any key has four', () => {
    const node = new AutoAccessor<{ firstName: string | undefined }>();
    expect([node.firstName(), node.param()]).toEqual([undefined, []]);
    expect([node.firstName('Ann'), node.getFirstName()]).toEqual(['Ann', 'Ann']);
    expect([node.setFirstName('Bob'), node.firstName()]).toEqual(['Bob', 'Bob']);
    node.firstName(undefined);
    expect(node.toObject()).toStrictEqual({ firstName: undefined });
    expect(node.getFirstName.name).toBe('getFirstName');
  });

  test('get and set are verbs only before a capital, and a stored key wins', () => {
    const node = untyped(AutoAccessor.build({ getReady: 1, Name: 2 }));
    expect([node.getReady(), node.getName()]).toEqual([1, 2]);
    node.settings(3);
    node.setURL(4);
    node.setXAxis(5);
    node.setX(6);
    node.setÉtat(7);
    expect(node.param()).toEqual(['getReady', 'Name', 'settings', 'URL', 'xAxis', 'x', 'état']);
  });

  test('misuse throws and changes nothing', () => {
    const node = untyped(AutoAccessor.build({ a: 1 }));
    expect(() => node.getA(2)).toThrow('AutoAccessor.getA() takes no argument.');
    expect(() => node.setA()).toThrow('AutoAccessor.setA() takes one value.');
    expect(() => node.a(2, 3)).toThrow('AutoAccessor.a() takes one value.');
    expect(() => Object.assign(node, { a: 2 })).toThrow('"a" cannot be assigned: call param("a", value).');
    expect(() => Reflect.set(node, '__proto__', {})).toThrow('"__proto__" cannot be assigned');
    expect(node.toObject()).toEqual({ a: 1 });
  });

  test('autoload(false) leaves only param and node, for that node and its new children', () => {
    const node = AutoAccessor.build(sample());
    const { title } = node;
    expect([node.autoload(), node.autoload(false), node.autoload()]).toEqual([true, false, false]);
    for (const call of [title, () => node.getTitle(), () => node.setTitle('x'), () => node.foo()]) {
      expect(call).toThrow('is not available while autoload is off: use param() or node().');
    }
    expect([node.param('title'), node.node('foo').bar().baz()]).toEqual(['Notes', 1]);
    expect(node.newNode('foo').autoload()).toBe(false);
    node.autoload(true);
    expect(node.title()).toBe('Notes');
    expect(AutoAccessor.build(sample(), { autoload: false }).node('foo').autoload()).toBe(false);
  });
});

describe('nodes', () => {
  test('build copies plain objects into nodes, and toObject reverses it', () => {
    const data = sample();
    const node = AutoAccessor.build(data);
    node.foo().bar().baz(2);
    expect(node.foo()).toBeInstanceOf(AutoAccessor);
    expect(node.tags()).toBe(data.tags);
    expect(data).toEqual(sample());
    expect(node.toObject()).toStrictEqual({ ...sample(), foo: { bar: { baz: 2 } } });
  });

  test('a written plain object becomes a node, and a written node is kept', () => {
    const node = AutoAccessor.build(sample());
    expect(
      node
        .foo({ bar: { baz: 3 } })
        .bar()
        .baz(),
    ).toBe(3);
    const other = AutoAccessor.build({ bar: { baz: 4 } });
    expect(node.foo(other)).toBe(other);
  });

  test('param lists, reads and writes', () => {
    const node = AutoAccessor.build(sample());
    expect(node.param()).toEqual(['title', 'tags']);
    expect([node.param('title', 'Drafts'), node.param('title')]).toEqual(['Drafts', 'Drafts']);
    expect(node.param('foo')).toBe(node.foo());
    expect(node.param({ tags: [], foo: { bar: { baz: 9 } } })).toBe(node);
    expect([node.title(), node.tags(), node.foo().bar().baz()]).toEqual(['Drafts', [], 9]);
  });

  test('param stores nothing if reading its argument throws', () => {
    const node = new AutoAccessor();
    const broken = {
      get b() {
        throw new Error('unreadable');
      },
    };
    expect(() => node.param({ a: 1, broken })).toThrow('unreadable');
    expect(node.toObject()).toEqual({});
  });

  test('node, hasNode and newNode', () => {
    const node = new AutoAccessor();
    node.param('leaf', 1);
    expect([node.hasNode(), node.node()]).toEqual([false, []]);
    const child = node.newNode('child');
    expect(node.node('child')).toBe(child);
    expect([node.hasNode(), node.hasNode('child'), node.hasNode('leaf')]).toEqual([true, true, false]);
    expect([node.node(), node.node('leaf'), node.node('absent')]).toEqual([['child'], undefined, undefined]);
    node.newNode('leaf');
    expect(node.toObject()).toEqual({ leaf: {}, child: {} });
  });

  test('renew gives an empty node with the same options', () => {
    const node = AutoAccessor.build(sample(), { autoload: false });
    const fresh = node.renew();
    expect([fresh.toObject(), fresh.autoload(), node.toObject()]).toEqual([{}, false, sample()]);
  });

  test('a subclass keeps its members, and makes nodes of its own class', () => {
    class Settings extends AutoAccessor<{ name: string }> {
      #greetings = 0;
      greet(): string {
        return `Hello ${this.name()} ${++this.#greetings}`;
      }
    }
    const settings = untyped(Settings.build({ name: 'Ann', inner: { name: 'Bob' } }));
    expect([settings.greet(), settings.inner().greet()]).toEqual(['Hello Ann 1', 'Hello Bob 1']);
    expect(() => settings.setName()).toThrow('Settings.setName()');
  });

  test('build takes a node or a view', () => {
    const original = AutoAccessor.build(sample());
    for (const source of [original, wrap(sample(), { style: 'method' })]) {
      expect(AutoAccessor.build(source).toObject()).toEqual(sample());
    }
  });
});

describe('awkward data', () => {
  const awkwardKeys = ['__proto__', 'constructor', 'then', 'toString', 'toJSON', 'param', 'node'];

  test.each(awkwardKeys)('a key named %s is data', async (key) => {
    const json = `{"${key}":{"polluted":true}}`;
    const node = await AutoAccessor.build(JSON.parse(json) as Record<string, unknown>);
    expect(node.node(key)?.param('polluted')).toBe(true);
    expect(JSON.stringify(node)).toBe(json);
    expect('polluted' in node.toObject() || 'polluted' in {}).toBe(false);
    expect(new AutoAccessor().param(key)).toBeUndefined();
  });

  test('a cycle is kept by build and toObject', () => {
    const data = untyped({ child: {} });
    data.child.parent = data;
    const node = untyped(AutoAccessor.build(data));
    const copy = node.toObject();
    expect([node.child().parent() === node, copy.child.parent === copy, copy === data]).toEqual([true, true, false]);
  });

  test('build and toObject take data of any depth', () => {
    let data = untyped({ end: true });
    for (let depth = 0; depth < 30_000; depth++) data = { next: data };
    let depth = 0;
    for (data = AutoAccessor.build(data).toObject(); data.next; data = data.next) depth++;
    expect([depth, data.end]).toEqual([30_000, true]);
  });

  test('toObject reverses build for any JSON object', () => {
    fc.assert(
      fc.property(fc.dictionary(fc.oneof(fc.string(), fc.constantFrom(...awkwardKeys)), fc.jsonValue()), (data) => {
        expect(JSON.stringify(AutoAccessor.build(data).toObject())).toBe(JSON.stringify(data));
      }),
      { seed: 6 },
    );
  });
});

test('console.log and matchers see the contents, and store nothing', () => {
  const node = AutoAccessor.build({ a: { b: 1 } });
  expect(inspect(node)).toBe('{ a: { b: 1 } }');
  expect(node).toEqual(AutoAccessor.build({ a: { b: 1 } }));
  assert.deepStrictEqual(node, AutoAccessor.build({ a: { b: 1 } }));
  assert.notDeepStrictEqual(node, AutoAccessor.build({ a: { b: 2 } }));
  expect(() => expect(node).toEqual(AutoAccessor.build({ a: { b: 2 } }))).toThrow(/to deeply equal/);
  expect(node.toObject()).toStrictEqual({ a: { b: 1 } });
});

test('bad input gets a clear error', () => {
  const node = untyped(new AutoAccessor());
  expect(() => new AutoAccessor(untyped({ autoLoad: false }))).toThrow(
    'AutoAccessor: unknown option "autoLoad". Did you mean "autoload"?',
  );
  expect(() => new AutoAccessor(untyped({ autoload: 0 }))).toThrow('"autoload" must be true or false');
  expect(() => AutoAccessor.build([])).toThrow('AutoAccessor.build() takes an object of keys and values.');
  expect(() => node.param(null)).toThrow('AutoAccessor.param() takes an object of keys and values.');
  expect(() => node.param('a', 1, 'b', 2)).toThrow('put several in an object');
  expect(() => node.param(1, 1)).toThrow('a key must be a string');
  expect(() => node.newNode()).toThrow('a key must be a string');
  expect(() => node.autoload(0)).toThrow('AutoAccessor.autoload() takes true or false.');
  expect(node.toObject()).toEqual({});
});

test('renew and newNode take options, which new children inherit', () => {
  const node = untyped(AutoAccessor.build({ a: 1 }));
  const made = [node.renew({ autoload: false }), node.newNode('child', { autoload: false })];
  expect([...made, made[1].newNode('below'), node].map((each) => each.autoload())).toEqual([false, false, false, true]);
  expect([made[0].renew({}).autoload(), made[0].renew({ autoload: true }).autoload()]).toEqual([false, true]);
  expect(() => node.newNode('a', { autoLoad: false })).toThrow('unknown option "autoLoad"');
  expect(node.a()).toBe(1);
});

test('the example runs', async () => {
  expect(await outputOf(() => import('../../../examples/accessors/object-autoaccessor.js'))).toEqual([
    'Notes by Bob',
    'values: title; nodes: owner,theme',
    '{"title":"Field notes","owner":{"name":"Bob"},"theme":{"colour":"green"}}',
  ]);
});
