import { AccessError, clone, has, invariant, Model, model, Role, role, withRoles, writer } from 'antlers';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { issuesOf } from './support.js';

describe('a role carries', () => {
  it('methods, getters and setters, under names or symbols', () => {
    @role
    class Ranged extends Role {
      get last() {
        return this.size - 1;
      }
      set last(index) {
        this.size = index + 1;
      }
      covers(index) {
        return index <= this.last;
      }
      *[Symbol.iterator]() {
        for (let index = 0; index < this.size; index++) yield index;
      }
    }
    @model
    class Range extends withRoles(Model, Ranged) {
      @has({ isa: z.int().min(0) }) accessor size!: number;
    }
    const range = new Range({ size: 1 });
    range.last = 2;
    expect([range.size, range.last, range.covers(2), range.covers(3)]).toEqual([3, 2, true, false]);
    expect([...range]).toEqual([0, 1, 2]);
    expect(Object.keys(Object.getPrototypeOf(Range.prototype))).toEqual([]);
  });

  it('attributes, with their checks, defaults and generated methods', () => {
    @role
    class Labelled extends Role {
      @has({ is: 'ro', isa: z.string(), required: true }) readonly id!: string;
      @has({ isa: z.string().min(1), predicate: 'hasLabel', clearer: 'clearLabel' }) accessor label!: string;
      @has({ isa: z.int() }) accessor rank = 1;
      @has({ isa: z.int() }) level = 2;
    }
    @model
    class Box extends withRoles(Model, Labelled) {
      @has({ isa: z.number() }) accessor weight!: number;
    }
    expect(issuesOf(() => new Box({ label: '', weight: 'x' })).sort()).toEqual([
      'invalid at label',
      'invalid at weight',
      'required at id',
    ]);
    const box = new Box({ id: 'a', label: 'books' });
    expect(box.toJSON()).toEqual({ id: 'a', label: 'books', rank: 1, level: 2 });
    expect(issuesOf(() => (box.rank = 1.5))).toEqual(['invalid at rank']);
    expect(issuesOf(() => (box.level = 1.5))).toEqual(['invalid at level']);
    expect(() => (box.id = 'b')).toThrow(AccessError);
    expect([box.hasLabel(), box.clearLabel(), box.hasLabel()]).toEqual([true, 'books', false]);
    expect(new Box({ id: 'a', rank: 5, level: 6 }).toJSON()).toEqual({ id: 'a', rank: 5, level: 6 });
    expect(Box.parse(box.toJSON())).toEqual(box);
    expect(clone(box, { rank: 9 }).rank).toBe(9);
  });

  it('lazy getters, which may depend on attributes of the class', () => {
    let builds = 0;
    @role({ requires: ['title'] })
    class Slugged extends Role {
      @has({ dependsOn: ['title'] })
      get slug() {
        builds++;
        return this.title.toLowerCase();
      }
    }
    @model
    class Post extends withRoles(Model, Slugged) {
      @has() accessor title!: string;
    }
    const post = new Post({ title: 'One' });
    expect([post.slug, post.slug, builds]).toEqual(['one', 'one', 1]);
    post.title = 'Two';
    expect(post.slug).toBe('two');
  });

  it('builders and triggers that the class supplies or overrides', () => {
    const seen = [];
    @role
    class Sized extends Role {
      @has({ builder: 'startSize', trigger: 'resized' }) accessor size!: number;
      startSize() {
        return 1;
      }
    }
    @model
    class Large extends withRoles(Model, Sized) {
      startSize() {
        return 100;
      }
      resized(value, old) {
        seen.push([value, old]);
      }
    }
    new Large().size = 7;
    expect(seen).toEqual([[7, 100]]);
  });

  it('a writer token that works in every class that takes it', () => {
    const setVersion = writer();
    @role
    class Versioned extends Role {
      @has({ is: 'ro', isa: z.int(), default: 1, writer: setVersion }) accessor version!: number;
      bump() {
        return setVersion(this, this.version + 1);
      }
    }
    @model
    class Page extends withRoles(Model, Versioned) {}
    @model
    class Note extends withRoles(Model, Versioned) {
      @has({ default: 10 }) accessor version!: number;
    }
    expect([new Page().bump(), new Note().bump()]).toEqual([2, 11]);
  });

  it('initializers, plain fields and #private members, apart for each instance', () => {
    @role
    class Counting extends Role {
      #count = 0;
      log = [];
      #step() {
        return ++this.#count;
      }
      next() {
        this.log.push(this.#step());
        return this.#count;
      }
    }
    @model
    class Ticket extends withRoles(Model, Counting) {
      first = this.next();
    }
    const [one, two] = [new Ticket(), new Ticket()];
    expect([one.first, one.next(), one.next(), two.next()]).toEqual([1, 2, 3, 2]);
    expect([one.log, two.log]).toEqual([
      [1, 2, 3],
      [1, 2],
    ]);
  });

  it('initializers that build other instances with the same role', () => {
    let depth = 0;
    @role
    class Nesting extends Role {
      #depth = depth++;
      child = this.#depth < 2 ? new this.constructor() : undefined;
      depth() {
        return this.#depth;
      }
    }
    @role
    class Marked extends Role {
      #mark = 'marked';
      mark() {
        return this.#mark;
      }
    }
    @model
    class Doll extends withRoles(Model, Nesting, Marked) {}
    const doll = new Doll();
    expect([doll, doll.child, doll.child.child].map((each) => `${each.depth()} ${each.mark()}`)).toEqual([
      '0 marked',
      '1 marked',
      '2 marked',
    ]);
  });

  it('invariants', () => {
    @role({ requires: ['start', 'end'] })
    class Ordered extends Role {
      @invariant('start must not be after end')
      ordered() {
        return this.start <= this.end;
      }
    }
    @model
    class Span extends withRoles(Model, Ordered) {
      @has() accessor start!: number;
      @has() accessor end!: number;
    }
    expect(() => new Span({ start: 2, end: 1 })).toThrow(/start must not be after end/);
    const span = new Span({ start: 1, end: 2 });
    expect(issuesOf(() => (span.start = 3))).toEqual(['invariant at ']);
    expect(span.start).toBe(1);
  });

  it('BUILD and DEMOLISH, which run between those of the parent and the class', () => {
    const log = [];
    const logging = (Base, name) =>
      class extends Base {
        BUILD(args) {
          log.push(`${name} ${args.id}`);
        }
        DEMOLISH() {
          log.push(name);
        }
      };
    @role
    class First extends logging(Role, 'first') {}
    @role
    class Second extends logging(Role, 'second') {}
    @model
    class Parent extends logging(Model, 'parent') {
      @has() accessor id!: number;
    }
    @model
    class Child extends logging(withRoles(Parent, First, Second), 'child') {}
    const child = new Child({ id: 7 });
    expect(log.splice(0)).toEqual(['parent 7', 'first 7', 'second 7', 'child 7']);
    child[Symbol.dispose]();
    expect(log).toEqual(['child', 'second', 'first', 'parent']);
  });

  it('class attributes', () => {
    @role
    class Tabled extends Role {
      @has({ isa: z.string() }) static accessor table = 'rows';
    }
    @model
    class User extends withRoles(Model, Tabled) {}
    @model
    class Order extends withRoles(Model, Tabled) {}
    User.table = 'users';
    expect([User.table, Order.table]).toEqual(['users', 'rows']);
    expect(issuesOf(() => (Order.table = 1))).toEqual(['invalid at table']);
  });
});
