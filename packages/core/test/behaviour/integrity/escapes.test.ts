// Ordinary ways by which an object might become invalid.
import { AccessError, DefinitionError, define, has, Model, model, update, ValidationError } from 'antlers';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { compiler } from '../compiler.js';
import { expectError, issuesOf, styles, thrown } from '../core/support.js';

const age = { isa: z.int().min(0), default: 1 };

test('a caught stack overflow undoes every write that it has ended, and the invariants go on', () => {
  const attributes = {
    depth: { isa: z.int(), default: 0, trigger: (self, depth) => self.next?.(depth) },
    kids: { default: () => [] },
  };
  const Tree = define(attributes, { invariants: { 'not negative': ({ depth }) => depth >= 0 } });
  const tree = new Tree();
  tree.kids = [tree];
  const visit = (node, depth) => {
    node.depth = depth;
    for (const kid of node.kids) visit(kid, depth + 1);
  };
  expect(() => visit(tree, 1)).toThrow(RangeError);
  expect(issuesOf(() => (tree.depth = -1))).toEqual(['invariant']);
});

describe.each(styles)('with %s', (_style, declare) => {
  describe('an invariant that writes', () => {
    const invariants = {
      small: ({ y }) => y < 10,
      doubled: (self) => {
        self.y = self.x * 2;
        return true;
      },
    };
    const Subject = define({}, { extends: declare({ x: age, y: age }), invariants });

    test('cannot leave another one false', () => {
      const subject = new Subject();
      expect(issuesOf(() => (subject.x = 50))).toEqual(['invariant']);
      expect(issuesOf(() => update(subject, { x: 50 }))).toEqual(['invariant']);
      expect([subject.x, subject.y]).toEqual([1, 2]);
      expect(issuesOf(() => new Subject({ x: 50 }))).toEqual(['invariant']);
    });

    test('keeps working where that is harmless', () => {
      const subject = new Subject();
      subject.x = 4;
      expect(subject.y).toBe(8);
    });
  });

  test('an invariant that writes to another object runs once', () => {
    const log = new (define({ runs: { default: 0 } }))();
    const subject = new (define({}, { extends: declare({ x: age }), invariants: { kept: () => ++log.runs > 0 } }))();
    subject.x = 2;
    expect(log.runs).toBe(2);
  });

  test('an object that no constructor has made cannot be written or passed', () => {
    const Subject = declare({ x: age });
    new Subject();
    const made = Object.create(Subject.prototype);
    expectError(() => (made.x = -1), AccessError, 'constructor');
    expect(() => Subject.parse(made)).toThrow(ValidationError);
    expect(() => new (define({ held: { isa: Subject } }))({ held: made })).toThrow(ValidationError);
    expect(() => made.toJSON()).toThrow(AccessError);
  });

  test.each(styles)('Object.assign from a model of another class, with %s, is checked or refused', (_other, other) => {
    const entity = new (declare({ x: age, y: age }))({ x: 2, y: 3 });
    const dto = new (other({ x: { isa: z.int() } }))({ x: -1 });
    const error = thrown(() => Object.assign(entity, dto));
    expect(error instanceof AccessError || error instanceof ValidationError).toBe(true);
    expect([entity.x, entity.y]).toEqual([2, 3]);
  });

  test('Object.assign between two instances of one class copies the values', () => {
    const Subject = declare({ x: age, y: age });
    expect(Object.assign(new Subject(), new Subject({ x: 2 })).x).toBe(2);
  });

  test('a promise is no object of arguments or of changes', () => {
    const Subject = declare({ x: age });
    expectError(() => new Subject(Promise.resolve({ x: 2 })), ValidationError, 'Await');
    expectError(() => update(new Subject(), Promise.resolve({ x: 2 })), ValidationError, 'Await');
  });

  test.each([
    [Map, 'map', 'set', [1, 2]],
    [Set, 'set', 'add', [1]],
    [Array, 'array', 'push', [1]],
  ])('a refused change of a subclass of %o is undone', (Base, trait, method, args) => {
    class Special extends Base {}
    const Parent = declare({ x: { isa: z.instanceof(Base), trait, handles: [method] } });
    const Subject = define({}, { extends: Parent, invariants: { empty: ({ x }) => [...x].length === 0 } });
    const subject = new Subject({ x: new Special() });
    expect(issuesOf(() => subject[method](...args))).toEqual(['invariant']);
    expect([[...subject.x], subject.x instanceof Special]).toEqual([[], true]);
  });

  test.each([false, true])('a key that becomes __proto__ is refused (owns: %s)', (owns) => {
    const isa = z.record(z.string().toLowerCase(), z.any());
    const subject = new (declare({ x: { isa, owns, default: () => ({}), trait: 'record', handles: ['set'] } }))();
    expect(() => subject.set('__PROTO__', { admin: true })).toThrow(ValidationError);
    expect(subject.x.admin).toBeUndefined();
  });

  test.each([false, true])('coerce gets to mend a member that a trait adds (owns: %s)', (owns) => {
    const options = { isa: z.array(z.number()), coerce: (list) => list.map(Number), trait: 'array', handles: ['push'] };
    const subject = new (declare({ x: { ...options, owns } }))({ x: ['1'] });
    subject.push('2', 3);
    expect(issuesOf(() => subject.push('four'))).toEqual(['invalid x.3']);
    expect(subject.x).toEqual([1, 2, 3]);
  });

  test('an error says that it is truncated where the surplus is in a wo value or a default', () => {
    const [isa, bad] = [z.array(z.int()), Array(150).fill('a')];
    expect(thrown(() => new (declare({ x: { isa, is: 'wo' } }))({ x: bad })).truncated).toBe(true);
    expect(thrown(() => new (declare({ x: { isa, default: () => bad } }))()).truncated).toBe(true);
  });
});

test('a plain field of a subclass cannot hide an attribute', () => {
  class Dial extends define({ level: { isa: z.int().max(10) } }) {
    level = 5;
  }
  if (compiler.defineFields) expectError(() => new Dial({ level: 2 }), DefinitionError, 'level', '@model');
  else expect(() => (new Dial({ level: 2 }).level = 11)).toThrow(ValidationError);
});

test("a redeclared static field's initializer is the subclass's value, under its own isa", () => {
  @model
  class Parent extends Model {
    @has({ isa: z.int() }) static limit = 1;
  }
  const declare = (value) => {
    @model
    class Child extends Parent {
      @has({ isa: z.int().max(9) }) static limit = value;
    }
    return Child;
  };
  expect([declare(5).limit, Parent.limit]).toEqual([5, 1]);
  expect(() => declare(10)).toThrow(ValidationError);
});

test('new inside its own class never lets a later field hide an attribute, and says why it cannot work', () => {
  @model
  class Money extends define({ cents: { isa: z.int() } }) {
    @has({ isa: z.string(), default: 'EUR' }) accessor currency;
    cents = 5;
    another() {
      return new Money();
    }
  }
  let made: Money;
  try {
    made = Money.create().another();
  } catch (error) {
    expect(error).toBeInstanceOf(DefinitionError);
    expect(error.message).toContain('Money.create()');
    return;
  }
  expect(made.cents).toBe(5);
  expect(() => (made.cents = 0.5)).toThrow(ValidationError);
});
