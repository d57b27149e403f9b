import { AccessError, after, around, before, model, ref, update, writer } from 'antlers';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { expectDefinitionError, issuesOf, styles, thrown } from './support.js';

const kinds = { before, around, after };
const failure = new Error('no');

function modified(Base, kind, target, modifier) {
  @model
  class Modified extends Base {
    @(kinds[kind](target))
    modify(...args) {
      return modifier(this, ...args);
    }
  }
  return Modified;
}

describe.each(styles)('modifiers on an attribute, with %s', (_, declare) => {
  it('surround coerce, check, store and trigger, but not the constructor', () => {
    const log = [];
    const note = (step) => (value) => {
      log.push(`${step} ${value}`);
      return value;
    };
    @model
    class Watched extends declare({
      x: { coerce: note('coerce'), isa: z.int().refine(note('check')), trigger: (self) => note('trigger')(self.x) },
    }) {
      @after('x') last(value) {
        log.push(`after ${value}, holding ${this.x}`);
      }
      @before('x') first(value) {
        log.push(`before ${value}, holding ${this.x}`);
      }
      @around('x')
      double(next, value) {
        log.push(`around ${value}`);
        next(value * 2);
        log.push('around done');
      }
    }
    const object = new Watched({ x: 1 });
    expect(log.splice(0)).toEqual(['coerce 1', 'check 1', 'trigger 1']);
    object.x = 2;
    expect(log).toEqual([
      ...['before 2, holding 1', 'around 2', 'coerce 4', 'check 4', 'trigger 4'],
      ...['around done', 'after 2, holding 4'],
    ]);
  });

  it('see a write by every route, and no read or clearing', () => {
    const [values, token] = [[], writer()];
    const Base = declare({ x: { writer: 'setX', accessor: 'value', clearer: 'clearX' }, y: { writer: token } });
    const object = new (modified(Base, 'before', ['x', 'y'], (_self, value) => values.push(value)))();
    object.x = 1;
    object.setX(2);
    object.value(3);
    token(object, 4);
    update(object, { x: 5 });
    ref(object, 'x').value = 6;
    expect([object.x, object.value(), object.clearX()]).toEqual([6, 6, 6]);
    new Base().x = 7;
    expect(values).toEqual([1, 2, 3, 4, 5, 6]);
  });

  it('do not run for a forbidden write', () => {
    const modifier = vi.fn();
    const object = new (modified(declare({ x: { is: 'ro', writer: 'setX' } }), 'before', 'x', modifier))();
    expect(() => (object.x = 1)).toThrow(AccessError);
    expect(modifier).not.toHaveBeenCalled();
  });

  it('cannot get a bad value past the check, but may skip the write', () => {
    const filter = (_self, next, value) => value > 0 && next(String(value));
    const object = new (modified(declare({ x: { isa: z.int() } }), 'around', 'x', filter))({ x: 1 });
    object.x = -1;
    expect(issuesOf(() => (object.x = 2))).toEqual(['invalid x']);
    expect(object.x).toBe(1);
  });

  it.each(['before', 'around', 'after'])('undo everything when %s throws', (kind) => {
    const Subject = modified(declare({}), kind, 'x', (self, next) => {
      if (kind === 'around') next('new');
      self.y = 'new';
      throw failure;
    });
    const object = new Subject({ x: 'old', y: 'old' });
    expect(thrown(() => (object.x = 'new'))).toBe(failure);
    expect([object.x, object.y]).toEqual(['old', 'old']);
  });

  it('undo what a before wrote when the value is then refused', () => {
    const object = new (modified(declare({ x: { isa: z.int() } }), 'before', 'x', (self) => (self.y = 'new')))({
      y: 1,
    });
    expect(issuesOf(() => (object.x = 'a'))).toEqual(['invalid x']);
    expect(object.y).toBe(1);
  });

  it.each(['before', 'around'])('refuse a promise from %s, and keep the old value', (kind) => {
    const modifier = async (_self, next) => kind === 'around' && next(2);
    const object = new (modified(declare({}), kind, 'x', modifier))({ x: 1 });
    expectDefinitionError(() => (object.x = 2), 'x', 'promise');
    expect(object.x).toBe(1);
  });

  it('see reads by every route under { get }, and no write', () => {
    const Base = declare({ x: { reader: 'getX', accessor: 'value' } });
    const modifier = vi.fn((_self, next) => next() * 10);
    const object = new (modified(Base, 'around', { get: 'x' }, modifier))({ x: 1 });
    object.x = 2;
    expect(modifier).not.toHaveBeenCalled();
    expect([object.x, object.getX(), object.value(), ref(object, 'x').value]).toEqual([20, 20, 20, 20]);
  });

  it.each(['before', 'after'])('ignore the result of %s on a read, but not its error', (kind) => {
    const guard = (self) => {
      if (self.y) throw failure;
      return 'ignored';
    };
    const Subject = modified(declare({}), kind, { get: 'x' }, guard);
    expect(new Subject({ x: 1 }).x).toBe(1);
    expect(thrown(() => new Subject({ x: 1, y: true }).x)).toBe(failure);
  });

  it('differ from modifiers on its named writer, which see only that method', () => {
    const values = [];
    const Subject = modified(declare({ x: { writer: 'setX' } }), 'after', 'setX', (self) => values.push(self.x));
    const object = new Subject();
    object.x = 1;
    object.setX(2);
    expect(values).toEqual([2]);
  });

  it("layer a child's outside its parent's", () => {
    const log = [];
    const Parent = modified(declare({}), 'before', 'x', () => log.push('parent before'));
    const Child = modified(Parent, 'around', 'x', (_self, next, value) => log.push('child around') && next(value));
    new Child().x = 1;
    expect(log).toEqual(['child around', 'parent before']);
  });
});
