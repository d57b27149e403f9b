import { AccessError, DefinitionError, has, Model, meta, model } from 'antlers';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { issuesOf } from './support.js';

function withAccessor(options) {
  @model
  class Job extends Model {
    @has(options) static accessor limit;
    @has() accessor name;
    static buildLimit() {
      return 8;
    }
  }
  return Job;
}

function withField(options) {
  @model
  class Job extends Model {
    @has(options) static limit;
    @has() accessor name;
    static buildLimit() {
      return 8;
    }
  }
  return Job;
}

describe.each([
  ['static accessor', withAccessor],
  ['static field', withField],
])('a %s', (_form, jobWith) => {
  test('is coerced and checked at every write', () => {
    const Job = jobWith({ isa: z.int(), coerce: Number, default: 3 });
    expect(Job.limit).toBe(3);
    Job.limit = '4';
    expect(issuesOf(() => (Job.limit = 'many'))).toEqual(['invalid at limit']);
    expect(Job.limit).toBe(4);
  });

  test("a subclass reads its parent's current value until it sets its own", () => {
    const Job = jobWith({ isa: z.int(), default: 3 });
    @model
    class Child extends Job {}
    class Grandchild extends Child {}
    class Sibling extends Job {}
    const limits = () => [Job.limit, Child.limit, Grandchild.limit, Sibling.limit];

    Job.limit = 4;
    expect(limits()).toEqual([4, 4, 4, 4]);
    Child.limit = 5;
    Job.limit = 6;
    expect(limits()).toEqual([6, 5, 5, 6]);
    expect(issuesOf(() => (Sibling.limit = 0.5))).toEqual(['invalid at limit']);
    Job.limit = 7;
    expect(limits()).toEqual([7, 5, 5, 7]);
  });

  test('is no attribute of the instances', () => {
    const Job = jobWith({ default: 3 });
    expect(issuesOf(() => new Job({ limit: 1 }))).toEqual(['unknown at limit']);
    expect(new Job({ name: 'a' }).toJSON()).toEqual({ name: 'a' });
    expect('limit' in new Job()).toBe(false);
    expect(meta(Job).attributes.map(({ name }) => name)).toEqual(['name']);
  });

  test('a bad default is refused when the class is defined', () => {
    expect(issuesOf(() => jobWith({ isa: z.int(), default: 'many' }))).toEqual(['invalid at limit']);
  });

  test('cannot be required', () => {
    expect(() => jobWith({ required: true })).toThrow(DefinitionError);
  });

  test('a lazy one is built once, at the first read', () => {
    let builds = 0;
    const Job = jobWith({ lazy: true, default: () => ++builds });
    expect([builds, Job.limit, Job.limit]).toEqual([0, 1, 1]);
  });

  test('its builder is a static method', () => {
    expect(jobWith({ builder: 'buildLimit' }).limit).toBe(8);
  });

  test('ro, and the named methods, work on the class', () => {
    const Job = jobWith({ is: 'ro', default: 3, writer: 'setLimit', predicate: 'hasLimit', clearer: 'clearLimit' });
    expect(() => (Job.limit = 4)).toThrow(AccessError);
    expect([Job.setLimit(5), Job.hasLimit(), Job.clearLimit(), Job.hasLimit()]).toEqual([5, true, 5, false]);
  });

  test('a trigger gets the class that was written, and undoes the write if it throws', () => {
    const calls = [];
    const trigger = (self, value, old) => {
      calls.push([self, value, old]);
      if (value === 13) throw new RangeError('unlucky');
    };
    const Job = jobWith({ default: 3, trigger });
    class Child extends Job {}
    expect(() => (Child.limit = 13)).toThrow(RangeError);
    Job.limit = 4;
    expect([Job.limit, Child.limit]).toEqual([4, 4]);
    expect(calls).toEqual([
      [Child, 13, 3],
      [Job, 4, 3],
    ]);
  });

  test("a trait on a subclass leaves the parent's collection alone", () => {
    const Job = jobWith({ isa: z.array(z.int()), default: () => [1], trait: 'array', handles: ['push'] });
    class Child extends Job {}
    Job.push(2);
    Child.push(3);
    expect(issuesOf(() => Child.push('x'))).toEqual(['invalid at limit.3']);
    expect([Job.limit, Child.limit]).toEqual([
      [1, 2],
      [1, 2, 3],
    ]);
  });
});

test("an initializer is the default, and the class's own methods see the same value", () => {
  @model
  class Ticket extends Model {
    @has({ isa: z.int() }) static accessor issued = 10;
    @has({ isa: z.string() }) static prefix = 'T';
    @has({ default: () => `${Ticket.prefix}${++Ticket.issued}` }) accessor id;
    static describe() {
      return `${Ticket.prefix}${Ticket.issued}`;
    }
  }
  expect([new Ticket().id, Ticket.issued]).toEqual(['T11', 11]);
  Ticket.prefix = 'X';
  Ticket.issued = 20;
  expect([Ticket.describe(), new Ticket().id]).toEqual(['X20', 'X21']);
});

test('an initializer is checked', () => {
  const declare = () => {
    @model
    class Ticket extends Model {
      @has({ isa: z.int() }) static issued = 0.5;
    }
    return Ticket;
  };
  expect(issuesOf(declare)).toEqual(['invalid at issued']);
});
