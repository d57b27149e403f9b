import assert from 'node:assert';
import { format, inspect } from 'node:util';
import { AccessError, has, Model, model } from 'antlers';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { compiler } from '../compiler.js';
import { issuesOf, styles } from './support.js';

/** Like a reactive proxy, it forwards with itself as the receiver. */
function observe(object, written = []) {
  return new Proxy(object, {
    get: (target, key, receiver) => Reflect.get(target, key, receiver),
    set: (target, key, value, receiver) => written.push(value) && Reflect.set(target, key, value, receiver),
  });
}

describe.each(styles)('storage, with %s', (_, declare) => {
  it('makes instances with equal values deeply equal, however they came by them', () => {
    const Subject = declare({ x: { trigger: () => {} }, y: { clearer: 'clearY' } });
    const [passed, written] = [new Subject({ x: [1] }), new Subject({ y: 2 })];
    written.x = [1];
    written.clearY();
    expect(written).toStrictEqual(passed);
    assert.deepStrictEqual(written, passed);
  });

  it.each(['rw', 'ro', 'wo'])('tells instances apart by an %s attribute', (is) => {
    const Subject = declare({ x: { is } });
    for (const other of [{ x: 2 }, {}]) {
      expect(new Subject({ x: 1 })).not.toEqual(new Subject(other));
      assert.notDeepStrictEqual(new Subject({ x: 1 }), new Subject(other));
    }
    expect(new Subject({ x: 1 })).toEqual(new Subject({ x: 1 }));
    assert.deepStrictEqual(new Subject({ x: 1 }), new Subject({ x: 1 }));
  });

  it('works through a Proxy, which sees the writes', () => {
    const Subject = declare({
      x: { isa: z.int(), predicate: 'hasX', trigger: (self, value) => self.setY(value * 2) },
      y: { is: 'ro', isa: z.int().max(10), writer: 'setY' },
    });
    const [object, written] = [new Subject(), []];
    const proxy = observe(object, written);
    proxy.x = 2;
    expect(written).toContain(4);
    expect(issuesOf(() => (proxy.x = 'a'))).toEqual(['invalid x']);
    expect(issuesOf(() => (proxy.x = 6))).toEqual(['invalid y']);
    expect(() => (proxy.y = 1)).toThrow(AccessError);
    expect([proxy.x, proxy.y, proxy.hasX(), object.x, object.y]).toEqual([2, 4, true, 2, 4]);
  });

  it('undoes writes made to the object and to its Proxy alike', () => {
    const trigger = () => {
      object.y = 'new';
      throw new RangeError('no');
    };
    const object = new (declare({ x: { trigger } }))({ y: 'old' });
    expect(() => (observe(object).x = 1)).toThrow(RangeError);
    expect([object.x, object.y]).toEqual([undefined, 'old']);
  });

  it('shows the class and its values in console.log', () => {
    const object = new (declare({}))({ x: 'shown', y: { deep: 1 } });
    expect(format(object)).toBe("Subject { x: 'shown', y: { deep: 1 } }");
    object.y = object;
    expect(inspect(object, { depth: null })).toContain('Circular');
  });

  it('never shows a wo value', () => {
    const object = new (declare({ x: { is: 'wo' } }))({ x: 'hunter2', y: 'shown' });
    const views = [
      format(object),
      format('%o %O %j %s', object, object, object, object),
      format([{ object }]),
      format({ ...object }),
      format(Object.assign({}, object)),
      format(observe(object)),
      format(structuredClone(object)),
    ];
    expect(views[0]).toContain('shown');
    for (const view of views) expect(view).not.toContain('hunter2');
  });
});

describe('the kind of member', () => {
  @model
  class Mixed extends Model {
    @has({ isa: z.int() }) field;
    @has({ is: 'ro' }) fixed;
    @has({ is: 'wo' }) secret;
    @has() accessor hidden;
  }
  const build = () => new Mixed({ field: 1, fixed: 2, secret: 3, hidden: 4 });
  const visible = { field: 1, fixed: 2, ...(compiler.accessors ? {} : { hidden: 4 }) };

  it('shows fields, and not accessors, to Object.keys, spread and structuredClone', () => {
    expect(Object.keys(build())).toEqual(Object.keys(visible));
    expect(Object.entries({ ...build() })).toEqual(Object.entries(visible));
    expect(structuredClone(build())).toEqual(visible);
  });

  it.runIf(compiler.accessors)('puts an accessor on the prototype', () => {
    expect([Object.hasOwn(build(), 'hidden'), 'hidden' in Mixed.prototype]).toEqual([false, true]);
  });

  it('lets nothing delete or redefine a field', () => {
    const object = build();
    expect(Reflect.deleteProperty(object, 'field')).toBe(false);
    expect(Reflect.defineProperty(object, 'field', { value: 'a' })).toBe(false);
    expect(issuesOf(() => Object.assign(object, { field: 'a' }))).toEqual(['invalid field']);
    expect(object.field).toBe(1);
  });
});
