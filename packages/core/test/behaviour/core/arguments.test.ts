import { has, isSet, Model, model, ValidationError } from 'antlers';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { expectError, issuesOf, styles, thrown } from './support.js';

describe.each(styles)('constructor arguments, with %s', (_, declare) => {
  it('stores what is passed and leaves the rest unset', () => {
    const object = new (declare({ x: { isa: z.number() }, y: { isa: z.number() } }))({ x: 1 });
    expect([object.x, object.y, isSet(object, 'x'), isSet(object, 'y')]).toEqual([1, undefined, true, false]);
  });

  it('may be left out', () => {
    const Subject = declare({ x: { default: 1 } });
    expect([new Subject().x, new Subject(undefined).x, Subject.create().x]).toEqual([1, 1, 1]);
    expect(issuesOf(() => new (declare({ x: { required: true } }))())).toEqual(['required x']);
  });

  it.each([[null], ['text'], [1], [true], [[1]], [() => {}]])('refuses %j in place of an object', (args) => {
    expect(issuesOf(() => new (declare({}))(args))).toEqual(['invalid']);
  });

  it('takes undefined as not passed, and null as a value', () => {
    const Subject = declare({ x: { default: 1 }, y: { required: true } });
    expect(new Subject({ x: undefined, y: null })).toMatchObject({ x: 1, y: null });
    expect(new Subject({ x: null, y: 0 }).x).toBe(null);
    expect(issuesOf(() => new Subject({ y: undefined }))).toEqual(['required y']);
    expect(issuesOf(() => new (declare({ x: { isa: z.number() } }))({ x: null }))).toEqual(['invalid x']);
  });

  it.each([[0], [''], [false], [Number.NaN]])('keeps the falsy value %j over a default', (x) => {
    expect(new (declare({ x: { default: 'default', required: true } }))({ x }).x).toBe(x);
  });

  it('reads only own enumerable keys', () => {
    const Subject = declare({ x: { default: 'default' } });
    const hidden = Object.defineProperties({}, { x: { value: 1 }, other: { value: 1 } });
    expect(new Subject(hidden).x).toBe('default');
    expect(new Subject(Object.create({ x: 1, other: 1 })).x).toBe('default');
    expect(new Subject(Object.assign(Object.create(null), { x: 1 })).x).toBe(1);
    expect(new Subject({ x: 1, [Symbol('tag')]: 1 }).x).toBe(1);
  });

  it('stores the value that it checked, from a getter that changes its answer', () => {
    const answers = [1, 'two', 'three'];
    const args = Object.defineProperty({}, 'x', { enumerable: true, get: () => answers.shift() });
    expect(new (declare({ x: { isa: z.number() } }))(args).x).toBe(1);
  });

  it('never changes the arguments, or follows them later', () => {
    const Subject = declare({ x: { coerce: Number }, y: { default: 2 } });
    const args = { x: '1' };
    const object = new Subject(args);
    expect(args).toStrictEqual({ x: '1' });
    args.x = '5';
    expect(object.x).toBe(1);
    expect(new Subject(Object.freeze(args)).x).toBe(5);
  });

  it('reports every problem in one error, before any default or trigger', () => {
    const callback = vi.fn();
    const Subject = declare({ x: { isa: z.number() }, y: { required: true } });
    expect(issuesOf(() => new Subject({ x: 'a', p: 1, q: 2 })).sort()).toEqual([
      'invalid x',
      'required y',
      'unknown p',
      'unknown q',
    ]);
    expect(issuesOf(() => new (declare({ x: { trigger: callback }, y: { isa: Date } }))({ x: 1, y: 1 }))).toEqual([
      'invalid y',
    ]);
    expect(issuesOf(() => new (declare({ x: { default: callback }, y: { required: true } }))())).toEqual([
      'required y',
    ]);
    expect(callback).not.toHaveBeenCalled();
  });

  it('reports unknown keys last, in the order given', () => {
    const Subject = declare({ y: { required: true } });
    expect(issuesOf(() => new Subject({ q: 1, p: 2 }))).toEqual(['required y', 'unknown q', 'unknown p']);
  });

  it('excuses a required attribute that has a default', () => {
    expect(new (declare({ x: { required: true, default: 1 } }))().x).toBe(1);
  });

  it('carries over the values of an instance without parsing them again', () => {
    const Subject = declare({ x: { isa: z.number().transform((n) => n + 1) }, y: { is: 'ro', initArg: 'why' } });
    const first = new Subject({ x: 1, why: 'y' });
    const second = new Subject(first);
    expect([second.x, second.y]).toEqual([2, 'y']);
    second.x = 10;
    expect([first.x, second.x]).toEqual([2, 11]);
  });

  it('reads the initArg and not the name', () => {
    const Subject = declare({ x: { initArg: 'ex', required: true, isa: z.number() } });
    expect(new Subject({ ex: 1 }).x).toBe(1);
    expect(issuesOf(() => new Subject({ x: 1 })).sort()).toEqual(['required ex', 'unknown x']);
    expect(issuesOf(() => new Subject({ ex: 'a' }))).toEqual(['invalid ex']);
    expectError(() => new Subject({}), ValidationError, 'ex');
  });

  it('lets two attributes share an initArg', () => {
    const Subject = declare({ x: { initArg: 'both' }, y: { initArg: 'both', coerce: String } });
    expect(new Subject({ both: 1 })).toMatchObject({ x: 1, y: '1' });
    expect(issuesOf(() => new Subject({ both: 1, extra: 1 }))).toEqual(['unknown extra']);
  });

  it('lets two attributes swap their keys', () => {
    expect(new (declare({ x: { initArg: 'y' }, y: { initArg: 'x' } }))({ x: 1, y: 2 })).toMatchObject({ x: 2, y: 1 });
  });

  it('forbids passing an attribute whose initArg is null', () => {
    const Subject = declare({ x: { initArg: null, default: 1 } });
    expect(new Subject().x).toBe(1);
    expect(issuesOf(() => new Subject({ x: 2 }))).toEqual(['unknown x']);
    expect(issuesOf(() => new Subject({ null: 2 }))).toEqual(['unknown null']);
  });
});

