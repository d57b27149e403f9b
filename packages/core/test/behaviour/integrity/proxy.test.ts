import { clone, DefinitionError, has, invariant, isSet, Model, model, ref, transaction, update } from 'antlers';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { issuesOf } from './support.js';

/** Wraps plain objects and arrays as they are read, and unwraps what is written, as reactive frameworks do. */
function deepProxy(root) {
  const [proxies, targets] = [new WeakMap(), new WeakMap()];
  const isWrapped = (value) => Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]';
  const handler = {
    get: (target, key, receiver) => wrap(Reflect.get(target, key, receiver)),
    set: (target, key, value, receiver) => Reflect.set(target, key, targets.get(value) ?? value, receiver),
  };
  function wrap(value) {
    if (!isWrapped(value) || !Object.isExtensible(value) || targets.has(value)) return value;
    if (!proxies.has(value)) {
      proxies.set(value, new Proxy(value, handler));
      targets.set(proxies.get(value), value);
    }
    return proxies.get(value);
  }
  return wrap(root);
}

@model
class Span extends Model {
  @has({ isa: z.int(), default: 0 }) accessor start;
  @has({ isa: z.int(), default: 10 }) end;
  @has({ isa: z.array(z.int()), default: () => [], trait: 'array', handles: ['push'] }) accessor stops;
  @has({ trigger: (self) => self.echo++ }) accessor echo;
  @has({ weak: true }) accessor owner;
  @has({ dependsOn: ['start', 'end'] }) get length() {
    return this.end - this.start;
  }
  disposals = 0;

  @invariant('must have room for its stops') roomy() {
    return this.length >= this.stops.length;
  }
  DEMOLISH() {
    this.disposals++;
  }
}

describe.each([
  ['a bare Proxy', (target) => new Proxy(target, {})],
  ['a deep Proxy', deepProxy],
])('through %s', (_kind, proxyOf) => {
  function pair(args) {
    const span = new Span(args);
    return [span, proxyOf(span)];
  }

  test('invariants hold and a refused write is undone', () => {
    const [span, proxy] = pair({ end: 1 });
    expect(issuesOf(() => (proxy.start = 2))).toEqual(['invariant']);
    expect(issuesOf(() => proxy.push(1, 2))).toEqual(['invariant']);
    expect(span).toEqual(new Span({ end: 1 }));
  });

  test('the proxy and its target share lazy values', () => {
    const [span, proxy] = pair();
    expect([proxy.length, isSet(span, 'length')]).toEqual([10, true]);
    span.end = 5;
    expect(proxy.length).toBe(5);
    proxy.end = 7;
    expect(span.length).toBe(7);
  });

  test('update, ref, clone and weak work', () => {
    const owner = new Date();
    const [span, proxy] = pair({ owner });
    update(proxy, { start: 20, end: 30 });
    ref(proxy, 'end').value = 40;
    expect([span.start, span.end, proxy.owner]).toEqual([20, 40, owner]);
    expect(clone(proxy, { start: 0 })).toMatchObject({ start: 0, end: 40, length: 40 });
  });

  test.each([
    ['proxy', 'proxy'],
    ['proxy', 'span'],
    ['span', 'proxy'],
  ])('a transaction on the %s covers writes to the %s', (opened, written) => {
    const [span, proxy] = pair();
    const change = (values) =>
      transaction({ span, proxy }[opened], () => Object.assign({ span, proxy }[written], values).push(1));
    change({ start: 20, end: 30 });
    expect(issuesOf(() => change({ end: 50, start: 60 }))).toEqual(['invariant']);
    expect([span.start, span.end, span.length, span.stops]).toEqual([20, 30, 10, [1]]);
  });

  test('a trigger cycle is caught', () => {
    const [span, proxy] = pair();
    expect(() => (proxy.echo = 1)).toThrow(DefinitionError);
    expect(isSet(span, 'echo')).toBe(false);
  });

  test('DEMOLISH runs once between the two', () => {
    const [span, proxy] = pair();
    proxy[Symbol.dispose]();
    span[Symbol.dispose]();
    expect(span.disposals).toBe(1);
  });
});

test('a proxy that watches writes sees the undoing too', () => {
  const written = [];
  const set = (target, key, value, receiver) => written.push(value) > 0 && Reflect.set(target, key, value, receiver);
  const proxy = new Proxy(new Span({ start: 3 }), { set });
  expect(issuesOf(() => (proxy.start = 77))).toEqual(['invariant']);
  expect(written.lastIndexOf(3)).toBeGreaterThan(written.lastIndexOf(77));
});
