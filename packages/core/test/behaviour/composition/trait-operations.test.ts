import { AccessError, define, has, Model, model } from 'antlers';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { expectRefusal, issuesOf } from './support.js';

function holder(options, args?) {
  @model
  class Holder extends Model {
    @has(options) accessor value!: unknown;
  }
  return new Holder(args);
}

describe('the array trait', () => {
  const list = (handles, value) => holder({ isa: z.array(z.int()), trait: 'array', handles }, { value });

  it('has JavaScript’s mutators and their results', () => {
    const numbers = list(['push', 'pop', 'shift', 'unshift', 'splice', 'sort', 'reverse', 'fill'], [3, 1]);
    expect([numbers.push(4, 2), numbers.unshift(9), numbers.pop(), numbers.shift()]).toEqual([4, 5, 2, 9]);
    expect(numbers.splice(1, 1, 10, 5)).toEqual([1]);
    expect(numbers.sort((a, b) => a - b)).toEqual([3, 4, 5, 10]);
    expect(numbers.reverse()).toEqual([10, 5, 4, 3]);
    expect(numbers.fill(0, -1)).toBe(numbers.value);
    expect(numbers.value).toEqual([10, 5, 4, 0]);
  });

  it('has its readers, length and fixed arguments', () => {
    const numbers = list({ count: 'length', last: ['at', -1], map: 'map', csv: ['join', ','], all: 'values' }, [1, 2]);
    expect([numbers.count(), numbers.last(), numbers.map((n) => n * 2), numbers.csv()]).toEqual([2, 2, [2, 4], '1,2']);
    expect([...numbers.all()]).toEqual([1, 2]);
  });

  it('stores none of several members if one is bad, and gives its place', () => {
    const numbers = list(['push', 'unshift', 'splice', 'fill'], [1, 2]);
    expect(issuesOf(() => numbers.push(3, 'x', 4.5))).toEqual(['invalid at value.3', 'invalid at value.4']);
    expect(issuesOf(() => numbers.unshift(3, 'x'))).toEqual(['invalid at value.1']);
    expect(issuesOf(() => numbers.splice(-1, 1, 'x'))).toEqual(['invalid at value.1']);
    expect(issuesOf(() => numbers.fill('x', 1))).toEqual(['invalid at value.1']);
    expect(numbers.value).toEqual([1, 2]);
  });
});

