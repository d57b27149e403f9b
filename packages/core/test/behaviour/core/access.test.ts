import { AccessError, AntlersError, clone, has, isSet, Model, model, ref, update, writer } from 'antlers';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { expectError, issuesOf, styles, thrown } from './support.js';

describe.each(styles)('reading and writing, with %s', (_, declare) => {
  const build = (x, args) => new (declare({ x }))(args);

  it('is rw by default, and keeps instances apart', () => {
    const Subject = declare({});
    const [first, second] = [new Subject({ x: 1 }), new Subject({ x: 2 })];
    first.x = 3;
    expect([first.x, second.x]).toEqual([3, 2]);
  });

  it('refuses to write an ro attribute, set or not', () => {
    for (const x of [1, undefined]) {
      const object = build({ is: 'ro' }, { x });
      expectError(() => (object.x = 2), AccessError, 'Subject', 'x');
      // Reflect.set, like sloppy code, fails silently on a property that merely lacks a setter.
      expect(() => Reflect.set(object, 'x', 2)).toThrow(AccessError);
      expect(object.x).toBe(x);
    }
  });

  it('refuses to read a wo attribute, and checks its writes', () => {
    const object = build({ is: 'wo', isa: z.int(), reader: 'peek' }, { x: 1 });
    object.x = 2;
    expectError(() => object.x, AccessError, 'Subject', 'x');
    expect(issuesOf(() => (object.x = 'a'))).toEqual(['invalid x']);
    expect(object.peek()).toBe(2);
  });

  it('stores undefined where the check allows it', () => {
    const object = build({ isa: z.int().optional() }, { x: 1 });
    object.x = undefined;
    expect([object.x, isSet(object, 'x')]).toEqual([undefined, true]);
    expect(issuesOf(() => (build({ isa: z.int() }, { x: 1 }).x = undefined))).toEqual(['invalid x']);
    expect(issuesOf(() => (build({ required: true }, { x: 1 }).x = undefined))).toEqual(['required x']);
  });

  it('adds a reader and a writer, and leaves the property as it is', () => {
    const object = build({ reader: 'getX', writer: 'setX', coerce: Number, isa: z.number() });
    expect([object.setX('1'), object.getX(), object.x]).toEqual([1, 1, 1]);
    object.x = 2;
    expect(issuesOf(() => object.setX('a'))).toEqual(['invalid x']);
    expect(object.getX()).toBe(2);
  });

  it('lets a named writer write an ro attribute', () => {
    const object = build({ is: 'ro', writer: '_setX', required: true }, { x: 1 });
    object._setX(2);
    expect(() => (object.x = 3)).toThrow(AccessError);
    expect(issuesOf(() => object._setX())).toEqual(['required x']);
    expect(object.x).toBe(2);
  });

  it('stores undefined from a writer called with no argument, and ignores further ones', () => {
    const object = build({ writer: 'setX' }, { x: 1 });
    expect([object.setX(), object.x, isSet(object, 'x')]).toEqual([undefined, undefined, true]);
    expect([object.setX(2, 'ignored'), object.x]).toEqual([2, 2]);
  });

  it('adds a combined accessor that goes by the count of arguments', () => {
    const object = build({ accessor: 'value' }, { x: 1 });
    expect([object.value(), object.value(2, 'ignored'), object.x]).toEqual([1, 2, 2]);
    object.value(undefined);
    expect([object.x, isSet(object, 'x')]).toEqual([undefined, true]);
  });

  it('returns the object from chained setters only', () => {
    const object = build({ writer: 'setX', accessor: 'value', chained: true });
    expect(object.setX(1)).toBe(object);
    expect(object.value(2)).toBe(object);
    expect(object.value()).toBe(2);
  });

  it('has a predicate that is true for any stored value', () => {
    const object = build({ predicate: 'hasX' });
    expect(object.hasX()).toBe(false);
    for (const value of [undefined, null, 0]) {
      object.x = value;
      expect(object.hasX()).toBe(true);
    }
  });

  it('has a clearer that returns the value, fires no trigger and restores no default', () => {
    const trigger = vi.fn();
    const object = build({ is: 'ro', default: 1, predicate: 'hasX', clearer: 'clearX', trigger });
    expect([object.clearX(), object.hasX(), object.x, object.clearX()]).toEqual([1, false, undefined, undefined]);
    expect(trigger).not.toHaveBeenCalled();
  });

  it('refuses to clear a required attribute', () => {
    const object = build({ required: true, clearer: 'clearX' }, { x: 1 });
    expect(issuesOf(() => object.clearX())).toEqual(['required x']);
    expect(object.x).toBe(1);
  });

  it('gives generated methods their names, and keeps them out of enumeration', () => {
    const methods = { reader: 'getX', writer: 'setX', accessor: 'valueX', predicate: 'hasX', clearer: 'clearX' };
    const object = build(methods);
    const enumerated = [];
    for (const key in object) enumerated.push(key);
    for (const name of Object.values(methods)) {
      expect(object[name].name).toBe(name);
      expect(enumerated).not.toContain(name);
    }
    expect(thrown(() => build({ writer: 'setSize', isa: z.int() }).setSize('a')).stack).toContain('setSize');
  });

  it('refuses every write to a frozen object', () => {
    const token = writer();
    const Subject = declare({ x: { writer: 'setX', accessor: 'value', clearer: 'clearX' }, y: { writer: token } });
    const object = Object.freeze(new Subject({ x: 1 }));
    const writes = [
      () => (object.x = 2),
      () => (object.y = 2),
      () => object.setX(2),
      () => object.value(2),
      () => object.clearX(),
      () => token(object, 2),
    ];
    for (const write of writes) expectError(write, AccessError, 'frozen');
    expect([object.x, object.y]).toEqual([1, undefined]);
  });

  it.each(['seal', 'preventExtensions'])('still writes after Object.%s', (lock) => {
    const object = Object[lock](build({ clearer: 'clearX', predicate: 'hasX' }));
    object.x = 1;
    expect([object.x, object.clearX(), object.hasX()]).toEqual([1, 1, false]);
  });

  describe('a writer token', () => {
    it('writes an ro attribute through the checks and the trigger', () => {
      const [setX, trigger] = [writer(), vi.fn()];
      const object = build({ is: 'ro', writer: setX, coerce: Number, isa: z.number(), trigger });
      expect([setX(object, '1'), object.x]).toEqual([1, 1]);
      expect(issuesOf(() => setX(object, 'a'))).toEqual(['invalid x']);
      expect(trigger).toHaveBeenCalledTimes(1);
    });

    it('is the only way to write it', () => {
      const object = build({ is: 'ro', writer: writer() }, { x: 1 });
      expect(() => (object.x = 2)).toThrow(AccessError);
      expect(() => update(object, { x: 2 })).toThrow(AccessError);
      expect(() => (ref(object, 'x').value = 2)).toThrow(AccessError);
      expect([clone(object, { x: 2 }).x, object.x]).toEqual([2, 1]);
    });

    it('refuses an object of another class, and any use before it is declared', () => {
      const setX = writer();
      const stranger = build({ is: 'ro' }, { x: 1 });
      expect(() => setX(stranger, 2)).toThrow(AntlersError);
      build({ writer: setX });
      for (const target of [stranger, {}, null]) expect(() => setX(target, 2)).toThrow(AntlersError);
      expect(stranger.x).toBe(1);
    });
  });
});

describe('other ways to declare an attribute', () => {
  it('takes a readonly field, whose option alone counts at run time', () => {
    @model
    class Point extends Model {
      @has({ is: 'ro', isa: z.int() }) readonly x!: number;
      @has({ isa: z.int() }) readonly y!: number;
    }
    const point = new Point({ x: 1, y: 2 });
    expect(() => (point.x = 3)).toThrow(AccessError);
    point.y = 3;
    expect({ ...point }).toMatchObject({ x: 1, y: 3 });
  });

  it('takes a legacy declare field, which leaves nothing but the call of the decorator', () => {
    class Declared extends Model {}
    has({ isa: z.int(), default: 1 })(Declared.prototype, 'x', undefined);
    const object = new (model(Declared))();
    expect(Object.entries(object)).toEqual([['x', 1]]);
    expect(issuesOf(() => (object.x = 'a'))).toEqual(['invalid x']);
  });
});
