import { AccessError, before, has, Model, model } from 'antlers';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { compiler } from '../compiler.js';
import { expectDefinitionError, issuesOf, thrown } from './support.js';

describe('the steps of construction', () => {
  it('run in order over a hierarchy', () => {
    const log = [];
    const note = (step) => (value) => {
      log.push(step);
      return value;
    };
    @model
    class Parent extends Model {
      @has({ coerce: note('check z'), trigger: note('trigger z') }) accessor z;
      @has({ default: note('default d'), isa: z.any().transform(() => 1) }) accessor d;
      static BUILDARGS = note('BUILDARGS');
      constructor(args) {
        super(args);
        log.push('parent body');
      }
      BUILD() {
        log.push('parent BUILD');
      }
    }
    @model
    class Child extends Parent {
      @has({ coerce: note('check b'), trigger: note('trigger b') }) accessor b;
      @has({ coerce: note('check a'), trigger: note('trigger a') }) accessor a;
      plain = log.push('child initializer');
      constructor(args) {
        super(args);
        log.push('child body');
      }
      BUILD() {
        log.push('child BUILD');
      }
    }
    new Child({ a: 1, b: 2, z: 3 });
    expect(log).toEqual([
      ...['BUILDARGS', 'check z', 'check b', 'check a'],
      ...['parent body', 'child initializer', 'child body'],
      ...['default d', 'trigger z', 'trigger b', 'trigger a', 'parent BUILD', 'child BUILD'],
    ]);
  });

  it("show a subclass's plain and private fields to defaults, triggers and BUILD", () => {
    const seen = [];
    @model
    class Parent extends Model {
      @has({ builder: 'describe' }) accessor label;
      @has({ trigger: (self) => seen.push(self.describe()) }) accessor size;
      describe() {
        return 'parent';
      }
      BUILD() {
        seen.push(this.describe());
      }
    }
    @model
    class Child extends Parent {
      plain = 'plain';
      #secret = 'secret';
      describe() {
        return `${this.plain} ${this.#secret}`;
      }
    }
    expect([new Child({ size: 1 }).label, ...seen]).toEqual(Array(3).fill('plain secret'));
  });

  it('are not confused by other instances built on the way', () => {
    const built = [];
    @model
    class Tree extends Model {
      @has({ isa: z.int() }) accessor depth;
      @has({ default: (self) => self.depth * 10 }) accessor weight;
      constructor(args) {
        super(args);
        if (args.depth === 0) return;
        expect(issuesOf(() => Tree.create({ depth: 0.5 }))).toEqual(['invalid depth']);
        this.child = Tree.create({ depth: args.depth - 1 });
      }
      BUILD() {
        built.push([this.depth, this.weight]);
      }
    }
    new Tree({ depth: 2 });
    expect(built).toEqual([0, 1, 2].map((depth) => [depth, depth * 10]));
  });

  it('survive an instance built before super() is called', () => {
    @model
    class Inner extends Model {
      @has({ default: 'inner' }) accessor label;
    }
    @model
    class Outer extends Model {
      @has({ isa: Inner }) accessor inner;
      @has({ default: (self) => `${self.inner.label} ${self.suffix}` }) accessor label;
      suffix = 'and outer';
      constructor() {
        super({ inner: new Inner() });
      }
    }
    expect(new Outer().label).toBe('inner and outer');
  });
});