describe('the other traits', () => {
  it('map', () => {
    const handles = ['get', 'set', 'has', 'delete', 'clear', 'size', 'keys'];
    const prices = holder({ isa: z.map(z.string(), z.int()), default: () => new Map(), trait: 'map', handles });
    expect(prices.set('a', 1)).toBe(prices.value);
    prices.set('b', 2);
    expect([prices.get('a'), prices.has('c'), prices.size(), [...prices.keys()]]).toEqual([1, false, 2, ['a', 'b']]);
    expect(issuesOf(() => prices.set('a', 'x'))).toEqual(['invalid at value.a']);
    expect(issuesOf(() => prices.set(1, 1))).toHaveLength(1);
    expect([prices.delete('b'), prices.delete('b'), [...prices.value]]).toEqual([true, false, [['a', 1]]]);
    expect([prices.clear(), prices.size()]).toEqual([undefined, 0]);
  });

  it('set', () => {
    const handles = ['add', 'has', 'delete', 'clear', 'size'];
    const tags = holder({
      isa: z.set(z.string().toLowerCase()).max(2),
      default: () => new Set(),
      trait: 'set',
      handles,
    });
    expect(tags.add('A')).toBe(tags.value);
    tags.add('b');
    tags.add('B');
    expect(issuesOf(() => tags.add('c'))).toEqual(['invalid at value']);
    expect([tags.has('a'), tags.size(), tags.delete('a'), tags.delete('a')]).toEqual([true, 2, true, false]);
    expect([tags.clear(), tags.size()]).toEqual([undefined, 0]);
  });

  it('record', () => {
    const handles = ['get', 'set', 'has', 'delete', 'keys'];
    const env = holder(
      { isa: z.record(z.string().min(2), z.string().trim()), trait: 'record', handles },
      { value: {} },
    );
    expect([env.set('HOME', ' /a '), env.get('HOME'), env.has('HOME'), env.keys()]).toEqual([
      '/a',
      '/a',
      true,
      ['HOME'],
    ]);
    expect(issuesOf(() => env.set('HOME', 1))).toEqual(['invalid at value.HOME']);
    expect(issuesOf(() => env.set('x', ''))).toEqual(['invalid at value.x']);
    expect([env.delete('HOME'), env.delete('HOME'), env.value]).toEqual([true, false, {}]);
  });

  it('record, whose keys never reach a prototype', () => {
    const env = holder({ trait: 'record', handles: ['get', 'set', 'has', 'delete'] }, { value: {} });
    expect([env.get('constructor'), env.has('toString'), env.delete('valueOf')]).toEqual([undefined, false, false]);
    expect(env.get('__proto__')).toBeUndefined();
    expect(issuesOf(() => env.set('__proto__', { admin: true }))).toEqual(['invalid at value.__proto__']);
    expect(env.value.admin).toBeUndefined();
    expect([env.set('constructor', 1), env.get('constructor')]).toEqual([1, 1]);
  });

  it('counter, whose reset evaluates the default again', () => {
    let start = 5;
    const handles = { inc: 'inc', dec: 'dec', reset: 'reset', double: ['inc', 2] };
    const hits = holder({ isa: z.int().min(0), default: () => start++, trait: 'counter', handles });
    expect([hits.inc(), hits.inc(4), hits.dec(), hits.dec(2), hits.double()]).toEqual([6, 10, 9, 7, 9]);
    expect(issuesOf(() => hits.dec(10))).toEqual(['invalid at value']);
    expect([hits.value, hits.reset(), hits.value]).toEqual([9, 6, 6]);
  });

  it('counter, with an initializer or of bigints', () => {
    @model
    class Stock extends Model {
      @has({ trait: 'counter', handles: ['inc', 'reset'] }) accessor count = 3;
      @has({ trait: 'counter', handles: { resetLevel: 'reset' } }) level = 4;
      @has({ isa: z.bigint(), trait: 'counter', handles: { grow: 'inc' } }) accessor total!: bigint;
    }
    const stock = new Stock({ count: 10, level: 10, total: 1n });
    expect([stock.inc(), stock.reset(), stock.resetLevel(), stock.grow(), stock.grow(5n)]).toEqual([11, 3, 4, 2n, 7n]);
  });

  it('boolean', () => {
    const flag = holder({ isa: z.boolean(), default: false, trait: 'boolean', handles: ['set', 'unset', 'toggle'] });
    expect([flag.set(), flag.set(), flag.toggle(), flag.toggle(), flag.unset()]).toEqual([
      true,
      true,
      false,
      true,
      false,
    ]);
    expect(flag.value).toBe(false);
  });

  it('string', () => {
    const handles = ['append', 'prepend', 'replace', 'clear'];
    const text = holder({ isa: z.string().max(5), default: 'a', trait: 'string', handles });
    expect([text.append('a'), text.prepend('b'), text.replace('a', 'c')]).toEqual(['aa', 'baa', 'bca']);
    expect(text.replace(/[ab]/g, (letter) => letter.toUpperCase())).toBe('BcA');
    expect(issuesOf(() => text.append('long'))).toEqual(['invalid at value']);
    expect([text.value, text.clear(), text.value]).toEqual(['BcA', '', '']);
  });

  it('refuse an argument of the wrong kind, with or without isa', () => {
    const hits = holder({ default: 1, trait: 'counter', handles: ['inc', 'dec'] });
    const text = holder({ isa: z.string(), default: 'a', trait: 'string', handles: ['append', 'prepend', 'replace'] });
    const env = holder({ default: () => ({}), trait: 'record', handles: ['set'] });
    const misuses = [
      () => hits.inc('1'),
      () => hits.dec(Number.NaN),
      () => text.append(),
      () => text.prepend(1),
      () => text.replace('a'),
      () => env.set(undefined, 1),
    ];
    for (const misuse of misuses) expect(issuesOf(misuse)).toEqual(['invalid at value']);
    expect([hits.value, text.value, env.value]).toEqual([1, 'a', {}]);
  });
});

describe('a trait on an attribute without a value', () => {
  it('starts a write from the empty value, and checks the result', () => {
    const unset = (trait, operation, isa?) => holder({ trait, handles: { run: operation }, ...(isa && { isa }) });
    expect([unset('array', 'push').run('a'), unset('counter', 'inc').run()]).toEqual([1, 1]);
    expect([unset('boolean', 'toggle').run(), unset('string', 'append').run('a')]).toEqual([true, 'a']);
    expect([unset('map', 'set').run(1, 2), unset('set', 'add').run(1)]).toEqual([new Map([[1, 2]]), new Set([1])]);
    const pair = unset('array', 'push', z.array(z.int()).min(2));
    expect(issuesOf(() => pair.run(1))).toEqual(['invalid at value']);
    expect(pair.value).toBeUndefined();
  });

  it('throws AccessError for a read', () => {
    expect(() => holder({ trait: 'array', handles: ['length'] }).length()).toThrow(AccessError);
  });

  it('builds a lazy default first', () => {
    const list = holder({ lazy: true, default: () => [1], trait: 'array', handles: ['push'] });
    expect([list.push(2), list.value]).toEqual([2, [1, 2]]);
  });
});

describe('a bad trait fails when the class is defined', () => {
  it('for an unknown trait, with the nearest', () => {
    expectRefusal(() => define({ tags: { trait: 'aray', handles: ['push'] } }), 'tags', 'array');
  });

  it('for unknown operations, naming each, with the nearest', () => {
    const handles = { add: 'psuh', count: 'size', fine: 'pop' };
    expectRefusal(() => define({ tags: { trait: 'array', handles } }), 'tags', 'psuh', 'push', 'size');
    expectRefusal(() => define({ hits: { trait: 'counter', handles: { make: 'constructor' } } }), 'constructor', 'inc');
  });

  it.each([
    ['array', z.string(), 'push'],
    ['map', z.record(z.string(), z.int()), 'set'],
    ['set', z.array(z.int()).readonly(), 'add'],
    ['counter', z.string().optional(), 'inc'],
    ['boolean', Number, 'toggle'],
  ])('for an isa that cannot hold a %s', (trait, isa, operation) => {
    expectRefusal(() => define({ value: { isa, trait, handles: [operation] } }), 'value', trait, 'isa');
  });
});
