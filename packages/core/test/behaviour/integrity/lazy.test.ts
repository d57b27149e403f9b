import assert from 'node:assert';
import { AccessError, before, DefinitionError, define, has, isSet, Model, model } from 'antlers';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { issuesOf } from './support.js';

describe('lazy', () => {
  @model
  class Report extends Model {
    @has({
      isa: z.int().optional(),
      coerce: (input) => (input === 'seven' ? 7 : input),
      lazy: true,
      builder: 'buildTotal',
      predicate: 'hasTotal',
      clearer: 'clearTotal',
      trigger: 'changed',
    })
    accessor total;
    log = [];
    source = () => 1;

    buildTotal() {
      this.log.push('build');
      return this.source();
    }
    changed(value, old) {
      this.log.push(`from ${old} to ${value}`);
    }
  }
  const reportFrom = (source) => Object.assign(new Report(), { source });

  test('is built once, at the first read, without a trigger', () => {
    const report = new Report();
    expect([report.hasTotal(), report.log.length]).toEqual([false, 0]);
    expect([report.total, report.total, report.hasTotal()]).toEqual([1, 1, true]);
    expect(report.log).toEqual(['build']);
  });

  test('is not built when a value is passed or written, and the trigger gets no old value', () => {
    const [passed, written] = [new Report({ total: 5 }), new Report()];
    written.total = 6;
    expect([passed.total, written.total]).toEqual([5, 6]);
    expect([passed.log, written.log]).toEqual([['from undefined to 5'], ['from undefined to 6']]);
  });

  test('a built value is the old value of the next write', () => {
    const report = new Report();
    report.total += 1;
    expect(report.log).toEqual(['build', 'from 1 to 2']);
  });

  test('is coerced, and checked at the read; a failure stores nothing and the next read tries again', () => {
    const report = reportFrom(() => 'many');
    expect(issuesOf(() => report.total)).toEqual(['invalid at total']);
    report.source = () => JSON.parse('{');
    expect(() => report.total).toThrow(SyntaxError);
    expect(report.hasTotal()).toBe(false);
    report.source = () => 'seven';
    expect(report.total).toBe(7);
  });

  test('undefined, built or written, is a value', () => {
    const [built, written] = [reportFrom(() => undefined), new Report()];
    written.total = undefined;
    expect([built.total, built.total, written.total]).toEqual([undefined, undefined, undefined]);
    expect([built.log, written.log]).toEqual([['build'], ['from undefined to undefined']]);
  });

  test('a clearer returns the value, builds nothing, and makes the next read build again', () => {
    const report = new Report();
    expect([report.clearTotal(), report.log.length]).toEqual([undefined, 0]);
    expect([report.total, report.clearTotal(), report.total]).toEqual([1, 1, 1]);
    expect(report.log).toEqual(['build', 'build']);
  });

  test('a required one need not be passed and may be cleared', () => {
    const Page = define({ size: { required: true, lazy: true, default: 10, clearer: 'clearSize' } });
    const page = new Page({ size: 5 });
    page.clearSize();
    expect([page.size, new Page().size]).toEqual([10, 10]);
  });

  test("a subclass's builder is used", () => {
    class Fixed extends Report {
      buildTotal() {
        return 42;
      }
    }
    expect(new Fixed().total).toBe(42);
  });

  test('a modifier on reads runs ahead of the build, and one on writes does not run', () => {
    @model
    class Logged extends Report {
      @before({ get: 'total' }) reading() {
        this.log.push('read');
      }
      @before('total') writing() {
        this.log.push('write');
      }
    }
    const report = new Logged();
    expect([report.total, report.total]).toEqual([1, 1]);
    expect(report.log).toEqual(['read', 'build', 'read']);
  });

  test('a field can be lazy', () => {
    @model
    class Page extends Model {
      @has({ lazy: true, default: () => [] }) lines;
    }
    const page = new Page();
    expect(isSet(page, 'lines')).toBe(false);
    expect(page.lines).toBe(page.lines);
    expect(new Page().lines).not.toBe(page.lines);
  });

  test('an eager default that reads it gets the passed value', () => {
    const Page = define({ area: { default: (self) => self.side ** 2 }, side: { lazy: true, default: 2 } });
    expect([new Page({ side: 3 }).area, new Page().area]).toEqual([9, 4]);
  });

  test('a built value takes no part in equality, and a given one does', () => {
    const Page = define({ size: { lazy: true, default: 10 } });
    const [read, unread] = [new Page(), new Page()];
    expect(read.size).toBe(10);
    expect(read).toEqual(unread);
    assert.deepStrictEqual(read, unread);
    expect(new Page({ size: 1 })).not.toEqual(new Page({ size: 2 }));
    assert.notDeepStrictEqual(new Page({ size: 1 }), new Page({ size: 2 }));
  });

  test('a promise is a value like any other', async () => {
    const page = new (define({ body: { lazy: true, default: async () => 'text' } }))();
    expect(page.body).toBe(page.body);
    expect(await page.body).toBe('text');
  });
});

describe('the getter form', () => {
  @model
  class Circle extends Model {
    @has({ default: 1 }) accessor radius;
    #builds = 0;
    @has({ isa: z.object({ width: z.number().positive(), build: z.int() }), clearer: 'clearBox' })
    get box() {
      return { width: this.radius * 2, build: ++this.#builds };
    }
  }

  test('the body runs once for each instance, until the value is cleared', () => {
    const circle = new Circle();
    expect(isSet(circle, 'box')).toBe(false);
    expect(circle.box).toBe(circle.box);
    circle.radius = 2;
    expect(circle.box).toEqual({ width: 2, build: 1 });
    circle.clearBox();
    expect(circle.box).toEqual({ width: 4, build: 2 });
    expect(new Circle({ radius: 5 }).box).toEqual({ width: 10, build: 1 });
  });

  test('its result is checked', () => {
    expect(issuesOf(() => new Circle({ radius: -1 }).box)).toEqual(['invalid at box.width']);
  });

  test('it can be neither written nor passed, and stays out of JSON', () => {
    const circle = new Circle();
    expect(() => (circle.box = { ...circle.box })).toThrow(AccessError);
    expect(issuesOf(() => new Circle({ box: circle.box }))).toEqual(['unknown at box']);
    expect(circle.toJSON()).toEqual({ radius: 1 });
  });

  test('a subclass can redeclare it with another body', () => {
    @model
    class Padded extends Circle {
      @has() get box() {
        return { width: this.radius * 2 + 1, build: 0 };
      }
    }
    expect([new Padded().box.width, new Circle().box.width]).toEqual([3, 2]);
    expect(issuesOf(() => new Padded({ radius: -1 }).box)).toEqual(['invalid at box.width']);
  });
});

test.each([
  ['lazy without a default or builder', { lazy: true }],
  ['dependsOn without lazy', { default: 1, dependsOn: ['other'] }],
  ['dependsOn a name that is no attribute', { lazy: true, default: 1, dependsOn: ['otter'] }],
])('%s is a DefinitionError', (_mistake, options) => {
  const declare = () => {
    @model
    class Broken extends Model {
      @has() accessor other;
      @has(options) accessor value;
    }
    return Broken;
  };
  expect(declare).toThrow(DefinitionError);
});
