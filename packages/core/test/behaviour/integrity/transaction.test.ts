import { AccessError, AntlersError, define, has, invariant, Model, model, transaction } from 'antlers';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { issuesOf, thrownBy } from './support.js';

const failure = new Error('refused');
const fail = () => {
  throw failure;
};

@model
class Span extends Model {
  @has({ isa: z.int(), default: 0, trigger: 'moved' }) accessor start;
  @has({ isa: z.int(), default: 10 }) end;
  @has({ is: 'ro', default: 'days' }) accessor unit;
  checks = 0;
  moves = 0;

  moved() {
    this.moves++;
  }
  @invariant('start must not be after end') ordered() {
    this.checks++;
    return this.start <= this.end;
  }
}

const boundsOf = (span) => [span.start, span.end];

test('invariants are checked once, at the end, and the result is returned', () => {
  const span = new Span();
  span.checks = 0;
  const result = transaction(span, () => {
    span.start = 20;
    span.end = 30;
    return 'moved';
  });
  expect([result, span.checks, ...boundsOf(span)]).toEqual(['moved', 1, 20, 30]);
});

test('a broken invariant undoes all of it', () => {
  const span = new Span();
  expect(issuesOf(() => transaction(span, () => Object.assign(span, { end: 15, start: 20 })))).toEqual(['invariant']);
  expect(boundsOf(span)).toEqual([0, 10]);
});

test.each([failure, undefined, 'text'])('whatever is thrown (%s) passes through and undoes all of it', (thrown) => {
  const span = new Span();
  const change = () => {
    span.end = 15;
    throw thrown;
  };
  expect(thrownBy(() => transaction(span, change))).toBe(thrown);
  expect(boundsOf(span)).toEqual([0, 10]);
});

test('each write inside is still checked and fires its trigger at once, and ro still holds', () => {
  const span = new Span();
  transaction(span, () => {
    span.start = 1;
    expect(span.moves).toBe(1);
    expect(issuesOf(() => (span.end = 'late'))).toEqual(['invalid at end']);
    expect(() => (span.unit = 'weeks')).toThrow(AccessError);
  });
  expect([...boundsOf(span), span.unit]).toEqual([1, 10, 'days']);
});

test('an inner transaction leaves the invariants to the outer one', () => {
  const span = new Span();
  transaction(span, () => {
    expect(transaction(span, () => (span.start = 20))).toBe(20);
    span.end = 30;
  });
  expect(boundsOf(span)).toEqual([20, 30]);
});

test('an inner transaction that fails undoes only itself', () => {
  const span = new Span();
  transaction(span, () => {
    span.start = 1;
    expect(thrownBy(() => transaction(span, () => [span.start++, span.end++, fail()]))).toBe(failure);
    expect(boundsOf(span)).toEqual([1, 10]);
  });
  expect(boundsOf(span)).toEqual([1, 10]);
});

test('an outer transaction that fails undoes the inner ones that succeeded', () => {
  const span = new Span();
  expect(thrownBy(() => transaction(span, () => [transaction(span, () => span.end++), fail()]))).toBe(failure);
  expect(boundsOf(span)).toEqual([0, 10]);
});

test('after one has ended, either way, the next write is on its own', () => {
  const span = new Span();
  transaction(span, () => span.end++);
  expect(issuesOf(() => (span.start = 20))).toEqual(['invariant']);
  thrownBy(() => transaction(span, fail));
  expect(issuesOf(() => (span.start = 20))).toEqual(['invariant']);
  expect(boundsOf(span)).toEqual([0, 11]);
});

test('it covers a class without invariants, triggers or modifiers, however often that was written before', () => {
  @model
  class Point extends Model {
    @has({ isa: z.int(), default: 0, writer: 'setX' }) accessor x;
    @has({ isa: z.int(), default: 0 }) y;
    @has() accessor label;
  }
  const point = new Point();
  for (let step = 1; step <= 500; step++) point.x = step;
  const change = () => [point.x++, point.setX(7), point.y++, Object.assign(point, { label: 'moved' }), fail()];
  expect(thrownBy(() => transaction(point, change))).toBe(failure);
  expect(point).toEqual(new Point({ x: 500 }));
});

test('it covers one object: another is checked at each write and is not restored', () => {
  const [span, other] = [new Span(), new Span()];
  const change = () => {
    span.end = 11;
    other.end = 12;
    other.start = 20;
  };
  expect(issuesOf(() => transaction(span, change))).toEqual(['invariant']);
  expect([span.end, ...boundsOf(other)]).toEqual([10, 0, 12]);
});

test("nested over two objects, an error in the callback restores both, and the outer's invariant only the outer", () => {
  const [outer, inner] = [new Span(), new Span()];
  const both = (change) => transaction(outer, () => transaction(inner, change));
  expect(thrownBy(() => both(() => [outer.end++, inner.end++, fail()]))).toBe(failure);
  expect([outer.end, inner.end]).toEqual([10, 10]);
  expect(issuesOf(() => both(() => Object.assign(outer, { end: -inner.end++ })))).toEqual(['invariant']);
  expect([outer.end, inner.end]).toEqual([10, 11]);
});

test('an object in a transaction equals one with the same values', () => {
  const Point = define({ x: { default: 0 } });
  const point = new Point();
  transaction(point, () => {
    point.x = 1;
    expect(point).toEqual(new Point({ x: 1 }));
  });
  expect(point).toStrictEqual(new Point({ x: 1 }));
});

test('what is no model is refused before the callback runs', () => {
  expect(() => transaction({}, fail)).toThrow(AntlersError);
});
