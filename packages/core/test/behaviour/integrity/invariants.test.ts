import { after, define, has, invariant, Model, model, Role, ref, role, update, withRoles, writer } from 'antlers';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { issuesOf, thrownBy } from './support.js';

const setStart = writer();

@model
class Span extends Model {
  @has({ isa: z.int(), default: 0, writer: setStart }) accessor start;
  @has({ isa: z.int(), default: 10, writer: 'setEnd', accessor: 'endAt', clearer: 'clearEnd' }) accessor end;
  @has({ is: 'ro', isa: z.int(), default: 0, trait: 'counter', handles: { pad: 'inc' } }) accessor padding;
  @has({ isa: z.int(), default: 0 }) gap;

  @invariant('start must not be after end')
  ordered() {
    return this.start + this.padding + this.gap <= this.end;
  }
}

describe('at construction', () => {
  test('a broken invariant is a ValidationError with its message and the name of the class', () => {
    const build = () => new Span({ start: 11 });
    expect(issuesOf(build)).toEqual(['invariant']);
    expect(thrownBy(build).message).toContain('start must not be after end');
    expect(thrownBy(build).message).toContain('Span');
  });

  test('create, parse and safeParse check it too', () => {
    expect(issuesOf(() => Span.create({ start: 11 }))).toEqual(['invariant']);
    expect(issuesOf(() => Span.parse({ start: 11 }))).toEqual(['invariant']);
    expect(Span.safeParse({ start: 11 }).success).toBe(false);
  });

  test('it is not asked about arguments that failed their own check', () => {
    expect(issuesOf(() => new Span({ start: 11.5 }))).toEqual(['invalid at start']);
  });

  test('it runs once, after triggers and BUILD, whatever they write, and sees plain and private fields', () => {
    const log = [];
    @model
    class Repaired extends Model {
      @has({ trigger: 'spoil' }) accessor input;
      @has() accessor state;
      #secret = 'private';
      open = 'plain';
      spoil() {
        this.state = 'spoilt';
      }
      BUILD() {
        this.state = 'still spoilt';
        this.state = 'mended';
      }
      @invariant('must be mended') mended() {
        log.push([this.state, this.open, this.#secret]);
        return this.state === 'mended';
      }
    }
    new Repaired({ input: 1 });
    expect(log).toEqual([['mended', 'plain', 'private']]);
  });

  test('what BUILD breaks is refused', () => {
    @model
    class Spoilt extends Span {
      BUILD() {
        this.start = 99;
      }
    }
    expect(issuesOf(() => new Spoilt())).toEqual(['invariant']);
  });

  test("a nested model's invariant is reported at its path", () => {
    const Trip = define({ span: { isa: Span } });
    expect(issuesOf(() => new Trip({ span: { start: 11 } }))).toEqual(['invariant at span']);
  });
});

describe('after a write', () => {
  test.each([
    ['assignment', (span) => (span.start = 11)],
    ['assignment to a field', (span) => (span.gap = 11)],
    ['a named writer', (span) => span.setEnd(-1)],
    ['a combined accessor', (span) => span.endAt(-1)],
    ['a writer token', (span) => setStart(span, 11)],
    ['update', (span) => update(span, { start: 6, end: 5 })],
    ['ref', (span) => (ref(span, 'start').value = 11)],
    ['a trait', (span) => span.pad(11)],
    ['a clearer', (span) => span.clearEnd()],
    ['Object.assign of plain data', (span) => Object.assign(span, { start: 11 })],
  ])('%s that breaks it is refused and undone', (_route, write) => {
    const span = new Span();
    expect(issuesOf(() => write(span))).toEqual(['invariant']);
    expect([span.start, span.end, span.padding, span.gap]).toEqual([0, 10, 0, 0]);
    expect(span).toEqual(new Span());
  });

  test('a write that keeps it is stored', () => {
    const span = new Span();
    span.start = 10;
    expect(span.start).toBe(10);
  });

  test('only the outermost write checks it, after triggers and after modifiers, and a read never does', () => {
    const log = [];
    @model
    class Mirror extends Model {
      @has({ default: 0, trigger: 'copy' }) accessor a;
      @has({ default: 0 }) accessor b;
      @has({ default: 0 }) accessor c;
      copy(value) {
        this.b = value;
      }
      @after('a') copyAgain(value) {
        this.c = value;
      }
      @invariant('all must agree') agree() {
        log.push([this.a, this.b, this.c]);
        return this.a === this.b && this.b === this.c;
      }
    }
    const mirror = new Mirror();
    log.length = 0;
    mirror.a = 5;
    expect(mirror.c).toBe(5);
    expect(log).toEqual([[5, 5, 5]]);
  });

  test('an error from the invariant itself passes through, and the write is undone', () => {
    const failure = new RangeError('cannot tell');
    const invariants = {
      'must be known': (self) => {
        if (self.n === 13) throw failure;
        return true;
      },
    };
    const counter = new (define({ n: { default: 0 } }, { invariants }))();
    expect(thrownBy(() => (counter.n = 13))).toBe(failure);
    expect(counter.n).toBe(0);
  });

  test('an invariant that forgets to return does not pass', () => {
    const Careless = define({ n: {} }, { invariants: { 'must hold': () => undefined } });
    expect(() => new Careless()).toThrow(/must hold/);
  });

  test('the error holds no value', () => {
    const error = thrownBy(() => (new Span().start = 987654));
    expect(`${error.message} ${JSON.stringify(error.issues)}`).not.toContain('987654');
  });
});

describe('inheritance and roles', () => {
  @model
  class ShortSpan extends Span {
    @invariant('must be short') short() {
      return this.end - this.start <= 10;
    }
  }

  test("a child has its parent's invariants and its own; the parent gains none", () => {
    const span = new ShortSpan();
    expect(() => (span.start = 11)).toThrow(/start must not be after end/);
    expect(() => (span.end = 11)).toThrow(/must be short/);
    expect(new Span({ end: 11 }).end).toBe(11);
  });

  test("a child's invariant guards an attribute of a parent that has none", () => {
    @model
    class Loose extends Model {
      @has({ isa: z.int(), default: 0, writer: 'setN' }) accessor n;
      @has({ isa: z.int(), default: 0 }) m;
    }
    const loose = new Loose();
    loose.n = 1;
    @model
    class Even extends Loose {
      @invariant('must be even') even() {
        return (this.n + this.m) % 2 === 0;
      }
    }
    const even = new Even();
    expect(issuesOf(() => (even.n = 1))).toEqual(['invariant']);
    expect(issuesOf(() => (even.m = 1))).toEqual(['invariant']);
    expect(issuesOf(() => even.setN(1))).toEqual(['invariant']);
    loose.n = 3;
    expect([even.n, even.m, loose.n]).toEqual([0, 0, 3]);
  });

  test('a subclass without a decorator keeps them', () => {
    class Described extends Span {
      describe() {
        return `${this.start} to ${this.end}`;
      }
    }
    const span = new Described();
    expect(issuesOf(() => (span.start = 11))).toEqual(['invariant']);
    expect(span.describe()).toBe('0 to 10');
  });

  test("a child's invariant of the same method name does not remove the parent's", () => {
    @model
    class Late extends Span {
      @invariant('must not start early') ordered() {
        return this.start >= 0;
      }
    }
    expect(() => new Late({ start: -1 })).toThrow(/must not start early/);
    expect(() => new Late({ start: 11 })).toThrow(/start must not be after end/);
  });

  test('a role brings its invariants', () => {
    @role
    abstract class Capped extends Role {
      @has({ isa: z.int(), default: 20 }) accessor cap;
      @invariant('end must not pass the cap') capped() {
        return this.end <= this.cap;
      }
    }
    @model
    class CappedSpan extends withRoles(Span, Capped) {}
    const span = new CappedSpan();
    expect(() => (span.end = 21)).toThrow(/must not pass the cap/);
    expect(() => (span.cap = 9)).toThrow(/must not pass the cap/);
    expect(() => (span.start = 11)).toThrow(/start must not be after end/);
    expect([span.start, span.end, span.cap]).toEqual([0, 10, 20]);
  });

  test('define adds invariants to those of its parent', () => {
    const Positive = define({}, { extends: Span, invariants: { 'must be positive': (self) => self.start >= 0 } });
    const span = new Positive();
    expect(() => (span.start = -1)).toThrow(/must be positive/);
    expect(() => (span.start = 11)).toThrow(/start must not be after end/);
  });
});