describe('unknown keys', () => {
  @model({ unknown: 'ignore' })
  class Lenient extends Model {
    @has({ isa: z.number() }) accessor size;
    @has({ initArg: null, default: 'own' }) accessor id;
  }

  it('are dropped by a class that ignores them, which still checks the rest', () => {
    const object = new Lenient({ size: 1, extra: 2, id: 'passed' });
    expect([object.size, object.id, 'extra' in object]).toEqual([1, 'own', false]);
    expect(issuesOf(() => new Lenient({ size: 'a', extra: 2 }))).toEqual(['invalid size']);
  });

  it('follow the parent unless the subclass says otherwise', () => {
    @model
    class Child extends Lenient {}
    @model({ unknown: 'reject' })
    class Strict extends Lenient {}
    class StrictChild extends Strict {}
    expect(new Child({ size: 1, extra: 2 }).size).toBe(1);
    expect(issuesOf(() => new StrictChild({ extra: 2 }))).toEqual(['unknown extra']);
  });

  it('get the nearest key as a suggestion', () => {
    @model
    class Person extends Model {
      @has() accessor firstName;
      @has({ initArg: 'surname' }) accessor lastName;
    }
    expect(thrown(() => new Person({ fristName: 'Ann' })).message).toMatch(/did you mean "firstName"/i);
    expect(thrown(() => new Person({ surnam: 'Lee' })).message).toMatch(/did you mean "surname"/i);
    expect(thrown(() => new Person({ elephant: 1 })).message).not.toMatch(/did you mean/i);
  });
});

describe('BUILDARGS', () => {
  @model
  class Point extends Model {
    @has({ isa: z.number(), required: true }) accessor x;
    @has({ isa: z.number(), default: 0 }) accessor y;
    static BUILDARGS(args) {
      return typeof args === 'number' ? { x: args } : args;
    }
    BUILD(args) {
      this.builtWith = args;
    }
  }

  it('reshapes the arguments, for the checks and for BUILD', () => {
    expect(new Point(3)).toMatchObject({ x: 3, y: 0, builtWith: { x: 3 } });
    expect(Point.create(4).x).toBe(4);
    expect(issuesOf(() => new Point(Number.NaN))).toEqual(['invalid x']);
  });

  it("runs once, on the class being built, which may call its parent's", () => {
    const calls = [];
    class Doubled extends Point {
      static BUILDARGS(args) {
        // biome-ignore lint/complexity/noThisInStatic: the receiver is what is tested.
        calls.push(this);
        return Point.BUILDARGS(args * 2);
      }
    }
    class Leaf extends Doubled {}
    expect(new Leaf(2).x).toBe(4);
    expect(calls).toEqual([Leaf]);
  });

  it('passes its own error through', () => {
    const failure = new RangeError('no');
    class Failing extends Point {
      static BUILDARGS() {
        throw failure;
      }
    }
    expect(thrown(() => new Failing({}))).toBe(failure);
  });
});
