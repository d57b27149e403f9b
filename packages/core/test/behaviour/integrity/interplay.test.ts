// Features that are each simple, used together.
import { DefinitionError, define, has, isSet, Model, model } from 'antlers';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { issuesOf } from './support.js';

test('a collection that is frozen during a failed write is still restored, and later writes are still checked', () => {
  const trigger = (self) => {
    self.push(1);
    Object.freeze(self.lines);
  };
  const Order = define(
    {
      lines: { isa: z.array(z.int()), default: () => [], trait: 'array', handles: ['push'] },
      stage: { default: 0, trigger },
      size: { default: 0 },
    },
    { invariants: { 'must be small': (self) => self.stage < 5 && self.size < 5 } },
  );
  const order = new Order();
  expect(issuesOf(() => (order.stage = 9))).toEqual(['invariant']);
  expect(issuesOf(() => (order.size = 9))).toEqual(['invariant']);
  expect(order.toJSON()).toEqual({ lines: [], stage: 0, size: 0 });
});

describe('a trait', () => {
  test("in a constructor starts from the field's initializer", () => {
    @model
    class Post extends Model {
      @has({ isa: z.array(z.string()), trait: 'array', handles: { tag: 'push' } }) tags = ['a'];
      @has({ trait: 'counter', handles: ['inc'] }) views = 10;
      constructor(args) {
        super(args);
        this.tag('b');
        this.inc();
      }
    }
    expect(new Post().toJSON()).toEqual({ tags: ['a', 'b'], views: 11 });
  });

  test('resets a counter to its initializer through a Proxy', () => {
    @model
    class Player extends Model {
      @has({ isa: z.int(), trait: 'counter', handles: ['reset'] }) accessor lives = 3;
    }
    expect(new Proxy(new Player({ lives: 1 }), {}).reset()).toBe(3);
  });

  test('that fails leaves a lazy counter unbuilt', () => {
    const Meter = define({ n: { isa: z.int().max(1), lazy: true, default: 1, trait: 'counter', handles: ['inc'] } });
    const meter = new Meter();
    expect([issuesOf(() => meter.inc()), isSet(meter, 'n')]).toEqual([['invalid at n'], false]);
  });
});

describe('a lazy value is never stale', () => {
  @model
  class Square extends Model {
    @has({ default: 1 }) accessor side;
    @has({ default: 0 }) accessor margin;
    @has({ dependsOn: ['side'] }) get area() {
      return this.side ** 2;
    }
  }

  test('through a proxy that ignores writes', () => {
    const readOnly = (target) =>
      new Proxy(target, {
        set: () => true,
        get(_, key, receiver) {
          const value = Reflect.get(target, key, receiver);
          return typeof value === 'object' && value !== null ? readOnly(value) : value;
        },
      });
    const square = new Square();
    const view = readOnly(square);
    expect(view.area).toBe(1);
    square.side = 2;
    expect([view.area, square.area]).toEqual([4, 4]);
    square.side = 3;
    expect(view.area).toBe(9);
  });

  test("in a subclass whose getter calls its parent's", () => {
    @model
    class Framed extends Square {
      @has({ dependsOn: ['margin'] }) get area() {
        return super.area + this.margin;
      }
    }
    const framed = new Framed({ margin: 10 });
    expect(framed.area).toBe(11);
    framed.side = 2;
    expect(framed.area).toBe(14);
  });

  test('on a subclass that has its own value for a class attribute', () => {
    @model
    class Job extends Model {
      @has() static accessor retries = 3;
      @has({ lazy: true, dependsOn: ['retries'], default: (Class) => Class.retries + 1 }) static accessor attempts;
    }
    class Upload extends Job {}
    expect([Job.attempts, Upload.attempts]).toEqual([4, 4]);
    Job.retries = 5;
    expect(Upload.attempts).toBe(6);
    Upload.retries = 10;
    expect([Job.attempts, Upload.attempts]).toEqual([6, 11]);
  });

  test('after a round trip, since one that parse would read back is refused', () => {
    const slug = { lazy: true, json: true, dependsOn: ['title'], default: (self) => self.title };
    expect(() => define({ title: {}, slug })).toThrow(DefinitionError);
    const Post = define({ title: {}, slug: { ...slug, initArg: null } });
    const post = Post.parse({ title: 'one', slug: 'one' });
    post.title = 'two';
    expect(post.slug).toBe('two');
  });
});

test("a failed write to a class attribute undoes what its trigger wrote under the class's own name", () => {
  @model
  class Job extends Model {
    @has() static accessor changes = 0;
    @has({ trigger: 'refuse' }) static accessor limit = 1;
    static refuse() {
      Job.changes++;
      throw new RangeError('no');
    }
  }
  expect(() => (Job.limit = 2)).toThrow(RangeError);
  expect([Job.limit, Job.changes]).toEqual([1, 0]);
});

test("a copy of a subclass's instance keeps a value that cannot be passed, and checks it", () => {
  const Parent = define({ id: { isa: z.int(), initArg: null, default: 1 } });
  const Child = define({ id: { isa: z.number(), default: 2 } }, { extends: Parent });
  const child = new Child();
  expect(new Parent(child).id).toBe(2);
  child.id = 0.5;
  expect(issuesOf(() => new Parent(child))).toEqual(['invalid at id']);
});
