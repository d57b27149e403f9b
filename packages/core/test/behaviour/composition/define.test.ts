import { AccessError, before, define, does, has, Model, meta, model, Role, update, withRoles, writer } from 'antlers';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { expectRefusal, issuesOf, thrownBy } from './support.js';

class Person extends define({
  name: { is: 'ro', isa: z.string(), required: true },
  age: { isa: z.int().min(0), default: 0, predicate: 'hasAge' },
}) {}

describe('define', () => {
  it('makes a model that checks arguments and writes, under the name of its subclass', () => {
    const build = () => new Person({ age: -1, nmae: 'Ann' });
    expect(issuesOf(build).sort()).toEqual(['invalid at age', 'required at name', 'unknown at nmae']);
    expect(thrownBy(build).message).toMatch('Person');
    const ann = new Person({ name: 'Ann' });
    expect(ann).toBeInstanceOf(Model);
    expect(issuesOf(() => (ann.age = -1))).toEqual(['invalid at age']);
    expect(() => (ann.name = 'Bob')).toThrow(AccessError);
    expect([ann.name, ann.age, ann.hasAge()]).toEqual(['Ann', 0, true]);
    expect(Person.parse(JSON.parse(JSON.stringify(ann)))).toStrictEqual(ann);
  });

  it('takes every option of @has', () => {
    const setId = writer();
    const changes = [];
    const Item = define({
      id: { is: 'ro', initArg: 'key', json: 'ID', writer: setId },
      price: { isa: z.number(), coerce: Number, trigger: (_, ...change) => changes.push(change), accessor: 'cost' },
      gross: { lazy: true, dependsOn: ['price'], default: (self) => self.price * 2, clearer: 'forget' },
      pin: { is: 'wo', reader: 'reveal', writer: 'withPin', chained: true },
      shelf: { weak: true, handles: { shelfSize: 'size' } },
      views: { default: 0, trait: 'counter', handles: { view: 'inc' } },
    });
    const shelf = new Set(['a']);
    const item = new Item({ key: 1, price: '5', shelf });
    expect([item.gross, item.cost('6'), item.gross, item.forget()]).toEqual([10, 6, 12, 12]);
    expect([item.withPin('0000').reveal(), item.shelfSize(), item.view(), setId(item, 2)]).toEqual([
      '0000',
      shelf.size,
      1,
      2,
    ]);
    expect(item.toJSON()).toEqual({ ID: 2, price: 6, views: 1 });
    expect(changes.map(([value]) => value)).toEqual([5, 6]);
  });

  it('extends a parent, and redeclares its attributes without changing it', () => {
    class Employee extends define({ pay: { isa: z.number() }, age: { default: 18 } }, { extends: Person }) {}
    const employee = new Employee({ name: 'Ann', pay: 1 });
    expect(employee).toBeInstanceOf(Person);
    expect([employee.age, new Person({ name: 'Bob' }).age]).toEqual([18, 0]);
    expect(issuesOf(() => (employee.age = -1))).toEqual(['invalid at age']);
    expect(issuesOf(() => new Person({ name: 'Bob', pay: 1 }))).toEqual(['unknown at pay']);
  });

  it('takes name, and unknown, which is inherited', () => {
    const Loose = define({ id: { required: true } }, { name: 'Loose', unknown: 'ignore' });
    expect(thrownBy(() => new Loose()).message).toMatch('Loose');
    expect([Loose.name, meta(Loose).name]).toEqual(['Loose', 'Loose']);
    expect(new (define({}, { extends: Loose }))({ id: 1, extra: 2 }).toJSON()).toEqual({ id: 1 });
  });

  it('takes invariants, which subclasses inherit', () => {
    const invariants = { 'start must not be after end': (self) => self.start <= self.end };
    const Span = define({ start: {}, end: {} }, { invariants });
    const span = new (define({}, { extends: Span }))({ start: 1, end: 2 });
    expect(() => (span.start = 3)).toThrow(/start must not be after end/);
    expect(update(span, { start: 3, end: 4 }).toJSON()).toEqual({ start: 3, end: 4 });
  });

  it('makes prototype accessors, or with enumerable own properties that are still checked', () => {
    expect(Object.keys(new Person({ name: 'Ann' }))).toEqual([]);
    const Point = define({ x: { isa: z.int(), default: 0 }, pin: { is: 'wo', default: 1 } }, { enumerable: true });
    const point = new Point();
    expect([Object.keys(point), structuredClone(point)]).toEqual([['x'], { x: 0 }]);
    expect(issuesOf(() => (point.x = 0.5))).toEqual(['invalid at x']);
  });

  it('does not follow later changes to the objects that it was given', () => {
    const attributes = { size: { default: 1, handles: ['toFixed'] } };
    const Box = define(attributes);
    attributes.size.default = 2;
    attributes.size.handles.push('toPrecision');
    expect([new Box().size, 'toPrecision' in new Box()]).toEqual([1, false]);
  });

  it('refuses bad declarations at once', () => {
    expectRefusal(() => define({ name: { requierd: true } }), 'name', 'requierd', 'required');
    expectRefusal(() => define({ name: z.string() }), 'name', 'isa');
    expectRefusal(() => define({ tags: { default: [] } }), 'tags', 'default');
    expectRefusal(() => define({}, { extend: Person }), 'extend', 'extends');
    expectRefusal(() => define({}, { extends: Date }), 'asModel');
    expectRefusal(() => define({}, { invariants: { positive: true } }), 'invariants', '(self) => boolean');
    expectRefusal(() => define(undefined), 'define');
    expectRefusal(() => define(JSON.parse('{ "__proto__": {} }')), '__proto__');
  });
});

