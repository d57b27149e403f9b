import { AccessError, after, around, before, has, invariant, isSet, Model, model, transaction, update } from 'antlers';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { issuesOf } from './support.js';

@model
class Span extends Model {
  @has({ isa: z.int(), default: 0, trigger: 'moved' }) accessor start;
  @has({ isa: z.int(), default: 10, coerce: Number, trigger: 'moved' }) end;
  @has({ isa: z.string().nullable().default('none'), clearer: 'clearLabel' }) accessor label;
  @has({ is: 'ro', default: 'days', writer: 'setUnit' }) accessor unit;
  @has({ is: 'wo', reader: 'readKey' }) accessor key;
  @has({ dependsOn: ['start', 'end'] }) get length() {
    return this.end - this.start;
  }
  log = [];

  moved(value, old) {
    this.log.push({ value, old, length: this.length });
    if (value === 13) throw new RangeError('unlucky');
  }
  @invariant('start must not be after end') ordered() {
    return this.length >= 0;
  }
}

const boundsOf = (span) => [span.start, span.end];

test('all values are coerced and stored before any trigger fires, and the object is returned', () => {
  const span = new Span();
  expect(update(span, { start: 20, end: '25' })).toBe(span);
  expect(span.log).toEqual([
    { value: 20, old: 0, length: 5 },
    { value: 25, old: 10, length: 5 },
  ]);
});

test('one bad value stores none and fires no trigger', () => {
  const span = new Span();
  expect(issuesOf(() => update(span, { start: 1, label: 5 }))).toEqual(['invalid at label']);
  expect([span.start, span.log]).toEqual([0, []]);
});

test('a trigger that throws, or a broken invariant, undoes all of it', () => {
  const span = new Span();
  expect(() => update(span, { start: 1, end: 13, label: 'new' })).toThrow(RangeError);
  expect(issuesOf(() => update(span, { start: 6, end: 5, label: 'new' }))).toEqual(['invariant']);
  expect([...boundsOf(span), span.label, span.length]).toEqual([0, 10, 'none', 10]);
});

test('it fills no default, skips undefined and stores null', () => {
  const span = new Span({ start: 3 });
  span.clearLabel();
  update(span, { start: undefined, end: 4, label: undefined });
  expect([...boundsOf(span), isSet(span, 'label')]).toEqual([3, 4, false]);
  expect(update(span, { label: null }).label).toBeNull();
});

test('it respects ro, even with a named writer, and writes wo', () => {
  const span = new Span();
  expect(() => update(span, { start: 1, unit: 'weeks' })).toThrow(AccessError);
  expect(() => update(span, { length: 1 })).toThrow(AccessError);
  expect([span.start, span.unit]).toEqual([0, 'days']);
  expect(update(span, { key: 'secret' }).readKey()).toBe('secret');
});

test('an unknown key is refused with the nearest name, as is a plain field', () => {
  const span = new Span();
  expect(issuesOf(() => update(span, { start: 1, lable: 'x' }))).toEqual(['unknown at lable']);
  expect(() => update(span, { lable: 'x' })).toThrow(/label/);
  expect(issuesOf(() => update(span, { log: [] }))).toEqual(['unknown at log']);
  expect(span.start).toBe(0);
});

test('it reads own keys only, changes nothing in them, and lets none reach a prototype', () => {
  const span = new Span();
  update(span, Object.freeze(Object.assign(Object.create({ start: 5 }), { end: '7' })));
  expect(boundsOf(span)).toEqual([0, 7]);
  expect(issuesOf(() => update(span, JSON.parse('{ "__proto__": { "start": 1 } }')))).toEqual(['unknown at __proto__']);
  expect(Object.getPrototypeOf(span)).toBe(Span.prototype);
});

test('inside a transaction it leaves the invariants to that', () => {
  const span = new Span();
  transaction(span, () => {
    update(span, { start: 20 });
    update(span, { end: 30 });
  });
  expect(boundsOf(span)).toEqual([20, 30]);
});

@model
class Pair extends Model {
  @has({ default: 0, trigger: 'triggered' }) accessor a;
  @has({ default: 0, trigger: 'triggered' }) accessor b;
  log = [];

  triggered(value) {
    this.log.push(`trigger ${value} sees ${this.a},${this.b}`);
  }
  @before(['a', 'b']) announce(value) {
    if (value < 0) throw new RangeError('negative');
    this.log.push(`before ${value}`);
  }
  @around('a') double(next, value) {
    return next(value * 2);
  }
  @after(['a', 'b']) report(value) {
    this.log.push(`after ${value}`);
  }
}

test("each attribute's modifiers run, before and after its trigger", () => {
  const { log } = update(new Pair(), { a: 1, b: 5 });
  expect(log.filter((line) => !line.includes('5 ') && !line.endsWith(' 5'))).toEqual([
    'before 1',
    'trigger 2 sees 2,5',
    'after 1',
  ]);
  expect(log.filter((line) => line.includes(' 5'))).toEqual(['before 5', 'trigger 5 sees 2,5', 'after 5']);
});

test('a modifier can refuse it', () => {
  const pair = new Pair();
  expect(() => update(pair, { a: 1, b: -1 })).toThrow(RangeError);
  expect([pair.a, pair.b]).toEqual([0, 0]);
});
