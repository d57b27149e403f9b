import { isSet } from 'antlers';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { baseWith, expectDefinitionError, issuesOf, styles, thrown } from './support.js';

const failure = new Error('no');

describe.each(styles)('triggers, with %s', (_, declare) => {
  function recording(options, args) {
    const calls = [];
    const trigger = (_self, value, old) => calls.push([value, old]);
    return [new (declare({ x: { trigger, ...options } }))(args), calls];
  }

  it('fire for a passed argument and for every write, with the stored and the old value', () => {
    const [object, calls] = recording({ coerce: Number, writer: 'setX', accessor: 'value' }, { x: '1' });
    object.x = '2';
    object.setX(2);
    object.value(3);
    expect(calls).toEqual([
      [1, undefined],
      [2, 1],
      [2, 2],
      [3, 2],
    ]);
  });

  it('fire for an ro argument and for null, but not for undefined or a default', () => {
    expect(recording({ is: 'ro' }, { x: null })[1]).toEqual([[null, undefined]]);
    expect(recording({}, { x: undefined })[1]).toEqual([]);
    expect(recording({ default: 1 })[1]).toEqual([]);
    expect(recording({ isa: z.int().default(1) })[1]).toEqual([]);
  });

  it('do not fire for a refused value', () => {
    const [object, calls] = recording({ isa: z.int(), default: 1 });
    expect(issuesOf(() => (object.x = 'a'))).toEqual(['invalid x']);
    expect([object.x, calls]).toEqual([1, []]);
  });

  it('may name a method, which a subclass can override', () => {
    const [parent, child] = [vi.fn(), vi.fn()];
    const Subject = declare({ x: { trigger: 'changed', default: 0 } }, baseWith({ changed: parent }));
    class Child extends Subject {}
    Child.prototype.changed = child;
    const object = new Subject();
    object.x = 1;
    new Child().x = 2;
    expect([parent.mock.calls, child.mock.calls]).toEqual([[[1, 0]], [[2, 0]]]);
    expect(parent.mock.contexts[0]).toBe(object);
  });

  it('see every argument and default during construction', () => {
    const seen = [];
    const Subject = declare({ x: { trigger: (self) => seen.push([self.x, self.y]) }, y: { default: 'default' } });
    new Subject({ x: 1 });
    new Subject({ x: 1, y: 2 });
    expect(seen).toEqual([
      [1, 'default'],
      [1, 2],
    ]);
  });

  it('may overwrite a later argument, whose trigger then gets the current value', () => {
    const values = [];
    const Subject = declare({
      x: { trigger: (self) => (self.y = 'written') },
      y: { trigger: (_self, value) => values.push(value) },
    });
    expect(new Subject({ x: 1, y: 'passed' }).y).toBe('written');
    expect(values).toEqual(['written', 'written']);
  });

  it('may write their own attribute, and the writer returns the final value', () => {
    const trigger = (self, value) => {
      if (value > 10) self.x = 10;
      return 'ignored';
    };
    expect(new (declare({ x: { trigger, writer: 'setX' } }))().setX(50)).toBe(10);
  });

  it('name a cycle and undo it, but may re-enter a bounded number of times', () => {
    const step = (other) => (self, value) => {
      if (value > 0) self[other] = value - 1;
    };
    const object = new (declare({ x: { trigger: step('y'), default: 0 }, y: { trigger: step('x'), default: 0 } }))();
    expectDefinitionError(() => (object.x = Number.POSITIVE_INFINITY), 'Subject', 'x', 'y');
    expect([object.x, object.y]).toEqual([0, 0]);
    object.x = 90;
    expect([object.x, object.y]).toEqual([0, 1]);
  });

  describe('that throw', () => {
    const failingAfter = (effect) => (self, value) => {
      effect(self, value);
      if (value === 'bad') throw failure;
    };

    it('undo the write, and all that they wrote', () => {
      const trigger = failingAfter((self, value) => (self.y = value));
      const object = new (declare({ x: { trigger } }))({ x: 'good' });
      expect(thrown(() => (object.x = 'bad'))).toBe(failure);
      expect([object.x, object.y]).toEqual(['good', 'good']);
      object.x = 'better';
      expect([object.x, object.y]).toEqual(['better', 'better']);
    });

    it('leave unset what was unset', () => {
      const Subject = declare({ x: { trigger: failingAfter((self) => (self.y = 1)) } });
      const object = new Subject();
      expect(thrown(() => (object.x = 'bad'))).toBe(failure);
      expect([isSet(object, 'x'), isSet(object, 'y')]).toEqual([false, false]);
      expect(object).toStrictEqual(new Subject());
    });

    it('bring back what they cleared', () => {
      const Subject = declare({ x: { trigger: failingAfter((self) => self.clearY()) }, y: { clearer: 'clearY' } });
      const object = new Subject({ y: 1 });
      expect(thrown(() => (object.x = 'bad'))).toBe(failure);
      expect(object.y).toBe(1);
    });

    it('restore neither plain fields nor other objects', () => {
      const other = new (declare({}))();
      const trigger = failingAfter((self) => {
        self.plain = 'written';
        other.x = 'written';
      });
      const object = new (declare({ x: { trigger } }))();
      expect(thrown(() => (object.x = 'bad'))).toBe(failure);
      expect([object.x, object.plain, other.x]).toEqual([undefined, 'written', 'written']);
    });

    it('undo only the inner write if the outer trigger catches the error', () => {
      const Subject = declare({
        x: { trigger: (self) => thrown(() => (self.y = 'bad')) },
        y: { trigger: failingAfter(() => {}), default: 'old' },
      });
      const object = new Subject();
      object.x = 1;
      expect([object.x, object.y]).toEqual([1, 'old']);
    });

    it('include one whose own write is refused', () => {
      const object = new (declare({ x: { trigger: (self, value) => (self.y = value) }, y: { isa: z.int() } }))({
        x: 1,
      });
      expect(issuesOf(() => (object.x = 'a'))).toEqual(['invalid y']);
      expect([object.x, object.y]).toEqual([1, 1]);
    });
  });
});