describe('a subclass of a defined class', () => {
  const Base = define({ size: { builder: 'startSize', trigger: 'resized' } });

  it('supplies the named methods, each subclass its own', () => {
    const calls = [];
    class Small extends Base {
      startSize() {
        return 1;
      }
      resized(value, old) {
        calls.push([value, old]);
      }
    }
    class Large extends Small {
      startSize() {
        return 100;
      }
    }
    new Small().size = 2;
    new Large().size = 200;
    expect(calls).toEqual([
      [2, 1],
      [200, 100],
    ]);
  });

  it('that lacks them fails at its first construction', () => {
    class Empty extends Base {}
    expectRefusal(() => new Empty({ size: 1 }), 'Empty', 'startSize', 'resized');
  });

  it('runs BUILD inside super(), or after its own fields if it is marked @model', () => {
    const log = [];
    class Unmarked extends define({}) {
      field = log.push('field');
      BUILD() {
        log.push('BUILD');
      }
    }
    @model
    class Marked extends define({}) {
      field = log.push('field');
      BUILD() {
        log.push('BUILD');
      }
    }
    new Unmarked();
    new Marked();
    expect(log).toEqual(['BUILD', 'field', 'field', 'BUILD']);
  });

  it('may use decorators, and be extended by define again', () => {
    const ages = [];
    @model
    class Member extends Person {
      @has({ isa: z.string() }) accessor club = 'chess';
      #joined = 2020;
      joined() {
        return this.#joined;
      }
      @before('age') ageing(age) {
        ages.push(age);
      }
    }
    class Captain extends define({ since: { default: (self) => self.joined() + 1 } }, { extends: Member }) {}
    const captain = new Captain({ name: 'Ann' });
    captain.age = 30;
    expect([captain.toJSON(), ages]).toEqual([{ name: 'Ann', age: 30, club: 'chess', since: 2021 }, [30]]);
  });
});

describe('define with extends: Role', () => {
  class Tagged extends define(
    { tags: { isa: z.array(z.string()), default: () => [], trait: 'array', handles: { tag: 'push' } } },
    { extends: Role, requires: ['title'], invariants: { 'at most two tags': (self) => self.tags.length <= 2 } },
  ) {
    #separator = ' #';
    label() {
      return [this.title, ...this.tags].join(this.#separator);
    }
  }

  it('makes a role with attributes, invariants, and the methods and fields of its subclass', () => {
    class Post extends define({ title: {} }, { extends: withRoles(Model, Tagged) }) {}
    const post = new Post({ title: 'Hi' });
    post.tag('a');
    expect(issuesOf(() => post.tag('b', 'c'))).toEqual(['invariant at ']);
    expect([post.label(), does(Post, Tagged), post instanceof Tagged]).toEqual(['Hi #a', true, true]);
  });

  it('has its requirements checked against the subclass, at the first construction', () => {
    const Base = define({}, { extends: withRoles(Model, Tagged) });
    class Titled extends Base {
      get title() {
        return 'Hi';
      }
    }
    class Untitled extends Base {}
    expect(new Titled().label()).toBe('Hi');
    expectRefusal(() => new Untitled(), 'Untitled', 'Tagged', 'title');
  });

  it('makes a role of roles', () => {
    const Titled = define({ title: { default: 'None' } }, { extends: withRoles(Role, Tagged) });
    expect(new (withRoles(Model, Titled))().label()).toBe('None');
  });
});