describe("a class's own constructor", () => {
  it('gets every argument, and new.target', () => {
    @model
    class Tagged extends Model {
      @has() accessor size;
      constructor(args, ...rest) {
        super(args);
        this.seen = [new.target, ...rest];
      }
    }
    expect(new Tagged({ size: 1 }, 'a', 'b').seen).toEqual([Tagged, 'a', 'b']);
    expect(Tagged.create({ size: 1 }, 'c').seen).toEqual([Tagged, 'c']);
  });

  @model
  class Slug extends Model {
    @has({ isa: z.string() }) accessor title;
    @has({ is: 'ro', isa: z.string().min(1), trigger: 'noteSlug' }) accessor slug;
    log = [];
    constructor(args) {
      super(args);
      this.slug = args.title.toLowerCase();
      this.log.push('body done');
    }
    noteSlug(slug) {
      this.log.push(`trigger ${slug}`);
    }
    @before('slug')
    noteWrite() {
      this.log.push('before');
    }
  }

  it('may write an ro attribute, which is checked', () => {
    const object = new Slug({ title: 'Hello' });
    expect(object.slug).toBe('hello');
    expect(() => (object.slug = 'other')).toThrow(AccessError);
    expect(issuesOf(() => new Slug({ title: '' }))).toEqual(['invalid slug']);
  });

  it.runIf(compiler.accessors)('fires the trigger of such a write afterwards, and no modifier', () => {
    expect(new Slug({ title: 'Hello' }).log).toEqual(['body done', 'trigger hello']);
  });

  it.runIf(compiler.accessors)('can read a passed accessor, as an initializer can', () => {
    @model
    class Box extends Model {
      @has({ isa: z.number() }) accessor side;
      @has() accessor area = this.side ** 2;
      constructor(args) {
        super(args);
        this.seen = [this.side, this.area];
      }
    }
    expect(new Box({ side: 3 }).seen).toEqual([3, 9]);
  });

  it('gives a field a default by assigning it', () => {
    const trigger = vi.fn();
    @model
    class Counter extends Model {
      @has({ isa: z.int(), trigger }) count;
      constructor(args, start) {
        super(args);
        this.count = start;
      }
    }
    expect(new Counter({}, 5).count).toBe(5);
    expect(trigger).not.toHaveBeenCalled();
    expect(new Counter({ count: 1 }, 5).count).toBe(1);
    expect(issuesOf(() => new Counter({}, 0.5))).toEqual(['invalid count']);
  });

  it('must leave freezing to BUILD', () => {
    @model
    class Early extends Model {
      @has({ default: 1 }) accessor size;
      constructor(args) {
        super(args);
        Object.freeze(this);
      }
    }
    @model
    class Late extends Model {
      @has({ default: 1 }) accessor size;
      @has({ default: 2 }) weight;
      BUILD() {
        Object.freeze(this);
      }
    }
    expectDefinitionError(() => new Early(), 'Early', 'BUILD');
    const late = new Late();
    expect([Object.isFrozen(late), late.size, late.weight]).toEqual([true, 1, 2]);
  });
});

describe('BUILD', () => {
  function withBuild(build, options = {}) {
    @model({ unknown: 'ignore' })
    class Subject extends Model {
      @has(options) accessor x;
      BUILD(args) {
        return build(this, args);
      }
    }
    return Subject;
  }

  it('runs once for each class that has one, with or without @model', () => {
    const log = [];
    class Middle extends withBuild(() => log.push('root')) {}
    class Leaf extends Middle {
      BUILD() {
        log.push('leaf');
      }
    }
    new Leaf();
    expect(log).toEqual(['root', 'leaf']);
  });

  it('gets the arguments as passed, and its result is ignored', () => {
    const build = vi.fn(() => ({ other: true }));
    const Subject = withBuild(build, { coerce: Number });
    expect(new Subject({ x: '1', extra: 2 })).toBeInstanceOf(Subject);
    new Subject();
    expect(build.mock.calls.map(([, args]) => args)).toEqual([{ x: '1', extra: 2 }, {}]);
  });

  it('writes as any later code does', () => {
    const trigger = vi.fn();
    const write = (self) => (self.x = 2);
    expect(new (withBuild(write, { trigger }))({ x: 1 }).x).toBe(2);
    expect(trigger.mock.calls.map(([, value, old]) => [value, old])).toEqual([
      [1, undefined],
      [2, 1],
    ]);
    expect(() => new (withBuild(write, { is: 'ro' }))()).toThrow(AccessError);
    expect(issuesOf(() => new (withBuild(write, { isa: z.string() }))())).toEqual(['invalid x']);
  });

  it('is skipped when a trigger throws', () => {
    const [build, failure] = [vi.fn(), new Error('no')];
    const trigger = () => {
      throw failure;
    };
    expect(thrown(() => new (withBuild(build, { trigger }))({ x: 1 }))).toBe(failure);
    expect(build).not.toHaveBeenCalled();
  });

  it('must not return a promise', () => {
    expectDefinitionError(() => new (withBuild(async () => {}))(), 'Subject', 'BUILD');
  });
});
